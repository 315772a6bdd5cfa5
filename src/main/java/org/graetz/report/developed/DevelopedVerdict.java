package org.graetz.report.developed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Notation;
import org.graetz.report.compare.VerdictText;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.developed.DevelopedStudy;

/**
 * The sentences of the verdict, in the order of any other: outcome, size, cover, and error bars.
 */
record DevelopedVerdict(DevelopedStudy study, boolean ofTable) {
  String theirs() {
    return Notation.ofReference(study.against()).plain();
  }

  List<String> sentences() {
    Comparison comparison = study.comparison();
    DevelopedStudy.Row worst = study.rowOf(comparison.worst());
    double share = worst.gap().share();
    long count = study.rows().stream().filter(row -> row.gap().hasBothValues()).count();
    List<String> sentences = new ArrayList<>();
    study.criterion().limit().map(this::outcome).ifPresent(sentences::add);
    sentences.add(
        "The %sgap between Graetz and %s is %s%s, in %s%s."
            .formatted(
                count == 1 ? "" : "largest ",
                theirs(),
                share > 0 ? "+" : "",
                VerdictText.percent(share),
                worst.claim().column().name(),
                worst.claim().place()));
    if (count > 1) {
      sentences.add("The RMS gap is " + VerdictText.percent(study.rmsGap()) + ".");
    }
    sentences.add(
        "This covers %s of the fully developed state, and nothing of the entrance."
            .formatted(count == 1 ? "one value" : count + " values"));
    sentences.add(
        VerdictText.remark(
            comparison.finding(), study.passed(), Optional.of(theirs()).filter(any -> ofTable)));
    return sentences;
  }

  private String outcome(Criterion.Limit limit) {
    boolean rms = study.criterion().norm() == Criterion.Norm.RMS;
    String why =
        study.comparison().oneSided().stream()
            .findFirst()
            .map(gap -> ", as only one side has a value" + study.rowOf(gap).claim().place())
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
