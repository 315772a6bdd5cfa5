package org.graetz;

/** A case could not be solved. The message names the cause and the fix. */
public final class GraetzException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean badInput;

  GraetzException(String message, boolean badInput, Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
  }

  /** True for bad or ill-posed input; false for a size limit or a numerical failure. */
  public boolean isBadInput() {
    return badInput;
  }
}
