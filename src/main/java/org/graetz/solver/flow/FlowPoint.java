package org.graetz.solver.flow;

import static org.graetz.fem.Operator.D_R;
import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.function.UnaryOperator;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.fem.Operator;

/** The four fields and their strain rates, at the points of a batch or at one point. */
final class FlowPoint {
  /** Gives a field's value or one of its first derivatives. */
  interface Values {
    Jet of(int field, Operator operator);
  }

  private final Values values;

  /** 1/r about an axis, and 0 between plates. */
  private final Jet curvature;

  FlowPoint(Values values, Jet curvature) {
    this.values = values;
    this.curvature = curvature;
  }

  static FlowPoint of(Integrand at, boolean axisymmetric) {
    return new FlowPoint(at::field, at.given(q -> axisymmetric ? 1 / at.r(q) : 0));
  }

  Jet constant(double value) {
    return curvature.times(0).plus(value);
  }

  Jet value(int field) {
    return values.of(field, VALUE);
  }

  Jet dx(int field) {
    return values.of(field, D_X);
  }

  Jet dr(int field) {
    return values.of(field, D_R);
  }

  /** u·∇ of a field. */
  Jet carried(int field) {
    return value(U).times(dx(field)).plus(value(V).times(dr(field)));
  }

  /** m/r times a function. */
  Jet overRadius(Jet function) {
    return curvature.times(function);
  }

  Jet divergence() {
    return dx(U).plus(dr(V)).plus(overRadius(value(V)));
  }

  /** The viscous stress τ = μ (∇u + ∇uᵀ − (2/3)(∇·u) I). */
  record Stress(Jet along, Jet across, Jet hoop, Jet shear) {}

  Stress stress(Jet viscosity) {
    Jet hoop = overRadius(value(V));
    Jet meanStrain = divergence().times(-1.0 / 3);
    UnaryOperator<Jet> normal = strain -> strain.plus(meanStrain).times(viscosity.times(2));
    return new Stress(
        normal.apply(dx(U)),
        normal.apply(dr(V)),
        normal.apply(hoop),
        dr(U).plus(dx(V)).times(viscosity));
  }

  /** τ:∇u. */
  Jet dissipation(Jet viscosity) {
    Stress stress = stress(viscosity);
    return stress
        .along()
        .times(dx(U))
        .plus(stress.across().times(dr(V)))
        .plus(stress.hoop().times(overRadius(value(V))))
        .plus(stress.shear().times(dr(U).plus(dx(V))));
  }
}
