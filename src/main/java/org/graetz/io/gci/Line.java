package org.graetz.io.gci;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/** One quantity along a line of one mesh. */
final class Line {
  /** Those of a cubic, which the quintic is checked by. */
  static final int LEAST_POINTS = 4;

  private static final int POINTS = 6;
  private static final GaussRule GAUSS = new GaussRule(3);

  /**
   * The cells that have the points for their centres.
   *
   * @param endWidth that of the narrower cell at an end
   */
  record Cells(Span span, double endWidth, MeshFile.Result mean) {}

  /**
   * Where a line runs.
   *
   * @param unit empty, or with a space before it
   * @param offsets its other coordinates, at its middle
   */
  record Course(String coordinate, String unit, List<Double> offsets) {}

  private final Course course;
  private final double[] x;
  private final double[] values;
  private final double rounding;

  /** The positions rise. */
  Line(Course course, double[] x, double[] values, double rounding) {
    this.course = course;
    this.x = x;
    this.values = values;
    this.rounding = rounding;
  }

  /** Such as "x in mm". */
  String axis() {
    return course.coordinate() + (course.unit().isEmpty() ? "" : " in" + course.unit());
  }

  List<Double> offsets() {
    return course.offsets();
  }

  /** Such as "x = 5 mm". */
  String place(double at) {
    return course.coordinate() + " = " + Numbers.rounded(at, 6) + course.unit();
  }

  Span span() {
    return new Span(x[0], x[x.length - 1]);
  }

  /** Of its own points within a span, the one nearest to this share of that. */
  Optional<Double> pointNear(Span within, double share) {
    double wanted = within.from() + share * within.length();
    return Arrays.stream(x)
        .filter(within::contains)
        .boxed()
        .min(Comparator.comparingDouble(at -> Math.abs(at - wanted)));
  }

  MeshFile.Result at(double place) {
    return checked(points -> interpolated(place, points), rounding);
  }

  /** The roundings of its values partly cancel in a mean. */
  MeshFile.Result meanOver(Span span) {
    return checked(
        points -> integral(span, points) / span.length(), rounding / Math.sqrt(x.length));
  }

  private MeshFile.Result checked(IntToDoubleFunction withPoints, double rounded) {
    double value = withPoints.applyAsDouble(Math.min(POINTS, x.length));
    return new MeshFile.Result(
        value, rounded + Math.abs(value - withPoints.applyAsDouble(LEAST_POINTS)), 0);
  }

  private double integral(Span span, int points) {
    double sum = 0;
    for (int i = 0; i + 1 < x.length; i++) {
      double from = Math.max(x[i], span.from());
      double to = Math.min(x[i + 1], span.to());
      sum += from < to ? GAUSS.integrate(at -> interpolated(at, points), from, to) : 0;
    }
    return sum;
  }

  /** By Lagrange's polynomial through so many points round the place. */
  private double interpolated(double place, int points) {
    int found = Arrays.binarySearch(x, place);
    int behind = found >= 0 ? found : -found - 1;
    int first = Math.max(0, Math.min(behind - points / 2, x.length - points));
    double sum = 0;
    for (int i = first; i < first + points; i++) {
      double weight = 1;
      for (int j = first; j < first + points; j++) {
        weight *= j == i ? 1 : (place - x[j]) / (x[i] - x[j]);
      }
      sum += weight * values[i];
    }
    return sum;
  }

  /**
   * The first cell's width follows from the grading of the first three, and each further one from
   * its centre. Empty if that leaves a cell no width.
   */
  Optional<Cells> asCells() {
    double step = x[1] - x[0];
    double firstWidth = 2 * step * step / (x[2] - x[0]);
    double start = x[0] - firstWidth / 2;
    double edge = start;
    double width = 0;
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      width = 2 * (x[i] - edge);
      if (width <= 0) {
        return Optional.empty();
      }
      sum += width * values[i];
      edge += width;
    }
    return Optional.of(
        new Cells(
            new Span(start, edge),
            Math.min(firstWidth, width),
            new MeshFile.Result(sum / (edge - start), rounding / Math.sqrt(x.length), 0)));
  }
}
