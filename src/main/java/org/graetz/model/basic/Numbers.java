package org.graetz.model.basic;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they read in a message, whatever the locale. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text that reads back as the same number. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "infinite" : "-infinite";
    }
    return text(BigDecimal.valueOf(value));
  }

  /** The number with at most that many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : plain(value);
  }

  private static String text(BigDecimal exact) {
    BigDecimal number = exact.stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? number.toPlainString()
        : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
