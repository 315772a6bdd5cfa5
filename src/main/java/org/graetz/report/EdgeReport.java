package org.graetz.report;

import static org.graetz.report.Figure.Stroke.DASHED;
import static org.graetz.report.Figure.Stroke.GUIDE;
import static org.graetz.report.Figure.Stroke.LINE;
import static org.graetz.report.Figure.Stroke.MARKERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.io.Json;
import org.graetz.io.LoadedCase;
import org.graetz.io.Spelling;
import org.graetz.model.Numbers;
import org.graetz.model.Quantity;
import org.graetz.model.Section;
import org.graetz.study.EdgeOrders;
import org.graetz.study.EdgeSingularity;
import org.graetz.study.EdgeStudy;
import org.graetz.study.Measure;
import org.graetz.study.SmoothedStep;

/** The result of edge. */
public record EdgeReport(LoadedCase loaded, EdgeStudy study, String command) implements Report {
  private record View(
      String name, String label, Measure measure, ToDoubleFunction<Section> ofSection) {}

  private static final List<View> VIEWS =
      List.of(
          new View("wall", "wall temperature θw", Measure.WALL, Section::wall),
          new View("flux", "|wall flux|", Measure.FLUX, Section::flux),
          new View("nu", "Nusselt number", Measure.NU, Section::nu));

  @Override
  public List<String> warnings() {
    return CaseEcho.warnings(loaded, study.warnings());
  }

  @Override
  public void addTo(Json json) {
    CaseEcho.addTo(json, loaded, OptionalInt.empty());
    EdgeSingularity singularity = study.singularity();
    json.put("x", study.step().x())
        .put("step", study.step().jump())
        .put("kind", Spelling.word(singularity.kind()))
        .put("strength", singularity.fitted())
        .put("strength_theory", singularity.theory())
        .put("upstream_reach", study.upstreamReach().valueOrNaN())
        .put("closed_form_zone", study.closedFormZone().valueOrNaN());
    study
        .orders()
        .ifPresent(
            orders ->
                json.put("order_uniform", EdgeOrders.order(orders.uniform()))
                    .put("order_graded", EdgeOrders.order(orders.graded())));
    json.putObjects(
        "smoothed",
        study.smoothed().stream()
            .map(smooth -> new Json().put("width", smooth.width()).put("gap", smooth.gap()))
            .toList());
    json.putObjects(
        "points",
        study.rows().stream()
            .map(
                row -> {
                  Json point =
                      new Json()
                          .put("distance", row.d())
                          .put("gas", row.gas())
                          .put("asymptote", row.asymptote());
                  for (View view : VIEWS) {
                    point.put(view.name(), view.measure().of(row.fem(), loaded.definition()));
                    row.series()
                        .ifPresent(
                            section ->
                                point.put(
                                    "series_" + view.name(),
                                    view.ofSection().applyAsDouble(section)));
                    row.closedForm()
                        .ifPresent(
                            section ->
                                point.put(
                                    "closed_form_" + view.name(),
                                    view.ofSection().applyAsDouble(section)));
                  }
                  return point;
                })
            .toList());
  }

  private List<String> findings() {
    EdgeSingularity singularity = study.singularity();
    List<String> findings =
        new ArrayList<>(
            List.of(
                "At the step of "
                    + Numbers.rounded(study.step().jump(), 6)
                    + " at x = "
                    + Numbers.plain(study.step().x())
                    + ", "
                    + singularity.kind().description()
                    + ".",
                "Fitted s = "
                    + Digits.significant(singularity.fitted(), 5)
                    + "; theory "
                    + Digits.significant(singularity.theory(), 5)
                    + (Double.isNaN(singularity.gap())
                        ? ""
                        : "; gap " + Digits.percent(Math.abs(singularity.gap())))
                    + "."));
    if (study.upstreamReach() instanceof Quantity.Known reach) {
      findings.add(
          "Heat reaches "
              + Digits.significant(reach.value(), 3)
              + " half-widths upstream of x = 0, at 1 % of its strength there.");
    }
    if (study.closedFormZone() instanceof Quantity.Known zone) {
      findings.add(
          "The closed form's Nu is off by more than 1 % over "
              + Digits.significant(zone.value(), 3)
              + " half-widths beside the step.");
    }
    study
        .orders()
        .ifPresent(
            orders ->
                findings.add(
                    "Near the step, the "
                        + orders.measure()
                        + " falls at order "
                        + Digits.significant(EdgeOrders.order(orders.uniform()), 2)
                        + " on uniform meshes, and "
                        + Digits.significant(EdgeOrders.order(orders.graded()), 2)
                        + " on graded ones."));
    study
        .smoothed()
        .forEach(
            smooth ->
                findings.add(
                    "Smoothing the step over "
                        + Numbers.plain(smooth.width())
                        + " moves the gas temperature at the wall by at most "
                        + Digits.significant(smooth.gap(), 2)
                        + "."));
    return findings;
  }

  private boolean isFluxStep() {
    return study.singularity().kind() == EdgeSingularity.Kind.FLUX_STEP;
  }

  private Table table(List<EdgeStudy.Row> rows) {
    List<Table.Column<EdgeStudy.Row>> columns =
        new ArrayList<>(List.of(new Table.Column<>("distance", row -> Table.plain(row.d()))));
    for (View view : VIEWS) {
      columns.add(
          new Table.Column<>(
              view.name(),
              row -> Table.supported(view.measure().of(row.fem(), loaded.definition()))));
      if (view.measure() != (isFluxStep() ? Measure.FLUX : Measure.WALL)) {
        columns.add(
            new Table.Column<>(
                "series " + view.name(),
                row ->
                    Table.number(
                        row.series().map(view.ofSection()::applyAsDouble).orElse(Double.NaN), 7)));
        columns.add(
            new Table.Column<>(
                "closed-form " + view.name(),
                row ->
                    Table.number(
                        row.closedForm().map(view.ofSection()::applyAsDouble).orElse(Double.NaN),
                        5)));
      }
    }
    if (isFluxStep()) {
      columns.add(
          new Table.Column<>(
              "gas at wall",
              row ->
                  Table.supported(
                      Quantity.ofFinite(
                          row.gas(),
                          row.fem().wall().errorOrNaN(),
                          "The gas has no temperature there."))));
    }
    columns.add(
        new Table.Column<>(
            isFluxStep() ? "its asymptote" : "flux asymptote",
            row -> Table.number(row.asymptote(), 6)));
    return Table.of(
            "edge",
            "The wall on both sides of the step; a negative distance is upstream",
            rows,
            columns)
        .withoutEmptyColumns();
  }

  @Override
  public String text() {
    List<EdgeStudy.Row> decades =
        study.rows().stream()
            .filter(row -> Numbers.plain(Math.abs(row.d())).matches("[0.]*10*(e.*)?"))
            .toList();
    return CaseEcho.text(loaded)
        + "\n"
        + String.join("\n", findings())
        + "\n\n"
        + TableFormats.text(table(decades));
  }

  @Override
  public void publish(Publisher publisher) {
    Page page =
        new Page(
            "The edge at x = "
                + Numbers.plain(study.step().x())
                + ". "
                + CaseEcho.title(loaded.definition()));
    findings().forEach(page::paragraph);
    page.warnings(warnings()).heading("Near the step");
    VIEWS.stream()
        .filter(
            view ->
                view.measure() != (isFluxStep() ? Measure.FLUX : Measure.WALL)
                    || !study.smoothed().isEmpty())
        .forEach(view -> page.figure(figure(view)));
    page.table(table(study.rows()));
    study
        .orders()
        .ifPresent(
            orders ->
                page.heading("Convergence at the step")
                    .figure(
                        GciTables.plot(
                            "orders",
                            "The " + orders.measure() + ", near the step",
                            "relative cell size h",
                            "absolute error",
                            List.of(
                                Figure.Curve.of(
                                    "uniform near the step",
                                    orders.uniform(),
                                    level -> 1.0 / level.split(),
                                    EdgeOrders.Level::error,
                                    Figure.Stroke.LINE_AND_MARKERS,
                                    1),
                                Figure.Curve.of(
                                    "graded",
                                    orders.graded(),
                                    level -> 1.0 / level.split(),
                                    EdgeOrders.Level::error,
                                    Figure.Stroke.LINE_AND_MARKERS,
                                    0)),
                            List.of(1, 3)))
                    .table(
                        new Table(
                            "orders",
                            "Errors by level",
                            List.of(
                                "split",
                                "uniform unknowns",
                                "uniform error",
                                "graded unknowns",
                                "graded error"),
                            IntStream.range(0, orders.uniform().size())
                                .mapToObj(
                                    i ->
                                        List.of(
                                            Table.plain(orders.uniform().get(i).split()),
                                            Table.plain(orders.uniform().get(i).unknowns()),
                                            Table.number(orders.uniform().get(i).error(), 3),
                                            Table.plain(orders.graded().get(i).unknowns()),
                                            Table.number(orders.graded().get(i).error(), 3)))
                                .toList())));
    publisher.tables(page.provenance(loaded, command), "tables");
    publisher.page(page, "report");
  }

  private Figure figure(View view) {
    boolean flux = view.measure() == Measure.FLUX;
    boolean logarithmic = !isFluxStep() && view.measure() != Measure.WALL;
    DoubleUnaryOperator shown = value -> flux || logarithmic ? Math.abs(value) : value;
    List<EdgeStudy.Row> rows = study.rows();
    List<Figure.Curve> curves = new ArrayList<>();
    curves.addAll(
        sides(
            "finite elements, after",
            "finite elements, before",
            i ->
                shown.applyAsDouble(
                    view.measure().of(rows.get(i).fem(), loaded.definition()).valueOrNaN()),
            MARKERS,
            0,
            1));
    curves.addAll(
        sides(
            "series",
            "",
            i ->
                shown.applyAsDouble(
                    rows.get(i).series().map(view.ofSection()::applyAsDouble).orElse(Double.NaN)),
            LINE,
            -1,
            -1));
    curves.addAll(
        sides(
            "closed form",
            "",
            i ->
                shown.applyAsDouble(
                    rows.get(i)
                        .closedForm()
                        .map(view.ofSection()::applyAsDouble)
                        .orElse(Double.NaN)),
            DASHED,
            2,
            2));
    if (view.measure() == (isFluxStep() ? Measure.WALL : Measure.FLUX)) {
      double reach = (isFluxStep() ? 0.5 : 3) * loaded.definition().cornerLayer();
      // The asymptote of a flux step is that of the gas, so the jump is added to it.
      curves.addAll(
          sides(
              "local asymptote",
              "",
              i ->
                  Math.abs(rows.get(i).d()) > reach
                      ? Double.NaN
                      : shown.applyAsDouble(
                          rows.get(i).asymptote()
                              + (isFluxStep()
                                  ? rows.get(i).fem().wall().valueOrNaN() - rows.get(i).gas()
                                  : 0)),
              GUIDE,
              3,
              3));
    }
    for (int k = 0; k < study.smoothed().size(); k++) {
      SmoothedStep smooth = study.smoothed().get(k);
      curves.addAll(
          sides(
              "smoothed over " + Numbers.plain(smooth.width()),
              "",
              i -> shown.applyAsDouble(view.ofSection().applyAsDouble(smooth.sections().get(i))),
              LINE,
              4 + k,
              4 + k));
    }
    List<Figure.Curve> drawn =
        curves.stream()
            .filter(
                curve ->
                    curve.points().stream()
                        .anyMatch(point -> Double.isFinite(point.y()) && (flux || point.y() != 0)))
            .toList();
    Figure.Axis y = logarithmic ? Figure.Axis.log(view.label()) : Figure.Axis.linear(view.label());
    double top =
        drawn.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(Figure.Point::y)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    return new Figure.Lines(
        view.name(),
        CaseEcho.title(loaded.definition()),
        Figure.Axis.log("distance from the step / a"),
        logarithmic && flux ? y.over(Math.min(1e-3, 1e-4 * top), 2 * top) : y,
        drawn);
  }

  /** One curve for each side of the step. A side without its own label shares the other's. */
  private List<Figure.Curve> sides(
      String after,
      String before,
      ToDoubleFunction<Integer> value,
      Figure.Stroke stroke,
      int afterColour,
      int beforeColour) {
    Map<Boolean, List<Integer>> rows =
        IntStream.range(0, study.rows().size())
            .boxed()
            .collect(Collectors.partitioningBy(i -> study.rows().get(i).d() > 0));
    ToDoubleFunction<Integer> distance = i -> Math.abs(study.rows().get(i).d());
    List<Integer> later = rows.getOrDefault(true, List.of());
    boolean laterIsIdle = later.stream().allMatch(i -> !(Math.abs(value.applyAsDouble(i)) > 0));
    return List.of(
        Figure.Curve.of(after, later, distance, value, stroke, afterColour),
        Figure.Curve.of(
            before.isEmpty() && laterIsIdle ? after : before,
            rows.getOrDefault(false, List.of()),
            distance,
            value,
            stroke,
            beforeColour));
  }
}
