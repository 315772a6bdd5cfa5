package org.graetz.io.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Fluid;

/**
 * What a physical case needs beyond its usual keys if its gas is compressible. The fluid is that at
 * the outlet's pressure and the inlet's temperature.
 *
 * @param input the given keys, with the outlet's pressure as that of the fluid
 */
record PhysicalGas(CaseInput input) {
  private static final double HIGHEST_RATIO = 1000;

  /** Present if the case says that it is compressible, or gives the pressure at either end. */
  static Optional<PhysicalGas> of(CaseInput given) {
    boolean byPressure =
        given.hasAny(CaseKey.PHYSICAL_INLET_PRESSURE, CaseKey.PHYSICAL_OUTLET_PRESSURE);
    if (!byPressure && !given.flag(CaseKey.FLOW_COMPRESSIBLE)) {
      return Optional.empty();
    }
    if (!given.flag(CaseKey.FLOW_COMPRESSIBLE)) {
      given.forbid(
          CaseKey.FLOW_COMPRESSIBLE,
          "physical.inlet_pressure and physical.outlet_pressure belong to a compressible flow. Remove it, or give physical.pressure in their place.");
    }
    if (byPressure) {
      given.forbid(
          CaseKey.PHYSICAL_PRESSURE,
          "give physical.outlet_pressure in its place, so that it is plain at which end each pressure holds.");
    }
    if (given.isWord(CaseKey.PHYSICAL_FLUID, "water")) {
      throw given.refusal(
          CaseKey.PHYSICAL_FLUID,
          "a compressible flow is that of an ideal gas. For water, give physical.pressure_gradient or the flow, without flow.compressible and the pressures at the ends.");
    }
    given.forbid(
        List.of(
            CaseKey.FLOW_OMEGA,
            CaseKey.OUTPUT_OMEGA,
            CaseKey.GAS_GAMMA,
            CaseKey.FLUID_MEAN_FREE_PATH,
            CaseKey.FLUID_SPEED_OF_SOUND),
        "a compressible physical case derives this from its other keys. Remove it.");
    given.forbid(
        CaseKey.PHYSICAL_PRESSURE_GRADIENT,
        "it changes along a compressible flow. Give physical.inlet_pressure and physical.outlet_pressure in its place.");
    CaseInput input = given.with(CaseKey.FLOW_COMPRESSIBLE, new Value.Flag(true));
    if (!given.has(CaseKey.PHYSICAL_PRESSURE)) {
      double outlet = given.positive(Dimension.PRESSURE, CaseKey.PHYSICAL_OUTLET_PRESSURE);
      input = input.with(CaseKey.PHYSICAL_PRESSURE, Value.of(new Measured(outlet, "Pa")));
    }
    return Optional.of(new PhysicalGas(input));
  }

  private double outletPressure() {
    return input.positive(Dimension.PRESSURE, CaseKey.PHYSICAL_PRESSURE);
  }

  /** The inlet's pressure over the outlet's, if it is given. */
  OptionalDouble pressureRatio() {
    if (!input.has(CaseKey.PHYSICAL_INLET_PRESSURE)) {
      return OptionalDouble.empty();
    }
    double ratio =
        input.positive(Dimension.PRESSURE, CaseKey.PHYSICAL_INLET_PRESSURE) / outletPressure();
    if (!(ratio > 1 + 1e-9 && ratio <= HIGHEST_RATIO)) {
      throw input.refusal(
          CaseKey.PHYSICAL_INLET_PRESSURE,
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
          input.has(CaseKey.FLUID_DENSITY) ? CaseKey.FLUID_DENSITY : CaseKey.FLUID_SPECIFIC_HEAT,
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
            input.has(CaseKey.PHYSICAL_INLET_PRESSURE)
                ? " Pe is that of the mass flow which the two pressures drive."
                : "");
  }
}
