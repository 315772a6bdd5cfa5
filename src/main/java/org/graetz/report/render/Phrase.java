package org.graetz.report.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.model.LengthUnit;

/**
 * Words with symbols among them, for a page or a paper. Only {@link #of} reads markup, so users'
 * text that comes in by {@link #text} stays text.
 */
public record Phrase(List<Part> parts) {
  /** Enough for any name, and few enough that a caption leaves room for its table. */
  private static final int LONGEST_NAME = 160;

  /** Words, or Unicode mathematics such as "θ_w = 1e-3". */
  record Part(String text, boolean math) {}

  public static Phrase text(String text) {
    return new Phrase(List.of(new Part(text, false)));
  }

  /** A user's text, cut short if it is very long. */
  public static Phrase name(String text) {
    return text(
        text.codePointCount(0, text.length()) > LONGEST_NAME
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME)) + "…"
            : text);
  }

  public static Phrase math(String text) {
    return new Phrase(List.of(new Part(text, true)));
  }

  /** The program's own words, with mathematics between dollar signs. */
  public static Phrase of(String markup) {
    List<Part> parts = new ArrayList<>();
    for (String piece : markup.split("\\$", -1)) {
      parts.add(new Part(piece, parts.size() % 2 == 1));
    }
    return new Phrase(List.copyOf(parts));
  }

  /** The head of a column of lengths: such as "x/a", or "x (mm)". */
  public static Phrase ofLength(String symbol, LengthUnit unit) {
    return unit.isMetric() ? math(symbol).then(" (" + unit.symbol() + ")") : math(symbol + "/a");
  }

  public static Phrase join(String separator, List<Phrase> phrases) {
    return phrases.stream()
        .reduce((before, next) -> before.then(separator).then(next))
        .orElse(text(""));
  }

  public Phrase then(Phrase next) {
    return new Phrase(Stream.concat(parts.stream(), next.parts.stream()).toList());
  }

  /** With more of the program's own words, as {@link #of} reads them. */
  public Phrase then(String markup) {
    return then(of(markup));
  }

  public String plain() {
    return parts.stream().map(Part::text).collect(Collectors.joining());
  }
}
