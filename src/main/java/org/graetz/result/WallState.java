package org.graetz.result;

import java.util.function.DoubleBinaryOperator;

/**
 * One wall at one x, or the error bounds of that. NaN marks what does not exist.
 *
 * @param temperature θ_w, that of the wetted face of the wall itself, with the jump
 * @param flux the heat that enters the fluid
 * @param excess θ_w − θ_b, formed without the cancellation of subtracting the two
 * @param nu on the conductivity at θ_b; zero where the wall is insulated
 * @param outside θ on the outside face of a solid; NaN without one
 */
public record WallState(double temperature, double flux, double excess, double nu, double outside) {

  /** Without a solid. */
  public WallState(double temperature, double flux, double excess, double nu) {
    this(temperature, flux, excess, nu, Double.NaN);
  }

  /** The state whose Nu follows from its flux and its excess. */
  public static WallState of(
      double hydraulicDiameter, double temperature, double flux, double excess) {
    double nu = flux == 0 ? 0 : hydraulicDiameter * flux / excess;
    return new WallState(temperature, flux, excess, Double.isFinite(nu) ? nu : Double.NaN);
  }

  public WallState withTemperature(double value) {
    return new WallState(value, flux, excess, nu, outside);
  }

  public WallState withFlux(double value) {
    return new WallState(temperature, value, excess, nu, outside);
  }

  public WallState withExcess(double value) {
    return new WallState(temperature, flux, value, nu, outside);
  }

  public WallState withNu(double value) {
    return new WallState(temperature, flux, excess, value, outside);
  }

  public WallState withOutside(double value) {
    return new WallState(temperature, flux, excess, nu, value);
  }

  /** Applies the operator to each pair of like entries. */
  public WallState combine(WallState other, DoubleBinaryOperator operator) {
    return new WallState(
        operator.applyAsDouble(temperature, other.temperature),
        operator.applyAsDouble(flux, other.flux),
        operator.applyAsDouble(excess, other.excess),
        operator.applyAsDouble(nu, other.nu),
        operator.applyAsDouble(outside, other.outside));
  }

  /**
   * Whether θ_w − θ_b is smaller than this doubt about it. Two solutions may then still agree on a
   * wrong Nu: that of a mode which neither has damped.
   */
  public boolean hasNuOfErrors(double doubt) {
    return nu != 0 && doubt > Math.abs(excess);
  }
}
