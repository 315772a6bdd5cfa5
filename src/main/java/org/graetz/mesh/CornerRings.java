package org.graetz.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Refinement that stays local to a singular point. Each cell that meets there gives way to a
 * shrunken copy of itself inside rings of trapezoids, so the mesh stays conforming, and a decade of
 * depth costs a few cells and not whole rows and columns of a grid.
 */
public final class CornerRings {
  /**
   * Each ring is this share of the one round it. A polynomial then gains a factor of 4 with each
   * order both along a ray and round the point, so that neither direction holds the other back.
   */
  private static final double RATIO = 0.36;

  /** A node of the mesh, and the size that the cells there must come down to. */
  public record Corner(double x, double r, double cell) {}

  private final List<double[]> points = new ArrayList<>();
  private List<int[]> cells = new ArrayList<>();

  /** The cell of the first mesh that each cell lies in. */
  private final IdentityHashMap<int[], Integer> parents = new IdentityHashMap<>();

  private CornerRings(Mesh mesh) {
    for (int node = 0; node < mesh.nodeCount(); node++) {
      points.add(new double[] {mesh.x(node), mesh.r(node)});
    }
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int[] nodes = new int[mesh.nodeCount(cell)];
      for (int local = 0; local < nodes.length; local++) {
        nodes[local] = mesh.node(cell, local);
      }
      cells.add(nodes);
      parents.put(nodes, cell);
    }
  }

  /**
   * The mesh must come from {@link Grids#of}. A corner that is none of its nodes is passed over.
   */
  public static Mesh around(List<Corner> corners, Mesh grid) {
    if (corners.isEmpty()) {
      return grid;
    }
    int last = grid.nodeCount() - 1;
    return Rectangle.withSides(
        in(grid, corners).mesh(), grid.x(0), grid.x(last), grid.r(0), grid.r(last));
  }

  /** The same in any mesh of straight cells. */
  public static Refined in(Mesh grid, List<Corner> corners) {
    CornerRings rings = new CornerRings(grid);
    corners.forEach(rings::refine);
    double[] x = new double[rings.points.size()];
    double[] r = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      x[node] = rings.points.get(node)[0];
      r[node] = rings.points.get(node)[1];
    }
    return new Refined(
        Mesh.of(x, r, rings.cells), rings.cells.stream().map(rings::parentOf).toList());
  }

  private int parentOf(int[] cell) {
    return Objects.requireNonNull(parents.get(cell));
  }

  private int[] partOf(int[] whole, int... nodes) {
    parents.put(nodes, parentOf(whole));
    return nodes;
  }

  private void refine(Corner corner) {
    List<int[]> kept = new ArrayList<>();
    List<int[]> meeting = new ArrayList<>();
    double size = 0;
    for (int[] cell : cells) {
      int[] turned = startingAt(corner, cell);
      if (turned.length == 0) {
        kept.add(cell);
      } else {
        meeting.add(turned);
        size = Math.max(size, extent(turned));
      }
    }
    cells = kept;
    for (; size > corner.cell(); size *= RATIO) {
      Map<Integer, Integer> shrunken = new HashMap<>();
      meeting.replaceAll(cell -> peel(cell, shrunken));
    }
    cells.addAll(meeting);
  }

  /** The cell's nodes from the corner on, or none if it does not meet there. */
  private int[] startingAt(Corner corner, int[] cell) {
    for (int first = 0; first < cell.length; first++) {
      if (points.get(cell[first])[0] == corner.x() && points.get(cell[first])[1] == corner.r()) {
        int[] turned = new int[cell.length];
        for (int i = 0; i < cell.length; i++) {
          turned[i] = cell[(first + i) % cell.length];
        }
        return partOf(cell, turned);
      }
    }
    return new int[0];
  }

  private double extent(int[] cell) {
    double[] corner = points.get(cell[0]);
    double extent = 0;
    for (int node : cell) {
      double[] at = points.get(node);
      extent = Math.max(extent, Math.max(Math.abs(at[0] - corner[0]), Math.abs(at[1] - corner[1])));
    }
    return extent;
  }

  /** Takes one ring off a cell whose first node is the corner, and returns what is left inside. */
  private int[] peel(int[] cell, Map<Integer, Integer> shrunken) {
    double[] corner = points.get(cell[0]);
    int[] inner = cell.clone();
    for (int i = 1; i < cell.length; i++) {
      inner[i] = shrunken.computeIfAbsent(cell[i], node -> addToward(corner, points.get(node)));
    }
    for (int i = 1; i + 1 < cell.length; i++) {
      if (cell.length == 4) {
        cells.add(partOf(cell, inner[i], cell[i], cell[i + 1], inner[i + 1]));
      } else {
        cells.add(partOf(cell, inner[i], cell[i], cell[i + 1]));
        cells.add(partOf(cell, inner[i], cell[i + 1], inner[i + 1]));
      }
    }
    return partOf(cell, inner);
  }

  private int addToward(double[] corner, double[] from) {
    points.add(
        new double[] {
          corner[0] + RATIO * (from[0] - corner[0]), corner[1] + RATIO * (from[1] - corner[1])
        });
    return points.size() - 1;
  }
}
