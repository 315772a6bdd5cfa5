package org.graetz;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case could not be solved. The message names the cause and the fix. */
public final class GraetzException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean badInput;

  GraetzException(String message, boolean badInput, @Nullable Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
  }

  static GraetzException unknown(String name, List<String> names) {
    return new GraetzException(
        "The quantity \"%s\" is not known here. Give one of %s."
            .formatted(name, String.join(", ", names)),
        true,
        null);
  }

  /** True for bad or ill-posed input; false for a size limit or a numerical failure. */
  public boolean isBadInput() {
    return badInput;
  }
}
