package org.graetz.result;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.graetz.model.Case;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;

/**
 * Two means of Nu from the start of heating to a station.
 *
 * @param length the mean of the local Nu
 * @param overall from the mean flux and the mean of θ_w − θ_b
 */
public record RunningMeans(Quantity length, Quantity overall) {
  static final RunningMeans UNHEATED = new RunningMeans(Solution.NO_HEATING, Solution.NO_HEATING);

  /** Neither exists outside the heated zone. */
  static Quantity outside(Case problem, double x) {
    return Quantity.Missing.at(
        problem,
        x,
        "running mean of Nu",
        "it is taken from x = 0 to a station in the heated zone.");
  }

  static boolean existAt(Case problem, double x) {
    return x > 0 && problem.channel().isHeated(x);
  }

  /** Each with a bound from a rougher solution's; see {@link Quantity#boundedBy}. */
  public RunningMeans boundedBy(RunningMeans rough, double margin, double floor) {
    return new RunningMeans(
        length.boundedBy("mean_nu at a station", rough::length, margin, floor),
        overall.boundedBy("overall_nu at a station", rough::overall, margin, floor));
  }

  /** Whether the wall has one temperature, and any other wall has the same or passes no heat. */
  static boolean hasLogMean(Case problem) {
    OptionalDouble level = problem.wallFunction().level();
    return level.isPresent()
        && problem
            .inletProfile()
            .map(
                profile ->
                    profile.resolves(level.getAsDouble() - problem.inletBulk())
                        && bringsItsBulk(problem))
            .orElse(level.getAsDouble() != 0)
        && problem.mainWall().prescribesTemperatureAt(0)
        && problem.walls().stream()
            .allMatch(
                wall ->
                    wall.function()
                            .level()
                            .equals(wall.heated().fixesFlux() ? OptionalDouble.of(0) : level)
                        && (wall.heated().fixesFlux() || wall.prescribesTemperatureAt(0)));
  }

  /** Whether the walls leave the inlet's bulk temperature as it is, up to the heated zone. */
  private static boolean bringsItsBulk(Case problem) {
    return problem.channel().upstream() == 0
        || problem.walls().stream().allMatch(wall -> wall.outer().fixesFlux());
  }

  /**
   * The e-folds by which θ_w − θ_b has fallen from the inlet's, over 4x*, times the wetted over the
   * heated perimeter. {@code excess} is θ_w − θ_b, if it is resolved.
   */
  static Quantity logMean(Case problem, double x, double excess, double error) {
    if (!hasLogMean(problem)) {
      return new Quantity.Missing("The log-mean Nu belongs to a bare wall of one temperature.");
    }
    if (!existAt(problem, x)) {
      return outside(problem, x);
    }
    double bulk = problem.wallFunction().value(x) - excess;
    ToDoubleFunction<ChannelWall> perimeter = problem::wettedPerimeter;
    double perEFold =
        problem
                .duct()
                .map(duct -> 2 * duct.flowArea())
                .orElseGet(() -> problem.walls().stream().mapToDouble(perimeter).sum())
            / problem.walls().stream()
                .filter(wall -> !wall.heated().fixesFlux())
                .mapToDouble(perimeter)
                .sum()
            / (4 * problem.xStar(x))
            * ofMeanProperties(problem, bulk);
    double doubt = error / Math.abs(excess);
    double nu =
        -perEFold * Math.log(excess / (problem.wallFunction().value(x) - problem.inletBulk()));
    double ofBulk = ofMeanProperties(problem, bulk + error) / ofMeanProperties(problem, bulk) - 1;
    return Quantity.ofFinite(
        doubt >= 1 ? Double.NaN : nu,
        -perEFold * Math.log1p(-doubt) + Math.abs(nu * ofBulk),
        () ->
            Quantity.Missing.at(
                problem,
                x,
                "log-mean Nu",
                "the bulk has passed the wall's temperature, or cannot be told from it."));
  }

  /**
   * The mean specific heat between the inlet's θ_b and this one, over the conductivity halfway
   * between them.
   */
  private static double ofMeanProperties(Case problem, double bulk) {
    return problem.laws().enthalpy().map(enthalpy -> enthalpy.meanUpTo(bulk)).orElse(1.0)
        / problem.laws().at(Property.CONDUCTIVITY, bulk / 2);
  }
}
