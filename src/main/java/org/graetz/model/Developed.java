package org.graetz.model;

import java.util.List;

/**
 * The fully developed state under uniform heating.
 *
 * @param slipVelocity the gas velocity at the wall over the mean, creep included
 * @param eigenvalues the leading λ < 0 of the modes R(r) e^(λx) that decay downstream, slowest
 *     first
 * @param profile from the centre to the wall
 */
public record Developed(
    Quantity nu, double po, double slipVelocity, List<Double> eigenvalues, List<Point> profile) {
  public static final int EIGENVALUES = 6;
  public static final int PROFILE_POINTS = 51;

  /**
   * One of {@link #PROFILE_POINTS} evenly spaced points.
   *
   * @param temperature (θ_w − θ)/(θ_w − θ_b), the shape that no longer changes along the channel
   */
  public record Point(double r, double velocity, double temperature) {}

  public Developed {
    eigenvalues = List.copyOf(eigenvalues);
    profile = List.copyOf(profile);
  }
}
