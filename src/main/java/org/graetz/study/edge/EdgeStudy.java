package org.graetz.study.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.analytic.ClosedForm;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.EdgeKind;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.notice.Notices;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;

/**
 * What happens at one step of the wall condition.
 *
 * @param closedFormZone the width of heated wall beside the step on which the closed form's Nu is
 *     off by more than 1 %
 */
public record EdgeStudy(
    WallFunction.Break step,
    List<Row> rows,
    EdgeSingularity singularity,
    UpstreamReach reach,
    Quantity closedFormZone,
    Optional<EdgeOrders> orders,
    List<SmoothedStep> smoothed,
    List<String> warnings) {
  private static final double NEAREST = 1e-5;
  private static final double SHARE = 0.01;

  /**
   * The wall at the signed distance d from the step.
   *
   * @param gas the temperature of the fluid at the wall
   * @param asymptote of that for a flux step, and else of the flux
   */
  public record Row(
      double d,
      Station fem,
      double gas,
      Optional<Station> series,
      Optional<Section> closedForm,
      double asymptote) {}

  public static EdgeStudy of(
      Case given, OptionalDouble position, List<Double> smoothings, FemSettings settings) {
    if (given.regime().expands()) {
      throw new BadInputException(
          "edge does not cover flow.compressible = true: its theory is for a constant density and mean free path. Remove that key, and give flow.kn its value at the edge.");
    }
    if (given.laws().vary()) {
      throw new BadInputException(
          "edge does not cover properties that vary with temperature: its theory is for constant ones. Take those at the temperature of the edge.");
    }
    if (given.inletProfile().isPresent()) {
      throw new BadInputException(
          "edge does not cover flow.inlet_profile: it measures the step against a fluid that arrives at θ = 0. Remove that key.");
    }
    if (given.isUnheated()) {
      throw new BadInputException(
          "edge studies a step in the wall's heating, and this case has no heating. Give physical.heat_flux or physical.wall_temperature.");
    }
    WallFunction.Break step = chooseStep(given, position);
    double x = step.x();
    List<Double> distances =
        IntStream.rangeClosed(0, 24)
            .mapToObj(i -> Double.parseDouble(Numbers.rounded(NEAREST * Math.pow(10, i / 4.0), 3)))
            .flatMap(d -> Stream.of(-d, d))
            .filter(d -> Math.abs(d) <= clearance(given, x, d))
            .sorted()
            .toList();
    double nearest = EdgeSingularity.distances(given)[0];
    // The stations steer the mesh: the nearest sets its depth.
    Case definition =
        given.withStations(
            DoubleStream.of(-nearest, nearest, -1e-3, 1e-3, -0.1, 0.1, 1)
                .filter(d -> Math.abs(d) <= clearance(given, x, d))
                .map(d -> x + d)
                .boxed()
                .toList());
    boolean automatic = !given.mesh().isFixed();
    Solution fem =
        FiniteElements.solve(
            definition,
            automatic && settings.tolerance().isEmpty() ? withAccuracy(given, settings) : settings);
    Optional<Solution> series =
        Series.whyNot(definition).isEmpty() ? Optional.of(Series.of(definition)) : Optional.empty();
    Optional<Solution> closedForm =
        ClosedForm.whyNot(definition).isEmpty()
            ? Optional.of(ClosedForm.of(definition))
            : Optional.empty();
    EdgeSingularity singularity = EdgeSingularity.fit(fem, step);
    List<Row> rows =
        distances.stream()
            .map(
                d ->
                    new Row(
                        d,
                        Station.of(fem, x + d),
                        fem.gasAtWall(x + d),
                        series.map(exact -> Station.of(exact, x + d)),
                        closedForm.map(form -> form.heatTransfer(x + d)),
                        singularity.asymptote(fem, step, d)))
            .toList();
    UpstreamReach reach = UpstreamReach.of(given, settings);
    Quantity zone =
        closedForm
            .map(form -> closedFormZone(fem, form, x))
            .orElse(
                new Quantity.Missing(
                    "The closed form does not apply to this case, so it has no zone of error."));
    // They come from the meshes of solve, so that their numbers are the same to the last digit.
    List<String> warnings = new ArrayList<>(Notices.texts(Method.FEM.solve(given, settings)));
    warnings.addAll(fem.warnings());
    reach.warning().ifPresent(warnings::add);
    zone.whyMissing().ifPresent(warnings::add);
    Series.whyNot(definition)
        .ifPresent(
            why -> warnings.add("There is no series to set beside the finite elements. " + why));
    if (!automatic) {
      warnings.add(
          "The mesh is fixed by the case, and may not resolve the smallest distances. Remove mesh.cells or mesh.file for a trustworthy fit.");
    }
    Optional<EdgeOrders> orders = orders(definition, x, settings, warnings::add);
    List<SmoothedStep> smoothed =
        smoothings.stream().map(w -> SmoothedStep.of(fem, x, distances, w, settings)).toList();
    return new EdgeStudy(
        step, rows, singularity, reach, zone, orders, smoothed, List.copyOf(warnings));
  }

  /** A duct keeps its default accuracy, which is close to this and limits the time of a solve. */
  static FemSettings withAccuracy(Case problem, FemSettings settings) {
    return problem.duct().isPresent() ? settings : settings.withTolerance(1e-4);
  }

  /** Their reference mesh is far finer than the study's own, and may fail where that does not. */
  private static Optional<EdgeOrders> orders(
      Case problem, double x, FemSettings settings, Consumer<String> warn) {
    if (problem.duct().isPresent()) {
      warn.accept(
          "There are no orders of convergence: they are those of a mesh along the channel, and a duct has none. Use converge to refine its section.");
      return Optional.empty();
    }
    if (Posedness.needsModes(problem) || problem.regime().isSolved()) {
      warn.accept(
          "There are no orders of convergence: they are measured for a developed flow on a finite mesh.");
      return Optional.empty();
    }
    try {
      return Optional.of(EdgeOrders.of(problem, x, settings));
    } catch (SolveException failure) {
      warn.accept(
          "There are no orders of convergence: their finest meshes could not be solved, for round-off or for memory. Shorter, finite zones may help.");
      return Optional.empty();
    }
  }

  private static WallFunction.Break chooseStep(Case problem, OptionalDouble position) {
    List<WallFunction.Break> steps =
        problem.wallFunction().breaks().stream()
            .filter(
                at ->
                    at.isStep()
                        && Math.min(clearance(problem, at.x(), -1), clearance(problem, at.x(), 1))
                            >= 1e-3)
            .toList();
    LengthUnit unit = LengthUnit.along(problem);
    if (steps.isEmpty()) {
      boolean cramped =
          problem.wallFunction().breaks().stream().anyMatch(WallFunction.Break::isStep);
      String advice =
          cramped
              ? "Leave at least %s of wall on both sides of a step, by %2$s.upstream, %2$s.heated and %2$s.downstream."
                  .formatted(
                      unit.isMetric()
                          ? LengthUnit.across(problem).text(0.002)
                          : "0.002 half-widths",
                      unit.isMetric() ? "physical" : "channel")
              : "Choose a wall.profile with a step.";
      throw new BadInputException("The wall condition has no step inside the channel. " + advice);
    }
    double wanted = position.orElse(steps.get(0).x());
    for (WallFunction.Break step : steps) {
      if (Math.abs(step.x() - wanted) <= 1e-9 * (1 + step.x())) {
        return step;
      }
    }
    throw new BadInputException(
        "--at = %s: there is no step there. The steps are at x = %s.%s"
            .formatted(
                unit.text(wanted),
                steps.stream()
                    .limit(10)
                    .map(at -> unit.text(at.x()))
                    .collect(Collectors.joining(", ")),
                unit.isMetric() ? " A number without its unit counts half-widths." : ""));
  }

  /** Half the way to the next step or to the channel's end, on the side that the sign gives. */
  private static double clearance(Case problem, double x, double side) {
    Span span = problem.channel().span();
    return 0.5
        * DoubleStream.concat(
                DoubleStream.of(side < 0 ? x - span.from() : span.to() - x),
                problem.wallFunction().breaks().stream()
                    .filter(WallFunction.Break::isStep)
                    .mapToDouble(at -> Math.signum(side) * (at.x() - x))
                    .filter(d -> d > 0))
            .min()
            .orElseThrow();
  }

  private static Quantity closedFormZone(Solution fem, Solution closedForm, double x) {
    double width = 0;
    for (int side : new int[] {-1, 1}) {
      DoublePredicate isOff =
          d ->
              Math.abs(
                      closedForm.heatTransfer(x + side * d).nu()
                              / fem.heatTransfer(x + side * d).nu()
                          - 1)
                  > SHARE;
      double far = Math.min(clearance(fem.problem(), x, side), fem.extent().to());
      if (isOff.test(far)) {
        return new Quantity.Missing(
            "The closed form is off by more than 1 % all the way to the middle of the zone, so its error is not confined to the edge.");
      }
      while (far > NEAREST && !isOff.test(far / 1.2)) {
        far /= 1.2;
      }
      width += far > NEAREST ? bisect(isOff, far / 1.2, far) : 0;
    }
    return Quantity.of(width);
  }

  static double bisect(DoublePredicate holds, double inside, double outside) {
    for (int step = 0; step < 40; step++) {
      double middle = 0.5 * (inside + outside);
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  public boolean isFluxStep() {
    return singularity().kind() == EdgeKind.FLUX_STEP;
  }
}
