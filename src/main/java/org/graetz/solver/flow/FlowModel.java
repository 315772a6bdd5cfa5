package org.graetz.solver.flow;

import java.util.Optional;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.model.Case;
import org.graetz.solver.FemSettings;
import org.graetz.solver.LayeredMesh;
import org.graetz.solver.Sections;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.thermal.EnergyEquation;

/** How the velocity is found: all that the rest of the solver needs to know of that. */
public sealed interface FlowModel permits GivenFlow, DevelopingFlow, CompressibleFlow {

  static FlowModel of(Case problem) {
    if (problem.regime().expands()) {
      return new CompressibleFlow(new DevelopingFlow(problem));
    }
    return problem.regime().isSolved() ? new DevelopingFlow(problem) : new GivenFlow(problem);
  }

  /** The most fields that one linear system has. */
  int coupledFields();

  /**
   * The length over which the velocity loses one e-fold of its gap to the developed one, at most.
   */
  double decayLength();

  RefinementPlan plan();

  /** The state of all fields, with this space for the temperature. */
  State newState(Space temperature);

  FlowField field();

  /**
   * Fills in the state's velocity, if it has one.
   *
   * @param previous the state on another mesh, to start from
   */
  void solve(
      Domain domain,
      EnergyEquation energy,
      State state,
      Optional<State> previous,
      FemSettings settings);

  /** A new one, for one thread. */
  FlowProbe probe(Domain domain, State state, Sections sections);

  /** The axial mass flux alone, which is cheap to set up, for one thread. */
  Sections.Local massFlux(State state);

  /** The integral of S over the meshed fluid, with the weight r^m. */
  double heatReleased(Domain domain, State state, LayeredMesh layers);
}
