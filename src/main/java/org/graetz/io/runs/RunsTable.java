package org.graetz.io.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.RunColumn;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.io.uncertain.UncertainCase;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.study.compare.Place;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;

/**
 * A table in which each row has a case of its own.
 *
 * @param loaded the case that the rows change, or that of the first row if it is not whole without
 *     them; with notes on how the table was read
 * @param keys those that its columns give
 */
public record RunsTable(
    LoadedCase loaded, List<Claim> claims, Set<CaseKey> keys, List<String> warnings) {
  private static final int MOST_DEVELOPED = 1000;
  private static final int MOST_ROWS = 20_000;

  /** A larger file is a field, and is not read twice to see that. */
  private static final long MOST_BYTES = 4 << 20;

  /** {@code asked} is the quantity of the developed state that a flag has named. */
  public static RunsTable ofDeveloped(
      Path file, CaseInput base, ComparisonTable.Picks picks, Optional<Measure> asked) {
    DataTable table = table(file, base, picks, MOST_DEVELOPED);
    List<Integer> positions = table.columns(column -> isCoordinate(table, column));
    if (!positions.isEmpty()) {
      throw table.refusal(
          "has positions under %s, and the developed state has none. Remove that column, or leave out --developed."
              .formatted(table.quoted(positions)));
    }
    RowCases cases =
        new RowCases(file, table, base, name -> RowCases.keyOf(name, base), picks.precisions());
    return DevelopedClaims.read(new Rows(table, base, cases), picks, asked);
  }

  /** Present if the file is a table of runs along the channel, and not one of a single case. */
  public static Optional<RunsTable> ofMeasured(
      Path file, CaseInput base, ComparisonTable.Picks picks) {
    Optional<DataTable> found = glance(file, base, picks, MOST_ROWS);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    DataTable table = found.get();
    boolean hasPositions =
        picks.where().column().isPresent()
            || !table.columns(column -> isCoordinate(table, column)).isEmpty();
    if (!(hasPositions
        ? hasSeveralCases(file, table, base, picks)
        : hasResultsOfRuns(table, base, picks))) {
      return Optional.empty();
    }
    RowCases cases =
        new RowCases(file, table, base, name -> RowCases.keyAlong(name, base), picks.precisions());
    MeasuredClaims reader = new MeasuredClaims(new Rows(table, base, cases), picks);
    if (!hasPositions
        && (picks.where().unit().isPresent()
            || picks.where().origin().isPresent()
            || picks.where().radius().isPresent())) {
      throw table.refusal(
          "has no column of positions, so leave out --unit, --origin and --radius.");
    }
    return Optional.of(hasPositions ? reader.ofPositions() : reader.ofRuns());
  }

  /** Of a table that was read as one case. */
  public static RunsTable ofOneCase(UncertainCase keys, ComparisonTable table) {
    Run run = Run.alone(keys);
    return new RunsTable(
        keys.loaded().withNotes(table.notes()),
        table.observations().stream().map(each -> Claim.of(run, each)).toList(),
        Set.of(),
        table.warningsAsReadings());
  }

  private static boolean hasResultsOfRuns(
      DataTable table, CaseInput base, ComparisonTable.Picks picks) {
    boolean hasKeys =
        !table
            .columns(column -> RowCases.keyAlong(table.keyOf(column), base).isPresent())
            .isEmpty();
    return (hasKeys && picks.where().at().isPresent())
        || (!table.columns(column -> RunColumn.isOne(table, column)).isEmpty()
            && (!RunColumn.areOfOneCase(table) || picks.areOfReadings()));
  }

  /** Keys that only repeat the case's own values leave it one case. */
  private static boolean hasSeveralCases(
      Path file, DataTable table, CaseInput base, ComparisonTable.Picks picks) {
    List<Integer> keys =
        table.columns(column -> RowCases.keyAlong(table.keyOf(column), base).isPresent());
    if (keys.stream().anyMatch(column -> MeasuredClaims.differs(table, column))
        || MeasuredClaims.showsRuns(table)) {
      return true;
    }
    try {
      RowCases cases =
          new RowCases(
              file, table, base, name -> RowCases.keyAlong(name, base), picks.precisions());
      return !keys.isEmpty()
          && (!essence(cases.input(table.rows().get(0))).equals(essence(base))
              || !cases.uncertainties(table.rows().get(0)).isEmpty());
    } catch (BadInputException incomplete) {
      // A short name, such as Re beside the case's Pe, may be a remark.
      return keys.stream().anyMatch(column -> table.keyOf(column).contains(".")) || !isWhole(base);
    }
  }

  /** What tells a case from another: its dimensionless keys, and its scales. */
  private static List<Object> essence(CaseInput input) {
    LoadedCase loaded = CaseLoader.load(input);
    return List.of(
        loaded.resolved(),
        loaded
            .scales()
            .map(
                scales ->
                    List.of(
                        scales.halfWidth(), scales.inletTemperature(), scales.temperatureScale())));
  }

  private static boolean isWhole(CaseInput base) {
    try {
      essence(base);
      return true;
    } catch (BadInputException incomplete) {
      return false;
    }
  }

  /**
   * Whether a table is of the developed state although no flag says so. It then has no position,
   * and lists ducts or annuli.
   *
   * @param named whether a flag names a quantity of that state
   */
  public static boolean isDeveloped(
      Path file, CaseInput base, ComparisonTable.Picks picks, boolean named) {
    if (CaseLoader.isDuct(base)) {
      return picks.where().column().isEmpty()
          && picks.where().at().isEmpty()
          && !VtkFiles.isVtk(file)
          && (!Files.isRegularFile(file)
              || lists(file, base, picks, key -> named || isKnown(key, base)));
    }
    return (base.isWord(CaseKey.CHANNEL_SHAPE, "annulus")
            || base.has(CaseKey.PHYSICAL_INNER_DIAMETER))
        && lists(
            file,
            base,
            picks,
            key -> RowCases.keyOf(key, base).equals(Optional.of(CaseKey.CHANNEL_RATIO)));
  }

  private static boolean lists(
      Path file, CaseInput base, ComparisonTable.Picks picks, Predicate<String> wanted) {
    return glance(file, base, picks, MOST_DEVELOPED)
        .filter(
            table ->
                table
                    .columns(
                        column -> isCoordinate(table, column) || RunColumn.isOne(table, column))
                    .isEmpty())
        .filter(table -> !table.columns(column -> wanted.test(table.keyOf(column))).isEmpty())
        .isPresent();
  }

  /** Empty if the file is no small table. Its own reader then says what is wrong with it. */
  private static Optional<DataTable> glance(
      Path file, CaseInput base, ComparisonTable.Picks picks, int mostRows) {
    try {
      // A pipe can be read only once.
      return Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES && !VtkFiles.isVtk(file)
          ? Optional.of(table(file, base, picks, mostRows))
          : Optional.empty();
    } catch (BadInputException | IOException other) {
      return Optional.empty();
    }
  }

  private static boolean isKnown(String key, CaseInput base) {
    return RowCases.keyOf(key, base).isPresent()
        || DevelopedName.of(key, Optional.empty()).isPresent();
  }

  private static boolean isCoordinate(DataTable table, int column) {
    return table.keyOf(column).matches("[xyzr]");
  }

  private static DataTable table(
      Path file, CaseInput base, ComparisonTable.Picks picks, int mostRows) {
    return picks
        .map()
        .applyTo(
            TableReader.readAny(
                file,
                "--data",
                picks.sheet(),
                keys ->
                    picks.map().isHeader(keys)
                        || keys.stream().anyMatch(key -> key.contains(".") && isKnown(key, base))
                        || keys.stream().filter(key -> isKnown(key, base)).count()
                            >= Math.min(2, Math.max(1, keys.size())),
                mostRows));
  }

  /**
   * With the rows that lie in the window of their own case. A result of the whole channel stays.
   */
  public RunsTable within(Function<Case, Span> window) {
    List<Claim> inside =
        claims.stream()
            .filter(
                claim ->
                    claim.observation().place() instanceof Place.Channel
                        || window
                            .apply(claim.run().keys().stated())
                            .contains(claim.observation().place().x()))
            .toList();
    if (inside.isEmpty()) {
      throw new BadInputException("--from and --to leave no reading of the table. Widen them.");
    }
    return new RunsTable(loaded, inside, keys, warnings);
  }
}
