package org.graetz.io.frame;

import org.graetz.model.basic.Span;

/**
 * How x follows from a file's coordinate: x = direction · (scale · coordinate − origin).
 *
 * @param index of the coordinate; negative for a profile that has none, and stands at −origin
 * @param inferred whether the origin is neither the file's zero nor the user's
 */
record Along(int index, double scale, double origin, int direction, boolean inferred) {
  static Along station(double x) {
    return new Along(-1, 0, -x, 1, false);
  }

  double x(double coordinate) {
    return direction * (scale * coordinate - origin);
  }

  Span reach(Cloud cloud) {
    Span range = index < 0 ? new Span(0, 0) : cloud.coordinate(index).range();
    return new Span(
        Math.min(x(range.from()), x(range.to())), Math.max(x(range.from()), x(range.to())));
  }
}
