package org.graetz.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.CriterionText;
import org.graetz.io.runs.RunsTable;
import org.graetz.io.sweep.Variation;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.uncertain.FittedCase;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.report.Compared;
import org.graetz.report.compare.CompareReport;
import org.graetz.report.fit.FitReport;
import org.graetz.report.runs.RunsReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.diagnose.Diagnosis;
import org.graetz.study.experiment.Run;
import org.graetz.study.fit.CaseFit;
import org.graetz.study.fit.Fit;
import org.graetz.study.fit.FormulaFit;
import org.graetz.study.runs.DevelopedValues;
import org.graetz.study.runs.RunsStudy;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.NumericKey;

/**
 * Fits keys of a case to readings, or the constants of a formula to the solver.
 *
 * @param free the names of the keys that may move
 * @param window says which stretch of x counts
 * @param quantity what a flag says that the values are
 * @param developed whether a flag says that they are of the developed state
 */
public record Fitting(
    CaseInput input,
    List<String> free,
    CriterionText window,
    Optional<String> quantity,
    boolean developed,
    FemSettings settings,
    Fit.Progress progress) {
  private static final String FLAG = "--free";
  private static final int MOST_CASES = 1000;

  private List<CaseKey> freeKeys() {
    List<CaseKey> keys = free.stream().map(name -> UncertainCase.named(name, input)).toList();
    if (keys.isEmpty() || keys.size() > Fit.MOST_KEYS || Set.copyOf(keys).size() < keys.size()) {
      throw new BadInputException(
          "%s names %s keys. Give 1 to %s different ones, as in %1$s physical.wall_h."
              .formatted(FLAG, keys.size(), Fit.MOST_KEYS));
    }
    return keys;
  }

  public FitReport toReadings(Path file, ComparisonTable.Picks picks) {
    List<CaseKey> keys = freeKeys();
    Predicate<CaseKey> isOfFree = key -> key.uncertainKey().filter(keys::contains).isPresent();
    CaseInput base = input.without(isOfFree);
    Judging judging = new Judging(base, window, settings);
    RunsTable table = judging.inWindow(judging.asRuns(file, picks, quantity, developed));
    for (CaseKey column : table.keys()) {
      if (keys.contains(column) || isOfFree.test(column)) {
        throw new BadInputException(
            "%s: the table gives \"%s\" for each run, and a fit finds one value for all. Free another key, or --map that column to %s."
                .formatted(FLAG, column.key(), ColumnMap.UNUSED));
      }
    }
    UncertainCase first = (UncertainCase) table.claims().get(0).run().keys();
    CaseFit found =
        CaseFit.of(
            table.claims(),
            keys.stream().map(key -> first.numeric(FLAG, key)).toList(),
            settings,
            progress);
    List<NumericKey> values = found.fit().values();
    Stream<String> dropped =
        input.values().keySet().stream()
            .filter(isOfFree)
            .map(
                key ->
                    key.key()
                        + " plays no part, since the fit finds that key and its uncertainty.");
    LoadedCase fitted = withValues(table.loaded(), values).withNotes(dropped.toList());
    return new FitReport(
        UncertainCase.withValues(base, values, FittedCase.DIGITS),
        found.fit(),
        new RunsReport(fitted, found.study(), table.warnings(), true),
        false);
  }

  /** With the notes on the table, and those of the new case in place of those of the old. */
  private static LoadedCase withValues(LoadedCase start, List<NumericKey> values) {
    List<String> ofCase = CaseLoader.load(start.input()).notes();
    LoadedCase moved;
    try {
      moved = CaseLoader.load(UncertainCase.withValues(start.input(), values, FittedCase.DIGITS));
    } catch (BadInputException stationOutside) {
      throw new BadInputException(
          "The fit has reached %s, and that case is refused. %s"
              .formatted(FitReport.at(values), stationOutside.getMessage()),
          stationOutside);
    }
    return moved
        .usingUncertainties()
        .map(DrivenFlow::of)
        .withNotes(start.notes().stream().filter(note -> !ofCase.contains(note)).toList());
  }

  /** Over every combination of the variations, which may be none. */
  public FitReport toSolver(String formula, List<Variation> variations) {
    List<CaseKey> keys = freeKeys();
    List<CaseInput> cases = combinations(variations);
    UncertainCase first = UncertainCase.of(cases.get(0));
    List<NumericKey> starts = keys.stream().map(key -> constant(first, key, variations)).toList();
    Measure measure =
        developed
            ? DevelopedValues.named("--quantity", quantity.orElse("nu"))
            : Measure.ofStation("--quantity", quantity.orElse("nu"));
    if (developed && !window.equals(CriterionText.NONE)) {
      throw new BadInputException(
          "--from and --to limit x, and the developed state has no position. Leave them out.");
    }
    List<Run> runs =
        cases.stream()
            .map(
                each ->
                    new Run(
                        new AdjustableCase.Fixed(CaseLoader.load(each).definition()),
                        "",
                        settings(each, variations)))
            .toList();
    FormulaFit problem = new FormulaFit(runs, formula, measure, window::of, settings);
    Fit fit = problem.fit(starts, progress);
    Set<String> idle =
        keys.stream()
            .map(key -> LoadedCase.idleParameter(key.parameter().orElseThrow()))
            .collect(Collectors.toSet());
    LoadedCase fitted =
        CaseLoader.load(UncertainCase.withValues(cases.get(0), fit.values(), FittedCase.DIGITS))
            .withoutWarnings(idle::contains)
            .map(developed ? DrivenFlow::developed : DrivenFlow::of);
    Candidate candidate = new Candidate.Formula(formula);
    Compared comparison =
        developed || runs.size() > 1
            ? new RunsReport(
                fitted.withNotes(
                    runs.size() > 1
                        ? List.of("This is the first of the cases that --vary makes.")
                        : List.of()),
                RunsStudy.of(
                    candidate.name(), problem.claims(fit.values()), Criterion.NONE, settings),
                List.of(),
                false)
            : new CompareReport(
                fitted,
                CompareStudy.of(
                    fitted.definition(),
                    candidate,
                    Optional.of(measure),
                    window.of(fitted.definition()),
                    settings),
                Diagnosis.NONE,
                List.of());
    return new FitReport(
        UncertainCase.withValues(input, fit.values(), FittedCase.DIGITS), fit, comparison, true);
  }

  /** A constant of the formula alone: the solver's values must not move with it. */
  private static NumericKey constant(UncertainCase of, CaseKey key, List<Variation> variations) {
    String asker = FLAG + " " + NumberText.quoted(key.key());
    String name =
        key.parameter()
            .orElseThrow(
                () ->
                    new BadInputException(
                        asker
                            + ": with --formula, only the formula's own parameters.NAME can be fitted. For a key of the case, give --data."));
    NumericKey start = of.numeric(FLAG, key);
    if (!of.loaded().warnings().contains(LoadedCase.idleParameter(name))
        || variations.stream().anyMatch(each -> each.key().equals(key))) {
      throw new BadInputException(
          asker
              + ": the case itself uses that parameter. Give the formula's constant another name.");
    }
    return start;
  }

  private List<CaseInput> combinations(List<Variation> variations) {
    List<CaseInput> cases = List.of(input);
    for (Variation each : variations) {
      if ((long) cases.size() * each.values().size() > MOST_CASES) {
        throw new BadInputException(
            "--vary makes more than %s cases. Take fewer values.".formatted(MOST_CASES));
      }
      cases =
          cases.stream()
              .flatMap(base -> each.values().stream().map(value -> base.with(each.key(), value)))
              .toList();
    }
    return cases;
  }

  private static List<Run.Setting> settings(CaseInput of, List<Variation> variations) {
    List<Run.Setting> settings = new ArrayList<>();
    for (Variation each : variations) {
      String text = of.get(each.key()).orElseThrow().plain();
      Optional<Measured> number = Measured.parse(text);
      settings.add(
          new Run.Setting(
              each.key().key(),
              each.key().key(),
              number.stream().mapToDouble(Measured::number).findFirst(),
              number.map(Measured::unit).orElse(text)));
    }
    return settings;
  }
}
