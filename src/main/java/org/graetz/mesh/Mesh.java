package org.graetz.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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

  /** A mesh without named boundaries. */
  public static Mesh of(double[] x, double[] r, List<int[]> cells) {
    int[] start = new int[cells.size() + 1];
    for (int cell = 0; cell < cells.size(); cell++) {
      start[cell + 1] = start[cell] + cells.get(cell).length;
    }
    return new Mesh(x, r, start, cells.stream().flatMapToInt(Arrays::stream).toArray(), Map.of());
  }

  Mesh with(double[] newX, double[] newR, Map<Boundary, int[]> sides) {
    return new Mesh(newX, newR, cellStart, cellNodes, sides);
  }

  /** The area of the polygon through the cell's corners; negative if they run clockwise. */
  public double straightArea(int cell) {
    int origin = node(cell, 0);
    double twice = 0;
    for (int corner = 2; corner < kind(cell).corners(); corner++) {
      int a = node(cell, corner - 1);
      int b = node(cell, corner);
      twice += (x[a] - x[origin]) * (r[b] - r[origin]) - (x[b] - x[origin]) * (r[a] - r[origin]);
    }
    return twice / 2;
  }

  /** The sum of the cells' straight areas. */
  public double straightArea() {
    return IntStream.range(0, cellCount()).mapToDouble(this::straightArea).sum();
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

  /** A coordinate at the facet's start, middle and end. */
  public double[] alongFacet(int facet, IntToDoubleFunction coordinate) {
    double start = coordinate.applyAsDouble(startOf(facet));
    double end = coordinate.applyAsDouble(endOf(facet));
    CellKind kind = kind(cellOf(facet));
    double middle =
        kind.order() == 1
            ? 0.5 * (start + end)
            : coordinate.applyAsDouble(node(cellOf(facet), kind.corners() + edgeOf(facet)));
    return new double[] {start, middle, end};
  }

  public double leastX(int cell) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = cellStart[cell]; i < cellStart[cell + 1]; i++) {
      double here = x[cellNodes[i]];
      least = here < least ? here : least;
    }
    return least;
  }

  public double greatestX(int cell) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = cellStart[cell]; i < cellStart[cell + 1]; i++) {
      double here = x[cellNodes[i]];
      greatest = here > greatest ? here : greatest;
    }
    return greatest;
  }

  /** Whether the cell is a straight rectangle whose first edge runs along x. */
  public boolean isUprightRectangle(int cell) {
    return nodeCount(cell) == 4
        && r[node(cell, 0)] == r[node(cell, 1)]
        && x[node(cell, 1)] == x[node(cell, 2)]
        && r[node(cell, 2)] == r[node(cell, 3)]
        && x[node(cell, 3)] == x[node(cell, 0)];
  }

  /** The mean r of the cell's corners. */
  public double middleR(int cell) {
    int corners = kind(cell).corners();
    double sum = 0;
    for (int corner = 0; corner < corners; corner++) {
      sum += r[node(cell, corner)];
    }
    return sum / corners;
  }

  /** Whether both have the same nodes and cells, under the same numbers. */
  public boolean hasCellsOf(Mesh other) {
    return Arrays.equals(x, other.x)
        && Arrays.equals(r, other.r)
        && Arrays.equals(cellStart, other.cellStart)
        && Arrays.equals(cellNodes, other.cellNodes);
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
