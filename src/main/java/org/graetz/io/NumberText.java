package org.graetz.io;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads decimal numbers, in Fortran's spelling too, and nothing else that Java would take for one.
 */
public final class NumberText {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?+\\d++)?+");

  private NumberText() {}

  public static OptionalDouble parse(String text) {
    if (text.length() > 100 || !NUMBER.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Users' text, cut to a length that a message can bear. */
  public static String shortened(String text) {
    return text.length() > 80 ? text.substring(0, 77) + "..." : text;
  }

  /** The same in quotes. */
  public static String quoted(String text) {
    return "\"" + shortened(text) + "\"";
  }

  public static String quoted(List<String> texts) {
    return texts.stream().map(NumberText::quoted).collect(Collectors.joining(", "));
  }
}
