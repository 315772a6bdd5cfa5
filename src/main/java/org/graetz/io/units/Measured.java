package org.graetz.io.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;

/** A number as it is typed, with whatever unit follows it; that is empty for a plain number. */
public record Measured(double number, String unit) {
  private static final Pattern PARTS =
      Pattern.compile("\"?([+-]?[\\d.]++(?:[eEdD][+-]?\\d++)?)\\s*+([\\p{L}°℃℉][^\"]*+|)\"?");

  public static Optional<Measured> parse(String text) {
    Matcher parts = PARTS.matcher(text.strip());
    return parts.matches()
        ? NumberText.parse(parts.group(1)).stream()
            .mapToObj(number -> new Measured(number, parts.group(2).strip()))
            .findFirst()
        : Optional.empty();
  }

  /** The same length, temperature or other quantity in another unit of its kind. */
  public Optional<Measured> in(String other) {
    if (unit.equals(other)) {
      return Optional.of(this);
    }
    for (Dimension kind : Dimension.values()) {
      if (kind.has(unit) && kind.has(other)) {
        double inSi = (number + Dimension.zeroOf(unit)) * kind.sizeOf(unit).orElseThrow();
        return Optional.of(
            new Measured(inSi / kind.sizeOf(other).orElseThrow() - Dimension.zeroOf(other), other));
      }
    }
    return Optional.empty();
  }
}
