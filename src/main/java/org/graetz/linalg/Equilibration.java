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

  /** Spoils {@code diagonal} and {@code spare}, which have an entry for each unknown. */
  Equilibration(BlockMatrix matrix, double[] diagonal, double[] spare, Workers workers) {
    scale = new double[matrix.pattern().size()];
    Arrays.fill(scale, 1);
    rowNorm = new double[scale.length];
    workers.both(
        () -> matrix.magnitudesTimes(scale, rowNorm, spare, workers),
        () -> matrix.diagonalMagnitudes(diagonal));
    boolean again = rescale(rowNorm, diagonal);
    double[] sums = new double[again ? scale.length : 0];
    for (int sweep = 1; again && sweep < MOST_SWEEPS; sweep++) {
      matrix.magnitudesTimes(scale, sums, spare, workers);
      again = rescale(sums, diagonal);
    }
  }

  /**
   * Takes the row sums with the columns scaled. Returns whether another sweep would help, which it
   * does not while the diagonal dominates.
   */
  private boolean rescale(double[] sums, double[] diagonal) {
    boolean again = false;
    for (int i = 0; i < scale.length; i++) {
      if (!(sums[i] > 0 && sums[i] < Double.POSITIVE_INFINITY)) {
        throw new LinearSolveException(
            "The matrix is singular: row " + i + (sums[i] == 0 ? " is zero." : " is not finite."));
      }
      int exponent = Math.getExponent(scale[i] * sums[i]) / 2;
      again |= exponent != 0 && 1000 * diagonal[i] * scale[i] < sums[i];
      scale[i] *= Double.longBitsToDouble((1023L - exponent) << 52);
    }
    return again;
  }
}
