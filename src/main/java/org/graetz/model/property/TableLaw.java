package org.graetz.model.property;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/**
 * A law through given points. Between them it is the cubic of Steffen (Astron. Astrophys. 239,
 * 1990, 443), which has a continuous slope, never leaves the range of its two points, and is a
 * straight line where they lie on one. A viscosity is nearly exponential, so its logarithm is
 * interpolated.
 */
public final class TableLaw implements Law {
  public static final int MOST_POINTS = 10_000;

  /** With so many, a built-in law differs from its table by less than 1e-6. */
  private static final int SAMPLES = 500;

  /** A positive value at a temperature. */
  public record Point(double temperature, double value) {}

  private final List<Point> points;
  private final boolean logarithmic;
  private final double[] knots;
  private final double[] values;
  private final double[] slopes;
  private final Span span;

  /**
   * For each of as many even steps as there are knots, the piece in which it starts. A search would
   * take most of the time.
   */
  private final int[] pieceOfStep;

  /** The points may come in any order. {@code key} names where they came from. */
  public TableLaw(String key, Property property, List<Point> given) {
    points = given.stream().sorted(Comparator.comparingDouble(Point::temperature)).toList();
    logarithmic = property == Property.VISCOSITY;
    knots = points.stream().mapToDouble(Point::temperature).toArray();
    values =
        points.stream()
            .mapToDouble(at -> logarithmic ? Math.log(at.value()) : at.value())
            .toArray();
    if (knots.length < 2
        || knots.length > MOST_POINTS
        || !Arrays.stream(knots).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "%s needs from 2 to %s finite temperatures, and has %s points."
              .formatted(key, MOST_POINTS, knots.length));
    }
    for (int knot = 1; knot < knots.length; knot++) {
      if (knots[knot] == knots[knot - 1]) {
        throw new BadInputException(
            "%s has the temperature %s twice. Give each of them once; of a fluid that boils there, keep the rows of one phase."
                .formatted(key, Numbers.rounded(knots[knot], 7)));
      }
    }
    for (Point point : points) {
      if (!(point.value() > 0 && Double.isFinite(point.value()))) {
        throw new BadInputException(
            "%s has the %s %s. Give values above zero."
                .formatted(key, property.noun(), Numbers.plain(point.value())));
      }
    }
    slopes = IntStream.range(0, knots.length).mapToDouble(this::slopeAtKnot).toArray();
    span = new Span(knots[0], knots[knots.length - 1]);
    pieceOfStep = new int[knots.length];
    for (int step = 1; step < knots.length; step++) {
      pieceOfStep[step] =
          pieceAt(span.from() + span.length() * step / knots.length, pieceOfStep[step - 1]);
    }
  }

  /** Of a smooth function of the kelvin, which it evaluates far sooner. */
  public static TableLaw sampling(Property property, DoubleUnaryOperator function, Span kelvin) {
    return new TableLaw(
        property.key(),
        property,
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(
                i ->
                    i == SAMPLES
                        ? kelvin.to()
                        : kelvin.from()
                            * Math.pow(kelvin.to() / kelvin.from(), (double) i / SAMPLES))
            .mapToObj(at -> new Point(at, function.applyAsDouble(at)))
            .toList());
  }

  public List<Point> points() {
    return points;
  }

  private double secant(int piece) {
    return (values[piece + 1] - values[piece]) / (knots[piece + 1] - knots[piece]);
  }

  /**
   * That of the parabola through three points, within what keeps the pieces beside it monotonic.
   */
  private double slopeAtKnot(int knot) {
    int last = knots.length - 1;
    if (last == 1) {
      return secant(0);
    }
    int first = Math.max(0, Math.min(last - 2, knot - 1));
    double bend = (secant(first + 1) - secant(first)) / (knots[first + 2] - knots[first]);
    double slope = secant(first) + bend * (2 * knots[knot] - knots[first] - knots[first + 1]);
    for (int piece = Math.max(0, knot - 1); piece <= Math.min(knot, last - 1); piece++) {
      double limit = 2 * secant(piece);
      slope = new Span(Math.min(0, limit), Math.max(0, limit)).nearest(slope);
    }
    return slope;
  }

  private int pieceAt(double temperature, int first) {
    int piece = first;
    while (piece + 2 < knots.length && knots[piece + 1] <= temperature) {
      piece++;
    }
    return piece;
  }

  /** Hermite's cubic, or its slope. */
  private double cubic(double temperature, boolean derivative) {
    int step = (int) ((temperature - span.from()) / span.length() * knots.length);
    int piece = pieceAt(temperature, pieceOfStep[Math.max(0, Math.min(knots.length - 1, step))]);
    double width = knots[piece + 1] - knots[piece];
    double t = (temperature - knots[piece]) / width;
    double secant = secant(piece);
    double third = slopes[piece] + slopes[piece + 1] - 2 * secant;
    double second = secant - slopes[piece] - third;
    return derivative
        ? slopes[piece] + t * (2 * second + 3 * t * third)
        : values[piece] + width * t * (slopes[piece] + t * (second + t * third));
  }

  @Override
  public double at(double temperature) {
    double value = cubic(temperature, false);
    return logarithmic ? Math.exp(value) : value;
  }

  @Override
  public double slope(double temperature) {
    return cubic(temperature, true) * (logarithmic ? at(temperature) : 1);
  }

  @Override
  public Span span() {
    return span;
  }
}
