package org.graetz.study.compare;

/** Where something is observed. Lengths are in half-widths. */
public sealed interface Place {
  /** NaN for the whole channel. */
  double x();

  /** The same place in another cross-section. */
  Place movedTo(double x);

  /** A point of the fluid or of a solid. */
  record Point(double x, double r) implements Place {
    @Override
    public Place movedTo(double other) {
      return new Point(other, r);
    }
  }

  /** A cross-section. */
  record Station(double x) implements Place {
    @Override
    public Place movedTo(double other) {
      return new Station(other);
    }
  }

  /** The whole channel. */
  record Channel() implements Place {
    @Override
    public double x() {
      return Double.NaN;
    }

    @Override
    public Place movedTo(double other) {
      return this;
    }
  }
}
