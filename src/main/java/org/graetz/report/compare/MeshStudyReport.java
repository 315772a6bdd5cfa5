package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.gci.MeshRuns;
import org.graetz.io.json.Json;
import org.graetz.model.basic.Numbers;
import org.graetz.report.CaseEcho;
import org.graetz.report.Checked;
import org.graetz.report.Notation;
import org.graetz.report.TestCase;
import org.graetz.report.chart.Figure;
import org.graetz.report.render.Document;
import org.graetz.report.render.Phrase;
import org.graetz.report.render.Table;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.MeshStudy;
import org.graetz.study.compare.Tally;
import org.graetz.study.diagnose.Diagnosis;

/** The result of compare on the files of several meshes. */
public record MeshStudyReport(MeshStudy study, CompareReport finest) implements Checked {
  /** Below this order, an error hardly falls. */
  private static final double STALLED = 0.3;

  public static MeshStudyReport of(
      LoadedCase loaded, MeshRuns files, MeshStudy study, Diagnosis diagnosis) {
    return new MeshStudyReport(
        study,
        new CompareReport(
            loaded.withNotes(files.notes()),
            study.finest(),
            diagnosis,
            Stream.concat(files.warnings().stream(), study.warnings().stream()).toList()));
  }

  @Override
  public List<String> warnings() {
    return finest.warnings();
  }

  @Override
  public boolean succeeded() {
    return study.passed();
  }

  private static String rounded(double order) {
    return Double.isFinite(order) ? String.format(Locale.ROOT, "%.2f", order) : "none";
  }

  private static String sentence(MeshStudy.Trend trend) {
    return "The RMS error of %s goes at the order%s %s%s."
        .formatted(
            VerdictText.name(trend.quantity()),
            trend.orders().size() > 1 ? "s" : "",
            trend.orders().stream()
                .map(MeshStudyReport::rounded)
                .collect(Collectors.joining(", then ")),
            !trend.isClear()
                ? ", but it is too small to show an order"
                : trend.lastOrder() < STALLED
                    ? ", so it does not tend to zero, and a finer mesh will not mend it"
                    : "");
  }

  /** Whether the order is the expected one, and what it is. */
  public String ofOrder() {
    String outcome =
        study.expected().stream()
            .mapToObj(
                order ->
                    (study.isOrderAsExpected()
                            ? "PASSED: the order is near the expected %s. "
                            : study.offOrder().isEmpty()
                                ? "FAILED: the expected order %s cannot be shown. "
                                : "FAILED: the order of "
                                    + study.offOrder().stream()
                                        .map(each -> VerdictText.name(each.quantity()))
                                        .collect(Collectors.joining(" and "))
                                    + " is not the expected %s. ")
                        .formatted(Numbers.plain(order)))
            .findFirst()
            .orElse("");
    return outcome
        + study.trends().stream().map(MeshStudyReport::sentence).collect(Collectors.joining(" "));
  }

  /** With a failure first, whichever of the two checks it is. */
  public String conclusion() {
    return study.isOrderAsExpected() && !finest.succeeded()
        ? finest.conclusion() + " " + ofOrder()
        : ofOrder() + " " + finest.conclusion();
  }

  @Override
  public List<TestCase> checks() {
    return Stream.concat(
            finest.checks().stream(),
            study.expected().stream()
                .mapToObj(
                    any ->
                        new TestCase(
                            "", "the order", study.isOrderAsExpected(), ofOrder(), List.of())))
        .toList();
  }

  @Override
  public void addTo(Json json) {
    finest.addTo(json);
    json.put("verdict", conclusion())
        .put("passed", succeeded())
        .putNumbers("orders", study.trends().get(0).orders())
        .putObjects("meshes", study.meshes().stream().map(MeshStudyReport::json).toList())
        .putObjects(
            "trends",
            study.trends().stream()
                .map(
                    each ->
                        new Json()
                            .put("quantity", each.quantity().column())
                            .putNumbers("orders", each.orders())
                            .put("clear", each.isClear()))
                .toList());
    study
        .expected()
        .ifPresent(
            order ->
                json.put("expected_order", order)
                    .put("order_as_expected", study.isOrderAsExpected()));
  }

  private static Json json(MeshStudy.Mesh mesh) {
    Comparison found = mesh.comparison();
    Json json =
        new Json()
            .put("file", mesh.name())
            .put("h", mesh.size())
            .put("max_gap", found.largestGap())
            .put("rms_gap", found.rmsGap());
    found
        .largestDifferenceIn("K")
        .ifPresent(gap -> json.put("max_difference", Math.abs(gap.difference())));
    return json.putObjects(
        "quantities", found.tallies().stream().map(CompareReport::json).toList());
  }

  /** One quantity on one mesh. */
  private record Row(MeshStudy.Mesh mesh, Tally tally, double order) {}

  private List<Row> rows(MeshStudy.Trend trend) {
    return IntStream.range(0, study.meshes().size())
        .mapToObj(
            i ->
                new Row(
                    study.meshes().get(i),
                    trend.tallies().get(i),
                    i == 0 ? Double.NaN : trend.orders().get(i - 1)))
        .toList();
  }

  private Table table() {
    return Table.over(study.trends().stream().flatMap(trend -> rows(trend).stream()).toList())
        .column("quantity", row -> GapTables.name(row.tally().quantity()))
        .column("file", row -> Table.text(row.mesh().name()))
        .endKeys()
        .column("h", row -> Table.number(row.mesh().size(), 3))
        .column("RMS gap", row -> Table.number(row.tally().rmsShare(), 3))
        .column("order", row -> Table.number(row.order(), 3))
        .column("largest gap", row -> Table.number(Math.abs(row.tally().worst().share()), 3))
        .column("RMS difference", row -> Table.number(row.tally().rmsDifference(), 3))
        .column(
            "largest difference",
            row -> Table.number(Math.abs(row.tally().widest().difference()), 3))
        .build(
            "meshes",
            Notation.caption(
                    Phrase.text("The true error on each mesh"), finest.loaded().definition())
                .then(
                    " The cell size $h$ is over the finest mesh's, and a difference has the unit of its quantity."));
  }

  private Figure figure() {
    List<Figure.Curve> curves = new ArrayList<>();
    List<MeshStudy.Trend> trends = study.trends();
    for (int i = 0; i < trends.size(); i++) {
      List<Row> rows = rows(trends.get(i));
      String symbol = Notation.symbol(trends.get(i).quantity());
      curves.add(
          Figure.Curve.of(
              symbol + ", RMS",
              rows,
              row -> row.mesh().size(),
              row -> row.tally().rmsShare(),
              Figure.Stroke.LINE_AND_MARKERS,
              i));
      curves.add(
          Figure.Curve.of(
              symbol + ", largest",
              rows,
              row -> row.mesh().size(),
              row -> Math.abs(row.tally().worst().share()),
              Figure.Stroke.DASHED,
              i));
    }
    double below = trends.get(0).finest().rmsShare() / 2;
    study
        .expected()
        .ifPresent(
            order ->
                curves.add(
                    Figure.Curve.of(
                        "order " + Numbers.plain(order),
                        study.meshes(),
                        MeshStudy.Mesh::size,
                        mesh -> below * Math.pow(mesh.size(), order),
                        Figure.Stroke.GUIDE,
                        -1)));
    return new Figure.Lines(
        "orders",
        CaseEcho.title(finest.loaded().definition()),
        Figure.Axis.log("cell size over the finest mesh's"),
        Figure.Axis.log("gap"),
        curves);
  }

  @Override
  public Document document() {
    LoadedCase loaded = finest.loaded();
    Document document =
        new Document()
            .print(CaseEcho.text(loaded))
            .print("")
            .print(ofOrder())
            .print(table())
            .print("")
            .print("On the finest mesh:");
    finest.printVerdict(document);
    return document.inFiles(
        page -> {
          page.page(
              "Mesh study. " + CaseEcho.title(loaded.definition()),
              Phrase.text(conclusion()),
              warnings());
          page.figure(figure())
              .table(table(), Document.Format.PAGE, Document.Format.PAPER, Document.Format.CSV);
          finest.addBody(page.heading("The finest mesh"));
        });
  }
}
