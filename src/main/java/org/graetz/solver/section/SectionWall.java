package org.graetz.solver.section;

import java.util.function.Supplier;
import org.graetz.model.geometry.Rim;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;

/**
 * A wall in the elements of a section.
 *
 * @param wetted where it meets the gas
 * @param outside where its condition acts
 * @param heat the load of a flux that is 1 for each unit of wetted area, or of a substrate's
 *     underside
 * @param jump between the wall and the gas
 * @param level its F in the developed state
 * @param evensOut whether θ_w is uniform round it under a given flux too, as in Shah and London's
 *     H1
 */
public record SectionWall(
    ChannelWall placed,
    SectionSpace.Side wetted,
    SectionSpace.Side outside,
    Supplier<double[]> heat,
    WallLaw jump,
    double level,
    boolean evensOut) {
  /** What ties the material at the outside to the temperature of this condition, or to θ_w. */
  WallLaw lawBehind(WallCondition condition) {
    return condition.fixesFlux() || isEvenUnder(condition) ? ownLaw() : ownLaw().behind(condition);
  }

  /** What lies between the outside face and the material there. */
  WallLaw ownLaw() {
    return placed.hasSolid() ? WallLaw.NONE : jump;
  }

  boolean isEvenUnder(WallCondition condition) {
    return evensOut && condition.givesHeat();
  }

  /** The mean flux into the fluid where a unit F is given, and no heat runs along a solid. */
  double fluxPerLevel() {
    return placed.place() instanceof Rim rim ? rim.heated() / rim.wetted() : 1;
  }
}
