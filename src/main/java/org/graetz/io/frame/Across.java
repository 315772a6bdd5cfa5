package org.graetz.io.frame;

import java.util.List;
import java.util.function.IntFunction;
import org.graetz.model.basic.Span;

/**
 * How the distance from the axis, or from the midplane, follows from a file's coordinates.
 *
 * @param parts one coordinate, or two round an axis
 */
record Across(List<Part> parts, boolean round) {
  /**
   * One coordinate.
   *
   * @param scale half-widths for each unit of it
   * @param centre its value on the axis
   */
  record Part(int index, double scale, double centre) {
    double of(double coordinate) {
      return scale * (coordinate - centre);
    }

    /** How far printed digits may have moved that. */
    double rounding(double coordinate) {
      return Frame.SLACK * Math.abs(scale) * (Math.abs(coordinate) + Math.abs(centre));
    }

    Span reach(Cloud cloud) {
      double one = of(cloud.coordinate(index).range().from());
      double other = of(cloud.coordinate(index).range().to());
      return new Span(Math.min(one, other), Math.max(one, other));
    }
  }

  /** Between plates it has a sign. */
  double[] radii(IntFunction<double[]> coordinate, int count) {
    double[] radii = new double[count];
    for (Part part : parts) {
      double[] values = coordinate.apply(part.index());
      for (int i = 0; i < count; i++) {
        double offset = part.of(values[i]);
        radii[i] += round ? offset * offset : offset;
      }
    }
    for (int i = 0; round && i < count; i++) {
      radii[i] = Math.sqrt(radii[i]);
    }
    return radii;
  }

  /** The least and the greatest of those on the outline, where a mirrored half counts as solved. */
  Span reach(Cloud cloud, boolean mirrored) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (double r :
        radii(index -> cloud.coordinate(index).outline(), cloud.coordinate(0).outline().length)) {
      double solved = mirrored ? Math.abs(r) : r;
      least = solved < least ? solved : least;
      greatest = solved > greatest ? solved : greatest;
    }
    return new Span(least, greatest);
  }

  boolean isMoved() {
    return parts.stream().anyMatch(part -> part.centre() != 0);
  }

  Across times(double factor) {
    return new Across(
        parts.stream()
            .map(part -> new Part(part.index(), factor * part.scale(), part.centre()))
            .toList(),
        round);
  }
}
