package org.graetz.study.diagnose;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;

/**
 * One way in which the user's values may have come about.
 *
 * @param expected the value that the user would then have at the place of a gap
 * @param words says so, in whole sentences
 */
record Trial(ToDoubleFunction<Gap> expected, String words) {
  /**
   * What is left of some gaps, as shares.
   *
   * @param rms that of the worst quantity
   */
  record Left(double largest, double rms) {}

  /** Which takes Graetz's values for the user's. */
  static final Trial NOTHING = new Trial(Trial::ours, "");

  static double ours(Gap gap) {
    return gap.ours().valueOrNaN();
  }

  static double theirs(Gap gap) {
    return gap.observation().value().valueOrNaN();
  }

  /** Which changes Graetz's value of some quantities, and leaves the others. */
  static Trial of(Predicate<Observed> which, ToDoubleFunction<Gap> changed, String words) {
    var known = new IdentityHashMap<Observed, Boolean>();
    return new Trial(
        gap ->
            known.computeIfAbsent(gap.quantity(), which::test)
                ? changed.applyAsDouble(gap)
                : ours(gap),
        words);
  }

  /** Of the gaps of each quantity. A place at which it has no value leaves an infinite gap. */
  Left left(List<List<Gap>> byQuantity) {
    double largest = 0;
    double rms = 0;
    for (List<Gap> gaps : byQuantity) {
      double sum = 0;
      for (Gap gap : gaps) {
        double miss = Math.abs(theirs(gap) - expected.applyAsDouble(gap));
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
