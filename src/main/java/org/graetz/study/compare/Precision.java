package org.graetz.study.compare;

/** How well the value of an observation is known, in the unit of that value. */
public sealed interface Precision {
  /** A formula's value, or that of a method without error bars. It is taken as it stands. */
  record Unstated() implements Precision {}

  /**
   * To half a unit of its last digit.
   *
   * @param ofColumn what that would be if it had the digits of the others in its column
   */
  record Rounding(double own, double ofColumn) implements Precision {
    @Override
    public Rounding times(double factor) {
      return new Rounding(factor * own, factor * ofColumn);
    }
  }

  /** Within a bound that is never passed. */
  record Bound(double bound) implements Precision {}

  /** With a standard uncertainty, and rounded too. */
  record Standard(double deviation, double rounding) implements Precision {}

  /**
   * As a standard uncertainty. A bound or a rounding counts as an even spread up to it, as in the
   * GUM. A stated uncertainty is taken to include the rounding.
   */
  default double standard() {
    if (this instanceof Standard standard && standard.deviation() > 0) {
      return standard.deviation();
    }
    return this instanceof Unstated ? 0 : reach(0) / Math.sqrt(3);
  }

  default Precision times(double factor) {
    if (this instanceof Standard standard) {
      return new Standard(factor * standard.deviation(), factor * standard.rounding());
    }
    return this instanceof Bound bound ? new Bound(factor * bound.bound()) : this;
  }

  /** How far the value may be off, if chance may reach so many standard deviations. */
  default double reach(double deviations) {
    if (this instanceof Standard standard) {
      return deviations * standard.deviation() + standard.rounding();
    }
    if (this instanceof Rounding rounding) {
      return rounding.own();
    }
    return this instanceof Bound bound ? bound.bound() : Double.NaN;
  }
}
