package org.graetz.result;

import org.graetz.model.Case;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Shape;

/** How the quantities of a compressible flow follow from its solution. */
final class GasMeasures {
  private GasMeasures() {}

  static Quantity total(Solution solution, Hydrodynamics.Total which) {
    return solution.hydrodynamics().map(flow -> flow.total(which)).orElse(Hydrodynamics.NOT_A_GAS);
  }

  static Quantity inletPressureRatio(Solution solution) {
    return solution
        .problem()
        .idealGas()
        .map(gas -> total(solution, Hydrodynamics.Total.PRESSURE_DROP).scaled(gas.epsilon(), 1))
        .orElse(Hydrodynamics.NOT_A_GAS);
  }

  static Quantity pascal(Quantity ratio, PhysicalScales scales, Case problem) {
    return ratio.scaled(scales.fluid().pressure().orElse(Double.NaN), 0);
  }

  /** In kg/s through a tube, and for each metre of depth between plates. */
  static Source massFlow(Shape shape) {
    return new Source.InSi(
        new Source.Direct<>(
            Measure.Scope.CHANNEL,
            Solution.class,
            problem -> problem.regime().expands() && problem.shape() == shape,
            (solution, problem) ->
                problem.shape() == shape
                    ? total(solution, Hydrodynamics.Total.MASS_FLOW)
                    : new Quantity.Missing(
                        "A tube has mass_flow_rate, and plates have mass_flow_per_depth.")),
        (share, scales, problem) ->
            share.scaled(
                scales.velocity()
                    / scales.fluid().velocityOfMassFlow(1, problem.geometry(), scales.halfWidth()),
                0));
  }
}
