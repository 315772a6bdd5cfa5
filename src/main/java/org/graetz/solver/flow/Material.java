package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;

import org.graetz.fem.Jet;
import org.graetz.model.flow.IdealGas;

/**
 * The laws of a fluid's properties, each over its value in the reference state. A law is only
 * stated: Newton's method gets its derivatives automatically. Each is constant unless it is
 * overridden.
 */
interface Material {
  Material CONSTANT = new Material() {};

  default Jet density(FlowPoint at) {
    return at.constant(1);
  }

  default Jet viscosity(FlowPoint at) {
    return at.constant(1);
  }

  default Jet conductivity(FlowPoint at) {
    return at.constant(1);
  }

  default Jet specificHeat(FlowPoint at) {
    return at.constant(1);
  }

  default Jet freePath(FlowPoint at) {
    return at.constant(1);
  }

  /** The thermal creep that a unit θ_x drives. */
  default Jet creepMobility(FlowPoint at) {
    return at.constant(1);
  }

  /** With this share of its variation, as a stage on the way to it. */
  default Material softened(double share) {
    return this;
  }

  /** An ideal gas whose viscosity, conductivity and specific heat are constant. */
  record Ideal(IdealGas gas) implements Material {
    private Jet pressure(FlowPoint at) {
      return at.value(P).times(gas.variation() * gas.epsilon()).plus(1);
    }

    private Jet temperature(FlowPoint at) {
      return at.value(THETA).times(gas.variation() * gas.omega()).plus(1);
    }

    @Override
    public Jet density(FlowPoint at) {
      return pressure(at).over(temperature(at));
    }

    @Override
    public Jet freePath(FlowPoint at) {
      return temperature(at).sqrt().over(pressure(at));
    }

    @Override
    public Jet creepMobility(FlowPoint at) {
      return pressure(at).inverse();
    }

    @Override
    public Material softened(double share) {
      return new Ideal(gas.softened(share));
    }
  }
}
