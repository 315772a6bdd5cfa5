package org.graetz.result;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.peak.Samples;

/**
 * How far the temperatures of a solution depart from the inlet's, wherever its stations are. An
 * endless heated zone that never settles has no extremes, and counts up to its last station.
 */
public final class Extremes {
  /** The fluid is sampled at so many steps across. */
  private static final int ACROSS = 12;

  /** A source that is below this share of θ on the walls cannot lift the fluid visibly above it. */
  private static final double FAINT_SOURCE = 1e-5;

  /** An endless zone is followed this far, which is well short of where a series ends it. */
  static final double FAR = 1e12;

  private final Solution solution;
  private final Optional<Solution> better;
  private final Case problem;
  private final Samples samples;
  private final Map<Double, Section> sections = new HashMap<>();
  private final Lazy<Span> ofFluid = new Lazy<>(this::searchFluid);
  private final Lazy<Peak> peak = new Lazy<>(() -> new Peak(this));

  /** For a solution to keep; callers use {@link #of}. */
  public Extremes(Solution solution) {
    this(solution, Optional.empty());
  }

  /**
   * {@code better} is a more accurate solution, whose peak may lie where this one has no summit.
   */
  public Extremes(Solution solution, Optional<Solution> better) {
    this.better = better;
    this.solution = solution;
    problem = solution.problem();
    Span extent = solution.extent();
    boolean drifts = solution.balance().endlessDrift() != 0;
    // Friction goes on heating an insulated zone, but that is no part of the heating.
    double to =
        !drifts
            ? extent.to()
            : problem.channel().endlessHeating()
                ? lastReported(problem)
                : Math.max(
                    solution.balance().source().varying().to(), 2 * problem.channel().heated());
    Samples within = new Samples(problem, new Span(extent.from(), to));
    samples = Double.isFinite(problem.channel().span().to()) || drifts ? within : within.onTo(FAR);
  }

  /** The last station or point, and at least one half-width behind the start of heating. */
  public static double lastReported(Case problem) {
    return Stream.concat(
            problem.stations().stream(), problem.output().points().stream().map(Output.Point::x))
        .reduce(1.0, Math::max);
  }

  /** Whether nothing cools the fluid, so that a θ below zero is an error. */
  public static boolean onlyHeats(Case problem) {
    return problem.walls().stream()
            .noneMatch(
                wall ->
                    wall.function().isNegativeSomewhere()
                        || wall.heated().ambient() < 0
                        || wall.outer().ambient() < 0)
        && !problem.isUnheated()
        && problem.inletProfile().isEmpty()
        && !problem.has(Feature.USER_SOURCE)
        && (problem.flow().br() == 0
            || (problem.flow().br() > 0 && !problem.flow().pressureWork()));
  }

  public static Extremes of(Solution solution) {
    return solution.extremes();
  }

  /**
   * The largest |θ| on the walls, in the solids and in the fluid, which is the scale of a gap in
   * temperature. Along an endless heated zone that never settles it is the largest up to {@link
   * #lastReported}. It is zero for a method without temperatures.
   */
  public double largestDeparture() {
    return Math.max(-ofAll().from(), ofAll().to());
  }

  /** The least and the greatest θ of the fluid and the faces that it wets, the inlet's included. */
  public Span ofFluid() {
    return ofFluid.get();
  }

  /** The same with the solids. */
  public Span ofAll() {
    return peak()
        .temperatures()
        .mapToObj(theta -> new Span(theta, theta))
        .reduce(
            problem.inletProfile().isEmpty()
                ? ofFluid()
                : union(ofFluid(), ofInlet(problem.radial().width())),
            Extremes::union);
  }

  private static Span union(Span a, Span b) {
    return new Span(Math.min(a.from(), b.from()), Math.max(a.to(), b.to()));
  }

  /** The range of θ on a part of the inlet. */
  Span ofInlet(Span part) {
    return problem.inletProfile().map(profile -> profile.range(part)).orElse(new Span(0, 0));
  }

  Peak peak() {
    return peak.get();
  }

  DoubleStream placesOfBetterPeak() {
    return better.stream().flatMapToDouble(other -> other.extremes().peak().places());
  }

  Solution solution() {
    return solution;
  }

  Samples samples() {
    return samples;
  }

  Section section(double x) {
    return sections.computeIfAbsent(x, solution::heatTransfer);
  }

  /** θ_w; or where a second-order jump leaves that without a bound, the gas at the wall. */
  double wetted(int index, double x) {
    ChannelWall wall = problem.walls().get(index);
    return Singularities.unboundedWallTemperature(wall).isPresent()
        ? solution.temperature(x, wall.face().r())
        : section(x).walls().get(index).temperature();
  }

  private Span searchFluid() {
    if (solution.body().isPresent()) {
      Span range =
          DoubleStream.concat(samples.all(), peak().places())
              .mapToObj(solution.body().get()::rangeOfFluid)
              .reduce(new Span(0, 0), Extremes::union);
      // A duct's modes ripple beside a step.
      return onlyHeats(problem) ? new Span(0, range.to()) : range;
    }
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    Span ofInlet = ofInlet(problem.crossSection().fluid());
    range.accept(ofInlet.from());
    range.accept(ofInlet.to());
    DoubleStream.concat(samples.all(), peak().places())
        .flatMap(x -> IntStream.range(0, problem.walls().size()).mapToDouble(i -> wetted(i, x)))
        .filter(Double::isFinite)
        .forEach(range);
    // Without a source the extremes lie on the boundary.
    double faint = FAINT_SOURCE * Math.max(-range.getMin(), range.getMax());
    if (problem.source().hasFormula()
        || problem.neverDevelops()
        || Math.abs(problem.source().meanViscous()) > faint) {
      samples.all().flatMap(this::across).filter(Double::isFinite).forEach(range);
    }
    return new Span(range.getMin(), range.getMax());
  }

  private DoubleStream across(double x) {
    Span fluid = problem.crossSection().fluid();
    return DoubleStream.concat(
            IntStream.range(0, ACROSS).mapToDouble(i -> fluid.from() + fluid.length() * i / ACROSS),
            problem.source().across().panels().stream().mapToDouble(r -> r))
        .map(r -> solution.temperature(x, r));
  }
}
