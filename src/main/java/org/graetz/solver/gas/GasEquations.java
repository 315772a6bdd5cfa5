package org.graetz.solver.gas;

import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.THETA;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.model.Case;
import org.graetz.model.flow.IdealGas;
import org.graetz.solver.LayeredMesh;
import org.graetz.solver.flow.FlowField;
import org.graetz.solver.thermal.EnergyEquation;
import org.graetz.solver.thermal.VolumeTerms;

/**
 * The steady Navier–Stokes equations of an ideal gas with constant viscosity. For all test
 * functions w and q, with the weight r^m in each integral:
 *
 * <pre>
 * ∫ ((Re/2) ρ u·∇u + ∇p)·w + τ:∇w + ∫_wall (u − u_c) w_x / ℓ − ∫_outlet p w_x = 0
 * −∫ ρu·∇q + ∫_outlet ρu q − ∫_inlet q = 0
 * </pre>
 *
 * The slip length ℓ is that of the local mean free path. Continuity carries the pressure along the
 * flow, and so needs an inflow value: the inlet prescribes the mass flux weakly and leaves u free,
 * with τ_xx = 0. As a {@link FlowField} it gives the energy equation its mass flux and its source B
 * (τ:∇u + u·∇p).
 *
 * @param share how much of the inertia, the creep, the heating and the gas's variation there is;
 *     below 1 on the way to the solution
 */
public record GasEquations(Case problem, IdealGas gas, double share) implements FlowField {
  /**
   * The slots of each equation's test function. Those of its derivatives along and across follow
   * it.
   */
  private static final int OF_ENERGY = GasPoint.slot(THETA, VALUE);

  private static final int ALONG = GasPoint.slot(U, VALUE);
  private static final int ACROSS = GasPoint.slot(V, VALUE);
  private static final int OF_MASS = GasPoint.slot(P, VALUE);

  public static GasEquations of(Case problem) {
    return new GasEquations(problem, problem.idealGas().orElseThrow(), 1);
  }

  GasEquations softened(double toShare) {
    return new GasEquations(problem, gas.softened(toShare), toShare);
  }

  boolean axisymmetric() {
    return problem.crossSection().axisymmetric();
  }

  double density(GasPoint point) {
    return gas.density(point.value(P), point.value(THETA));
  }

  double source(GasPoint point) {
    return share * problem.heating().of(point.dissipation(), point.carried(P));
  }

  /** The shear stress with which the wall holds the gas back. */
  double friction(GasPoint point) {
    double creep =
        problem.regime().localCreep()
            ? share * gas.creepPerGradient(point.value(P)) * point.dx(THETA)
            : 0;
    return (point.value(U) - creep)
        / problem.slipLaw().rarefied(gas.freePath(point.value(P), point.value(THETA))).slipLength();
  }

  /** Momentum, continuity and energy together. */
  Form form(EnergyEquation energy, State state) {
    LayeredMesh layers = energy.layers;
    return energy
        .carriedBy(this)
        .addTo(wallForm(layers), state)
        .inCells(layers.fluid, new PointwiseTerm(axisymmetric(), this::inCells, false))
        .inCells(
            layers.fluid,
            new PointwiseTerm(
                axisymmetric(),
                (point, f) ->
                    f[OF_ENERGY] =
                        energy.halfPe * density(point) * point.carried(THETA) - source(point),
                true))
        .on(layers.facets(Boundary.INLET, layers.fluid), new VolumeTerms.Load(P, (at, q) -> 1))
        .on(
            layers.facets(Boundary.OUTLET, layers.fluid),
            new PointwiseTerm(axisymmetric(), this::atOutlet, false));
  }

  Form wallForm(LayeredMesh layers) {
    return new Form()
        .on(
            layers.wettedFacets(),
            new PointwiseTerm(axisymmetric(), (point, f) -> f[ALONG] = friction(point), false));
  }

  private void inCells(GasPoint point, double[] f) {
    double density = density(point);
    double inertia = share * gas.reynolds() / 2 * density;
    f[ALONG] = inertia * point.carried(U) + point.dx(P);
    f[ALONG + 1] = point.stress(point.dx(U));
    f[ALONG + 2] = point.shear();
    f[ACROSS] =
        inertia * point.carried(V)
            + point.dr(P)
            + point.curvature * point.stress(point.hoopStrain());
    f[ACROSS + 1] = point.shear();
    f[ACROSS + 2] = point.stress(point.dr(V));
    f[OF_MASS + 1] = -density * point.value(U);
    f[OF_MASS + 2] = -density * point.value(V);
  }

  private void atOutlet(GasPoint point, double[] f) {
    f[ALONG] = -point.value(P);
    f[OF_MASS] = density(point) * point.value(U);
  }

  void constrain(State state) {
    for (Boundary side : Boundary.values()) {
      state.fix(V, side, (x, r) -> 0);
    }
  }

  private double density(Integrand at, int q) {
    return gas.density(at.state(P, VALUE)[q], at.state(THETA, VALUE)[q]);
  }

  @Override
  public double along(Integrand at, int q) {
    return density(at, q) * at.state(U, VALUE)[q];
  }

  @Override
  public boolean crosses() {
    return true;
  }

  @Override
  public double across(Integrand at, int q) {
    return density(at, q) * at.state(V, VALUE)[q];
  }

  @Override
  public double source(Integrand at, int q) {
    return problem.heating().scale() == 0
        ? 0
        : source(new GasPoint().moveTo(at, q, axisymmetric()));
  }

  @Override
  public double freePath(Integrand at, int q) {
    return gas.freePath(at.state(P, VALUE)[q], at.state(THETA, VALUE)[q]);
  }

  private double freePathChange(Integrand at, int q, double ofP, double ofTheta) {
    return freePath(at, q)
        * gas.freePathChange(at.state(P, VALUE)[q], at.state(THETA, VALUE)[q], ofP, ofTheta);
  }

  @Override
  public double freePathSlope(Integrand at, int q) {
    return freePathChange(at, q, at.state(P, D_X)[q], at.state(THETA, D_X)[q]);
  }

  @Override
  public void addFreePathDerivative(Integrand at, int q, double rate) {
    at.jacobian(THETA, VALUE, P, VALUE)[q] += rate * freePathChange(at, q, 1, 0);
    at.jacobian(THETA, VALUE, THETA, VALUE)[q] += rate * freePathChange(at, q, 0, 1);
  }
}
