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

  Equilibration(BlockMatrix matrix, Workers workers) {
    scale = new double[matrix.pattern().size()];
    Arrays.fill(scale, 1);
    double[] sums = rowSums(matrix, workers);
    rowNorm = Arrays.copyOf(sums, scale.length);
    for (int sweep = 1; rescale(sums) && sweep < MOST_SWEEPS; sweep++) {
      sums = rowSums(matrix, workers);
    }
  }

  /** Returns whether another sweep would help, which it does not while the diagonal dominates. */
  private boolean rescale(double[] sums) {
    boolean again = false;
    for (int i = 0; i < scale.length; i++) {
      if (!(sums[i] > 0 && sums[i] < Double.POSITIVE_INFINITY)) {
        throw new LinearSolveException(
            "The matrix is singular: row " + i + (sums[i] == 0 ? " is zero." : " is not finite."));
      }
      int exponent = Math.getExponent(scale[i] * sums[i]) / 2;
      again |= exponent != 0 && 1000 * sums[scale.length + i] < sums[i];
      scale[i] *= Double.longBitsToDouble((1023L - exponent) << 52);
    }
    return again;
  }

  /** With the columns scaled, and the rows not: the sums of all rows, and then their diagonals. */
  private double[] rowSums(BlockMatrix matrix, Workers workers) {
    return matrix.sumOverBlocks(
        2 * scale.length, workers, (block, sums) -> addBlock(matrix, block, sums));
  }

  private void addBlock(BlockMatrix matrix, int block, double[] sums) {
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
      sums[scale.length + unknown] += Math.abs(values[row + i]) * scale[unknown];
    }
  }
}
