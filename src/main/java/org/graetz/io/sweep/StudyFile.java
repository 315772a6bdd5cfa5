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
import org.graetz.io.casefile.TomlFile;
import org.graetz.io.casefile.Value;
import org.graetz.io.units.Measured;
import org.graetz.result.Measure;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.sweep.SweepJob;

/**
 * A case file that may also describe a sweep, its figures, and a validity map. Flags add to what it
 * says.
 */
public record StudyFile(
    String title,
    String note,
    CaseInput base,
    CaseTable table,
    List<Variation> grid,
    List<Method> methods,
    SweepJob job,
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
          SweepJob.SOLVE,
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
      return candidate instanceof Candidate.Published
          ? target.map(asked -> asked == Measure.MEAN_NU ? Measure.RUNNING_MEAN_NU : asked)
          : target.or(
              () ->
                  Optional.of(
                      candidate instanceof Candidate.ByMethod by && by.method().simplifiesGas()
                          ? Measure.TOTAL_PRESSURE_DROP
                          : Measure.MEAN_NU));
    }
  }

  public static StudyFile read(Path file) {
    Entries top = new Entries(TomlFile.read(file, "The case file"), "\"" + file + "\"");
    CaseInput base =
        top.onTopOf(CaseInput.EMPTY, file, "title", "note", "sweep", "figure", "validity");
    Optional<Entries> sweep =
        top.table("sweep")
            .map(
                entries ->
                    entries.allowing("vary", "cases", "rows", "methods", "job", "tol", "stations"));
    SweepJob job =
        sweep.map(entries -> entries.choice("job", SweepJob.SOLVE)).orElse(SweepJob.SOLVE);
    Optional<Variation> stations =
        sweep.flatMap(entries -> entries.text("stations")).map(StudyFile::stations);
    return new StudyFile(
        top.text("title").orElse(""),
        top.text("note").orElse(""),
        stations.map(list -> base.with(list.key(), new Value.Items(list.values()))).orElse(base),
        sweep.map(entries -> table(entries, file)).orElse(CaseTable.NONE),
        sweep
            .map(
                entries ->
                    entries.texts("vary").stream()
                        .map(text -> beside(file, Variation.parse("vary", text)))
                        .toList())
            .orElse(List.of()),
        sweep
            .map(
                entries ->
                    entries.texts("methods").stream()
                        .map(word -> Spelling.choose("methods", word, Method.class))
                        .distinct()
                        .toList())
            .filter(given -> !given.isEmpty())
            .orElse(List.of(Method.FEM)),
        job,
        sweep.map(entries -> entries.number("tol")).orElse(OptionalDouble.empty()),
        top.tables("figure").stream().map(entries -> FigureSpec.read(entries, job)).toList(),
        top.table("validity").map(StudyFile::validity));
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
        entries
            .text("formula")
            .<Candidate>map(Candidate.Formula::new)
            .or(
                () ->
                    entries
                        .text("correlation")
                        .map(
                            name ->
                                new Candidate.Published(
                                    Correlations.named(name, Optional.empty()))))
            .orElseGet(() -> new Candidate.ByMethod(entries.choice("against", Method.CLOSED_FORM))),
        entries
            .text("quantity")
            .map(name -> Validity.quantity(entries.place() + " quantity", name)),
        entries.number("error").orElse(0.01));
  }

  public SweepPlan plan() {
    return new SweepPlan(base, table, grid, methods, job, tolerance);
  }
}
