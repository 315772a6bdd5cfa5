package org.graetz.solver.flow;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.P;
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
import org.graetz.model.property.Property;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.layout.Sections;
import org.graetz.solver.meshing.Domain;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.FlowProbe;

/** A flow from a given velocity on the inlet, whose density takes no notice of its pressure. */
final class DevelopingFlow extends SolvedFlow {
  /**
   * The weight on the inlet's mass flux, where that is held by a penalty. It leaves an error of the
   * stress over this.
   */
  private static final double PENALTY = 1e12;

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
    if (!problem.wall().heated().givesHeat()) {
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
    if (!warmsAtInlet()) {
      state.fix(U, inlet, (x, r) -> uniform ? 1 : entering.at(r));
    }
    if (problem.slipLaw().slipLength() > 0) {
      return;
    }
    double creep = problem.velocity().creep();
    state.fix(U, layers.wettedFacets(), (x, r) -> creep);
    if (uniform && !warmsAtInlet()) {
      // The corner node holds the wall's velocity, so the rest of the inlet makes up its share of
      // the mass flow.
      double carried =
          state.integration(0).overFacets(inlet, at -> at.field(U, VALUE))
              / problem.crossSection().area();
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
    return equations.creepPerGradient() != 0 && problem.channel().upstream() > 0
        ? problem.with(problem.flow().with(Creep.NONE)).velocity()
        : problem.velocity();
  }

  /**
   * Heat that is conducted to Danckwerts's inlet changes the density there, so the mass flux is
   * given and not the velocity.
   */
  private boolean warmsAtInlet() {
    return !domain.fixesInlet() && problem.laws().of(Property.DENSITY).isPresent();
  }

  @Override
  void addInflow(Integrand at, FlowEquations softened) {
    if (!warmsAtInlet()) {
      at.add(P, VALUE, at.field(U, VALUE).times(-1));
      return;
    }
    Jet given =
        at.given(q -> problem.regime().entersUniform() ? 1 : problem.velocity().at(at.r(q)));
    at.add(P, VALUE, given.times(-1));
    at.add(U, VALUE, softened.massFlux(softened.point(at), U).minus(given).times(PENALTY));
  }

  @Override
  void guess(EnergyEquation energy, State state, double share, FemSettings settings) {
    state.guess(U, state.space(U).interpolate((x, r) -> relaxed(problem.velocity().at(r), x)));
    if (equations.isCoupled()) {
      EnergyEquation linear = energy.carriedBy(new FlowEquations(problem, Material.CONSTANT, 0, 1));
      new LinearSystem(state, settings, THETA).solve(linear.addTo(new Form(), state), THETA);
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
