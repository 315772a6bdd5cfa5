package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;

import org.graetz.fem.Jet;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.property.Property;
import org.graetz.model.property.PropertyLaws;
import org.graetz.solver.meshing.Domain;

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

  /** Between the inlet's temperature and the local one, so that the enthalpy is θ times this. */
  default Jet meanSpecificHeat(FlowPoint at) {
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

  /** With the case's laws of temperature too, if it has any. */
  default Material following(Domain domain) {
    return domain.problem.laws().vary()
        ? new Varying(this, domain.problem.laws(), domain.offset, 1)
        : this;
  }

  /**
   * A liquid or an ideal gas whose properties follow their laws of temperature.
   *
   * @param offset θ less the solver's unknown
   * @param share of θ that the laws see
   */
  record Varying(Material base, PropertyLaws laws, double offset, double share)
      implements Material {
    private Jet theta(FlowPoint at) {
      return at.value(THETA).plus(offset).times(share);
    }

    private Jet law(Property property, FlowPoint at) {
      return laws.of(property)
          .map(law -> theta(at).apply(law::at, law::slope))
          .orElseGet(() -> at.constant(1));
    }

    @Override
    public Jet density(FlowPoint at) {
      return laws.of(Property.DENSITY).isPresent() ? law(Property.DENSITY, at) : base.density(at);
    }

    @Override
    public Jet viscosity(FlowPoint at) {
      return law(Property.VISCOSITY, at);
    }

    @Override
    public Jet conductivity(FlowPoint at) {
      return law(Property.CONDUCTIVITY, at);
    }

    @Override
    public Jet specificHeat(FlowPoint at) {
      return law(Property.SPECIFIC_HEAT, at);
    }

    @Override
    public Jet meanSpecificHeat(FlowPoint at) {
      return laws.enthalpy()
          .map(enthalpy -> theta(at).apply(enthalpy::meanUpTo, enthalpy::slopeOfMean))
          .orElseGet(() -> at.constant(1));
    }

    /** See {@link PropertyLaws#freePath}. */
    @Override
    public Jet freePath(FlowPoint at) {
      return base.freePath(at).times(viscosity(at)).over(law(Property.DENSITY, at).sqrt());
    }

    @Override
    public Jet creepMobility(FlowPoint at) {
      return base.creepMobility(at).times(viscosity(at));
    }

    @Override
    public Material softened(double toShare) {
      return new Varying(base.softened(toShare), laws, offset, toShare);
    }
  }
}
