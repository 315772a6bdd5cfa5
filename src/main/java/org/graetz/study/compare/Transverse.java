package org.graetz.study.compare;

import java.util.List;
import java.util.Locale;
import org.graetz.model.Case;

/** A coordinate across the channel. */
public enum Transverse {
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
