package org.graetz.model.geometry;

import java.util.List;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/**
 * The gap between two concentric tubes, which is two half-widths wide.
 *
 * @param ratio κ, the inner radius over the outer
 * @param side where the wall of [wall] is
 */
public record Annulus(double ratio, Side side) implements Radial {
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

  @Override
  public Shape shape() {
    return Shape.ANNULUS;
  }

  @Override
  public double hydraulicDiameter() {
    return 4;
  }

  @Override
  public double flowArea() {
    return 2 * Math.PI * section(true).area();
  }

  @Override
  public String title() {
    return "Annulus of ratio " + Numbers.rounded(ratio, 5);
  }

  @Override
  public CrossSection section(boolean wholeGap) {
    Face inner = new Face(2 * ratio / (1 - ratio), -1);
    Face outer = new Face(inner.r() + 2, 1);
    return new CrossSection(
        true,
        new Span(inner.r(), outer.r()),
        side == Side.INNER ? List.of(inner, outer) : List.of(outer, inner));
  }
}
