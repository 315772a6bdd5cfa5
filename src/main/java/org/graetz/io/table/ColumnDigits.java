package org.graetz.io.table;

import java.math.BigDecimal;
import java.util.List;

/**
 * The digits that a column has as a whole. A program prints all its numbers with so many decimals,
 * or with so many significant digits, but may drop the zeros at their ends.
 *
 * @param single whether the numbers were held in single precision, and printed with more digits
 */
public record ColumnDigits(int decimals, int significant, boolean single) {
  /** Single precision has about seven digits, so more than eight show it by their pattern. */
  private static final int DIGITS_OF_SINGLE = 8;

  public static ColumnDigits of(List<BigDecimal> numbers) {
    int significant = numbers.stream().mapToInt(BigDecimal::precision).max().orElse(1);
    return new ColumnDigits(
        numbers.stream().mapToInt(BigDecimal::scale).max().orElse(0),
        significant,
        numbers.stream().anyMatch(each -> each.stripTrailingZeros().precision() > DIGITS_OF_SINGLE)
            && numbers.stream()
                .allMatch(
                    each -> Math.abs(each.floatValue() - each.doubleValue()) <= ownRounding(each)));
  }

  /** Half a unit of the last digit. */
  static double ownRounding(BigDecimal number) {
    return Math.pow(10, -number.scale()) / 2;
  }

  /** The same with the dropped zeros put back, by the more lenient of the two ways to print. */
  public double rounding(BigDecimal number) {
    int wholeDigits = number.precision() - number.scale();
    int place = number.signum() == 0 ? decimals : Math.min(decimals, significant - wholeDigits);
    return Math.pow(10, -place) / 2 + (single ? Math.ulp(number.floatValue()) / 2 : 0);
  }
}
