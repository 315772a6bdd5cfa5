package org.graetz.solver.section;

import org.graetz.model.basic.SolveException;

/**
 * The real λ of a section's modes θ·e^(λx). The count of T(λ)'s negative eigenvalues rises by one
 * at each of them (Sylvester's law of inertia), so bisection skips none.
 */
public record SectionModes(SectionMatrices section) {
  /** The relative accuracy of a rate that is reported, or that a mode is formed with. */
  public static final double TO_ROUND_OFF = 1e-14;

  /** That of a rate which only sizes a domain or a cell. */
  public static final double ROUGHLY = 1e-3;

  /**
   * The search for a root widens by this factor, and gives up beyond any rate that a mesh could
   * follow.
   */
  private static final double WIDENING = 1.5;

  private static final double FASTEST = 1e15;

  /** The n-th negative λ, from 1, to this relative accuracy. */
  public double downstream(int n, double accuracy) {
    // A slow mode loses digits to the round-off of the factors, which the iteration corrects.
    if (n == 1 && accuracy == TO_ROUND_OFF && section.isAnchored()) {
      return -new SlowestMode(section).rate;
    }
    return root(-1, section.isAnchored() ? n : n + 1, accuracy);
  }

  /** The least positive λ: how fast a disturbance dies out against the flow. */
  public double upstream(double accuracy) {
    return root(1, 1, accuracy);
  }

  private double root(int sign, int count, double accuracy) {
    double low = 0;
    double high = 1 / (1 + section.halfPe);
    while (section.pencil(sign * high).negativeCount() < count) {
      low = high;
      high *= WIDENING;
      if (high > FASTEST) {
        throw new SolveException(
            "The cross-section has too few modes that decay. Lower flow.kn, or choose another flow.slip.");
      }
    }
    while (high - low > accuracy * high) {
      double middle = 0.5 * (low + high);
      if (section.pencil(sign * middle).negativeCount() < count) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return sign * 0.5 * (low + high);
  }
}
