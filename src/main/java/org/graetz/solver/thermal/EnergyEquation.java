package org.graetz.solver.thermal;

import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Jet;
import org.graetz.fem.State;
import org.graetz.fem.Term;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.meshing.Domain;

/**
 * The energy equation (Pe/2) v·∇θ = ∇·(K∇θ) + S, for every geometry, wall and flow. In a solid v =
 * 0. In the fluid K and v = ρcu come from a {@link FlowField}, and may depend on the fields. Its
 * weak form asks, for every test function w that vanishes where θ is prescribed,
 *
 * <pre>
 * ∫ K ∇θ·∇w + ∫ (Pe/2)(v·∇θ) w + ∫_wetted [θ][w]/ℓ + ∫_inlet (Pe/2) v θ w
 *     =  ∫ S w + ∫_outlet K θ_x w + Σ_walls ∫ q w
 * </pre>
 *
 * Every integral carries the weight r^m, and q is the flux that enters, which {@link WallTerm}
 * supplies. [θ] is the jump between a solid and the gas, and ℓ its length. The inlet's term is
 * Danckwerts's, with the enthalpy in place of cθ where c varies; a fixed inlet prescribes θ
 * instead.
 */
public final class EnergyEquation {
  public final double halfPe;
  public final LayeredMesh layers;
  final FlowField flow;
  final List<WallTerm> walls;
  private final Case problem;
  private final ThermalBoundary boundary;
  private final boolean stabilised;

  EnergyEquation(
      Case problem,
      FlowField flow,
      ThermalBoundary boundary,
      LayeredMesh layers,
      boolean stabilised) {
    halfPe = problem.flow().pe() / 2;
    this.problem = problem;
    this.flow = flow;
    this.boundary = boundary;
    this.layers = layers;
    this.stabilised = stabilised;
    walls =
        IntStream.range(0, problem.walls().size())
            .mapToObj(
                i ->
                    new WallTerm(
                        boundary.walls().get(i),
                        layers.outside.get(i),
                        problem,
                        problem.walls().get(i),
                        flow))
            .toList();
  }

  public static EnergyEquation of(
      Domain domain, FlowField flow, LayeredMesh layers, boolean stabilised) {
    return new EnergyEquation(domain.problem, flow, ThermalBoundary.of(domain), layers, stabilised);
  }

  /** The same equation in another flow. */
  public EnergyEquation carriedBy(FlowField other) {
    return new EnergyEquation(problem, other, boundary, layers, stabilised);
  }

  public boolean isStabilised() {
    return stabilised;
  }

  /** Adds the equation's terms to a form. */
  public Form addTo(Form form, State state) {
    addFluid(form, state);
    for (int index = 0; index < walls.size(); index++) {
      WallTerm wall = walls.get(index);
      IntPredicate cells = layers.solid(index);
      wall.addTo(form);
      problem
          .walls()
          .get(index)
          .solid()
          .ifPresent(
              solid ->
                  addOutflow(form, cells, solid.conductivity())
                      .inCells(cells, new VolumeTerms.Diffusion(THETA, solid.conductivity()))
                      .inCells(
                          cells,
                          new VolumeTerms.Load(
                              THETA, (at, q) -> wall.data.heatWithin(at.x(q), at.r(q)))));
    }
    return layers.mesh.cellCount() > layers.plain.cellCount()
        ? form.inCells(
            layers.jump,
            new VolumeTerms.Contact(
                problem.slipLaw().jumpLength(), problem.crossSection().fluid(), flow))
        : form;
  }

  /**
   * The terms of the fluid and of its two ends. Their residual on a wetted face is minus the flux
   * that enters there.
   */
  Form addFluid(Form form, State state) {
    addInflow(addOutflow(form, layers.fluid, 1))
        .inCells(layers.fluid, new VolumeTerms.Transport(halfPe, flow))
        .inCells(layers.fluid, new VolumeTerms.Heating(flow));
    return stabilised
        ? form.inCells(
            layers.fluid,
            new VolumeTerms.Streamline(THETA, halfPe, flow, state.space(THETA).order()))
        : form;
  }

  private Form addOutflow(Form form, IntPredicate cells, double conductivity) {
    return form.on(
        layers.facets(Boundary.OUTLET, cells),
        new VolumeTerms.Load(THETA, (at, q) -> conductivity * boundary.outletGradient()));
  }

  /**
   * Danckwerts's inlet, if the case has it. Its residual is the heat that is conducted in there.
   */
  Form addInflow(Form form) {
    Term inflow =
        at -> {
          Jet carried = flow.enthalpyFluxOverTheta(at).times(halfPe);
          at.add(THETA, VALUE, carried, THETA, VALUE);
          at.add(
              THETA, VALUE, carried.times(at.given(q -> -boundary.inlet().applyAsDouble(at.r(q)))));
        };
    return boundary.fixesInlet()
        ? form
        : form.on(layers.facets(Boundary.INLET, layers.fluid), inflow);
  }

  /** Fixes the prescribed values of θ. */
  public void constrain(State state) {
    if (boundary.fixesInlet()) {
      state.fix(THETA, Boundary.INLET, (x, r) -> boundary.inlet().applyAsDouble(r));
    }
    walls.forEach(wall -> wall.constrain(state));
  }
}
