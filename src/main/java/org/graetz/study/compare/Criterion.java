package org.graetz.study.compare;

import java.util.Optional;
import org.graetz.model.basic.Span;

/**
 * What the user asks of a comparison.
 *
 * @param window the stretch of x that counts
 */
public record Criterion(Optional<Limit> limit, Norm norm, Span window) {
  public static final Span EVERYWHERE =
      new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Criterion NONE = new Criterion(Optional.empty(), Norm.MAX, EVERYWHERE);

  /** Which of the gaps must be within the limit: the largest, or their root mean square. */
  public enum Norm {
    MAX,
    RMS
  }

  /**
   * The largest gap that passes.
   *
   * @param unit the SI unit of a difference; empty for a share
   */
  public record Limit(double size, String unit) {
    public static Limit ofShare(double share) {
      return new Limit(share, "");
    }

    public boolean isShare() {
      return unit.isEmpty();
    }

    /** A difference in kelvin says nothing of a Nusselt number. */
    public boolean appliesTo(Observed quantity) {
      return isShare() || unit.equals(quantity.unit());
    }

    /** A difference beside this gap, in the terms of the limit. */
    double weigh(double difference, Gap gap) {
      return isShare() && difference != 0 ? difference / gap.scale() : difference;
    }
  }

  public static Criterion within(double share) {
    return new Criterion(Optional.of(Limit.ofShare(share)), Norm.MAX, EVERYWHERE);
  }
}
