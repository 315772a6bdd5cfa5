package org.graetz.linalg;

import java.util.Arrays;

/**
 * A dense frontal matrix, column-major, and its partial LU with threshold pivoting. Only its
 * leading rows and columns are fully summed, and so fit to be pivots. One that offers no stable
 * pivot is delayed: it goes on to the parent.
 */
final class Front {
  /**
   * A pivot must be this large beside the largest entry of its column (Duff, Erisman and Reid's
   * threshold test).
   */
  private static final double THRESHOLD = 1e-3;

  /** The diagonal is kept while it is this large beside the best candidate. */
  private static final double DIAGONAL_BIAS = 0.1;

  private static final int PANEL = 48;
  private static final int NARROW = 4;
  private static final int PARALLEL_COLUMNS = 128;

  double[] values = new double[0];
  int size;
  int summed;
  int pivots;

  /** The positions of the fully summed rows and columns, as pivoting has ordered them. */
  int[] rows = new int[0];

  int[] columns = new int[0];
  double smallestPivot;

  /** Makes it the zero matrix, in the storage that it has if that is enough. */
  void reset(int summedCount, int borderCount) {
    summed = summedCount;
    size = summedCount + borderCount;
    int entries = Math.multiplyExact(size, size);
    if (values.length < entries) {
      // A small one gets room to spare, so that the next front, a little larger, fits too.
      values = new double[entries > 1 << 18 ? entries : entries + entries / 4];
    } else {
      Arrays.fill(values, 0, entries, 0);
    }
    rows = new int[summed];
    columns = new int[summed];
  }

  /**
   * Leaves L and U in the first {@link #pivots} columns and rows, and the Schur complement in the
   * rest.
   */
  void eliminate(DenseKernels kernels, Workers workers) {
    pivots = 0;
    smallestPivot = Double.POSITIVE_INFINITY;
    int candidates = summed;
    while (pivots < candidates) {
      int from = pivots;
      int to = Math.min(candidates, from + PANEL);
      factorisePanel(to, kernels);
      int done = pivots;
      if (workers.count() > 1 && size - to > 2 * PARALLEL_COLUMNS) {
        workers.split(
            size - to,
            PARALLEL_COLUMNS,
            (first, last) -> update(from, done, to + first, to + last, kernels));
      } else {
        for (int first = to; first < size; first += PARALLEL_COLUMNS) {
          update(from, done, first, Math.min(size, first + PARALLEL_COLUMNS), kernels);
        }
      }
      for (int failed = to - 1; failed >= done; failed--) {
        swapColumns(failed, --candidates);
      }
    }
  }

  /**
   * Eliminates what it can of the columns up to {@code to}, a few at a time. Those that fail end up
   * last.
   */
  private void factorisePanel(int to, DenseKernels kernels) {
    int candidates = to;
    while (pivots < candidates) {
      int from = pivots;
      int stop = Math.min(candidates, from + NARROW);
      int open = stop;
      while (pivots < open) {
        if (choosePivot()) {
          eliminateColumn(stop);
        } else {
          swapColumns(pivots, --open);
        }
      }
      update(from, pivots, stop, to, kernels);
      for (int failed = stop - 1; failed >= pivots; failed--) {
        swapColumns(failed, --candidates);
      }
    }
  }

  private boolean choosePivot() {
    double[] f = values;
    int column = pivots * size;
    double inside = largest(f, column + pivots, column + summed);
    double outside = largest(f, column + summed, column + size);
    double least = Math.max(DIAGONAL_BIAS * inside, THRESHOLD * outside);
    if (!(inside > 0 && inside >= least)) {
      return false;
    }
    if (Math.abs(f[column + pivots]) < least) {
      int best = pivots;
      while (Math.abs(f[column + best]) != inside) {
        best++;
      }
      swapRows(pivots, best);
    }
    return true;
  }

  private static double largest(double[] f, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      double magnitude = Math.abs(f[i]);
      if (magnitude > largest) {
        largest = magnitude;
      }
    }
    return largest;
  }

  private void eliminateColumn(int stop) {
    double[] f = values;
    int diagonal = pivots * size + pivots;
    smallestPivot = Math.min(smallestPivot, Math.abs(f[diagonal]));
    double inverse = 1 / f[diagonal];
    int below = size - pivots - 1;
    for (int i = diagonal + 1; i <= diagonal + below; i++) {
      f[i] *= inverse;
    }
    for (int j = 1; j < stop - pivots; j++) {
      DenseKernels.subtractMultiple(
          f, below, f[diagonal + j * size], diagonal + 1, diagonal + j * size + 1);
    }
    pivots++;
  }

  /** Applies the pivots {@code from} to {@code to} to the columns {@code first} to {@code last}. */
  private void update(int from, int to, int first, int last, DenseKernels kernels) {
    if (from == to || first == last) {
      return;
    }
    for (int k = from; k < to; k += NARROW) {
      int next = Math.min(to, k + NARROW);
      solveNarrow(k, next, first, last);
      if (next < to) {
        kernels.subtractProduct(
            values,
            size,
            to - next,
            last - first,
            next - k,
            k * size + next,
            first * size + k,
            first * size + next);
      }
    }
    if (to < size) {
      kernels.subtractProduct(
          values,
          size,
          size - to,
          last - first,
          to - from,
          from * size + to,
          first * size + from,
          first * size + to);
    }
  }

  /**
   * Forward substitution with a unit triangle of at most four rows, written out: loops so short
   * cost more than they do.
   */
  private void solveNarrow(int from, int to, int first, int last) {
    double[] f = values;
    int count = to - from;
    int l0 = from * size + from;
    int l1 = l0 + size;
    for (int j = first; count > 1 && j < last; j++) {
      int u = j * size + from;
      f[u + 1] -= f[l0 + 1] * f[u];
      if (count > 2) {
        f[u + 2] -= f[l0 + 2] * f[u] + f[l1 + 2] * f[u + 1];
      }
      if (count > 3) {
        f[u + 3] -= f[l0 + 3] * f[u] + f[l1 + 3] * f[u + 1] + f[l1 + size + 3] * f[u + 2];
      }
    }
  }

  private void swapRows(int one, int other) {
    swap(rows, one, other, 1, size);
  }

  private void swapColumns(int one, int other) {
    swap(columns, one, other, size, 1);
  }

  private void swap(int[] labels, int one, int other, int between, int along) {
    int label = labels[one];
    labels[one] = labels[other];
    labels[other] = label;
    for (int i = 0; i < size; i++) {
      double value = values[one * between + i * along];
      values[one * between + i * along] = values[other * between + i * along];
      values[other * between + i * along] = value;
    }
  }
}
