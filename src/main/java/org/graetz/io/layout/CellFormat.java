package org.graetz.io.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;

/**
 * How a workbook shows a number (ECMA-376, part 1, 18.8.30 and 18.8.31).
 *
 * @param code the part of the format that is for positive numbers, without its literal text
 */
record CellFormat(String code) {
  static final CellFormat GENERAL = new CellFormat("General");

  /** A spreadsheet keeps so many digits. Any beyond them come from the binary fraction. */
  private static final MathContext KEPT = new MathContext(15);

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");
  private static final Pattern DIGITS =
      Pattern.compile("[^0#?.]*+([0#?,]*+)(?:\\.(0{0,30}+)([#?]{0,30}+))?([eE][-+])?[^/]*+");

  static CellFormat of(String code) {
    return new CellFormat(LITERAL.matcher(code).replaceAll("").split(";", -1)[0]);
  }

  /** One that a workbook need not define. */
  static CellFormat builtIn(int id) {
    return new CellFormat(
        switch (id) {
          case 1, 3, 37, 38 -> "0";
          case 2, 4, 39, 40 -> "0.00";
          case 9 -> "0%";
          case 10 -> "0.00%";
          case 11 -> "0.00E+00";
          case 14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47 -> "yyyy";
          default -> GENERAL.code;
        });
  }

  /** The cell that stores this text as a number. */
  Cell show(String stored) {
    if (NumberText.parse(stored).isEmpty()) {
      return Cell.of(stored);
    }
    if (code.matches("(?i)[^0#]*[ymdh].*")) {
      return Cell.faulty(stored, "is shown as a date or a time. Type it again as a number.");
    }
    BigDecimal own =
        new BigDecimal(NumberText.parse(stored).orElseThrow()).round(KEPT).stripTrailingZeros();
    boolean percent = code.contains("%");
    return new Cell(
        stored,
        Optional.of(own.setScale(decimals(own, percent), RoundingMode.HALF_UP)),
        percent,
        Optional.empty());
  }

  private int decimals(BigDecimal own, boolean percent) {
    Matcher digits = DIGITS.matcher(code);
    if (!digits.matches() || (digits.group(1).isEmpty() && digits.group(2) == null)) {
      return Math.max(0, own.scale());
    }
    int shift = digits.group(4) != null ? own.scale() + 1 - own.precision() : percent ? 2 : 0;
    int least = shift + (digits.group(2) == null ? 0 : digits.group(2).length());
    int most = least + (digits.group(3) == null ? 0 : digits.group(3).length());
    return Math.max(least, Math.min(most, own.scale()));
  }
}
