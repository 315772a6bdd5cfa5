package org.graetz.linalg;

/**
 * A symmetric band matrix, for problems in one dimension. Its LDLᵀ has no pivoting, so that it
 * shows the inertia.
 */
public final class BandMatrix {
  private final int size;
  private final int halfWidth;

  /** Row i holds the columns i − halfWidth to i + halfWidth. */
  private final double[][] rows;

  public BandMatrix(int size, int halfWidth) {
    this.size = size;
    this.halfWidth = halfWidth;
    rows = new double[size][2 * halfWidth + 1];
  }

  /** The sum of blocks whose unknowns run in a row. */
  public static BandMatrix of(BlockMatrix blocks) {
    BandMatrix band = new BandMatrix(blocks.pattern().size(), blocks.pattern().widestBlock - 1);
    blocks.forEachEntry(band::add);
    return band;
  }

  public int size() {
    return size;
  }

  public int halfWidth() {
    return halfWidth;
  }

  public double get(int i, int j) {
    return Math.abs(i - j) > halfWidth ? 0 : rows[i][j - i + halfWidth];
  }

  /** Adds to one entry; the caller adds to its mirror image too. */
  public void add(int i, int j, double value) {
    rows[i][j - i + halfWidth] += value;
  }

  /** Prescribes one unknown: its row becomes the identity's, and its column moves into the load. */
  public void pin(int index, double value, double[] load) {
    for (int j = Math.max(0, index - halfWidth); j <= Math.min(size - 1, index + halfWidth); j++) {
      load[j] -= rows[j][index - j + halfWidth] * value;
      rows[j][index - j + halfWidth] = 0;
      rows[index][j - index + halfWidth] = j == index ? 1 : 0;
    }
    load[index] = value;
  }

  /** Factorises in place. */
  public Factors factorise() {
    for (int k = 0; k < size; k++) {
      double[] pivotRow = rows[k];
      if (pivotRow[halfWidth] == 0) {
        // Inverse iteration hits an eigenvalue exactly now and then.
        pivotRow[halfWidth] = 1e-30;
      }
      int reach = Math.min(halfWidth, size - 1 - k);
      for (int i = 1; i <= reach; i++) {
        double factor = pivotRow[halfWidth + i] / pivotRow[halfWidth];
        for (int j = i; j <= reach; j++) {
          rows[k + i][halfWidth + j - i] -= factor * pivotRow[halfWidth + j];
        }
      }
    }
    return new Factors();
  }

  /** The matrix as LDLᵀ. */
  public final class Factors {
    private Factors() {}

    /** The count of negative eigenvalues, by Sylvester's law. */
    public int negativeCount() {
      int count = 0;
      for (double[] row : rows) {
        count += row[halfWidth] < 0 ? 1 : 0;
      }
      return count;
    }

    /** Solves in place. */
    public void solve(double[] b) {
      for (int k = 0; k < size; k++) {
        for (int i = Math.min(halfWidth, size - 1 - k); i >= 1; i--) {
          b[k + i] -= rows[k][halfWidth + i] / rows[k][halfWidth] * b[k];
        }
      }
      for (int k = size - 1; k >= 0; k--) {
        for (int i = Math.min(halfWidth, size - 1 - k); i >= 1; i--) {
          b[k] -= rows[k][halfWidth + i] * b[k + i];
        }
        b[k] /= rows[k][halfWidth];
      }
    }
  }
}
