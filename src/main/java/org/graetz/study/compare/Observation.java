package org.graetz.study.compare;

import org.graetz.result.Measure;
import org.graetz.result.Quantity;

/**
 * One value that someone claims. A formula, another method and a table all come down to these, and
 * one comparison judges them.
 *
 * @param value in the unit of the quantity; missing where a formula or a method has none
 * @param xRounding how far rounding may have moved the place along the channel
 * @param weight its part in a root mean square, such as the volume of its cell
 */
public record Observation(
    Observed quantity,
    Place place,
    Quantity value,
    Precision precision,
    double xRounding,
    double weight) {
  /** One of several that all count alike. */
  public Observation(
      Observed quantity, Place place, Quantity value, Precision precision, double xRounding) {
    this(quantity, place, value, precision, xRounding, 1);
  }

  public Observation movedTo(Place other) {
    return new Observation(quantity, other, value, precision, xRounding, weight);
  }

  public Observation times(double factor) {
    return new Observation(
        quantity, place, value.scaled(factor, 0), precision.times(factor), xRounding, weight);
  }

  /** What a formula or a method gives, with any error bar of its own. */
  public static Observation of(Measure measure, Place place, Quantity value) {
    double bar = value.errorOrNaN();
    return new Observation(
        new Observed.Result(measure),
        place,
        value,
        Double.isNaN(bar) ? new Precision.Unstated() : new Precision.Bound(bar),
        0);
  }
}
