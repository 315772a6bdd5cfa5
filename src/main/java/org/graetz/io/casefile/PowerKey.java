package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.io.table.AxialScales;
import org.graetz.io.units.Dimension;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Output;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Geometry;

/** Turns physical.power into the flux that puts it in. */
final class PowerKey {
  private static final CaseKey KEY = CaseKey.PHYSICAL_POWER;

  /** A profile whose mean is below this share of its size puts in no net heat. */
  private static final double LEAST_MEAN = 1e-6;

  private PowerKey() {}

  /**
   * The W/m² of F = 1.
   *
   * @param input with the channel and the walls in their dimensionless keys
   * @param scales with any scale of temperature
   */
  static double heatFlux(CaseInput input, PhysicalScales scales) {
    Channel channel = CaseLoader.channel(input);
    Geometry geometry = channel.geometry();
    double power =
        input.inSi(geometry.isPerDepth() ? Dimension.POWER_PER_DEPTH : Dimension.POWER, KEY);
    if (!scales.hasLength() || channel.endlessHeating()) {
      throw input.refusal(
          KEY,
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
    if (!walls.walls().stream().allMatch(wall -> wall.heated().fixesFlux())) {
      throw input.refusal(
          KEY,
          "the heat of the opposite wall is not known beforehand. Give physical.heat_flux in its place.");
    }
    double heat = walls.walls().stream().mapToDouble(walls::givenHeat).sum();
    double size =
        walls.walls().stream()
            .mapToDouble(wall -> walls.heatedPerimeter(wall) * wall.function().meanSize())
            .sum();
    if (Math.abs(heat) <= LEAST_MEAN * size * channel.heated()) {
      throw input.refusal(
          KEY,
          "the walls take out as much heat as they put in, whatever their flux. Give physical.heat_flux in its place.");
    }
    return power
        / (heat * walls.wholeSection() * scales.heatScale(geometry))
        * scales.heatFluxScale();
  }
}
