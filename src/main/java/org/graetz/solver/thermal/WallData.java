package org.graetz.solver.thermal;

import java.util.Optional;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallFunction;

/** What one wall prescribes for the solver's unknown temperature. */
interface WallData {
  WallCondition conditionAt(double x);

  /**
   * The fixed flux at x, or else the temperature behind the wall's resistance, seen from before x
   * or from after it. A flux is per unit area of the face that it acts on.
   */
  double value(double x, boolean before);

  /** The heat that is released in a unit volume of its solid. */
  double heatWithin(double x, double r);

  /** The ends of the stretches of wall on which the condition is smooth. */
  double[] cuts(double from, double to);

  default WallCondition conditionBeside(double x, boolean before) {
    return conditionAt(before ? Math.nextDown(x) : Math.nextUp(x));
  }

  /** A wall of a case, with every temperature less the offset of the solver's unknown. */
  record OfCase(ChannelWall wall, CrossSection section, double offset) implements WallData {
    @Override
    public WallCondition conditionAt(double x) {
      return wall.conditionAt(x);
    }

    @Override
    public double value(double x, boolean before) {
      Optional<WallFunction.Break> at = wall.function().breakAt(x);
      double value =
          at.isEmpty() ? wall.function().value(x) : before ? at.get().before() : at.get().after();
      WallCondition condition = conditionBeside(x, before);
      double given = condition.givesHeat() ? wall.onOutside(value, section) : value;
      return condition.fixesFlux() ? given : condition.temperatureBehind(given) - offset;
    }

    @Override
    public double heatWithin(double x, double r) {
      return wall.isHeatedWithin()
          ? wall.function().value(x) * section.weight(wall.face().r()) / section.area(wall.extent())
          : 0;
    }

    @Override
    public double[] cuts(double from, double to) {
      return wall.function().cut(from, to);
    }
  }
}
