package org.graetz.io;

import org.graetz.model.Span;

/**
 * Ideal gases with constant specific heats. Air, nitrogen and argon follow Sutherland's law from
 * 273 K, and helium Petersen's power laws; docs/physical-cases.md names the sources.
 */
enum BuiltInGas {
  AIR(28.965, 1.4, 1.716e-5, 111, 0.0241, 194),
  NITROGEN(28.0134, 1.4, 1.663e-5, 107, 0.0242, 150),
  ARGON(39.948, 5.0 / 3, 2.125e-5, 144, 0.0163, 170),
  HELIUM(4.002602, 5.0 / 3, 3.674e-7, 0, 2.682e-3, 0);

  /** The kelvin between which these laws hold to a few percent. */
  static final Span VALID = new Span(200, 1000);

  private static final double MOLAR_GAS_CONSTANT = 8314.462618;

  final double gasConstant;
  final double gamma;
  private final double viscosity;
  private final double viscosityConstant;
  private final double conductivity;
  private final double conductivityConstant;

  BuiltInGas(
      double molarMass,
      double gamma,
      double viscosity,
      double viscosityConstant,
      double conductivity,
      double conductivityConstant) {
    gasConstant = MOLAR_GAS_CONSTANT / molarMass;
    this.gamma = gamma;
    this.viscosity = viscosity;
    this.viscosityConstant = viscosityConstant;
    this.conductivity = conductivity;
    this.conductivityConstant = conductivityConstant;
  }

  double viscosity(double kelvin) {
    return viscosity
        * (this == HELIUM ? Math.pow(kelvin, 0.7) : sutherland(kelvin, viscosityConstant));
  }

  double conductivity(double kelvin) {
    return conductivity
        * (this == HELIUM ? Math.pow(kelvin, 0.71) : sutherland(kelvin, conductivityConstant));
  }

  double specificHeat() {
    return gamma / (gamma - 1) * gasConstant;
  }

  private static double sutherland(double kelvin, double constant) {
    return Math.pow(kelvin / 273, 1.5) * (273 + constant) / (kelvin + constant);
  }
}
