package org.graetz.io.runs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.data.RunColumn;
import org.graetz.io.table.ColumnMap;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.Case;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;

/** Reads what was measured along the channel in each run of a table. */
record MeasuredClaims(Rows rows, ComparisonTable.Picks picks) {
  private static final String OPENING = "Each row of the table has a case of its own";

  /**
   * What people call the inputs of a run. A column of such a name is not taken for a result, and a
   * refusal suggests the key. It sets no key without --map.
   */
  private static final Map<CaseKey, String> USUAL_NAMES =
      new TreeMap<>(
          Map.of(
              CaseKey.PHYSICAL_INLET_TEMPERATURE, "t_?in(?:let)?|inlet_t(?:emp.*)?",
              CaseKey.PHYSICAL_WALL_TEMPERATURE, "t_?w(?:all)?",
              CaseKey.PHYSICAL_AMBIENT_TEMPERATURE, "t_?(?:amb|ambient|room)",
              CaseKey.PHYSICAL_MASS_FLOW, "mass_?flow|m_?dot",
              CaseKey.PHYSICAL_VOLUME_FLOW, "vol(?:ume)?_?flow|flow_?rate",
              CaseKey.PHYSICAL_INLET_PRESSURE, "p_?in(?:let)?",
              CaseKey.PHYSICAL_OUTLET_PRESSURE, "p_?out(?:let)?",
              CaseKey.PHYSICAL_POWER, "power"));

  static Optional<CaseKey> likelyKey(DataTable table, int column) {
    String name = table.keyOf(column).replaceAll("[-\\s]+", "_");
    return USUAL_NAMES.entrySet().stream()
        .filter(names -> name.matches("(?:" + names.getValue() + ")(?:_.*)?"))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private DataTable table() {
    return rows.table;
  }

  /** Without a name of its own, it goes by its number. */
  private Run runOf(DataTable.Row row, int number) {
    return rows.run(
        row,
        rows.cases.input(row),
        rows.label(row).isEmpty() ? String.valueOf(number) : rows.label(row));
  }

  /** Of a table with one row for each run. */
  RunsTable ofRuns() {
    Map<DataTable.Row, Run> runs = new LinkedHashMap<>();
    table().rows().forEach(row -> runs.put(row, runOf(row, runs.size() + 1)));
    List<Claim> claims = ofWholeRuns(table(), runs, picks);
    checkUnused(rows.unexplained());
    return finish(claims, List.of());
  }

  private RunsTable finish(List<Claim> claims, Collection<String> notes) {
    rows.unused.removeIf(column -> RunColumn.isLabel(table(), column));
    return rows.finish(claims, OPENING, notes);
  }

  /** The readings in the unused columns that have no position of their own, row by row. */
  private List<Claim> ofWholeRuns(
      DataTable table, Map<DataTable.Row, Run> runs, ComparisonTable.Picks own) {
    List<String> warnings = new ArrayList<>();
    Case first = runs.values().iterator().next().keys().stated();
    List<RunColumn> columns = RunColumn.of(table, List.copyOf(rows.unused), first, own, warnings);
    rows.warnings.addAll(warnings);
    Precisions precisions =
        new Precisions(
            table,
            columns.stream().map(RunColumn::values).toList(),
            own.precisions(),
            rows.warnings);
    rows.unused.removeAll(precisions.columns());
    Map<DataTable.Row, List<Claim>> claims = new LinkedHashMap<>();
    runs.keySet().forEach(row -> claims.put(row, new ArrayList<>()));
    for (RunColumn column : columns) {
      ValueColumn values = column.values();
      rows.readings.add(
          "%s, %s, %s"
              .formatted(
                  values.reading(),
                  column.words(),
                  precisions.reading(values).orElse("good to its last digit")));
      Function<DataTable.Row, Precision> precision = precisions.of(values);
      for (DataTable.Row row : rows.filled(table, values.index())) {
        Run run = Objects.requireNonNull(runs.get(row));
        Place place = rows.inLine(row, () -> column.place().apply(run.keys().stated()));
        Objects.requireNonNull(claims.get(row))
            .add(
                Claim.of(
                    run,
                    new Observation(
                        values.quantity(),
                        place,
                        Quantity.of(values.value(table, row)),
                        precision.apply(row),
                        0)));
      }
    }
    return claims.values().stream().flatMap(List::stream).toList();
  }

  /** Of a table with one row for each position of each run. */
  RunsTable ofPositions() {
    Collection<List<DataTable.Row>> byRun =
        table().rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(rows.label(row), rows.cases.input(row).values()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
    List<Integer> ofRuns =
        rows.unexplained().stream()
            .filter(column -> isOfWholeRun(table(), column, byRun) && !isPicked(column))
            .toList();
    List<Integer> results =
        ofRuns.stream()
            .filter(
                column ->
                    RunColumn.isOne(table(), column)
                        && isConstant(table(), column, byRun)
                        && !isLikelyInput(table(), column))
            .toList();
    checkUnused(ofRuns.stream().filter(column -> !results.contains(column)).toList());
    List<Integer> read =
        rows.unused.stream()
            .filter(column -> !ofRuns.contains(column) && !RunColumn.isLabel(table(), column))
            .toList();
    Set<String> notes = new LinkedHashSet<>();
    List<Claim> claims = new ArrayList<>();
    Map<DataTable.Row, Run> runs = new LinkedHashMap<>();
    for (List<DataTable.Row> own : byRun) {
      Run run = runOf(own.get(0), runs.size() + 1);
      runs.put(
          own.stream()
              .filter(row -> results.stream().noneMatch(row::isBlank))
              .findFirst()
              .orElse(own.get(0)),
          run);
      ComparisonTable part =
          ComparisonTable.ofRows(
              table().withRows(own).withColumns(read), run.keys().stated(), byName());
      part.observations().forEach(each -> claims.add(Claim.of(run, each)));
      notes.addAll(part.notes());
      rows.warnings.addAll(part.warningsAsReadings());
    }
    rows.unused.retainAll(results);
    if (!results.isEmpty()) {
      // Such a reading stands in every row of its run, and counts once.
      claims.addAll(
          ofWholeRuns(table().withRows(List.copyOf(runs.keySet())), runs, withoutColumns()));
    }
    ofRuns.stream().filter(column -> !results.contains(column)).forEach(rows.unused::add);
    return finish(claims, notes);
  }

  private boolean isPicked(int column) {
    return picks.what().columns().stream()
        .anyMatch(name -> table().picked("--column", name) == column);
  }

  /** The flags that pick and scale the sensors' columns are not for the results of a whole run. */
  private ComparisonTable.Picks withoutColumns() {
    ComparisonTable.Picks none = ComparisonTable.Picks.NONE;
    return new ComparisonTable.Picks(
        none.sheet(), none.where(), none.what(), picks.map(), picks.precisions());
  }

  /** The columns of keys are cut from the table, so the others change their numbers. */
  private ComparisonTable.Picks byName() {
    UnaryOperator<String> name =
        given -> table().names().get(table().picked("--column or --position", given));
    ComparisonTable.Where where = picks.where();
    ComparisonTable.What what = picks.what();
    return new ComparisonTable.Picks(
        picks.sheet(),
        new ComparisonTable.Where(
            where.column().map(name),
            where.unit(),
            where.origin(),
            where.radius(),
            where.at(),
            where.mirror(),
            where.stance()),
        new ComparisonTable.What(
            what.columns().stream().map(name).toList(), what.quantity(), what.field(), what.unit()),
        picks.map(),
        picks.precisions());
  }

  static boolean differs(DataTable table, int column) {
    return table.filled(column).map(row -> row.text(column)).distinct().count() > 1;
  }

  /**
   * Whether a table with positions has runs that no case key tells apart: a column that may be an
   * input changes, while the positions repeat. Or --map has named a result of a whole run in it.
   */
  static boolean showsRuns(DataTable table) {
    List<Integer> all = RunColumn.unexplained(table, table.columns(table::hasNumbers));
    List<Integer> labels = table.columns(column -> RunColumn.isLabel(table, column));
    Collection<List<DataTable.Row>> byLabel =
        table.rows().stream()
            .collect(Collectors.groupingBy(row -> labels.stream().map(row::text).toList()))
            .values();
    boolean repeatsPositions =
        table.columns(column -> table.keyOf(column).equals("x")).stream()
            .anyMatch(
                column ->
                    table.numbersIfAny(column).distinct().count() < table.filled(column).count());
    return all.stream()
        .filter(column -> isOfWholeRun(table, column, byLabel))
        .anyMatch(
            column ->
                (repeatsPositions && differs(table, column))
                    || (ColumnMap.isMapped(table, column) && RunColumn.isOne(table, column)));
  }

  /**
   * Whether it is named as an input, or is no sensor's and has one value in each run of several
   * rows.
   */
  private static boolean isOfWholeRun(
      DataTable table, int column, Collection<List<DataTable.Row>> runs) {
    String key = table.keyOf(column);
    return !key.matches("[xyzr]|u|.*err(?:or)?")
        && !table.provenance().isExport()
        && (isLikelyInput(table, column)
            || (QuantityNames.measureOf(key).isEmpty()
                && !QuantityNames.isTemperature(key)
                && runs.size() < table.rows().size()
                && isConstant(table, column, runs)));
  }

  private static boolean isConstant(
      DataTable table, int column, Collection<List<DataTable.Row>> runs) {
    return runs.stream().noneMatch(own -> differs(table.withRows(own), column));
  }

  /** Beside positions, a wall's temperature is a reading. */
  static boolean isLikelyInput(DataTable table, int column) {
    return likelyKey(table, column)
            .filter(key -> !key.equals(CaseKey.PHYSICAL_WALL_TEMPERATURE))
            .isPresent()
        && !table.keyOf(column).contains(".");
  }

  /** If such a column is an input, every run but one would be held against the wrong case. */
  private void checkUnused(List<Integer> columns) {
    if (picks.what().columns().isEmpty()) {
      ColumnMap.requireUsed(table(), columns);
    }
    List<Integer> numeric = columns.stream().filter(table()::hasNumbers).toList();
    List<Integer> doubtful =
        numeric.stream()
            .filter(column -> table().varies(column) && picks.what().columns().isEmpty())
            .toList();
    if (!doubtful.isEmpty()) {
      throw table()
          .refusal(
              "has runs that differ in %s, and does not say which case key or result that is. Say it for each, as in %s. A column that plays no part is '%s'."
                  .formatted(
                      table().quoted(doubtful),
                      doubtful.stream()
                          .map(
                              column ->
                                  "--map '%s=%s'"
                                      .formatted(
                                          table().names().get(column),
                                          likelyKey(table(), column)
                                              .map(CaseKey::key)
                                              .orElse("KEY")))
                          .collect(Collectors.joining(" ")),
                      table().names().get(doubtful.get(0)) + "=" + ColumnMap.UNUSED));
    }
    RunColumn.passedOver(table(), numeric).ifPresent(rows.warnings::add);
  }
}
