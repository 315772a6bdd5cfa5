package org.graetz.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tall matrix that grows by a column at a time. Its loops take four columns at once, so that they
 * wait neither for memory nor for a sum.
 */
public final class Columns {
  private final List<double[]> columns = new ArrayList<>();

  public int count() {
    return columns.size();
  }

  /** It keeps the array. */
  public void add(double[] column) {
    columns.add(column);
  }

  public double[] get(int index) {
    return columns.get(index);
  }

  /** Past the last column, the last stands in. */
  private double[] padded(int index) {
    return columns.get(Math.min(index, count() - 1));
  }

  /** The product of a vector with each column. */
  public double[] project(double[] vector) {
    double[] sums = new double[count() + 3];
    for (int first = 0; first < count(); first += 4) {
      dotFour(
          vector,
          padded(first),
          padded(first + 1),
          padded(first + 2),
          padded(first + 3),
          sums,
          first);
    }
    return Arrays.copyOf(sums, count());
  }

  private static void dotFour(
      double[] vector, double[] a, double[] b, double[] c, double[] d, double[] sums, int at) {
    double withA = 0;
    double withB = 0;
    double withC = 0;
    double withD = 0;
    for (int i = 0; i < vector.length; i++) {
      withA += vector[i] * a[i];
      withB += vector[i] * b[i];
      withC += vector[i] * c[i];
      withD += vector[i] * d[i];
    }
    sums[at] = withA;
    sums[at + 1] = withB;
    sums[at + 2] = withC;
    sums[at + 3] = withD;
  }

  /** Adds factor · Σ weight · column to a vector. */
  public void addTo(double[] vector, double factor, double[] weights) {
    double[] scaled = Arrays.copyOf(Vectors.times(factor, weights), weights.length + 3);
    for (int first = 0; first < weights.length; first += 4) {
      addFour(
          vector,
          padded(first),
          padded(first + 1),
          padded(first + 2),
          padded(first + 3),
          scaled,
          first);
    }
  }

  private static void addFour(
      double[] vector, double[] a, double[] b, double[] c, double[] d, double[] weights, int at) {
    double ofA = weights[at];
    double ofB = weights[at + 1];
    double ofC = weights[at + 2];
    double ofD = weights[at + 3];
    for (int i = 0; i < vector.length; i++) {
      vector[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
    }
  }
}
