package org.graetz;

import java.util.List;
import java.util.OptionalDouble;
import org.graetz.report.compare.VerdictText;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;

/**
 * How a solution compares with another, a formula or a table. A gap is a share: of the channel's
 * largest departure from the inlet's temperature for an absolute temperature and for θ at a point,
 * and otherwise of Graetz's value. Positions are in half-widths.
 */
public final class Agreement {
  private final VerdictText verdict;
  private final Comparison comparison;
  private final List<String> warnings;

  Agreement(VerdictText verdict, List<String> warnings) {
    this.verdict = verdict;
    this.warnings = warnings.stream().distinct().toList();
    comparison = verdict.comparison();
  }

  /** How a table was read, which points could not be compared, and where the model is stretched. */
  public List<String> warnings() {
    return warnings;
  }

  /** The largest gap and its place, the range that is covered, and the warnings. */
  @Override
  public String toString() {
    return Reports.withWarnings(verdict.paragraph(), warnings);
  }

  /** The largest gap. */
  public double largestGap() {
    return comparison.largestGap();
  }

  /** Where the gap is largest. */
  public double largestGapAt() {
    return comparison.worst().x();
  }

  /** The largest difference in kelvin; empty if no absolute temperature is compared. */
  public OptionalDouble largestDifference() {
    return comparison.largestDifferenceIn("K").stream()
        .mapToDouble(gap -> Math.abs(gap.difference()))
        .findFirst();
  }

  /** The root mean square of the gaps. */
  public double rmsGap() {
    return comparison.rmsGap();
  }

  /** The least x that is covered. */
  public double from() {
    return comparison.range().from();
  }

  /** The greatest x that is covered. */
  public double to() {
    return comparison.range().to();
  }

  /**
   * Whether no gap is above this share, and no place has a value on one side only, as {@code
   * compare --within} asks.
   */
  public boolean isWithin(double share) {
    return comparison.isWithin(Criterion.Limit.ofShare(share));
  }

  /** Whether there are error bars, and they explain the gap at every point that was compared. */
  public boolean agrees() {
    return comparison.finding() == Comparison.Finding.AGREE;
  }

  /**
   * Whether some gap is larger than the error bars of both results can explain. Without error bars,
   * both this and {@link #agrees} are false.
   */
  public boolean disagrees() {
    return comparison.disagrees();
  }
}
