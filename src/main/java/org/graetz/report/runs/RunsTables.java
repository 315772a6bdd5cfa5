package org.graetz.report.runs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.BudgetTable;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Gap;
import org.graetz.study.runs.Claim;
import org.graetz.study.runs.RunsStudy.Row;
import org.graetz.study.uncertainty.Morph;

/**
 * The rows of the comparison, each behind the settings of its case.
 *
 * @param theirs names the other side
 */
record RunsTables(List<Row> rows, String theirs, boolean ofTable) {
  /** Of a value without a bound. */
  private static final int DIGITS = 9;

  /** With the names that the JSON has. */
  Table forPrograms() {
    return withPlaces()
        .column("quantity", row -> Table.text(row.gap().quantity().column()))
        .column("column", row -> Table.text(row.claim().column().name()))
        .column("fem", row -> Table.besideBar(row.gap().ours()))
        .column("reference", row -> Table.besideBar(row.gap().theirs()))
        .column("gap", row -> Table.number(row.gap().share(), 2))
        .column("error_bars", row -> errorBars(row.gap()))
        .column("real", row -> isReal(row.gap()))
        .column("difference", row -> Table.number(row.gap().difference(), 3))
        .build("comparison");
  }

  Table forPeople(Phrase caption) {
    Function<Quantity, Table.Cell> other =
        value ->
            ofTable
                ? Table.plain(value.valueOrNaN())
                : Double.isNaN(value.errorOrNaN())
                    ? Table.number(value.valueOrNaN(), DIGITS)
                    : Table.withError(value);
    return withPlaces()
        .column("quantity", row -> name(row.claim().column()))
        .endKeys()
        .column("Graetz", row -> Table.withError(row.gap().ours()))
        .column(
            theirs.replaceFirst("^the (correlation )?", ""), row -> other.apply(row.gap().theirs()))
        .column(
            "difference (K)",
            row ->
                Table.number(
                    row.gap().quantity().unit().equals("K") ? row.gap().difference() : Double.NaN,
                    3))
        .column("gap", row -> Table.number(row.gap().share(), 2))
        .column("error bars", row -> errorBars(row.gap()))
        .column("beyond bars", row -> isReal(row.gap()))
        .build("comparison", caption)
        .withoutEmptyColumns();
  }

  /** A column of f·Re is shown as Po, which it may have been converted to. */
  private Table.Cell name(Claim.Column column) {
    if (!rows.get(0).claim().isDeveloped()) {
      return BudgetTable.name(column.quantity(), column.quantity().unit());
    }
    Measure measure = column.measure().orElseThrow();
    String unit = measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")";
    if (!ofTable || !unit.isEmpty()) {
      return Table.text(measure.symbol() + unit).shownAs(Notation.of(measure));
    }
    return column.friction() == Claim.Friction.DARCY
        ? Table.text(column.name())
            .shownAs(
                column.name().matches("Nu_(?:T|H[12]?)")
                    ? Phrase.math(column.name())
                    : Notation.ofUsers(column.name()))
        : Table.text("Po from " + column.name());
  }

  private Table.Builder<Row> withSettings() {
    Table.Builder<Row> table = Table.over(rows);
    if (rows.stream().anyMatch(row -> !row.claim().run().label().isEmpty())) {
      table.column("run", row -> Table.text(row.claim().run().label()));
    }
    rows.stream()
        .flatMap(row -> row.claim().run().settings().stream())
        .map(setting -> List.of(setting.name(), setting.key()))
        .distinct()
        .forEach(
            names ->
                table.column(
                    names.get(0),
                    Notation.of(names.get(1)),
                    row -> cell(row.claim(), names.get(1))));
    return table;
  }

  private Table.Builder<Row> withPlaces() {
    Table.Builder<Row> table = withSettings();
    Case first = rows.get(0).problem();
    return rows.stream().allMatch(row -> Double.isNaN(row.gap().x()))
        ? table
        : table.length(
            "x",
            LengthUnit.along(first),
            row -> row.gap().x() * Morph.halfWidths(row.problem(), first));
  }

  /** The case of each run, where the table of residuals has only its name. */
  Optional<Table> ofRuns() {
    List<Row> firsts =
        List.copyOf(
            rows.stream()
                .collect(
                    Collectors.toMap(
                        row -> row.claim().run(),
                        row -> row,
                        (first, later) -> first,
                        LinkedHashMap::new))
                .values());
    return Optional.of(
            new RunsTables(firsts, theirs, ofTable)
                .withSettings()
                .build("runs", Phrase.text("The keys of each run.")))
        .filter(
            table -> table.columns().size() > 1 && !rows.get(0).claim().run().label().isEmpty());
  }

  private static Table.Cell cell(Claim claim, String key) {
    return claim.run().settings().stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .map(
            setting ->
                setting.text().isEmpty()
                    ? Table.plain(setting.number().orElse(Double.NaN))
                    : Table.text(setting.shown()))
        .orElse(Table.text(""));
  }

  private static Table.Cell errorBars(Gap gap) {
    return new Table.Cell(Digits.bound(gap.explained()), gap.explained(), Table.Style.NUMBER);
  }

  private static Table.Cell isReal(Gap gap) {
    return Table.text(!gap.hasBothValues() ? "" : gap.isReal() ? "yes" : "no");
  }
}
