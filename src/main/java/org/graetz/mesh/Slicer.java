package org.graetz.mesh;

import java.util.function.IntPredicate;

/**
 * Finds the cells that a cross-section passes through, on any mesh of a channel. Threads may share
 * it.
 */
public final class Slicer {
  /** Takes the stretch of a cross-section that lies in one cell. */
  public interface Piece {
    void accept(int cell, double fromR, double toR);
  }

  private final Mesh mesh;
  private final WallLine wall;

  /**
   * The cells that overlap each wall facet in x. The wall is graded like the mesh, so no list is
   * long.
   */
  private final int[] listStart;

  private final int[] cells;

  public Slicer(Mesh mesh, WallLine wall) {
    this.mesh = mesh;
    this.wall = wall;
    int[] first = new int[mesh.cellCount()];
    int[] last = new int[mesh.cellCount()];
    listStart = new int[wall.count() + 2];
    for (int cell = 0; cell < first.length; cell++) {
      count(cell, first, last);
    }
    for (int i = 2; i < listStart.length; i++) {
      listStart[i] += listStart[i - 1];
    }
    cells = new int[listStart[listStart.length - 1]];
    for (int cell = 0; cell < first.length; cell++) {
      for (int i = first[cell]; i <= last[cell]; i++) {
        cells[listStart[i + 1]++] = cell;
      }
    }
  }

  private void count(int cell, int[] first, int[] last) {
    double least = mesh.leastX(cell);
    double greatest = mesh.greatestX(cell);
    boolean likePrevious =
        cell > 0
            && least == wall.start(first[cell - 1])
            && greatest == wall.start(last[cell - 1] + 1);
    first[cell] = likePrevious ? first[cell - 1] : wall.indexAt(least, false);
    last[cell] = likePrevious ? last[cell - 1] : wall.indexAt(greatest, true);
    for (int i = first[cell]; i <= last[cell]; i++) {
      listStart[i + 2]++;
    }
  }

  /**
   * Visits pieces that tile the cross-section at x, in no order. Along an edge it takes the cells
   * before or after x, as asked. Cells count as straight-sided.
   */
  public void slice(double x, boolean before, Piece piece) {
    double at = Math.max(wall.start(0), Math.min(wall.start(wall.count()), x));
    boolean left = at == wall.start(wall.count()) || (before && at > wall.start(0));
    int list = wall.indexAt(at, left);
    for (int i = listStart[list]; i < listStart[list + 1]; i++) {
      cut(cells[i], at, left, piece);
    }
  }

  private void cut(int cell, double x, boolean left, Piece piece) {
    int corners = mesh.kind(cell).corners();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int a = mesh.node(cell, corners - 1);
    for (int corner = 0; corner < corners; corner++) {
      int b = mesh.node(cell, corner);
      if (left ? (mesh.x(a) < x) != (mesh.x(b) < x) : (mesh.x(a) <= x) != (mesh.x(b) <= x)) {
        double r = mesh.r(a) + (mesh.r(b) - mesh.r(a)) * (x - mesh.x(a)) / (mesh.x(b) - mesh.x(a));
        low = Math.min(low, r);
        high = Math.max(high, r);
      }
      a = b;
    }
    if (high > low) {
      piece.accept(cell, low, high);
    }
  }

  /** The cell that holds the point, or the nearest one on its cross-section. */
  public int cellAt(double x, double r) {
    return cellAt(x, r, cell -> true);
  }

  /** The same among some of the cells. */
  public int cellAt(double x, double r, IntPredicate among) {
    int[] nearest = {-1};
    double[] gap = {Double.POSITIVE_INFINITY};
    slice(
        x,
        false,
        (cell, fromR, toR) -> {
          double outside = Math.max(fromR - r, r - toR);
          if (outside < gap[0] && among.test(cell)) {
            gap[0] = outside;
            nearest[0] = cell;
          }
        });
    if (nearest[0] < 0) {
      throw new IllegalArgumentException("No cell lies at x = " + x + ", r = " + r);
    }
    return nearest[0];
  }
}
