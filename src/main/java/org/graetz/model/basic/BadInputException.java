package org.graetz.model.basic;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The input is wrong or ill-posed. The message names the key, the value and the fix. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * The range that a key has missed, so that it can be told in other units.
   *
   * @param value NaN if the key is missing
   */
  public record Limits(String key, double value, double least, double greatest) {}

  private final transient @Nullable Limits limits;

  public BadInputException(String message) {
    super(message);
    limits = null;
  }

  public BadInputException(String message, Limits limits) {
    super(message);
    this.limits = limits;
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    limits = null;
  }

  public Optional<Limits> limits() {
    return Optional.ofNullable(limits);
  }

  public static void requireWithin(
      double least, double greatest, String key, double value, String problem) {
    if (!(value >= least && value <= greatest)) {
      throw new BadInputException(
          text(key, value, problem), new Limits(key, value, least, greatest));
    }
  }

  private static String text(String key, double value, String problem) {
    return key + " = " + Numbers.plain(value) + ": " + problem;
  }

  /** Reads "{@code key = value: problem}", where the problem ends with what to do about it. */
  public static BadInputException of(String key, double value, String problem) {
    return new BadInputException(text(key, value, problem));
  }

  public static void require(boolean holds, String key, double value, String problem) {
    if (!holds) {
      throw of(key, value, problem);
    }
  }
}
