package org.graetz.mesh;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/**
 * A conforming mesh of triangles and quadrilaterals in the (x, r) plane. It keeps the arrays that
 * it is given, which must not change afterwards. A facet is one edge of one cell, packed into an
 * int by {@link #facet}.
 */
public final class Mesh {
  private final double[] x;
  private final double[] r;
  private final int[] cellStart;
  private final int[] cellNodes;
  private final Map<Boundary, int[]> boundaries;

  /**
   * Cell c has the nodes {@code cellNodes[cellStart[c] .. cellStart[c+1])}, in the order of {@link
   * CellKind}.
   */
  public Mesh(
      double[] x, double[] r, int[] cellStart, int[] cellNodes, Map<Boundary, int[]> boundaries) {
    this.x = x;
    this.r = r;
    this.cellStart = cellStart;
    this.cellNodes = cellNodes;
    this.boundaries = Map.copyOf(boundaries);
  }

  public static int facet(int cell, int edge) {
    return 4 * cell + edge;
  }

  public static int cellOf(int facet) {
    return facet >> 2;
  }

  public static int edgeOf(int facet) {
    return facet & 3;
  }

  public int nodeCount() {
    return x.length;
  }

  public int cellCount() {
    return cellStart.length - 1;
  }

  public double x(int node) {
    return x[node];
  }

  public double r(int node) {
    return r[node];
  }

  public int nodeCount(int cell) {
    return cellStart[cell + 1] - cellStart[cell];
  }

  public CellKind kind(int cell) {
    return CellKind.withNodes(nodeCount(cell));
  }

  public int node(int cell, int local) {
    return cellNodes[cellStart[cell] + local];
  }

  /** The corner at which the facet starts, going counter-clockwise round its cell. */
  public int startOf(int facet) {
    return node(cellOf(facet), edgeOf(facet));
  }

  public int endOf(int facet) {
    return node(cellOf(facet), (edgeOf(facet) + 1) % kind(cellOf(facet)).corners());
  }

  /** The facets of one side, in any order. */
  public int[] facets(Boundary boundary) {
    return boundaries.getOrDefault(boundary, new int[0]).clone();
  }

  /** The same cells with every node moved. */
  public Mesh moved(DoubleBinaryOperator newX, DoubleBinaryOperator newR) {
    double[] movedX = new double[x.length];
    double[] movedR = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      movedX[node] = newX.applyAsDouble(x[node], r[node]);
      movedR[node] = newR.applyAsDouble(x[node], r[node]);
    }
    return new Mesh(movedX, movedR, cellStart, cellNodes, boundaries);
  }
}
