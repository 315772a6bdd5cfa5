package org.graetz.report.edge;

import static org.graetz.report.chart.Figure.Stroke.DASHED;
import static org.graetz.report.chart.Figure.Stroke.GUIDE;
import static org.graetz.report.chart.Figure.Stroke.LINE;
import static org.graetz.report.chart.Figure.Stroke.MARKERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.CaseEcho;
import org.graetz.report.OwnUnit;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.report.converge.GciFigures;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Station;
import org.graetz.study.edge.EdgeOrders;
import org.graetz.study.edge.EdgeStudy;
import org.graetz.study.edge.SmoothedStep;

/** Draws the wall on both sides of a step, against the distance from it. */
record EdgeFigures(Case problem, EdgeStudy study) {
  Figure of(EdgeView view) {
    boolean flux = view.measure() == Measure.FLUX;
    boolean logarithmic = !study.isFluxStep() && view.measure() != Measure.WALL;
    OwnUnit unit = OwnUnit.of(view.measure(), problem);
    LengthUnit length = LengthUnit.across(problem);
    DoubleUnaryOperator inUnit =
        flux ? unit::size : logarithmic ? value -> unit.of(Math.abs(value)) : unit::of;
    List<Figure.Curve> drawn =
        curves(view).stream()
            .filter(
                curve ->
                    curve.points().stream()
                        .anyMatch(point -> Double.isFinite(point.y()) && (flux || point.y() != 0)))
            .map(curve -> curve.moved(length::of, inUnit))
            .toList();
    String label = unit.heading(flux ? "|q_w|" : Symbols.of(unit.measure()));
    Figure.Axis y = logarithmic ? Figure.Axis.log(label) : Figure.Axis.linear(label);
    var values =
        Figure.Curve.pointsOf(drawn)
            .mapToDouble(Figure.Point::y)
            .filter(value -> value > 0 && Double.isFinite(value))
            .summaryStatistics();
    // A flux that dies away must not squeeze the rest into the top of the frame.
    double floor = Math.min(unit.size(1e-3), 1e-4 * values.getMax());
    return new Figure.Lines(
        view.name(),
        CaseEcho.title(problem),
        Figure.Axis.log(
            length.heading("distance from the step, " + (length.isMetric() ? "|d|" : "|d|/a"))),
        logarithmic && flux && values.getMin() < floor ? y.over(floor, 2 * values.getMax()) : y,
        drawn);
  }

  /** Dimensionless, and with their signs. */
  private List<Figure.Curve> curves(EdgeView view) {
    List<EdgeStudy.Row> rows = study.rows();
    ToDoubleFunction<Integer> fem = i -> resolved(view, rows.get(i).fem());
    ToDoubleFunction<Integer> series =
        i -> rows.get(i).series().map(station -> resolved(view, station)).orElse(Double.NaN);
    List<Figure.Curve> curves = new ArrayList<>();
    curves.addAll(sides("finite elements, after", "finite elements, before", fem, MARKERS, 0, 1));
    curves.addAll(sides("series", "", series, LINE, -1, -1));
    curves.addAll(sides("closed form", "", i -> view.ofClosedForm(rows.get(i)), DASHED, 2, 2));
    if (view.measure() == (study.isFluxStep() ? Measure.WALL : Measure.FLUX)) {
      curves.addAll(sides("local asymptote", "", i -> asymptote(rows.get(i)), GUIDE, 3, 3));
    }
    for (int k = 0; k < study.smoothed().size(); k++) {
      SmoothedStep smooth = study.smoothed().get(k);
      String label = "smoothed over " + LengthUnit.across(problem).text(smooth.width());
      ToDoubleFunction<Integer> value =
          i -> view.ofSection().applyAsDouble(smooth.sections().get(i));
      curves.addAll(sides(label, "", value, LINE, 4 + k, 4 + k));
    }
    return curves;
  }

  private double asymptote(EdgeStudy.Row row) {
    double reach = (study.isFluxStep() ? 0.5 : 3) * problem.cornerLayer();
    // The asymptote of a flux step is that of the fluid, so the jump is added to it.
    double jump = study.isFluxStep() ? row.fem().wall().valueOrNaN() - row.gas() : 0;
    return Math.abs(row.d()) > reach ? Double.NaN : row.asymptote() + jump;
  }

  Figure orders(EdgeOrders orders) {
    OwnUnit unit = OwnUnit.of(Measure.WALL, problem);
    return GciFigures.plot(
        "orders",
        "The " + orders.measure() + ", near the step",
        "relative cell size h",
        unit.heading("absolute error"),
        List.of(
            errors("uniform near the step", orders.uniform(), unit, 1),
            errors("graded", orders.graded(), unit, 0)),
        List.of(1, 3));
  }

  private static Figure.Curve errors(
      String label, List<EdgeOrders.Level> levels, OwnUnit unit, int colour) {
    return Figure.Curve.of(
        label,
        levels,
        at -> 1.0 / at.split(),
        at -> unit.size(at.error()),
        Figure.Stroke.LINE_AND_MARKERS,
        colour);
  }

  /** NaN for a value that is smaller than its error bar, and so would draw nothing but noise. */
  private double resolved(EdgeView view, Station station) {
    Quantity value = view.measure().of(station, problem);
    return value.errorOrNaN() > Math.abs(value.valueOrNaN()) ? Double.NaN : value.valueOrNaN();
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
        Figure.Curve.of(after, later, distance, value, stroke, afterColour)
            .named(after, before.isEmpty() ? "after" : ""),
        Figure.Curve.of(
                before.isEmpty() && laterIsIdle ? after : before,
                rows.getOrDefault(false, List.of()),
                distance,
                value,
                stroke,
                beforeColour)
            .named(before.isEmpty() ? after : before, before.isEmpty() ? "before" : ""));
  }
}
