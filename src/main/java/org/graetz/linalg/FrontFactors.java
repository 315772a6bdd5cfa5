package org.graetz.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The finished part of a front, with those of its subtree: the pivot columns whole, then the pivot
 * rows' remainder.
 */
final class FrontFactors {
  private final Supernode node;
  private final FrontFactors[] children;
  private final int pivots;
  private final int[] rows;
  private final int[] columns;
  private final double[] storage;
  private final int offset;
  final double smallestPivot;

  /**
   * Copies {@link #entries} numbers out of the front, to {@code storage} from {@code offset} on.
   */
  FrontFactors(Supernode node, FrontFactors[] children, Front front, double[] storage, int offset) {
    this.node = node;
    this.children = children;
    this.pivots = front.pivots;
    this.rows = front.rows;
    this.columns = front.columns;
    this.storage = storage;
    this.offset = offset;
    int size = front.size;
    System.arraycopy(front.values, 0, storage, offset, size * pivots);
    for (int i = 0; i < pivots; i++) {
      copyRow(
          front.values,
          pivots * size + i,
          size,
          storage,
          offset + size * pivots + i * (size - pivots),
          size - pivots);
    }
    double smallest = front.smallestPivot;
    for (FrontFactors child : children) {
      smallest = Math.min(smallest, child.smallestPivot);
    }
    smallestPivot = smallest;
  }

  private static void copyRow(
      double[] source, int from, int stride, double[] target, int to, int count) {
    for (int j = 0; j < count; j++) {
      target[to + j] = source[from + j * stride];
    }
  }

  static int entries(Front front) {
    return front.pivots * (2 * front.size - front.pivots);
  }

  /**
   * Solves L y = b in place. Subtrees run at once, and what they send to the fronts above them is
   * summed in a fixed order.
   */
  void forwardInParallel(double[] b, int widest, Workers workers) {
    List<FrontFactors> subtrees = new ArrayList<>();
    List<FrontFactors> above = new ArrayList<>();
    divide(subtrees, above);
    double[][] sent = new double[subtrees.size()][];
    Queue<double[]> idle = new ConcurrentLinkedQueue<>();
    workers.split(
        subtrees.size(),
        1,
        (index, next) -> {
          double[] found = idle.poll();
          double[] outgoing = found != null ? found : new double[b.length];
          FrontFactors subtree = subtrees.get(index);
          subtree.forward(b, subtree.node.end, outgoing, new double[widest]);
          sent[index] = new double[subtree.node.border.length];
          gather(outgoing, subtree.node.border, sent[index], 0);
          for (int p : subtree.node.border) {
            outgoing[p] = 0;
          }
          idle.add(outgoing);
        });
    for (int index = 0; index < sent.length; index++) {
      for (int i = 0; i < sent[index].length; i++) {
        b[subtrees.get(index).node.border[i]] += sent[index][i];
      }
    }
    double[] work = new double[widest];
    for (FrontFactors front : above) {
      front.forwardHere(b, b.length, b, work);
    }
  }

  private void divide(List<FrontFactors> subtrees, List<FrontFactors> above) {
    if (!isLarge()) {
      subtrees.add(this);
      return;
    }
    for (FrontFactors child : children) {
      child.divide(subtrees, above);
    }
    above.add(this);
  }

  private boolean isLarge() {
    return node.subtreeUnknowns > 80_000 && children.length == 2;
  }

  private void forward(double[] b, int end, double[] outgoing, double[] work) {
    for (FrontFactors child : children) {
      child.forward(b, end, outgoing, work);
    }
    forwardHere(b, end, outgoing, work);
  }

  /** Changes to the positions from {@code end} on go to {@code outgoing}. */
  private void forwardHere(double[] b, int end, double[] outgoing, double[] work) {
    int[] border = node.border;
    int summed = rows.length;
    int size = summed + border.length;
    gather(b, rows, work, 0);
    Arrays.fill(work, summed, size, 0);
    int k = 0;
    for (; k + 2 <= pivots; k += 2) {
      int column = offset + k * size;
      work[k + 1] -= work[k] * storage[column + k + 1];
      subtractTwoColumns(work, k + 2, size, work[k], work[k + 1], storage, column, column + size);
    }
    if (k < pivots) {
      subtractColumn(work, k + 1, size, work[k], storage, offset + k * size);
    }
    scatter(work, 0, rows, summed, b);
    for (int i = 0; i < border.length; i++) {
      (border[i] < end ? b : outgoing)[border[i]] += work[summed + i];
    }
  }

  private static void subtractTwoColumns(
      double[] work,
      int from,
      int to,
      double a,
      double b,
      double[] storage,
      int first,
      int second) {
    for (int i = from; i < to; i++) {
      work[i] -= a * storage[first + i] + b * storage[second + i];
    }
  }

  /**
   * Solves U x = y, parents first. Subtrees write to entries of their own, so they may run at once.
   */
  void backward(double[] y, double[] x, double[] work, Workers workers) {
    int summed = rows.length;
    int size = summed + node.border.length;
    gather(x, columns, work, 0);
    gather(x, node.border, work, summed);
    int rest = size - pivots;
    for (int i = 0; i < pivots; i++) {
      work[i] = y[rows[i]] - dot(storage, offset + size * pivots + i * rest, work, pivots, rest);
    }
    for (int k = pivots - 1; k >= 0; k--) {
      work[k] /= storage[offset + k * size + k];
      subtractColumn(work, 0, k, work[k], storage, offset + k * size);
    }
    scatter(work, 0, columns, pivots, x);
    if (isLarge()) {
      workers.both(
          () -> children[0].backward(y, x, work, workers),
          () -> children[1].backward(y, x, new double[work.length], workers));
    } else {
      for (FrontFactors child : children) {
        child.backward(y, x, work, workers);
      }
    }
  }

  private static void gather(double[] source, int[] indices, double[] work, int from) {
    for (int i = 0; i < indices.length; i++) {
      work[from + i] = source[indices[i]];
    }
  }

  private static void scatter(double[] work, int from, int[] indices, int count, double[] target) {
    for (int i = 0; i < count; i++) {
      target[indices[i]] = work[from + i];
    }
  }

  private static void subtractColumn(
      double[] work, int from, int to, double factor, double[] storage, int column) {
    for (int i = from; i < to; i++) {
      work[i] -= factor * storage[column + i];
    }
  }

  private static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
    // Two sums, since one would wait for each addition.
    double even = 0;
    double odd = 0;
    for (int i = 1; i < count; i += 2) {
      even += a[fromA + i - 1] * b[fromB + i - 1];
      odd += a[fromA + i] * b[fromB + i];
    }
    return even + odd + (count % 2 == 1 ? a[fromA + count - 1] * b[fromB + count - 1] : 0);
  }
}
