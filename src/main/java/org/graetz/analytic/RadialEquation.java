package org.graetz.analytic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.graetz.model.Case;
import org.graetz.model.flow.Parabola;

/**
 * The equation of a mode R(r) e^(λx): R″ + (m/r) R′ + q R = 0, with q = λ² − (Pe/2) λ v(r). Its
 * regular solution is e^(−Br²/2) ₁F₁((m+1)/4 − A/(4B); (m+1)/2; Br²). That power series cancels
 * badly, so R, which is entire, is continued in short Taylor steps. Positions are depths y = 1 − r,
 * which keep their digits in a thin layer at the wall.
 */
final class RadialEquation {
  /** h²|q| of a step. Its root is under π, so that a step holds at most one zero. */
  private static final double STEP = 6;

  /** Where R grows toward the wall, the march starts this many e-folds below it. */
  private static final double NEGLECTED_E_FOLDS = 38;

  /** Where R grows, its terms cancel little, and a step may be longer. */
  private static final double STEP_IN_LAYER = 20;

  /** R starts at 1 there, and reaches e^38 at the wall, beside which such a term is round-off. */
  private static final double NEGLIGIBLE_IN_LAYER = 1e-3;

  private static final int MOST_TERMS = 70;
  private static final double[] RECIPROCALS =
      IntStream.range(0, MOST_TERMS + 4).mapToDouble(k -> 1.0 / k).toArray();

  /**
   * One solution, in an arbitrary scale.
   *
   * @param zeros of the real part, inside the channel
   */
  record Trace(Complex value, Complex slope, Complex bulk, int zeros) {}

  /** R and R′ at chosen depths, in the scale of the trace. */
  static final class Samples {
    final double[] depths;
    final double[][] value;
    final double[][] slope;

    /** The depths must fall. Values are real parts, then imaginary parts. */
    Samples(double[] depths) {
      this.depths = depths;
      value = new double[2][depths.length];
      slope = new double[2][depths.length];
    }
  }

  final int m;
  final double halfPe;
  final Parabola flow;

  /** 1 with axial conduction, and 0 without. */
  final double conduction;

  RadialEquation(Case problem, boolean axialConduction) {
    m = problem.crossSection().m();
    halfPe = problem.flow().pe() / 2;
    flow = Parabola.of(problem.velocity());
    conduction = axialConduction ? 1 : 0;
  }

  double velocityAtDepth(double y) {
    return flow.slipVelocity() + flow.curvature() * y * (2 - y);
  }

  private Complex q(Complex lambda, double y) {
    double re = lambda.getReal();
    double im = lambda.getImaginary();
    double shifted = conduction * re - halfPe * velocityAtDepth(y);
    return new Complex(shifted * re - conduction * im * im, (shifted + conduction * re) * im);
  }

  Trace solve(Complex lambda) {
    return solve(lambda, new Samples(new double[0]));
  }

  Trace solve(Complex lambda, Samples samples) {
    return new March(lambda, samples).run();
  }

  /** The real part of the root of −q, which is the rate at which R grows toward the wall. */
  private double growth(Complex lambda, double y) {
    return Math.sqrt(0.5 * Math.max(0, sizeOfQ(lambda, y) - q(lambda, y).getReal()));
  }

  private double sizeOfQ(Complex lambda, double y) {
    double re = lambda.getReal();
    double im = lambda.getImaginary();
    double shifted = conduction * re - halfPe * velocityAtDepth(y);
    return Math.sqrt((shifted * shifted + conduction * im * im) * (re * re + im * im));
  }

  private static boolean isReal(Complex lambda) {
    return Math.abs(lambda.getImaginary()) < 1e-20 * Math.abs(lambda.getReal());
  }

  private double startingDepth(Complex lambda) {
    double reach = Math.sqrt(Math.max(sizeOfQ(lambda, 1), sizeOfQ(lambda, 0)));
    // A real mode that oscillates in the core must be followed there, to count its zeros.
    if (reach < NEGLECTED_E_FOLDS || (isReal(lambda) && q(lambda, 1).getReal() > 0)) {
      return 1;
    }
    double eFolds = 0;
    double y = 4 / reach;
    for (double nearer = growth(lambda, y); 1.25 * y < 0.9; y *= 1.25) {
      double deeper = growth(lambda, 1.25 * y);
      eFolds += 0.25 * y * Math.min(nearer, deeper);
      if (eFolds > NEGLECTED_E_FOLDS) {
        return 1.25 * y;
      }
      nearer = deeper;
    }
    return 1;
  }

  /** The march from the core to the wall. */
  private final class March {
    private final Complex lambda;
    private final Samples samples;
    private final double start;

    /** Whether R only has to grow out of a layer at the wall, with no zeros to count. */
    private final boolean inLayer;

    /** Taylor coefficients in t, where r = r₀ + h t, behind three zeros. */
    private final double[] re = new double[MOST_TERMS + 3];

    private final double[] im = new double[MOST_TERMS + 3];
    private int terms;
    private int nextSample;
    private Complex value = Complex.ONE;
    private Complex slope = Complex.ZERO;
    private Complex bulk = Complex.ZERO;

    March(Complex lambda, Samples samples) {
      this.lambda = lambda;
      this.samples = samples;
      start = startingDepth(lambda);
      inLayer = start < 1 && !isReal(lambda);
    }

    Trace run() {
      double y = start;
      if (y < 1) {
        slope = q(lambda, y).negate().sqrt();
      }
      while (nextSample < samples.depths.length && samples.depths[nextSample] > y) {
        nextSample++;
      }
      int zeros = 0;
      while (y > 0) {
        double h = stepFrom(y);
        expand(y, h);
        sample(y, h);
        boolean wasNegative = value.getReal() < 0;
        advance(y, h);
        zeros += wasNegative == (value.getReal() < 0) ? 0 : 1;
        if (Math.abs(value.getReal()) + Math.abs(value.getImaginary()) > 1e100) {
          shrink();
        }
        y -= h;
      }
      return new Trace(value, slope, bulk, zeros);
    }

    private double stepFrom(double y) {
      // About the axis the equation is singular, and bounds the radius of convergence.
      double h = m == 1 && y < 1 ? Math.min(y, 0.4 * (1 - y)) : y;
      double here = sizeOfQ(lambda, y);
      double longest = inLayer ? STEP_IN_LAYER : STEP;
      while (true) {
        double largest = Math.max(here, sizeOfQ(lambda, y - h));
        if (h * h * largest <= longest) {
          return h;
        }
        h = Math.max(h / 8, 0.9 * Math.sqrt(longest / largest));
      }
    }

    /** The equation times r^m has a cubic in t where q was, with the coefficients a, b, c and d. */
    private void expand(double y, double h) {
      double r = 1 - y;
      double bend = m == 1 && y < 1 ? h / r : 0;
      int atAxis = y == 1 ? m : 0;
      Complex q = q(lambda, y);
      double perSquare = halfPe * flow.curvature() * h * h * h;
      double aRe = q.getReal() * h * h;
      double aIm = q.getImaginary() * h * h;
      double sRe = perSquare * lambda.getReal();
      double sIm = perSquare * lambda.getImaginary();
      double bRe = 2 * r * sRe + bend * aRe;
      double bIm = 2 * r * sIm + bend * aIm;
      double cRe = (h + 2 * r * bend) * sRe;
      double cIm = (h + 2 * r * bend) * sIm;
      double dRe = bend * h * sRe;
      double dIm = bend * h * sIm;
      re[3] = value.getReal();
      im[3] = value.getImaginary();
      re[4] = h * slope.getReal();
      im[4] = h * slope.getImaginary();
      // At low Pe the first terms are tiny and the slope is made of them, so the cut is relative to
      // those.
      double ofQ = Math.abs(aRe) + Math.abs(aIm) + (2 * r + h) * (Math.abs(sRe) + Math.abs(sIm));
      double negligible =
          1e-18 * Math.min(1, ofQ) * (Math.abs(re[3]) + Math.abs(im[3]))
              + 1e-18 * (Math.abs(re[4]) + Math.abs(im[4]))
              + (inLayer ? NEGLIGIBLE_IN_LAYER : 0);
      int small = 0;
      int k = 0;
      for (; k + 2 < MOST_TERMS && small < 4; k++) {
        double factor = -RECIPROCALS[k + 2] * RECIPROCALS[k + 1 + atAxis];
        double ofLast = bend * (k + 1) * (k + 1);
        double sumRe =
            (dRe * re[k] - dIm * im[k] + (cRe * re[k + 1] - cIm * im[k + 1]))
                + (bRe * re[k + 2] - bIm * im[k + 2] + (aRe * re[k + 3] - aIm * im[k + 3]));
        double sumIm =
            (dRe * im[k] + dIm * re[k] + (cRe * im[k + 1] + cIm * re[k + 1]))
                + (bRe * im[k + 2] + bIm * re[k + 2] + (aRe * im[k + 3] + aIm * re[k + 3]));
        re[k + 5] = factor * (sumRe + ofLast * re[k + 4]);
        im[k + 5] = factor * (sumIm + ofLast * im[k + 4]);
        small = Math.abs(re[k + 5]) + Math.abs(im[k + 5]) <= negligible ? small + 1 : 0;
      }
      terms = k + 2;
    }

    private void sample(double y, double h) {
      for (;
          nextSample < samples.depths.length && samples.depths[nextSample] >= y - h;
          nextSample++) {
        double t = (y - samples.depths[nextSample]) / h;
        double sumRe = 0;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = terms + 2; k >= 3; k--) {
          slopeRe = slopeRe * t + sumRe;
          slopeIm = slopeIm * t + sumIm;
          sumRe = sumRe * t + re[k];
          sumIm = sumIm * t + im[k];
        }
        samples.value[0][nextSample] = sumRe;
        samples.value[1][nextSample] = sumIm;
        samples.slope[0][nextSample] = slopeRe / h;
        samples.slope[1][nextSample] = slopeIm / h;
      }
    }

    /** Goes to the step's end, and integrates (m+1) v R r^m over it term by term. */
    private void advance(double y, double h) {
      double r = 1 - y;
      double v0 = velocityAtDepth(y);
      double v1 = -2 * flow.curvature() * r * h;
      double v2 = -flow.curvature() * h * h;
      double w0 = m == 1 ? 2 * r : 1;
      double w1 = m == 1 ? 2 * h : 0;
      double valueRe = 0;
      double valueIm = 0;
      double slopeRe = 0;
      double slopeIm = 0;
      double bulkRe = 0;
      double bulkIm = 0;
      for (int k = terms - 1; k >= 0; k--) {
        double moment =
            w0 * v0 * RECIPROCALS[k + 1]
                + (w0 * v1 + w1 * v0) * RECIPROCALS[k + 2]
                + (w0 * v2 + w1 * v1) * RECIPROCALS[k + 3]
                + w1 * v2 * RECIPROCALS[k + 4];
        slopeRe += valueRe;
        slopeIm += valueIm;
        valueRe += re[k + 3];
        valueIm += im[k + 3];
        bulkRe += moment * re[k + 3];
        bulkIm += moment * im[k + 3];
      }
      value = new Complex(valueRe, valueIm);
      slope = new Complex(slopeRe / h, slopeIm / h);
      bulk = new Complex(bulk.getReal() + h * bulkRe, bulk.getImaginary() + h * bulkIm);
    }

    private void shrink() {
      value = value.multiply(1e-100);
      slope = slope.multiply(1e-100);
      bulk = bulk.multiply(1e-100);
      for (double[] part :
          List.of(samples.value[0], samples.value[1], samples.slope[0], samples.slope[1])) {
        Arrays.setAll(part, i -> 1e-100 * part[i]);
      }
    }
  }
}
