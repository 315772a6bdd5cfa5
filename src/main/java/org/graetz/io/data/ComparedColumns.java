package org.graetz.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.Case;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;

/**
 * The columns of a table that are compared, each with its quantity and its unit.
 *
 * @param meanings says which line each lies on
 */
record ComparedColumns(List<ValueColumn> columns, ColumnMeanings meanings) {
  /** Adds to the warnings. */
  static ComparedColumns of(
      DataTable table,
      Case problem,
      Placing places,
      ComparisonTable.What what,
      List<String> warnings) {
    ColumnMeanings meanings = new ColumnMeanings(table, problem, places, what, warnings);
    List<ValueColumn> columns = inUnits(table, problem, meanings.find(), what, warnings);
    return new ComparedColumns(
        columns.stream()
            .map(
                column ->
                    places.direction() < 0
                            && QuantityNames.isComponent(
                                table.quantityOf(column.index()), places.axis())
                        ? column.times(-1, "")
                        : column)
            .toList(),
        meanings);
  }

  /** Of columns whose quantities are known. */
  static List<ValueColumn> inUnits(
      DataTable table,
      Case problem,
      Map<Integer, Observed> found,
      ComparisonTable.What what,
      List<String> warnings) {
    ColumnUnits units = new ColumnUnits(table, problem, what, warnings);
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
              .matches("bulk|wall(?:_max)?|flux|outside|temperature|pressure(?:_drop)?")) {
        warnings.add(
            "The column %s is read as dimensionless, not in kelvin, W/m² or Pa."
                .formatted(table.quoted(column.index())));
      }
    }
    return columns;
  }

  /** Gives the place of each row of a column. A field without an r is a mean over its section. */
  IntFunction<Place> placesOf(ValueColumn column, Placing places) {
    OptionalDouble line = meanings.radius(column.index());
    if (!column.quantity().isField() || (line.isEmpty() && !places.isField())) {
      return row -> new Place.Station(places.x(row));
    }
    return line.isPresent()
        ? row -> new Place.Point(places.x(row), line.getAsDouble())
        : places::point;
  }

  /**
   * The observations of a column that is held as numbers.
   *
   * @param rounding how far a value of that size may be off
   * @param weight of each row
   */
  List<Observation> observe(
      ValueColumn column,
      double[] values,
      DoubleUnaryOperator rounding,
      Placing places,
      IntToDoubleFunction weight) {
    long lost = Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
    if (lost > 0) {
      throw meanings
          .table()
          .refusal(
              "has no finite number at %s of its %s places in %s. The run may have diverged; mend it, or pick other values with --column."
                  .formatted(lost, values.length, meanings.table().quoted(column.index())));
    }
    IntFunction<Place> placeOf = placesOf(column, places);
    // Values of one binary size share a rounding, that of the greatest among them.
    Precision[] ofSize = new Precision[2 * Double.MAX_EXPONENT + 2];
    List<Observation> observations = new ArrayList<>(values.length);
    for (int i = 0; i < values.length; i++) {
      int exponent = Math.getExponent(values[i]);
      int size = exponent + Double.MAX_EXPONENT;
      if (ofSize[size] == null) {
        double half =
            Math.abs(column.factor())
                * rounding.applyAsDouble(Math.nextDown(Math.scalb(2.0, exponent)));
        ofSize[size] = new Precision.Rounding(half, half);
      }
      observations.add(
          new Observation(
              column.quantity(),
              placeOf.apply(i),
              Quantity.of(column.factor() * values[i] + column.shift()),
              ofSize[size],
              0,
              weight.applyAsDouble(i)));
    }
    return observations;
  }

  /** One note on the places, on these columns, and on those that are not used. */
  String note(String noun, Placing places, List<String> readings, Collection<Integer> alsoUsed) {
    DataTable table = meanings.table();
    List<Integer> unused =
        table.columns(
            column ->
                !places.columns().contains(column)
                    && !alsoUsed.contains(column)
                    && columns.stream().noneMatch(each -> each.index() == column));
    return "In the %s, %s; %s.%s"
        .formatted(noun, places.reading(), String.join("; ", readings), table.notUsed(unused));
  }
}
