package org.graetz.model.property;

import org.graetz.model.basic.Span;

/** A positive function of a temperature, in kelvin or as θ. Threads may share it. */
public interface Law {
  double at(double temperature);

  double slope(double temperature);

  /** The temperatures at which it holds. */
  Span span();

  /** The value at the nearest temperature at which it holds. */
  default double near(double temperature) {
    return at(span().nearest(temperature));
  }
}
