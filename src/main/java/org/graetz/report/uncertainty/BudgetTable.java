package org.graetz.report.uncertainty;

import java.util.List;
import java.util.stream.Collectors;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.Notation;
import org.graetz.report.chart.Symbols;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * Numbers with their standard uncertainties, and the share of the variance that each source causes.
 * An uncertainty is called u and has a column of its own, since "+/-" marks a numerical error bar.
 */
public record BudgetTable(List<Row> rows) {
  /**
   * One number, in the unit that its name gives.
   *
   * @param where such as "5 mm"; empty for the whole channel
   */
  public record Row(Table.Cell name, String where, Quantity value, Budget budget) {
    /** Below its own error bar, an uncertainty is the noise of the solves. */
    boolean isResolved() {
      return budget.total() > 0 && !(budget.total() <= value.errorOrNaN());
    }
  }

  /** Of a reading or a result. */
  public static Table.Cell name(Observed quantity, String unit) {
    String brackets = unit.isEmpty() ? "" : " (" + unit + ")";
    Phrase inUnit = Phrase.text(brackets.replace("m2", "m²"));
    if (quantity instanceof Observed.Result result) {
      Measure measure = result.measure();
      String developed = measure == Measure.DEVELOPED_NU ? "developed " : "";
      return Table.text(developed + measure.symbol() + brackets)
          .shownAs(Phrase.math(Symbols.of(measure)).then(inUnit));
    }
    return Table.text(quantity.column().replace("kelvin", "temperature") + brackets);
  }

  /** Such as "5 mm", or "5 mm, 0.2 mm" for a point. */
  public static String where(Place place, Case problem) {
    if (place instanceof Place.Channel || place instanceof Place.Stretch) {
      return "";
    }
    return "x = "
        + LengthUnit.along(problem).text(place.x(), 6)
        + Place.Transverse.at(place).stream()
            .map(
                each ->
                    ", %s = %s"
                        .formatted(each.word(), LengthUnit.across(problem).text(each.of(place), 4)))
            .collect(Collectors.joining());
  }

  /** With the digits that its uncertainty and its error bar leave it. */
  public static Table.Cell value(Quantity value, double uncertainty) {
    return uncertainty > 0
            && !(uncertainty <= value.errorOrNaN())
            && value instanceof Quantity.Known known
        ? new Table.Cell(
            Digits.toUncertainty(known.value(), uncertainty), known.value(), Table.Style.NUMBER)
        : Table.supported(value);
  }

  public static Table.Cell uncertainty(double uncertainty) {
    return uncertainty >= 10 && Double.isFinite(uncertainty)
        ? value(Quantity.of(uncertainty), uncertainty)
        : Table.number(uncertainty, 2);
  }

  /** Of a key, for the head of a column. */
  public static String shortName(String key) {
    return key.replaceFirst("^(?:physical|parameters)\\.", "");
  }

  private List<String> sources() {
    return rows.stream().flatMap(row -> row.budget().parts().keySet().stream()).distinct().toList();
  }

  public Table forPeople(String name, Phrase subject) {
    var table =
        Table.over(rows)
            .column("quantity", Row::name)
            .column("where", row -> Table.text(row.where()))
            .endKeys()
            .column("value", row -> value(row.value(), row.budget().total()))
            .column("numerical error", row -> Table.bar(row.value()))
            .column(
                "u",
                Phrase.math("u"),
                row ->
                    row.isResolved()
                            || !(row.value().errorOrNaN() > 0)
                            || Double.isNaN(row.budget().total())
                        ? uncertainty(row.budget().total())
                        : new Table.Cell(
                            "<" + Digits.bar(row.value()), Double.NaN, Table.Style.NUMBER));
    for (String source : sources()) {
      table.column(
          shortName(source) + " (%)",
          Notation.of(source).then(" (%)"),
          row ->
              Table.plain(
                  row.isResolved() ? Math.rint(100 * row.budget().share(source)) : Double.NaN));
    }
    return table
        .build(
            name,
            subject.then(
                " $u$ is one standard uncertainty, to first order, and does not include the numerical error. The last columns give each source's share of its square."))
        .withoutEmptyColumns();
  }

  /** The fields that say who causes how much. */
  public static Json addTo(Json json, Budget budget) {
    Json parts = new Json();
    budget.parts().forEach(parts::put);
    json.put("uncertainty", budget.total());
    budget.mainCause().ifPresent(cause -> json.put("main_cause", cause));
    return json.put("contributions", parts);
  }

  /** Such as "physical.diameter = 500 um with u = 5 um, ...". */
  public static String inputs(List<UncertainKey> keys) {
    return keys.stream()
        .map(
            each ->
                "%s = %s with u = %s"
                    .formatted(
                        each.name(),
                        each.key().text(6),
                        each.key().textOfDifference(each.deviation(), 3)))
        .collect(Collectors.joining("; "));
  }

  /** By key, in SI. */
  public static Json json(List<UncertainKey> keys) {
    Json json = new Json();
    for (UncertainKey each : keys) {
      json.put(
          each.name(),
          addTo(
              new Json().put("value", each.key().value()).put("unit", each.key().siUnit()),
              each.error()));
    }
    return json;
  }
}
