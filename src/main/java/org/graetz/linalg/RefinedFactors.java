package org.graetz.linalg;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Factors with iterative refinement and the residual check. The backward error is the largest |b −
 * Ax|ᵢ / (‖Aᵢ‖₁‖x‖∞ + |bᵢ|), so that a row counts the same however it is scaled.
 */
public final class RefinedFactors implements SparseSolver.Factors {
  private static final double GOAL = 2e-14;
  private static final double ACCEPTABLE = 1e-13;
  private static final int MOST_STEPS = 12;

  /** In the scaled matrix, a pivot below this may be nothing but round-off. */
  private static final double SUSPICIOUS_PIVOT = 1e-9;

  /**
   * With a condition number above this, rounding the entries alone can make the scaled matrix
   * singular.
   */
  private static final double SINGULAR_CONDITION = 5e14;

  private final BlockMatrix matrix;
  private final Equilibration equilibration;
  private final Substitution substitution;
  private final Workers workers;
  private final double[] residual;
  private final double[] spare;

  /** {@code factorise} takes the scale of each row and column. */
  public RefinedFactors(
      BlockMatrix matrix, Function<double[], Substitution> factorise, Workers workers) {
    this.workers = workers;
    this.matrix = matrix;

    residual = new double[matrix.pattern().size()];
    spare = new double[residual.length];
    equilibration = new Equilibration(matrix, residual, spare, workers);
    substitution = factorise.apply(equilibration.scale);
    if (!(substitution.smallestPivot > SUSPICIOUS_PIVOT)) {
      requireRegular();
    }
  }

  /**
   * A singular matrix can pass the residual check, with a huge solution. But for a general
   * right-hand side that solution is of the size of 1/ε, or its first correction is as large as
   * itself, whereas a merely ill-conditioned matrix converges.
   */
  private void requireRegular() {
    double[] scale = equilibration.scale;
    SplittableRandom random = new SplittableRandom(1);
    double[] b = new double[scale.length];
    for (int i = 0; i < b.length; i++) {
      b[i] = random.nextDouble() / scale[i];
    }
    double[] x = new double[b.length];
    double[] correction = new double[b.length];
    System.arraycopy(b, 0, residual, 0, b.length);
    improve(b, x);
    substitution.addSolution(scale, residual, spare, correction, workers);
    double growth =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.abs(x[i]) / scale[i])
            .max()
            .orElseThrow();
    if (!(Vectors.largest(correction) < 0.02 * Vectors.largest(x) && growth < SINGULAR_CONDITION)) {
      throw new LinearSolveException("The matrix is singular to working precision.");
    }
  }

  /** Corrects x by the residual in hand, and forms the next. */
  private void improve(double[] b, double[] x) {
    substitution.addSolution(equilibration.scale, residual, spare, x, workers);
    matrix.residual(b, x, residual, spare, workers);
  }

  @Override
  public synchronized double solve(double[] rightHandSide, double[] solution) {
    Arrays.fill(solution, 0);
    System.arraycopy(rightHandSide, 0, residual, 0, residual.length);
    double error = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      improve(rightHandSide, solution);
      double previous = error;
      error = backwardError(rightHandSide, Vectors.largest(solution));
      if (error <= GOAL || !(error < 0.5 * previous)) {
        break;
      }
    }
    if (!(error <= ACCEPTABLE)) {
      throw new LinearSolveException(
          String.format(
              Locale.ROOT,
              "%s, with a backward error of %.1e.",
              LinearSolveException.RESIDUAL,
              error));
    }
    return error;
  }

  @Override
  public synchronized void solveRoughly(double[] rightHandSide, double[] solution) {
    Arrays.fill(solution, 0);
    System.arraycopy(rightHandSide, 0, residual, 0, residual.length);
    substitution.addSolution(equilibration.scale, residual, spare, solution, workers);
  }

  @Override
  public synchronized void release() {
    substitution.release();
  }

  private double backwardError(double[] b, double solutionNorm) {
    double error = 0;
    for (int i = 0; i < b.length; i++) {
      double size = equilibration.rowNorm[i] * solutionNorm + Math.abs(b[i]);
      if (!(Math.abs(residual[i]) <= error * size)) {
        error = Math.max(error, Math.abs(residual[i]) / size);
      }
    }
    return error;
  }
}
