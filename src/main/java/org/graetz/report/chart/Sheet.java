package org.graetz.report.chart;

import static org.graetz.report.chart.Label.Anchor.END;
import static org.graetz.report.chart.Label.Anchor.MIDDLE;
import static org.graetz.report.chart.Label.Anchor.START;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.ui.RectangleEdge;

/** Lays out a chart's title, frame, axes and legend. The text is kept apart from the drawing. */
final class Sheet {
  /** The width of a journal's column, on which the sizes below come to 8.4, 7.5 and 7.2 pt. */
  static final double COLUMN_CM = 8.5;

  private static final double AXIS_SIZE = 14;
  private static final double TICK_SIZE = 12.5;
  private static final double LEGEND_SIZE = 12;
  private static final double LINE = 17;
  private static final double MARGIN = 4;
  private static final double KEY = 32;

  /** A browser without Arial or its like takes a font that is up to so much wider. */
  private static final double WIDEST_FONT = 1.18;

  /**
   * A region is to scale between these heights over its width, in what its axes and its bar leave
   * of the sheet.
   */
  private static final double FLATTEST_REGION = 0.25;

  private static final double TALLEST_REGION = 4;
  private static final double BESIDE_REGION = 155;

  private final Typeface typeface;
  private final int width;
  private final int height;
  private final List<Label> labels = new ArrayList<>();
  private final List<Consumer<Graphics2D>> drawings = new ArrayList<>();

  Sheet(Charts.Chart chart, FigureStyle style, Typeface typeface) {
    this.typeface = typeface;
    boolean journal = style == FigureStyle.JOURNAL;
    Figure figure = chart.figure();
    width = journal ? 400 : 640;
    double tall = (figure instanceof Figure.Cells ? 0.33 : journal ? 0.58 : 0.52) * width;
    double toScale = Double.POSITIVE_INFINITY;
    String stretched = "";
    if (figure instanceof Figure.Region) {
      double own = chart.y().getRange().getLength() / chart.x().getRange().getLength();
      double shape = Math.max(FLATTEST_REGION, Math.min(TALLEST_REGION, own));
      stretched = shape == own ? "" : ", not to scale";
      tall = Math.min(0.6 * width, shape * (width - BESIDE_REGION));
      toScale = tall / shape;
    }
    double top = 8;
    for (String line :
        typeface.wrapped(journal ? "" : figure.title(), AXIS_SIZE * WIDEST_FONT, width - 8)) {
      labels.add(new Label(line, AXIS_SIZE, width / 2.0, top + 10, MIDDLE, false));
      top += LINE + 3;
    }
    List<String> yLabel = typeface.wrapped(figure.y().label() + stretched, AXIS_SIZE, tall + 10);
    List<ChartAxis.Tick> yTicks = chart.y().ticks(Math.min(8, (int) (tall / 26)));
    double left = MARGIN + LINE * yLabel.size() + widest(yTicks) + 10;
    double right =
        chart
            .bar()
            .map(bar -> 34 + widest(bar.axis().ticks(8)) + LINE + MARGIN)
            .orElse(Math.max(8, widest(chart.x().ticks(8)) / 2 + 1));
    double spare = Math.max(0, width - left - right - toScale) / 2;
    Rectangle2D frame =
        new Rectangle2D.Double(left + spare, top, width - left - right - 2 * spare, tall);
    upright(yLabel, spare + MARGIN + 11, frame);
    axes(chart, frame, yTicks);
    chart.bar().ifPresent(bar -> bar(bar, frame, width - spare));
    double bottom = frame.getMaxY() + 19;
    for (String line : typeface.wrapped(figure.x().label(), AXIS_SIZE, frame.getWidth())) {
      bottom += LINE;
      labels.add(new Label(line, AXIS_SIZE, frame.getCenterX(), bottom, MIDDLE, false));
    }
    height =
        (int) Math.ceil(legend(chart.legend(), bottom + 4, journal ? 1 : WIDEST_FONT) + MARGIN + 1);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  List<Label> labels() {
    return List.copyOf(labels);
  }

  /** All but the labels. */
  void draw(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    drawings.forEach(drawing -> drawing.accept(graphics));
    graphics.setPaint(Color.BLACK);
  }

  private double widest(List<ChartAxis.Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> typeface.width(tick.text(), TICK_SIZE))
        .max()
        .orElse(0);
  }

  private void upright(List<String> lines, double x, Rectangle2D frame) {
    for (int i = 0; i < lines.size(); i++) {
      labels.add(
          new Label(lines.get(i), AXIS_SIZE, x + i * LINE, frame.getCenterY(), MIDDLE, true));
    }
  }

  private void stroke(Shape shape, Color colour, float thickness) {
    drawings.add(
        graphics -> {
          graphics.setPaint(colour);
          graphics.setStroke(new BasicStroke(thickness));
          graphics.draw(shape);
        });
  }

  private void axes(Charts.Chart chart, Rectangle2D frame, List<ChartAxis.Tick> yTicks) {
    DoubleUnaryOperator across = at -> chart.x().valueToJava2D(at, frame, RectangleEdge.BOTTOM);
    List<ChartAxis.Tick> xTicks =
        IntStream.iterate(8, parts -> parts > 1, parts -> parts - 1)
            .mapToObj(chart.x()::ticks)
            .filter(ticks -> areApart(ticks, across))
            .findFirst()
            .orElseGet(() -> chart.x().ticks(2));
    List<Line2D> grid = new ArrayList<>();
    for (ChartAxis.Tick tick : xTicks) {
      double x = across.applyAsDouble(tick.at());
      labels.add(new Label(tick.text(), TICK_SIZE, x, frame.getMaxY() + 18, MIDDLE, false));
      stroke(new Line2D.Double(x, frame.getMaxY(), x, frame.getMaxY() + 3), Color.BLACK, 0.8f);
      grid.add(new Line2D.Double(x, frame.getY(), x, frame.getMaxY()));
    }
    for (ChartAxis.Tick tick : yTicks) {
      double y = chart.y().valueToJava2D(tick.at(), frame, RectangleEdge.LEFT);
      labels.add(new Label(tick.text(), TICK_SIZE, frame.getX() - 6, y + 4.4, END, false));
      stroke(new Line2D.Double(frame.getX() - 3, y, frame.getX(), y), Color.BLACK, 0.8f);
      grid.add(new Line2D.Double(frame.getX(), y, frame.getMaxX(), y));
    }
    if (chart.figure() instanceof Figure.Lines) {
      grid.forEach(line -> stroke(line, new Color(0xE2E2E2), 0.6f));
    }
    drawings.add(graphics -> chart.plot().draw(graphics, frame.getBounds2D(), null, null, null));
    stroke(frame, Color.BLACK, 0.8f);
  }

  private boolean areApart(List<ChartAxis.Tick> ticks, DoubleUnaryOperator across) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            i ->
                across.applyAsDouble(ticks.get(i).at())
                        - across.applyAsDouble(ticks.get(i - 1).at())
                    > widest(ticks.subList(i - 1, i + 1)) + 5);
  }

  private void bar(Charts.ColourBar bar, Rectangle2D frame, double edge) {
    Rectangle2D strip =
        new Rectangle2D.Double(frame.getMaxX() + 12, frame.getY(), 12, frame.getHeight());
    drawings.add(
        graphics -> {
          // Each band reaches the top and is painted over, which leaves no seams.
          for (int band = 0; band < bar.colours().size(); band++) {
            double share = 1 - (double) band / bar.colours().size();
            graphics.setPaint(bar.colours().get(band));
            graphics.fill(
                new Rectangle2D.Double(
                    strip.getX(), strip.getY(), strip.getWidth(), share * strip.getHeight()));
          }
        });
    stroke(strip, Color.BLACK, 0.8f);
    for (ChartAxis.Tick tick : bar.axis().ticks(8)) {
      double y = bar.axis().valueToJava2D(tick.at(), strip, RectangleEdge.RIGHT);
      labels.add(new Label(tick.text(), TICK_SIZE, strip.getMaxX() + 5, y + 4.4, START, false));
      stroke(new Line2D.Double(strip.getMaxX(), y, strip.getMaxX() + 3, y), Color.BLACK, 0.8f);
    }
    upright(List.of(bar.label()), edge - MARGIN - 3, frame);
  }

  /** In as many columns as fit, read by rows. Returns where it ends. */
  private double legend(List<Figure.Curve> curves, double top, double slack) {
    double room = width - 2 * MARGIN;
    List<Double> needs =
        curves.stream()
            .map(
                curve ->
                    Math.min(room, KEY + typeface.width(curve.label(), slack * LEGEND_SIZE) + 12))
            .toList();
    double[] columns =
        IntStream.iterate(curves.size(), count -> count > 0, count -> count - 1)
            .mapToObj(count -> columnWidths(needs, count))
            .filter(widths -> Arrays.stream(widths).sum() <= room)
            .findFirst()
            .orElse(new double[0]);
    double start = (width - Arrays.stream(columns).sum()) / 2;
    double x = start;
    double y = top;
    for (int i = 0; i < curves.size(); i++) {
      if (i % columns.length == 0) {
        x = start;
        y += LINE;
      }
      Figure.Curve curve = curves.get(i);
      Rectangle2D key = new Rectangle2D.Double(x, y - 9, KEY - 6, 10);
      drawings.add(graphics -> Charts.drawKey(graphics, curve, key));
      List<String> lines = typeface.wrapped(curve.label(), slack * LEGEND_SIZE, room - KEY);
      for (int k = 0; k < lines.size(); k++) {
        y += k == 0 ? 0 : LINE - 2;
        labels.add(new Label(lines.get(k), LEGEND_SIZE, x + KEY, y, START, false));
      }
      x += columns[i % columns.length];
    }
    return y;
  }

  private static double[] columnWidths(List<Double> needs, int count) {
    double[] widths = new double[count];
    for (int i = 0; i < needs.size(); i++) {
      widths[i % count] = Math.max(widths[i % count], needs.get(i));
    }
    return widths;
  }
}
