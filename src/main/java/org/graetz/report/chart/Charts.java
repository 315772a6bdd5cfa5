package org.graetz.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.Span;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Turns a figure into what is drawn inside its frame. */
final class Charts {
  /** The plot has no text: a {@link Sheet} puts that around it. */
  record Chart(
      Figure figure,
      XYPlot plot,
      ChartAxis x,
      ChartAxis y,
      List<Figure.Curve> legend,
      Optional<ColourBar> bar) {
    /** Behind the curves, and over whatever was filled before. */
    void fill(List<List<Figure.Point>> polygons, Color colour) {
      plot.getRenderer().addAnnotation(new ChartLayer(polygons, colour, 0), Layer.BACKGROUND);
    }
  }

  /** Equal bands of colour along an axis. */
  record ColourBar(String label, ChartAxis axis, List<Color> colours) {}

  /** Okabe and Ito's colours, which the colour-blind can tell apart, and two more. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7A4FA3, 0x8C564B
  };

  /** Anchors of a viridis-like scale, which prints well in grey. */
  private static final int[] SCALE = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  /** Under a shaded area, which must be the only colour. */
  private static final int[] GREYS = {0xF4F4F4, 0x606060};

  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-3.5, -3.5, 7, 7),
          new Rectangle2D.Double(-3, -3, 6, 6),
          ShapeUtils.createUpTriangle(3.7f),
          ShapeUtils.createDiamond(4.2f),
          ShapeUtils.createDownTriangle(3.7f));

  private static final BasicStroke MARKER_EDGE = new BasicStroke(1.3f);

  private Charts() {}

  static Chart of(Figure figure) {
    Chart chart =
        figure instanceof Figure.Contours contours
            ? contours(contours)
            : figure instanceof Figure.Region region
                ? region(region)
                : figure instanceof Figure.Cells cells ? cells(cells) : lines(figure);
    addAreas(chart);
    return chart;
  }

  private static Chart lines(Figure figure) {
    List<Figure.Point> points =
        Figure.Curve.pointsOf(figure.curves())
            .map(at -> plotted(figure, at))
            .filter(Figure.Point::isFinite)
            .toList();
    return chart(
        figure,
        new ChartAxis(figure.x(), points.stream().mapToDouble(Figure.Point::x), 0.03),
        new ChartAxis(figure.y(), points.stream().mapToDouble(Figure.Point::y), 0.05));
  }

  private static Figure.Point plotted(Figure figure, Figure.Point point) {
    return new Figure.Point(
        ChartAxis.plotted(figure.x(), point.x()), ChartAxis.plotted(figure.y(), point.y()));
  }

  private static Chart chart(Figure figure, ChartAxis x, ChartAxis y) {
    List<Figure.Curve> curves = figure.curves();
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setDrawSeriesLineAsPath(true);
    for (Figure.Curve curve : curves) {
      if (curve.stroke() == Figure.Stroke.AREA) {
        continue;
      }
      int index = data.getSeriesCount();
      XYSeries series = new XYSeries(index, false, true);
      for (Figure.Point point : curve.points()) {
        Figure.Point at = plotted(figure, point);
        boolean drawn = at.isFinite();
        series.add(drawn ? at.x() : x.getLowerBound(), drawn ? at.y() : Double.NaN, false);
      }
      data.addSeries(series);
      renderer.setSeriesPaint(index, colour(curve));
      renderer.setSeriesStroke(index, pen(curve));
      renderer.setSeriesOutlineStroke(index, MARKER_EDGE);
      renderer.setSeriesLinesVisible(index, curve.stroke() != Figure.Stroke.MARKERS);
      renderer.setSeriesShapesVisible(index, curve.stroke().hasMarkers());
      renderer.setSeriesShapesFilled(index, curve.stroke() == Figure.Stroke.LINE_AND_MARKERS);
      renderer.setSeriesShape(index, marker(curve));
    }
    XYPlot plot = new XYPlot(data, x, y, renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    Set<String> visible =
        Visibility.names(
            curves,
            point -> {
              Figure.Point at = plotted(figure, point);
              return new Point2D.Double(
                  x.valueToJava2D(at.x(), Visibility.FRAME, RectangleEdge.BOTTOM),
                  y.valueToJava2D(at.y(), Visibility.FRAME, RectangleEdge.LEFT));
            });
    return new Chart(
        figure,
        plot,
        x,
        y,
        curves.stream().filter(curve -> visible.contains(curve.label())).toList(),
        Optional.empty());
  }

  private static Color colour(Figure.Curve curve) {
    int rgb = curve.colour() < 0 ? 0 : COLOURS[curve.colour() % COLOURS.length];
    return curve.stroke() == Figure.Stroke.AREA
        ? new Color(0x66000000 | rgb, true)
        : new Color(rgb);
  }

  private static BasicStroke pen(Figure.Curve curve) {
    Figure.Stroke stroke = curve.stroke();
    float[] dashes =
        stroke == Figure.Stroke.DASHED
            ? new float[] {7, 4}
            : stroke == Figure.Stroke.GUIDE ? new float[] {2, 3} : null;
    return new BasicStroke(
        stroke == Figure.Stroke.GUIDE ? 1.3f : 1.8f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes,
        0);
  }

  static Shape marker(Figure.Curve curve) {
    return MARKERS.get(Math.max(0, curve.colour()) % MARKERS.size());
  }

  /** A sample of the curve, for the legend. */
  static void drawKey(Graphics2D graphics, Figure.Curve curve, Rectangle2D box) {
    graphics.setPaint(colour(curve));
    if (curve.stroke() == Figure.Stroke.AREA) {
      graphics.fill(box);
    } else if (curve.stroke() != Figure.Stroke.MARKERS) {
      graphics.setStroke(pen(curve));
      graphics.draw(
          new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
    }
    if (curve.stroke().hasMarkers()) {
      Shape marker =
          ShapeUtils.createTranslatedShape(marker(curve), box.getCenterX(), box.getCenterY());
      graphics.setStroke(MARKER_EDGE);
      graphics.draw(marker);
      if (curve.stroke() == Figure.Stroke.LINE_AND_MARKERS) {
        graphics.fill(marker);
      }
    }
  }

  private static void addAreas(Chart chart) {
    for (Figure.Curve curve : chart.figure().curves()) {
      if (curve.stroke() == Figure.Stroke.AREA) {
        List<List<Figure.Point>> polygons = new ArrayList<>(List.of(new ArrayList<>()));
        for (Figure.Point point : curve.points()) {
          Figure.Point at = plotted(chart.figure(), point);
          if (at.isFinite()) {
            polygons.get(polygons.size() - 1).add(at);
          } else {
            polygons.add(new ArrayList<>());
          }
        }
        chart.fill(polygons, colour(curve));
      }
    }
  }

  private static Chart contours(Figure.Contours figure) {
    Figure.Grid grid = figure.grid().moved(onto(figure.x()), onto(figure.y()), onto(figure.z()));
    Chart chart =
        chart(
            figure,
            new ChartAxis(figure.x(), grid.xs().stream().mapToDouble(x -> x), 0),
            new ChartAxis(figure.y(), grid.ys().stream().mapToDouble(y -> y), 0));
    return banded(
        chart,
        figure.z(),
        grid.values().stream().flatMap(List::stream).mapToDouble(value -> value),
        (level, step) -> Isolines.regions(grid, level));
  }

  /** On a logarithmic axis, a value below the range is drawn at its lower end. */
  private static DoubleUnaryOperator onto(Figure.Axis axis) {
    double least = axis.range().map(Span::from).orElse(0.0);
    return value -> ChartAxis.plotted(axis, axis.logarithmic() ? Math.max(value, least) : value);
  }

  private static Chart region(Figure.Region figure) {
    List<Figure.Sample> samples = figure.triangles().stream().flatMap(List::stream).toList();
    Chart chart =
        chart(
            figure,
            new ChartAxis(figure.x(), samples.stream().mapToDouble(Figure.Sample::x), 0.02),
            new ChartAxis(figure.y(), samples.stream().mapToDouble(Figure.Sample::y), 0.02));
    // Later bands cover the rest, and a band more than needed hides the seams.
    return banded(
        chart,
        figure.z(),
        samples.stream().mapToDouble(Figure.Sample::value),
        (level, step) ->
            Isolines.regions(
                figure.triangles(),
                level,
                level == -Double.MAX_VALUE ? Double.MAX_VALUE : level + 2 * step));
  }

  /**
   * {@code above} gives the polygons on which the values reach a level, from that and the width of
   * a band.
   */
  private static Chart banded(
      Chart chart,
      Figure.Axis scaleAxis,
      DoubleStream values,
      BiFunction<Double, Double, List<List<Figure.Point>>> above) {
    Figure figure = chart.figure();
    ChartAxis z = new ChartAxis(scaleAxis, values, 0);
    double step = scaleAxis.logarithmic() ? 0.5 : ChartAxis.roundStep(z.getRange().getLength(), 28);
    double low = Math.floor(z.getLowerBound() / step + 0.01) * step;
    int bands = Math.max(1, (int) Math.ceil((z.getUpperBound() - low) / step - 0.01));
    z.setRange(low, low + bands * step);
    int[] scale =
        figure.curves().stream().anyMatch(curve -> curve.stroke() == Figure.Stroke.AREA)
            ? GREYS
            : SCALE;
    List<Color> colours = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      Color colour = shade(scale, (band + 0.5) / bands);
      colours.add(colour);
      chart.fill(above.apply(band == 0 ? -Double.MAX_VALUE : low + band * step, step), colour);
    }
    return new Chart(
        figure,
        chart.plot(),
        chart.x(),
        chart.y(),
        chart.legend(),
        Optional.of(new ColourBar(scaleAxis.label(), z, colours)));
  }

  private static Color shade(int[] scale, double share) {
    int below = Math.min(scale.length - 2, (int) (share * (scale.length - 1)));
    double t = share * (scale.length - 1) - below;
    IntUnaryOperator channel =
        shift -> {
          int from = (scale[below] >> shift) & 255;
          int to = (scale[below + 1] >> shift) & 255;
          return (int) Math.round((1 - t) * from + t * to);
        };
    return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
  }

  private static Chart cells(Figure.Cells figure) {
    Mesh mesh = figure.mesh();
    Chart chart =
        chart(
            figure,
            new ChartAxis(figure.x(), IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::x), 0),
            new ChartAxis(
                figure.y(), IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::r), 0));
    org.jfree.data.Range xs = chart.x().getRange();
    org.jfree.data.Range rs = chart.y().getRange();
    // Edges snap to a lattice finer than a printed dot, and those that then coincide are drawn
    // once.
    Function<Integer, Figure.Point> snapped =
        node -> new Figure.Point(snap(mesh.x(node), xs), snap(mesh.r(node), rs));
    Set<List<Figure.Point>> edges = new LinkedHashSet<>();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int side = 0;
          xs.intersects(mesh.leastX(cell), mesh.greatestX(cell))
              && side < mesh.kind(cell).corners();
          side++) {
        int facet = Mesh.facet(cell, side);
        List<Figure.Point> edge =
            List.of(
                snapped.apply(Math.min(mesh.startOf(facet), mesh.endOf(facet))),
                snapped.apply(Math.max(mesh.startOf(facet), mesh.endOf(facet))));
        if (!edge.get(0).equals(edge.get(1))) {
          edges.add(edge);
        }
      }
    }
    chart.plot().addAnnotation(new ChartLayer(List.copyOf(edges), new Color(0x1F3B57), 0.45f));
    return chart;
  }

  private static double snap(double value, org.jfree.data.Range range) {
    double step = range.getLength() / 1500;
    return range.getLowerBound() + step * Math.rint((value - range.getLowerBound()) / step);
  }
}
