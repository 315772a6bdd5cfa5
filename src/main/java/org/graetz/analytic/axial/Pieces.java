package org.graetz.analytic.axial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.WallFunction;
import org.graetz.model.wall.WallProfile;

/**
 * A function of x as polynomials on panels, with point masses at their ends: F itself, or its
 * differential dF.
 */
public final class Pieces {
  public static final int DEGREE = 16;
  private static final int MOST = 2000;

  /** Beyond the last end the function is {@link #beyond}. */
  final double[] ends;

  final double[] masses;
  final double beyond;

  /** Coefficients in t, which runs from −1 to 1 over the panel. */
  private final double[][] polynomials;

  private Pieces(double[] ends, double[][] polynomials, double[] masses, double beyond) {
    this.ends = ends;
    this.polynomials = polynomials;
    this.masses = masses;
    this.beyond = beyond;
  }

  /**
   * F of a case. Where the heating runs up to the outlet, the outlet condition makes it act as if
   * it went on.
   */
  public static Pieces of(Case problem) {
    WallFunction function = problem.wallFunction();
    Channel channel = problem.channel();
    double[] ends = channel.endlessHeating() ? new double[] {0} : function.panels();
    return of(
        function::value, ends, degreeOf(problem.wall().profile()), channel.isHeatedToTheEnd());
  }

  public static int degreeOf(WallProfile profile) {
    return profile instanceof WallProfile.Uniform ? 0 : profile.isCurved() ? DEGREE : 1;
  }

  /**
   * Zero before the first end. After the last it keeps its value there if it {@code goesOn}, and is
   * zero otherwise.
   */
  public static Pieces of(DoubleUnaryOperator function, double[] ends, int degree, boolean goesOn) {
    if (ends.length > MOST + 1) {
      throw new SolveException(
          "The wall profile has %s pieces, and the analytical methods take at most %s. Thin out the table, or use --method fem."
              .formatted(ends.length - 1, MOST));
    }

    double[][] polynomials = new double[ends.length - 1][];
    Arrays.setAll(polynomials, i -> fit(function, ends[i], ends[i + 1], degree));
    return new Pieces(
        ends,
        polynomials,
        new double[ends.length],
        goesOn ? function.applyAsDouble(ends[ends.length - 1]) : 0);
  }

  /** Chebyshev interpolation, as powers of t. */
  private static double[] fit(DoubleUnaryOperator function, double from, double to, int degree) {
    int count = degree + 1;
    double[] values = new double[count];
    Arrays.setAll(
        values,
        k ->
            function.applyAsDouble(
                from + 0.5 * (to - from) * (1 + Math.cos(Math.PI * (k + 0.5) / count))));
    double noise = 2e-15 * Arrays.stream(values).map(Math::abs).max().orElseThrow();
    double[] powers = new double[count];
    double[] previous = new double[count + 1];
    double[] chebyshev = new double[count + 1];
    chebyshev[0] = 1;
    for (int n = 0; n < count; n++) {
      double coefficient = 0;
      for (int k = 0; k < count; k++) {
        coefficient +=
            (n == 0 ? 1.0 : 2.0) / count * values[k] * Math.cos(Math.PI * n * (k + 0.5) / count);
      }
      double[] next = new double[count + 1];
      for (int j = 0; j <= n; j++) {
        powers[j] += Math.abs(coefficient) > noise ? coefficient * chebyshev[j] : 0;
        next[j] -= previous[j];
        next[j + 1] += (n == 0 ? 1 : 2) * chebyshev[j];
      }
      previous = chebyshev;
      chebyshev = next;
    }
    return powers;
  }

  /** dF: the slopes, with the steps as masses. */
  public Pieces differential() {
    double[][] slopes = new double[polynomials.length][];
    double[] steps = new double[ends.length];
    for (int i = 0; i < polynomials.length; i++) {
      double[] p = polynomials[i];
      double scale = 2 / (ends[i + 1] - ends[i]);
      slopes[i] = IntStream.range(1, p.length).mapToDouble(k -> k * p[k] * scale).toArray();
      steps[i] += about(i, ends[i], 0)[0];
      steps[i + 1] -= about(i, ends[i + 1], 0)[0];
    }
    steps[ends.length - 1] += beyond;
    return new Pieces(ends, slopes, steps, 0);
  }

  /** On a step it is the value after it, except at the last end. */
  public double valueAt(double x) {
    int panel = panelAt(x);
    return panel < 0 ? 0 : panel < count() ? about(panel, x, 0)[0] : beyond;
  }

  int count() {
    return polynomials.length;
  }

  /**
   * The panel that holds x: −1 before the first, and {@link #count} after the last. The end of the
   * last belongs to it.
   */
  int panelAt(double x) {
    int found = Arrays.binarySearch(ends, x + 0.0);
    return found < 0 ? -found - 2 : found == count() && found > 0 ? found - 1 : found;
  }

  /** The panel's polynomial in powers of u, at the position x + u·reach. */
  double[] about(int panel, double x, double reach) {
    double half = 0.5 * (ends[panel + 1] - ends[panel]);
    double t = (x - ends[panel]) / half - 1;
    double[] shifted = polynomials[panel].clone();
    double power = 1;
    for (int k = 0; k < shifted.length; k++) {
      for (int j = shifted.length - 2; j >= k; j--) {
        shifted[j] += t * shifted[j + 1];
      }
    }
    for (int k = 0; k < shifted.length; k++) {
      shifted[k] *= power;
      power *= reach / half;
    }
    return shifted;
  }
}
