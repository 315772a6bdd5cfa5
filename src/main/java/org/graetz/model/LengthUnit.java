package org.graetz.model;

import java.math.BigDecimal;
import java.math.MathContext;
import org.graetz.model.basic.Numbers;

/**
 * The unit in which people read the lengths of a case: half-widths, or for a physical case the
 * metric unit that suits its size.
 *
 * @param symbol empty for half-widths
 * @param perHalfWidth how many of this unit make one half-width
 */
public record LengthUnit(String symbol, double perHalfWidth) {
  public static final LengthUnit HALF_WIDTHS = new LengthUnit("", 1);

  /** Fewer than the twelve that a physical case's lengths have, so 5 mm reads as 5 mm again. */
  private static final MathContext DIGITS = new MathContext(10);

  /** An endless heated zone is read in the unit that suits this many half-widths. */
  private static final double USUAL_LENGTH = 100;

  /** For positions along the channel. */
  public static LengthUnit along(Case problem) {
    return suiting(
        problem, problem.channel().endlessHeating() ? USUAL_LENGTH : problem.channel().heated());
  }

  /** For positions across the channel. */
  public static LengthUnit across(Case problem) {
    return suiting(problem, problem.duct().isPresent() ? 1 : problem.radial().width().to());
  }

  private static LengthUnit suiting(Case problem, double typical) {
    return problem
        .output()
        .scales()
        .map(scales -> metric(scales.halfWidth(), typical))
        .orElse(HALF_WIDTHS);
  }

  /** The unit that suits a length of {@code typical} half-widths, of {@code metres} each. */
  public static LengthUnit metric(double metres, double typical) {
    double length = metres * typical;
    return length >= 1
        ? new LengthUnit("m", metres)
        : length >= 1e-3 ? new LengthUnit("mm", 1e3 * metres) : new LengthUnit("µm", 1e6 * metres);
  }

  public boolean isMetric() {
    return !symbol.isEmpty();
  }

  /** The number of a length in this unit. */
  public double of(double halfWidths) {
    return isMetric() && Double.isFinite(halfWidths)
        ? BigDecimal.valueOf(halfWidths * perHalfWidth).round(DIGITS).doubleValue()
        : halfWidths;
  }

  /** Such as "5 mm", or "20" in half-widths. */
  public String text(double halfWidths) {
    return withSymbol(Numbers.plain(of(halfWidths)), halfWidths);
  }

  /** The same with at most so many significant digits. */
  public String text(double halfWidths, int digits) {
    return withSymbol(Numbers.rounded(of(halfWidths), digits), halfWidths);
  }

  /** Such as "5 mm", or "20 half-widths". */
  public String named(double halfWidths) {
    return text(halfWidths, DIGITS.getPrecision()) + (isMetric() ? "" : " half-widths");
  }

  private String withSymbol(String number, double halfWidths) {
    return isMetric() && Double.isFinite(halfWidths) ? number + " " + symbol : number;
  }

  /** The head of a column, such as "x (mm)", or "x" in half-widths. */
  public String heading(String name) {
    return isMetric() ? name + " (" + symbol + ")" : name;
  }
}
