package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.json.Json;
import org.graetz.model.LengthUnit;
import org.graetz.report.CaseEcho;
import org.graetz.report.Compared;
import org.graetz.report.Notation;
import org.graetz.report.TestCase;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.result.Measure;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.compare.Tally;
import org.graetz.study.diagnose.Diagnosis;
import org.graetz.study.statistics.ChiSquare;

/**
 * The result of compare.
 *
 * @param inputWarnings those from reading a table
 * @param readings present if the table or the case has uncertainties
 */
public record CompareReport(
    LoadedCase loaded,
    CompareStudy study,
    Diagnosis diagnosis,
    List<String> inputWarnings,
    Optional<ExperimentReport> readings)
    implements Compared {
  private static final int MOST_PRINTED = 40;

  /** Of a field, the terminal and the page have so many of the worst values. */
  private static final int WORST_SHOWN = 10;

  /** Of more values than a table may have, the JSON and the CSV have so many of the worst. */
  private static final int WORST_LISTED = 1000;

  public CompareReport(
      LoadedCase loaded, CompareStudy study, Diagnosis diagnosis, List<String> inputWarnings) {
    this(loaded, study, diagnosis, inputWarnings, Optional.empty());
  }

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

  private DiagnosisText explanation() {
    return new DiagnosisText(
        diagnosis, comparison(), loaded.definition(), study.reference().isEmpty());
  }

  /** The verdict, and what may explain it. */
  @Override
  public String conclusion() {
    return Stream.concat(Stream.of(verdict().paragraph()), explanation().sentences().stream())
        .collect(Collectors.joining(" "));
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
    return List.of(TestCase.ofVerdict(study.against(), comparison(), succeeded(), conclusion()));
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
    json.putObjects("quantities", comparison.tallies().stream().map(CompareReport::json).toList());
    CaseEcho.putLength(json, loaded, "from", comparison.range().from());
    CaseEcho.putLength(json, loaded, "to", comparison.range().to());
    json.put("whole_curve", !comparison.curve().isEmpty()).put("disagrees", comparison.disagrees());
    study.reference().ifPresent(other -> json.put("quantity", other.measure().column()));
    study.hint().ifPresent(text -> json.put("hint", text));
    explanation().addTo(json);
    readings.ifPresent(found -> found.addTo(json));
    CaseEcho.putLimit(json, comparison.criterion());
    study
        .meanNu()
        .ifPresent(
            gap ->
                json.put("mean_nu", gap.ours())
                    .put("reference_mean_nu", gap.theirs())
                    .put("mean_gap", gap.share()));
    json.put("worst", json(comparison.worst()))
        .put("all_points", isListedWhole())
        .putObjects("points", listed().stream().map(this::json).toList());
  }

  static Json json(Tally tally) {
    return new Json()
        .put("quantity", tally.quantity().column())
        .put("unit", tally.quantity().unit())
        .put("count", tally.gaps().size())
        .put("max_gap", Math.abs(tally.worst().share()))
        .put("rms_gap", tally.rmsShare())
        .put("max_difference", Math.abs(tally.widest().difference()))
        .put("rms_difference", tally.rmsDifference());
  }

  private boolean isListedWhole() {
    return comparison().tallies().stream()
        .allMatch(each -> each.gaps().size() <= ComparisonTable.MOST_ROWS);
  }

  private List<Gap> listed() {
    return isListedWhole()
        ? comparison().points()
        : comparison().tallies().stream()
            .flatMap(each -> each.worst(WORST_LISTED).stream())
            .toList();
  }

  /** Its rows are in no order that a reader could follow. */
  private boolean isField() {
    return !isListedWhole()
        || comparison().tallies().stream()
            .anyMatch(each -> each.gaps().size() > MOST_PRINTED && each.spreadsAcross());
  }

  private Json json(Gap gap) {
    Json json = new Json().put("quantity", gap.quantity().column());
    if (!gap.quantity().unit().isEmpty()) {
      json.put("unit", gap.quantity().unit());
    }
    CaseEcho.putLength(json, loaded, "x", gap.x());
    for (Transverse each : Transverse.at(gap.place())) {
      CaseEcho.putLength(json, loaded, each.word(), each.of(gap));
    }
    if (gap.observation().place() instanceof Place.Stretch mean) {
      CaseEcho.putLength(json, loaded, "from", mean.span().from());
      CaseEcho.putLength(json, loaded, "to", mean.span().to());
    }
    json.put("fem", gap.ours())
        .put("reference", gap.theirs())
        .put("difference", gap.difference())
        .put("gap", gap.share())
        .put("real", gap.isReal());
    return readings.map(found -> found.addTo(json, gap)).orElse(json);
  }

  /** Along a curve the worst place may be no station, and the reader must still find its row. */
  private List<Gap> rows() {
    Comparison comparison = comparison();
    if (isField()) {
      return comparison.tallies().stream()
          .flatMap(each -> each.worst(WORST_SHOWN / comparison.tallies().size() + 1).stream())
          .toList();
    }
    return comparison.curve().isEmpty() || comparison.points().contains(comparison.worst())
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
    if (isField()) {
      return " These are the largest gaps.";
    }
    int count = rows().size() - rowsInRange().size();
    return count == 0 ? "" : Notation.outOfRange(count) + " The largest and RMS gaps include all.";
  }

  @Override
  public Document document() {
    Document document = new Document().print(CaseEcho.text(loaded)).print("");
    printBody(document);
    return document.inFiles(this::addPage);
  }

  @Override
  public Optional<ChiSquare> test() {
    return comparison().test();
  }

  @Override
  public void printBody(Document document) {
    List<Gap> rows = rowsInRange();
    printVerdict(document);
    if (readings.isPresent()) {
      readings.get().printResiduals(document);
      readings.get().printNusselts(document);
      return;
    }
    study.meanNu().map(CompareReport::meanLine).ifPresent(document::print);
    if (isField()) {
      document.print(tables().ofQuantities(comparison().tallies())).print("");
    }
    if (!rows.isEmpty()) {
      document.print(tables().forPeople(firstAndWorst(rows), false, ""));
    }
    if (rows.size() > MOST_PRINTED) {
      document.print("... and " + (rows.size() - MOST_PRINTED) + " more; --out writes them all");
    }
    if (!leftOut().isEmpty()) {
      document.print(leftOut().strip());
    }
  }

  /** The worst takes the place of the last, if it is not among those that are printed. */
  private List<Gap> firstAndWorst(List<Gap> rows) {
    List<Gap> first = new ArrayList<>(rows.subList(0, Math.min(MOST_PRINTED, rows.size())));
    if (rows.indexOf(comparison().worst()) >= MOST_PRINTED) {
      first.set(MOST_PRINTED - 1, comparison().worst());
    }
    return first;
  }

  void printVerdict(Document document) {
    document.print(verdict().lines());
    if (diagnosis.tried()) {
      document.print(String.join("\n", explanation().sentences())).print("");
    }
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

    page.page(
        "Comparison. " + CaseEcho.title(loaded.definition()),
        Phrase.text(verdict().paragraph()),
        warnings());
    explanation().sentences().forEach(page::paragraph);
    addBody(page);
  }

  @Override
  public void addBody(Document page) {
    page.data(tables().forPrograms(listed()));
    if (readings.isPresent()) {
      readings.get().addFigures(page, "reading");
      readings.get().addResiduals(page);
      readings.get().addDetails(page);
      page.provenance(loaded);
      return;
    }
    study.meanNu().map(this::meanSentence).ifPresent(page::paragraph);
    if (isField()) {
      page.table(tables().ofQuantities(comparison().tallies()));
    }
    new CompareFigures(study).of(rows()).forEach(page::figure);
    if (rowsInRange().isEmpty()) {
      page.paragraph(leftOut().strip());
    } else {
      page.table(tables().forPeople(rowsInRange(), true, leftOut()));
    }
    page.provenance(loaded);
  }
}
