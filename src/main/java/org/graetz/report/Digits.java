package org.graetz.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.graetz.model.Numbers;
import org.graetz.model.Quantity;

/** Numbers for people. */
public final class Digits {
  private static final int WITHOUT_ERROR = 6;

  private Digits() {}

  /**
   * Only the digits that the error bound supports: the last is in doubt by at most one unit,
   * besides its rounding.
   */
  public static String supported(Quantity quantity) {
    if (!(quantity instanceof Quantity.Known known)) {
      return "-";
    }
    double error = known.error().orElse(0);
    if (error == 0) {
      return Numbers.rounded(known.value(), WITHOUT_ERROR);
    }
    int lastPlace = (int) Math.ceil(Math.log10(Math.max(error, 1e-13 * Math.abs(known.value()))));
    BigDecimal rounded =
        BigDecimal.valueOf(known.value()).setScale(-lastPlace, RoundingMode.HALF_EVEN);
    // No digit is left of a value that is within its error of zero.
    return rounded.signum() == 0
        ? "0 (<" + bound(Math.abs(known.value()) + error) + ")"
        : keepingZeros(rounded);
  }

  /** With "+/- bound" after it, if there is one. */
  public static String withError(Quantity quantity) {
    return supported(quantity)
        + (quantity.errorOrNaN() > 0 ? " +/- " + bound(quantity.errorOrNaN()) : "");
  }

  /** An error bound, rounded up to one digit. */
  public static String bound(double error) {
    return !Double.isFinite(error)
        ? "-"
        : error == 0
            ? "0"
            : scientific(BigDecimal.valueOf(error).round(new MathContext(1, RoundingMode.UP)));
  }

  /** With exactly so many significant digits. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "-";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    rounded = rounded.setScale(rounded.scale() + digits - rounded.precision());
    return digits <= 3 && Math.abs(value) < 0.01 ? scientific(rounded) : keepingZeros(rounded);
  }

  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? significant(100 * fraction, 3) + " %" : "-";
  }

  private static String keepingZeros(BigDecimal number) {
    return number.scale() >= 0 && number.precision() - number.scale() > -3
        ? number.toPlainString()
        : scientific(number);
  }

  private static String scientific(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return new BigDecimal(number.unscaledValue(), number.precision() - 1).toPlainString()
        + (exponent == 0 ? "" : "e" + exponent);
  }
}
