package org.graetz.model.flow;

/**
 * The heat that a flow releases by itself: scale · (Φ + u·∇p), with the pressure work only where
 * that is switched on.
 *
 * @param scale Br, times the factor that the wall's scale of θ brings
 */
public record ViscousHeating(double scale, boolean pressureWork) {
  /** From the dissipation function Φ and from u·∇p. */
  public double of(double dissipation, double work) {
    return scale * (dissipation + (pressureWork ? work : 0));
  }
}
