package org.graetz.io.frame;

import java.util.OptionalDouble;
import org.graetz.model.basic.Span;

/** One coordinate of the points of a file, in the file's own unit. */
public final class Coordinate {
  /** So few points may lie on two values by chance. */
  private static final int FEW = 4;

  private final String name;
  private final double[] outline;
  private final OptionalDouble scale;
  private final Span range;

  /**
   * Of these points.
   *
   * @param name x, y, z or r
   * @param outline its value at each node of a mesh, or else at each row
   * @param scale the half-widths of one unit, if the file or a flag says
   */
  public Coordinate(String name, double[] outline, OptionalDouble scale) {
    this.name = name;
    this.outline = outline;
    this.scale = scale;
    double least = outline[0];
    double greatest = least;
    for (double value : outline) {
      least = value < least ? value : least;
      greatest = value > greatest ? value : greatest;
    }
    range = new Span(least, greatest);
  }

  public String name() {
    return name;
  }

  public double[] outline() {
    return outline;
  }

  OptionalDouble scale() {
    return scale;
  }

  Span range() {
    return range;
  }

  double middle() {
    return (range.from() + range.to()) / 2;
  }

  /** Whether all points lie on its two ends, as across a mesh that is one cell thick. */
  boolean hasNoInside() {
    if (outline.length <= FEW) {
      return range.length() == 0;
    }
    double slack = 1e-6 * Math.max(range.length(), Math.abs(middle()));
    for (double value : outline) {
      if (value > range.from() + slack && value < range.to() - slack) {
        return false;
      }
    }
    return true;
  }
}
