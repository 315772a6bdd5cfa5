package org.graetz.result.flow;

import java.util.function.DoubleBinaryOperator;

/**
 * The flow through one cross-section, or its error bounds. NaN marks what does not exist there.
 * Pressures are means over the section, in units of μU/a.
 *
 * @param po −8 d_h u_r at the wall, over the mean velocity
 * @param pressure above that at the last station
 * @param pressureDrop from the inlet
 * @param apparentPo the Po that would give that drop in developed flow
 * @param massFlow the mean of ρu, which should be 1
 * @param pressureRatio a gas's absolute pressure over the outlet's
 * @param mach of the mean velocity, at the bulk temperature
 * @param kn at the mean pressure and the bulk temperature
 */
public record FlowSection(
    double centreVelocity,
    double slipVelocity,
    double po,
    double pressure,
    double pressureDrop,
    double apparentPo,
    double massFlow,
    double pressureRatio,
    double mach,
    double kn) {
  /** Of an incompressible flow. */
  public FlowSection(
      double centreVelocity,
      double slipVelocity,
      double po,
      double pressure,
      double pressureDrop,
      double apparentPo,
      double massFlow) {
    this(
        centreVelocity,
        slipVelocity,
        po,
        pressure,
        pressureDrop,
        apparentPo,
        massFlow,
        Double.NaN,
        Double.NaN,
        Double.NaN);
  }

  /** Applies the operator to each pair of like entries. */
  public FlowSection combine(FlowSection other, DoubleBinaryOperator operator) {
    return new FlowSection(
        operator.applyAsDouble(centreVelocity, other.centreVelocity),
        operator.applyAsDouble(slipVelocity, other.slipVelocity),
        operator.applyAsDouble(po, other.po),
        operator.applyAsDouble(pressure, other.pressure),
        operator.applyAsDouble(pressureDrop, other.pressureDrop),
        operator.applyAsDouble(apparentPo, other.apparentPo),
        operator.applyAsDouble(massFlow, other.massFlow),
        operator.applyAsDouble(pressureRatio, other.pressureRatio),
        operator.applyAsDouble(mach, other.mach),
        operator.applyAsDouble(kn, other.kn));
  }
}
