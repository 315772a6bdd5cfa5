package org.graetz.result;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.graetz.model.Feature;
import org.graetz.model.Numbers;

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

  private EntranceLength() {}

  public static Quantity of(Solution solution) {
    if (solution.problem().has(Feature.COMPRESSIBLE)) {
      return Hydrodynamics.NEVER_DEVELOPS;
    }
    if (solution.developedNu().isEmpty()) {
      return new Quantity.Missing(
          "There is no thermal entrance length: this wall has no developed Nu to approach.");
    }
    double developed = solution.developedNu().getAsDouble();
    DoubleUnaryOperator departure = x -> solution.heatTransfer(x).nu() / developed - 1;
    double end = resolvedTo(solution);
    double[] samples = samples(end);
    // From the far end backwards: a series is cheap there, and the first settled stretch is the
    // answer.
    int leaves = -1;
    double sideAfter = 0;
    for (int i = samples.length - 1; i >= 0; i--) {
      double here = departure.applyAsDouble(samples[i]);
      if (Math.abs(here) <= BAND) {
        leaves = Math.max(leaves, i);
        continue;
      }
      if (leaves >= 0) {
        boolean crossesBand = here * sideAfter < 0;
        if (samples[leaves] >= 2 * samples[i + 1] || (!crossesBand && samples[leaves] >= end / 2)) {
          return Quantity.of(entry(departure, samples[i], samples[i + 1]));
        }
      }
      leaves = -1;
      sideAfter = here;
    }
    if (leaves >= 0 && samples[leaves] >= end / 2) {
      // Nu is in the band from the first sample on, and nothing is known before that.
      return Quantity.of(0, samples[0]);
    }
    return new Quantity.Missing(
        "There is no thermal entrance length: "
            + (end < solution.problem().channel().heated()
                ? "up to x = " + Numbers.rounded(end, 3)
                : "within the heated zone")
            + " Nu does not settle within 1 % of its developed value, "
            + Numbers.rounded(developed, 6)
            + ".");
  }

  /**
   * The end of the heated zone; or, behind a local source, the last x at which θ_w − θ_b has not
   * decayed into the errors of that source. Beyond it Nu is noise, which may cross the band.
   */
  private static double resolvedTo(Solution solution) {
    double end = Math.min(solution.problem().channel().heated(), solution.extent().to());
    if (solution.problem().source().along().isEmpty()) {
      return end;
    }
    double[] places = samples(end);
    double[] excess =
        Arrays.stream(places).map(x -> Math.abs(solution.heatTransfer(x).excess())).toArray();
    double least = RESOLVED * Arrays.stream(excess).filter(Double::isFinite).max().orElse(0);
    int last = places.length - 1;
    while (last > 0 && excess[last] < least) {
      last--;
    }
    return last == places.length - 1 ? end : places[last];
  }

  /** Geometric from the start, and then even, short of the end itself. */
  private static double[] samples(double end) {
    DoubleStream.Builder samples = DoubleStream.builder();
    for (double x = 1e-3 * Math.min(1, end);
        x < 0.995 * end;
        x += Math.min((GROWTH - 1) * x, end / 100)) {
      samples.add(x);
    }
    return samples.build().toArray();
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
