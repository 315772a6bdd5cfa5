package org.graetz.study.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * What a fit has found.
 *
 * @param keys with their values and their errors. The error of one that is not determined is NaN
 * @param confused the groups of keys that the data cannot tell apart; one without effect is alone
 * @param count of the values that are fitted
 * @param scatter the RMS gap that the uncertainties are estimated from, where none are stated
 */
public record Fit(
    List<UncertainKey> keys,
    List<List<String>> confused,
    boolean converged,
    int count,
    OptionalDouble scatter,
    List<String> warnings) {
  /** More would take long, and hardly any experiment can tell them apart. */
  public static final int MOST_KEYS = 20;

  /** Is told of each point that a fit reaches, with the sum of squares there. */
  public interface Progress extends BiConsumer<List<NumericKey>, Double> {}

  public boolean succeeded() {
    return converged && confused.isEmpty();
  }

  public List<NumericKey> values() {
    return keys.stream().map(UncertainKey::key).toList();
  }
}
