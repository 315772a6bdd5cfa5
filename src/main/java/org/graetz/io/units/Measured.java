package org.graetz.io.units;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    return unit.equals(other)
        ? Optional.of(this)
        : Stream.of(Dimension.values())
            .filter(dimension -> dimension.has(unit) && dimension.has(other))
            .findFirst()
            .map(
                dimension ->
                    new Measured(
                        (number + Dimension.zeroOf(unit))
                                * dimension.sizeOf(unit).getAsDouble()
                                / dimension.sizeOf(other).getAsDouble()
                            - Dimension.zeroOf(other),
                        other));
  }
}
