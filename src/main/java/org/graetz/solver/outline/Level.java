package org.graetz.solver.outline;

/**
 * One member of the family of meshes of a section, on which errors fall exponentially.
 *
 * @param density cells for each doubling of the distance from a corner
 * @param neglected the share of a result that the smallest cell at a corner may get wrong
 */
public record Level(int order, double density, double neglected) {
  /** Rings and grid lines stop here, where the coordinates would lose their digits. */
  private static final double SMALLEST_CELL = 1e-9;

  /**
   * A right angle is singular too, as r² ln r, and slip adds a scale of its own, so no corner
   * counts as smoother than this.
   */
  private static final double SMOOTHEST = 1.2;

  /** A polynomial of these orders resolves about this many times less than its own cell. */
  private static final double GAIN_OF_ORDER = 10;

  /** For a mesh whose corners are left to rings of cells. */
  public Level ungraded() {
    return new Level(order, density, 1);
  }

  /**
   * For a section of this area. A slender one has a larger area than the circle's π, and each
   * corner is a smaller part of it.
   */
  public Level amid(double area) {
    return new Level(order, density, neglected * area / Math.PI);
  }

  /**
   * The α of r^α at a corner of this angle, in radians: π over the angle, or half of that where a
   * heated side meets an insulated one.
   */
  static double exponentAt(double angle, boolean conditionChanges) {
    return Math.min(SMOOTHEST, Math.PI / angle / (conditionChanges ? 2 : 1));
  }

  /** A slight bend is as slight a singularity. */
  static double strengthAt(double angle, boolean conditionChanges) {
    return conditionChanges ? 1 : Math.min(1, Math.pow(Math.PI - angle, 2));
  }

  double cellAtCorner(double angle, boolean conditionChanges) {
    return cellAt(exponentAt(angle, conditionChanges), strengthAt(angle, conditionChanges));
  }

  /**
   * The size of the cells where a field goes as r^α. A cell of size δ gets δ^(2α) of a result
   * wrong.
   */
  double cellAt(double exponent, double strength) {
    return Math.max(SMALLEST_CELL, GAIN_OF_ORDER * Math.pow(neglected / strength, 0.5 / exponent));
  }
}
