package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.diagnose.Corners;
import org.graetz.study.diagnose.Diagnosis;

/**
 * Says why the user's values miss; or, if no usual mistake does, where they miss.
 *
 * @param ofRun false for a formula, which has no mesh, inlet or heat balance of its own
 */
public record DiagnosisText(
    Diagnosis diagnosis, Comparison comparison, Case problem, boolean ofRun) {
  /** Empty if no diagnosis was tried. */
  public List<String> sentences() {
    if (!diagnosis.tried()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    for (Diagnosis.Finding finding : diagnosis.findings()) {
      sentences.add(
          "%s: %s. %s That leaves a gap of about %s%s."
              .formatted(
                  sentences.isEmpty() ? "Likely cause" : "Or else",
                  finding.cause().word(),
                  finding.words(),
                  VerdictText.percent(finding.remainingGap()),
                  finding.passedOver() == 0
                      ? ""
                      : ", apart from %s values beside the inlet or a step of the wall"
                          .formatted(finding.passedOver())));
    }
    if (!sentences.isEmpty()) {
      diagnosis
          .pattern()
          .ifPresent(words -> sentences.add("But this fits as well: " + words + "."));
      return sentences;
    }
    sentences.add(
        (Diagnosis.triesOtherCases(problem)
                ? "None of the usual mistakes explains the gap."
                : "No unit, sign or definition explains the gap; another geometry or flow is not tried for a gas, or where properties vary.")
            + diagnosis.pattern().map(words -> " In short, " + words + ".").orElse("")
            + where());
    if (problem.duct().isPresent() && ofRun) {
      sentences.add(
          "A duct is solved with its developed velocity, so a run with a uniform inlet differs near it, and is not tried.");
    }
    if (ofRun
        && (comparison.test().isEmpty() || diagnosis.balance().isPresent())
        && !problem.isUnheated()
        && !(comparison.worst().quantity() instanceof Observed.Pressure)) {
      sentences.add(balance());
    }
    return sentences;
  }

  private String where() {
    Gap worst = comparison.worst();
    List<Gap> gaps = comparison.tallyOf(worst).gaps();
    double half = Math.abs(worst.share()) / 2;
    List<Gap> large = gaps.stream().filter(gap -> Math.abs(gap.share()) > half).toList();
    if (gaps.size() == 1 || large.isEmpty()) {
      return "";
    }
    boolean atCorners =
        ofRun && large.stream().allMatch(Corners.all(problem, comparison)::isBeside);
    return " It is above half its largest at %s of %s places, %s%s.%s"
        .formatted(
            large.size(),
            gaps.size(),
            stretch("x", large.stream().mapToDouble(Gap::x), comparison.unit()),
            (comparison.tallyOf(worst).spreadsAcross()
                    ? Transverse.in(problem)
                    : List.<Transverse>of())
                .stream()
                    .map(
                        each ->
                            ", and "
                                + stretch(
                                    each.word(),
                                    large.stream().mapToDouble(each::of),
                                    LengthUnit.across(problem)))
                    .collect(Collectors.joining()),
            atCorners
                ? " These all lie beside a step in the wall's condition, or beside the inlet, where every mesh has its largest error. --from and --to leave them out, and --norm rms gives them little weight."
                : "");
  }

  private static String stretch(String name, DoubleStream coordinates, LengthUnit unit) {
    DoubleSummaryStatistics places = coordinates.summaryStatistics();
    String from = unit.text(places.getMin(), 3);
    String to = unit.text(places.getMax(), 3);
    return from.equals(to)
        ? "at %s = %s".formatted(name, to)
        : "from %s = %s to %s".formatted(name, from, to);
  }

  private String balance() {
    return diagnosis
        .balance()
        .map(
            found ->
                "%s: from x = %s to %s the fluid takes up %s %% of the heat that it should%s."
                    .formatted(
                        found.holds() ? "The heat balance holds" : "The heat balance does not hold",
                        comparison.unit().text(found.over().from(), 3),
                        comparison.unit().text(found.over().to(), 3),
                        Math.round(100 * found.share()),
                        switch (found.evidence()) {
                          case TWO_SECTIONS -> "";
                          case ONE_SECTION -> ", if it enters at the case's temperature";
                          case SLOPE_OF_LINE -> ", to judge by the slope of these temperatures";
                        }))
        .orElse(
            "These values do not show whether the run conserves heat. That takes walls of a given flux, and a bulk temperature, a %s, or a line that reaches the developed state."
                .formatted(problem.duct().isPresent() ? "field with its cells" : "field"));
  }

  void addTo(Json json) {
    double unit = problem.output().scales().map(PhysicalScales::halfWidth).orElse(1.0);
    json.putObjects(
        "diagnosis",
        diagnosis.findings().stream()
            .map(
                finding -> {
                  Json one =
                      new Json()
                          .put("cause", finding.cause().word())
                          .put("remaining_gap", finding.remainingGap());
                  return (finding.shift() == 0 ? one : one.put("shift", unit * finding.shift()))
                      .put("advice", finding.words());
                })
            .toList());
    if (diagnosis.tried()) {
      json.put("explanation", String.join(" ", sentences()));
    }
    diagnosis
        .balance()
        .ifPresent(
            found ->
                json.put(
                    "heat_balance",
                    new Json().put("share", found.share()).put("holds", found.holds())));
  }
}
