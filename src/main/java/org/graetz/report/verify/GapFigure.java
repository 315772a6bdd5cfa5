package org.graetz.report.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.report.chart.Figure;
import org.graetz.study.verify.Check;
import org.graetz.study.verify.Verification;

/** Each check's gap against its tolerance, with a colour for each source. */
final class GapFigure {
  /** A logarithmic axis has no zero, and round-off would take up most of it. */
  private static final double LEAST_SHARE = 1e-6;

  static final String EXPLANATION =
      "Each marker is a check of a value, by the method that uses more of its tolerance; a check above the line fails. A known misprint is held against its correction. A gap below a millionth of its tolerance is drawn at that share. Claims, checks without a value and tolerances of zero have no marker.";

  private GapFigure() {}

  /** Empty if no check has a marker. */
  static Optional<Figure> of(Map<String, List<Verification.Outcome>> bySource) {
    List<Figure.Curve> curves = new ArrayList<>();
    bySource.forEach(
        (source, outcomes) -> {
          List<Figure.Point> points =
              outcomes.stream().flatMap(outcome -> marker(outcome).stream()).toList();
          if (!points.isEmpty()) {
            curves.add(new Figure.Curve(source, points, Figure.Stroke.MARKERS, curves.size()));
          }
        });
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    var tolerances = Figure.Curve.pointsOf(curves).mapToDouble(Figure.Point::x).summaryStatistics();
    curves.add(
        Figure.Curve.of(
            "gap = tolerance",
            List.of(tolerances.getMin() / 2, tolerances.getMax() * 2),
            tolerance -> tolerance,
            tolerance -> tolerance,
            Figure.Stroke.LINE,
            -1));
    return Optional.of(
        new Figure.Lines(
            "gaps",
            "Gap against tolerance, by source",
            Figure.Axis.log("absolute tolerance"),
            Figure.Axis.log("absolute gap"),
            curves));
  }

  private static Optional<Figure.Point> marker(Verification.Outcome outcome) {
    if (!(outcome.check().criterion() instanceof Check.Matches matches)) {
      return Optional.empty();
    }
    double target = matches.target(outcome.analytic());
    return Stream.of(
            new Figure.Point(matches.ofFem().around(target), Math.abs(outcome.fem() - target)),
            new Figure.Point(
                matches.ofAnalytic().around(target), Math.abs(outcome.analytic() - target)))
        .filter(point -> point.x() > 0 && Double.isFinite(point.y()))
        .max(Comparator.comparingDouble(point -> point.y() / point.x()))
        .map(point -> new Figure.Point(point.x(), Math.max(point.y(), LEAST_SHARE * point.x())));
  }
}
