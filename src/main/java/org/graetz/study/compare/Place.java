package org.graetz.study.compare;

import java.util.List;
import java.util.Locale;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;

/** Where something is observed. Lengths are in half-widths. */
public sealed interface Place {
  /** NaN for the whole channel. */
  double x();

  /** NaN unless it is a point of a tube, of plates or of an annulus. */
  default double r() {
    return Double.isNaN(z()) ? y() : Double.NaN;
  }

  /** The first coordinate of a point across the channel: its r, or the y of a duct. */
  default double y() {
    return Double.NaN;
  }

  /** NaN unless it is a point of a duct. */
  default double z() {
    return Double.NaN;
  }

  /** Whether the two differ in their x alone. */
  default boolean isInLineWith(Place other) {
    return !(Math.abs(y() - other.y()) > 0 || Math.abs(z() - other.z()) > 0);
  }

  /** The same place in another cross-section. */
  Place movedTo(double x);

  /** A point of the fluid or of a solid. */
  record Point(double x, double y, double z) implements Place {
    public Point(double x, double r) {
      this(x, r, Double.NaN);
    }

    @Override
    public Place movedTo(double other) {
      return new Point(other, y, z);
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

  /** A coordinate across the channel. */
  enum Transverse {
    R,
    Y,
    Z;

    /** Those that a point of this case has. */
    public static List<Transverse> in(Case problem) {
      return problem.duct().isPresent() ? List.of(Y, Z) : List.of(R);
    }

    /** Those that this place has. */
    public static List<Transverse> at(Place place) {
      return Double.isNaN(place.y())
          ? List.of()
          : Double.isNaN(place.z()) ? List.of(R) : List.of(Y, Z);
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** NaN unless the place is a point. */
    public double of(Place place) {
      return this == Z ? place.z() : place.y();
    }

    public double of(Gap gap) {
      return of(gap.place());
    }
  }
}
