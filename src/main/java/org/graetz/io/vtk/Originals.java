package org.graetz.io.vtk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the points that ghost points are copies of, by their place. Two processes may differ in its
 * last bits, so the ghosts are sorted along a skew line and looked up with a tolerance.
 */
final class Originals {
  private static final double ROUND_OFF = 1e-14;

  private final double[] points;
  private final double tolerance;
  private final double[] ghostsAlong;

  private Originals(double[] points, BitSet ghosts) {
    this.points = points;
    tolerance = ROUND_OFF * Arrays.stream(points).map(Math::abs).max().orElse(0);
    ghostsAlong = ghosts.stream().mapToDouble(this::along).sorted().toArray();
  }

  /** For each point, the one that stands for it. A ghost whose original is absent stays. */
  static int[] of(double[] points, BitSet ghosts, BitSet invalid) {
    Originals search = new Originals(points, ghosts);
    int[] originals = IntStream.range(0, points.length / 3).toArray();
    int[] standIns = new int[search.ghostsAlong.length + 1];
    Arrays.fill(standIns, -1);
    ghosts.stream().filter(ghost -> !invalid.get(ghost)).forEach(g -> standIns[search.slot(g)] = g);
    for (int point = 0; point < originals.length; point++) {
      int slot = search.slot(point);
      if (!ghosts.get(point) && !invalid.get(point) && search.coincide(standIns[slot], point)) {
        standIns[slot] = point;
      }
    }
    for (int ghost : ghosts.stream().toArray()) {
      int standIn = standIns[search.slot(ghost)];
      originals[ghost] = search.coincide(standIn, ghost) ? standIn : ghost;
    }
    return originals;
  }

  private double along(int point) {
    return points[3 * point] / Math.PI
        + points[3 * point + 1] / Math.E
        + points[3 * point + 2] / Math.sqrt(11);
  }

  /** The first ghost that lies no earlier on the line, within the tolerance. */
  private int slot(int point) {
    int found = Arrays.binarySearch(ghostsAlong, along(point) - tolerance);
    return found < 0 ? -found - 1 : found;
  }

  private boolean coincide(int one, int other) {
    boolean near = one >= 0;
    for (int axis = 0; near && axis < 3; axis++) {
      near = Math.abs(points[3 * one + axis] - points[3 * other + axis]) <= tolerance;
    }
    return near;
  }
}
