package org.graetz.io.gci;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graetz.io.table.DataTable;
import org.graetz.study.compare.Precision;

/** The rows of a table that lie on a straight line, by the coordinate that changes most. */
final class LineTable {
  /** How far a point may lie off the line, over the line's length. */
  static final double OFF_LINE = 1e-4;

  private final DataTable table;
  private final int along;
  private final List<Double> offsets;

  /** A wedge has each point on both of its sides. */
  private final TreeMap<Double, List<DataTable.Row>> places;

  LineTable(DataTable table, List<Integer> coordinates) {
    this.table = table;
    along = coordinates.stream().max(Comparator.comparingDouble(table::range)).orElseThrow();
    places =
        table.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> table.number(row, along) + 0.0, TreeMap::new, Collectors.toList()));
    if (places.size() < Line.LEAST_POINTS) {
      throw table.refusal(
          "has %s places along %s, and a cubic through them needs %s. Sample the line more finely."
              .formatted(places.size(), table.quoted(along), Line.LEAST_POINTS));
    }
    offsets = coordinates.stream().filter(column -> column != along).map(this::offset).toList();
  }

  int count() {
    return places.size();
  }

  private double[] means(int column) {
    return places.values().stream()
        .mapToDouble(
            rows ->
                rows.stream().mapToDouble(row -> table.number(row, column)).average().orElseThrow())
        .toArray();
  }

  private double[] positions() {
    return places.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Another coordinate at the middle of the line, which must be straight in it. */
  private double offset(int column) {
    double[] x = positions();
    double[] y = means(column);
    double length = table.range(along);
    for (int i = 0; i < x.length; i++) {
      double onLine = y[0] + (y[x.length - 1] - y[0]) * (x[i] - x[0]) / length;
      if (Math.abs(y[i] - onLine) > OFF_LINE * length) {
        throw table.refusal(
            "has points that lie on no straight line, by %s and %s. Give the values along one line."
                .formatted(table.quoted(along), table.quoted(column)));
      }
    }
    return (y[0] + y[x.length - 1]) / 2;
  }

  Line of(int column) {
    double[] values = means(column);
    Function<DataTable.Row, Precision.Rounding> roundings = table.roundings(column);
    double rounding = 0;
    for (List<DataTable.Row> rows : places.values()) {
      double own = roundings.apply(rows.get(0)).ofColumn();
      rounding = Math.max(rounding, own);
      for (DataTable.Row row : rows) {
        double first = table.number(rows.get(0), column);
        if (Math.abs(table.number(row, column) - first) > 3 * own + 1e-9 * Math.abs(first)) {
          throw table.refusal(
              row,
              column,
              "differs from line %s, at the same %s. Give the values along one line."
                  .formatted(rows.get(0).line(), table.quoted(along)));
        }
      }
    }
    String unit = table.unit(along).map(" "::concat).orElse("");
    return new Line(
        new Line.Course(table.keyOf(along), unit, offsets), positions(), values, rounding);
  }
}
