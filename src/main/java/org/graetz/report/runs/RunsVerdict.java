package org.graetz.report.runs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.compare.VerdictText;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.runs.RunsStudy;
import org.graetz.study.uncertainty.Morph;

/**
 * The sentences of the verdict, in the order of any other: outcome, size, cover, and error bars.
 */
record RunsVerdict(RunsStudy study, boolean ofTable) {
  String theirs() {
    return Notation.ofReference(study.against()).plain();
  }

  List<String> sentences() {
    Comparison comparison = study.comparison();
    RunsStudy.Row worst = study.rowOf(comparison.worst());
    double share = worst.gap().share();
    long count = study.rows().stream().filter(row -> row.gap().hasBothValues()).count();
    List<String> sentences = new ArrayList<>();
    study.criterion().limit().map(this::outcome).ifPresent(sentences::add);
    comparison.test().map(ExperimentReport::verdict).ifPresent(sentences::add);
    sentences.add(
        "The %sgap between Graetz and %s is %s%s, in %s%s%s."
            .formatted(
                count == 1 ? "" : "largest ",
                theirs(),
                share > 0 ? "+" : "",
                VerdictText.percent(share),
                worst.claim().column().name(),
                worst.place(),
                inKelvin(worst.gap())));
    if (count > 1) {
      sentences.add("The RMS gap is " + VerdictText.percent(study.rmsGap()) + ".");
    }
    sentences.add(
        "This covers %s%s."
            .formatted(count == 1 ? "one value" : count + " values", cover(comparison)));
    if (comparison.test().isEmpty()) {
      sentences.add(
          VerdictText.remark(
              comparison.finding(), study.passed(), Optional.of(theirs()).filter(any -> ofTable)));
    }
    return sentences;
  }

  private String inKelvin(Gap gap) {
    return gap.quantity().unit().equals("K")
        ? ": that is %s K, and the channel departs from its inlet by up to %s K"
            .formatted(Numbers.rounded(gap.difference(), 3), Numbers.rounded(gap.scale(), 3))
        : "";
  }

  private String cover(Comparison comparison) {
    if (study.isDeveloped()) {
      return " of the fully developed state, and nothing of the entrance";
    }
    long runs = study.rows().stream().map(row -> row.claim().run()).distinct().count();
    LengthUnit unit = comparison.unit();
    DoubleSummaryStatistics reach =
        study.rows().stream()
            .filter(row -> !Double.isNaN(row.gap().x()))
            .mapToDouble(
                row ->
                    row.gap().x() * Morph.halfWidths(row.problem(), study.rows().get(0).problem()))
            .summaryStatistics();
    return (runs == 1 ? "" : " of " + runs + " runs")
        + (reach.getMin() < reach.getMax()
            ? ", from x = %s to %s"
                .formatted(unit.text(reach.getMin(), 6), unit.text(reach.getMax(), 6))
            : "");
  }

  private String outcome(Criterion.Limit limit) {
    boolean rms = study.criterion().norm() == Criterion.Norm.RMS;
    String why =
        study.comparison().oneSided().stream()
            .findFirst()
            .map(gap -> ", as only one side has a value" + study.rowOf(gap).place())
            .orElse(
                limit.isShare()
                    ? ""
                    : "; the difference is %s %s"
                        .formatted(Numbers.rounded(study.measured(limit), 3), limit.unit()));
    return "%s within %s%s%s."
        .formatted(
            study.passed() ? "PASSED:" : "FAILED: not",
            (Numbers.rounded(limit.size(), 12) + " " + limit.unit()).strip(),
            rms ? " in the RMS" : "",
            why);
  }
}
