package org.graetz.linalg;

/** The matrix is singular, or its solution fails the residual check. */
public final class LinearSolveException extends RuntimeException {
  /** Saved sweeps are searched for these words, so they must not change. */
  public static final String RESIDUAL = "The linear solve failed its residual check";

  private static final long serialVersionUID = 1L;

  private final String advice;

  public LinearSolveException(String message) {
    this(message, "Check the mesh.");
  }

  public LinearSolveException(String message, String advice) {
    super(message);
    this.advice = advice;
  }

  /** The same failure, with the advice of a solver that knows how it ran. */
  public LinearSolveException(LinearSolveException failure, String advice) {
    super(failure.getMessage(), failure);
    this.advice = advice;
  }

  /** What the user can try. */
  public String advice() {
    return advice;
  }
}
