package org.graetz.solver.outline;

import java.util.ArrayList;
import java.util.List;
import org.graetz.fem.element.Basis;

/** The small cells between the nodes of a Lagrange element. */
public final class Tiles {
  private Tiles() {}

  /** Each by its corners among the element's nodes, anticlockwise. */
  public static List<int[]> cells(int corners, int order) {
    Basis basis = new Basis(corners, order);
    List<int[]> tiles = new ArrayList<>();
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < (corners == 3 ? order - j : order); i++) {
        int own = basis.nodeAt(i, j);
        int right = basis.nodeAt(i + 1, j);
        int above = basis.nodeAt(i, j + 1);
        tiles.add(
            corners == 4
                ? new int[] {own, right, basis.nodeAt(i + 1, j + 1), above}
                : new int[] {own, right, above});
        if (corners == 3 && i + j + 1 < order) {
          tiles.add(new int[] {right, basis.nodeAt(i + 1, j + 1), above});
        }
      }
    }
    return tiles;
  }
}
