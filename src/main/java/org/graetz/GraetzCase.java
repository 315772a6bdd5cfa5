package org.graetz;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graetz.io.benchmark.Correlations;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.OwnWords;
import org.graetz.io.casefile.Value;
import org.graetz.io.data.CriterionText;
import org.graetz.io.runs.RunsTable;
import org.graetz.io.sweep.StudyFile;
import org.graetz.job.Fitting;
import org.graetz.job.Judging;
import org.graetz.job.Solving;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.report.compare.CompareReport;
import org.graetz.report.fit.FitReport;
import org.graetz.report.runs.RunsReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.MeshFamily;
import org.graetz.study.diagnose.Diagnosis;
import org.graetz.study.runs.CandidateClaim;
import org.graetz.study.runs.DevelopedValues;
import org.graetz.study.runs.RunsStudy;

/**
 * A case to solve, built from the keys of a case file. It is immutable, and threads may share it.
 * Nothing here prints or exits; every failure is a {@link GraetzException}.
 */
public final class GraetzCase {
  private final CaseInput input;
  private final OptionalDouble tolerance;

  private GraetzCase(CaseInput input, OptionalDouble tolerance) {
    this.input = input;
    this.tolerance = tolerance;
  }

  /** The default case, which still needs {@code flow.pe}. */
  public static GraetzCase create() {
    return new GraetzCase(CaseInput.EMPTY, OptionalDouble.empty());
  }

  /** The case of a TOML file. */
  public static GraetzCase read(Path file) {
    return guarded(() -> new GraetzCase(StudyFile.read(file).base(), OptionalDouble.empty()));
  }

  /** A copy with a number set; infinity is an infinite length. */
  public GraetzCase set(String key, double value) {
    return with(key, () -> new Value.Num(value));
  }

  /**
   * A copy with a key set as {@code --set} would: the value is TOML, and a bare word is a string.
   */
  public GraetzCase set(String key, String value) {
    return with(key, () -> Value.parse(key, value));
  }

  /** A copy with a switch set. */
  public GraetzCase set(String key, boolean value) {
    return with(key, () -> new Value.Flag(value));
  }

  /** A copy that reports at these axial positions, in half-widths. */
  public GraetzCase stations(double... positions) {
    return with(
        CaseKey.OUTPUT_STATIONS.key(), () -> Value.of(Arrays.stream(positions).boxed().toList()));
  }

  /** A copy whose finite elements refine to this relative error. */
  public GraetzCase tolerance(double relative) {
    return new GraetzCase(input, OptionalDouble.of(relative));
  }

  private GraetzCase with(String key, Supplier<Value> value) {
    return guarded(() -> new GraetzCase(input.with(CaseKey.named(key), value.get()), tolerance));
  }

  /** Solves by finite elements. */
  public Result solve() {
    return solve(SolveMethod.FEM);
  }

  /** Solves by the given method. */
  public Result solve(SolveMethod method) {
    return inOwnWords(() -> new Result(Solving.alongChannel(input, internal(method), settings())));
  }

  /** The fully developed state, by finite elements. */
  public DevelopedState developed() {
    return developed(SolveMethod.FEM);
  }

  /** The fully developed state; any method but finite elements finds it analytically. */
  public DevelopedState developed(SolveMethod method) {
    return inOwnWords(
        () -> new DevelopedState(Solving.developed(input, internal(method), settings())));
  }

  /**
   * Holds a formula against the developed state, as {@code compare --developed --formula} does.
   *
   * @param quantity the field of that state which it gives, such as "nu" or "po"
   */
  public DevelopedAgreement compareDevelopedWithFormula(String quantity, String formula) {
    return loaded(
        DrivenFlow::developed,
        loaded -> {
          Candidate candidate = new Candidate.Formula(formula);
          Measure measure = DevelopedValues.named("The quantity", quantity);
          CandidateClaim claim =
              CandidateClaim.of(loaded.definition(), candidate, measure, settings());
          RunsStudy study =
              RunsStudy.of(candidate.name(), List.of(claim.claim()), Criterion.NONE, settings());
          return new DevelopedAgreement(RunsReport.of(loaded, claim, study));
        });
  }

  /** Holds a table against the developed state of the case that each of its rows makes of this. */
  public DevelopedAgreement compareDevelopedWithTable(DataFile file) {
    return guarded(
        () -> new DevelopedAgreement(judging(Acceptance.any()).ofRuns(developedTable(file))));
  }

  /**
   * Holds a formula against the finite elements, along its whole curve or at the given stations, as
   * {@code compare --formula} does.
   *
   * @param quantity the field of the stations that it gives, such as "nu" or "log_mean_nu"
   */
  public Agreement compareWithFormula(String quantity, String formula) {
    return guarded(
        () ->
            compareWith(
                new Candidate.Formula(formula),
                Optional.of(Measure.ofStation("The quantity", quantity))));
  }

  /** Holds a textbook correlation, such as "hausen", against them in its own kind of mean. */
  public Agreement compareWithCorrelation(String name) {
    return guarded(
        () ->
            compareWith(
                new Candidate.Published(Correlations.named(name, Optional.empty())),
                Optional.empty()));
  }

  private Agreement compareWith(Candidate candidate, Optional<Measure> quantity) {
    return loaded(
        DrivenFlow::of,
        loaded -> {
          CompareStudy study =
              CompareStudy.of(loaded.definition(), candidate, quantity, Criterion.NONE, settings());
          return agreement(loaded, study, List.of());
        });
  }

  private static Agreement agreement(LoadedCase loaded, CompareStudy study, List<String> ofInput) {
    CompareReport report = new CompareReport(loaded, study, Diagnosis.NONE, ofInput);
    return new Agreement(report.verdict(), report.warnings());
  }

  /** Holds a table against the finite elements at its rows, as {@code compare --data} does. */
  public Agreement compareWithTable(DataFile file) {
    return inOwnWords(
        () -> {
          CompareReport report =
              judging(Acceptance.any()).ofOneCase(file.path(), file.picks(), false);
          return new Agreement(
              report.verdict(),
              Stream.concat(report.loaded().notes().stream(), report.warnings().stream()).toList());
        });
  }

  /**
   * Judges another solver's run, and diagnoses it if it misses, as {@code compare --data} does.
   *
   * @param files a field, a patch, a line or a history; or one for each mesh of a mesh study
   */
  public RunVerdict judge(Acceptance acceptance, DataFile... files) {
    List<DataFile> all = List.of(files);
    return inOwnWords(
        () -> {
          if (all.size() < (acceptance.expectedOrder().isPresent() ? 2 : 1)) {
            throw new BadInputException(
                "There are too few files to judge. Give one, or for an order at least two.");
          }
          Judging judging = judging(acceptance);
          return all.size() == 1
              ? new RunVerdict(judging.ofOneCase(all.get(0).path(), all.get(0).picks(), true))
              : new RunVerdict(
                  judging.ofMeshes(
                      all.stream().map(DataFile::path).toList(),
                      i -> all.get(i).picks(),
                      DataFile.sizes(all),
                      acceptance.expectedOrder()));
        });
  }

  /**
   * Holds readings against this case, or against the case that each of their rows makes of it, as
   * {@code compare --data} does.
   */
  public ExperimentVerdict judgeExperiment(DataFile file) {
    return inOwnWords(
        () -> {
          Judging judging = judging(Acceptance.any());
          return new ExperimentVerdict(
              judging.ofRuns(judging.asRuns(file.path(), file.picks(), Optional.empty(), false)));
        });
  }

  /**
   * Fits keys of this case to readings, as {@code fit --data} does. It starts from their values
   * here.
   *
   * @param keys such as "physical.wall_h"
   */
  public FitResult fit(DataFile file, String... keys) {
    return inOwnWords(
        () -> fitted(fitting(Optional.empty(), keys).toReadings(file.path(), file.picks())));
  }

  /**
   * Fits the constants of a formula to the finite elements, as {@code fit --formula} does.
   *
   * @param quantity the field of the stations that it gives, such as "nu"
   * @param parameters those of this case that are its constants, and give their first values
   */
  public FitResult fitFormula(String quantity, String formula, String... parameters) {
    return inOwnWords(
        () -> fitted(fitting(Optional.of(quantity), parameters).toSolver(formula, List.of())));
  }

  private Fitting fitting(Optional<String> quantity, String... keys) {
    return new Fitting(
        input, List.of(keys), CriterionText.NONE, quantity, false, settings(), (values, sum) -> {});
  }

  private FitResult fitted(FitReport report) {
    return new FitResult(report, new GraetzCase(report.input(), tolerance));
  }

  private Judging judging(Acceptance acceptance) {
    return new Judging(input, acceptance.text(), settings());
  }

  private RunsTable developedTable(DataFile file) {
    return RunsTable.ofDeveloped(
        file.path(),
        input,
        file.picks(),
        file.picks()
            .what()
            .quantity()
            .map(local -> DevelopedValues.named("The quantity", local.field())));
  }

  /** Solves on 3 to 8 meshes, each with cells half as large both ways as the one before. */
  public Convergence converge(int levels) {
    return loaded(
        loaded ->
            new Convergence(
                loaded,
                ConvergenceStudy.of(
                    loaded.definition(),
                    levels,
                    List.of(MeshFamily.Direction.BOTH),
                    FemSettings.defaults())));
  }

  /** The keys that are set, as the lines of a case file. */
  @Override
  public String toString() {
    return input.toml()
        + (tolerance.isPresent() ? "\n# tolerance " + Numbers.plain(tolerance.getAsDouble()) : "");
  }

  private FemSettings settings() {
    FemSettings defaults = FemSettings.defaults();
    return tolerance.isPresent() ? defaults.withTolerance(tolerance.getAsDouble()) : defaults;
  }

  private static Method internal(SolveMethod method) {
    return switch (method) {
      case FEM -> Method.FEM;
      case SERIES -> Method.SERIES;
      case CLOSED_FORM -> Method.CLOSED_FORM;
    };
  }

  private <T> T loaded(Function<LoadedCase, T> work) {
    return loaded(DrivenFlow::of, work);
  }

  private <T> T loaded(UnaryOperator<Case> findFlow, Function<LoadedCase, T> work) {
    return inOwnWords(() -> work.apply(CaseLoader.load(input).map(findFlow)));
  }

  private <T> T inOwnWords(Supplier<T> work) {
    return guarded(() -> new OwnWords(input).during(work));
  }

  static <T> T guarded(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException | SolveException e) {
      throw new GraetzException(String.valueOf(e.getMessage()), e instanceof BadInputException, e);
    }
  }
}
