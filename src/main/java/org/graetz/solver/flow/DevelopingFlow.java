package org.graetz.solver.flow;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowProbe;

/** An incompressible flow from a given velocity on the inlet. */
final class DevelopingFlow extends SolvedFlow {
  DevelopingFlow(Domain domain) {
    super(domain, Material.CONSTANT, localCreepStrength(domain.problem));
  }

  /** Such that the developed gradient of a unit flux drives the developed creep. */
  private static double localCreepStrength(Case problem) {
    BadInputException.require(
        problem.slipLaw().slipLength() >= 0,
        "flow.kn",
        problem.flow().kn(),
        "the slip length 2 a1 Kn − 4 a2 Kn² is negative, which is ill-posed in a developing flow. Lower flow.kn or gas.a2.");
    VelocityProfile developed = problem.velocity();
    if (developed.creep() == 0 || !problem.regime().localCreep()) {
      return 0;
    }
    if (!problem.wall().heated().fixesFlux()) {
      throw new BadInputException(
          "flow.local_creep = true needs wall.kind = \"flux\": a temperature wall has no developed gradient to scale the creep by. Remove one of them.");
    }
    if (problem.slipLaw().slipLength() == 0) {
      throw BadInputException.of(
          "flow.kn",
          problem.flow().kn(),
          "flow.local_creep = true needs slip. Give "
              + (problem.flow().kn() == 0 ? "flow.kn" : "gas.a1")
              + " > 0.");
    }
    double heat = 1 / problem.crossSection().area() + problem.source().mean();
    if (Math.abs(heat) < 1e-9) {
      throw BadInputException.of(
          "flow.br",
          problem.flow().br(),
          "the developed temperature gradient vanishes, so it cannot scale a local creep. Change flow.br.");
    }
    return developed.creep() * problem.flow().pe() / (2 * heat);
  }

  @Override
  void constrainAlong(State state, LayeredMesh layers) {
    int[] inlet = layers.facets(Boundary.INLET, layers.fluid);
    boolean uniform = problem.regime().entersUniform();
    VelocityProfile entering = enteringFlow();
    state.fix(U, inlet, (x, r) -> uniform ? 1 : entering.at(r));
    if (problem.slipLaw().slipLength() > 0) {
      return;
    }
    double creep = problem.velocity().creep();
    state.fix(U, layers.wettedFacets(), (x, r) -> creep);
    if (uniform) {
      // The corner node holds the wall's velocity, so the rest of the inlet makes up its share of
      // the mass flow.
      double carried =
          state.integration(0).overFacets(inlet, this::inflow) / problem.crossSection().area();
      state.fix(
          U,
          inlet,
          (x, r) ->
              layers.wetted.stream().anyMatch(wall -> wall.r() == r) || creep == 1
                  ? creep
                  : creep + (1 - creep) * (1 - creep) / (carried - creep));
    }
  }

  /** A local creep has yet to start in an unheated upstream zone. */
  private VelocityProfile enteringFlow() {
    return equations.isCoupled() && problem.channel().upstream() > 0
        ? problem.with(problem.flow().with(Creep.NONE)).velocity()
        : problem.velocity();
  }

  @Override
  Jet inflow(Integrand at) {
    return at.field(U, VALUE);
  }

  @Override
  void guess(EnergyEquation energy, State state, double share, FemSettings settings) {
    state.guess(U, state.space(U).interpolate((x, r) -> relaxed(problem.velocity().at(r), x)));
    if (equations.isCoupled()) {
      new LinearSystem(state, settings, THETA).solve(energy.addTo(new Form(), state), THETA);
    }
  }

  @Override
  String advice() {
    return "Lower flow.pe or the creep.";
  }

  @Override
  public FlowProbe probe(State state, Sections sections) {
    return new MeshFlow(domain, equations, state, sections);
  }

  @Override
  public double heatReleased(State state, LayeredMesh layers) {
    return state.integration(0).overCells(layers.fluid, equations::source);
  }
}
