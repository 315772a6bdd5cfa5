package org.graetz.model.property;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.graetz.model.basic.GaussRule;

/**
 * h = ∫ c dθ, which is zero at the inlet. Differences are integrated by themselves, so that small
 * ones keep their digits.
 */
public final class Enthalpy {
  private static final GaussRule RULE = new GaussRule(3);
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_HALVINGS = 20;

  /**
   * From the inlet on, the integral starts with so many panels, so as not to step over a peak of c.
   */
  private static final int PANELS = 32;

  private final Law specificHeat;

  Enthalpy(Law specificHeat) {
    this.specificHeat = specificHeat;
  }

  public double at(double theta) {
    return theta * meanUpTo(theta);
  }

  /** The mean of c between the inlet's temperature and θ. */
  public double meanUpTo(double theta) {
    return IntStream.range(0, PANELS)
            .mapToDouble(panel -> mean(panel * theta / PANELS, theta / PANELS))
            .sum()
        / PANELS;
  }

  /** The derivative of {@link #meanUpTo}. */
  public double slopeOfMean(double theta) {
    return Math.abs(theta) < 1e-6
        ? specificHeat.slope(0) / 2
        : (specificHeat.at(theta) - meanUpTo(theta)) / theta;
  }

  /** What is gained from θ to θ + rise. */
  public double gain(double theta, double rise) {
    return rise * mean(theta, rise);
  }

  /** The rise from θ that gains so much. */
  public double rise(double theta, double gain) {
    double guess = gain / specificHeat.at(theta);
    if (guess == 0 || !Double.isFinite(guess)) {
      return guess;
    }
    UnivariateFunction miss = share -> gain(theta, share * guess) / gain - 1;
    double most = 2;
    while (miss.value(most) < 0) {
      most *= 2;
    }
    return guess * new BrentSolver(1e-14, 1e-14).solve(500, miss, 0, most, 1);
  }

  private double mean(double theta, double rise) {
    return refined(theta, rise, byRule(theta, rise), 0);
  }

  private double byRule(double theta, double rise) {
    return RULE.integrate(share -> specificHeat.at(theta + share * rise), 0, 1);
  }

  /** A half counts half as much, so it may be twice as rough. */
  private double refined(double theta, double rise, double whole, int halvings) {
    double half = rise / 2;
    double first = byRule(theta, half);
    double second = byRule(theta + half, half);
    double mean = (first + second) / 2;
    return halvings < MOST_HALVINGS
            && Math.abs(mean - whole) > Math.scalb(TOLERANCE, halvings) * mean
        ? (refined(theta, half, first, halvings + 1)
                + refined(theta + half, half, second, halvings + 1))
            / 2
        : mean;
  }
}
