package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.json.Json;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.study.converge.ErrorOrders;
import org.graetz.study.converge.GridConvergence;

/** The result of gci with an exact value. */
public record ErrorOrdersReport(List<ErrorOrders> quantities, List<String> inputWarnings)
    implements Report {
  private static final String NO_GCI =
      "With --exact the true errors are known, so there is no extrapolation and no GCI.";

  @Override
  public List<String> warnings() {
    return Stream.concat(inputWarnings.stream(), Stream.of(NO_GCI)).toList();
  }

  @Override
  public void addTo(Json json) {
    Json all = new Json();
    for (ErrorOrders found : quantities) {
      int levels = found.errors().size();
      all.put(
          found.name(),
          new Json()
              .put("status", Spelling.word(found.status()))
              .put("order", found.orderAt(levels - 1))
              .putNumbers("orders", IntStream.range(1, levels).mapToObj(found::orderAt).toList())
              .putNumbers(
                  "errors", found.errors().stream().map(GridConvergence.Sample::value).toList())
              .put("extrapolated", Double.NaN)
              .put("gci", Double.NaN)
              .put("quotable", false)
              .put("verdict", NO_GCI));
    }
    json.put("quantities", all);
  }

  private Table table() {
    record Row(String name, GridConvergence.Sample error, double order) {}
    List<Row> rows = new ArrayList<>();
    for (ErrorOrders found : quantities) {
      for (int level = 0; level < found.errors().size(); level++) {
        rows.add(new Row(found.name(), found.errors().get(level), found.orderAt(level)));
      }
    }
    return Table.over(rows)
        .column("quantity", row -> Table.text(row.name()).shownAs(Notation.ofUsers(row.name())))
        .column("h", Phrase.of("$h$"), row -> Table.number(row.error().h(), 5))
        .endKeys()
        .column("error", row -> Table.number(row.error().value(), 3))
        .column("order", row -> Table.number(row.order(), 4))
        .build(
            "orders",
            Phrase.of(
                "The absolute error against the exact value on each mesh, by cell size $h$, and its observed order from the mesh before."));
  }

  private Phrase conclusion() {
    return Phrase.text("Between the two finest meshes, ")
        .then(Phrase.join("; ", quantities.stream().map(ErrorOrdersReport::finding).toList()))
        .then(".");
  }

  private static Phrase finding(ErrorOrders found) {
    String order = Digits.significant(found.orderAt(found.errors().size() - 1), 3);
    return Phrase.text("the error of ")
        .then(Notation.ofUsers(found.name()))
        .then(
            switch (found.status()) {
              case MONOTONE -> " falls at order " + order;
              case OSCILLATORY -> " changes sign, and its size falls at order " + order;
              case DIVERGENT -> " does not fall";
              case ROUND_OFF -> " reaches zero";
            });
  }

  @Override
  public Document document() {
    return new Document()
        .table(table(), Document.Format.values())
        .inFiles(
            files ->
                files
                    .page("Orders of convergence", conclusion(), warnings())
                    .figure(GciFigures.errors(quantities))
                    .collectTables());
  }
}
