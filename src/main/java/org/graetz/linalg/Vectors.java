package org.graetz.linalg;

import java.util.Arrays;

/** Small operations on nodal vectors. */
public final class Vectors {
  private Vectors() {}

  /**
   * The greater of {@code largest} and |value|. A NaN stays. The usual case skips Math.max, which
   * is a slow call in code that is not optimised.
   */
  public static double larger(double largest, double value) {
    return Math.abs(value) <= largest ? largest : Math.max(largest, Math.abs(value));
  }

  /** The ∞-norm. */
  public static double largest(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = larger(largest, value);
    }
    return largest;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double sum(double[] vector) {
    return Arrays.stream(vector).sum();
  }

  /** a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[] times(double factor, double[] vector) {
    return plus(new double[vector.length], factor, vector);
  }

  public static double[] filled(int size, double value) {
    double[] vector = new double[size];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Adds factor · b to a. */
  public static void add(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
  }
}
