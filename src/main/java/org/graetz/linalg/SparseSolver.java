package org.graetz.linalg;

/**
 * A sparse direct solver, in three steps, so that each step's result can serve many of the next.
 */
public interface SparseSolver {

  /** Orders the unknowns to reduce fill. The result serves every matrix with this pattern. */
  Analysis analyse(Pattern pattern);

  /** The symbolic analysis of one pattern. Threads may share it. */
  interface Analysis {
    /** About how many bytes of heap {@link #factorise} takes at its peak, besides the matrix. */
    long bytesNeeded();

    /** The method and its dense back end, for people. */
    String description();

    /**
     * Factorises a matrix, which must not change while the factors are in use.
     *
     * @throws LinearSolveException if the matrix is singular
     */
    Factors factorise(BlockMatrix matrix);
  }

  /** The factors of one matrix, for any number of right-hand sides. */
  interface Factors {
    /**
     * Writes the solution, refined until its residual is at round-off, and returns its backward
     * error.
     *
     * @throws LinearSolveException if the residual stays large
     */
    double solve(double[] rightHandSide, double[] solution);

    /**
     * Writes a solution that may keep the round-off of the factors, for an iteration that corrects
     * it.
     */
    default void solveRoughly(double[] rightHandSide, double[] solution) {
      solve(rightHandSide, solution);
    }

    /** Leaves their memory to the next factorisation. Any later solve fails. */
    void release();
  }
}
