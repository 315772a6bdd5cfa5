package org.graetz.solver.thermal;

import java.util.Optional;
import org.graetz.fem.Integrand;
import org.graetz.fem.Jet;
import org.graetz.model.flow.HeatSource;

/** What the energy equation takes from the flow and the fluid, at the points of an integrand. */
public interface FlowField {
  /** ρ c u, each over its reference value. */
  Jet along(Integrand at);

  /** ρ u h/θ, with the enthalpy h counted from the inlet's. */
  default Jet enthalpyFluxOverTheta(Integrand at) {
    return along(at);
  }

  /** ρ c v; empty in a parallel flow. */
  default Optional<Jet> across(Integrand at) {
    return Optional.empty();
  }

  /** S. */
  Jet source(Integrand at);

  default Jet conductivity(Integrand at) {
    return at.constant(1);
  }

  /** The mean free path over the case's. */
  default Jet freePath(Integrand at) {
    return at.constant(1);
  }

  /** The same as a function of x; see {@link Integrand#alongX}. */
  default Jet freePathAlongX(Integrand at) {
    return at.constant(1);
  }

  /** The conductivity over the mean free path, where the solver's unknown has this value. */
  default Jet jumpConductance(Integrand at, Jet theta) {
    return at.constant(1);
  }

  /** Whether the velocity and the fluid are given, and the same in every cross-section. */
  default boolean isDeveloped() {
    return false;
  }

  /** The same for the source. */
  default boolean heatsEvenly() {
    return false;
  }

  /** A developed profile, the same in every cross-section. */
  record Parallel(HeatSource heat) implements FlowField {
    @Override
    public boolean isDeveloped() {
      return true;
    }

    @Override
    public boolean heatsEvenly() {
      return !heat.hasFormula();
    }

    @Override
    public Jet along(Integrand at) {
      return at.given(q -> heat.velocity().at(at.r(q)));
    }

    @Override
    public Jet source(Integrand at) {
      return at.given(q -> heat.at(at.x(q), at.r(q)));
    }
  }
}
