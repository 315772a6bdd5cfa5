package org.graetz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gci.MeshFiles;
import org.graetz.io.table.GciTable;
import org.graetz.io.table.InletTemperature;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.report.Report;
import org.graetz.report.converge.ConvergeReport;
import org.graetz.report.converge.GciReport;
import org.graetz.study.converge.ConvergenceStudy;
import org.graetz.study.converge.GridConvergence;
import org.graetz.study.converge.MeshFamily;

/**
 * How numbers converge as a mesh is refined, with the grid convergence index (GCI) of Celik et al.
 * 2008. It comes from {@link GraetzCase#converge}, or from another solver's values.
 */
public final class Convergence {
  /**
   * One quantity on the family of meshes.
   *
   * @param finest the value on the finest mesh, with the one uncertainty to quote; it has no error
   *     if none can be quoted
   * @param order the observed order; empty if the values diverge or agree to round-off
   * @param extrapolated Richardson's limit; empty likewise
   * @param gci as a fraction of the finest value, or of its rise from a given inlet temperature;
   *     empty likewise
   * @param quotable whether the GCI may be cited as the error
   * @param verdict a sentence that says why, or why not
   */
  public record Trend(
      Estimate finest,
      OptionalDouble order,
      OptionalDouble extrapolated,
      OptionalDouble gci,
      boolean quotable,
      String verdict) {
    private static Trend of(GridConvergence found, OptionalDouble uncertainty) {
      return new Trend(
          new Estimate(found.finest(), uncertainty),
          found.order(),
          found.extrapolated(),
          found.gci(),
          found.verdict().isQuotable(),
          found.verdict().sentence());
    }

    /** Such as "6.06 +/- 0.2, order 1.53", and the verdict. */
    @Override
    public String toString() {
      return finest
          + (order.isPresent() ? ", order " + Numbers.rounded(order.getAsDouble(), 3) : "")
          + ". "
          + verdict;
    }
  }

  private final Map<String, Trend> trends = new LinkedHashMap<>();
  private final Report report;

  Convergence(LoadedCase loaded, ConvergenceStudy study) {
    report = new ConvergeReport(loaded, study, "");
    for (MeshFamily.Tracked tracked : study.families().get(0).quantities()) {
      OptionalDouble uncertainty = Estimate.of(tracked.toQuote()).orElseThrow().error();
      trends.put(tracked.name(), Trend.of(tracked.analysis().orElseThrow(), uncertainty));
    }
  }

  private Convergence(
      Map<String, List<GridConvergence.Sample>> columns,
      OptionalDouble formalOrder,
      Map<String, Double> inlets,
      List<String> warnings) {
    Map<String, GridConvergence> analyses = GridConvergence.ofEach(columns, formalOrder, inlets);
    report = new GciReport(columns, analyses, warnings, "");
    analyses.forEach(
        (name, found) -> {
          boolean quotable = found.verdict().isQuotable();
          trends.put(name, Trend.of(found, quotable ? found.band() : OptionalDouble.empty()));
        });
  }

  /**
   * The trend of one value on three or more meshes, in any order.
   *
   * @param sizes the cell size of each mesh, in any one unit
   * @param formalOrder that of the scheme; an observed order more than 30 % off it is not quotable
   */
  public static Trend of(double[] sizes, double[] values, double formalOrder) {
    return GraetzCase.guarded(
        () -> {
          if (sizes.length < 3
              || sizes.length != values.length
              || Arrays.stream(sizes).filter(h -> h > 0 && Double.isFinite(h)).distinct().count()
                  < sizes.length
              || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new BadInputException(
                """
                The sizes %s and the values %s are no family of meshes. Give three or more \
                distinct positive sizes, and a finite value for each."""
                    .formatted(Arrays.toString(sizes), Arrays.toString(values)));
          }
          List<GridConvergence.Sample> samples =
              IntStream.range(0, sizes.length)
                  .mapToObj(i -> new GridConvergence.Sample(sizes[i], values[i]))
                  .toList();
          return new Convergence(
                  Map.of("value", samples), OptionalDouble.of(formalOrder), Map.of(), List.of())
              .trend("value");
        });
  }

  /** The trends of a table with a column of cell sizes, as {@code gci} finds them. */
  public static Convergence read(DataFile table) {
    return read(table, OptionalInt.empty());
  }

  /** The trends of a table with a column of cell counts, of meshes in 1, 2 or 3 dimensions. */
  public static Convergence read(DataFile table, int dimension) {
    return read(table, OptionalInt.of(dimension));
  }

  private static Convergence read(DataFile table, OptionalInt dimension) {
    return analysed(
        warnings -> GciTable.read(table.path(), table.meshes(dimension), warnings), List.of(table));
  }

  /**
   * The trends of three or more tables or VTK files, one for each mesh. The sizes come from {@link
   * DataFile#cells} on each file, or from {@link DataFile#ratio}. All else that is said of one file
   * holds for them all.
   */
  public static Convergence read(List<DataFile> meshes) {
    return read(meshes, OptionalInt.empty());
  }

  /** The same for files that tell their counts of cells, of meshes in 1, 2 or 3 dimensions. */
  public static Convergence read(List<DataFile> meshes, int dimension) {
    return read(meshes, OptionalInt.of(dimension));
  }

  private static Convergence read(List<DataFile> meshes, OptionalInt dimension) {
    return analysed(
        warnings ->
            MeshFiles.read(
                meshes.stream().map(DataFile::path).toList(),
                DataFile.meshes(meshes, dimension),
                DataFile.sizes(meshes).cells(),
                warnings),
        meshes);
  }

  /** {@code reader} adds its warnings to the list that it is given. */
  private static Convergence analysed(
      Function<List<String>, Map<String, GciTable.Study>> reader, List<DataFile> files) {
    return GraetzCase.guarded(
        () -> {
          List<String> warnings = new ArrayList<>();
          Map<String, GciTable.Study> studies = reader.apply(warnings);
          Optional<String> inlet =
              files.stream().flatMap(file -> file.inlet().stream()).findFirst();
          return new Convergence(
              GciTable.samples(studies),
              OptionalDouble.empty(),
              InletTemperature.of(studies, inlet, warnings),
              warnings);
        });
  }

  /** The names of the quantities, such as "mean_nu" and "nu(x=10)", or of a table's columns. */
  public List<String> names() {
    return List.copyOf(trends.keySet());
  }

  /**
   * The quantity with one of those names.
   *
   * @throws GraetzException if there is no such quantity
   */
  public Trend trend(String name) {
    return Optional.ofNullable(trends.get(name))
        .orElseThrow(() -> GraetzException.unknown(name, names()));
  }

  /** How a table was read, and which values must not be quoted. */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Everything that {@code converge --json} or {@code gci --json} prints. */
  public String toJson() {
    return Reports.json(report);
  }

  /** What that command prints, and the warnings. */
  @Override
  public String toString() {
    return Reports.text(report);
  }
}
