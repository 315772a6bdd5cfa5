package org.graetz.study.uncertainty;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a number's uncertainty is made of.
 *
 * @param effects the change of that number for one standard deviation of each source
 */
public record Budget(Map<Source, Double> effects) {
  public static final Budget NONE = new Budget(Map.of());

  /** The name that the errors of all readings go by. */
  public static final String READINGS = "readings";

  /**
   * An error that is independent of all others.
   *
   * @param name of the key that has it, or {@link #READINGS}
   * @param serial tells the errors of one name apart, where there are several, as in runs that each
   *     have their own
   */
  public record Source(String name, int serial) {}

  public static Budget of(Source source, double deviation) {
    return new Budget(Map.of(source, deviation));
  }

  public Budget times(double factor) {
    return NONE.plus(factor, this);
  }

  /** That of this number, plus a factor times another. */
  public Budget plus(double factor, Budget other) {
    Map<Source, Double> sum = new LinkedHashMap<>(effects);
    other.effects.forEach((source, effect) -> sum.merge(source, factor * effect, Double::sum));
    return new Budget(sum);
  }

  /** The standard uncertainty; NaN if some effect is not known. */
  public double total() {
    return Math.sqrt(effects.values().stream().mapToDouble(effect -> effect * effect).sum());
  }

  /** The uncertainty that the sources of each name would cause alone. */
  public Map<String, Double> parts() {
    Map<String, Double> parts = new LinkedHashMap<>();
    effects.forEach((source, effect) -> parts.merge(source.name(), Math.abs(effect), Math::hypot));
    return parts;
  }

  /** Their share of the variance. */
  public double share(String name) {
    return Math.pow(parts().getOrDefault(name, 0.0) / total(), 2);
  }

  /** The name that causes most; empty if none causes anything. */
  public Optional<String> mainCause() {
    return parts().entrySet().stream()
        .filter(part -> part.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  public double correlation(Budget other) {
    return effects.entrySet().stream()
            .mapToDouble(each -> each.getValue() * other.effects.getOrDefault(each.getKey(), 0.0))
            .sum()
        / (total() * other.total());
  }
}
