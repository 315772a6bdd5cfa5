package org.graetz.fem;

import java.util.Arrays;

/**
 * Numbered arrays over the points of a batch, made on first use, of which a few are in use at a
 * time.
 */
final class Coefficients {
  final double[][] arrays;
  final boolean[] inUse;
  final int[] used;
  int count;

  private final Points points;
  private final double[][][] split;

  Coefficients(int slots, Points points) {
    this.points = points;
    arrays = new double[slots][0];
    split = new double[slots][0][];
    inUse = new boolean[slots];
    used = new int[slots];
  }

  /** The array, which is zero if it was not in use. */
  double[] open(int slot) {
    if (!inUse[slot]) {
      inUse[slot] = true;
      used[count++] = slot;
      if (arrays[slot].length == 0) {
        arrays[slot] = new double[points.x.length];
      } else {
        Arrays.fill(arrays[slot], 0);
      }
    }
    return arrays[slot];
  }

  /** A copy with one row of lanes for each point of the rule. */
  double[][] rows(int slot) {
    if (split[slot].length == 0) {
      split[slot] = new double[points.rule.size()][points.capacity];
    }
    for (int q = 0; q < split[slot].length; q++) {
      System.arraycopy(arrays[slot], q * points.lanes, split[slot][q], 0, points.lanes);
    }
    return split[slot];
  }

  void clear() {
    while (count > 0) {
      inUse[used[--count]] = false;
    }
  }
}
