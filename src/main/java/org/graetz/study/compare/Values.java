package org.graetz.study.compare;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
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
import org.graetz.result.duct.DuctBody;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;

/**
 * The values of a solution in any observed quantity, at any place. They have the error bars that
 * the solution has, and those are slow to find. One thread at a time may ask.
 */
public final class Values {
  private static final int MOST_REMEMBERED = 4096;
  private static final GaussRule RULE = new GaussRule(4);
  private static final int PANELS = 6;
  private static final int QUICK_ORDER_OF_DUCT = 3;

  /** The share to which a developed flow, which has a formula, is known at a given place. */
  private static final double ROUND_OFF = 1e-12;

  /** A mean along the channel halves its panels so often towards each step and end. */
  private static final int HALVINGS = 20;

  static final Quantity OUTSIDE = new Quantity.Missing("The point lies outside the section.");
  private static final Quantity IN_SOLID = new Quantity.Missing("There is no pressure in a solid.");

  private final Solution solution;
  private final Case problem;
  private final boolean withBars;
  private final Optional<DuctPoints> duct;
  private final Map<Double, Station> stations = new HashMap<>();
  private final Lazy<Quantity> outletPressure = new Lazy<>(this::findOutletPressure);

  private Values(Solution solution, boolean withBars) {
    this.solution = solution;
    this.withBars = withBars;
    problem = solution.problem();
    duct = solution.body().map(body -> new DuctPoints(body, problem));
  }

  static Values withBars(Solution solution) {
    return new Values(solution, true);
  }

  /** Without bars, from the most accurate mesh that the solution has. */
  public static Values plain(Solution solution) {
    return new Values(solution instanceof FemSolution fem ? fem.finest() : solution, false);
  }

  /** Those of a quick solution, which is found only once they are asked for. */
  public static Supplier<Values> rough(Case problem, FemSettings settings) {
    return new Lazy<>(() -> plain(Method.FEM.solve(onQuickMesh(problem), settings.rough())));
  }

  /** The case for a first look, whatever mesh the user has chosen. */
  public static Case onQuickMesh(Case problem) {
    MeshOptions usual = MeshOptions.DEFAULT;
    return problem.with(
        new MeshOptions(
            problem.duct().isPresent() ? OptionalInt.of(QUICK_ORDER_OF_DUCT) : usual.order(),
            usual.element(),
            usual.cells(),
            usual.file(),
            usual.stabilisation(),
            usual.imported()));
  }

  /** The least and the greatest θ of the fluid. */
  public Span rangeOfFluid() {
    return Extremes.of(solution).ofFluid();
  }

  public Case problem() {
    return problem;
  }

  public double valueOf(Observed quantity, Place place) {
    return of(quantity, place).valueOrNaN();
  }

  /** At places of one kind. For the points of a duct that is far quicker than one by one. */
  public double[] valuesOf(Observed quantity, List<Place> places) {
    return duct.isPresent()
            && quantity instanceof Observed.Temperature
            && places.get(0) instanceof Place.Point
        ? Arrays.stream(duct.get().temperatures(places))
            .map(theta -> inUnit(quantity, Quantity.ofFinite(theta, Double.NaN, "")).valueOrNaN())
            .toArray()
        : places.stream().mapToDouble(place -> valueOf(quantity, place)).toArray();
  }

  Quantity of(Observed quantity, Place place) {
    if (place instanceof Place.Stretch stretch) {
      return mean(x -> of(quantity, new Place.Station(x)), x -> 1, panels(stretch.span()));
    }
    if (quantity.isField()) {
      return inUnit(
          quantity,
          duct.isPresent() ? inDuct(duct.get(), quantity, place) : inRadial(quantity, place));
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

  private Quantity inUnit(Observed field, Quantity value) {
    if (field.unit().isEmpty()) {
      return value;
    }
    return field instanceof Observed.Temperature
        ? value.scaled(scales().temperatureScale(), scales().inletTemperature())
        : value.scaled(
            field instanceof Observed.Velocity ? scales().velocity() : scales().pressureScale(), 0);
  }

  private Quantity inDuct(DuctPoints points, Observed field, Place place) {
    double x = place.x();
    if (!(place instanceof Place.Point)) {
      if (!(field instanceof Observed.Temperature)) {
        return field instanceof Observed.Velocity ? Quantity.of(1, 0) : ductPressure(x);
      }
      Quantity mean = points.meanTemperature(x);
      double ofField =
          solution.heatTransferError(x).map(bars -> bars.bulk() + bars.excess()).orElse(Double.NaN);
      return Quantity.ofFinite(
          mean.valueOrNaN(), mean.errorOrNaN() + ofField, mean.whyMissing().orElse(""));
    }
    DuctBody.Fibre fibre = points.fibre(place).orElse(null);
    if (fibre == null) {
      return OUTSIDE;
    }
    if (field instanceof Observed.Temperature) {
      return Quantity.ofFinite(
          fibre.temperature(x),
          withBars ? fibre.temperatureError(x) : Double.NaN,
          "There is no temperature on a step of the wall's.");
    }
    return field instanceof Observed.Velocity
        ? Quantity.of(fibre.velocity(), "There is no velocity there.")
        : fibre.isFluid() ? ductPressure(x) : IN_SOLID;
  }

  /** With d_h = 2 the gradient is Po/8. */
  private Quantity ductPressure(double x) {
    return solution.poiseuille().scaled((outlet() - x) / 8, 0);
  }

  private Quantity inRadial(Observed field, Place place) {
    return place instanceof Place.Point
        ? at(field, place.x(), place.r())
        : mean(
            r -> at(field, place.x(), r),
            problem.crossSection()::weight,
            evenly(problem.crossSection().fluid()).toArray());
  }

  private Quantity at(Observed field, double x, double r) {
    if (!(field instanceof Observed.Temperature)) {
      return field instanceof Observed.Velocity ? velocity(x, r) : pressure(x, r);
    }
    return withBars
        ? PointTemperature.at(solution, new Output.Point(x, r))
        : Quantity.ofFinite(solution.temperature(x, r), Double.NaN, "");
  }

  /** The largest velocity of a duct, in the unit of that field; empty for another channel. */
  Optional<Quantity> peakOfDuct(Observed velocity) {
    return solution.body().map(body -> inUnit(velocity, Quantity.of(body.peakVelocity(), "")));
  }

  private Quantity velocity(double x, double r) {
    if (!problem.crossSection().fluid().contains(r)) {
      return Quantity.of(0, 0);
    }
    return solution.hydrodynamics().isPresent()
        ? solved(x, r, FlowAtPoint::along)
        : Quantity.of(problem.velocity().at(r), ROUND_OFF);
  }

  private Quantity pressure(double x, double r) {
    if (!problem.crossSection().fluid().contains(r)) {
      return IN_SOLID;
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
