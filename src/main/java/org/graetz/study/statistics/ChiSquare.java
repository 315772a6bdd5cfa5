package org.graetz.study.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.special.Gamma;
import org.graetz.model.basic.Numbers;

/** The test of whether some residuals are what their uncertainties would give by chance. */
public record ChiSquare(double value, int degreesOfFreedom) {
  /** How often chance alone may make right readings disagree. */
  public static final double SIGNIFICANCE = 0.01;

  /** How often chance gives a larger χ². It keeps its digits far below 1e-16. */
  public double pValue() {
    return Double.isInfinite(value)
        ? 0
        : Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, value / 2);
  }

  public boolean disagrees() {
    return pValue() < SIGNIFICANCE;
  }

  public boolean agreesTooWell() {
    return pValue() > 1 - SIGNIFICANCE;
  }

  /** Such as "χ² = 3.54 on 8 degrees of freedom, p = 0.89". */
  @Override
  public String toString() {
    return "χ² = %s on %s degree%s of freedom, p %s"
        .formatted(
            Numbers.rounded(value, value < 1e3 || value >= 1e7 ? 3 : 1 + (int) Math.log10(value)),
            degreesOfFreedom,
            degreesOfFreedom == 1 ? "" : "s",
            pValue() < 1e-15 ? "< 1e-15" : pValue() > 0.999 ? "> 0.999" : "= " + shownP());
  }

  /** Rounded down, so that it never reads as being on the other side of the significance. */
  private String shownP() {
    return Numbers.plain(
        BigDecimal.valueOf(pValue())
            .round(new MathContext(pValue() > 0.99 ? 3 : 2, RoundingMode.DOWN))
            .doubleValue());
  }
}
