package org.graetz.linalg;

/** The matrix is singular, or its solution fails the residual check. */
public final class LinearSolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LinearSolveException(String message) {
    super(message);
  }
}
