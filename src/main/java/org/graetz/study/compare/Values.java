package org.graetz.study.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.wall.WallFunction;
import org.graetz.result.Extremes;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.solver.channel.FemSolution;

/**
 * The values of a solution in any observed quantity, at any place. They have the error bars that
 * the solution has, and those are slow to find. One thread at a time may ask.
 */
public final class Values {
  private static final int MOST_REMEMBERED = 4096;
  private static final GaussRule RULE = new GaussRule(4);
  private static final int PANELS = 6;

  /** The share to which a developed flow, which has a formula, is known at a given place. */
  private static final double ROUND_OFF = 1e-12;

  /** A mean along the channel halves its panels so often towards each step and end. */
  private static final int HALVINGS = 20;

  private final Solution solution;
  private final Case problem;
  private final boolean withBars;
  private final Span fluid;
  private final Map<Double, Station> stations = new HashMap<>();
  private final Lazy<Quantity> outletPressure = new Lazy<>(this::findOutletPressure);

  private Values(Solution solution, boolean withBars) {
    this.solution = solution;
    this.withBars = withBars;
    problem = solution.problem();
    fluid = problem.crossSection().fluid();
  }

  static Values withBars(Solution solution) {
    return new Values(solution, true);
  }

  /** Without bars, from the most accurate mesh that the solution has. */
  public static Values plain(Solution solution) {
    return new Values(solution instanceof FemSolution fem ? fem.finest() : solution, false);
  }

  public Case problem() {
    return problem;
  }

  public double valueOf(Observed quantity, Place place) {
    return of(quantity, place).valueOrNaN();
  }

  Quantity of(Observed quantity, Place place) {
    if (place instanceof Place.Stretch stretch) {
      return mean(x -> of(quantity, new Place.Station(x)), x -> 1, panels(stretch.span()));
    }
    if (quantity.isField()) {
      return place instanceof Place.Point point
          ? at(quantity, point.x(), point.r())
          : mean(
              r -> at(quantity, place.x(), r),
              problem.crossSection()::weight,
              evenly(fluid).toArray());
    }
    if (quantity instanceof Observed.Speed speed) {
      return of(new Observed.Result(speed.overMean()), place).scaled(scales().velocity(), 0);
    }
    Measure measure = ((Observed.Result) quantity).measure();
    if (place instanceof Place.Channel) {
      return measure.of(solution, 0);
    }
    if (stations.size() == MOST_REMEMBERED) {
      stations.clear();
    }
    return measure.of(stations.computeIfAbsent(place.x(), x -> Station.of(solution, x)), problem);
  }

  private Quantity at(Observed field, double x, double r) {
    if (field instanceof Observed.Velocity velocity) {
      return velocity(x, r).scaled(velocity.inSi() ? scales().velocity() : 1, 0);
    }
    if (field instanceof Observed.Pressure pressure) {
      return pressure(x, r).scaled(pressure.inSi() ? scales().pressureScale() : 1, 0);
    }
    Quantity theta =
        withBars
            ? PointTemperature.at(solution, new Output.Point(x, r))
            : Quantity.ofFinite(solution.temperature(x, r), Double.NaN, "");
    return field.unit().isEmpty()
        ? theta
        : theta.scaled(scales().temperatureScale(), scales().inletTemperature());
  }

  private Quantity velocity(double x, double r) {
    if (!fluid.contains(r)) {
      return Quantity.of(0, 0);
    }
    return solution.hydrodynamics().isPresent()
        ? solved(x, r, FlowAtPoint::along)
        : Quantity.of(problem.velocity().at(r), ROUND_OFF);
  }

  private Quantity pressure(double x, double r) {
    if (!fluid.contains(r)) {
      return new Quantity.Missing("There is no pressure in a solid.");
    }
    if (solution.hydrodynamics().isEmpty()) {
      double gradient = problem.velocity().pressureGradient();
      return Quantity.ofFinite(
          gradient * (x - outlet()),
          ROUND_OFF * Math.abs(gradient * outlet()),
          "There is no pressure: flow.velocity does not say what drives it.");
    }
    Quantity own = solved(x, r, FlowAtPoint::pressure);
    Quantity level = outletPressure.get();
    return own instanceof Quantity.Known
        ? Quantity.ofFinite(
            own.valueOrNaN() - level.valueOrNaN(), own.errorOrNaN() + level.errorOrNaN(), "")
        : own;
  }

  private Quantity solved(double x, double r, ToDoubleFunction<FlowAtPoint> part) {
    Hydrodynamics flow = solution.hydrodynamics().orElseThrow();
    return Quantity.ofFinite(
        part.applyAsDouble(flow.at(x, r)),
        part.applyAsDouble(flow.errorAt(x, r).orElse(FlowAtPoint.NONE)),
        "The flow has no value at a singular point of the wall, such as the corner of a uniform inlet.");
  }

  /** The end of the channel; of an endless one, its last station. */
  double outlet() {
    double end = problem.channel().span().to();
    return Double.isFinite(end) ? end : Extremes.lastReported(problem);
  }

  private Quantity findOutletPressure() {
    return Measure.PRESSURE.of(solution, outlet());
  }

  private PhysicalScales scales() {
    return problem.output().scales().orElseThrow();
  }

  private static DoubleStream evenly(Span span) {
    return Arrays.stream(Grids.evenLines(span.from(), span.to(), PANELS));
  }

  private double[] panels(Span span) {
    List<Double> steps =
        problem.walls().stream()
            .flatMap(wall -> wall.function().breaks().stream())
            .filter(at -> at.isStep() && span.contains(at.x()))
            .map(WallFunction.Break::x)
            .toList();
    DoubleStream graded =
        steps.stream()
            .flatMapToDouble(
                x ->
                    DoubleStream.iterate(span.length() / PANELS, reach -> reach / 2)
                        .limit(HALVINGS)
                        .flatMap(reach -> DoubleStream.of(x - reach, x, x + reach)));
    return Stream.of(evenly(span), graded, Arrays.stream(problem.wallFunction().panels()))
        .flatMapToDouble(ends -> ends)
        .filter(span::contains)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Its bar is the mean of the bars, and the gap between two Gauss rules. */
  private static Quantity mean(
      DoubleFunction<Quantity> curve, DoubleUnaryOperator weight, double[] ends) {
    GaussRule finer = new GaussRule(6);
    double size = 0;
    double sum = 0;
    double bar = 0;
    for (int i = 1; i < ends.length; i++) {
      DoubleUnaryOperator value = at -> weight.applyAsDouble(at) * curve.apply(at).valueOrNaN();
      double part = finer.integrate(value, ends[i - 1], ends[i]);
      size += RULE.integrate(weight, ends[i - 1], ends[i]);
      sum += part;
      bar +=
          Math.abs(part - RULE.integrate(value, ends[i - 1], ends[i]))
              + RULE.integrate(
                  at -> weight.applyAsDouble(at) * curve.apply(at).errorOrNaN(),
                  ends[i - 1],
                  ends[i]);
    }
    return Quantity.ofFinite(
        sum / size,
        bar / size,
        "There is no mean: the quantity has no value at some of its places.");
  }
}
