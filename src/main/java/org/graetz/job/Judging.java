package org.graetz.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.graetz.io.TextFiles;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.CriterionText;
import org.graetz.io.gci.MeshRuns;
import org.graetz.io.runs.RunsTable;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Checked;
import org.graetz.report.compare.CompareReport;
import org.graetz.report.compare.MeshStudyReport;
import org.graetz.report.runs.RunsReport;
import org.graetz.report.uncertainty.ExperimentReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.MeshStudy;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Values;
import org.graetz.study.diagnose.Diagnosis;
import org.graetz.study.experiment.Experiment;
import org.graetz.study.runs.DevelopedValues;
import org.graetz.study.runs.RunsStudy;

/** Holds the user's files against a case. */
public record Judging(CaseInput input, CriterionText criterion, FemSettings settings) {
  /** As one case, or with a case for each row if its columns ask for that. */
  public Checked ofFile(Path file, ComparisonTable.Picks picks) {
    return RunsTable.ofMeasured(file, input, picks)
        .<Checked>map(this::ofRuns)
        .orElseGet(() -> ofOneCase(file, picks, true));
  }

  /** {@code diagnoses} says whether the usual mistakes are tried on a gap. */
  public CompareReport ofOneCase(Path file, ComparisonTable.Picks picks, boolean diagnoses) {
    UncertainCase keys = UncertainCase.of(input);
    Case problem = DrivenFlow.of(keys.stated());
    Criterion asked = criterion.of(problem);
    ComparisonTable table = read(file, problem, picks, asked, Values.rough(problem, settings));
    CompareStudy study =
        CompareStudy.of(problem, "the " + table.noun(), table.observations(), asked, settings);
    Optional<Experiment> experiment = Optional.empty();
    if (table.mayBeReadings() && Experiment.isDue(keys, table.observations())) {
      Experiment found = Experiment.of(keys, study, settings);
      study =
          study.tested(found.widened(study.comparison().points()), found.test(), found.warnings());
      experiment = Optional.of(found);
    }
    LoadedCase loaded =
        experiment.isPresent() || keys.uncertain().isEmpty()
            ? keys.loaded()
            : CaseLoader.load(input);
    return new CompareReport(
        loaded.map(stated -> problem).withNotes(table.notes()),
        study,
        diagnoses ? Diagnosis.of(study, settings) : Diagnosis.NONE,
        experiment.isPresent() ? table.warningsAsReadings() : table.warnings(),
        experiment.map(found -> new ExperimentReport(found, problem)));
  }

  ComparisonTable read(
      Path file,
      Case problem,
      ComparisonTable.Picks picks,
      Criterion asked,
      Supplier<Values> rough) {
    return settings.timed(
        "reading", () -> ComparisonTable.read(file, problem, picks, asked.window(), rough));
  }

  /** One file for each mesh, with what the flags say of each. */
  public MeshStudyReport ofMeshes(
      List<Path> files,
      IntFunction<ComparisonTable.Picks> picks,
      MeshRuns.Sizes sizes,
      OptionalDouble order) {
    LoadedCase loaded = CaseLoader.load(input).map(DrivenFlow::of);
    Case problem = loaded.definition();
    Criterion asked = criterion.of(problem);
    Supplier<Values> rough = Values.rough(problem, settings);
    MeshRuns runs =
        MeshRuns.read(files, sizes, i -> read(files.get(i), problem, picks.apply(i), asked, rough));
    MeshStudy study = MeshStudy.of(problem, runs.runs(), asked, order, settings);
    return MeshStudyReport.of(loaded, runs, study, Diagnosis.of(study.finest(), settings));
  }

  public RunsReport ofRuns(RunsTable table) {
    Criterion asked = criterion.of(table.loaded().definition());
    return RunsReport.of(
        table, RunsStudy.of("the table", inWindow(table).claims(), asked, settings));
  }

  /**
   * Any table as runs, even if it is one.
   *
   * @param quantity the name that a flag gives to its values, if the picks do not have it
   * @param developed whether a flag says that it is of the developed state
   */
  public RunsTable asRuns(
      Path file, ComparisonTable.Picks picks, Optional<String> quantity, boolean developed) {
    Optional<String> name = quantity.or(() -> picks.what().quantity().map(Measure::field));
    if (developed
        || RunsTable.isDeveloped(
            file, input, picks, name.filter(DevelopedValues::has).isPresent())) {
      return RunsTable.ofDeveloped(
          file, input, picks, name.map(given -> DevelopedValues.named("--quantity", given)));
    }
    ComparisonTable.Picks all = quantity.map(picks::withQuantity).orElse(picks);
    return RunsTable.ofMeasured(file, input, all)
        .orElseGet(
            () -> {
              UncertainCase keys = UncertainCase.of(input);
              Case problem = DrivenFlow.of(keys.stated());
              ComparisonTable table =
                  read(file, problem, all, criterion.of(problem), Values.rough(problem, settings));
              if (!table.mayBeReadings()
                  || table.observations().stream()
                      .anyMatch(each -> each.quantity() instanceof Observed.Pressure)) {
                throw new BadInputException(
                    "%s is a field, or has pressures whose zero is its own. Give a table of up to %s readings, and a pressure as pressure_drop_pascal."
                        .formatted(TextFiles.source("--data", file), ComparisonTable.MOST_ROWS));
              }
              return RunsTable.ofOneCase(keys, table);
            });
  }

  RunsTable inWindow(RunsTable table) {
    if (criterion.from().isEmpty() && criterion.to().isEmpty()) {
      return table;
    }
    if (table.claims().stream().allMatch(claim -> Double.isNaN(claim.observation().place().x()))) {
      throw new BadInputException(
          "--from and --to limit x, and the table's values have no position. Leave them out.");
    }
    return table.within(problem -> criterion.of(problem).window());
  }
}
