package org.graetz.report.converge;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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
    found.fit().ifPresent(fit -> json.put("least_squares", json(fit)));
    return json;
  }

  private static Json json(GridConvergence.Fit fit) {
    return new Json()
        .put("order", fit.order())
        .put("extrapolated", fit.extrapolated())
        .put("residual", fit.residual());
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
    List<String> names = List.copyOf(analyses.keySet());
    List<GridConvergence> found = List.copyOf(analyses.values());
    var table =
        Table.overIndices(names.size())
            .column("quantity", i -> Table.text(names.get(i)).shownAs(symbol.apply(names.get(i))));
    BiConsumer<String, Function<GridConvergence, Table.Cell>> column =
        (head, cell) -> table.column(head, cell.compose(found::get));
    column.accept("finest", one -> Table.number(one.finest(), digits(one)));
    column.accept(
        "status",
        one ->
            one.status() == GridConvergence.Status.DIVERGENT
                ? Table.alert("divergent")
                : Table.text(Spelling.word(one.status())));
    column.accept("order", one -> Table.number(one.order(), 4));
    column.accept("extrapolated", one -> Table.number(one.extrapolated(), digits(one)));
    column.accept("GCI (%)", GciTables::percent);
    if (found.stream().anyMatch(one -> one.zero() != 0)) {
      column.accept(
          "of the rise",
          one -> Table.number(one.zero() == 0 ? Double.NaN : one.finest() - one.zero(), 5));
    }
    if (full && found.stream().anyMatch(one -> one.fit().isPresent())) {
      column.accept(
          "fit order",
          one -> Table.number(one.fit().map(GridConvergence.Fit::order).orElse(Double.NaN), 3));
      column.accept(
          "fit limit",
          one ->
              Table.number(one.fit().map(GridConvergence.Fit::extrapolated).orElse(Double.NaN), 9));
    }
    column.accept("quotable", one -> Table.text(one.verdict().isQuotable() ? "yes" : "no"));
    column.accept(
        "verdict",
        one ->
            Table.text(full ? one.verdict().sentence() : one.verdict().brief())
                .shownAs(Phrase.text(one.verdict().brief())));
    return table.build(name, caption);
  }
}
