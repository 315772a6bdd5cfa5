package org.graetz.io.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A unit of measure. Its size is kept as a decimal, so that a cubic centimetre is exactly 1e-6 m³.
 *
 * @param exponents of the metre, the kilogram, the second and the kelvin
 * @param zero how many of this unit its zero lies above the absolute one. Within a product a degree
 *     is a difference, which has none.
 */
public record Unit(BigDecimal exactSize, List<Integer> exponents, double zero) {
  private static final MathContext DIGITS = MathContext.DECIMAL128;

  /** The coherent SI unit with these exponents. */
  static Unit si(int metre, int kilogram, int second, int kelvin) {
    return new Unit(BigDecimal.ONE, List.of(metre, kilogram, second, kelvin), 0);
  }

  /** Empty if the text is no unit, or could be more than one. */
  public static Optional<Unit> parse(String text) {
    return UnitGrammar.parse(text, true);
  }

  /**
   * Passes over spaces and marks, as in "k Pa" or "mm.". Letter case then counts, or C·m would be a
   * centimetre.
   */
  public static Optional<Unit> parseWithoutMarks(String text) {
    return UnitGrammar.parse(text.replaceAll("[\\s()*·.^]", ""), false);
  }

  /** In SI. */
  public double size() {
    return exactSize.doubleValue();
  }

  public boolean measuresTheSameAs(Unit other) {
    return exponents.equals(other.exponents);
  }

  public double toSi(double number) {
    return (number + zero) * size();
  }

  Unit times(String factor) {
    return new Unit(exactSize.multiply(new BigDecimal(factor), DIGITS), exponents, 0);
  }

  Unit times(Unit other) {
    return new Unit(
        exactSize.multiply(other.exactSize, DIGITS),
        IntStream.range(0, exponents.size())
            .mapToObj(i -> exponents.get(i) + other.exponents.get(i))
            .toList(),
        0);
  }

  Unit power(int power) {
    return power == 1
        ? this
        : new Unit(
            exactSize.pow(power, DIGITS), exponents.stream().map(e -> e * power).toList(), 0);
  }

  Unit withZero(double above) {
    return new Unit(exactSize, exponents, above);
  }
}
