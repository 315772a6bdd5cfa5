package org.graetz.study.compare;

/** Where something is observed. Lengths are in half-widths. */
public sealed interface Place {
  /** NaN for the whole channel. */
  double x();

  /** The same place in another cross-section. */
  default Place movedTo(double x) {
    return this instanceof Point point
        ? new Point(x, point.r())
        : this instanceof Station ? new Station(x) : this;
  }

  /** A point of the fluid or of a solid. */
  record Point(double x, double r) implements Place {}

  /** A cross-section. */
  record Station(double x) implements Place {}

  /** The whole channel. */
  record Channel() implements Place {
    @Override
    public double x() {
      return Double.NaN;
    }
  }
}
