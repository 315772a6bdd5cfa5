package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.table.AxialScales;
import org.graetz.io.units.Dimension;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Output;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.DevelopedFlows;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Drive;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Radial;
import org.graetz.model.geometry.Tube;
import org.graetz.model.wall.WallCondition;

/**
 * The keys for how much flows and how much heat goes in, which count for all the channels together.
 */
final class RateKeys {
  private static final CaseKey POWER = CaseKey.PHYSICAL_POWER;

  /** A profile whose mean is below this share of its size puts in no net heat. */
  private static final double LEAST_MEAN = 1e-6;

  private final CaseInput given;
  private final Optional<PhysicalGas> gas;

  RateKeys(CaseInput given, Optional<PhysicalGas> gas) {
    this.given = given;
    this.gas = gas;
  }

  int channels() {
    CaseKey key = CaseKey.PHYSICAL_CHANNELS;
    if (given.has(CaseKey.PHYSICAL_GAP)) {
      given.forbid(
          key, "the flow and the heat between plates count for each metre of depth. Remove it.");
    }
    String fix = "give a whole number from 1 to 1000000.";
    int count = given.get(key).map(value -> given.whole(key, value, fix)).orElse(1);
    if (count < 1 || count > 1_000_000) {
      throw given.refusal(key, fix);
    }
    return count;
  }

  /** The mean velocity in m/s. {@code derived} has the channel in its dimensionless keys. */
  double velocity(CaseInput derived, double half, Fluid fluid) {
    Channel channel = CaseLoader.channel(derived);
    Geometry geometry = channel.geometry();
    CaseKey key =
        given.oneOfPhysical(
            CaseKey.PHYSICAL_VELOCITY,
            CaseKey.PHYSICAL_RE,
            CaseKey.PHYSICAL_MASS_FLOW,
            CaseKey.PHYSICAL_VOLUME_FLOW,
            gas.isPresent() ? CaseKey.PHYSICAL_INLET_PRESSURE : CaseKey.PHYSICAL_PRESSURE_GRADIENT);
    if (pressureRatio().isPresent()) {
      // An endless channel is refused later, by name.
      return fluid.velocityOfRatio(
          pressureRatio().getAsDouble(),
          geometry.isPerDepth() ? 0 : 1,
          Double.isFinite(channel.span().length()) ? channel.span().length() : 1e4,
          half);
    }
    if (key.equals(CaseKey.PHYSICAL_VELOCITY)) {
      return given.positive(Dimension.VELOCITY, key);
    }
    if (key.equals(CaseKey.PHYSICAL_RE)) {
      double reynolds =
          given.within(
              key,
              1e-9,
              1e9,
              "give the Reynolds number on the hydraulic diameter, from 1e-9 to 1e9, without a unit.");
      return reynolds * fluid.viscosity() / (fluid.density() * geometry.hydraulicDiameter() * half);
    }
    if (key.equals(CaseKey.PHYSICAL_MASS_FLOW)) {
      Dimension dimension =
          geometry.isPerDepth() ? Dimension.MASS_FLOW_PER_DEPTH : Dimension.MASS_FLOW;
      return fluid.velocityOfMassFlow(given.positive(dimension, key) / channels(), geometry, half);
    }
    if (key.equals(CaseKey.PHYSICAL_VOLUME_FLOW)) {
      Dimension dimension =
          geometry.isPerDepth() ? Dimension.VOLUME_FLOW_PER_DEPTH : Dimension.VOLUME_FLOW;
      return fluid.velocityOfMassFlow(
          fluid.density() * given.positive(dimension, key) / channels(), geometry, half);
    }
    double gradient = gradient();
    if (gradient == 0) {
      throw given.refusal(key, "it drives no flow. Give a gradient other than zero.");
    }
    // The shape of the profile does not depend on Pe, unless the creep is coupled to it.
    Flow flow = CaseLoader.flow(derived.with(CaseKey.FLOW_PE, 1));
    if (flow.formulas().velocity().isPresent()) {
      throw given.refusal(
          key,
          "no pressure gradient is known to drive a flow.velocity. Give the mean velocity or the mass flow.");
    }
    if (!(flow.creep() instanceof Creep.Given creep && creep.velocity() < 1)) {
      throw given.refusal(
          key,
          "the pressure gradient does not fix the velocity with this flow.creep. Give flow.creep as a number below 1, or give the mean velocity.");
    }
    // In a duct this is only the first guess, which DrivenFlow starts from.
    Radial section = geometry instanceof Radial radial ? radial : new Tube();
    return fluid.velocityOfGradient(
        gradient,
        DevelopedFlows.of(section, flow, CaseLoader.gas(derived), WallCondition.flux())
            .pressureGradient(),
        half);
  }

  /** The inlet's pressure over the outlet's, if that is what drives the flow. */
  private OptionalDouble pressureRatio() {
    return gas.map(PhysicalGas::pressureRatio).orElse(OptionalDouble.empty());
  }

  Optional<Drive> drive() {
    if (pressureRatio().isPresent()) {
      return Optional.of(new Drive.PressureRatio(pressureRatio().getAsDouble()));
    }
    return DuctKeys.describeDuct(given) && given.has(CaseKey.PHYSICAL_PRESSURE_GRADIENT)
        ? Optional.of(new Drive.Gradient(gradient()))
        : Optional.empty();
  }

  /** The flow goes down the gradient, whichever sign the user gives it. */
  private double gradient() {
    return Math.abs(given.inSi(Dimension.PRESSURE_GRADIENT, CaseKey.PHYSICAL_PRESSURE_GRADIENT));
  }

  /**
   * The W/m² of F = 1 that puts in physical.power.
   *
   * @param input with the channel and the walls in their dimensionless keys
   * @param scales with any scale of temperature
   */
  static double heatFlux(CaseInput input, PhysicalScales scales) {
    Channel channel = CaseLoader.channel(input);
    Geometry geometry = channel.geometry();
    double power =
        input.inSi(geometry.isPerDepth() ? Dimension.POWER_PER_DEPTH : Dimension.POWER, POWER);
    if (!scales.hasLength() || channel.endlessHeating()) {
      throw input.refusal(
          POWER,
          "it needs a finite heated zone to spread over. Give physical.heated as a length, or give physical.heat_flux in its place.");
    }
    input.forbid(
        List.of(CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX, CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE),
        "physical.power is the heat of both walls together, and opposite.level shares it out. Give physical.heat_flux in its place, or remove this.");
    // What reading the walls has to say is said when the case itself is read.
    var context =
        new WallKeys.Context(
            CaseLoader.parameters(input),
            new AxialScales(channel, scales.peclet(), Optional.of(scales)),
            new ArrayList<>(),
            new ArrayList<>());
    Case walls =
        new Case(
            channel,
            Flow.of(1, 0, 0),
            Gas.DEFAULT,
            WallKeys.MAIN.read(input, 1, context),
            WallKeys.opposite(input, context),
            MeshOptions.DEFAULT,
            Output.DEFAULT);
    if (!walls.hasGivenHeat()) {
      throw input.refusal(
          POWER,
          "the heat of the opposite wall is not known beforehand. Give physical.heat_flux in its place.");
    }
    double heat = walls.walls().stream().mapToDouble(walls::givenHeat).sum();
    double size =
        walls.walls().stream()
            .mapToDouble(wall -> walls.heatedPerimeter(wall) * wall.function().meanSize())
            .sum();
    if (Math.abs(heat) <= LEAST_MEAN * size * channel.heated()) {
      throw input.refusal(
          POWER,
          "the walls take out as much heat as they put in, whatever their flux. Give physical.heat_flux in its place.");
    }
    return power
        / (heat * walls.wholeSection() * scales.heatScale(geometry))
        * scales.heatFluxScale();
  }
}
