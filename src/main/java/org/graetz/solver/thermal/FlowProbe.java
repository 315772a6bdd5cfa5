package org.graetz.solver.thermal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.VelocityProfile;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;

/** The flow on one mesh, at points of known cells, on one thread. */
public interface FlowProbe {
  double along(int cell, double x, double r);

  double across(int cell, double x, double r);

  /** ρu. */
  default double massFlux(int cell, double x, double r) {
    return along(cell, x, r);
  }

  default double conductivity(int cell, double x, double r) {
    return 1;
  }

  /** The mean free path over the case's. */
  default double freePath(int cell, double x, double r) {
    return 1;
  }

  /** Empty where the pressure is not solved for. */
  OptionalDouble pressure(int cell, double x, double r);

  /** The whole of S, or its viscous part alone. */
  double source(int cell, double x, double r, boolean whole);

  /** ⟨S⟩ without pressure work. */
  Quantity meanViscousSource(double x);

  /** Present if the flow changes along the channel. */
  Optional<Hydrodynamics> hydrodynamics();

  List<String> warnings();

  /** The developed profile. */
  record Parallel(VelocityProfile velocity, HeatSource heat) implements FlowProbe {
    @Override
    public double along(int cell, double x, double r) {
      return velocity.at(r);
    }

    @Override
    public double across(int cell, double x, double r) {
      return 0;
    }

    @Override
    public OptionalDouble pressure(int cell, double x, double r) {
      return OptionalDouble.empty();
    }

    @Override
    public double source(int cell, double x, double r, boolean whole) {
      return whole ? heat.at(x, r) : heat.viscousAt(r);
    }

    @Override
    public Quantity meanViscousSource(double x) {
      return Quantity.of(heat.meanViscous(), 0);
    }

    @Override
    public Optional<Hydrodynamics> hydrodynamics() {
      return Optional.empty();
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }
  }
}
