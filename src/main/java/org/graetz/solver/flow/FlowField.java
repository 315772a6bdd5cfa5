package org.graetz.solver.flow;

import static org.graetz.fem.Operator.D_R;
import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.Fields.P;
import static org.graetz.solver.Fields.U;
import static org.graetz.solver.Fields.V;

import org.graetz.fem.Integrand;
import org.graetz.model.Case;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.VelocityProfile;

/**
 * The mass flux and the heat source S in the fluid, at the quadrature points of an integrand. At
 * constant density the mass flux is the velocity.
 */
public interface FlowField {
  double along(Integrand at, int q);

  double source(Integrand at, int q);

  /** Whether the mass flux is given, and the same in every cross-section. */
  default boolean isDeveloped() {
    return false;
  }

  /** The same for the source. */
  default boolean heatsEvenly() {
    return false;
  }

  /** Whether there is a velocity across the channel. */
  default boolean crosses() {
    return false;
  }

  default double across(Integrand at, int q) {
    return 0;
  }

  /** The mean free path over the case's. */
  default double freePath(Integrand at, int q) {
    return 1;
  }

  /** Its derivative along the channel. */
  default double freePathSlope(Integrand at, int q) {
    return 0;
  }

  /**
   * Adds Newton's part of a term f·w of the energy equation, where f changes with the mean free
   * path at this rate.
   */
  default void addFreePathDerivative(Integrand at, int q, double rate) {}

  /** A developed profile, the same in every cross-section. */
  record Parallel(VelocityProfile velocity, HeatSource heat) implements FlowField {
    @Override
    public boolean isDeveloped() {
      return true;
    }

    @Override
    public boolean heatsEvenly() {
      return !heat.hasFormula();
    }

    @Override
    public double along(Integrand at, int q) {
      return velocity.at(at.r(q));
    }

    @Override
    public double source(Integrand at, int q) {
      return heat.hasFormula() ? heat.at(at.x(q), at.r(q)) : heat.at(at.r(q));
    }
  }

  /** The velocity fields of the state, with their full viscous dissipation. */
  record Solved(Case problem) implements FlowField {
    @Override
    public double along(Integrand at, int q) {
      return at.state(U, VALUE)[q];
    }

    @Override
    public boolean crosses() {
      return true;
    }

    @Override
    public double across(Integrand at, int q) {
      return at.state(V, VALUE)[q];
    }

    @Override
    public double source(Integrand at, int q) {
      HeatSource heat = problem.source();
      double added =
          heat.hasFormula() ? heat.added(at.x(q), at.r(q), along(at, q), at.state(U, D_R)[q]) : 0;
      if (problem.heating().scale() == 0) {
        return added;
      }
      return added
          + problem
              .heating()
              .of(
                  HeatSource.dissipation(
                      at.state(U, D_X)[q],
                      at.state(V, D_R)[q],
                      problem.crossSection().axisymmetric() ? across(at, q) / at.r(q) : 0,
                      at.state(U, D_R)[q] + at.state(V, D_X)[q]),
                  problem.flow().pressureWork()
                      ? along(at, q) * at.state(P, D_X)[q] + across(at, q) * at.state(P, D_R)[q]
                      : 0);
    }
  }
}
