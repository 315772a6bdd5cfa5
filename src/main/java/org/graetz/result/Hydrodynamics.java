package org.graetz.result;

import java.util.List;
import java.util.Optional;
import org.graetz.model.Notice;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;

/** A flow that changes along the channel. */
public interface Hydrodynamics {
  Quantity NEVER_DEVELOPS =
      new Quantity.Missing(
          "There is no entrance length: a fluid whose density or other properties change along the channel has no developed state to approach.");

  /** The numbers of a compressible flow that belong to the whole channel. */
  enum Total {
    /** The mean pressure on the inlet above the outlet's, in units of μU/a. */
    PRESSURE_DROP,
    /**
     * The mass flow that the given pressures drive, over the case's; 1 where the case gives the
     * flow itself.
     */
    MASS_FLOW,
    /** The work of the wall's shear on the gas, in the units of ∫ flux dx. */
    SHEAR_WORK,
    /** The rise of the kinetic energy from the inlet to the outlet, in the same units. */
    KINETIC_GAIN,
    /** The integral of the source S over the fluid, in the same units. Any solved flow has it. */
    HEAT_RELEASED
  }

  Quantity NOT_A_GAS = new Quantity.Missing("That is found for a compressible flow only.");

  FlowSection section(double x);

  /**
   * At any point of the fluid, also on the mirrored side of symmetric plates. It is {@link
   * FlowAtPoint#NONE} elsewhere, and at a singular point of a wall.
   */
  FlowAtPoint at(double x, double r);

  /** Estimated bounds on the absolute errors of {@link #at}, if there are any. */
  default Optional<FlowAtPoint> errorAt(double x, double r) {
    return Optional.empty();
  }

  /** False where a section's mass flow differs from 1 by its error alone. */
  default boolean conservesMassExactly() {
    return false;
  }

  default Quantity total(Total which) {
    return NOT_A_GAS;
  }

  /** Estimated bounds on the absolute errors of {@link #section}, if there are any. */
  default Optional<FlowSection> error(double x) {
    return Optional.empty();
  }

  /** From the inlet to where the centreline reaches 99 % of its developed speed. */
  Quantity entranceLength();

  /** Where a gas is too fast or too rare for the model. */
  default List<Notice> notices() {
    return List.of();
  }
}
