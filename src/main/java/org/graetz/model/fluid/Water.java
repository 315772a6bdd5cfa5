package org.graetz.model.fluid;

import java.util.stream.Stream;
import org.graetz.model.basic.Span;

/**
 * Liquid water at 0.1 MPa, by IAPWS SR6-08(2011), the Revised Supplementary Release on Properties
 * of Liquid Water at 0.1 MPa (Pátek et al. 2009). Its boiling point is that of Wagner and Pruß
 * (1993). All is in SI.
 */
public final class Water {
  /** The range of the release, which includes the metastable liquid. */
  public static final Span KELVIN = new Span(253.15, 383.15);

  public static final double FREEZING = 273.15;
  public static final double ATMOSPHERE = 101_325;

  private static final double GAS_CONSTANT = 461.51805;
  private static final double REDUCING_KELVIN = 10;
  private static final double REFERENCE_PRESSURE = 1e5;
  private static final double CRITICAL_KELVIN = 647.096;
  private static final double CRITICAL_PRESSURE = 22.064e6;

  // Each pair is a coefficient and its exponent.
  private static final double[][] GIBBS_ALPHA = {
    {-1.661470539e5, 4}, {2.708781640e6, 5}, {-1.557191544e8, 7}
  };
  private static final double[][] GIBBS_BETA = {
    {-8.237426256e-1, 2}, {1.908956353, 3}, {-2.017597384, 4}, {8.546361348e-1, 5}
  };
  private static final double GIBBS_LOGARITHM = -8.983025854;
  private static final double[][] VOLUME_ALPHA = {
    {1.93763157e-2, 0},
    {6.74458446e3, 4},
    {-2.22521604e5, 5},
    {1.00231247e8, 7},
    {-1.63552118e9, 8},
    {8.32299658e9, 9}
  };
  private static final double[][] VOLUME_BETA = {
    {5.78545292e-3, 1},
    {-1.53195665e-2, 2},
    {3.11337859e-2, 3},
    {-4.23546241e-2, 4},
    {3.38713507e-2, 5},
    {-1.19946761e-2, 6}
  };
  private static final double[][] VISCOSITY = {
    {280.68e-6, -1.9}, {511.45e-6, -7.7}, {61.131e-6, -19.6}, {0.45903e-6, -40}
  };
  private static final double[][] CONDUCTIVITY = {
    {1.6630, -1.15}, {-1.7781, -3.4}, {1.1567, -6}, {-0.432115, -7.6}
  };
  private static final double[][] SATURATION = {
    {-7.85951783, 1},
    {1.84408259, 1.5},
    {-11.7866497, 3},
    {22.6807411, 3.5},
    {-15.9618719, 4},
    {1.80122502, 7.5}
  };

  private Water() {}

  private static double sum(double[][] terms, double base) {
    return Stream.of(terms).mapToDouble(term -> term[0] * Math.pow(base, term[1])).sum();
  }

  private static double curvature(double[][] terms, double base) {
    return Stream.of(terms)
        .mapToDouble(term -> term[1] * (term[1] + 1) * term[0] * Math.pow(base, term[1] + 2))
        .sum();
  }

  private static double alpha(double kelvin) {
    return REDUCING_KELVIN / (593 - kelvin);
  }

  private static double beta(double kelvin) {
    return REDUCING_KELVIN / (kelvin - 232);
  }

  public static double density(double kelvin) {
    return REFERENCE_PRESSURE
        / (GAS_CONSTANT
            * REDUCING_KELVIN
            * (sum(VOLUME_ALPHA, alpha(kelvin)) + sum(VOLUME_BETA, beta(kelvin))));
  }

  public static double specificHeat(double kelvin) {
    return -GAS_CONSTANT
        * (GIBBS_LOGARITHM
            + kelvin
                / REDUCING_KELVIN
                * (curvature(GIBBS_ALPHA, alpha(kelvin)) + curvature(GIBBS_BETA, beta(kelvin))));
  }

  public static double viscosity(double kelvin) {
    return sum(VISCOSITY, kelvin / 300);
  }

  public static double conductivity(double kelvin) {
    return sum(CONDUCTIVITY, kelvin / 300);
  }

  /** In kelvin; the critical temperature above the critical pressure. */
  public static double boilingPoint(double pressure) {
    double low = KELVIN.from();
    double high = CRITICAL_KELVIN;
    while (high - low > 1e-9) {
      double middle = 0.5 * (low + high);
      if (CRITICAL_PRESSURE
              * Math.exp(CRITICAL_KELVIN / middle * sum(SATURATION, 1 - middle / CRITICAL_KELVIN))
          < pressure) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
