package org.graetz.solver;

import org.graetz.fem.Integrand;
import org.graetz.model.DevelopedFlow;

/**
 * What carries the heat and releases it in the gas: the velocity and the source S, at the points of
 * an integrand.
 */
interface Carrier {
  double along(Integrand at, int q);

  double source(Integrand at, int q);

  /** Whether there is a velocity across the channel. */
  default boolean crosses() {
    return false;
  }

  default double across(Integrand at, int q) {
    return 0;
  }

  /** The developed profile, the same in every cross-section. */
  record Parallel(DevelopedFlow flow) implements Carrier {
    @Override
    public double along(Integrand at, int q) {
      return flow.velocity(at.r(q));
    }

    @Override
    public double source(Integrand at, int q) {
      return flow.source(at.r(q));
    }
  }
}
