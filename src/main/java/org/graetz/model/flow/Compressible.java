package org.graetz.model.flow;

import java.util.Optional;
import java.util.Set;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;

/**
 * The flow of an ideal gas, which enters with a uniform mass flux. Its reference state is the
 * outlet's pressure and the inlet's temperature.
 *
 * @param omega Ω, the temperature scale over the inlet's absolute temperature
 * @param viscousHeating whether dissipation and the work of expansion enter the energy equation
 * @param given present where the user has stated the inlet's pressure, and the mass flow was found
 *     from it
 * @param frozen whether the density and the mean free path keep their reference values, which is
 *     the incompressible model of the same case
 */
public record Compressible(
    double omega,
    boolean viscousHeating,
    boolean localCreep,
    Optional<InletPressure> given,
    boolean frozen)
    implements FlowRegime {
  /**
   * A stated pressure at the inlet.
   *
   * @param ratio that pressure over the outlet's
   * @param slope how the ratio grows with the logarithm of the mass flow
   */
  public record InletPressure(double ratio, double slope) {}

  public Compressible {
    BadInputException.require(
        omega != 0 && Math.abs(omega) <= 100,
        "flow.omega",
        omega,
        "give the temperature scale over the inlet's absolute temperature, from -100 to 100 and not 0. A negative one cools the gas.");
  }

  public Compressible(double omega, boolean viscousHeating, boolean localCreep) {
    this(omega, viscousHeating, localCreep, Optional.empty(), false);
  }

  public Compressible asFrozen() {
    return new Compressible(omega, viscousHeating, localCreep, given, true);
  }

  public Compressible drivenBy(InletPressure pressure) {
    return new Compressible(omega, viscousHeating, localCreep, Optional.of(pressure), frozen);
  }

  @Override
  public Inlet inlet() {
    return Inlet.UNIFORM;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.DEVELOPING_FLOW, Feature.COMPRESSIBLE);
  }

  @Override
  public boolean expands() {
    return true;
  }
}
