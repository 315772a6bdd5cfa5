package org.graetz.result;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.property.Property;
import org.graetz.model.wall.ChannelWall;

/** The integrals along the heated zone that the means of Nu are formed from, up to any x. */
public final class MeanNusselt {
  /**
   * With so many points on panels that shrink toward each break, the integrals are good to about
   * 1e-9.
   */
  private static final int POINTS = 8;

  /**
   * A pole whose residue is below this, per unit length, changes no digit of a mean. A second-order
   * jump puts one next to a point where the flux rises from zero, and no mesh can see it.
   */
  private static final double FAINT_POLE = 1e-11;

  /** A nearer pole than 1e-12 of a panel is within the round-off of x. */
  private static final int MOST_HALVINGS = 40;

  /**
   * The integrals from x = 0 to the end of a panel.
   *
   * @param x the last point
   * @param coefficient of k(θ_b)·Nu, which is h
   * @param excess of k(θ_b)·(θ_w − θ_b)
   * @param side θ_w − θ_b at the last point, or 0 where no heat passes
   * @param obstacle why Nu cannot be integrated so far, if it cannot
   */
  private record Sums(
      double x,
      double nu,
      double coefficient,
      double flux,
      double excess,
      double side,
      Optional<String> obstacle) {}

  private final Case problem;
  private final Function<double[], List<Section>> sectionsAt;
  private final GaussRule rule;
  private final int points;
  private final boolean hasSingularities;
  private final NavigableMap<Double, Sums> upTo = new TreeMap<>();

  /**
   * By Gauss quadrature on panels whose ends start at 0.
   *
   * @param sectionsAt gives the cross-sections at many points in one call
   * @param hasSingularities false for an approximation that lacks those of the full equation
   */
  public MeanNusselt(
      Case problem,
      Function<double[], List<Section>> sectionsAt,
      double[] panels,
      int points,
      boolean hasSingularities) {
    this.problem = problem;
    this.sectionsAt = sectionsAt;
    this.points = points;
    this.hasSingularities = hasSingularities;
    rule = new GaussRule(points);
    upTo.put(0.0, withEnd(new Sums(0, 0, 0, 0, 0, 0, Optional.empty()), 0));
    // Nothing can be integrated past a step in the wall's temperature.
    if (!hasSingularities || Singularities.whyNoOverallNu(problem, 0).isEmpty()) {
      extend(panels);
    }
  }

  /**
   * For cross-sections that are known at any x, on panels that shrink toward every break and
   * wherever Nu turns sharply.
   */
  public static MeanNusselt of(
      Case problem, DoubleFunction<Section> sectionAt, boolean hasSingularities) {
    double length =
        problem.channel().endlessHeating()
            ? Math.max(1, Collections.max(problem.stations()))
            : problem.channel().heated();
    boolean needed = !hasSingularities || Singularities.whyNoOverallNu(problem, 0).isEmpty();
    double[] graded = needed ? gradedPanels(problem, length, 1e-8) : new double[0];
    // The panels that pass the test are then integrated at the same points.
    Map<Double, Section> tested = new HashMap<>();
    DoubleStream.Builder ends = DoubleStream.builder().add(0);
    for (int i = 1; i < graded.length; i++) {
      split(
          x -> tested.computeIfAbsent(x, sectionAt::apply).nu(),
          graded[i - 1],
          graded[i],
          length,
          0,
          ends);
    }
    return new MeanNusselt(
        problem,
        places ->
            Arrays.stream(places)
                .mapToObj(
                    x -> Objects.requireNonNullElseGet(tested.remove(x), () -> sectionAt.apply(x)))
                .toList(),
        ends.build().toArray(),
        POINTS,
        hasSingularities);
  }

  private static void split(
      DoubleUnaryOperator nu,
      double from,
      double to,
      double length,
      int depth,
      DoubleStream.Builder ends) {
    if (depth < 8 && to - from > 1e-4 * length) {
      double fine = new GaussRule(POINTS).integrate(nu, from, to);
      if (Math.abs(fine - new GaussRule(POINTS - 2).integrate(nu, from, to))
          > 1e-9 * Math.abs(fine) * length / (to - from)) {
        split(nu, from, 0.5 * (from + to), length, depth + 1, ends);
        split(nu, 0.5 * (from + to), to, length, depth + 1, ends);
        return;
      }
    }
    ends.add(to);
  }

  /** They shrink toward each break, down to so many half-widths. */
  static double[] gradedPanels(Case problem, double length, double shortest) {
    TreeSet<Double> ends = new TreeSet<>(List.of(length));
    TreeSet<Double> breaks = new TreeSet<>(List.of(length));
    for (ChannelWall wall : problem.walls()) {
      Arrays.stream(wall.function().panels()).forEach(ends::add);
      wall.function().breaks().forEach(at -> breaks.add(at.x()));
    }
    // A long table's kinks are slight, and grading toward each would take minutes.
    double finest = breaks.size() > 50 ? 1e-2 : shortest;
    double from = 0;
    for (double to : breaks.tailSet(0.0, false)) {
      gradedBetween(from, to, finest).forEach(ends::add);
      from = to;
    }
    return ends.headSet(length, true).stream().mapToDouble(x -> x).toArray();
  }

  /** The ends of panels that shrink toward both of these places, in no order. */
  static DoubleStream gradedBetween(double from, double to, double shortest) {
    double least = Math.max(shortest * Math.min(1, to - from), 1e-13 * Math.max(-from, to));
    return DoubleStream.concat(
            DoubleStream.of(from, to),
            DoubleStream.iterate((to - from) / 2, reach -> reach > least, reach -> reach / 2.7)
                .flatMap(reach -> DoubleStream.of(from + reach, to - reach)))
        .distinct();
  }

  /** Adds panels behind the first end, up to which the integrals must be known. */
  private void extend(double[] panels) {
    integrate(panels).forEach(upTo::putIfAbsent);
  }

  /** The sums at each end behind the first. */
  private NavigableMap<Double, Sums> integrate(double... panels) {
    NavigableMap<Double, Sums> found = new TreeMap<>();
    double[] places = new double[(panels.length - 1) * points];
    Arrays.setAll(places, i -> rule.point(i % points, panels[i / points], panels[i / points + 1]));
    List<Section> sections = sectionsAt.apply(places);
    Sums sums = Objects.requireNonNull(upTo.get(panels[0]));
    for (int i = 0; i < places.length; i++) {
      sums =
          add(
              sums,
              sections.get(i),
              places[i],
              rule.weight(i % points, panels[i / points], panels[i / points + 1]));
      if (i % points == points - 1) {
        found.put(panels[i / points + 1], sums);
      }
    }
    return found;
  }

  private Sums add(Sums sums, Section section, double x, double weight) {
    // An unheated stretch has Nu = 0 whatever the sign of its excess.
    double side = section.flux() == 0 ? 0 : section.excess();
    Optional<String> obstacle = sums.obstacle();
    if (obstacle.isEmpty() && Double.isNaN(section.nu())) {
      obstacle =
          Optional.of(
              "near x = "
                  + LengthUnit.along(problem).text(x, 3)
                  + " θ_w − θ_b is too small to resolve, and Nu is 0/0.");
    } else if (obstacle.isEmpty()
        && Math.signum(side) * Math.signum(sums.side()) < 0
        && Math.abs(section.nu() * (x - sums.x())) > FAINT_POLE * Math.max(1, x)) {
      obstacle =
          Optional.of(
              "θ_w = θ_b near x = "
                  + LengthUnit.along(problem)
                      .text(x - (x - sums.x()) * side / (side - sums.side()), 3)
                  + ", where Nu has a pole.");
    }
    double conductivity = problem.laws().at(Property.CONDUCTIVITY, section.bulk());
    return new Sums(
        x,
        sums.nu() + weight * section.nu(),
        sums.coefficient() + weight * conductivity * section.nu(),
        sums.flux() + weight * section.flux(),
        sums.excess() + weight * conductivity * section.excess(),
        side,
        obstacle);
  }

  /** The panels do not depend on what is asked, so neither do the digits. */
  private Sums sumsTo(double x) {
    while (2 * upTo.lastKey() < x) {
      extend(new double[] {upTo.lastKey(), 2 * upTo.lastKey()});
    }
    double from = Objects.requireNonNull(upTo.floorKey(x));
    return Objects.requireNonNull((from == x ? upTo : integrate(from, x)).get(x));
  }

  /**
   * Just before a pole, Nu soars within the last panel, and rules of any order all miss the same
   * part of it. That panel is halved toward x until Nu no longer doubles in the rest.
   */
  private Sums gradedTo(double x) {
    Sums plain = sumsTo(x);
    Double from = upTo.lowerKey(x);
    if (from == null || plain.obstacle().isPresent() || problem.distanceToBreak(x) == 0) {
      return plain;
    }
    double half = Math.abs(sectionAt(x).nu()) / 2;
    DoubleStream nearer =
        DoubleStream.iterate((from + x) / 2, at -> (at + x) / 2)
            .limit(MOST_HALVINGS)
            .takeWhile(at -> Math.abs(sectionAt(at).nu()) < half);
    double[] panels = DoubleStream.concat(DoubleStream.of(from, x), nearer).sorted().toArray();
    return panels.length == 2 ? plain : integrate(panels).lastEntry().getValue();
  }

  private Section sectionAt(double x) {
    return sectionsAt.apply(new double[] {x}).get(0);
  }

  /**
   * A pole may lie between an end x and the nearest point of the quadrature. On a break only a
   * solid keeps the fluid smooth enough to tell, and the inlet tells only if it has a θ_w − θ_b.
   */
  private Sums withEnd(Sums sums, double x) {
    if (x == problem.channel().span().from()
        ? problem.mainWall().inlet().isAtBulk()
        : problem.distanceToBreak(x) == 0 && !problem.mainWall().hasSolid()) {
      return sums;
    }
    Section end = sectionAt(x);
    return Double.isFinite(end.nu()) ? add(sums, end, x, 0) : sums;
  }

  private Optional<String> obstacleBefore(double x) {
    return Singularities.whyNoMeanNu(problem, x)
        .filter(reason -> hasSingularities)
        .or(() -> withEnd(sumsTo(x), x).obstacle());
  }

  /** Over the whole heated zone. The integrals are formed only if it may exist. */
  public static Quantity overHeatedZone(Case problem, Supplier<MeanNusselt> integrals) {
    if (problem.isUnheated()) {
      return Solution.NO_HEATING;
    }
    double length = problem.channel().heated();
    if (Double.isInfinite(length)) {
      return new Quantity.Missing(
          "There is no mean Nu over an infinite heated zone. Give that zone a length, or use the developed Nu.");
    }
    return integrals
        .get()
        .obstacleBefore(length)
        .<Quantity>map(
            reason ->
                new Quantity.Missing(
                    "There is no mean Nu: "
                        + reason
                        + (RunningMeans.hasLogMean(problem)
                            ? " The log_mean_nu of the stations is the mean that textbooks give for this wall."
                            : ""),
                    reason,
                    ""))
        .orElseGet(() -> Quantity.of(integrals.get().sumsTo(length).nu() / length));
  }

  public RunningMeans at(double x) {
    if (!RunningMeans.existAt(problem, x)) {
      return new RunningMeans(RunningMeans.outside(problem, x), RunningMeans.outside(problem, x));
    }
    Optional<String> noIntegrals =
        Singularities.whyNoOverallNu(problem, x).filter(reason -> hasSingularities);
    if (noIntegrals.isPresent()) {
      Quantity none = Quantity.Missing.at(problem, x, "mean_nu or overall_nu", noIntegrals.get());
      return new RunningMeans(none, none);
    }
    Sums sums = withEnd(gradedTo(x), x);
    return new RunningMeans(
        Singularities.whyNoMeanNu(problem, x)
            .filter(reason -> hasSingularities)
            .or(sums::obstacle)
            .<Quantity>map(reason -> Quantity.Missing.at(problem, x, "mean_nu", reason))
            .orElseGet(() -> Quantity.of(sums.nu() / x)),
        // A second-order jump makes θ_w grow as 1/x beside a step of the flux. Nu can still be
        // integrated there, and θ_w cannot.
        hasSingularities
                && problem.wallFunction().breaks().stream()
                    .anyMatch(at -> at.x() <= x && problem.mainWall().isWallTemperaturePole(at))
            ? Quantity.Missing.at(
                problem,
                x,
                "overall_nu",
                "the second-order jump makes the integral of θ_w diverge at a step of the flux.")
            : Quantity.ofFinite(
                sums.flux() == 0 ? 0 : problem.hydraulicDiameter() * sums.flux() / sums.excess(),
                Double.NaN,
                () ->
                    Quantity.Missing.at(
                        problem,
                        x,
                        "overall_nu",
                        "this method has no mean of θ_w − θ_b to divide by.")));
  }

  /**
   * The integrals of Nu, of k·Nu, of the flux and of k·(θ_w − θ_b) from x = 0 on, with k at θ_b.
   */
  public record Integrals(double nu, double coefficient, double flux, double excess) {}

  /** For an x up to which the means exist. */
  public Integrals upTo(double x) {
    Sums sums = sumsTo(x);
    return new Integrals(sums.nu(), sums.coefficient(), sums.flux(), sums.excess());
  }

  /** The ends of the panels before x, and x itself. */
  public List<Double> endsUpTo(double x) {
    return Stream.concat(upTo.headMap(x).keySet().stream(), Stream.of(x)).toList();
  }
}
