package org.graetz.report.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Phrases as LaTeX that plain pdflatex takes. No character of theirs becomes a command. */
final class Latex {
  private static final String SIGNS = "αβγδεζηθικλμνξπρςστυφχψωµΓΔΘΛΠΣΦΨΩ∞±×·≤≥≠≈→∂\\{}";
  private static final List<String> SIGN_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon phi chi psi omega mu "
                  + "Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega infty pm times cdot leq geq neq approx to partial backslash { }")
              .split(" ", -1));
  private static final Map<Character, String> OTHER_SIGNS =
      Map.ofEntries(
          Map.entry('−', "-"),
          Map.entry('<', "<"),
          Map.entry('>', ">"),
          Map.entry('|', "|"),
          Map.entry('°', "{}^\\circ"),
          Map.entry('¹', "{}^1"),
          Map.entry('²', "{}^2"),
          Map.entry('³', "{}^3"),
          Map.entry('₀', "{}_0"),
          Map.entry('ṁ', "\\dot{m}"));
  private static final String ACCENTED = "àáâäçèéêëìíîïñòóôöùúûüßÀÉÄÖÜÇ";

  /** A formula or a path may break after so many characters without a space. */
  private static final int LONGEST_WORD = 16;

  private Latex() {}

  /** A paragraph to input, under comments that its writer should read first. */
  static String paragraph(Phrase phrase, List<String> warnings) {
    return comments(warnings)
        // A narrow column cannot always be justified round long numbers.
        + "{\\sloppy\n"
        + of(phrase).replace(". ", ".\n")
        + "\\par}\n";
  }

  /** A comment line for each warning. */
  static String comments(List<String> warnings) {
    return warnings.stream()
        .map(
            warning ->
                "% Warning: "
                    + warning.replaceAll("\\p{Cntrl}", " ").replace("\\", "\\textbackslash ")
                    + "\n")
        .collect(Collectors.joining());
  }

  static String of(Phrase phrase) {
    return phrase.parts().stream()
        .filter(part -> !part.text().isEmpty())
        .map(part -> part.math() ? math(part.text()) : text(part.text()))
        .collect(Collectors.joining());
  }

  private static String math(String math) {
    // LaTeX spaces an operator by itself.
    return MathRun.split(math.replaceAll(" *(\\+/-|[=±<>−+/]) *", "$1")).stream()
        .map(
            run -> {
              String inner =
                  run.text().codePoints().mapToObj(Latex::inMath).collect(Collectors.joining());
              return switch (run.kind()) {
                case VARIABLE, SIGN -> inner;
                case WORD -> "\\mathrm{" + inner + "}";
                case SUBSCRIPT -> "_{\\mathrm{" + inner + "}}";
                case SUPERSCRIPT -> "^{" + inner + "}";
              };
            })
        // Two scripts of one kind in a row are an error, unless an empty atom parts them.
        .reduce(
            (before, next) ->
                before
                    + (next.matches("[_^].*") && before.matches(".*[_^]\\{[^_^]*}") ? "{}" : "")
                    + next)
        .map(all -> "$" + all + "$")
        .orElse("");
  }

  private static String inMath(int c) {
    return sign(c)
        .orElseGet(
            () ->
                c == ' '
                    ? "\\ "
                    : c < 128 && (Character.isLetterOrDigit(c) || "+-=/().,*".indexOf(c) >= 0)
                        ? Character.toString(c)
                        : "\\mbox{" + inText(c) + "}");
  }

  private static Optional<String> sign(int c) {
    int index = SIGNS.indexOf(c);
    if (index >= 0) {
      String name = SIGN_NAMES.get(index);
      return Optional.of("\\" + name + (name.length() > 1 ? " " : ""));
    }
    return Character.isBmpCodePoint(c)
        ? Optional.ofNullable(OTHER_SIGNS.get((char) c))
        : Optional.empty();
  }

  private static String text(String text) {
    StringBuilder latex = new StringBuilder();
    int[] points = text.codePoints().toArray();
    int unbroken = 0;
    for (int i = 0; i < points.length; i++) {
      // Two hyphens would become a dash.
      latex.append(i > 0 && points[i] == '-' && points[i - 1] == '-' ? "{}" : "");
      latex.append(inText(points[i]));
      unbroken = points[i] == ' ' ? 0 : unbroken + (points[i] < 256 || points[i] == '–' ? 1 : 8);
      if (unbroken >= LONGEST_WORD) {
        latex.append("\\hspace{0pt plus 1pt}");
        unbroken = 0;
      }
    }
    return latex.toString().replace(" \\%", "\\,\\%");
  }

  private static String inText(int c) {
    return switch (c) {
      case '#', '%', '&', '_', '$' -> "\\" + (char) c;
      case '^', '~', '`' -> "\\" + (char) c + "{}";
      // At the start of a row these would be read as options of the line break above.
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\n', '\r', '\t' -> " ";
      case '\u00a0' -> "~";
      case '–' -> "--";
      case '…' -> "\\dots{}";
      default ->
          sign(c)
              .map(sign -> "$" + sign.strip() + "$")
              .orElseGet(
                  () ->
                      (c >= ' ' && c <= '~') || ACCENTED.indexOf(c) >= 0
                          ? Character.toString(c)
                          : String.format(Locale.ROOT, "{[}U+%04X{]}", c));
    };
  }
}
