package org.graetz.solver.flow;

import java.util.Optional;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowField;
import org.graetz.solver.thermal.FlowProbe;

/** The case's developed profile, all along the channel. The state holds the temperature alone. */
record GivenFlow(Domain domain) implements FlowModel {
  @Override
  public State newState(Space temperature) {
    return new State(domain.problem.crossSection().axisymmetric(), temperature);
  }

  @Override
  public FlowField field() {
    return new FlowField.Parallel(domain.problem.source());
  }

  @Override
  public void solve(
      EnergyEquation energy, State state, Optional<State> previous, FemSettings settings) {}

  @Override
  public FlowProbe probe(State state, Sections sections) {
    return new FlowProbe.Parallel(domain.problem.velocity(), domain.problem.source());
  }

  @Override
  public double heatReleased(State state, LayeredMesh layers) {
    return domain.problem.crossSection().area() * domain.problem.source().integral(domain.span);
  }
}
