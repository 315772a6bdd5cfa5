package org.graetz.mesh;

/**
 * The cells of a mesh. Nodes come in Gmsh's order: the corners counter-clockwise, then the middle
 * of each edge, then the centre. Edge e runs from corner e to the next.
 */
public enum CellKind {
  TRIANGLE_3(3, 1),
  QUAD_4(4, 1),
  TRIANGLE_6(3, 2),
  QUAD_9(4, 2);

  private final int corners;
  private final int order;

  CellKind(int corners, int order) {
    this.corners = corners;
    this.order = order;
  }

  public static CellKind withNodes(int count) {
    return switch (count) {
      case 3 -> TRIANGLE_3;
      case 4 -> QUAD_4;
      case 6 -> TRIANGLE_6;
      case 9 -> QUAD_9;
      default -> throw new IllegalArgumentException("No cell has " + count + " nodes");
    };
  }

  public int corners() {
    return corners;
  }

  /** The degree of the map from the reference cell. */
  public int order() {
    return order;
  }
}
