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
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;

/** Reads what was measured along the channel in each run of a table. */
record MeasuredClaims(Rows rows, ComparisonTable.Picks picks) {
  private static final String OPENING = "Each row of the table has a case of its own";

  /** What people call the inputs of a run. A refusal suggests these, and nothing relies on them. */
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

  private Run runOf(DataTable.Row row, String label) {
    return rows.run(row, rows.cases.input(row), label);
  }

  /** Of a table with one row for each run. */
  RunsTable ofRuns() {
    Function<DataTable.Row, Run> runOf =
        row ->
            runOf(
                row,
                rows.label(row).isEmpty()
                    ? String.valueOf(table().rows().indexOf(row) + 1)
                    : rows.label(row));
    List<String> warnings = new ArrayList<>();
    List<RunColumn> columns =
        RunColumn.of(
            table(),
            List.copyOf(rows.unused),
            runOf.apply(table().rows().get(0)).keys().stated(),
            picks,
            warnings);
    rows.warnings.addAll(warnings);
    Precisions precisions =
        new Precisions(
            table(),
            columns.stream().map(RunColumn::values).toList(),
            picks.precisions(),
            rows.warnings);
    rows.unused.removeAll(precisions.columns());
    columns.forEach(column -> rows.unused.remove(column.values().index()));
    rows.unused.removeIf(column -> Rows.isLabel(table(), column));
    checkUnused(rows.unexplained());
    Map<DataTable.Row, List<Claim>> claims = new LinkedHashMap<>();
    table().rows().forEach(row -> claims.put(row, new ArrayList<>()));
    for (RunColumn column : columns) {
      ValueColumn values = column.values();
      rows.readings.add(
          "%s, %s, %s"
              .formatted(
                  values.reading(),
                  column.words(),
                  precisions.reading(values).orElse("good to its last digit")));
      Function<DataTable.Row, Precision> precision = precisions.of(values);
      for (DataTable.Row row : rows.filled(values.index())) {
        Run run = runOf.apply(row);
        Place place = rows.inLine(row, () -> column.place().apply(run.keys().stated()));
        Objects.requireNonNull(claims.get(row))
            .add(
                Claim.of(
                    run,
                    new Observation(
                        values.quantity(),
                        place,
                        Quantity.of(values.value(table(), row)),
                        precision.apply(row),
                        0)));
      }
    }
    return rows.finish(claims.values().stream().flatMap(List::stream).toList(), OPENING, List.of());
  }

  /** Of a table with one row for each position of each run. */
  RunsTable ofPositions() {
    Map<List<Object>, List<DataTable.Row>> byRun =
        table().rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> List.of(rows.label(row), rows.cases.input(row).values()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Integer> ofRuns =
        rows.unexplained().stream().filter(column -> isOfWholeRun(column, byRun.values())).toList();
    checkUnused(ofRuns);
    List<Integer> read =
        rows.unused.stream()
            .filter(column -> !ofRuns.contains(column) && !Rows.isLabel(table(), column))
            .toList();
    rows.unused.retainAll(ofRuns);
    Set<String> notes = new LinkedHashSet<>();
    List<Claim> claims = new ArrayList<>();
    int count = 0;
    for (List<DataTable.Row> own : byRun.values()) {
      count++;
      String label = rows.label(own.get(0));
      Run run = runOf(own.get(0), label.isEmpty() ? String.valueOf(count) : label);
      ComparisonTable part =
          ComparisonTable.ofRows(
              table().withRows(own).withColumns(read), run.keys().stated(), byName());
      part.observations().forEach(each -> claims.add(Claim.of(run, each)));
      notes.addAll(part.notes());
      rows.warnings.addAll(part.warnings());
    }
    return rows.finish(claims, OPENING, notes);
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

  /**
   * Whether it may be an input: it is named as one, or has one value in each run of several rows.
   */
  private boolean isOfWholeRun(int column, Collection<List<DataTable.Row>> runs) {
    String key = table().keyOf(column);
    if (key.matches("[xyzr]|u")
        || key.matches(".*(?:err|error)")
        || picks.what().columns().stream()
            .anyMatch(name -> table().picked("--column", name) == column)) {
      return false;
    }
    return isLikelyInput(table(), column)
        || (QuantityNames.measureOf(key).isEmpty()
            && runs.size() < table().rows().size()
            && runs.stream()
                .allMatch(
                    own -> own.stream().map(row -> row.text(column)).distinct().count() == 1));
  }

  /** Beside positions, a wall's temperature is a reading. */
  static boolean isLikelyInput(DataTable table, int column) {
    return likelyKey(table, column)
            .filter(key -> !key.equals(CaseKey.PHYSICAL_WALL_TEMPERATURE))
            .isPresent()
        && !table.keyOf(column).contains(".")
        && !table.provenance().isExport();
  }

  /** If such a column is an input, every run but one would be held against the wrong case. */
  private void checkUnused(List<Integer> columns) {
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
    if (!numeric.isEmpty()) {
      rows.warnings.add(
          "The verdict does not use %s. If that is an input of the runs, they have been solved with the case's own value in its place; give its key with --map."
              .formatted(table().quoted(numeric)));
    }
  }
}
