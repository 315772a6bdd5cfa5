package org.graetz.report.developed;

import java.util.List;
import java.util.function.Function;
import org.graetz.report.Notation;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Gap;
import org.graetz.study.developed.Claim;
import org.graetz.study.developed.DevelopedStudy.Row;

/**
 * The rows of the comparison, each behind the settings of its case.
 *
 * @param theirs names the other side
 */
record DevelopedTables(List<Row> rows, String theirs, boolean ofTable) {
  /** Of a value without a bound. */
  private static final int DIGITS = 9;

  /** With the names that the JSON has. */
  Table forPrograms() {
    return withSettings()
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
    return withSettings()
        .column("quantity", row -> name(row.claim().column()))
        .endKeys()
        .column("Graetz", row -> Table.withError(row.gap().ours()))
        .column(
            theirs.replaceFirst("^the (correlation )?", ""), row -> other.apply(row.gap().theirs()))
        .column("gap", row -> Table.number(row.gap().share(), 2))
        .column("error bars", row -> errorBars(row.gap()))
        .column("beyond bars", row -> isReal(row.gap()))
        .build("comparison", caption);
  }

  /** A column of f·Re is shown as Po, which it may have been converted to. */
  private Table.Cell name(Claim.Column column) {
    String unit = column.measure().unit().isEmpty() ? "" : " (" + column.measure().unit() + ")";
    if (!ofTable || !unit.isEmpty()) {
      return Table.text(column.measure().symbol() + unit).shownAs(Notation.of(column.measure()));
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
    rows.stream()
        .flatMap(row -> row.claim().settings().stream())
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

  private static Table.Cell cell(Claim claim, String key) {
    return claim.settings().stream()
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
