package org.graetz.result.notice;

import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Notice;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Shape;

/** Where a velocity that is taken as developed would need much of the channel to become so. */
final class FlowEntrance {
  private static final double NOTICEABLE_SHARE = 0.1;

  private FlowEntrance() {}

  /**
   * Of any duct. Another channel can solve its entrance, so only a physical case is told that it
   * does not.
   */
  static Optional<Notice> of(Case problem) {
    boolean isDuct = problem.duct().isPresent();
    boolean isPhysical = problem.output().scales().isPresent();
    if (!(isDuct || isPhysical)
        || problem.regime().entersUniform()
        || problem.has(Feature.USER_VELOCITY)) {
      return Optional.empty();
    }
    Channel channel = problem.channel();
    boolean isGap = problem.shape() == Shape.PLATES || problem.shape() == Shape.ANNULUS;
    double reynolds = problem.flow().pe() / problem.gas().pr();
    double entrance = length(reynolds, isGap);
    double heated = problem.isUnheated() ? 0 : entrance - channel.upstream();
    double whole = channel.span().length();
    boolean showsInDrop = entrance > NOTICEABLE_SHARE * whole;
    if (!showsInDrop && heated <= NOTICEABLE_SHARE * channel.heated()) {
      return Optional.empty();
    }
    LengthUnit unit = LengthUnit.along(problem);
    return Optional.of(
        Notice.of(
            Notice.Kind.FLOW_ENTRANCE,
            "The velocity is taken as developed. A flow that enters uniform needs roughly %s%s to develop (Durst et al. 2005, for %s, at Re = %s%s), which is %s. Its pressure drop is then higher than this one%s.%s",
            unit.text(entrance, 2),
            unit.isMetric() ? "" : " half-widths",
            isGap ? "plates" : isDuct ? "a tube of this hydraulic diameter" : "a tube",
            Numbers.rounded(reynolds, 3),
            isPhysical ? "" : " from gas.pr = " + Numbers.rounded(problem.gas().pr(), 3),
            entrance >= whole
                ? "more than the whole channel"
                : showsInDrop
                    ? Numbers.rounded(100 * entrance / whole, 2) + " % of the channel's length"
                    : "more than a tenth of the heated zone beyond its start",
            heated > 0 ? ", and so is Nu near the start of heating" : "",
            isDuct ? "" : " Set flow.inlet = \"uniform\" to solve that entrance."));
  }

  /**
   * To 99 % of the centreline's velocity, in half-widths, with Re on the diameter or the gap:
   * Durst, Ray, Ünsal and Bayoumi, J. Fluids Eng. 127 (2005) 1154. It holds down to creeping flow.
   */
  private static double length(double reynolds, boolean isGap) {
    double creeping = isGap ? 0.631 : 0.619;
    double convected = (isGap ? 0.0442 : 0.0567) * reynolds;
    return 2 * Math.pow(Math.pow(creeping, 1.6) + Math.pow(convected, 1.6), 1 / 1.6);
  }
}
