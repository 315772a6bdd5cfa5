package org.graetz.report.developed;

import java.util.List;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.io.runs.DevelopedTable;
import org.graetz.report.CaseEcho;
import org.graetz.report.Checked;
import org.graetz.report.Notation;
import org.graetz.report.TestCase;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.developed.CandidateClaim;
import org.graetz.study.developed.Claim;
import org.graetz.study.developed.DevelopedStudy;

/**
 * The result of compare --developed.
 *
 * @param inputWarnings those from reading a table or a formula
 */
public record DevelopedCompareReport(
    LoadedCase loaded, DevelopedStudy study, List<String> inputWarnings, boolean ofTable)
    implements Checked {
  public static DevelopedCompareReport of(DevelopedTable table, DevelopedStudy study) {
    return new DevelopedCompareReport(table.loaded(), study, table.warnings(), true);
  }

  public static DevelopedCompareReport of(
      LoadedCase loaded, CandidateClaim claim, DevelopedStudy study) {
    return new DevelopedCompareReport(
        loaded.withNotes(claim.notes()), study, claim.warnings(), false);
  }

  public DevelopedCompareReport judgedBy(Criterion other) {
    return new DevelopedCompareReport(loaded, study.judgedBy(other), inputWarnings, ofTable);
  }

  private DevelopedVerdict verdict() {
    return new DevelopedVerdict(study, ofTable);
  }

  private String paragraph() {
    return String.join(" ", verdict().sentences());
  }

  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(
        loaded.forDevelopedState(),
        Stream.concat(inputWarnings.stream(), study.warnings().stream()).toList());
  }

  @Override
  public boolean succeeded() {
    return study.passed();
  }

  @Override
  public List<TestCase> checks() {
    return List.of(
        TestCase.ofVerdict(study.against(), study.comparison(), succeeded(), paragraph()));
  }

  @Override
  public void addTo(Json json) {
    Comparison comparison = study.comparison();
    CaseEcho.addTo(json.put("against", study.against()), loaded);
    json.put("developed", true)
        .put("verdict", paragraph())
        .put("passed", succeeded())
        .put("max_gap", comparison.largestGap())
        .put("rms_gap", study.rmsGap())
        .put("disagrees", comparison.disagrees());
    if (!ofTable) {
      json.put("quantity", comparison.worst().quantity().column());
    }
    if (study.criterion().limit().isPresent()) {
      Criterion.Limit limit = study.criterion().limit().get();
      json.put("within", limit.size()).put("norm", Spelling.word(study.criterion().norm()));
      if (!limit.isShare()) {
        json.put("within_unit", limit.unit());
      }
    }
    json.put("worst", json(study.rowOf(comparison.worst())))
        .putObjects("points", study.rows().stream().map(this::json).toList());
  }

  private Json json(DevelopedStudy.Row row) {
    Gap gap = row.gap();
    Json json = new Json().put("quantity", gap.quantity().column());
    if (ofTable) {
      json.put("column", row.claim().column().name());
    }
    if (!gap.quantity().unit().isEmpty()) {
      json.put("unit", gap.quantity().unit());
    }
    for (Claim.Setting setting : row.claim().settings()) {
      if (setting.text().isEmpty()) {
        json.put(setting.name(), setting.number());
      } else {
        json.put(setting.name(), setting.shown());
      }
    }
    return json.put("fem", gap.ours())
        .put("reference", gap.theirs())
        .put("difference", gap.difference())
        .put("gap", gap.share())
        .put("real", gap.isReal());
  }

  private DevelopedTables tables() {
    return new DevelopedTables(study.rows(), verdict().theirs(), ofTable);
  }

  @Override
  public Document document() {
    return new Document()
        .print(CaseEcho.text(loaded))
        .print("")
        .print(String.join("\n", verdict().sentences()))
        .print(tables().forPeople(Phrase.text("")))
        .inFiles(this::addPage);
  }

  /** The rows of a table have cases of their own, so its title and its caption name none. */
  private void addPage(Document page) {
    String title = ofTable ? "The developed state" : CaseEcho.title(loaded.definition());
    Phrase subject =
        Phrase.text("The fully developed state by Graetz and by " + verdict().theirs());
    Phrase caption =
        (ofTable
                ? subject
                    .then(". Each row changes the case (")
                    .then(Notation.of(loaded.definition()))
                    .then(") as its first columns say.")
                : Notation.developedCaption(subject, loaded.definition()))
            .then(" The gap and the sum of the error bars are shares of Graetz's value.");
    page.data(tables().forPrograms());
    page.page("Comparison. " + title, Phrase.text(paragraph()), warnings());
    new DevelopedFigures(study.rows(), title).all().forEach(page::figure);
    page.table(tables().forPeople(caption)).provenance(loaded);
  }
}
