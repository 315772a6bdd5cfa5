package org.graetz.solver.flow;

import static org.graetz.fem.Operator.D_R;
import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.Optional;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.ViscousHeating;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.thermal.FlowField;

/**
 * The steady Navier–Stokes equations of a fluid with any {@link Material} laws, with slip and creep
 * at the wall:
 *
 * <pre>
 * ∇·(ρu) = 0,     (Re/2) ρ u·∇u = −∇p + ∇·τ,     u = u_c − ℓ u_n on the wall
 * </pre>
 *
 * The velocity across the channel vanishes all round it, and the outlet is free: p = τ_xx. For all
 * test functions w and q, with the weight r^m in each integral,
 *
 * <pre>
 * ∫ ((Re/2) ρ u·∇u + ∇p)·w + τ:∇w + ∫_wall μ (u − u_c) w_x / ℓ − ∫_outlet p w_x = 0
 * ∫ q ∇·u − (ρ − 1) u·∇q + ∫_outlet (ρ − 1) u q + ∫_inlet u q − ∫_inlet ρu q = 0
 * </pre>
 *
 * The last term is left to whoever knows the inlet. Only the change of density is integrated by
 * parts: the round-off of ∫ u·∇q does not shrink with a cell, and the pressure answers it in
 * proportion to one over the cell's length. The slip length ℓ is that of the local mean free path.
 * As a {@link FlowField} these equations give the energy equation its mass flux and its source.
 *
 * @param creepPerGradient the local creep over θ_x in the reference state; zero where the creep is
 *     the case's uniform one
 * @param share how much of the inertia, the local creep and the heating there is; below 1 on the
 *     way to the solution
 */
record FlowEquations(Case problem, Material material, double creepPerGradient, double share)
    implements FlowField {
  FlowEquations softened(double toShare) {
    return new FlowEquations(problem, material.softened(toShare), creepPerGradient, toShare);
  }

  /** Whether the flow depends on the temperature. */
  boolean isCoupled() {
    return creepPerGradient != 0 || material != Material.CONSTANT;
  }

  FlowPoint point(Integrand at) {
    return FlowPoint.of(at, problem.crossSection().axisymmetric());
  }

  /** Momentum and continuity. */
  Form form(LayeredMesh layers) {
    return wallForm(layers)
        .inCells(layers.fluid, this::addInCells)
        .on(layers.facets(Boundary.INLET, layers.fluid), at -> at.add(P, VALUE, at.field(U, VALUE)))
        .on(
            layers.facets(Boundary.OUTLET, layers.fluid),
            at -> {
              at.add(U, VALUE, at.field(P, VALUE).times(-1));
              at.add(P, VALUE, addedFlux(point(at), U));
            });
  }

  /** Empty without slip, where the wall's velocity is prescribed. */
  Form wallForm(LayeredMesh layers) {
    return problem.slipLaw().slipLength() == 0
        ? new Form()
        : new Form().on(layers.wettedFacets(), at -> at.add(U, VALUE, friction(point(at))));
  }

  private void addInCells(Integrand at) {
    FlowPoint point = point(at);
    FlowPoint.Stress stress = point.stress(material.viscosity(point));
    Jet inertia =
        material.density(point).times(share * problem.flow().pe() / problem.gas().pr() / 2);
    Jet across = inertia.times(point.carried(V)).plus(point.dr(P));
    at.add(U, VALUE, inertia.times(point.carried(U)).plus(point.dx(P)));
    at.add(U, D_X, stress.along());
    at.add(U, D_R, stress.shear());
    at.add(
        V,
        VALUE,
        problem.crossSection().axisymmetric()
            ? across.plus(point.overRadius(stress.hoop()))
            : across);
    at.add(V, D_X, stress.shear());
    at.add(V, D_R, stress.across());
    at.add(P, VALUE, point.divergence());
    at.add(P, D_X, addedFlux(point, U).times(-1));
    at.add(P, D_R, addedFlux(point, V).times(-1));
  }

  /** What the change of density adds to the mass flux. */
  private Jet addedFlux(FlowPoint point, int velocity) {
    return material.density(point).plus(-1).times(point.value(velocity));
  }

  Jet massFlux(FlowPoint point, int velocity) {
    return material.density(point).times(point.value(velocity));
  }

  /** The shear stress with which the wall holds the fluid back. */
  Jet friction(FlowPoint point) {
    SlipLaw law = problem.slipLaw();
    Jet freePath = material.freePath(point);
    Jet length =
        freePath.times(-4 * law.a2() * law.kn()).plus(2 * law.a1()).times(freePath.times(law.kn()));
    Jet creep =
        creepPerGradient == 0
            ? point.constant(problem.velocity().creep())
            : material.creepMobility(point).times(point.dx(THETA)).times(share * creepPerGradient);
    return point.value(U).minus(creep).times(material.viscosity(point)).over(length);
  }

  /**
   * What the flow releases by itself: by friction, and by the work of its pressure if that counts.
   */
  Jet heating(FlowPoint point, boolean withWork) {
    ViscousHeating heating = problem.heating();
    if (heating.scale() == 0) {
      return point.constant(0);
    }
    Jet dissipation = point.dissipation(material.viscosity(point));
    return (withWork && heating.pressureWork() ? dissipation.plus(point.carried(P)) : dissipation)
        .times(share * heating.scale());
  }

  private Jet heatCarried(Integrand at, int velocity) {
    FlowPoint point = point(at);
    return massFlux(point, velocity).times(material.specificHeat(point));
  }

  @Override
  public Jet along(Integrand at) {
    return heatCarried(at, U);
  }

  @Override
  public Jet enthalpyFluxOverTheta(Integrand at) {
    FlowPoint point = point(at);
    return massFlux(point, U).times(material.meanSpecificHeat(point));
  }

  @Override
  public Optional<Jet> across(Integrand at) {
    return Optional.of(heatCarried(at, V));
  }

  @Override
  public Jet source(Integrand at) {
    HeatSource heat = problem.source();
    Jet own = heating(point(at), true);
    return heat.hasFormula()
        ? own.plus(
            at.given(q -> heat.added(at.x(q), at.r(q), at.state(U, VALUE)[q], at.state(U, D_R)[q])))
        : own;
  }

  @Override
  public Jet conductivity(Integrand at) {
    return material.conductivity(point(at));
  }

  @Override
  public Jet freePath(Integrand at) {
    return material.freePath(point(at));
  }

  @Override
  public Jet jumpConductance(Integrand at, Jet theta) {
    FlowPoint gas =
        new FlowPoint(
            (field, value) -> field == THETA ? theta : at.field(field, value), at.constant(0));
    return material.conductivity(gas).over(material.freePath(gas));
  }

  @Override
  public Jet freePathAlongX(Integrand at) {
    return material.freePath(new FlowPoint((field, value) -> at.alongX(field), at.constant(0)));
  }
}
