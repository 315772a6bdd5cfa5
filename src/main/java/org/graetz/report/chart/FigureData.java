package org.graetz.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.io.Csv;
import org.graetz.mesh.Mesh;

/** A figure's points as CSV, in the units of its axes, for those who would draw it themselves. */
final class FigureData {
  private final StringBuilder text = new StringBuilder();
  private final int axes;

  private FigureData(List<Figure.Axis> axes) {
    this.axes = axes.size();
    text.append(
        Csv.line(
            Stream.concat(Stream.of("curve"), axes.stream().map(axis -> Csv.text(axis.label())))
                .toList()));
  }

  static String csv(Figure figure) {
    FigureData data =
        new FigureData(
            figure instanceof Figure.Contours field
                ? List.of(figure.x(), figure.y(), field.z())
                : figure instanceof Figure.Region region
                    ? List.of(figure.x(), figure.y(), region.z())
                    : List.of(figure.x(), figure.y()));
    if (figure instanceof Figure.Region region) {
      region.triangles().stream()
          .flatMap(List::stream)
          .distinct()
          .forEach(sample -> data.row("samples", sample.x(), sample.y(), sample.value()));
    }
    if (figure instanceof Figure.Contours field) {
      Figure.Grid grid = field.grid();
      for (int j = 0; j < grid.ys().size(); j++) {
        for (int i = 0; i < grid.xs().size(); i++) {
          data.row("grid", grid.xs().get(i), grid.ys().get(j), grid.values().get(j).get(i));
        }
      }
    }
    if (figure instanceof Figure.Cells cells) {
      Mesh mesh = cells.mesh();
      for (int node = 0; node < mesh.nodeCount(); node++) {
        data.row("nodes", mesh.x(node), mesh.r(node));
      }
    }
    for (int index = 0; index < figure.curves().size(); index++) {
      Figure.Curve curve = figure.curves().get(index);
      String name = String.join(", ", curve.names());
      data.add(Csv.text(name.isEmpty() ? "curve " + (index + 1) : name), curve.points());
    }
    return data.text.toString();
  }

  /** One row without numbers stands for each break within a line. */
  private void add(String name, List<Figure.Point> points) {
    int last = -1;
    for (int i = 0; i < points.size(); i++) {
      Figure.Point point = points.get(i);
      if (point.isFinite()) {
        if (last >= 0 && last < i - 1) {
          row(name);
        }
        row(name, point.x(), point.y());
        last = i;
      }
    }
  }

  private void row(String name, double... values) {
    List<String> cells = new ArrayList<>(List.of(name));
    DoubleStream.concat(DoubleStream.of(values), DoubleStream.generate(() -> Double.NaN))
        .limit(axes)
        .forEach(value -> cells.add(Csv.number(value)));
    text.append(Csv.line(cells));
  }
}
