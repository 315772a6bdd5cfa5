package org.graetz.model.flow;

import java.util.Set;
import org.graetz.model.basic.Feature;

/** How the velocity comes about. */
public sealed interface FlowRegime
    permits FlowRegime.Developed, FlowRegime.Developing, Compressible {

  /** The velocity profile at the inlet. */
  enum Inlet {
    DEVELOPED,
    UNIFORM
  }

  /** {@code varying} is whether the fluid's properties follow its temperature. */
  static FlowRegime incompressible(Inlet inlet, boolean localCreep, boolean varying) {
    return inlet == Inlet.UNIFORM || localCreep || varying
        ? new Developing(inlet, localCreep)
        : new Developed();
  }

  Inlet inlet();

  /** Whether the creep follows the local gradient of the temperature along the wall. */
  boolean localCreep();

  Set<Feature> features();

  /** Whether the velocity changes along the channel, and so comes from the flow equations. */
  default boolean isSolved() {
    return true;
  }

  /** Whether the density follows the pressure, and so falls all along the channel. */
  default boolean expands() {
    return false;
  }

  default boolean entersUniform() {
    return inlet() == Inlet.UNIFORM;
  }

  /** The same profile in every cross-section. */
  record Developed() implements FlowRegime {
    @Override
    public Inlet inlet() {
      return Inlet.DEVELOPED;
    }

    @Override
    public boolean localCreep() {
      return false;
    }

    @Override
    public Set<Feature> features() {
      return Set.of();
    }

    @Override
    public boolean isSolved() {
      return false;
    }
  }

  /**
   * A flow that its inlet or its temperature keeps from the developed profile, and whose density
   * takes no notice of its pressure.
   */
  record Developing(Inlet inlet, boolean localCreep) implements FlowRegime {
    @Override
    public Set<Feature> features() {
      return entersUniform() || localCreep ? Set.of(Feature.DEVELOPING_FLOW) : Set.of();
    }
  }
}
