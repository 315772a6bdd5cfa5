package org.graetz.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.LengthUnit;
import org.graetz.report.CaseEcho;
import org.graetz.report.Checked;
import org.graetz.report.Notation;
import org.graetz.report.TestCase;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;

/**
 * The result of compare.
 *
 * @param inputWarnings those from reading a table
 */
public record CompareReport(LoadedCase loaded, CompareStudy study, List<String> inputWarnings)
    implements Checked {
  private static final int MOST_PRINTED = 40;

  private Comparison comparison() {
    return study.comparison();
  }

  public VerdictText verdict() {
    return new VerdictText(
        comparison(),
        Notation.ofReference(study.against()).plain(),
        LengthUnit.across(loaded.definition()),
        study.reference().isEmpty());
  }

  private GapTables tables() {
    return new GapTables(loaded.definition(), study.against(), study.reference().isEmpty());
  }

  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(
        loaded, Stream.concat(inputWarnings.stream(), study.warnings().stream()).toList());
  }

  @Override
  public boolean succeeded() {
    return comparison().passed();
  }

  @Override
  public List<TestCase> checks() {
    return List.of(
        TestCase.ofVerdict(study.against(), comparison(), succeeded(), verdict().paragraph()));
  }

  @Override
  public void addTo(Json json) {
    Comparison comparison = comparison();
    CaseEcho.addTo(json.put("against", study.against()), loaded);
    json.put("verdict", verdict().paragraph())
        .put("passed", succeeded())
        .put("max_gap", comparison.largestGap());
    CaseEcho.putLength(json, loaded, "max_gap_x", comparison.worst().x());
    json.put("rms_gap", comparison.rmsGap());
    comparison
        .largestDifferenceIn("K")
        .ifPresent(
            gap ->
                json.put("max_difference", Math.abs(gap.difference()))
                    .put("temperature_rise", gap.rise()));
    CaseEcho.putLength(json, loaded, "from", comparison.range().from());
    CaseEcho.putLength(json, loaded, "to", comparison.range().to());
    json.put("whole_curve", !comparison.curve().isEmpty()).put("disagrees", comparison.disagrees());
    study.reference().ifPresent(other -> json.put("quantity", other.measure().column()));
    study.hint().ifPresent(text -> json.put("hint", text));
    if (comparison.criterion().limit().isPresent()) {
      Criterion.Limit limit = comparison.criterion().limit().get();
      json.put("within", limit.size()).put("norm", Spelling.word(comparison.criterion().norm()));
      if (!limit.isShare()) {
        json.put("within_unit", limit.unit());
      }
    }
    study
        .meanNu()
        .ifPresent(
            gap ->
                json.put("mean_nu", gap.ours())
                    .put("reference_mean_nu", gap.theirs())
                    .put("mean_gap", gap.share()));
    json.put("worst", json(comparison.worst()))
        .putObjects("points", comparison.points().stream().map(this::json).toList());
  }

  private Json json(Gap gap) {
    Json json = new Json().put("quantity", gap.quantity().column());
    if (!gap.quantity().unit().isEmpty()) {
      json.put("unit", gap.quantity().unit());
    }
    CaseEcho.putLength(json, loaded, "x", gap.x());
    if (!Double.isNaN(GapTables.r(gap))) {
      CaseEcho.putLength(json, loaded, "r", GapTables.r(gap));
    }
    return json.put("fem", gap.ours())
        .put("reference", gap.theirs())
        .put("difference", gap.difference())
        .put("gap", gap.share())
        .put("real", gap.isReal());
  }

  /** Along a curve the worst place may be no station, and the reader must still find its row. */
  private List<Gap> rows() {
    Comparison comparison = comparison();
    return comparison.points().contains(comparison.worst())
        ? comparison.points()
        : Stream.concat(comparison.points().stream(), Stream.of(comparison.worst()))
            .sorted(Comparator.comparingDouble(Gap::x))
            .toList();
  }

  private List<Gap> rowsInRange() {
    return rows().stream()
        .filter(gap -> study.reference().map(other -> other.isInRange(gap.x())).orElse(true))
        .toList();
  }

  private String leftOut() {
    int count = rows().size() - rowsInRange().size();
    return count == 0 ? "" : Notation.outOfRange(count) + " The largest and RMS gaps include all.";
  }

  @Override
  public Document document() {
    List<Gap> rows = rowsInRange();
    Document document =
        new Document().print(CaseEcho.text(loaded)).print("").print(verdict().lines());
    study.meanNu().map(CompareReport::meanLine).ifPresent(document::print);
    if (!rows.isEmpty()) {
      document.print(
          tables().forPeople(rows.subList(0, Math.min(MOST_PRINTED, rows.size())), false, ""));
    }
    if (rows.size() > MOST_PRINTED) {
      document.print("... and " + (rows.size() - MOST_PRINTED) + " more; --out writes them all");
    }
    if (!leftOut().isEmpty()) {
      document.print(leftOut().strip());
    }
    return document.inFiles(this::addPage);
  }

  private static String meanLine(Gap mean) {
    return "Over the heated zone, mean Nu = %s against %s, a gap of %s."
        .formatted(
            Digits.withError(mean.ours()),
            Digits.withError(mean.theirs()),
            Digits.significant(mean.share(), 3));
  }

  private Phrase meanSentence(Gap mean) {
    return Phrase.text("Over the heated zone, Graetz gives ")
        .then(Notation.equation(Measure.MEAN_NU, mean.ours()))
        .then(" and ")
        .then(Notation.ofReference(study.against()))
        .then(" ")
        .then(Notation.equation(Measure.MEAN_NU, mean.theirs()))
        .then(", a gap of $" + Digits.significant(mean.share(), 3) + "$.");
  }

  private void addPage(Document page) {
    page.data(tables().forPrograms(comparison().points()));
    page.page(
        "Comparison. " + CaseEcho.title(loaded.definition()),
        Phrase.text(verdict().paragraph()),
        warnings());
    study.meanNu().map(this::meanSentence).ifPresent(page::paragraph);
    new CompareFigures(study).of(rows()).forEach(page::figure);
    if (rowsInRange().isEmpty()) {
      page.paragraph(leftOut().strip());
    } else {
      page.table(tables().forPeople(rowsInRange(), true, leftOut()));
    }
    page.provenance(loaded);
  }
}
