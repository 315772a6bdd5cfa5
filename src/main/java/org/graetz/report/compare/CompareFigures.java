package org.graetz.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.report.CaseEcho;
import org.graetz.report.Notation;
import org.graetz.report.chart.Figure;
import org.graetz.report.solve.FigureUnits;
import org.graetz.report.solve.SolutionFigures;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Precision;
import org.graetz.study.compare.Truth;

/** Draws each compared quantity by both sides, and the gap between them. */
record CompareFigures(CompareStudy study) {
  private static final Observed NU = new Observed.Result(Measure.NU);

  List<Figure> of(List<Gap> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Gap::quantity, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(this::ofOneQuantity)
        .map(figure -> FigureUnits.of(figure, study.fem().problem()))
        .toList();
  }

  /** Between the rows, and in those of a curve that is judged. None for rows across a field. */
  private List<Gap> along(List<Gap> rows) {
    if (rows.stream().map(GapTables::r).distinct().count() > 1) {
      return List.of();
    }
    Case problem = study.fem().problem();
    var range = rows.stream().mapToDouble(Gap::x).summaryStatistics();
    Span span =
        new Span(
            Math.min(0, range.getMin()),
            problem.channel().endlessHeating() || study.reference().isEmpty()
                ? Math.max(1e-3, range.getMax())
                : Math.max(range.getMax(), problem.channel().heated()));
    Truth truth = new Truth(study.fem());
    Observation first = rows.get(0).observation();
    return Stream.concat(
            SolutionFigures.positions(problem, span).stream(),
            study.comparison().curve().stream().map(Gap::x))
        .sorted()
        .distinct()
        .map(
            x ->
                study
                    .reference()
                    .map(other -> other.observationAt(x))
                    .orElseGet(
                        () ->
                            new Observation(
                                first.quantity(),
                                first.place().movedTo(x),
                                new Quantity.Missing("A table has values at its rows only."),
                                new Precision.Unstated(),
                                0)))
        .map(truth::judge)
        .toList();
  }

  private static Figure.Curve curve(
      String label, List<Gap> gaps, ToDoubleFunction<Gap> y, Figure.Stroke stroke, int colour) {
    return Figure.Curve.of(label, gaps, Gap::x, y, stroke, colour);
  }

  /** Nu is not drawn across its poles, where this excess changes sign. */
  private static Figure.Curve broken(
      Figure.Curve curve, List<Gap> gaps, DoubleUnaryOperator excess) {
    return curve.brokenWhereSignChanges(
        i -> gaps.get(i).quantity().equals(NU) ? excess.applyAsDouble(gaps.get(i).x()) : 0);
  }

  private Stream<Figure> ofOneQuantity(List<Gap> rows) {
    Observed quantity = rows.get(0).quantity();
    List<Gap> line = along(rows);
    boolean ofTable = study.reference().isEmpty();
    String theirs = Notation.ofReference(study.against()).plain();
    String suffix =
        quantity.equals(NU)
            ? ""
            : "-"
                + (quantity instanceof Observed.Result result
                    ? result.measure().field()
                    : quantity.column());
    String title = CaseEcho.title(study.fem().problem());
    String symbol = GapTables.symbol(quantity);
    Figure.Curve ours =
        line.isEmpty()
            ? curve("Graetz", rows, gap -> gap.ours().valueOrNaN(), Figure.Stroke.MARKERS, 0)
            : broken(
                curve("Graetz", line, gap -> gap.ours().valueOrNaN(), Figure.Stroke.LINE, 0),
                line,
                x -> study.fem().heatTransfer(x).excess());
    ToDoubleFunction<Gap> observed = gap -> gap.theirs().valueOrNaN();
    ToDoubleFunction<Gap> size = gap -> Math.abs(gap.share());
    List<Figure.Point> judged =
        Stream.concat(
                ours.points().stream(),
                rows.stream().map(gap -> new Figure.Point(gap.x(), observed.applyAsDouble(gap))))
            .toList();
    return Stream.of(
        new Figure.Lines(
            "overlay" + suffix,
            title,
            SolutionFigures.X,
            quantity.column().matches("(.*_)?nu") && !ofTable
                ? SolutionFigures.nusseltAxis(judged).labelled(symbol)
                : Figure.Axis.linear(symbol + GapTables.bracketedUnit(quantity)),
            List.of(
                ours,
                broken(
                    curve(ofTable ? "" : theirs, line, observed, Figure.Stroke.DASHED, 1),
                    line,
                    x -> study.reference().map(other -> other.excess(x)).orElse(0.0)),
                curve(
                    ofTable ? theirs : "stations, and the worst place",
                    rows,
                    observed,
                    Figure.Stroke.MARKERS,
                    1))),
        new Figure.Lines(
            "difference" + suffix,
            title,
            SolutionFigures.X,
            Figure.Axis.log(
                quantity.isJudgedByTheRise()
                    ? "|gap| in " + symbol + " over the largest rise"
                    : "|relative gap| in " + symbol),
            List.of(
                curve(ofTable ? "" : "gap to " + theirs, line, size, Figure.Stroke.LINE, 1),
                curve(
                    ofTable ? "gap to " + theirs : "stations, and the worst place",
                    rows,
                    size,
                    Figure.Stroke.MARKERS,
                    1),
                curve(
                    line.isEmpty() ? "" : "Graetz's error bar",
                    line,
                    gap -> gap.ours().errorOrNaN() / gap.scale(),
                    Figure.Stroke.GUIDE,
                    -1))));
  }
}
