package org.graetz.model;

import java.util.List;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.MeanSource;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.wall.ChannelWall;

/**
 * A channel as its heat balance sees it. Areas and perimeters are those of what is solved: one
 * radian of a tube or an annulus, a unit depth of plates or of their half, or a duct's whole
 * section.
 *
 * @param area of the fluid
 * @param axialConductance Σ K·area: the heat that a unit θ_x conducts along the channel
 */
public record Balance(Case problem, double area, double axialConductance, MeanSource source) {
  /** A duct's source is known once its flow is solved. */
  public static Balance of(Case problem, Duct duct, MeanSource source) {
    return new Balance(
        problem, duct.flowArea(), duct.flowArea() + duct.rim().solidConductance(), source);
  }

  /** The θ_x that the outlet condition asks for, with the outlet at x. */
  public double outletGradient(double x) {
    Channel channel = problem.channel();
    if (!channel.hasDevelopedOutlet()
        || !problem.walls().stream().allMatch(each -> each.atOutlet().fixesFlux())) {
      return 0;
    }
    double heat = 0;
    for (ChannelWall each : channel.isHeatedToTheEnd() ? problem.walls() : List.<ChannelWall>of()) {
      heat += problem.heatedPerimeter(each) * each.function().value(x);
    }
    return 2
        / problem.flow().pe()
        * (heat / area + (problem.regime().expands() ? 0 : source.mean(x)));
  }

  /** The θ_x that is left far down an endless channel; zero if θ settles, or the channel ends. */
  public double endlessDrift() {
    double gradient =
        Double.isFinite(problem.channel().span().to())
            ? 0
            : outletGradient(-HeatSource.farUpstream());
    // Heats that cancel, as friction and the work of expansion do, leave their round-off.
    return Math.abs(gradient) * problem.flow().pe() > 1e-12 * Math.abs(source.meanViscous())
        ? gradient
        : 0;
  }
}
