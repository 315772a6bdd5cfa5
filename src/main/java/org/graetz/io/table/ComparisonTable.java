package org.graetz.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graetz.model.Case;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;

/**
 * The observations in the user's table of compare --data.
 *
 * @param notes how its columns were read
 */
public record ComparisonTable(
    List<Observation> observations, List<String> notes, List<String> warnings) {
  public static final int MOST_ROWS = 50_000;

  /** Columns that tell one case from another, as in a sweep's table. */
  private static final String OF_THE_CASE = "case|method|pe|re|br|(?:flow|channel|physical)\\..*";

  /**
   * What the flags say of the table's positions.
   *
   * @param origin where heating starts, in the file's coordinate
   * @param radius how far from the axis the rows lie
   */
  public record Where(
      Optional<String> column,
      Optional<String> unit,
      Optional<String> origin,
      Optional<String> radius) {}

  /** What they say of its values. */
  public record What(List<String> columns, Optional<Measure> quantity, Optional<String> unit) {}

  /** All that they say of a table, where it does not tell itself. */
  public record Picks(Optional<String> sheet, Where where, What what) {
    public static final Picks NONE =
        new Picks(
            Optional.empty(),
            new Where(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
            new What(List.of(), Optional.empty(), Optional.empty()));
  }

  public static ComparisonTable read(Path file, Case problem, Picks picks) {
    Optional<String> position =
        picks.where().column().map(DataTable::key).filter(key -> !key.matches("\\d+"));
    DataTable table =
        TableReader.readAny(
            file,
            "--data",
            picks.sheet(),
            keys ->
                keys.size() > 1
                    && (keys.contains("x")
                        || keys.contains("z")
                        || position.filter(keys::contains).isPresent()),
            MOST_ROWS);
    return new Reader(table, problem, picks).read();
  }

  private static final class Reader {
    private final Case problem;
    private final Picks picks;
    private final DataTable table;
    private final RowPlaces places;
    private final ColumnMeanings meanings;
    private final List<String> warnings;

    Reader(DataTable whole, Case problem, Picks picks) {
      this.problem = problem;
      this.picks = picks;
      warnings = new ArrayList<>(whole.omissions());
      table = withoutRemarkRows(whole);
      places = new RowPlaces(table, problem, picks.where());
      if (picks.where().origin().isEmpty()) {
        places.doubtAboutOrigin().ifPresent(warnings::add);
      }
      meanings = new ColumnMeanings(table, problem, places, picks.what().quantity(), warnings);
    }

    /** Such a row has words where the other rows have them too, and nothing else. */
    private DataTable withoutRemarkRows(DataTable whole) {
      List<Integer> numeric = whole.columns(whole::hasNumbers);
      Predicate<DataTable.Row> remark =
          row -> !numeric.isEmpty() && numeric.stream().allMatch(row::isBlank);
      leaveOut(whole, "as it holds a remark alone", remark);
      return whole.withRows(whole.rows().stream().filter(remark.negate()).toList());
    }

    private void leaveOut(DataTable from, String why, Predicate<DataTable.Row> which) {
      List<Integer> lines = from.rows().stream().filter(which).map(DataTable.Row::line).toList();
      if (!lines.isEmpty()) {
        warnings.add(from.remark("Left out, " + why + ": " + DataTable.lines(lines) + "."));
      }
    }

    ComparisonTable read() {
      List<ValueColumn> columns = valueColumns();
      Set<Integer> unused =
          new TreeSet<>(table.columns(column -> !places.columns().contains(column)));
      List<String> readings = new ArrayList<>(List.of(places.reading()));
      List<Function<DataTable.Row, Optional<Observation>>> readers = new ArrayList<>();
      for (ValueColumn column : columns) {
        Optional<UncertaintyColumn> doubt =
            UncertaintyColumn.of(table, column, columns.size() == 1);
        unused.remove(column.index());
        doubt.ifPresent(found -> unused.remove(found.index()));
        readings.add(
            column.reading() + ", " + doubt.map(found -> found.reading(table)).orElse(digits()));
        readers.add(observer(column, doubt));
        leaveOutBlanks(column);
      }
      refuseSeveralCases(unused);
      List<Observation> observations =
          table.rows().stream()
              .flatMap(row -> readers.stream().flatMap(reader -> reader.apply(row).stream()))
              .toList();
      if (observations.isEmpty()) {
        throw table.refusal("has no values to compare. Fill in its columns.");
      }
      List<String> notes = new ArrayList<>(table.readings());
      notes.add("In the table, " + String.join("; ", readings) + "." + table.notUsed(unused));
      return new ComparisonTable(observations, notes, warnings);
    }

    private String digits() {
      return table.provenance().isExport()
          ? "good to the digits of its column"
          : "good to its last digit";
    }

    private List<ValueColumn> valueColumns() {
      Map<Integer, Observed> found = meanings.find(picks.what().columns());
      ColumnUnits units = new ColumnUnits(table, problem, picks.what(), warnings);
      List<ValueColumn> columns =
          found.entrySet().stream()
              .flatMap(each -> units.of(each.getKey(), each.getValue(), found.size() == 1).stream())
              .toList();
      units.requireFlagUsed();
      if (columns.isEmpty()) {
        throw table.refusal("has no column of values with a unit. Give --value-unit.");
      }
      boolean allBare = columns.stream().allMatch(column -> column.quantity().unit().isEmpty());
      for (ValueColumn column : columns) {
        if (allBare
            && problem.output().scales().isPresent()
            && column
                .quantity()
                .column()
                .matches("bulk|wall|flux|outside|temperature|pressure(?:_drop)?")) {
          warnings.add(
              "The column %s is read as dimensionless, not in kelvin, W/m² or Pa."
                  .formatted(table.quoted(column.index())));
        }
      }
      return columns;
    }

    /** The curves of a plot each have their own rows. */
    private void leaveOutBlanks(ValueColumn column) {
      if (table.curvesOf().isEmpty()) {
        leaveOut(
            table,
            "as it has no " + table.quoted(column.index()),
            row -> row.isBlank(column.index()));
      }
    }

    private void refuseSeveralCases(Set<Integer> unused) {
      for (int column : unused) {
        if (table.keyOf(column).matches(OF_THE_CASE)
            && table.filled(column).map(row -> row.text(column)).distinct().count() > 1) {
          throw table.refusal(
              "has more than one value under %s, and compare solves one case. Keep the rows of one."
                  .formatted(table.quoted(column)));
        }
      }
    }

    private Function<DataTable.Row, Optional<Observation>> observer(
        ValueColumn column, Optional<UncertaintyColumn> doubt) {
      Function<DataTable.Row, Precision.Rounding> roundings = table.roundings(column.index());
      OptionalDouble line = meanings.radius(column.index());
      return row -> {
        if (row.isBlank(column.index())) {
          return Optional.empty();
        }
        double x = places.x(row);
        Precision.Rounding rounding = roundings.apply(row).times(column.factor());
        return Optional.of(
            new Observation(
                column.quantity(),
                column.quantity() instanceof Observed.Temperature
                    ? new Place.Point(x, line.orElseGet(() -> places.radius(row)))
                    : new Place.Station(x),
                Quantity.of(column.value(table, row)),
                doubt.map(found -> found.precision(table, row, column, rounding)).orElse(rounding),
                places.xRounding(row)));
      };
    }
  }
}
