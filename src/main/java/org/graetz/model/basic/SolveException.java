package org.graetz.model.basic;

/** A valid case could not be solved: it is past a size limit, or the numerics failed. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolveException(String message) {
    super(message);
  }

  public SolveException(String message, Throwable cause) {
    super(message, cause);
  }
}
