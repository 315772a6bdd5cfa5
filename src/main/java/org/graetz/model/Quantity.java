package org.graetz.model;

import java.util.OptionalDouble;

/** A reported number, or the reason why there is none. */
public sealed interface Quantity {

  /**
   * A finite value.
   *
   * @param error an estimated bound on its absolute error, if there is one
   */
  record Known(double value, OptionalDouble error) implements Quantity {}

  /**
   * No value.
   *
   * @param reason a whole sentence, fit to stand as a warning
   */
  record Missing(String reason) implements Quantity {}

  static Quantity of(double value) {
    return new Known(value, OptionalDouble.empty());
  }

  static Quantity of(double value, double error) {
    return new Known(value, OptionalDouble.of(error));
  }

  default double valueOrNaN() {
    return this instanceof Known known ? known.value() : Double.NaN;
  }

  default double errorOrNaN() {
    return this instanceof Known known ? known.error().orElse(Double.NaN) : Double.NaN;
  }
}
