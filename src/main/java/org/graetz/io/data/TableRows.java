package org.graetz.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.Coordinates;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;

/** Turns the rows of a table into observations. */
final class TableRows {
  /** Columns that tell one case from another, as in a sweep's table. */
  private static final String OF_THE_CASE = "case|method|pe|re|br|(?:flow|channel|physical)\\..*";

  private final Case problem;
  private final ComparisonTable.Picks picks;
  private final DataTable table;
  private final Placing places;
  private final List<String> warnings;

  TableRows(DataTable whole, Framing framing, ComparisonTable.Picks picks) {
    problem = framing.problem();
    this.picks = picks;
    warnings = new ArrayList<>(whole.omissions());
    table = withoutRemarkRows(whole);
    places = placesOf(table, framing);
    warnings.addAll(places.warnings());
  }

  static Coordinates coordinatesOf(DataTable table, ComparisonTable.Where where) {
    Coordinates found =
        Coordinates.of(
            table,
            where.column().stream().mapToInt(name -> table.picked("--position", name)).findFirst());
    return where.at().isPresent() ? found : found.requireAlong();
  }

  private static Placing placesOf(DataTable table, Framing framing) {
    ComparisonTable.Where where = framing.where();
    Coordinates found = coordinatesOf(table, where);
    if (where.at().isPresent() && where.radius().isPresent()) {
      throw new BadInputException(
          "--at is for a profile across the channel, and --radius for a line along it. Give one of them.");
    }
    // No one distance places a line in a duct, so that is a cloud.
    boolean isLine =
        framing.problem().duct().isPresent()
            ? found.across().isEmpty()
            : where.radius().isPresent() || found.isPlainLine();
    return where.at().isEmpty() && isLine
        ? new RowPlaces(found, framing.problem(), where)
        : CloudPlaces.of(found, column -> numbers(table, column, found), framing);
  }

  /** A coordinate must be there, and a value may be blank. */
  static double[] numbers(DataTable table, int column, Coordinates found) {
    return found.all().contains(column)
        ? table.numbers(column)
        : table.numbersIfAny(column).toArray();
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

  ComparisonTable observed() {
    ComparedColumns compared = ComparedColumns.of(table, problem, places, picks.what(), warnings);
    List<Integer> used = new ArrayList<>(places.columns());
    List<String> readings = new ArrayList<>();
    List<IntFunction<Optional<Observation>>> readers = new ArrayList<>();
    Precisions precisions = new Precisions(table, compared.columns(), picks.precisions(), warnings);
    used.addAll(precisions.columns());
    for (ValueColumn column : compared.columns()) {
      used.add(column.index());
      readings.add(column.reading() + ", " + precisions.reading(column).orElse(digits()));
      readers.add(observer(column, precisions.of(column), compared.placesOf(column, places)));
      // The curves of a plot each have their own rows.
      if (table.curvesOf().isEmpty()) {
        leaveOut(
            table,
            "as it has no " + table.quoted(column.index()),
            row -> row.isBlank(column.index()));
      }
    }
    List<Integer> unused = table.columns(column -> !used.contains(column));
    refuseSeveralCases(table, unused);
    Precisions.overlooked(table, unused).ifPresent(warnings::add);
    if (picks.what().columns().isEmpty()) {
      ColumnMap.requireUsed(table, unused);
    }
    List<Observation> observations =
        IntStream.range(0, table.rows().size())
            .boxed()
            .flatMap(row -> readers.stream().flatMap(reader -> reader.apply(row).stream()))
            .toList();
    if (observations.isEmpty()) {
      throw table.refusal("has no values to compare. Fill in its columns.");
    }
    List<String> notes = new ArrayList<>(table.readings());
    notes.add(compared.note("table", places, readings, used));
    return new ComparisonTable(
        observations,
        "table",
        notes,
        warnings,
        RunColumn.passedOver(
                table,
                RunColumn.unexplained(table, unused).stream()
                    .filter(column -> !table.keyOf(column).contains("."))
                    .toList())
            .stream()
            .toList(),
        faces(observations));
  }

  /** OpenFOAM writes a row for each face of a patch. */
  private Optional<CellCount> faces(List<Observation> observations) {
    int rows = table.rows().size();
    boolean oneRow =
        observations.stream().mapToDouble(each -> each.place().x()).distinct().count() == rows;
    return table.provenance().isOfFaces() && !places.isField()
        ? Optional.of(new CellCount(rows, OptionalInt.of(oneRow ? 1 : 2), true))
        : Optional.empty();
  }

  private String digits() {
    return table.provenance().isExport()
        ? "good to the digits of its column"
        : "good to its last digit";
  }

  static void refuseSeveralCases(DataTable table, List<Integer> unused) {
    for (int column : unused) {
      if (table.keyOf(column).matches(OF_THE_CASE)
          && table.filled(column).map(row -> row.text(column)).distinct().count() > 1) {
        throw table.refusal(
            "has more than one value under %s, and is read as one case here. Keep the rows of one; or for one case a row, name that column as its case key and give the table alone, as a file."
                .formatted(table.quoted(column)));
      }
    }
  }

  private IntFunction<Optional<Observation>> observer(
      ValueColumn column,
      Function<DataTable.Row, Precision> precision,
      IntFunction<Place> placeOf) {
    return index -> {
      DataTable.Row row = table.rows().get(index);
      if (row.isBlank(column.index())) {
        return Optional.empty();
      }
      Place place = placeOf.apply(index);

      return Optional.of(
          new Observation(
              column.quantity(),
              place,
              Quantity.of(column.value(table, row)),
              precision.apply(row),
              places.xRounding(index)));
    };
  }
}
