package org.graetz.solver.axial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.Span;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallFunction;

/** A stretch of the channel along which F is one polynomial. */
final class Piece {
  /** Half of a panel of a {@link WallFunction} is matched to round-off by this degree. */
  private static final int DEGREE = 12;

  /** A term of a series below this share of its sum ends it. */
  private static final double LAST_TERM = 1e-17;

  final double from;
  final double to;

  /** F at the two ends. */
  final double first;

  final double last;

  /** F − first, in powers of the coordinate that runs from −1 to 1. */
  private final double[] powers;

  private Piece(Span span, double first, double last, double[] powers) {
    from = span.from();
    to = span.to();
    this.first = first;
    this.last = last;

    this.powers = powers;
  }

  static Piece level(Span span, double value) {
    return new Piece(span, value, value, new double[] {0});
  }

  /** Those of the heated zone, in order. */
  static List<Piece> heated(ChannelWall wall) {
    WallFunction function = wall.function();
    double[] panels = function.panels();
    if (wall.channel().endlessHeating()) {
      return List.of(level(new Span(0, Double.POSITIVE_INFINITY), function.value(0)));
    }
    boolean curved = wall.wall().profile().isCurved();
    List<Piece> pieces = new ArrayList<>();

    for (int i = 1; i < panels.length; i++) {
      double middle = 0.5 * (panels[i - 1] + panels[i]);
      for (Span span :
          curved
              ? List.of(new Span(panels[i - 1], middle), new Span(middle, panels[i]))
              : List.of(new Span(panels[i - 1], panels[i]))) {
        if (span.length() > 0) {
          pieces.add(fitted(function, span, curved ? DEGREE : 1));
        }
      }
    }
    return pieces;
  }

  /** Through Chebyshev's points, which include both ends. */
  private static Piece fitted(WallFunction function, Span span, int degree) {
    double first = function.value(span.from());
    double last =
        function
            .breakAt(span.to())
            .map(WallFunction.Break::before)
            .orElseGet(() -> function.value(span.to()));
    double[] nodes =
        IntStream.rangeClosed(0, degree)
            .mapToDouble(i -> -Math.cos(Math.PI * i / degree))
            .toArray();
    double[] rises =
        IntStream.rangeClosed(0, degree)
            .mapToDouble(
                i ->
                    (i == degree
                            ? last
                            : function.value(span.from() + span.length() * (1 + nodes[i]) / 2))
                        - first)
            .toArray();
    return Vectors.largest(rises) == 0
        ? level(span, first)
        : new Piece(
            span,
            first,
            last,
            new DividedDifferenceInterpolator().interpolate(nodes, rises).getCoefficients());
  }

  boolean isLevel() {
    return powers.length == 1;
  }

  /** The coefficients of F in powers of the distance from x, up to the square at least. */
  double[] taylor(double x) {
    double[] terms = Arrays.copyOf(powers, Math.max(3, powers.length));
    if (!isLevel()) {
      double half = (to - from) / 2;
      double at = (x - from) / half - 1;
      for (int i = 0; i < terms.length; i++) {
        for (int j = terms.length - 2; j >= i; j--) {
          terms[j] += at * terms[j + 1];
        }
        terms[i] /= Math.pow(half, i);
      }
    }
    terms[0] = x == from ? first : x == to ? last : first + terms[0];
    return terms;
  }

  /** ∫ e^(λ(x − s)) F(s) ds from its start to x, for a λ ≤ 0. */
  double integral(double x, double rate) {
    if (isLevel()) {
      return first == 0 ? 0 : first * decayed(x - from, rate);
    }
    double[] terms = taylor(x);
    Arrays.setAll(terms, j -> terms[j] * Math.pow(from - x, j));
    return (x - from) * withMoments(terms, rate * (x - from));
  }

  /** ∫ e^(λs) ds from 0 to a length. */
  static double decayed(double length, double rate) {
    return rate == 0 ? length : Math.expm1(rate * length) / rate;
  }

  /**
   * ∫ e^(λ(x − s)) F′(s) ds from one of its ends to x, as a function of a λ for which that
   * exponential is at most 1.
   */
  DoubleUnaryOperator convolution(double end, double x) {
    if (isLevel() || end == x) {
      return rate -> 0;
    }
    double[] terms = taylor(x);
    double[] weights = new double[powers.length - 1];
    Arrays.setAll(weights, j -> -(j + 1) * terms[j + 1] * Math.pow(end - x, j + 1));
    return rate -> withMoments(weights, rate * (x - end));
  }

  /**
   * Σ weight_j ∫₀¹ t^j e^(zt) dt for z ≤ 0. The moments recur upward where z is large, and else
   * downward, which keeps their digits.
   */
  private static double withMoments(double[] weights, double z) {
    int highest = weights.length - 1;
    double exponential = Math.exp(z);
    double sum = 0;
    if (-z > highest + 1) {
      double moment = (exponential - 1) / z;
      for (int j = 0; j <= highest; j++) {
        sum += weights[j] * moment;
        moment = (exponential - (j + 1) * moment) / z;
      }
      return sum;
    }
    double moment = 0;
    double term = exponential / (highest + 1);
    for (int i = highest + 2; term > LAST_TERM * moment; i++) {
      moment += term;
      term *= -z / i;
    }
    for (int j = highest; j > 0; j--) {
      sum += weights[j] * moment;
      moment = (exponential - z * moment) / j;
    }
    return sum + weights[0] * moment;
  }
}
