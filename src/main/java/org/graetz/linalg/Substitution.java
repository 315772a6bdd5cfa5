package org.graetz.linalg;

import java.util.function.BiConsumer;

/** The triangular solves with the factors of a scaled and permuted matrix. */
final class Substitution {
  private final int[] position;
  private final BiConsumer<double[], double[]> solveInOrder;
  private final double[] ordered;
  private final double[] solved;
  final double smallestPivot;

  /**
   * {@code solveInOrder} takes the right-hand side, which it may spoil, and the solution, both in
   * the order of elimination.
   */
  Substitution(int[] position, double smallestPivot, BiConsumer<double[], double[]> solveInOrder) {
    this.position = position;
    ordered = new double[position.length];
    solved = new double[position.length];
    this.smallestPivot = smallestPivot;
    this.solveInOrder = solveInOrder;
  }

  /** Adds to x the solution, for b, of the matrix as it was before scaling. */
  synchronized void addSolution(double[] scale, double[] b, double[] x) {

    for (int i = 0; i < b.length; i++) {
      ordered[position[i]] = scale[i] * b[i];
    }
    solveInOrder.accept(ordered, solved);
    for (int i = 0; i < b.length; i++) {
      x[i] += scale[i] * solved[position[i]];
    }
  }
}
