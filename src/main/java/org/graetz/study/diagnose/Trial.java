package org.graetz.study.diagnose;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Values;

/**
 * One way in which the user's values may have come about.
 *
 * @param expected the values that the user would then have at the places of one quantity's gaps
 * @param words says so, in whole sentences
 */
record Trial(Function<List<Gap>, double[]> expected, String words) {
  /**
   * What is left of some gaps, as shares.
   *
   * @param rms that of the worst quantity
   */
  record Left(double largest, double rms) {}

  /** Which takes Graetz's values for the user's. */
  static final Trial NOTHING = of(any -> true, Trial::ours, "");

  static double ours(Gap gap) {
    return gap.ours().valueOrNaN();
  }

  static double theirs(Gap gap) {
    return gap.observation().value().valueOrNaN();
  }

  /** Which changes Graetz's value of some quantities, and leaves the others. */
  static Trial of(Predicate<Observed> which, ToDoubleFunction<Gap> changed, String words) {
    return new Trial(
        gaps ->
            gaps.stream()
                .mapToDouble(which.test(gaps.get(0).quantity()) ? changed : Trial::ours)
                .toArray(),
        words);
  }

  /** The values of a solution at the places of these gaps, or at others that stand for them. */
  static double[] read(Values values, List<Gap> gaps, UnaryOperator<Place> moved) {
    return values.valuesOf(
        gaps.get(0).quantity(), gaps.stream().map(Gap::place).map(moved).toList());
  }

  /** Of the gaps of each quantity. A place at which it has no value leaves an infinite gap. */
  Left left(List<List<Gap>> byQuantity) {
    double largest = 0;
    double rms = 0;
    for (List<Gap> gaps : byQuantity) {
      double sum = 0;
      double[] values = expected.apply(gaps);
      for (int i = 0; i < values.length; i++) {
        Gap gap = gaps.get(i);
        double miss = Math.abs(theirs(gap) - values[i]);
        double share =
            miss == 0 ? 0 : Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss / gap.scale();
        largest = Math.max(largest, share);
        sum += share * share;
      }
      rms = Math.max(rms, Math.sqrt(sum / gaps.size()));
    }
    return new Left(largest, rms);
  }
}
