package org.graetz.solver.flow;

import java.util.Optional;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.solver.FemSettings;
import org.graetz.solver.Fields;
import org.graetz.solver.LayeredMesh;
import org.graetz.solver.Sections;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.thermal.EnergyEquation;

/**
 * Navier–Stokes by Taylor–Hood elements: the velocity has the temperature's order, and the pressure
 * one less.
 */
record DevelopingFlow(Case problem) implements FlowModel {
  /**
   * The slowest disturbance of creeping flow decays as e^(−2.1x) between plates, and faster in a
   * tube.
   */
  private static final double CREEPING_DECAY_LENGTH = 0.5;

  /** With inertia it decays over about Re/30 half-widths; this errs on the long side. */
  private static final double DECAY_LENGTH_PER_REYNOLDS = 1.0 / 25;

  @Override
  public int coupledFields() {
    return problem.regime().localCreep() ? 4 : 3;
  }

  @Override
  public double decayLength() {
    return CREEPING_DECAY_LENGTH
        + DECAY_LENGTH_PER_REYNOLDS * problem.flow().pe() / problem.gas().pr();
  }

  @Override
  public RefinementPlan plan() {
    return RefinementPlan.WITH_FLOW;
  }

  @Override
  public State newState(Space temperature) {
    if (temperature.order() < 2) {
      throw BadInputException.of(
          "mesh.order",
          temperature.order(),
          "Taylor–Hood elements for a developing flow start at order 2.");
    }
    Space pressure = new Space(temperature.mesh(), temperature.order() - 1);
    return new State(
        problem.crossSection().axisymmetric(), temperature, temperature, temperature, pressure);
  }

  @Override
  public FlowField field() {
    return new FlowField.Solved(problem);
  }

  @Override
  public void solve(
      Domain domain,
      EnergyEquation energy,
      State state,
      Optional<State> previous,
      FemSettings settings) {
    new FlowSolver(domain, FlowEquations.of(problem), energy, state, settings).solve(previous);
  }

  @Override
  public FlowProbe probe(Domain domain, State state, Sections sections) {
    return new MeshFlow(domain, FlowEquations.of(problem), state, sections);
  }

  @Override
  public Sections.Local massFlux(State state) {
    return new Probe(state, Fields.U)::valueAt;
  }

  @Override
  public double heatReleased(Domain domain, State state, LayeredMesh layers) {
    return state.integration(0).overCells(layers.fluid, field()::source);
  }
}
