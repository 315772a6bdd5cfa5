package org.graetz.solver.meshing;

import org.graetz.model.MeshOptions;

/**
 * One member of the family of automatic meshes.
 *
 * @param along cells for each doubling of the distance from a step or a kink
 * @param across the same for the distance from the wall
 * @param depth the size of the smallest cells, relative to the default
 * @param rings whether rings of cells take the place of the finest grid lines at singular points;
 *     such a mesh cannot be cut evenly
 * @param slack how many times as large the cells may be where the stations feel them least: across
 *     the channel, and along it outside the heated stretch that leads to them
 */
public record Resolution(
    int order,
    double along,
    double across,
    double depth,
    MeshOptions.Element element,
    boolean rings,
    double slack) {

  /** Triangles lack the mixed terms of a quadrilateral's polynomials, and need more cells. */
  private static final double DENSITY_OF_TRIANGLES = 1.5;

  /** Of grid lines alone. */
  public Resolution(
      int order, double along, double across, double depth, MeshOptions.Element element) {
    this(order, along, across, depth, element, false, 1);
  }

  public static Resolution ringed(int order, double along, double across, double depth) {
    return new Resolution(order, along, across, depth, MeshOptions.Element.QUAD, true, 1);
  }

  public static Resolution of(int order, double along, double across, double depth) {
    return new Resolution(order, along, across, depth, MeshOptions.Element.QUAD);
  }

  /**
   * What gives about the default accuracy with this order and element, as measured against the
   * series.
   */
  public static Resolution standard(MeshOptions options) {
    int order = options.orderOrDefault();
    Resolution quads =
        switch (order) {
          case 1 -> of(1, 8, 8, 1);
          case 2 -> of(2, 3, 2.5, 1);
          case 3 -> of(3, 2, 1.5, 1);
          default -> of(order, 1, 1, 0.7);
        };
    return options.element() == MeshOptions.Element.TRIANGLE
        ? quads.finer(DENSITY_OF_TRIANGLES).with(options.element())
        : quads;
  }

  public Resolution finer(double factor) {
    return new Resolution(
        order, factor * along, factor * across, depth / factor, element, rings, slack);
  }

  /**
   * With the density of cells halved so many times along and across. The smallest cells grow twice
   * as fast as the others, just as they shrink twice as fast when a mesh is cut. A negative count
   * refines.
   */
  public Resolution coarsened(int timesAlong, int timesAcross) {
    return new Resolution(
        order,
        Math.scalb(along, -timesAlong),
        Math.scalb(across, -timesAcross),
        Math.scalb(depth, Math.min(timesAlong, timesAcross)),
        element,
        rings,
        slack);
  }

  public Resolution withSlack(double ofCells, double ofDepth) {
    return new Resolution(order, along, across, ofDepth * depth, element, rings, ofCells);
  }

  public Resolution with(MeshOptions.Element other) {
    return new Resolution(order, along, across, depth, other, rings, slack);
  }

  boolean triangles() {
    return element == MeshOptions.Element.TRIANGLE;
  }
}
