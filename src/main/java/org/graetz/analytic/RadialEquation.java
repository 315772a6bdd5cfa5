package org.graetz.analytic;

import java.util.Arrays;
import java.util.List;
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

  private static final int MOST_TERMS = 70;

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
    return lambda.multiply(conduction).subtract(halfPe * velocityAtDepth(y)).multiply(lambda);
  }

  Trace solve(Complex lambda) {
    return solve(lambda, new Samples(new double[0]));
  }

  Trace solve(Complex lambda, Samples samples) {
    return new March(lambda, samples).run();
  }

  private double startingDepth(Complex lambda) {
    Complex atCentre = q(lambda, 1);
    double reach = Math.sqrt(Math.max(atCentre.abs(), q(lambda, 0).abs()));
    // A real mode that oscillates in the core must be followed there, to count its zeros.
    if (reach < NEGLECTED_E_FOLDS
        || (atCentre.getReal() > 0 && Math.abs(lambda.getImaginary()) < 1e-20 * lambda.abs())) {
      return 1;
    }
    double eFolds = 0;
    for (double y = 1 / reach; 1.3 * y < 0.9; y *= 1.3) {
      eFolds +=
          0.3
              * y
              * Math.min(
                  q(lambda, y).negate().sqrt().getReal(),
                  q(lambda, 1.3 * y).negate().sqrt().getReal());
      if (eFolds > NEGLECTED_E_FOLDS) {
        return 1.3 * y;
      }
    }
    return 1;
  }

  /** The march from the core to the wall. */
  private final class March {
    private final Complex lambda;
    private final Samples samples;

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
    }

    Trace run() {
      double y = startingDepth(lambda);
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
      double here = q(lambda, y).abs();
      while (true) {
        double largest = Math.max(here, q(lambda, y - h).abs());
        if (h * h * largest <= STEP) {
          return h;
        }
        h = Math.max(h / 8, 0.9 * Math.sqrt(STEP / largest));
      }
    }

    private void expand(double y, double h) {
      double r = 1 - y;
      double bend = m == 1 && y < 1 ? h / r : 0;
      int atAxis = y == 1 ? m : 0;
      Complex q0 = q(lambda, y).multiply(h * h);
      Complex perSquare = lambda.multiply(halfPe * flow.curvature() * h * h * h);
      Complex q1 = perSquare.multiply(2 * r);
      Complex q2 = perSquare.multiply(h);
      double[] pRe = {
        q0.getReal(),
        q1.getReal() + bend * q0.getReal(),
        q2.getReal() + bend * q1.getReal(),
        bend * q2.getReal()
      };
      double[] pIm = {
        q0.getImaginary(),
        q1.getImaginary() + bend * q0.getImaginary(),
        q2.getImaginary() + bend * q1.getImaginary(),
        bend * q2.getImaginary()
      };
      re[3] = value.getReal();
      im[3] = value.getImaginary();
      re[4] = h * slope.getReal();
      im[4] = h * slope.getImaginary();
      // At low Pe the first terms are tiny and the slope is made of them, so the cut is relative to
      // those.
      double negligible =
          1e-18 * Math.min(1, q0.abs() + q1.abs() + q2.abs()) * (Math.abs(re[3]) + Math.abs(im[3]))
              + 1e-18 * (Math.abs(re[4]) + Math.abs(im[4]));
      int small = 0;
      for (terms = 2; terms < MOST_TERMS && small < 4; terms++) {
        int k = terms - 2;
        double sumRe = bend * (k + 1) * (k + 1) * re[k + 4];
        double sumIm = bend * (k + 1) * (k + 1) * im[k + 4];
        for (int j = 0; j < 4; j++) {
          sumRe += pRe[j] * re[k + 3 - j] - pIm[j] * im[k + 3 - j];
          sumIm += pRe[j] * im[k + 3 - j] + pIm[j] * re[k + 3 - j];
        }
        double factor = -1.0 / ((k + 2) * (k + 1 + atAxis));
        re[k + 5] = factor * sumRe;
        im[k + 5] = factor * sumIm;
        small = Math.abs(re[k + 5]) + Math.abs(im[k + 5]) <= negligible ? small + 1 : 0;
      }
    }

    private void sample(double y, double h) {
      for (;
          nextSample < samples.depths.length && samples.depths[nextSample] >= y - h;
          nextSample++) {
        double t = (y - samples.depths[nextSample]) / h;
        for (int part = 0; part < 2; part++) {
          double[] a = part == 0 ? re : im;
          double sum = 0;
          double derivative = 0;
          for (int k = terms - 1; k >= 0; k--) {
            derivative = derivative * t + sum;
            sum = sum * t + a[k + 3];
          }
          samples.value[part][nextSample] = sum;
          samples.slope[part][nextSample] = derivative / h;
        }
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
      double[] sums = new double[6];
      for (int k = terms - 1; k >= 0; k--) {
        double moment =
            h
                * (w0 * v0 / (k + 1)
                    + (w0 * v1 + w1 * v0) / (k + 2)
                    + (w0 * v2 + w1 * v1) / (k + 3)
                    + w1 * v2 / (k + 4));
        sums[0] += re[k + 3];
        sums[1] += im[k + 3];
        sums[2] += k * re[k + 3];
        sums[3] += k * im[k + 3];
        sums[4] += moment * re[k + 3];
        sums[5] += moment * im[k + 3];
      }
      value = new Complex(sums[0], sums[1]);
      slope = new Complex(sums[2] / h, sums[3] / h);
      bulk = bulk.add(new Complex(sums[4], sums[5]));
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
