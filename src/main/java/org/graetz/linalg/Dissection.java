package org.graetz.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Nested dissection by straight cuts. Each unknown is the bounding box of the centres of its
 * blocks. Two coupled unknowns share a centre, so the boxes that a line crosses separate those on
 * either side, on any mesh. Coordinates are replaced by their ranks, which makes grading and
 * stretching irrelevant. Each cut is the smallest one that is fairly balanced.
 */
final class Dissection {
  private static final int LEAF_SIZE = 10;
  private static final int PARALLEL_SIZE = 20_000;

  /** A record is the lowest and highest rank in x, the same in y, and the unknown. */
  private static final int RECORD = 5;

  /**
   * A subtree: it eliminates the positions from {@code start} to {@code end}, and its root those
   * from {@code first} on.
   */
  static final class Node {
    final int start;
    final int first;
    final int end;
    final @Nullable Node left;
    final @Nullable Node right;

    Node(int start, int first, int end, @Nullable Node left, @Nullable Node right) {
      this.start = start;
      this.first = first;
      this.end = end;
      this.left = left;
      this.right = right;
    }
  }

  final Node root;

  /** The place of each unknown in the order of elimination. */
  final int[] position;

  Dissection(Pattern pattern, Workers workers) {
    int[] boxes = boxes(pattern, workers);
    position = new int[pattern.size()];
    int[] bounds = {0, pattern.blockCount(), 0, pattern.blockCount()};
    root =
        new Cutter(workers, position)
            .dissect(boxes, new int[boxes.length], 0, pattern.size(), bounds);
  }

  private static int[] boxes(Pattern pattern, Workers workers) {
    int[][] ranks = new int[2][];
    workers.both(() -> ranks[0] = ranks(pattern.centreX), () -> ranks[1] = ranks(pattern.centreY));
    int[] boxes = new int[Math.multiplyExact(RECORD, pattern.size())];
    Arrays.fill(boxes, -1);
    for (int block = 0; block < pattern.blockCount(); block++) {
      widen(boxes, pattern, block, ranks[0][block], ranks[1][block]);
    }
    for (int unknown = 0; unknown < pattern.size(); unknown++) {
      if (boxes[RECORD * unknown + 4] < 0) {
        throw new LinearSolveException(
            "The matrix is singular: unknown " + unknown + " is in no equation.");
      }
    }
    return boxes;
  }

  private static void widen(int[] boxes, Pattern pattern, int block, int x, int y) {
    for (int entry = pattern.blockStart[block]; entry < pattern.blockStart[block + 1]; entry++) {
      int unknown = pattern.unknowns[entry];
      if (unknown == Pattern.SKIPPED) {
        continue;
      }
      int at = RECORD * unknown;
      boolean fresh = boxes[at + 4] < 0;
      boxes[at] = fresh ? x : Math.min(boxes[at], x);
      boxes[at + 1] = Math.max(boxes[at + 1], x);
      boxes[at + 2] = fresh ? y : Math.min(boxes[at + 2], y);
      boxes[at + 3] = Math.max(boxes[at + 3], y);
      boxes[at + 4] = unknown;
    }
  }

  /**
   * Equal values get equal ranks. A hash table finds the distinct ones first, so that only those
   * are sorted.
   */
  private static int[] ranks(double[] values) {
    int mask = 4 * Integer.highestOneBit(values.length + 1) - 1;
    int[] table = new int[mask + 1];
    double[] distinct = new double[values.length];
    int[] ranks = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      double value = values[i] + 0.0;
      int slot = (int) ((Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L) >>> 34) & mask;
      while (table[slot] != 0 && distinct[table[slot] - 1] != value) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] == 0) {
        distinct[count] = value;
        table[slot] = ++count;
      }
      ranks[i] = table[slot] - 1;
    }
    double[] sorted = Arrays.copyOf(distinct, count);
    Arrays.sort(sorted);
    for (int i = 0; i < count; i++) {
      table[i] = Arrays.binarySearch(sorted, distinct[i]);
    }
    for (int i = 0; i < values.length; i++) {
      ranks[i] = table[ranks[i]];
    }
    return ranks;
  }

  /** One thread's workspace, and the best cut that it has seen for the part in hand. */
  private static final class Cutter {
    private static final int MOST_BINS = 4096;
    private final Workers workers;
    private final int[] position;
    private final int[] opening = new int[MOST_BINS + 1];
    private final int[] closing = new int[MOST_BINS + 1];
    private double bestCost;
    private int bestAxis;
    private int bestRank;
    private int bestBelow;
    private int bestAbove;

    Cutter(Workers workers, int[] position) {
      this.workers = workers;
      this.position = position;
    }

    /** The records move back and forth between the two arrays, one move a level. */
    Node dissect(int[] boxes, int[] spare, int start, int end, int[] bounds) {
      bestCost = Double.POSITIVE_INFINITY;
      if (end - start > LEAF_SIZE) {
        tryCuts(boxes, start, end, bounds, 0);
        tryCuts(boxes, start, end, bounds, 2);
      }
      if (Double.isInfinite(bestCost)) {
        place(boxes, start, end);
        return new Node(start, start, end, null, null);
      }
      int middle = start + bestBelow;
      int first = middle + bestAbove;
      partition(boxes, spare, start, middle, first, end);
      place(spare, first, end);
      int[] lower = bounds.clone();
      lower[bestAxis + 1] = bestRank - 1;
      int[] upper = bounds.clone();
      upper[bestAxis] = bestRank;
      if (end - start < PARALLEL_SIZE) {
        return new Node(
            start,
            first,
            end,
            dissect(spare, boxes, start, middle, lower),
            dissect(spare, boxes, middle, first, upper));
      }
      Node[] halves = new Node[2];
      workers.both(
          () -> halves[0] = dissect(spare, boxes, start, middle, lower),
          () ->
              halves[1] =
                  new Cutter(workers, position).dissect(spare, boxes, middle, first, upper));
      return new Node(start, first, end, halves[0], halves[1]);
    }

    private void place(int[] boxes, int from, int to) {
      for (int i = from; i < to; i++) {
        position[boxes[RECORD * i + 4]] = i;
      }
    }

    /**
     * Tries the lines between bins of ranks along one axis, and narrows the bounds to the bins in
     * use.
     */
    private void tryCuts(int[] boxes, int start, int end, int[] bounds, int axis) {
      int count = end - start;
      int low = bounds[axis];
      int shift = 0;
      while ((bounds[axis + 1] - low) >> shift >= Math.min(MOST_BINS, 2 * count)) {
        shift++;
      }
      int bins = ((bounds[axis + 1] - low) >> shift) + 1;
      Arrays.fill(opening, 0, bins, 0);
      Arrays.fill(closing, 0, bins, 0);
      countBoxes(boxes, RECORD * start + axis, RECORD * end, low, shift);
      int firstBin = 0;
      while (opening[firstBin] == 0) {
        firstBin++;
      }
      int lastBin = bins - 1;
      while (closing[lastBin] == 0) {
        lastBin--;
      }
      bounds[axis] = low + (firstBin << shift);
      bounds[axis + 1] = Math.min(bounds[axis + 1], low + ((lastBin + 1) << shift) - 1);
      if (shift > 0 && 8 * (lastBin - firstBin + 1) < bins) {
        tryCuts(boxes, start, end, bounds, axis);
        return;
      }
      int below = 0;
      int above = count;
      for (int bin = firstBin; bin < lastBin; bin++) {
        below += closing[bin];
        above -= opening[bin];
        // The ratio cut: a small separator, between parts of like size.
        double cost = (count - below - above + 0.5) / ((double) below * above);
        if (cost < bestCost && 20L * Math.min(below, above) >= count) {
          bestCost = cost;
          bestAxis = axis;
          bestRank = low + ((bin + 1) << shift);
          bestBelow = below;
          bestAbove = above;
        }
      }
    }

    private void countBoxes(int[] boxes, int from, int to, int low, int shift) {
      for (int at = from; at < to; at += RECORD) {
        opening[(boxes[at] - low) >> shift]++;
        closing[(boxes[at + 1] - low) >> shift]++;
      }
    }

    private void partition(int[] boxes, int[] target, int start, int middle, int first, int end) {
      int below = start;
      int above = middle;
      int crossed = first;
      for (int at = RECORD * start; at < RECORD * end; at += RECORD) {
        int to =
            RECORD
                * (boxes[at + bestAxis + 1] < bestRank
                    ? below++
                    : boxes[at + bestAxis] >= bestRank ? above++ : crossed++);
        target[to] = boxes[at];
        target[to + 1] = boxes[at + 1];
        target[to + 2] = boxes[at + 2];
        target[to + 3] = boxes[at + 3];
        target[to + 4] = boxes[at + 4];
      }
    }
  }
}
