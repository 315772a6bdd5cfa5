package org.graetz.linalg;

/** The running maximum behind every ∞-norm. */
public final class Magnitudes {
  private Magnitudes() {}

  /**
   * The greater of {@code largest} and |value|. A NaN stays. The usual case skips Math.max, which
   * is a slow call in code that is not optimised.
   */
  public static double larger(double largest, double value) {
    return Math.abs(value) <= largest ? largest : Math.max(largest, Math.abs(value));
  }
}
