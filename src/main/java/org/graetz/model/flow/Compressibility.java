package org.graetz.model.flow;

import java.util.Optional;
import org.graetz.model.BadInputException;

/**
 * What makes a flow that of an ideal gas. Its reference state is the outlet's pressure and the
 * inlet's temperature.
 *
 * @param omega Ω, the temperature scale over the inlet's absolute temperature
 * @param viscousHeating whether dissipation and the work of expansion enter the energy equation
 * @param given present where the user has stated the inlet's pressure, and the mass flow was found
 *     from it
 * @param frozen whether the density and the mean free path keep their reference values, which is
 *     the incompressible model of the same case
 */
public record Compressibility(
    double omega, boolean viscousHeating, Optional<InletPressure> given, boolean frozen) {
  /**
   * A stated pressure at the inlet.
   *
   * @param ratio that pressure over the outlet's
   * @param slope how the ratio grows with the logarithm of the mass flow
   */
  public record InletPressure(double ratio, double slope) {}

  public Compressibility {
    BadInputException.require(
        omega != 0 && Math.abs(omega) <= 100,
        "flow.omega",
        omega,
        "give the temperature scale over the inlet's absolute temperature, from -100 to 100 and not 0. A negative one cools the gas.");
  }

  public Compressibility(double omega, boolean viscousHeating) {
    this(omega, viscousHeating, Optional.empty(), false);
  }

  public Compressibility asFrozen() {
    return new Compressibility(omega, viscousHeating, given, true);
  }

  public Compressibility drivenBy(InletPressure pressure) {
    return new Compressibility(omega, viscousHeating, Optional.of(pressure), frozen);
  }
}
