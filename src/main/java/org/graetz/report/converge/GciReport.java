package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graetz.io.json.Json;
import org.graetz.report.Notation;
import org.graetz.report.Report;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.study.converge.GridConvergence;

/** The result of gci. */
public record GciReport(
    Map<String, List<GridConvergence.Sample>> columns,
    Map<String, GridConvergence> analyses,
    List<String> inputWarnings,
    String command)
    implements Report {

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(inputWarnings);
    warnings.addAll(GciTables.warnings(analyses));
    analyses.forEach(
        (name, found) -> {
          if (found.gci().isPresent() && !found.verdict().isQuotable()) {
            warnings.add(name + ": " + found.verdict().sentence());
          }
        });
    return warnings;
  }

  @Override
  public void addTo(Json json) {
    Json quantities = new Json();
    analyses.forEach((name, found) -> quantities.put(name, GciTables.json(found)));
    json.put("quantities", quantities);
  }

  private Table table() {
    return GciTables.table(
        "gci",
        Phrase.text("The observed order and the grid convergence index (GCI) of the finest of ")
            .then(
                sizes().size()
                    + " meshes, after Celik et al.\u00a0(2008), with a safety factor of 1.25."),
        analyses,
        Notation::ofUsers,
        true);
  }

  private List<Double> sizes() {
    return columns.values().stream()
        .flatMap(List::stream)
        .map(GridConvergence.Sample::h)
        .distinct()
        .toList();
  }

  private Table values() {
    var table = Table.over(sizes()).column("h", Phrase.math("h"), h -> Table.number(h, 5));
    columns.forEach(
        (name, samples) -> table.column(name, Notation.ofUsers(name), h -> valueAt(h, samples)));
    return table.build(
        "values",
        Phrase.of("The values of the grid convergence study on each mesh, by cell size $h$."));
  }

  private static Table.Cell valueAt(double h, List<GridConvergence.Sample> samples) {
    Optional<GridConvergence.Sample> found = samples.stream().filter(at -> at.h() == h).findFirst();
    return Table.plain(found.map(GridConvergence.Sample::value).orElse(Double.NaN));
  }

  private Phrase conclusion() {
    List<Phrase> quotable = new ArrayList<>();
    List<Phrase> others = new ArrayList<>();
    analyses.forEach(
        (name, found) -> {
          Phrase symbol = Notation.ofUsers(name);
          if (found.verdict().isQuotable() && found.gci().isPresent()) {
            String percent = Digits.atLeast(100 * found.gci().getAsDouble(), 2);
            quotable.add(
                symbol.then(" ($" + percent + (found.zero() == 0 ? "$ %)" : "$ % of its rise)")));
          } else {
            String why = found.verdict().isQuotable() ? "a value of zero" : found.verdict().brief();
            others.add(symbol.then(" (" + why + ")"));
          }
        });
    return sentence("The GCI of the finest mesh can be quoted for ", quotable)
        .then(sentence("There is no GCI to quote for ", others));
  }

  private static Phrase sentence(String opening, List<Phrase> items) {
    return items.isEmpty()
        ? Phrase.text("")
        : Phrase.text(opening).then(Phrase.join(", ", items)).then(". ");
  }

  @Override
  public Document document() {
    Document document =
        new Document()
            .page("Grid convergence", conclusion(), warnings())
            .table(table(), Document.Format.values());
    GciTables.verdicts(analyses).forEach(document::paragraph);
    return document
        .table(values())
        .data(values())
        .inFiles(files -> files.figure(GciFigures.distances(columns, analyses)))
        .heading("The command")
        .code(command)
        .collectTables();
  }
}
