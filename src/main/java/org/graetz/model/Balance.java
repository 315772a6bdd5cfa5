package org.graetz.model;

import java.util.List;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.MeanSource;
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

  /**
   * The θ_x that the outlet condition asks for, with the outlet at x. Walls that lose heat take
   * from it what they would from a fluid that is mixed across the channel. So it passes smoothly
   * from that of a flux wall to the zero of a convective one.
   */
  public double outletGradient(double x) {
    if (!problem.channel().hasDevelopedOutlet()
        || !problem.walls().stream().allMatch(each -> each.atOutlet().givesHeat())) {
      return 0;
    }
    double lost =
        problem.walls().stream()
            .filter(each -> each.atOutlet().losesHeat())
            .mapToDouble(each -> problem.outsidePerimeter(each) / each.atOutlet().resistance())
            .sum();
    double eFolds =
        lost == 0 ? 0 : 2 * lost * problem.channel().span().to() / (problem.flow().pe() * area);
    return gradientWithoutLoss(x) * Math.exp(-eFolds);
  }

  /** The θ_x at which the flow carries off all the heat that is given at an outlet at x. */
  public double gradientWithoutLoss(double x) {
    double heat = 0;
    for (ChannelWall each :
        problem.channel().isHeatedToTheEnd() ? problem.walls() : List.<ChannelWall>of()) {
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
