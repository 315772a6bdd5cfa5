package org.graetz.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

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

  private final Subdivision parts;

  private CornerRings(Refined given) {
    parts = new Subdivision(given);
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
        in(Refined.none(grid), corners).mesh(), grid.x(0), grid.x(last), grid.r(0), grid.r(last));
  }

  /** The same in any mesh of straight cells. */
  public static Refined in(Refined given, List<Corner> corners) {
    CornerRings rings = new CornerRings(given);
    corners.forEach(rings::refine);
    return rings.parts.result();
  }

  private void refine(Corner corner) {
    List<Subdivision.Cell> cells = new ArrayList<>();
    List<Subdivision.Cell> meeting = new ArrayList<>();
    DoubleBinaryOperator reach =
        (x, r) -> Math.max(Math.abs(x - corner.x()), Math.abs(r - corner.r()));
    double size = 0;
    for (Subdivision.Cell cell : parts.cells()) {
      List<Double> reaches =
          cell.corners().stream().map(node -> parts.valueAt(node, reach)).toList();
      if (reaches.contains(0.0)) {
        meeting.add(cell.startingAt(reaches.indexOf(0.0)));
        size = Math.max(size, Collections.max(reaches));
      } else {
        cells.add(cell);
      }
    }
    for (; size > corner.cell(); size *= RATIO) {
      Map<Integer, Integer> shrunken = new HashMap<>();
      meeting.replaceAll(cell -> peel(cell, shrunken, cells));
    }
    cells.addAll(meeting);
    parts.replaceBy(cells);
  }

  /**
   * Adds to {@code rings} the outer ring of a cell whose first node is the corner, and returns what
   * is left inside.
   */
  private Subdivision.Cell peel(
      Subdivision.Cell cell, Map<Integer, Integer> shrunken, List<Subdivision.Cell> rings) {
    Integer[] inner = cell.corners().toArray(Integer[]::new);
    for (int i = 1; i < inner.length; i++) {
      inner[i] = shrunken.computeIfAbsent(inner[i], node -> parts.between(inner[0], node, RATIO));
    }
    for (int i = 1; i + 1 < inner.length; i++) {
      if (inner.length == 4) {
        rings.add(cell.part(inner[i], cell.corner(i), cell.corner(i + 1), inner[i + 1]));
      } else {
        rings.add(cell.part(inner[i], cell.corner(i), cell.corner(i + 1)));
        rings.add(cell.part(inner[i], cell.corner(i + 1), inner[i + 1]));
      }
    }
    return cell.part(inner);
  }
}
