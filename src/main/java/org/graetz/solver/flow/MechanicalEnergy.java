package org.graetz.solver.flow;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.U;

import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.graetz.fem.Jet;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.solver.layout.LayeredMesh;

/**
 * The terms that turn the balance of heat into that of the total energy, in the units of the wall's
 * ∫ flux dx.
 *
 * @param shearWork the work of the wall's shear on the slipping gas; negative where it brakes the
 *     gas
 * @param outletWork the work of the normal viscous stress on the outlet
 * @param kineticGain the kinetic energy that leaves, less that which enters
 */
record MechanicalEnergy(double shearWork, double outletWork, double kineticGain) {
  static MechanicalEnergy of(FlowEquations equations, State state, LayeredMesh layers) {
    Case problem = equations.problem();
    ToDoubleBiFunction<int[], Function<FlowPoint, Jet>> work =
        (facets, force) ->
            problem.heating().scale()
                * state
                    .integration(0)
                    .overFacets(
                        facets, at -> force.apply(equations.point(at)).times(at.field(U, VALUE)));
    int[] inlet = layers.facets(Boundary.INLET, layers.fluid);
    int[] outlet = layers.facets(Boundary.OUTLET, layers.fluid);
    Function<FlowPoint, Jet> kinetic =
        at ->
            equations
                .massFlux(at, U)
                .times(at.value(U))
                .times(problem.flow().pe() / problem.gas().pr() / 4);
    return new MechanicalEnergy(
        0 - work.applyAsDouble(layers.wettedFacets(), equations::friction),
        work.applyAsDouble(outlet, at -> at.value(P)),
        work.applyAsDouble(outlet, kinetic) - work.applyAsDouble(inlet, kinetic));
  }

  /** What dissipation and pressure work release in the whole channel, by the momentum equation. */
  public double released() {
    return shearWork + outletWork - kineticGain;
  }
}
