package org.graetz.io.vtk;

import org.graetz.io.vtk.raw.Source;
import org.graetz.model.basic.Numbers;

/**
 * A list of indices for each cell, as a file gives them.
 *
 * @param gap how many items stand before each list and are no part of it
 */
@SuppressWarnings("ArrayRecordComponent")
record CellList(int[] starts, double[] items, int gap) {
  static final CellList EMPTY = new CellList(new int[1], new double[0], 0);

  static CellList ofEnds(Source source, double[] ends, double[] items) {
    int[] starts = new int[ends.length + 1];
    for (int cell = 0; cell < ends.length; cell++) {
      starts[cell + 1] = index(source, ends[cell], items.length + 1, "an offset");
      if (starts[cell + 1] < starts[cell]) {
        throw source.damaged("its offsets fall at cell " + cell);
      }
    }
    return endingAt(source, items.length, new CellList(starts, items, 0));
  }

  /** Of a stretch of items in which each list follows its own length. */
  static CellList ofLengths(Source source, double count, double[] items, int from, int to) {
    int[] starts = new int[index(source, count, to - from + 1, "a count of cells or faces") + 1];
    starts[0] = from;
    for (int cell = 0; cell + 1 < starts.length; cell++) {
      int at = starts[cell];
      if (at == to) {
        throw source.damaged("a list of cells or faces is shorter than its count");
      }
      starts[cell + 1] = at + 1 + index(source, items[at], to - at, "a count of nodes");
    }
    return endingAt(source, to, new CellList(starts, items, 1));
  }

  private static CellList endingAt(Source source, int end, CellList list) {
    if (list.starts[list.count()] != end) {
      throw source.damaged("a list of cells or faces is longer than its count");
    }
    return list;
  }

  static int index(Source source, double value, int bound, String what) {
    int index = (int) value;
    if (index != value || index < 0 || index >= bound) {
      throw source.damaged(
          what + " is " + Numbers.plain(value) + ", and not a whole number below " + bound);
    }
    return index;
  }

  int count() {
    return starts.length - 1;
  }

  int from(int cell) {
    return starts[cell] + gap;
  }

  int to(int cell) {
    return starts[cell + 1];
  }
}
