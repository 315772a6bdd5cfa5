package org.graetz;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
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
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.gci.MeshRuns;
import org.graetz.io.runs.DevelopedTable;
import org.graetz.io.sweep.StudyFile;
import org.graetz.job.Solving;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.report.compare.CompareReport;
import org.graetz.report.compare.MeshStudyReport;
import org.graetz.report.developed.DevelopedCompareReport;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.MeshStudy;
import org.graetz.study.compare.Values;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.MeshFamily;
import org.graetz.study.developed.CandidateClaim;
import org.graetz.study.developed.DevelopedStudy;
import org.graetz.study.developed.DevelopedValues;
import org.graetz.study.diagnose.Diagnosis;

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
          DevelopedStudy study =
              DevelopedStudy.of(
                  candidate.name(), List.of(claim.claim()), Criterion.NONE, settings());
          return new DevelopedAgreement(DevelopedCompareReport.of(loaded, claim, study));
        });
  }

  /** Holds a table against the developed state of the case that each of its rows makes of this. */
  public DevelopedAgreement compareDevelopedWithTable(DataFile file) {
    return guarded(
        () -> {
          DevelopedTable table =
              DevelopedTable.read(file.path(), input, DevelopedTable.Picks.of(file.picks()));
          DevelopedStudy study =
              DevelopedStudy.of("the table", table.claims(), Criterion.NONE, settings());
          return new DevelopedAgreement(DevelopedCompareReport.of(table, study));
        });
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
    return loaded(
        loaded -> {
          ComparisonTable table =
              ComparisonTable.read(
                  file.path(),
                  loaded.definition(),
                  file.picks(),
                  Criterion.EVERYWHERE,
                  Values.rough(loaded.definition(), settings()));
          CompareStudy study =
              CompareStudy.of(
                  loaded.definition(),
                  "the " + table.noun(),
                  table.observations(),
                  Criterion.NONE,
                  settings());
          return agreement(
              loaded,
              study,
              Stream.concat(table.notes().stream(), table.warnings().stream()).toList());
        });
  }

  /**
   * Judges another solver's run, and diagnoses it if it misses, as {@code compare --data} does.
   *
   * @param files a field, a patch, a line or a history; or one for each mesh of a mesh study
   */
  public RunVerdict judge(Acceptance acceptance, DataFile... files) {
    List<DataFile> all = List.of(files);
    return loaded(DrivenFlow::of, loaded -> judge(loaded, acceptance, all));
  }

  private RunVerdict judge(LoadedCase loaded, Acceptance acceptance, List<DataFile> files) {
    if (files.size() < (acceptance.expectedOrder().isPresent() ? 2 : 1)) {
      throw new BadInputException(
          "There are too few files to judge. Give one, or for an order at least two.");
    }
    Case problem = loaded.definition();
    Criterion criterion = acceptance.criterion(problem);
    FemSettings settings = settings();
    Supplier<Values> rough = Values.rough(problem, settings);
    IntFunction<ComparisonTable> reader =
        i ->
            ComparisonTable.read(
                files.get(i).path(), problem, files.get(i).picks(), criterion.window(), rough);
    if (files.size() > 1) {
      MeshRuns runs =
          MeshRuns.read(files.stream().map(DataFile::path).toList(), DataFile.sizes(files), reader);
      MeshStudy study =
          MeshStudy.of(problem, runs.runs(), criterion, acceptance.expectedOrder(), settings);
      return new RunVerdict(
          MeshStudyReport.of(loaded, runs, study, Diagnosis.of(study.finest(), settings)));
    }
    ComparisonTable table = reader.apply(0);
    CompareStudy study =
        CompareStudy.of(problem, "the " + table.noun(), table.observations(), criterion, settings);
    return new RunVerdict(
        new CompareReport(
            loaded.withNotes(table.notes()),
            study,
            Diagnosis.of(study, settings),
            table.warnings()));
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
