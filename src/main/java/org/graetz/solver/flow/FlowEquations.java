package org.graetz.solver.flow;

import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import org.graetz.fem.Form;
import org.graetz.fem.Operator;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.Numbers;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.solver.LayeredMesh;
import org.graetz.solver.thermal.VolumeTerms;

/**
 * Steady incompressible Navier–Stokes, (Re/2) u·∇u = −∇p + ∇²u, with Navier slip and creep at the
 * wall. For all test functions w and q, with the weight r^m in each integral:
 *
 * <pre>
 * ∫ ∇u:∇w + (Re/2)(u·∇u)·w + m v w_r/r² − p ∇·w − q ∇·u  +  ∫_wall (u − u_c) w_x / ℓ  =  0
 * </pre>
 *
 * The viscous term is in Laplace form, so that the free outlet lets a developed profile pass
 * undisturbed, at p = 0.
 *
 * @param creepPerGradient the local creep over θ_x; zero where the creep is uniform
 */
public record FlowEquations(Case problem, double creepPerGradient) {
  private static final double HIGHEST_REYNOLDS = 2000;

  /** Refuses a Reynolds number at which the flow is not solved for. */
  public static void requireLaminar(Case problem) {
    double reynolds = problem.flow().pe() / problem.gas().pr();
    if (reynolds > HIGHEST_REYNOLDS * (1 + 1e-9)) {
      throw BadInputException.of(
          "flow.pe",
          problem.flow().pe(),
          "Re = Pe/Pr = "
              + Numbers.rounded(reynolds, 4)
              + ", and a developing flow is solved up to Re = 2000. Lower flow.pe"
              + (problem.regime().expands() ? "." : ", or take flow.inlet = \"developed\"."));
    }
  }

  public static FlowEquations of(Case problem) {
    requireLaminar(problem);

    if (problem.slipLaw().slipLength() < 0) {
      throw BadInputException.of(
          "flow.kn",
          problem.flow().kn(),
          "the slip length 2 a1 Kn − 4 a2 Kn² is negative, which is ill-posed in a developing flow. Lower flow.kn or gas.a2.");
    }
    return new FlowEquations(
        problem, problem.regime().localCreep() ? localCreepStrength(problem) : 0);
  }

  /** Such that the developed gradient of a unit flux drives the developed creep. */
  private static double localCreepStrength(Case problem) {
    VelocityProfile developed = problem.velocity();
    if (developed.creep() == 0) {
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

  /** Whether the flow depends on the temperature. */
  boolean coupled() {
    return creepPerGradient != 0;
  }

  /**
   * The equations with their nonlinear parts, inertia and local creep, at this share of their
   * strength.
   */
  public Form form(LayeredMesh layers, double share) {
    double halfRe = share * problem.flow().pe() / problem.gas().pr() / 2;
    Form form =
        new Form()
            .inCells(layers.fluid, new FlowTerms.Pressure(problem.crossSection().axisymmetric()));
    for (int field : new int[] {U, V}) {
      form.inCells(layers.fluid, new VolumeTerms.Diffusion(field))
          .inCells(
              layers.fluid,
              new VolumeTerms.Convection(field, halfRe, new FlowField.Solved(problem)))
          .inCells(layers.fluid, new FlowTerms.ConvectionDerivative(field, halfRe));
    }
    if (problem.crossSection().axisymmetric()) {
      form.inCells(layers.fluid, new FlowTerms.Hoop());
    }
    double slipLength = problem.slipLaw().slipLength();
    return slipLength == 0
        ? form
        : form.on(
            layers.wettedFacets(),
            new FlowTerms.Slip(
                slipLength, coupled() ? 0 : problem.velocity().creep(), share * creepPerGradient));
  }

  void constrain(State state, LayeredMesh layers) {
    for (int field : new int[] {U, V, P}) {
      state.confine(field, layers.fluid);
    }
    int[] inlet = layers.facets(Boundary.INLET, layers.fluid);
    state.fix(V, layers.wettedFacets(), (x, r) -> 0);
    for (Boundary side : Boundary.values()) {
      state.fix(V, side, (x, r) -> 0);
    }
    VelocityProfile entering = enteringFlow();
    state.fix(U, inlet, (x, r) -> problem.regime().entersUniform() ? 1 : entering.at(r));
    if (problem.slipLaw().slipLength() == 0) {
      state.fix(U, layers.wettedFacets(), (x, r) -> problem.velocity().creep());
      // The corner node holds the wall's velocity, so the rest of the inlet makes up its share of
      // the mass flow.
      double carried =
          state.integration(0).overFacets(inlet, (at, q) -> at.state(U, Operator.VALUE)[q])
              / problem.crossSection().area();
      if (problem.regime().entersUniform()) {
        double creep = problem.velocity().creep();
        state.fix(
            U,
            inlet,
            (x, r) ->
                layers.wetted.stream().anyMatch(wall -> wall.r() == r) || creep == 1
                    ? creep
                    : creep + (1 - creep) * (1 - creep) / (carried - creep));
      }
    }
  }

  /** A local creep has yet to start in an unheated upstream zone. */
  private VelocityProfile enteringFlow() {
    return coupled() && problem.channel().upstream() > 0
        ? problem.with(problem.flow().with(Creep.NONE)).velocity()
        : problem.velocity();
  }

  /**
   * Whether the velocity itself steps at the inlet's corner, so that the stress there goes as
   * 1/distance.
   */
  boolean hasSharpCorner() {
    return problem.regime().entersUniform() && problem.slipLaw().slipLength() == 0;
  }
}
