package org.graetz.io.casefile;

import static org.graetz.io.casefile.CaseKey.FLOW_COMPRESSIBLE;
import static org.graetz.io.casefile.CaseKey.FLOW_OMEGA;
import static org.graetz.io.casefile.CaseKey.FLUID_DENSITY;
import static org.graetz.io.casefile.CaseKey.FLUID_MEAN_FREE_PATH;
import static org.graetz.io.casefile.CaseKey.FLUID_SPECIFIC_HEAT;
import static org.graetz.io.casefile.CaseKey.FLUID_SPEED_OF_SOUND;
import static org.graetz.io.casefile.CaseKey.GAS_GAMMA;
import static org.graetz.io.casefile.CaseKey.OUTPUT_OMEGA;
import static org.graetz.io.casefile.CaseKey.PHYSICAL_FLUID;
import static org.graetz.io.casefile.CaseKey.PHYSICAL_INLET_PRESSURE;
import static org.graetz.io.casefile.CaseKey.PHYSICAL_OUTLET_PRESSURE;
import static org.graetz.io.casefile.CaseKey.PHYSICAL_PRESSURE;
import static org.graetz.io.casefile.CaseKey.PHYSICAL_PRESSURE_GRADIENT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Fluid;

/**
 * What a physical case needs beyond its usual keys if its gas is compressible. The fluid is that at
 * the outlet's pressure and the inlet's temperature.
 */
final class PhysicalGas {
  private static final double HIGHEST_RATIO = 1000;

  private final CaseInput input;

  private PhysicalGas(CaseInput input) {
    this.input = input;
  }

  /** Present if the case says that it is compressible, or gives the pressure at either end. */
  static Optional<PhysicalGas> of(CaseInput given) {
    boolean byPressure = given.has(PHYSICAL_INLET_PRESSURE) || given.has(PHYSICAL_OUTLET_PRESSURE);
    if (!byPressure && !given.flag(FLOW_COMPRESSIBLE)) {
      return Optional.empty();
    }
    if (given.has(FLOW_COMPRESSIBLE) && !given.flag(FLOW_COMPRESSIBLE)) {
      throw given.refusal(
          FLOW_COMPRESSIBLE,
          "physical.inlet_pressure and physical.outlet_pressure belong to a compressible flow. Remove it, or give physical.pressure in their place.");
    }
    if (given.has(PHYSICAL_PRESSURE) && byPressure) {
      throw given.refusal(
          PHYSICAL_PRESSURE,
          "give physical.outlet_pressure in its place, so that it is plain at which end each pressure holds.");
    }
    if (given.isWord(PHYSICAL_FLUID, "water")) {
      throw given.refusal(
          PHYSICAL_FLUID,
          "a compressible flow is that of an ideal gas. For water, give physical.pressure_gradient or the flow, without flow.compressible and the pressures at the ends.");
    }
    for (CaseKey key :
        List.of(FLOW_OMEGA, OUTPUT_OMEGA, GAS_GAMMA, FLUID_MEAN_FREE_PATH, FLUID_SPEED_OF_SOUND)) {
      if (given.has(key)) {
        throw given.refusal(
            key, "a compressible physical case derives this from its other keys. Remove it.");
      }
    }
    if (given.has(PHYSICAL_PRESSURE_GRADIENT)) {
      throw given.refusal(
          PHYSICAL_PRESSURE_GRADIENT,
          "it changes along a compressible flow. Give physical.inlet_pressure and physical.outlet_pressure in its place.");
    }
    CaseInput input = given.with(FLOW_COMPRESSIBLE, new Value.Flag(true));
    if (!given.has(PHYSICAL_PRESSURE)) {
      input =
          input.with(
              PHYSICAL_PRESSURE,
              new Value.Text(
                  Numbers.plain(given.positive(Dimension.PRESSURE, PHYSICAL_OUTLET_PRESSURE))
                      + " Pa"));
    }
    return Optional.of(new PhysicalGas(input));
  }

  /** The given keys, with the outlet's pressure as that of the fluid. */
  CaseInput input() {
    return input;
  }

  private double outletPressure() {
    return input.positive(Dimension.PRESSURE, PHYSICAL_PRESSURE);
  }

  /** The inlet's pressure over the outlet's, if it is given. */
  OptionalDouble pressureRatio() {
    if (!input.has(PHYSICAL_INLET_PRESSURE)) {
      return OptionalDouble.empty();
    }
    double ratio = input.positive(Dimension.PRESSURE, PHYSICAL_INLET_PRESSURE) / outletPressure();
    if (!(ratio > 1 + 1e-9 && ratio <= HIGHEST_RATIO)) {
      throw input.refusal(
          PHYSICAL_INLET_PRESSURE,
          "give an absolute pressure above physical.outlet_pressure, and at most 1000 times that.");
    }
    return OptionalDouble.of(ratio);
  }

  /** With the mean free path and the speed of sound that its density gives it as an ideal gas. */
  Fluid ideal(Fluid fluid, double kelvin) {
    double gamma =
        fluid.specificHeat()
            / (fluid.specificHeat() - outletPressure() / (fluid.density() * kelvin));
    if (!(gamma > 1 && gamma <= 3)) {
      throw input.refusal(
          input.has(FLUID_DENSITY) ? FLUID_DENSITY : FLUID_SPECIFIC_HEAT,
          "these properties are not those of an ideal gas, since γ would be "
              + Numbers.rounded(gamma, 3)
              + ". Give the density at the outlet's pressure and the inlet's temperature, and c_p.");
    }
    return fluid.asIdealGas(outletPressure(), gamma);
  }

  /** How the keys were read. */
  String note() {
    return """
    The density, the mean free path and the velocity U are those at the outlet's pressure, %s Pa, \
    and the inlet's temperature.%s"""
        .formatted(
            Numbers.rounded(outletPressure(), 7),
            input.has(PHYSICAL_INLET_PRESSURE)
                ? " Pe is that of the mass flow which the two pressures drive."
                : "");
  }
}
