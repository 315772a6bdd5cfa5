package org.graetz.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.graetz.io.layout.Cell;

/**
 * The column that says how well another is known, absolutely or in per cent.
 *
 * @param standard whether it holds standard uncertainties, and not bounds
 */
public record UncertaintyColumn(int index, boolean standard) {
  private static final List<String> BOUNDS = List.of("error", "err", "delta", "+/-", "±");
  private static final List<String> DEVIATIONS =
      List.of("uncertainty", "unc", "sigma", "std", "sd", "stdev", "stddev", "σ");
  private static final String SHORT = "u";

  public static boolean isNamedSo(String key) {
    return BOUNDS.contains(key) || DEVIATIONS.contains(key);
  }

  /** Whether a column's name suggests that it is the standard uncertainty of something. */
  public static boolean mayBeOne(String key) {
    return key.matches(
            "u9\\d|u[_ ][^xyz\\d].*|(?:.*[^a-z])?(?:%s)(?:[^a-z].*)?"
                .formatted(String.join("|", DEVIATIONS)))
        && !key.matches(".*sigma_[tv].*|u_(?:magnitude|mean|max|avg|bulk|in.*|out.*)");
  }

  /** One that names its values, such as nu_error or u(T_wall). */
  static Optional<UncertaintyColumn> named(DataTable table, int values) {
    String typed = table.names().get(values);
    List<String> names =
        List.of(table.keyOf(values), DataTable.key(typed), typed.toLowerCase(Locale.ROOT));
    return find(
        table,
        values,
        (word, column) ->
            names.stream()
                .anyMatch(
                    name ->
                        List.of(
                                    name + "_" + word,
                                    name + " " + word,
                                    word + "_" + name,
                                    word + name,
                                    word + "(" + name + ")")
                                .contains(table.keyOf(column))
                            || table.quantityOf(column).equalsIgnoreCase(word + "(" + name + ")")));
  }

  /** One that does not. A plain u is as often a velocity, so {@code takesU} must vouch for it. */
  static Optional<UncertaintyColumn> plain(DataTable table, int values, IntPredicate takesU) {
    return find(
        table,
        values,
        (word, column) ->
            table.keyOf(column).equals(word) && (!word.equals(SHORT) || takesU.test(column)));
  }

  private static Optional<UncertaintyColumn> find(
      DataTable table, int values, BiPredicate<String, Integer> fits) {
    for (String word :
        Stream.of(BOUNDS, DEVIATIONS, List.of(SHORT)).flatMap(List::stream).toList()) {
      List<Integer> found =
          table.columns(
              column ->
                  column != values
                      && fits.test(word, column)
                      && ColumnMap.positionOf(table, column).stream()
                          .allMatch(
                              x -> ColumnMap.positionOf(table, values).equals(Optional.of(x))));
      if (found.size() > 1) {
        throw table.refusal(
            "has %s for how well %s is known. Keep one, or name each after its values, as in %s_%s."
                .formatted(table.quoted(found), table.quoted(values), table.keyOf(values), word));
      }
      if (!found.isEmpty()) {
        return Optional.of(new UncertaintyColumn(found.get(0), !BOUNDS.contains(word)));
      }
    }
    return Optional.empty();
  }

  /** What stands in the brackets of u(T) is no unit. */
  Optional<String> unit(DataTable table) {
    return table
        .unit(index)
        .filter(
            unit -> table.columns(column -> table.keyOf(column).equalsIgnoreCase(unit)).isEmpty());
  }

  static boolean isPercent(String unit) {
    return unit.matches("(?i)%|per ?cent|pct");
  }

  static Optional<Double> sizeOf(String unit, ValueColumn values) {
    return ValueColumn.dimensionOf(values.quantity())
        .flatMap(kind -> kind.sizeOf(unit).stream().boxed().findFirst());
  }

  boolean isRelative(DataTable table) {
    return unit(table).filter(UncertaintyColumn::isPercent).isPresent()
        || table.rows().stream().map(row -> row.cell(index)).anyMatch(Cell::isPercent);
  }

  /** In the unit of the values' quantity. A share is one of the number as the table has it. */
  double absolute(DataTable table, DataTable.Row row, ValueColumn values) {
    Cell cell = row.cell(index);
    double value = values.factor() * table.number(row, values.index());
    Optional<String> unit = unit(table);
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
