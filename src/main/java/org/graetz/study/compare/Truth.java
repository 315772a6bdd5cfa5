package org.graetz.study.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.result.Extremes;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;

/** Graetz's side of a comparison. One thread at a time may query it. */
public final class Truth {
  /** Up to so many places, in so many cross-sections, each gets an error bar of its own. */
  private static final int FEW_PLACES = 2000;

  private static final int FEW_SECTIONS = 150;

  /** The greatest velocity is sought at so many steps along the channel, and as many across. */
  private static final int STEPS = 16;

  private final Case problem;
  private final Values exact;
  private final Values plain;
  private final Lazy<Double> largestDeparture;
  private final Lazy<Span> extent;

  public Truth(Solution solution) {
    problem = solution.problem();
    exact = Values.withBars(solution);
    plain = Values.plain(solution);
    largestDeparture = new Lazy<>(() -> Extremes.of(solution).largestDeparture());
    extent = new Lazy<>(() -> new Span(solution.extent().from(), exact.outlet()));
  }

  public Quantity of(Observed quantity, Place place) {
    return exact.of(quantity, place);
  }

  /** The value alone, which is far quicker. */
  public double valueOf(Observed quantity, Place place) {
    return plain.valueOf(quantity, place);
  }

  /** The value at each of these places, which may be millions. */
  public List<Quantity> at(Observed quantity, List<Place> places) {
    boolean few =
        places.size() <= FEW_PLACES
            && places.stream().mapToDouble(Place::x).distinct().count() <= FEW_SECTIONS;
    if (!few) {
      BarLattice lattice = new BarLattice(quantity, places, exact);
      double[] values = plain.valuesOf(quantity, places);
      return IntStream.range(0, values.length)
          .mapToObj(i -> lattice.at(places.get(i), values[i]))
          .toList();
    }
    boolean finest = quantity.isField() && !problem.mesh().isFixed();
    return places.stream()
        .map(place -> finest ? ofFinestMesh(quantity, place) : of(quantity, place))
        .toList();
  }

  /** On the centre line. That of a duct is the same all over its section. */
  double pressureAt(Observed pressure, double x) {
    return valueOf(
        pressure,
        problem.duct().isPresent()
            ? new Place.Station(x)
            : new Place.Point(x, problem.crossSection().centre()));
  }

  /** No mesh is refined for a point, so it takes the best value at hand, as a lattice does. */
  private Quantity ofFinestMesh(Observed quantity, Place place) {
    Quantity reported = of(quantity, place);
    return reported instanceof Quantity.Known
        ? Quantity.ofFinite(valueOf(quantity, place), reported.errorOrNaN(), "")
        : reported;
  }

  /** Of a value that has no standard uncertainty. */
  public Gap judge(Observation observation) {
    Observed quantity = observation.quantity();
    return new Gap(
        observation,
        of(quantity, observation.place()),
        scaleOf(quantity),
        observation.precision().reach(0),
        0);
  }

  /** What the gaps in a quantity are shares of; NaN if each is one of Graetz's own value. */
  double scaleOf(Observed quantity) {
    if (quantity.isJudgedByTheRise()) {
      double unit =
          quantity.unit().isEmpty()
              ? 1
              : problem.output().scales().orElseThrow().temperatureScale();
      return largestDeparture.get() * Math.abs(unit);
    }
    if (quantity instanceof Observed.Pressure) {
      return Math.abs(pressureAt(quantity, extent.get().from()));
    }
    return quantity instanceof Observed.Velocity
        ? plain.peakOfDuct(quantity).map(Quantity::valueOrNaN).orElseGet(() -> greatest(quantity))
        : Double.NaN;
  }

  /**
   * The absolute pressure of a gas at its outlet; NaN for any other case, and unless it is in Pa.
   */
  double absoluteAtOutlet(Observed pressure) {
    return problem.regime().expands() && !pressure.unit().isEmpty()
        ? valueOf(new Observed.Result(Measure.PRESSURE_PASCAL), new Place.Station(exact.outlet()))
        : Double.NaN;
  }

  private double greatest(Observed velocity) {
    Span fluid = problem.crossSection().fluid();
    double[] across = Grids.evenLines(fluid.from(), fluid.to(), STEPS);
    return Arrays.stream(Grids.evenLines(extent.get().from(), extent.get().to(), STEPS))
        .flatMap(x -> Arrays.stream(across).map(r -> valueOf(velocity, new Place.Point(x, r))))
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }
}
