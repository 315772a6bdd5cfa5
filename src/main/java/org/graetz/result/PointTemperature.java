package org.graetz.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Output;

/** θ at one of the case's output.points. */
public record PointTemperature(Output.Point point, Quantity temperature) {
  /**
   * Two solutions can agree at one point by chance, so their gap is also taken at these shares of
   * the way to what is near, along and across.
   */
  private static final double[][] NEIGHBOURS = {
    {0, 0}, {-0.21, -0.21}, {0.26, 0.26}, {-0.08, 0.11}, {0.11, -0.08}, {0, -0.55}, {0, 0.62}
  };

  /** About the width of a cell in the core, beyond which a neighbour tells nothing of the point. */
  private static final double FARTHEST_ACROSS = 0.2;

  public static List<PointTemperature> of(Solution solution) {
    return solution.problem().output().points().stream()
        .map(point -> new PointTemperature(point, at(solution, point)))
        .toList();
  }

  public static Quantity at(Solution solution, Output.Point point) {
    double x = point.x();
    double r = solution.problem().radial().solvedR(point.r());
    boolean onStep =
        solution.problem().walls().stream()
            .anyMatch(
                wall ->
                    wall.outside() == r
                        && wall.function()
                            .breakAt(x)
                            .filter(
                                at ->
                                    at.isStep()
                                        && wall.heated().fixesTemperature()
                                        && (wall.solid().isPresent() || !wall.law().hasJump()))
                            .isPresent());
    String start = "There is no temperature at " + place(solution.problem(), point) + ": ";
    return onStep
        ? new Quantity.Missing(start + "the wall's temperature steps there.")
        : Quantity.ofFinite(
            solution.temperature(x, r),
            solution.temperatureError(x, r),
            start
                + "this method does not reach there. Add a station at that x, or use another method.");
  }

  /** Such as "[5 mm, 20 µm]". */
  static String place(Case problem, Output.Point point) {
    return "[%s, %s]"
        .formatted(
            LengthUnit.along(problem).text(point.x()), LengthUnit.across(problem).text(point.r()));
  }

  /** The widest gap between the temperatures of two solutions, at a point and near it. */
  public static double widestGap(Solution one, Solution other, double x, double r) {
    Case problem = one.problem();
    double along = problem.distanceToBreak(x);
    double across =
        problem.radial().layers().stream()
            .flatMap(layer -> Stream.of(layer.span().from(), layer.span().to()))
            .mapToDouble(face -> Math.abs(face - r))
            .reduce(FARTHEST_ACROSS, Math::min);
    return Arrays.stream(NEIGHBOURS)
        .mapToDouble(
            share ->
                Math.abs(
                    one.temperature(x + share[0] * along, r + share[1] * across)
                        - other.temperature(x + share[0] * along, r + share[1] * across)))
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** In kelvin, for a physical case. */
  public Optional<Quantity> kelvin(Case problem) {
    return problem
        .output()
        .scales()
        .map(scales -> temperature.scaled(scales.temperatureScale(), scales.inletTemperature()));
  }
}
