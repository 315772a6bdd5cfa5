package org.graetz.solver.gas;

import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.U;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.graetz.fem.Integration;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.solver.LayeredMesh;

/**
 * The terms that turn the balance of heat into that of the total energy, in the units of the wall's
 * ∫ flux dx.
 *
 * @param shearWork the work of the wall's shear on the slipping gas; negative where it brakes the
 *     gas
 * @param outletWork the work of the normal viscous stress on the outlet
 * @param kineticGain the kinetic energy that leaves, less that which enters
 */
public record MechanicalEnergy(double shearWork, double outletWork, double kineticGain) {
  public static MechanicalEnergy of(GasEquations equations, State state, LayeredMesh layers) {
    Integration integration = state.integration(0);
    GasPoint point = new GasPoint();
    ToDoubleBiFunction<int[], ToDoubleFunction<GasPoint>> over =
        (facets, density) ->
            equations.problem().heating().scale()
                * integration.overFacets(
                    facets,
                    (at, q) ->
                        density.applyAsDouble(point.moveTo(at, q, equations.axisymmetric())));
    int[] inlet = layers.facets(Boundary.INLET, layers.fluid);
    int[] outlet = layers.facets(Boundary.OUTLET, layers.fluid);
    ToDoubleFunction<GasPoint> kinetic =
        at -> equations.gas().reynolds() / 4 * equations.density(at) * Math.pow(at.value(U), 3);
    return new MechanicalEnergy(
        0 - over.applyAsDouble(layers.wettedFacets(), at -> equations.friction(at) * at.value(U)),
        over.applyAsDouble(outlet, at -> at.value(P) * at.value(U)),
        over.applyAsDouble(outlet, kinetic) - over.applyAsDouble(inlet, kinetic));
  }

  /** What dissipation and pressure work release in the whole channel, by the momentum equation. */
  public double released() {
    return shearWork + outletWork - kineticGain;
  }
}
