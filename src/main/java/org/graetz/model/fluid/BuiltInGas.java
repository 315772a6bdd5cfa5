package org.graetz.model.fluid;

import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.model.basic.Span;

/**
 * Dilute, ideal gases, in SI. docs/physical-cases.md names the sources and says how good they are.
 */
public enum BuiltInGas {
  AIR(28.965, 132.6312, 3.78502e6),
  NITROGEN(28.0134, 126.192, 3.3958e6),
  ARGON(39.948, 150.687, 4.863e6),
  HELIUM(4.002602, 5.1953, 0.22832e6);

  /** The kelvin between which the properties are checked, and the polynomials for c_p hold. */
  private static final Span VALID = new Span(200, 1000);

  /**
   * Far outside these kelvin, the fits for viscosity and conductivity turn negative or overflow.
   */
  static final Span TRANSPORT_FITS = new Span(50, 10_000);

  private static final double MOLAR_GAS_CONSTANT = 8314.462618;

  /** The stated accuracy of the properties leaves this much for the gas being real. */
  private static final double MOST_DEPARTURE_FROM_IDEAL = 0.02;

  private final double gasConstant;
  private final double molarMass;
  private final double criticalKelvin;
  private final double criticalPressure;

  BuiltInGas(double molarMass, double criticalKelvin, double criticalPressure) {
    gasConstant = MOLAR_GAS_CONSTANT / molarMass;
    this.molarMass = molarMass;
    this.criticalKelvin = criticalKelvin;
    this.criticalPressure = criticalPressure;
  }

  public static Optional<BuiltInGas> named(String name) {
    return Stream.of(values()).filter(gas -> gas.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Lemmon and Jacobsen's (2004) dilute gas, and Petersen's (1970) power law for helium. */
  public double viscosity(double kelvin) {
    return switch (this) {
      case AIR -> kineticViscosity(kelvin, 0.360, 103.3);
      case NITROGEN -> kineticViscosity(kelvin, 0.3656, 98.94);
      case ARGON -> kineticViscosity(kelvin, 0.335, 143.2);
      case HELIUM -> 3.674e-7 * Math.pow(kelvin, 0.7);
    };
  }

  /** From the molecule's diameter in nm, and the depth of its potential well in kelvin. */
  private double kineticViscosity(double kelvin, double diameter, double wellDepth) {
    double held = TRANSPORT_FITS.nearest(kelvin);
    double collisionIntegral =
        Math.exp(
            polynomial(Math.log(held / wellDepth), 0.431, -0.4623, 0.08406, 0.005341, -0.00331));
    return 2.66958e-8 * Math.sqrt(molarMass * held) / (diameter * diameter * collisionIntegral);
  }

  /** Lemmon and Jacobsen's dilute gas, and for helium the kinetic theory of a monatomic gas. */
  public double conductivity(double kelvin) {
    double tau = criticalKelvin / TRANSPORT_FITS.nearest(kelvin);
    double mu = viscosity(kelvin);
    return switch (this) {
      case AIR -> 1308 * mu + 1.405e-3 * Math.pow(tau, -1.1) - 1.036e-3 * Math.pow(tau, -0.3);
      case NITROGEN -> 1511 * mu + 2.117e-3 / tau - 3.332e-3 * Math.pow(tau, -0.7);
      case ARGON -> 815.8 * mu - 0.432e-3 * Math.pow(tau, -0.77);
      case HELIUM -> 15.0 / 4 * gasConstant * mu;
    };
  }

  /** NASA's polynomials for c_p/R. */
  public double specificHeat(double kelvin) {
    double held = VALID.nearest(kelvin);
    return gasConstant
        * switch (this) {
          case AIR ->
              polynomial(
                  held, 3.5683962, -6.78729429e-4, 1.55371476e-6, -3.2993706e-12, -4.66395387e-13);
          case NITROGEN ->
              polynomial(
                  held, 3.53100528, -1.23660987e-4, -5.02999437e-7, 2.43530612e-9, -1.40881235e-12);
          case ARGON, HELIUM -> 2.5;
        };
  }

  public double gamma(double kelvin) {
    return specificHeat(kelvin) / (specificHeat(kelvin) - gasConstant);
  }

  public double density(double kelvin, double pressure) {
    return pressure / (gasConstant * kelvin);
  }

  /** Maxwell's mean free path, the one that the slip law's coefficients belong to. */
  public double meanFreePath(double kelvin, double pressure, double viscosity) {
    return viscosity / pressure * Math.sqrt(Math.PI * gasConstant * kelvin / 2);
  }

  public double speedOfSound(double kelvin) {
    return Math.sqrt(gamma(kelvin) * gasConstant * kelvin);
  }

  /** Whether the properties are checked at this temperature. */
  public boolean covers(double kelvin) {
    return VALID.contains(kelvin);
  }

  public boolean isNearlyIdeal(double kelvin, double pressure) {
    return departureFromIdeal(kelvin, pressure) <= MOST_DEPARTURE_FROM_IDEAL;
  }

  /**
   * An estimate of how far the real gas is from the ideal one: the relative changes of density and
   * of c_p, added. Both follow from Abbott's second virial coefficient of a simple fluid, B p_c/(R
   * T_c) = 0.083 − 0.422/T_r^1.6, by Z − 1 = B p/(R T) and Δc_p = −p T B″.
   */
  private double departureFromIdeal(double kelvin, double pressure) {
    double reducedKelvin = kelvin / criticalKelvin;
    double attraction = 0.422 / Math.pow(reducedKelvin, 1.6);
    double ofDensity = Math.abs(0.083 - attraction);
    double ofSpecificHeat = 1.6 * 2.6 * attraction * gasConstant / specificHeat(kelvin);
    return (ofDensity + ofSpecificHeat) * pressure / criticalPressure / reducedKelvin;
  }

  /** The coefficients are in rising order. */
  private static double polynomial(double x, double... coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }
}
