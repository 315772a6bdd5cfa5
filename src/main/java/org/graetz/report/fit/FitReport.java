package org.graetz.report.fit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.json.Json;
import org.graetz.io.uncertain.FittedCase;
import org.graetz.model.basic.Numbers;
import org.graetz.report.CaseEcho;
import org.graetz.report.Compared;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.compare.VerdictText;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.report.uncertainty.BudgetTable;
import org.graetz.result.Quantity;
import org.graetz.study.fit.Fit;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * The result of fit: the keys that it has found, and then the comparison with them in place.
 *
 * @param input the keys of the case, with the fitted values
 * @param ofFormula whether a formula is fitted to the solver, and not a case to readings
 */
public record FitReport(CaseInput input, Fit fit, Compared comparison, boolean ofFormula)
    implements Report {
  public static final String CASE_FILE = "fitted.toml";

  /** Below so many degrees of freedom, Student's t is more than a tenth above 2. */
  private static final int FEW_DEGREES = 12;

  private static boolean isKnown(UncertainKey key) {
    return !Double.isNaN(key.deviation());
  }

  @Override
  public boolean succeeded() {
    return fit.succeeded();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(fit.warnings());
    comparison
        .test()
        .filter(test -> test.disagrees() && fit.succeeded())
        .ifPresent(
            test ->
                warnings.add(
                    "Even the best fit disagrees with the readings, so the case lacks something or their uncertainties are too small. The fitted values may then be off by far more than their u."));
    int freedom = fit.count() - fit.keys().size();
    if (fit.succeeded() && freedom == 0) {
      warnings.add(
          "There are as many keys as values, so the fit meets any values, and nothing tests it.");
    } else if (fit.succeeded()
        && !ofFormula
        && fit.scatter().isPresent()
        && freedom < FEW_DEGREES) {
      warnings.add(
          "The scatter is estimated from %s degree%s of freedom, so an interval of 95 %% takes %s u, and not 2 u."
              .formatted(
                  freedom,
                  freedom == 1 ? "" : "s",
                  Numbers.rounded(
                      new TDistribution(null, freedom).inverseCumulativeProbability(0.975), 2)));
    }
    warnings.addAll(comparison.warnings());
    return warnings.stream().distinct().toList();
  }

  /** With as many digits as its uncertainty calls for, in the unit that it was typed in. */
  private static Table.Cell value(UncertainKey key) {
    NumericKey.TypedUnit unit = key.key().typed();
    double value = unit.of(key.key().value());
    return !isKnown(key)
        ? Table.plain(Double.NaN)
        : key.deviation() > Math.abs(key.key().value())
            ? Table.number(value, 2)
            : key.deviation() > 1e-8 * Math.abs(key.key().value())
                ? BudgetTable.value(Quantity.of(value), key.deviation() / unit.size())
                : Table.number(value, 9);
  }

  private static Table.Cell uncertainty(UncertainKey key) {
    return BudgetTable.uncertainty(
        key.deviation() > 0 ? key.deviation() / key.key().typed().size() : Double.NaN);
  }

  /** The outcome, and where the uncertainties come from. */
  private List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    String data = ofFormula ? "The solver's values" : "The readings";
    for (List<String> group : fit.confused()) {
      sentences.add(
          group.size() == 1
              ? "FAILED: %s hardly depend on %s, if at all. Leave it out of --free."
                  .formatted(data.toLowerCase(Locale.ROOT), group.get(0))
              : "FAILED: %s cannot tell %s apart, as a change in one is made up for by the %s. Leave one of them out of --free, or add %s."
                  .formatted(
                      data.toLowerCase(Locale.ROOT),
                      String.join(" and ", group),
                      group.size() == 2 ? "other" : "others",
                      ofFormula ? "cases with --vary" : "readings of another kind"));
    }
    if (!fit.converged() && fit.confused().isEmpty()) {
      sentences.add(
          "FAILED: the fit has not settled. Start it from values that are nearer, or free fewer keys.");
    }
    if (!fit.succeeded()) {
      sentences.add(
          "The comparison below is of the point where it stopped: %s.".formatted(at(fit.values())));
      return sentences;
    }
    sentences.add(
        fit.keys().stream()
            .map(
                key ->
                    key.name()
                        + " = "
                        + key.key().typed().after(value(key).text())
                        + (key.deviation() > 0
                            ? " with u = " + key.key().typed().after(uncertainty(key).text())
                            : ""))
            .collect(Collectors.joining("; ", "The fit gives ", ".")));
    fit.scatter()
        .ifPresent(
            share ->
                sentences.add(
                    ofFormula
                        ? "It makes the sum of the squared gaps at %s places least. Those gaps are no random errors, so u only shows how loosely they hold a constant."
                            .formatted(fit.count())
                        : "The table states no uncertainty, so the readings' own is taken from their scatter round the fit, a gap of %s. That leaves no test of the fit."
                            .formatted(VerdictText.percent(share))));
    return sentences;
  }

  /** Such as "flow.pe = 100, flow.kn = 0.05". */
  public static String at(List<NumericKey> values) {
    return values.stream()
        .map(key -> key.name() + " = " + key.text(6))
        .collect(Collectors.joining(", "));
  }

  @Override
  public void addTo(Json json) {
    comparison.addTo(json);
    Json correlation = new Json();
    for (UncertainKey key : fit.keys()) {
      Json row = new Json();
      fit.keys().forEach(other -> row.put(other.name(), correlation(key, other)));
      correlation.put(key.name(), row);
    }
    json.put("verdict", conclusion())
        .put("passed", succeeded())
        .put("converged", fit.converged())
        .put("parameters", BudgetTable.json(fit.keys()))
        .put("correlation", correlation)
        .putTexts(
            "undetermined", fit.confused().stream().flatMap(List::stream).distinct().toList());
    fit.scatter().ifPresent(share -> json.put("scatter", share));
  }

  private static double correlation(UncertainKey key, UncertainKey other) {
    return key.equals(other) && key.deviation() > 0 ? 1 : key.error().correlation(other.error());
  }

  private String conclusion() {
    return String.join(" ", sentences()) + " " + comparison.conclusion();
  }

  private Table keys() {
    var table =
        Table.over(fit.keys())
            .column("key", key -> Table.text(key.name()))
            .column("value", FitReport::value)
            .column("u", Phrase.math("u"), FitReport::uncertainty)
            .column("unit", key -> Table.text(key.key().typed().symbol()));
    for (int j = 0; j < fit.keys().size() && fit.keys().size() > 1; j++) {
      UncertainKey other = fit.keys().get(j);
      table.column(
          "corr. " + BudgetTable.shortName(other.name()),
          Phrase.text("correlation with ").then(Notation.of(other.name())),
          key ->
              new Table.Cell(
                  Double.isNaN(correlation(key, other))
                      ? "-"
                      : Digits.toUncertainty(correlation(key, other), 0.01),
                  correlation(key, other),
                  Table.Style.NUMBER));
    }
    return table
        .build("parameters", Phrase.of("The fitted keys, each with its standard uncertainty $u$."))
        .withoutEmptyColumns();
  }

  /** Present if more than the readings cause the uncertainties. */
  private Optional<Table> budget() {
    List<BudgetTable.Row> rows = new ArrayList<>();
    for (UncertainKey each : fit.keys()) {
      NumericKey.TypedUnit unit = each.key().typed();
      rows.add(
          new BudgetTable.Row(
              Table.text(each.name() + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")")),
              "",
              Quantity.of(unit.of(each.key().value())),
              each.error().times(1 / unit.size())));
    }
    return Optional.of(new BudgetTable(rows))
        .filter(any -> fit.succeeded() && rows.get(0).budget().parts().size() > 1)
        .map(
            table ->
                table.forPeople(
                    "parameters-uncertainty",
                    Phrase.text("Who causes the uncertainty of the fitted keys.")));
  }

  @Override
  public Document document() {
    Document document =
        new Document()
            .print(CaseEcho.text(comparison.loaded()))
            .print("")
            .print(String.join("\n", sentences()));
    if (fit.succeeded() && fit.keys().size() > 1) {
      document.print(keys());
    }
    budget().ifPresent(document::print);
    comparison.printBody(document.print(""));
    return document.inFiles(this::addPage);
  }

  private void addPage(Document page) {
    if (fit.succeeded()) {
      String text = FittedCase.text(input, fit);
      page.attach(CASE_FILE, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }
    page.page(
        "Fit. " + CaseEcho.title(comparison.loaded().definition()),
        Phrase.text(conclusion()),
        warnings());
    if (fit.succeeded()) {
      page.table(keys(), Document.Format.PAGE, Document.Format.PAPER, Document.Format.CSV);
    }
    budget().ifPresent(page::table);
    comparison.addBody(page);
  }
}
