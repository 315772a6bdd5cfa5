package org.graetz.study.uncertainty;

import org.graetz.model.basic.Numbers;

/**
 * A key of a case that holds one number.
 *
 * @param value in SI, if it has a unit
 * @param typed the unit in which the user has given it
 */
public record NumericKey(String name, double value, String siUnit, TypedUnit typed) {
  /** An absolute temperature counts for differences of about so many kelvin. */
  private static final double USUAL_KELVIN = 25;

  /** A difference over this share of the scale stands far above the noise of a solve. */
  public static final double LEAST_STEP = 2e-3;

  /** A number in this unit is (number + zero) · size in SI. Without a unit the symbol is empty. */
  public record TypedUnit(String symbol, double size, double zero) {
    public static final TypedUnit NONE = new TypedUnit("", 1, 0);

    public double of(double inSi) {
      return inSi / size - zero;
    }

    /** Such as "5 um". */
    public String after(String number) {
      return (number + " " + symbol).strip();
    }
  }

  public NumericKey at(double other) {
    return new NumericKey(name, other, siUnit, typed);
  }

  /** A change of this size is a large one. */
  public double scale() {
    return siUnit.equals("K") ? USUAL_KELVIN : value == 0 ? 1 : Math.abs(value);
  }

  /** The least change over which a slope is taken. */
  public double leastStep() {
    return LEAST_STEP * scale();
  }

  /** The value as a case file has it, such as "500 um". */
  public String text(int digits) {
    return typed.after(Numbers.rounded(typed.of(value), digits));
  }

  /** The same for a difference, which is given in SI. */
  public String textOfDifference(double difference, int digits) {
    return typed.after(Numbers.rounded(difference / typed.size(), digits));
  }
}
