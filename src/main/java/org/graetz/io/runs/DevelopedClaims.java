package org.graetz.io.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.Precisions;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.Claim;

/** Reads a table of developed values, with one case in each row. */
record DevelopedClaims(Rows rows, ComparisonTable.Picks picks, DevelopedColumns columns) {
  /** {@code asked} is the quantity that a flag has named. */
  static RunsTable read(Rows rows, ComparisonTable.Picks picks, Optional<Measure> asked) {
    if (!picks.where().equals(ComparisonTable.Picks.NONE.where())) {
      throw new BadInputException(
          "--position, --unit, --origin and --radius are for positions, and the developed state has none. Leave them out.");
    }
    var columns =
        new DevelopedColumns(rows.table, rows.cases.keys().keySet(), picks.what().columns(), asked);
    return new DevelopedClaims(rows, picks, columns).read();
  }

  private DataTable table() {
    return rows.table;
  }

  private RunsTable read() {
    Map<Integer, DevelopedName> found = columns.find();
    Optional<String> unit = picks.what().unit();
    if (unit.isPresent() && found.values().stream().noneMatch(DevelopedClaims::lacksItsUnit)) {
      throw table().refusal("has no column that --value-unit could apply to. Leave that out.");
    }
    Map<ValueColumn, DevelopedName> names = new LinkedHashMap<>();
    found.forEach(
        (column, name) ->
            rows.filled(table(), column).stream()
                .findFirst()
                .map(
                    row ->
                        ValueColumn.of(
                            table(),
                            column,
                            new Observed.Result(name.measure()),
                            lacksItsUnit(name) ? unit : name.unit(),
                            rows.cases.input(row).isPhysical()))
                .ifPresent(values -> names.put(values, name)));
    Precisions precisions =
        new Precisions(table(), List.copyOf(names.keySet()), picks.precisions(), rows.warnings);
    rows.unused.removeAll(precisions.columns());
    List<Claim> claims = new ArrayList<>();
    names.forEach((values, name) -> claims.addAll(claims(values, name, precisions)));
    checkUnused();
    return rows.finish(
        claims, "The table has no position, so it is of the developed state", List.of());
  }

  private static boolean lacksItsUnit(DevelopedName name) {
    return name.unit().isEmpty() && !name.measure().unit().isEmpty();
  }

  private List<Claim> claims(ValueColumn values, DevelopedName name, Precisions precisions) {
    int column = values.index();
    var series = new Claim.Column(table().names().get(column), values.quantity(), name.friction());
    rows.readings.add(
        reading(values, name) + precisions.reading(values).map(it -> ", " + it).orElse(""));
    Function<DataTable.Row, Precision> precision = precisions.of(values);
    return table()
        .filled(column)
        .map(
            row ->
                new Claim(
                    runOf(row, column, name.heating()),
                    series,
                    new Observation(
                        values.quantity(),
                        new Place.Channel(),
                        Quantity.of(values.value(table(), row)),
                        precision.apply(row),
                        0)))
        .toList();
  }

  private String reading(ValueColumn values, DevelopedName name) {
    if (name.measure() != Measure.DEVELOPED_PO) {
      return values.reading() + name.heating().map(wall -> " of " + wall.description()).orElse("");
    }
    return table().quoted(values.index())
        + switch (name.friction()) {
          case DARCY -> " is Darcy's f·Re, as Po is";
          case FANNING -> " is Fanning's f·Re, and is multiplied by 4 to give Po";
          case UNSTATED -> " is f·Re";
        };
  }

  /** With the wall that the column's name states. */
  private Run runOf(DataTable.Row row, int column, Optional<Heating> heating) {
    CaseInput own = rows.cases.input(row);
    Run run = rows.run(row, own, "");
    if (heating.isEmpty() || heating.get().holdsIn(run.keys().stated())) {
      return run;
    }
    String conflict =
        "is by its name for %s, and the case has another".formatted(heating.get().description());
    boolean rowsStateWall =
        rows.cases.keys().containsValue(CaseKey.WALL_KIND)
            || rows.cases.keys().containsValue(CaseKey.WALL_PERIMETER);
    CaseInput other =
        heating
            .get()
            .imposedOn(CaseLoader.load(own))
            .filter(any -> !rowsStateWall)
            .orElseThrow(
                () ->
                    table()
                        .refusal(
                            row,
                            column,
                            conflict
                                + ". Give the case that wall, or pick the other columns with --column."));
    rows.warnings.add(
        "The column %s %s. It is held against the case with that wall in its place."
            .formatted(table().quoted(column), conflict));
    return rows.run(row, other, "");
  }

  /** A column that alone tells two rows apart may be a key that Graetz has not recognised. */
  private void checkUnused() {
    for (int column : rows.unexplained()) {
      if (columns.byName(column).isPresent() || table().keyOf(column).equals("n")) {
        continue;
      }
      if (partsEqualCases(column)) {
        String doubt =
            "has rows of the same case that differ in %s, which is no case key. If it is meant as one, name it or --map it as aspect, ratio, angle, kn, br, pe or in full, such as wall.kind; otherwise remove it."
                .formatted(table().quoted(column));
        if (table().hasNumbers(column)) {
          throw table().refusal(doubt);
        }
        rows.warnings.add("The table " + doubt);
      } else if (table().hasNumbers(column) && picks.what().columns().isEmpty()) {
        rows.warnings.add(
            "The column %s is neither a case key nor a known quantity, so the verdict does not cover it."
                .formatted(table().quoted(column)));
      }
    }
  }

  private boolean partsEqualCases(int column) {
    Map<List<Run.Setting>, String> seen = new HashMap<>();
    for (DataTable.Row row : table().rows()) {
      String earlier = seen.put(rows.cases.settings(row), row.text(column));
      if (earlier != null && !earlier.equals(row.text(column))) {
        return true;
      }
    }
    return false;
  }
}
