package org.graetz.result;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;

/**
 * The thermal entrance length: the last x at which Nu comes into the ±1 % band around its developed
 * value, to stay. In a finite heated zone Nu leaves the band again just before the end; that exit
 * effect does not count.
 */
public final class EntranceLength {
  private static final double BAND = 0.01;
  private static final double GROWTH = 1.08;

  /** The share of its largest value down to which a decaying θ_w − θ_b is resolved. */
  private static final double RESOLVED = 1e-6;

  /** A source shows in Nu while it rises, and while it is above this share of θ_w − θ_b. */
  private static final double FEEDS = 1e-3;

  /** Behind the last such place, Nu has settled once θ_w − θ_b has fallen by this factor. */
  private static final double FORGETS_SOURCE = 1e-3;

  /** Samples lie within a hundredth of the search's end, so one of them is beyond this share. */
  private static final double NEAR_END = 0.98;

  /**
   * @param fedTo Nu must be settled up to this x at least, since a source still acts there
   */
  private record Search(double end, double fedTo) {}

  private EntranceLength() {}

  public static Quantity of(Solution solution) {
    if (solution.problem().isUnheated()) {
      return Solution.NO_HEATING;
    }
    if (solution.problem().neverDevelops()) {
      return Hydrodynamics.NEVER_DEVELOPS;
    }
    if (solution.developedNu().isEmpty()) {
      return new Quantity.Missing(
          "There is no thermal entrance length: this wall has no developed Nu to approach.");
    }
    double developed = solution.developedNu().getAsDouble();
    DoubleUnaryOperator departure = x -> solution.heatTransfer(x).nu() / developed - 1;
    Search search = searchOf(solution);
    double end = search.end();
    double[] samples = samples(solution.problem(), end);
    // From the far end backwards: a series is cheap there, and the first settled stretch is the
    // answer.
    int leaves = -1;
    int enters = -1;
    double sideAfter = 0;
    for (int i = samples.length - 1; i >= 0; i--) {
      double here = departure.applyAsDouble(samples[i]);
      // Where θ_w − θ_b has decayed out of reach, Nu has not left the band.
      if (Double.isNaN(here)) {
        continue;
      }
      if (Math.abs(here) <= BAND) {
        leaves = Math.max(leaves, i);
        enters = i;
        continue;
      }
      if (leaves >= 0 && samples[leaves] >= search.fedTo()) {
        boolean crossesBand = here * sideAfter < 0;
        boolean isOwn =
            solution.problem().channel().endlessHeating()
                || levelsOff(departure, samples[i], samples[enters]);
        if (samples[leaves] >= 2 * samples[enters]
            || (!crossesBand && samples[leaves] >= end / 2 && isOwn)) {
          return enters == i + 1
              ? Quantity.of(entry(departure, samples[i], samples[enters]))
              : new Quantity.Missing(
                  "There is no thermal entrance length: where Nu settles, θ_w − θ_b is too small to resolve.");
        }
      }
      leaves = -1;
      sideAfter = here;
    }
    if (leaves >= 0 && samples[leaves] >= Math.max(end / 2, search.fedTo())) {
      // Nu is in the band from its first value on, and nothing is known before that.
      return Quantity.of(0, samples[enters]);
    }
    return new Quantity.Missing(
        "There is no thermal entrance length: %s Nu does not settle within 1 %% of its developed value, %s%s"
            .formatted(
                end < solution.problem().channel().heated()
                    ? "up to x = " + LengthUnit.along(solution.problem()).text(end, 3)
                    : "within the heated zone",
                Numbers.rounded(developed, 6),
                search.fedTo() > 0
                    ? ", or θ_w − θ_b is too small behind flow.source to tell."
                    : "."));
  }

  /**
   * It ends with the heated zone; or, behind a local source or a wall that loses heat, at the last
   * x at which θ_w − θ_b has not decayed into the errors. Beyond it Nu is noise, which may cross
   * the band.
   */
  private static Search searchOf(Solution solution) {
    Case problem = solution.problem();
    double end = Math.min(problem.channel().heated(), solution.extent().to());
    if (problem.sourceAlong().isEmpty() && !problem.has(Feature.HEAT_LOSS)) {
      return new Search(end, 0);
    }
    double[] places = samples(problem, end);
    double[] excess =
        Arrays.stream(places).map(x -> Math.abs(solution.heatTransfer(x).excess())).toArray();
    double least = RESOLVED * Arrays.stream(excess).filter(Double::isFinite).max().orElse(0);
    int fed = 0;
    if (problem.sourceAlong().isPresent()) {
      double[] source = Arrays.stream(places).map(problem.source()::magnitude).toArray();
      fed = places.length - 1;
      while (fed > 0 && source[fed] <= Math.min(source[fed - 1], FEEDS * excess[fed])) {
        fed--;
      }
      least = Math.min(least, FORGETS_SOURCE * excess[fed]);
    }
    int last = places.length - 1;
    while (last > fed && excess[last] < least) {
      last--;
    }
    double resolved = last == places.length - 1 ? end : places[last];
    // A finite zone has a developed Nu only if its source is uniform.
    return new Search(
        resolved,
        problem.channel().endlessHeating() && problem.sourceAlong().isPresent()
            ? Math.min(places[fed], NEAR_END * resolved)
            : 0);
  }

  /**
   * Geometric from the start, and then even, short of the end itself. A narrow source gets samples
   * of its own.
   */
  private static double[] samples(Case problem, double end) {
    DoubleStream.Builder samples = DoubleStream.builder();
    double first = 1e-3 * Math.min(1, end);
    double last = 0.995 * end;
    for (double x = first; x < last; x += Math.min((GROWTH - 1) * x, end / 100)) {
      samples.add(x);
    }
    problem.sourceAlong().stream()
        .flatMap(pieces -> pieces.panels().stream())
        .filter(x -> x > first && x < last)
        .forEach(samples::add);
    return samples.build().sorted().distinct().toArray();
  }

  /**
   * Whether Nu changes more slowly between these places than over the half of the way before them.
   * Where the end of a conducting wall pulls it into the band, it changes faster.
   */
  private static boolean levelsOff(DoubleUnaryOperator departure, double outside, double inside) {
    double here = departure.applyAsDouble(outside);
    double before = departure.applyAsDouble(outside / 2);
    return before * here < 0
        || !(Math.abs(departure.applyAsDouble(inside) - here) / (inside - outside)
            > Math.abs(here - before) / (outside / 2));
  }

  /** Bisection, because a pole of Nu may lie between the two samples. */
  private static double entry(DoubleUnaryOperator departure, double outside, double inside) {
    while (inside - outside > 1e-11 * inside) {
      double middle = 0.5 * (outside + inside);
      if (Math.abs(departure.applyAsDouble(middle)) <= BAND) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return 0.5 * (outside + inside);
  }
}
