package org.graetz.linalg;

import java.util.ArrayList;
import java.util.List;

/**
 * The factors L·D·Lᵀ of a dense complex symmetric matrix that grows by a row at a time. Its real
 * part must be positive definite and its imaginary part semidefinite, so that it needs no pivoting
 * (Higham 1998).
 */
public final class ComplexSymmetric {
  /** The rows of L, each with 1/D in place of its diagonal. */
  private final List<double[]> real = new ArrayList<>();

  private final List<double[]> imaginary = new ArrayList<>();

  public int size() {
    return real.size();
  }

  /** Takes over the next row, up to its diagonal. */
  public void append(double[] re, double[] im) {
    int last = size();
    forward(re, im);
    for (int j = 0; j < last; j++) {
      double oldRe = re[j];
      double oldIm = im[j];
      divide(re, im, j);
      re[last] -= re[j] * oldRe - im[j] * oldIm;
      im[last] -= re[j] * oldIm + im[j] * oldRe;
    }
    double square = re[last] * re[last] + im[last] * im[last];
    re[last] /= square;
    im[last] /= -square;
    real.add(re);
    imaginary.add(im);
  }

  /** Replaces a right-hand side by its solution. */
  public void solve(double[] re, double[] im) {
    forward(re, im);
    for (int i = 0; i < size(); i++) {
      divide(re, im, i);
    }
    for (int i = size() - 1; i > 0; i--) {
      double[] rowRe = real.get(i);
      double[] rowIm = imaginary.get(i);
      for (int j = 0; j < i; j++) {
        re[j] -= rowRe[j] * re[i] - rowIm[j] * im[i];
        im[j] -= rowRe[j] * im[i] + rowIm[j] * re[i];
      }
    }
  }

  private void forward(double[] re, double[] im) {
    for (int i = 1; i < size(); i++) {
      double[] rowRe = real.get(i);
      double[] rowIm = imaginary.get(i);
      for (int j = 0; j < i; j++) {
        re[i] -= rowRe[j] * re[j] - rowIm[j] * im[j];
        im[i] -= rowRe[j] * im[j] + rowIm[j] * re[j];
      }
    }
  }

  private void divide(double[] re, double[] im, int i) {
    double oldRe = re[i];
    re[i] = oldRe * real.get(i)[i] - im[i] * imaginary.get(i)[i];
    im[i] = oldRe * imaginary.get(i)[i] + im[i] * real.get(i)[i];
  }
}
