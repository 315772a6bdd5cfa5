package org.graetz.model.flow;

import org.graetz.model.fluid.Gas;

/**
 * The state of a gas, from its pressure p in units of μU/a above the outlet's, and from θ. All is
 * relative to the reference state.
 *
 * @param reynolds on the width 2a
 * @param mach of U at the inlet's temperature
 * @param epsilon μU/a over the outlet's pressure
 * @param variation 1 for the gas itself, and 0 for a constant density and mean free path
 */
public record IdealGas(
    double reynolds, double mach, double epsilon, double omega, double variation) {
  public static IdealGas of(Flow flow, Gas gas, Compressible compressibility) {
    double reynolds = flow.pe() / gas.pr();
    double mach = flow.kn() * reynolds * Math.sqrt(2 / (Math.PI * gas.gamma()));
    return new IdealGas(
        reynolds,
        mach,
        2 * gas.gamma() * mach * mach / reynolds,
        compressibility.omega(),
        compressibility.frozen() ? 0 : 1);
  }

  /** B, the factor on dissipation and pressure work in the energy equation. */
  double heating(Gas gas) {
    return (gas.gamma() - 1) * gas.pr() * mach * mach / omega;
  }

  /** With this share of its variation, as a stage on the way to it. */
  public IdealGas softened(double share) {
    return new IdealGas(reynolds, mach, epsilon, omega, share * variation);
  }

  /** The absolute pressure that the density answers to. */
  public double pressure(double p) {
    return 1 + variation * epsilon * p;
  }

  /** The absolute temperature that the density answers to. */
  public double temperature(double theta) {
    return 1 + variation * omega * theta;
  }

  public double density(double p, double theta) {
    return pressure(p) / temperature(theta);
  }

  public double freePath(double p, double theta) {
    return Math.sqrt(temperature(theta)) / pressure(p);
  }

  /** The local Mach number of a speed in units of U. */
  public double machOf(double speed, double theta) {
    return mach * speed / Math.sqrt(temperature(theta));
  }

  /** Maxwell's thermal creep over θ_x, at the outlet's pressure. */
  public double creepPerGradient() {
    return 1.5 * omega / reynolds;
  }
}
