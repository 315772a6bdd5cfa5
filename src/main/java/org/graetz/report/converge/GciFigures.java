package org.graetz.report.converge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graetz.report.chart.Figure;
import org.graetz.report.chart.Symbols;
import org.graetz.study.converge.ErrorOrders;
import org.graetz.study.converge.GridConvergence;

/** Draws errors against the size of the cells. */
public final class GciFigures {
  private GciFigures() {}

  static Figure distances(
      Map<String, List<GridConvergence.Sample>> columns, Map<String, GridConvergence> analyses) {
    List<Figure.Curve> curves = new ArrayList<>();
    analyses.forEach(
        (name, found) -> {
          double limit = found.limit();
          List<GridConvergence.Sample> samples =
              columns.getOrDefault(name, List.of()).stream()
                  .sorted(Comparator.comparingDouble(GridConvergence.Sample::h))
                  .toList();
          curves.add(
              curve(name, samples, curves.size())
                  .moved(h -> h, value -> Math.abs((value - limit) / (limit - found.zero()))));
        });
    return convergence("Distance from the extrapolated value", "relative distance", curves);
  }

  static Figure errors(List<ErrorOrders> quantities) {
    List<Figure.Curve> curves = new ArrayList<>();
    quantities.forEach(found -> curves.add(curve(found.name(), found.errors(), curves.size())));
    return convergence("Distance from the exact value", "error", curves);
  }

  private static Figure.Curve curve(String name, List<GridConvergence.Sample> samples, int colour) {
    return Figure.Curve.of(
        Symbols.of(name),
        samples,
        GridConvergence.Sample::h,
        GridConvergence.Sample::value,
        Figure.Stroke.LINE_AND_MARKERS,
        colour);
  }

  private static Figure convergence(String title, String yLabel, List<Figure.Curve> curves) {
    List<Figure.Curve> first = curves.stream().limit(12).toList();
    return plot("convergence", title, "cell size h", yLabel, first, List.of(1, 2));
  }

  /** Curves of error against h on logarithmic axes, with lines of the given slopes below them. */
  public static Figure plot(
      String name,
      String title,
      String xLabel,
      String yLabel,
      List<Figure.Curve> curves,
      List<Integer> slopes) {
    List<Figure.Curve> all = new ArrayList<>(curves);
    List<Figure.Point> points =
        Figure.Curve.pointsOf(curves).filter(point -> point.y() > 0).toList();
    if (!points.isEmpty()) {
      var sizes = points.stream().mapToDouble(Figure.Point::x).summaryStatistics();
      double start = 2 * points.stream().mapToDouble(Figure.Point::y).max().orElseThrow();
      for (int i = 0; i < slopes.size(); i++) {
        int slope = slopes.get(i);
        all.add(
            Figure.Curve.of(
                "slope " + slope,
                List.of(sizes.getMin(), sizes.getMax()),
                h -> h,
                h -> start * Math.pow(h / sizes.getMax(), slope),
                i == 0 ? Figure.Stroke.GUIDE : Figure.Stroke.DASHED,
                -1));
      }
    }
    return new Figure.Lines(name, title, Figure.Axis.log(xLabel), Figure.Axis.log(yLabel), all);
  }
}
