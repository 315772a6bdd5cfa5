package org.graetz.fem;

import java.util.function.DoubleBinaryOperator;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;

/**
 * Small meshes of 0 ≤ x ≤ 3 and 0 ≤ r ≤ 1, with uneven cells whose inner corners are out of line.
 */
public final class Patches {
  private Patches() {}

  public static Mesh skewed(boolean triangles) {
    return Grids.of(new double[] {0, 0.7, 2, 3}, new double[] {0, 0.4, 1}, triangles)
        .moved(
            (x, r) -> x + 0.3 * x * (3 - x) * r * (1 - r),
            (x, r) -> r + 0.1 * x * x * (3 - x) * r * (1 - r));
  }

  public static State holding(Mesh mesh, int order, DoubleBinaryOperator field) {
    Space space = new Space(mesh, order);
    State state = new State(false, space);
    state.guess(0, space.interpolate(field));
    return state;
  }
}
