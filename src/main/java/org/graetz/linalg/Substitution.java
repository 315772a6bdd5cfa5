package org.graetz.linalg;

import java.util.List;
import java.util.function.BiConsumer;

/** The triangular solves with the factors of a scaled and permuted matrix. */
public final class Substitution {
  private final int[] position;
  private final BiConsumer<double[], double[]> solveInOrder;
  public final double smallestPivot;
  private final List<double[]> storage;
  private boolean released;

  /**
   * {@code solveInOrder} takes the right-hand side, which it may spoil, and the solution, both in
   * the order of elimination. {@code storage} has the arrays that nothing but these factors uses.
   */
  public Substitution(
      int[] position,
      double smallestPivot,
      BiConsumer<double[], double[]> solveInOrder,
      List<double[]> storage) {
    this.storage = storage;
    this.position = position;
    this.smallestPivot = smallestPivot;
    this.solveInOrder = solveInOrder;
  }

  void release() {
    if (!released) {
      released = true;
      storage.forEach(SpareArrays::give);
    }
  }

  /**
   * Adds to x the solution, for b, of the matrix as it was before scaling. It spoils b and {@code
   * spare}.
   */
  public void addSolution(double[] scale, double[] b, double[] spare, double[] x, Workers workers) {
    if (released) {
      throw new IllegalStateException("These factors have been released");
    }
    workers.split(
        b.length,
        Workers.VECTOR_GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            spare[position[i]] = scale[i] * b[i];
          }
        });
    solveInOrder.accept(spare, b);
    workers.split(
        b.length,
        Workers.VECTOR_GRAIN,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            x[i] += scale[i] * b[position[i]];
          }
        });
  }
}
