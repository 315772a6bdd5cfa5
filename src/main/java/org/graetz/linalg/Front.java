package org.graetz.linalg;

/**
 * A dense frontal matrix, and its partial LU with threshold pivoting. Only its leading rows and
 * columns are fully summed, and so fit to be pivots. One that offers no stable pivot is delayed: it
 * goes on to the parent.
 *
 * <p>It lies in three parts. The two that become factors are assembled where they will stay, and
 * are never copied.
 */
final class Front {
  /**
   * A pivot must be this large beside the largest entry of its column (Duff, Erisman and Reid's
   * threshold test).
   */
  private static final double THRESHOLD = 1e-3;

  /** The diagonal is kept while it is this large beside the best candidate. */
  private static final double DIAGONAL_BIAS = 0.1;

  /** The recursions end at this many columns, for which the loops are written out. */
  private static final int NARROW = 4;

  final int summed;
  final int border;
  final int size;

  /** The fully summed columns, whole: size × summed. */
  final Dense left;

  /**
   * The rest of the fully summed rows, transposed so that its columns are long too: border ×
   * summed.
   */
  final Dense top;

  /** The rest, which becomes the Schur complement: border × border. */
  final Dense corner;

  /** The positions of the fully summed rows and columns, as pivoting has ordered them. */
  final int[] rows;

  final int[] columns;
  int pivots;
  double smallestPivot = Double.POSITIVE_INFINITY;

  private final DenseKernels kernels;
  private final Workers workers;

  /**
   * Takes {@link #entries} zeros of {@code factors} from {@code start} on, and border² zeros of
   * {@code corner}.
   */
  Front(
      int summed,
      int border,
      double[] factors,
      int start,
      double[] corner,
      DenseKernels kernels,
      Workers workers) {
    this.summed = summed;
    this.border = border;
    this.kernels = kernels;
    this.workers = workers;
    size = summed + border;
    left = Dense.byColumns(factors, start, size);
    top = Dense.byColumns(factors, start + size * summed, border);
    this.corner = Dense.byColumns(corner, 0, border);
    rows = new int[summed];
    columns = new int[summed];
  }

  static long entries(int summed, int border) {
    return summed * (summed + 2L * border);
  }

  /**
   * Leaves L and U in the first {@link #pivots} columns and rows, and the Schur complement in the
   * rest.
   */
  void eliminate() {
    eliminateUpTo(summed);
    if (border == 0) {
      return;
    }
    solveTop(0, pivots);
    updateTop(0, pivots, summed);
    kernels.subtractProduct(
        corner, left.from(summed, 0), top.transposed(), border, border, pivots, workers);
  }

  private static int half(int width) {
    return NARROW * ((width + 2 * NARROW - 1) / (2 * NARROW));
  }

  /**
   * Eliminates what it can of the columns up to {@code to}, half at a time. Those that fail end up
   * last.
   */
  private void eliminateUpTo(int to) {
    int candidates = to;
    if (to - pivots <= NARROW) {
      while (pivots < candidates) {
        if (diagonalDominates() || choosePivot()) {
          eliminateColumn(to - pivots - 1);
        } else {
          swapColumns(pivots, --candidates);
        }
      }
      return;
    }
    int step = half(to - pivots);
    while (pivots < candidates) {
      int from = pivots;
      int stop = Math.min(candidates, from + step);
      eliminateUpTo(stop);
      if (stop < to) {
        solveLeft(from, pivots, stop, to);
        updateLeft(from, pivots, size, stop, to);
      }
      for (int failed = stop - 1; failed >= pivots; failed--) {
        swapColumns(failed, --candidates);
      }
    }
  }

  /** The usual case, which needs no search. */
  private boolean diagonalDominates() {
    double[] f = left.values;
    int diagonal = left.index(pivots, pivots);
    int end = diagonal + size - pivots;
    double limit = Math.abs(f[diagonal]) * (1 / DIAGONAL_BIAS);
    int i = diagonal;
    while (i < end && Math.abs(f[i]) < limit) {
      i++;
    }
    return i == end;
  }

  private boolean choosePivot() {
    double[] f = left.values;
    int column = left.index(0, pivots);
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

  /**
   * Forms a column of L, and applies it to the next three columns at most. It stands in for the
   * absent ones, with a factor of zero.
   */
  private void eliminateColumn(int following) {
    double[] f = left.values;
    int c0 = left.index(pivots, pivots);
    int c1 = following > 0 ? c0 + size : c0;
    int c2 = following > 1 ? c1 + size : c0;
    int c3 = following > 2 ? c2 + size : c0;
    double u1 = following > 0 ? f[c1] : 0;
    double u2 = following > 1 ? f[c2] : 0;
    double u3 = following > 2 ? f[c3] : 0;
    double inverse = 1 / f[c0];
    smallestPivot = Math.min(smallestPivot, Math.abs(f[c0]));
    int height = size - pivots++;
    for (int i = 1; i < height; i++) {
      double l = f[c0 + i] * inverse;
      f[c1 + i] -= l * u1;
      f[c2 + i] -= l * u2;
      f[c3 + i] -= l * u3;
      f[c0 + i] = l;
    }
  }

  /**
   * Forms the rows {@code from} to {@code to} of U, in the summed columns {@code first} to {@code
   * last}.
   */
  private void solveLeft(int from, int to, int first, int last) {
    if (to - from <= NARROW) {
      solveNarrow(from, to - from, left.from(from, first), last - first);
      return;
    }
    int middle = from + half(to - from);
    solveLeft(from, middle, first, last);
    updateLeft(from, middle, to, first, last);
    solveLeft(middle, to, first, last);
  }

  /**
   * Applies the pivots {@code from} to {@code to} to the rows below them, down to {@code bottom}.
   */
  private void updateLeft(int from, int to, int bottom, int first, int last) {
    kernels.subtractProduct(
        left.from(to, first),
        left.from(to, from),
        left.from(from, first),
        bottom - to,
        last - first,
        to - from,
        workers);
  }

  /** Forms the rows {@code from} to {@code to} of U, in the border's columns. */
  private void solveTop(int from, int to) {
    if (to - from <= NARROW) {
      solveNarrow(from, to - from, top.from(0, from).transposed(), border);
      return;
    }
    int middle = from + half(to - from);
    solveTop(from, middle);
    updateTop(from, middle, to);
    solveTop(middle, to);
  }

  private void updateTop(int from, int to, int bottom) {
    if (to < bottom) {
      kernels.subtractProduct(
          top.from(0, to),
          top.from(0, from),
          left.from(to, from).transposed(),
          border,
          bottom - to,
          to - from,
          workers);
    }
  }

  /**
   * Forward substitution in each column of the target, with the unit triangle of {@code count} rows
   * at pivot {@code from}.
   */
  private void solveNarrow(int from, int count, Dense target, int width) {
    if (count < 2) {
      return;
    }
    double[] f = left.values;
    int diagonal = left.index(from, from);
    double l10 = f[diagonal + 1];
    double l20 = count > 2 ? f[diagonal + 2] : 0;
    double l21 = count > 2 ? f[diagonal + size + 2] : 0;
    double l30 = count > 3 ? f[diagonal + 3] : 0;
    double l31 = count > 3 ? f[diagonal + size + 3] : 0;
    double l32 = count > 3 ? f[diagonal + 2 * size + 3] : 0;
    int row1 = target.rowStep;
    int row2 = count > 2 ? 2 * row1 : 0;
    int row3 = count > 3 ? 3 * row1 : 0;
    for (int j = 0, at = target.start; j < width; j++, at += target.columnStep) {
      double u0 = f[at];
      double u1 = f[at + row1] - l10 * u0;
      double u2 = f[at + row2] - l20 * u0 - l21 * u1;
      f[at + row3] -= l30 * u0 + l31 * u1 + l32 * u2;
      f[at + row2] = u2;
      f[at + row1] = u1;
    }
  }

  private void swapRows(int one, int other) {
    swap(rows, one, other);
    swapColumns(left.transposed(), summed, one, other);
    swapColumns(top, border, one, other);
  }

  private void swapColumns(int one, int other) {
    swap(columns, one, other);
    swapColumns(left, size, one, other);
  }

  private static void swapColumns(Dense matrix, int height, int one, int other) {
    for (int i = 0; i < height; i++) {
      double value = matrix.values[matrix.index(i, one)];
      matrix.values[matrix.index(i, one)] = matrix.values[matrix.index(i, other)];
      matrix.values[matrix.index(i, other)] = value;
    }
  }

  private static void swap(int[] labels, int one, int other) {
    int label = labels[one];
    labels[one] = labels[other];
    labels[other] = label;
  }
}
