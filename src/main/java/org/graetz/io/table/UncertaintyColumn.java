package org.graetz.io.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graetz.io.layout.Cell;
import org.graetz.study.compare.Precision;

/**
 * The column that says how well another is known, absolutely or in per cent.
 *
 * @param standard whether it holds standard uncertainties, and not bounds
 */
public record UncertaintyColumn(int index, boolean standard) {
  private static final List<String> BOUNDS = List.of("error", "err", "delta", "+/-", "±");
  private static final List<String> DEVIATIONS =
      List.of("uncertainty", "unc", "sigma", "std", "sd");

  public static boolean isNamedSo(String key) {
    return BOUNDS.contains(key) || DEVIATIONS.contains(key);
  }

  /**
   * Such as nu_error; beside a lone column of values, error is enough. A plain u is as often a
   * velocity, so it counts only with the unit of an uncertainty.
   */
  public static Optional<UncertaintyColumn> of(DataTable table, ValueColumn values, boolean lone) {
    String name = table.keyOf(values.index());
    for (String word : Stream.of(BOUNDS, DEVIATIONS, List.of("u")).flatMap(List::stream).toList()) {
      for (String key :
          List.of(
              name + "_" + word,
              name + " " + word,
              word + "_" + name,
              word + name,
              lone ? word : "")) {
        OptionalInt column = table.column(key);
        if (column.isPresent()
            && (!key.equals("u") || hasUnitFor(table, column.getAsInt(), values))) {
          return Optional.of(new UncertaintyColumn(column.getAsInt(), !BOUNDS.contains(word)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean hasUnitFor(DataTable table, int column, ValueColumn values) {
    return table.unit(column).stream()
        .anyMatch(unit -> isPercent(unit) || sizeOf(unit, values).isPresent());
  }

  private static boolean isPercent(String unit) {
    return unit.matches("(?i)%|per ?cent|pct");
  }

  private static Optional<Double> sizeOf(String unit, ValueColumn values) {
    return ValueColumn.dimensionOf(values.quantity())
        .flatMap(kind -> kind.sizeOf(unit).stream().boxed().findFirst());
  }

  public String reading(DataTable table) {
    boolean relative =
        table.unit(index).filter(UncertaintyColumn::isPercent).isPresent()
            || table.rows().stream().map(row -> row.cell(index)).anyMatch(Cell::isPercent);
    return "with the %s%s %s"
        .formatted(
            relative ? "relative " : "",
            standard ? "standard uncertainty" : "error bound",
            table.quoted(index));
  }

  /** Of the value in this row, whose rounding is given in the unit of its quantity. */
  public Precision precision(
      DataTable table, DataTable.Row row, ValueColumn values, Precision.Rounding rounding) {
    if (row.isBlank(index)) {
      return rounding;
    }
    double stated = Math.abs(absolute(table, row, values));
    return standard
        ? new Precision.Standard(stated, rounding.own())
        : new Precision.Bound(stated + rounding.own());
  }

  /** A share is one of the number as the table has it. */
  private double absolute(DataTable table, DataTable.Row row, ValueColumn values) {
    Cell cell = row.cell(index);
    double value = values.factor() * table.number(row, values.index());
    Optional<String> unit = table.unit(index);
    if (cell.isPercent()) {
      return value * cell.share().orElseThrow();
    }
    if (unit.filter(UncertaintyColumn::isPercent).isPresent()) {
      return value * table.number(row, index) / 100;
    }
    double number = table.number(row, index);
    Optional<Double> size =
        unit.isEmpty() ? Optional.of(values.factor()) : sizeOf(unit.get(), values);
    if (size.isEmpty()) {
      throw table.refusal(
          "has the column %s, whose unit is not one of its values. Give it in their unit, or in per cent."
              .formatted(table.quoted(index)));
    }
    return number * size.get();
  }
}
