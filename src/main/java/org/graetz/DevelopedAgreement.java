package org.graetz;

import java.util.List;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.JUnitXml;
import org.graetz.report.runs.RunsReport;
import org.graetz.study.compare.Criterion;

/**
 * How a formula or a table compares with the fully developed state. A gap is the given value less
 * Graetz's, as a share of Graetz's.
 */
public final class DevelopedAgreement {
  private final RunsReport report;

  DevelopedAgreement(RunsReport report) {
    this.report = report;
  }

  /** The size of the largest gap. */
  public double largestGap() {
    return report.study().comparison().largestGap();
  }

  /** The root mean square of the gaps, in the worst column of a table. */
  public double rmsGap() {
    return report.study().rmsGap();
  }

  /**
   * Each gap with its sign, down one column of a table after the other; NaN where there is none.
   */
  public List<Double> gaps() {
    return report.study().rows().stream().map(row -> row.gap().share()).toList();
  }

  /** Whether no gap is above this share, and no value is on one side only. */
  public boolean isWithin(double share) {
    return within(share).succeeded();
  }

  /** Whether some gap is larger than Graetz's error bar and the precision of the given value. */
  public boolean disagrees() {
    return report.study().comparison().disagrees();
  }

  /** What was left out or assumed, and where the model is stretched. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Everything that {@code compare --developed --json} prints. */
  public String toJson() {
    return Reports.json(report);
  }

  /** What that command writes with {@code --junit}, and with this share for {@code --within}. */
  public String toJUnit(double share) {
    RunsReport judged = within(share);
    return JUnitXml.of("compare", judged.checks(), judged.warnings());
  }

  private RunsReport within(double share) {
    return GraetzCase.guarded(
        () -> {
          BadInputException.require(share >= 0, "The share", share, "give one such as 0.01.");
          return report.judgedBy(Criterion.within(share));
        });
  }

  /** What that command prints, and the warnings. */
  @Override
  public String toString() {
    return Reports.text(report);
  }
}
