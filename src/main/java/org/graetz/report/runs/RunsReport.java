package org.graetz.report.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.io.runs.RunsTable;
import org.graetz.report.CaseEcho;
import org.graetz.report.Compared;
import org.graetz.report.Notation;
import org.graetz.report.TestCase;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Gap;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.CandidateClaim;
import org.graetz.study.runs.RunsStudy;
import org.graetz.study.statistics.ChiSquare;

/**
 * The result of compare for a table of runs, or by the developed state.
 *
 * @param inputWarnings those from reading a table or a formula
 */
public record RunsReport(
    LoadedCase loaded, RunsStudy study, List<String> inputWarnings, boolean ofTable)
    implements Compared {
  public static RunsReport of(RunsTable table, RunsStudy study) {
    return new RunsReport(table.loaded(), study, table.warnings(), true);
  }

  public static RunsReport of(LoadedCase loaded, CandidateClaim claim, RunsStudy study) {
    return new RunsReport(loaded.withNotes(claim.notes()), study, claim.warnings(), false);
  }

  public RunsReport judgedBy(Criterion other) {
    return new RunsReport(loaded, study.judgedBy(other), inputWarnings, ofTable);
  }

  private RunsVerdict verdict() {
    return new RunsVerdict(study, ofTable);
  }

  @Override
  public Optional<ChiSquare> test() {
    return study.experiment().test();
  }

  @Override
  public String conclusion() {
    return String.join(" ", verdict().sentences());
  }

  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(
        study.isDeveloped() ? loaded.forDevelopedState() : loaded,
        Stream.concat(inputWarnings.stream(), study.warnings().stream()).toList());
  }

  @Override
  public boolean succeeded() {
    return study.passed();
  }

  @Override
  public List<TestCase> checks() {
    return List.of(
        TestCase.ofVerdict(study.against(), study.comparison(), succeeded(), conclusion()));
  }

  @Override
  public void addTo(Json json) {
    Comparison comparison = study.comparison();
    CaseEcho.addTo(json.put("against", study.against()), loaded);
    json.put("developed", study.isDeveloped())
        .put("verdict", conclusion())
        .put("passed", succeeded())
        .put("max_gap", comparison.largestGap())
        .put("rms_gap", study.rmsGap())
        .put("disagrees", comparison.disagrees());
    if (!ofTable) {
      json.put("quantity", comparison.worst().quantity().column());
    }
    CaseEcho.putLimit(json, study.criterion());
    comparison
        .largestDifferenceIn("K")
        .ifPresent(gap -> json.put("max_difference", Math.abs(gap.difference())));
    ExperimentReport readings = readings();
    readings.addTo(json);
    Function<RunsStudy.Row, Json> point = row -> readings.addTo(json(row), row.gap());
    json.put("worst", point.apply(study.rowOf(comparison.worst())))
        .putObjects("points", study.rows().stream().map(point).toList());
  }

  private Json json(RunsStudy.Row row) {
    Gap gap = row.gap();
    Json json = new Json().put("quantity", gap.quantity().column());
    if (ofTable) {
      json.put("column", row.claim().column().name());
    }
    if (!gap.quantity().unit().isEmpty()) {
      json.put("unit", gap.quantity().unit());
    }
    if (!row.claim().run().label().isEmpty()) {
      json.put("run", row.claim().run().label());
    }
    if (!Double.isNaN(gap.x())) {
      json.put("x", gap.x());
      row.problem()
          .output()
          .scales()
          .ifPresent(scales -> json.put("x_metres", gap.x() * scales.halfWidth()));
    }
    for (Run.Setting setting : row.claim().run().settings()) {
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

  private RunsTables tables() {
    return new RunsTables(study.rows(), verdict().theirs(), ofTable);
  }

  private ExperimentReport readings() {
    return new ExperimentReport(study.experiment(), study.rows().get(0).problem());
  }

  @Override
  public Document document() {
    Document document = new Document().print(CaseEcho.text(loaded)).print("");
    printBody(document);
    return document.inFiles(this::addPage);
  }

  @Override
  public void printBody(Document document) {
    document.print(String.join("\n", verdict().sentences()));
    if (study.experiment().isWeighed()) {
      readings().printResiduals(document);
    } else {
      document.print(tables().forPeople(Phrase.text("")));
    }
    if (ofTable) {
      readings().printNusselts(document);
    }
  }

  /** The rows of a table have cases of their own, so its title and its caption name none. */
  private String title() {
    return !hasOwnCases()
        ? CaseEcho.title(loaded.definition())
        : study.isDeveloped() ? "The developed state" : "Runs with cases of their own";
  }

  private boolean hasOwnCases() {
    return ofTable || study.rows().stream().map(row -> row.claim().run()).distinct().count() > 1;
  }

  private void addPage(Document page) {
    page.page("Comparison. " + title(), Phrase.text(conclusion()), warnings());
    addBody(page);
  }

  @Override
  public void addBody(Document page) {
    ExperimentReport readings = readings();
    boolean isWeighed = study.experiment().isWeighed();
    page.data(tables().forPrograms());
    if (study.isDeveloped() && !isWeighed) {
      new DevelopedFigures(study.rows(), title(), ofTable ? "table" : "formula")
          .all()
          .forEach(page::figure);
    } else {
      readings.addFigures(page, ofTable ? "reading" : "formula");
    }
    if (isWeighed) {
      tables().ofRuns().ifPresent(page::table);
      readings.addResiduals(page);
    } else {
      page.table(tables().forPeople(caption()));
    }
    if (ofTable && (isWeighed || !study.isDeveloped())) {
      readings.addDetails(page);
    }
    page.provenance(loaded);
  }

  private Phrase caption() {
    Phrase subject =
        Phrase.text(
            (study.isDeveloped() ? "The fully developed state" : "The runs")
                + " by Graetz and by "
                + verdict().theirs());
    return (hasOwnCases()
            ? subject
                .then(". Each row changes the case (")
                .then(Notation.of(loaded.definition()))
                .then(") as its first columns say.")
            : Notation.developedCaption(subject, loaded.definition()))
        .then(" The gap and the sum of the error bars are shares of Graetz's value")
        .then(
            study.isDeveloped()
                ? "."
                : ", and for a temperature of the channel's largest departure from its inlet.");
  }
}
