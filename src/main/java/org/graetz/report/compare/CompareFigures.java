package org.graetz.report.compare;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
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
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.Truth;

/** Draws each compared quantity by both sides, and the gap between them. */
record CompareFigures(CompareStudy study) {
  private static final Observed NU = new Observed.Result(Measure.NU);

  /** More markers than this hide each other. */
  private static final int MOST_MARKERS = 1000;

  /** {@code stations} are the rows that are marked on the curve of a formula or a method. */
  List<Figure> of(List<Gap> stations) {
    return (study.reference().isPresent()
            ? ofOneQuantity(stations)
            : study.comparison().tallies().stream().flatMap(this::ofTable))
        .map(figure -> FigureUnits.of(figure, study.fem().problem()))
        .toList();
  }

  private Stream<Figure> ofTable(Tally tally) {
    Place place = tally.worst().observation().place();
    if (place instanceof Place.Stretch || place instanceof Place.Channel) {
      return Stream.of();
    }
    List<Figure> map =
        new GapMap(study.fem(), study.against()).of(tally, Notation.suffix(tally.quantity()));
    List<Gap> gaps = tally.gaps();
    return map.isEmpty()
        ? ofOneQuantity(
            gaps.size() > MOST_MARKERS ? GapMap.worstOfEach(gaps, Gap::x, MOST_MARKERS) : gaps)
        : map.stream();
  }

  /**
   * Between the rows, and in those of a curve that is judged. None for probes, or for a pressure,
   * which has the level of the user's.
   */
  private List<Gap> along(List<Gap> rows) {
    if (rows.stream().anyMatch(row -> !row.place().isInLineWith(rows.get(0).place()))
        || rows.get(0).quantity() instanceof Observed.Pressure) {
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
        .map(x -> truth.judge(observationAt(x, first)))
        .toList();
  }

  private Observation observationAt(double x, Observation row) {
    if (study.reference().isPresent()) {
      return study.reference().get().observationAt(x);
    }
    Quantity none = new Quantity.Missing("A table has values at its rows only.");
    return new Observation(
        row.quantity(), row.place().movedTo(x), none, new Precision.Unstated(), 0);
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
    String suffix = Notation.suffix(quantity);
    String title = CaseEcho.title(study.fem().problem());
    String symbol = Notation.symbol(quantity);
    Figure.Curve ours =
        line.isEmpty()
            ? curve("Graetz", rows, gap -> gap.ours().valueOrNaN(), Figure.Stroke.MARKERS, 0)
            : broken(
                curve("Graetz", line, gap -> gap.ours().valueOrNaN(), Figure.Stroke.LINE, 0),
                line,
                x -> study.fem().heatTransfer(x).excess());
    ToDoubleFunction<Gap> observed = gap -> gap.theirs().valueOrNaN();
    Figure.Curve theirLine =
        broken(
            curve(ofTable ? "" : theirs, line, observed, Figure.Stroke.DASHED, 1),
            line,
            x -> study.reference().map(other -> other.excess(x)).orElse(0.0));
    String marked = "stations, and the worst place";
    Figure.Curve theirRows =
        curve(ofTable ? theirs : marked, rows, observed, Figure.Stroke.MARKERS, 1);
    Figure.Axis values =
        quantity.column().matches("(.*_)?nu") && !ofTable
            ? SolutionFigures.nusseltAxis(Figure.Curve.pointsOf(List.of(ours, theirRows)))
                .labelled(symbol)
            : Figure.Axis.linear(symbol + Notation.bracketedUnit(quantity));

    ToDoubleFunction<Gap> size = gap -> Math.abs(gap.share());
    ToDoubleFunction<Gap> bar = gap -> gap.ours().errorOrNaN() / gap.scale();
    List<Figure.Curve> gaps =
        List.of(
            curve(ofTable ? "" : "gap to " + theirs, line, size, Figure.Stroke.LINE, 1),
            curve(ofTable ? "gap to " + theirs : marked, rows, size, Figure.Stroke.MARKERS, 1),
            curve(line.isEmpty() ? "" : "Graetz's error bar", line, bar, Figure.Stroke.GUIDE, -1));
    Figure.Axis sizes =
        Figure.Axis.log(
            quantity.isJudgedByTheRise()
                ? "|gap| in " + symbol + " over the largest rise"
                : (quantity.isField() ? "|gap| in " : "|relative gap| in ") + symbol);
    return Stream.of(
        new Figure.Lines(
            "overlay" + suffix,
            title,
            SolutionFigures.X,
            values,
            List.of(ours, theirLine, theirRows)),
        new Figure.Lines("difference" + suffix, title, SolutionFigures.X, sizes, gaps));
  }
}
