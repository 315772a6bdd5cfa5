package org.graetz.study.compare;

import org.graetz.model.basic.Span;

/** Where something is observed. Lengths are in half-widths. */
public sealed interface Place {
  /** NaN for the whole channel. */
  double x();

  /** NaN unless it is a point. */
  default double r() {
    return Double.NaN;
  }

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

  /** A stretch of the channel, over which a mean is taken. It stands at its middle. */
  record Stretch(Span span) implements Place {
    @Override
    public double x() {
      return (span.from() + span.to()) / 2;
    }

    @Override
    public Place movedTo(double other) {
      return new Stretch(new Span(span.from() + other - x(), span.to() + other - x()));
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
