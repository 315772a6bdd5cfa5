package org.graetz.linalg;

import java.util.Arrays;

/**
 * A symmetric scaling by powers of two that brings every row's size near 1, so that pivots can be
 * compared (after Ruiz).
 */
final class Equilibration {
  private static final int MOST_SWEEPS = 6;

  final double[] scale;

  /** The sum of magnitudes in each row of the unscaled blocks. */
  final double[] rowNorm;

  private final BlockMatrix matrix;

  /** Whether some block has a row with next to no diagonal. Threads only ever set it. */
  private boolean weakDiagonal;

  Equilibration(BlockMatrix matrix, Workers workers) {
    this.matrix = matrix;
    scale = new double[matrix.pattern().size()];
    Arrays.fill(scale, 1);
    rowNorm = new double[scale.length];
    double[] spare = new double[scale.length];
    matrix.sumOverBlocks(rowNorm, spare, workers, this::addBlock);
    // One sweep is enough while the diagonal dominates.
    boolean again = rescale(rowNorm) && weakDiagonal;
    double[] sums = new double[again ? scale.length : 0];
    for (int sweep = 1; again && sweep < MOST_SWEEPS; sweep++) {
      matrix.sumOverBlocks(sums, spare, workers, this::addBlock);
      again = rescale(sums);
    }
  }

  /** Returns whether any scale changed. */
  private boolean rescale(double[] sums) {
    boolean changed = false;
    for (int i = 0; i < scale.length; i++) {
      if (!(sums[i] > 0 && sums[i] < Double.POSITIVE_INFINITY)) {
        throw new LinearSolveException(
            "The matrix is singular: row " + i + (sums[i] == 0 ? " is zero." : " is not finite."));
      }
      int exponent = Math.getExponent(scale[i] * sums[i]) / 2;
      changed |= exponent != 0;
      scale[i] *= Double.longBitsToDouble((1023L - exponent) << 52);
    }
    return changed;
  }

  /** With the columns scaled, and the rows not. */
  private void addBlock(int block, double[] sums) {
    Pattern pattern = matrix.pattern();
    double[] values = matrix.values();
    int[] unknowns = pattern.unknowns;
    int first = pattern.blockStart[block];
    int width = pattern.width(block);
    for (int i = 0; i < width; i++) {
      int unknown = unknowns[first + i];
      if (unknown == Pattern.SKIPPED) {
        continue;
      }
      int row = pattern.valueStart(block) + i * width;
      double sum = 0;
      for (int j = 0; j < width; j++) {
        if (unknowns[first + j] != Pattern.SKIPPED) {
          sum += Math.abs(values[row + j]) * scale[unknowns[first + j]];
        }
      }
      sums[unknown] += sum;
      if (1000 * Math.abs(values[row + i]) * scale[unknown] < sum) {
        weakDiagonal = true;
      }
    }
  }
}
