package org.graetz.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Output;
import org.graetz.result.duct.DuctBody;
import org.graetz.result.peak.Neighbourhood;

/** θ at one of the case's output.points. */
public record PointTemperature(Output.Point point, Quantity temperature) {

  public static List<PointTemperature> of(Solution solution) {
    return solution.problem().output().points().stream()
        .map(point -> new PointTemperature(point, at(solution, point)))
        .toList();
  }

  public static Quantity at(Solution solution, Output.Point point) {
    if (solution.body().isPresent()) {
      return inDuct(solution.problem(), solution.body().get(), point);
    }
    double x = point.x();
    double r = solution.problem().radial().solvedR(point.r());
    Case problem = solution.problem();
    boolean onInlet = x == problem.channel().span().from();
    boolean onStep =
        problem.walls().stream()
            .filter(wall -> wall.outside() == r)
            .anyMatch(
                wall ->
                    (onInlet && wall.clashesWithInlet())
                        || (wall.holdsOutside(wall.heated())
                            && wall.function().breakAt(x).filter(wall::steps).isPresent()));
    String start = "There is no temperature at " + place(solution.problem(), point) + ": ";
    if (onInlet && problem.inletProfile().filter(profile -> profile.stepsAt(r)).isPresent()) {
      return new Quantity.Missing(start + "flow.inlet_profile steps there.");
    }
    return onStep
        ? new Quantity.Missing(start + "the wall's temperature steps there.")
        : Quantity.ofFinite(
            solution.temperature(x, r),
            solution.temperatureError(x, r),
            start
                + "this method does not reach there. Add a station at that x, or use another method.");
  }

  private static Quantity inDuct(Case problem, DuctBody body, Output.Point point) {
    String start = "There is no temperature at " + place(problem, point) + ": ";
    return body.fibre(point.y(), point.z())
        .map(
            fibre ->
                Quantity.ofFinite(
                    fibre.temperature(point.x()),
                    fibre.temperatureError(point.x()),
                    start + "the wall's temperature steps there."))
        .orElse(new Quantity.Missing(start + "it lies outside the section."));
  }

  /** Such as "[5 mm, 20 µm]". */
  static String place(Case problem, Output.Point point) {
    return point.across().stream()
        .map(LengthUnit.across(problem)::text)
        .collect(
            Collectors.joining(", ", "[" + LengthUnit.along(problem).text(point.x()) + ", ", "]"));
  }

  /**
   * The widest gap between the temperatures of two solutions without cells, at a point and near it.
   */
  public static double widestGap(Solution one, Solution other, double x, double r) {
    return Neighbourhood.widest(
        one.problem(),
        x,
        r,
        Double.POSITIVE_INFINITY,
        (along, across) ->
            Math.abs(one.temperature(along, across) - other.temperature(along, across)));
  }

  /** In kelvin, for a physical case. */
  public Optional<Quantity> kelvin(Case problem) {
    return problem
        .output()
        .scales()
        .map(scales -> temperature.scaled(scales.temperatureScale(), scales.inletTemperature()));
  }
}
