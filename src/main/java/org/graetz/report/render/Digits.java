package org.graetz.report.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Quantity;

/** Numbers for people. */
public final class Digits {

  private Digits() {}

  /** For a value that stands alone: the truth is within one unit of its last digit. */
  public static String supported(Quantity quantity) {
    if (!(quantity instanceof Quantity.Known known)) {
      return "-";
    }
    double error = known.error().orElse(0);
    if (error == 0) {
      return Numbers.rounded(known.value(), PrintedInterval.PLAIN_DIGITS);
    }
    BigDecimal shown = PrintedInterval.withinOneUnit(known.value(), error);
    // No digit is left of a value that is within its error of zero.
    return shown.signum() == 0
        ? "0 (<" + bound(Math.abs(known.value()) + error) + ")"
        : keepingZeros(shown);
  }

  /** For a value that has {@link #bar} beside it: every digit that the bar reaches. */
  public static String besideBar(Quantity quantity) {
    return interval(quantity)
        .map(
            shown ->
                shown.value().signum() == 0
                    ? "0"
                    : keepingZeros(
                        shown.value().scale() < 0 && shown.bound().doubleValue() < 1
                            ? shown.value().setScale(0)
                            : shown.value()))
        .orElseGet(() -> supported(quantity));
  }

  /** The bound on the error of {@link #besideBar} as it is printed, rounding included. */
  public static String bar(Quantity quantity) {
    return interval(quantity)
        .map(shown -> shown.bound().signum() == 0 ? "0" : scientific(shown.bound()))
        .orElse("-");
  }

  /** The value with "+/- bar" after it, if it has a bound. */
  public static String withError(Quantity quantity) {
    String bar = bar(quantity);
    return besideBar(quantity) + (List.of("-", "0").contains(bar) ? "" : " +/- " + bar);
  }

  private static Optional<PrintedInterval> interval(Quantity quantity) {
    return Double.isFinite(quantity.errorOrNaN())
        ? Optional.of(PrintedInterval.of(quantity.valueOrNaN(), quantity.errorOrNaN()))
        : Optional.empty();
  }

  /** Down to the second digit of its standard uncertainty, as the GUM advises. */
  public static String toUncertainty(double value, double uncertainty) {
    BigDecimal unit = BigDecimal.valueOf(uncertainty).round(new MathContext(2));
    BigDecimal shown =
        BigDecimal.valueOf(value)
            .setScale(unit.scale() + 2 - unit.precision(), RoundingMode.HALF_EVEN);
    return shown.signum() == 0
        ? "0"
        : keepingZeros(shown.scale() < 0 && Math.abs(value) < 1e7 ? shown.setScale(0) : shown);
  }

  /** A positive bound with so many significant digits, rounded up. */
  public static String atLeast(double bound, int digits) {
    return Double.isFinite(bound)
        ? significant(
            BigDecimal.valueOf(bound).round(new MathContext(digits, RoundingMode.UP)).doubleValue(),
            digits)
        : "-";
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
