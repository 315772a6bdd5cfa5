package org.graetz.model.geometry;

import org.graetz.model.BadInputException;

/**
 * The gap between two concentric tubes, which is two half-widths wide.
 *
 * @param ratio κ, the inner radius over the outer
 * @param side where the wall of [wall] is
 */
public record Annulus(double ratio, Side side) {
  /** One of its two walls. */
  public enum Side {
    OUTER,
    INNER
  }

  public Annulus {
    BadInputException.requireWithin(
        1e-3,
        0.9999,
        "channel.ratio",
        ratio,
        "give the inner radius over the outer, from 0.001 to 0.9999. Beyond that, take plates.");
  }

  public Span fluid() {
    double inner = 2 * ratio / (1 - ratio);
    return new Span(inner, inner + 2);
  }
}
