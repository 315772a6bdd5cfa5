package org.graetz.analytic.axial;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * ∫ e^(λ(x−s)) dμ(s) for some λ, over the side of x on which the exponential decays: s ≤ x for Re λ
 * < 0, and s > x otherwise. It is exact for polynomial pieces, and neither overflows nor cancels
 * for any size of λ.
 */
public final class Convolution {
  private static final double UNDERFLOW = -745;

  /** A point of a contour that has decayed by so many e-folds more than the slowest λ is lost. */
  private static final double OUTLASTED = 50;

  /** Near a step most exponents are smaller than this, and six terms give their exponential. */
  private static final double SLIGHT = 4e-3;

  private final Pieces pieces;
  private final int side;
  private final double[] re;
  private final double[] im;
  private final double slowest;

  /** The integrals beyond all pieces, where μ is constant. */
  private final double[] beyond;

  /** By panel end: the integrals up to that end, its mass included. */
  private final double[][] atEnds;

  /** Side −1 is for Re λ < 0. */
  public Convolution(Pieces pieces, int side, List<Complex> lambdas) {
    this.pieces = pieces;
    this.side = side;
    re = lambdas.stream().mapToDouble(Complex::getReal).toArray();
    im = lambdas.stream().mapToDouble(Complex::getImaginary).toArray();
    slowest = Arrays.stream(re).map(Math::abs).min().orElse(0);
    beyond = new double[2 * re.length];
    for (int k = 0; side > 0 && pieces.beyond != 0 && k < re.length; k++) {
      Complex integral = lambdas.get(k).reciprocal().multiply(pieces.beyond);
      beyond[2 * k] = integral.getReal();
      beyond[2 * k + 1] = integral.getImaginary();
    }
    int last = pieces.count();
    atEnds = new double[last + 1][];
    for (int step = 0; step <= last; step++) {
      int end = side < 0 ? step : last - step;
      atEnds[end] = step == 0 ? beyond.clone() : new double[beyond.length];
      if (step > 0) {
        carry(end + side, side < 0 ? end - 1 : end, pieces.ends[end], atEnds[end], 0);
      }
      for (int k = 0; k < re.length; k++) {
        atEnds[end][2 * k] += pieces.masses[end];
      }
    }
  }

  /** The real and the imaginary part for each λ in turn. */
  public double[] at(double x) {
    double[] integrals = new double[beyond.length];
    write(x, integrals, 0);
    return integrals;
  }

  /** The same into the zeros of an array from {@code start} on. Returns where they end. */
  public int write(double x, double[] target, int start) {
    int panel = pieces.panelAt(x);
    int end = side < 0 ? panel : panel + 1;
    if (end < 0 || end > pieces.count()) {
      System.arraycopy(beyond, 0, target, start, beyond.length);
    } else {
      carry(end, panel, x, target, start);
    }
    return start + beyond.length;
  }

  /** From a panel end to x, through the panel between them if there is one. */
  private void carry(int end, int panel, double x, double[] target, int start) {
    double reach = pieces.ends[end] - x;
    double[] polynomial =
        panel >= 0 && panel < pieces.count() ? pieces.about(panel, x, reach) : new double[0];
    double[] before = atEnds[end];
    double lost = Math.max(UNDERFLOW, -slowest * Math.abs(reach) - OUTLASTED);
    for (int k = 0, at = start; k < re.length; k++, at += 2) {
      double zRe = -reach * re[k];
      double zIm = -reach * im[k];
      double decayRe = 0;
      double decayIm = 0;
      if (zRe >= (zIm == 0 ? UNDERFLOW : lost)) {
        boolean slight = Math.abs(zRe) + Math.abs(zIm) < SLIGHT;
        double size =
            slight
                ? 1
                    + zRe
                        * (1
                            + zRe
                                * (1.0 / 2
                                    + zRe * (1.0 / 6 + zRe * (1.0 / 24 + zRe * (1.0 / 120)))))
                : Math.exp(zRe);
        double square = zIm * zIm;
        boolean turnsLittle = slight || zIm == 0;
        decayRe =
            size * (turnsLittle ? 1 - square * (1.0 / 2 - square * (1.0 / 24)) : Math.cos(zIm));
        decayIm =
            size
                * (turnsLittle
                    ? zIm * (1 - square * (1.0 / 6 - square * (1.0 / 120)))
                    : Math.sin(zIm));
        target[at] = before[2 * k] * decayRe - before[2 * k + 1] * decayIm;
        target[at + 1] = before[2 * k] * decayIm + before[2 * k + 1] * decayRe;
      }
      if (polynomial.length > 0) {
        Complex within = moments(polynomial, zRe, zIm, decayRe, decayIm);
        target[at] += within.getReal() * Math.abs(reach);
        target[at + 1] += within.getImaginary() * Math.abs(reach);
      }
    }
  }

  /**
   * Σ cₖ Jₖ, where Jₖ = ∫₀¹ uᵏ e^(zu) du. Its recurrence is stable upwards for large z, and
   * downwards for small.
   */
  private static Complex moments(
      double[] c, double zRe, double zIm, double decayRe, double decayIm) {
    double squared = zRe * zRe + zIm * zIm;
    double jRe = 0;
    double jIm = 0;
    double sumRe = 0;
    double sumIm = 0;
    if (squared > 0.25 * c.length * c.length) {
      // For huge z the moments fall as k!/z^k, and few of them count.
      int needed = squared > 1e12 ? 3 : squared > 1e8 ? 5 : squared > 1e6 ? 7 : c.length;
      for (int k = 0; k < Math.min(needed, c.length); k++) {
        double topRe = decayRe - (k == 0 ? 1 : k * jRe);
        double topIm = decayIm - k * jIm;
        jRe = (topRe * zRe + topIm * zIm) / squared;
        jIm = (topIm * zRe - topRe * zIm) / squared;
        sumRe += c[k] * jRe;
        sumIm += c[k] * jIm;
      }
      return new Complex(sumRe, sumIm);
    }
    for (int k = c.length + 14 + (int) (3 * Math.sqrt(squared)); k >= 0; k--) {
      double nextRe = (decayRe - zRe * jRe + zIm * jIm) / (k + 1);
      jIm = (decayIm - zRe * jIm - zIm * jRe) / (k + 1);
      jRe = nextRe;
      sumRe += k < c.length ? c[k] * jRe : 0;
      sumIm += k < c.length ? c[k] * jIm : 0;
    }
    return new Complex(sumRe, sumIm);
  }
}
