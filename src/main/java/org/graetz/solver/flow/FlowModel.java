package org.graetz.solver.flow;

import java.util.Optional;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.model.Case;
import org.graetz.model.flow.Compressible;
import org.graetz.model.flow.FlowRegime;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowField;
import org.graetz.solver.thermal.FlowProbe;

/** How the velocity is found: all that the rest of the solver needs to know of that. */
public sealed interface FlowModel permits GivenFlow, SolvedFlow {
  static FlowModel of(Domain domain) {
    Case problem = domain.problem;
    if (problem.regime() instanceof Compressible) {
      return new GasFlow(domain);
    }
    return problem.regime() instanceof FlowRegime.Developing
        ? new DevelopingFlow(domain)
        : new GivenFlow(domain);
  }

  /** The state of all fields, with this space for the temperature. */
  State newState(Space temperature);

  FlowField field();

  /**
   * Fills in the state's velocity, if it has one.
   *
   * @param previous the state on another mesh, to start from
   */
  void solve(EnergyEquation energy, State state, Optional<State> previous, FemSettings settings);

  /** A new one, for one thread. */
  FlowProbe probe(State state, Sections sections);

  /** The integral of S over the meshed fluid, with the weight r^m. */
  double heatReleased(State state, LayeredMesh layers);
}
