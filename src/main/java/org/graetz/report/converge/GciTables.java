package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.study.converge.GridConvergence;

/** The grid-convergence analysis of named quantities, as converge and gci both give it out. */
public final class GciTables {
  private GciTables() {}

  static Json json(GridConvergence found) {
    Json json =
        new Json()
            .put("status", Spelling.word(found.status()))
            .put("order", found.order())
            .put("extrapolated", found.extrapolated())
            .put("gci", found.gci())
            .put("finest", found.finest())
            .put("quotable", found.verdict().isQuotable())
            .put("verdict", found.verdict().sentence());
    if (found.zero() != 0) {
      json.put("inlet_temperature", found.zero());
    }
    found
        .fit()
        .ifPresent(
            fit ->
                json.put(
                    "least_squares",
                    new Json()
                        .put("order", fit.order())
                        .put("extrapolated", fit.extrapolated())
                        .put("residual", fit.residual())));
    return json;
  }

  /** Says why a quantity's GCI is null. */
  static List<String> warnings(Map<String, GridConvergence> analyses) {
    return analyses.entrySet().stream()
        .filter(entry -> entry.getValue().gci().isEmpty())
        .map(
            entry ->
                entry.getKey()
                    + " has no GCI. "
                    + (entry.getValue().band().isPresent()
                        ? "Its finest value, or its rise, is zero, so there is no relative error."
                        : entry.getValue().verdict().sentence()))
        .toList();
  }

  /** What each brief verdict of a table means, and what to do about it. */
  static List<String> verdicts(Map<String, GridConvergence> analyses) {
    return analyses.values().stream()
        .map(GridConvergence::verdict)
        .distinct()
        .map(verdict -> "“" + verdict.brief() + "”: " + verdict.sentence())
        .toList();
  }

  /** In per cent, and rounded up, since it is a bound. */
  private static Table.Cell percent(GridConvergence found) {
    double percent = 100 * found.gci().orElse(Double.NaN);
    return new Table.Cell(Digits.atLeast(percent, 4), percent, Table.Style.NUMBER);
  }

  /** Nine digits, or more where the GCI is smaller than their rounding. */
  private static int digits(GridConvergence found) {
    return (int) Math.max(9, Math.min(15, 3 - Math.log10(found.gci().orElse(1))));
  }

  static Table table(
      String name,
      Phrase caption,
      Map<String, GridConvergence> analyses,
      Function<String, Phrase> symbol,
      boolean full) {
    List<Table.Column<Map.Entry<String, GridConvergence>>> columns =
        new ArrayList<>(
            List.of(
                new Table.Column<>(
                    "quantity",
                    entry -> Table.text(entry.getKey()).shownAs(symbol.apply(entry.getKey()))),
                column("finest", found -> Table.number(found.finest(), digits(found))),
                column(
                    "status",
                    found ->
                        found.status() == GridConvergence.Status.DIVERGENT
                            ? Table.alert("divergent")
                            : Table.text(Spelling.word(found.status()))),
                column("order", found -> Table.number(found.order(), 4)),
                column("extrapolated", found -> Table.number(found.extrapolated(), digits(found))),
                column("GCI (%)", GciTables::percent)));
    if (analyses.values().stream().anyMatch(found -> found.zero() != 0)) {
      columns.add(
          column(
              "of the rise",
              found ->
                  Table.number(found.zero() == 0 ? Double.NaN : found.finest() - found.zero(), 5)));
    }
    if (full && analyses.values().stream().anyMatch(found -> found.fit().isPresent())) {
      columns.add(
          column(
              "fit order",
              found ->
                  Table.number(found.fit().map(GridConvergence.Fit::order).orElse(Double.NaN), 3)));
      columns.add(
          column(
              "fit limit",
              found ->
                  Table.number(
                      found.fit().map(GridConvergence.Fit::extrapolated).orElse(Double.NaN), 9)));
    }
    columns.add(
        column("quotable", found -> Table.text(found.verdict().isQuotable() ? "yes" : "no")));
    columns.add(
        column(
            "verdict",
            found ->
                Table.text(full ? found.verdict().sentence() : found.verdict().brief())
                    .shownAs(Phrase.text(found.verdict().brief()))));
    return Table.of(name, caption, List.copyOf(analyses.entrySet()), columns);
  }

  private static Table.Column<Map.Entry<String, GridConvergence>> column(
      String name, Function<GridConvergence, Table.Cell> cell) {
    return new Table.Column<>(name, entry -> cell.apply(entry.getValue()));
  }
}
