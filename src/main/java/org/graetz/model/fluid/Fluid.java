package org.graetz.model.fluid;

import java.util.OptionalDouble;
import org.graetz.model.geometry.Geometry;

/**
 * A fluid's properties at the temperature that its laws name, in SI.
 *
 * @param meanFreePath zero for a liquid
 * @param boilingPoint given for water
 * @param pressure given for a gas whose density follows from it
 */
public record Fluid(
    String name,
    double density,
    double viscosity,
    double conductivity,
    double specificHeat,
    double meanFreePath,
    OptionalDouble speedOfSound,
    OptionalDouble pressure,
    OptionalDouble boilingPoint,
    FluidLaws laws) {
  /**
   * With the mean free path and the speed of sound of an ideal gas that has its density at this
   * pressure.
   */
  public Fluid asIdealGas(double atPressure, double gamma) {
    return new Fluid(
        name,
        density,
        viscosity,
        conductivity,
        specificHeat,
        viscosity * Math.sqrt(Math.PI / (2 * density * atPressure)),
        OptionalDouble.of(Math.sqrt(gamma * atPressure / density)),
        OptionalDouble.of(atPressure),
        boilingPoint,
        laws);
  }

  /** The ratio of specific heats of an ideal gas. */
  public double gamma() {
    return Math.pow(speedOfSound.orElseThrow(), 2) * density / pressure.orElseThrow();
  }

  /**
   * The U of a gas whose pressure falls by this ratio over so many half-widths, if it has no slip
   * and keeps its temperature.
   */
  public double velocityOfRatio(double ratio, int m, double length, double halfWidth) {
    return (ratio * ratio - 1)
        / 2
        * pressure.orElseThrow()
        * halfWidth
        / (viscosity * (m + 1) * (m + 3) * length);
  }

  public double prandtl() {
    return viscosity * specificHeat / conductivity;
  }

  /** On the width 2a. */
  public double knudsen(double halfWidth) {
    return meanFreePath / (2 * halfWidth);
  }

  /** The mean velocity of a mass flow, which between plates is that of a unit depth. */
  public double velocityOfMassFlow(double massFlow, Geometry geometry, double halfWidth) {
    return massFlow
        / (density * geometry.flowArea() * halfWidth * (geometry.isPerDepth() ? 1 : halfWidth));
  }

  /**
   * The mean velocity under a pressure gradient, of a flow whose gradient in units of μU/a² is
   * {@code ofProfile}.
   */
  public double velocityOfGradient(double gradient, double ofProfile, double halfWidth) {
    return -gradient * halfWidth * halfWidth / (viscosity * ofProfile);
  }

  /** The kelvin of one unit of θ under a heat flux. */
  public double temperatureScaleOfFlux(double heatFlux, double halfWidth) {
    return heatFlux * halfWidth / conductivity;
  }
}
