package org.graetz.io.layout;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;

/**
 * One cell of a table.
 *
 * @param shown the number with the digits that a workbook shows of it
 * @param percent whether a workbook shows it in per cent
 * @param fault why a workbook's cell cannot be used as a number, and what to do, as the end of a
 *     sentence
 */
public record Cell(
    String text, Optional<BigDecimal> shown, boolean percent, Optional<String> fault) {
  public static final Cell EMPTY = of("");

  private static final Pattern MISSING = Pattern.compile("(?i)#.*|n/?an?|[-+]?inf(?:inity)?|[-–—]");

  public static Cell of(String text) {
    return new Cell(text, Optional.empty(), false, Optional.empty());
  }

  static Cell faulty(String text, String fault) {
    return new Cell(text, Optional.empty(), false, Optional.of(fault));
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** With a point or a comma for the decimal mark. */
  public OptionalDouble number() {
    return text.endsWith(",") ? OptionalDouble.empty() : NumberText.parse(text.replace(',', '.'));
  }

  /** The fraction of a cell that reads as so many per cent. */
  public OptionalDouble share() {
    return text.endsWith("%")
        ? of(text.substring(0, text.length() - 1).strip()).number().stream()
            .map(value -> value / 100)
            .findFirst()
        : percent ? number() : OptionalDouble.empty();
  }

  public boolean isPercent() {
    return share().isPresent();
  }

  /** Whether it is a number, or a formula that would give one. */
  public boolean isNumeric() {
    return number().isPresent() || fault.isPresent() || isPercent();
  }

  /** Whether it is a name or a remark: no number, and none of the marks for a missing one. */
  public boolean isWord() {
    return !isEmpty() && !isNumeric() && !MISSING.matcher(text).matches();
  }
}
