package org.graetz.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/**
 * An axis with round ticks. A logarithmic one carries log₁₀ of the data, and labels its ticks with
 * the data's own values.
 */
final class ChartAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  /** A place on the axis, as plotted, and its label. */
  record Tick(double at, String text) {}

  private final boolean logarithmic;

  /** Fits the data, given as plotted, unless the axis has a range of its own. */
  ChartAxis(Figure.Axis axis, DoubleStream data, double margin) {

    logarithmic = axis.logarithmic();
    var seen = data.filter(Double::isFinite).summaryStatistics();
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    double high = seen.getCount() == 0 ? 1 : seen.getMax();
    double pad =
        high - low > 1e-10 * Math.abs(high)
            ? margin * (high - low)
            : 0.1 * Math.abs(high) + (high == 0 ? 1 : 0);
    Span range =
        axis.range()
            .map(given -> new Span(plotted(axis, given.from()), plotted(axis, given.to())))
            .filter(given -> Double.isFinite(given.from()))
            .orElse(new Span(low - pad, high + pad));
    setRange(range.from(), range.to());
    setVisible(false);
  }

  /** Where a value goes on the axis; NaN if it has no place. */
  static double plotted(Figure.Axis axis, double value) {
    return !axis.logarithmic() ? value : value > 0 ? Math.log10(value) : Double.NaN;
  }

  /** 1, 2 or 5 times a power of ten, which cuts the length into at most so many parts. */
  static double roundStep(double length, int parts) {
    double unit = Math.pow(10, Math.floor(Math.log10(length / parts)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * unit)
        .filter(step -> length / step <= parts * (1 + 1e-9))
        .findFirst()
        .orElse(unit);
  }

  private static DoubleStream multiples(double from, double to, double step) {
    double first = Math.ceil(from / step - 1e-9);
    return IntStream.rangeClosed(0, (int) Math.floor(to / step + 1e-9 - first))
        .mapToDouble(k -> (first + k) * step + 0.0);
  }

  /** The sheet draws the ticks. */
  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return List.of();
  }

  /** Ticks that cut the axis into about so many parts, or fewer. */
  List<Tick> ticks(int parts) {
    double low = getLowerBound();
    double high = getUpperBound();
    if (logarithmic && high - low > (parts < 6 ? 2 : 2.5)) {
      return multiples(low, high, Math.ceil((high - low) / (parts + 2)))
          .mapToObj(
              power ->
                  new Tick(
                      power,
                      power == 0 ? "1" : power == 1 ? "10" : "10" + Label.raised((int) power)))
          .toList();
    }
    double from = logarithmic ? Math.pow(10, low) : low;
    double to = logarithmic ? Math.pow(10, high) : high;
    DoubleStream values =
        logarithmic && high - low > 0.8
            ? multiples(low - 1, high, 1)
                .flatMap(
                    power -> DoubleStream.of(1, 2, 5).map(factor -> factor * Math.pow(10, power)))
                .filter(value -> value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9))
            : multiples(from, to, roundStep(to - from, parts));
    return values
        .mapToObj(value -> new Tick(logarithmic ? Math.log10(value) : value, printed(value)))
        .toList();
  }

  /** With a power of ten in place of a computer's exponent. */
  private static String printed(double value) {
    String[] parts = Numbers.rounded(value, 12).split("e", -1);
    String digits = parts[0].replace('-', '−');
    return parts.length == 1
        ? digits
        : (digits.equals("1") ? "" : digits + "×")
            + "10"
            + Label.raised(Integer.parseInt(parts[1]));
  }
}
