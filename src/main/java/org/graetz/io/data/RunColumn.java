package org.graetz.io.data;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.graetz.io.NumberText;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.UncertaintyColumn;
import org.graetz.io.table.ValueColumn;
import org.graetz.io.units.LengthFlag;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;

/**
 * A column of a table without positions, which has one reading of each run: a result of the whole
 * channel, or that of a sensor whose place is in its name.
 *
 * @param place in each run's case
 * @param words say that place
 */
public record RunColumn(ValueColumn values, Function<Case, Place> place, String words) {
  /** What experimenters call the results of the whole channel. */
  private static final Map<Measure, String> USUAL_NAMES =
      new EnumMap<>(
          Map.of(
              Measure.OUTLET_KELVIN,
                  "(?:t|temp|temperature)_?(?:out|outlet|exit)|(?:outlet|exit)_(?:t|temp|temperature)",
              Measure.WHOLE_PRESSURE_DROP_PASCAL, "[dδ]p|delta_?p|pressure_drop(?:_pascal)?",
              Measure.MASS_FLOW_RATE, "mass_?flow(?:_?rate)?|m_?dot|ṁ",
              Measure.THERMAL_RESISTANCE, "r_?th"));

  /** Columns that only name or count the rows. */
  private static final String LABELS =
      "no\\.?|id|index|row|(?:run|case|test|trial)(?:[_ ]?(?:no\\.?|id|#))?";

  public static boolean isLabel(DataTable table, int column) {
    return table.keyOf(column).matches(LABELS);
  }

  /**
   * Those unused columns that are neither labels nor marked so, and that no other warning names.
   */
  public static List<Integer> unexplained(DataTable table, Collection<Integer> unused) {
    return unused.stream()
        .filter(column -> !isLabel(table, column) && !table.keyOf(column).equals(ColumnMap.UNUSED))
        .filter(column -> !UncertaintyColumn.mayBeOne(table.keyOf(column)))
        .toList();
  }

  /** A warning if some of these columns, which nothing has read, hold numbers. */
  public static Optional<String> passedOver(DataTable table, List<Integer> columns) {
    return Optional.of(columns.stream().filter(table::hasNumbers).toList())
        .filter(numeric -> !numeric.isEmpty())
        .map(
            numeric ->
                "The verdict does not use %s. If that is an input, the case's own value has taken its place. Give --map its case key, the result that it holds, or %s."
                    .formatted(table.quoted(numeric), ColumnMap.UNUSED));
  }

  private static String key(DataTable table, int column) {
    String key = WholeResults.plain(table.keyOf(column));
    return USUAL_NAMES.entrySet().stream()
        .filter(names -> key.matches(names.getValue()))
        .map(names -> names.getKey().field())
        .findFirst()
        .orElse(key);
  }

  /** Whether its name alone makes it one. */
  public static boolean isOne(DataTable table, int column) {
    return WholeResults.namesAll(List.of(key(table, column)))
        || (ColumnMap.positionOf(table, column).isPresent()
            && QuantityNames.measureOf(table.quantityOf(column)).isPresent());
  }

  /** Whether the table is nothing but such results under the names that one case has for them. */
  public static boolean areOfOneCase(DataTable table) {
    return WholeResults.namesAll(table.names().stream().map(DataTable::key).toList());
  }

  /** Those among the candidates that are picked or named so. {@code problem} is that of any run. */
  public static List<RunColumn> of(
      DataTable table,
      List<Integer> candidates,
      Case problem,
      ComparisonTable.Picks picks,
      List<String> warnings) {
    ComparisonTable.What what = picks.what();
    List<Integer> picked =
        what.columns().stream().map(name -> table.picked("--column", name)).toList();
    Map<Integer, Observed> quantities = new TreeMap<>();
    Map<Integer, Function<Case, Place>> places = new HashMap<>();
    Map<Integer, String> words = new HashMap<>();
    for (int column : picked.isEmpty() ? candidates : picked) {
      Optional<String> at = ColumnMap.positionOf(table, column).or(picks.where()::at);
      Optional<Measure> local =
          QuantityNames.measureOf(table.quantityOf(column))
              .or(() -> what.quantity().filter(any -> !picked.isEmpty()));
      Optional<String> whole =
          ofChannel(table, column, problem)
              .filter(any -> ColumnMap.positionOf(table, column).isEmpty());
      if (whole.isPresent()) {
        WholeResults.Meaning meaning = WholeResults.meaningOf(whole.get(), table.source(), problem);
        quantities.put(column, meaning.quantity());
        places.put(column, own -> WholeResults.meaningOf(whole.get(), table.source(), own).place());
        words.put(column, meaning.words());
      } else if (at.isPresent() && local.isPresent()) {
        quantities.put(column, new Observed.Result(local.get()));
        places.put(column, own -> station(table.quoted(column), at.get(), own));
        words.put(column, "at x = " + at.get() + (at.get().matches(".*\\d") ? " half-widths" : ""));
      } else if (!picked.isEmpty()) {
        throw table.refusal(
            "does not say what %s holds, or where. %s"
                .formatted(table.quoted(column), advice(table, column)));
      }
    }
    if (quantities.isEmpty()) {
      throw table.refusal(
          "has no column that is a result of this case. Its columns are %s. %s"
              .formatted(table.listing(), advice(table, table.names().size() - 1)));
    }
    return ComparedColumns.inUnits(table, problem, quantities, what, warnings).stream()
        .map(
            each ->
                new RunColumn(
                    each,
                    Objects.requireNonNull(places.get(each.index())),
                    Objects.requireNonNull(words.get(each.index()))))
        .toList();
  }

  /** A mass flow is a result only where pressures drive it. */
  private static Optional<String> ofChannel(DataTable table, int column, Case problem) {
    String key = key(table, column);
    if (key.matches("mass_flow_(?:rate|per_depth)")) {
      return Optional.of(
              (problem.geometry().isPerDepth()
                      ? Measure.MASS_FLOW_PER_DEPTH
                      : Measure.MASS_FLOW_RATE)
                  .field())
          .filter(
              any ->
                  problem.output().scales().flatMap(PhysicalScales::drive).isPresent()
                      && problem.regime().expands());
    }
    return Optional.of(key).filter(any -> WholeResults.namesAll(List.of(key)));
  }

  private static Place station(String column, String position, Case problem) {
    String asker = "The position of " + column;
    if (problem.output().scales().isPresent() && NumberText.parse(position).orElse(0) != 0) {
      throw new BadInputException(
          "%s, %s, has no unit. Give one, as in %2$s mm.".formatted(asker, position));
    }
    double x = LengthFlag.halfWidths(asker, position, problem);
    problem.requireInside(asker, x);
    return new Place.Station(x);
  }

  private static String advice(DataTable table, int column) {
    return "Say that as in --map '%s=outlet_kelvin', or for a sensor --map '%1$s=T_wall (degC) @ 5 mm'."
        .formatted(table.names().get(column));
  }
}
