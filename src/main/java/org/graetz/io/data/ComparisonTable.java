package org.graetz.io.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graetz.io.TextFiles;
import org.graetz.io.frame.SectionSearch;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.table.TableReader;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Values;

/**
 * The observations in a file of compare --data: a table, a field or a solver's history.
 *
 * @param noun what the file is, such as "table" or "field"
 * @param notes how it was read
 * @param doubts further warnings, if its values are readings
 * @param size present if the file counts its cells or faces
 */
public record ComparisonTable(
    List<Observation> observations,
    String noun,
    List<String> notes,
    List<String> warnings,
    List<String> doubts,
    Optional<CellCount> size) {
  public static final int MOST_ROWS = 50_000;

  static final String FLAG = "--data";

  /**
   * What the flags say of the table's positions.
   *
   * @param origin where heating starts, in the file's coordinate
   * @param radius how far from the axis the rows lie
   * @param at the station of a profile across the channel
   * @param mirror whether r runs the other way between plates
   * @param stance how the section of a duct lies
   */
  public record Where(
      Optional<String> column,
      Optional<String> unit,
      Optional<String> origin,
      Optional<String> radius,
      Optional<String> at,
      boolean mirror,
      SectionSearch.Stance stance) {
    /** Whether the two sides of plates are to be swapped. */
    boolean mirrors(Case problem) {
      if (mirror && problem.crossSection().axisymmetric()) {
        throw new BadInputException(
            "--mirror swaps the two sides of plates, and this channel is round. Leave it out.");
      }
      return mirror;
    }
  }

  /** What they say of its values. The pressure is both a quantity of the stations and a field. */
  public record What(
      List<String> columns,
      Optional<Measure> quantity,
      Optional<FieldKind> field,
      Optional<String> unit) {
    /** With the quantity by its name, which {@code asker} has given. */
    public static What of(
        List<String> columns, String asker, Optional<String> name, Optional<String> unit) {
      Optional<FieldKind> field =
          Stream.of(FieldKind.TEMPERATURE, FieldKind.VELOCITY)
              .filter(
                  kind ->
                      name.filter(given -> kind.name().equalsIgnoreCase(given.strip())).isPresent())
              .findFirst();
      return new What(
          columns,
          name.filter(any -> field.isEmpty()).map(given -> Measure.ofStation(asker, given)),
          field,
          unit);
    }
  }

  /** All that they say of a table, where it does not tell itself. */
  public record Picks(
      Optional<String> sheet, Where where, What what, ColumnMap map, Precisions.Said precisions) {
    public Picks(Optional<String> sheet, Where where, What what) {
      this(sheet, where, what, ColumnMap.NONE, Precisions.Said.NOTHING);
    }

    /** With the quantity that --quantity names. */
    public Picks withQuantity(String name) {
      return new Picks(
          sheet,
          where,
          What.of(what.columns(), "--quantity", Optional.of(name), what.unit()),
          map,
          precisions);
    }

    /** Whether they say what only a table of readings has use for. */
    public boolean areOfReadings() {
      return !map.equals(ColumnMap.NONE) || !precisions.equals(Precisions.Said.NOTHING);
    }

    public static final Picks NONE =
        new Picks(
            Optional.empty(),
            new Where(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                SectionSearch.Stance.NONE),
            new What(List.of(), Optional.empty(), Optional.empty(), Optional.empty()));
  }

  public ComparisonTable(
      List<Observation> observations,
      String noun,
      List<String> notes,
      List<String> warnings,
      Optional<CellCount> size) {
    this(observations, noun, notes, warnings, List.of(), size);
  }

  /** Those of a table whose values are readings. */
  public List<String> warningsAsReadings() {
    return Stream.concat(warnings.stream(), doubts.stream()).toList();
  }

  /** A field is a solver's, whose inputs are exact. */
  public boolean mayBeReadings() {
    return noun.equals("table") && observations.size() <= MOST_ROWS;
  }

  public static ComparisonTable read(Path file, Case problem, Picks picks) {
    return read(
        file, picks, Criterion.EVERYWHERE, new Framing(problem, picks.where(), Optional.empty()));
  }

  /**
   * Of a file that is to be judged.
   *
   * @param window the stretch of x that is judged, over which a mean on a wall may be taken
   * @param truth a quick solution, which is asked for only if points fit a duct in several ways
   */
  public static ComparisonTable read(
      Path file, Case problem, Picks picks, Span window, Supplier<Values> truth) {
    return read(file, picks, window, new Framing(problem, picks.where(), Optional.of(truth)));
  }

  /** Of the rows of one run, in a table that is read already. */
  public static ComparisonTable ofRows(DataTable table, Case problem, Picks picks) {
    return new TableRows(table, new Framing(problem, picks.where(), Optional.empty()), picks)
        .observed();
  }

  private static ComparisonTable read(Path file, Picks picks, Span window, Framing framing) {
    Case problem = framing.problem();
    if (picks.areOfReadings()) {
      if (VtkFiles.isVtk(file)) {
        throw new BadInputException(
            "--map, --uncertainty and --coverage are for a table of readings, and %s is a VTK file. Leave them out."
                .formatted(TextFiles.source(FLAG, file)));
      }
      return new TableRows(table(file, FLAG, picks), framing, picks).observed();
    }
    if (VtkFiles.isVtk(file)) {
      return VtkField.read(file, FLAG, picks, framing).observed(picks.what());
    }
    Optional<FoamHistory> history = FoamHistory.read(file, FLAG);
    if (history.isPresent() && !history.get().isOfProbes()) {
      return WholeResults.ofPatch(history.get(), problem, picks, window);
    }
    Optional<LongTable> many =
        history.isPresent()
            ? Optional.empty()
            : LongTable.read(file, FLAG).filter(table -> table.isNeeded(picks.where()));
    if (many.isPresent()) {
      return many.get().observed(framing, picks);
    }
    DataTable table = history.map(FoamHistory::probes).orElseGet(() -> table(file, FLAG, picks));
    ComparisonTable read =
        WholeResults.ofRow(table, problem, picks)
            .orElseGet(() -> new TableRows(table, framing, picks).observed());
    return history.map(found -> read.withWarnings(found.warnings())).orElse(read);
  }

  static DataTable table(Path file, String role, Picks picks) {
    Optional<String> position =
        picks.where().column().map(DataTable::key).filter(key -> !key.matches("\\d+"));
    return picks
        .map()
        .applyTo(
            TableReader.readAny(
                file,
                role,
                picks.sheet(),
                keys ->
                    WholeResults.namesAll(keys)
                        || picks.map().isHeader(keys)
                        || (keys.size() > 1
                            && (keys.contains("x")
                                || keys.contains("z")
                                || position.filter(keys::contains).isPresent())),
                MOST_ROWS));
  }

  private ComparisonTable withWarnings(List<String> more) {
    return new ComparisonTable(
        observations,
        noun,
        notes,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        doubts,
        size);
  }
}
