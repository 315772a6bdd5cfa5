package org.graetz.io.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.benchmark.Correlations;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.Value;
import org.graetz.io.units.Measured;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.sweep.SweepJob;

/**
 * A case file that may also describe a sweep, its figures, and a validity map. Flags add to what it
 * says.
 *
 * @param job empty for the default of {@link SweepPlan#of}
 */
public record StudyFile(
    String title,
    String note,
    CaseInput base,
    CaseTable table,
    List<Variation> grid,
    List<Method> methods,
    Optional<SweepJob> job,
    OptionalDouble tolerance,
    List<FigureSpec> figures,
    Optional<Validity> validity) {
  public static final StudyFile EMPTY =
      new StudyFile(
          "",
          "",
          CaseInput.EMPTY,
          CaseTable.NONE,
          List.of(),
          List.of(Method.FEM),
          Optional.empty(),
          OptionalDouble.empty(),
          List.of(),
          Optional.empty());

  /** A map of the error of a method, or of the user's formula, over two keys. */
  public record Validity(
      Variation x, Variation y, Candidate candidate, Optional<Measure> target, double limit) {
    /** Any quantity of the channel or of a station. */
    public static Measure quantity(String asker, String name) {
      return Measure.require(
          asker,
          name.strip().toLowerCase(Locale.ROOT).replace('-', '_'),
          Stream.of(Measure.values())
              .filter(
                  measure -> measure.scope() != Measure.Scope.DEVELOPED && !measure.isPosition())
              .toList());
    }

    /**
     * The mean Nu, or for a simpler model of a gas its pressure drop, unless another is named or a
     * correlation brings its own.
     */
    public Optional<Measure> compared() {
      if (candidate instanceof Candidate.Published) {
        return target.map(asked -> asked == Measure.MEAN_NU ? Measure.RUNNING_MEAN_NU : asked);
      }
      boolean ofGas = candidate instanceof Candidate.ByMethod by && by.method().simplifiesGas();
      return Optional.of(target.orElse(ofGas ? Measure.TOTAL_PRESSURE_DROP : Measure.MEAN_NU));
    }
  }

  public static StudyFile read(Path file) {
    Entries top = Entries.read(file, "The case file");
    CaseInput base =
        top.onTopOf(CaseInput.EMPTY, file, "title", "note", "sweep", "figure", "validity");
    Entries sweep =
        top.tableOrEmpty("sweep")
            .allowing("vary", "cases", "rows", "methods", "job", "tol", "stations");
    SweepJob job = sweep.choice("job", SweepJob.SOLVE);
    Optional<Variation> stations = sweep.text("stations").map(StudyFile::stations);
    return new StudyFile(
        top.text("title").orElse(""),
        top.text("note").orElse(""),
        stations.map(list -> base.with(list.key(), new Value.Items(list.values()))).orElse(base),
        table(sweep, file),
        sweep.texts("vary").stream()
            .map(text -> beside(file, Variation.parse("vary", text)))
            .toList(),
        methods(sweep.texts("methods")),
        sweep.text("job").map(named -> job),
        sweep.number("tol"),
        top.tables("figure").stream().map(entries -> FigureSpec.read(entries, job)).toList(),
        top.table("validity").map(StudyFile::validity));
  }

  private static List<Method> methods(List<String> words) {
    return words.isEmpty()
        ? List.of(Method.FEM)
        : words.stream()
            .map(word -> Spelling.choose("methods", word, Method.class))
            .distinct()
            .toList();
  }

  /** In half-widths, or with a unit of length. */
  private static Variation stations(String range) {
    boolean hasUnit =
        Stream.of(range.split("[:,]", -1))
            .flatMap(part -> Measured.parse(part).stream())
            .anyMatch(end -> !end.unit().isEmpty());
    return Variation.parse("stations", (hasUnit ? "physical" : "output") + ".stations=" + range);
  }

  private static Variation beside(Path file, Variation variation) {
    return new Variation(
        variation.key(),
        variation.values().stream()
            .map(value -> CaseInput.beside(file, variation.key(), value))
            .toList(),
        variation.logarithmic());
  }

  private static CaseTable table(Entries sweep, Path file) {
    Optional<CaseTable> read =
        sweep
            .text("cases")
            .map(name -> CaseTable.read(file.resolveSibling(name), Optional.empty()));
    List<Map<CaseKey, Value>> rows = new ArrayList<>(read.map(CaseTable::rows).orElse(List.of()));
    sweep.tables("rows").forEach(row -> rows.add(row.onTopOf(CaseInput.EMPTY, file).values()));
    return rows.isEmpty()
        ? CaseTable.NONE
        : new CaseTable(rows, read.map(CaseTable::warnings).orElse(List.of()));
  }

  private static Validity validity(Entries entries) {
    entries.allowing("x", "y", "against", "formula", "correlation", "quantity", "error");
    return new Validity(
        Variation.parse("x", entries.required("x")),
        Variation.parse("y", entries.required("y")),
        candidate(entries),
        entries
            .text("quantity")
            .map(name -> Validity.quantity(entries.place() + " quantity", name)),
        entries.number("error").orElse(0.01));
  }

  private static Candidate candidate(Entries entries) {
    if (entries.text("formula").isPresent()) {
      return new Candidate.Formula(entries.required("formula"));
    }
    return entries.text("correlation").isPresent()
        ? new Candidate.Published(
            Correlations.named(entries.required("correlation"), Optional.empty()))
        : new Candidate.ByMethod(entries.choice("against", Method.CLOSED_FORM));
  }

  public SweepPlan plan() {
    return SweepPlan.of(base, table, grid, methods, job, tolerance);
  }
}
