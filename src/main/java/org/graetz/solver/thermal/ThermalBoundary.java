package org.graetz.solver.thermal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graetz.solver.meshing.Domain;

/**
 * What the boundary prescribes for the solver's unknown temperature.
 *
 * @param walls in the order of the case's walls
 * @param inlet θ there, by r; or that of the entering fluid, where the inlet does not fix it
 * @param outletGradient θ_x there
 */
public record ThermalBoundary(
    List<WallData> walls, boolean fixesInlet, DoubleUnaryOperator inlet, double outletGradient) {

  /** The boundary of a case, with every temperature less the domain's offset. */
  static ThermalBoundary of(Domain domain) {
    DoubleUnaryOperator inlet = domain.zones.inletTemperature();
    return new ThermalBoundary(
        domain.problem.walls().stream()
            .<WallData>map(
                wall -> new WallData.OfCase(wall, domain.problem.crossSection(), domain.offset))
            .toList(),
        domain.fixesInlet(),
        r -> inlet.applyAsDouble(r) - domain.offset,
        domain.outletGradient());
  }
}
