package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.model.basic.BadInputException;

/**
 * Fluent's XY plot: (labels "X" "Y"), and for each surface ((xy/key/label "NAME") with its points
 * and a closing bracket.
 */
final class FluentPlot {
  private static final Pattern LABELS =
      Pattern.compile("(?i)\\s*\\(labels\\s+\"([^\"]*)\"\\s+\"([^\"]*)\"\\s*\\)\\s*");
  private static final Pattern CURVE =
      Pattern.compile("(?i)\\s*\\(\\(xy/key/label\\s+\"([^\"]*)\"\\s*\\)\\s*");
  private static final int MOST_CURVES = 100;

  private FluentPlot() {}

  static Optional<Grid> read(String source, List<String> lines) {
    OptionalInt header =
        IntStream.range(0, Math.min(lines.size(), 20))
            .filter(line -> LABELS.matcher(lines.get(line)).matches())
            .findFirst();
    if (header.isEmpty()) {
      return Optional.empty();
    }
    MatchResult labels =
        LABELS.matcher(lines.get(header.getAsInt())).results().findFirst().orElseThrow();
    List<String> curves =
        lines.stream()
            .map(CURVE::matcher)
            .filter(Matcher::matches)
            .map(found -> found.group(1))
            .toList();
    if (curves.size() > MOST_CURVES) {
      throw new BadInputException(
          source + " has " + curves.size() + " curves. Export at most " + MOST_CURVES + ".");
    }
    boolean several = curves.size() > 1;
    List<String> names = new ArrayList<>(several ? curves : List.of(labels.group(2)));
    names.add(0, labels.group(1));
    List<Grid.Line> rows = new ArrayList<>(List.of(Grid.Line.of(header.getAsInt() + 1, names)));
    int curve = -1;
    for (int line = header.getAsInt() + 1; line < lines.size(); line++) {
      List<String> cells = Separator.SPACE.split(lines.get(line));
      if (CURVE.matcher(lines.get(line)).matches()) {
        curve++;
      } else if (cells.size() == 2 && Cell.of(cells.get(0)).isNumeric()) {
        rows.add(point(line + 1, Math.max(0, curve), cells.get(0), cells.get(1)));
      } else if (Grid.isComment(lines.get(line))) {
        rows.add(Grid.Line.of(line + 1, cells));
      } else if (!lines.get(line).matches("\\s*(?:[()].*)?")) {
        throw new BadInputException(
            "%s, line %s: %s is not a point of a Fluent plot. Give two numbers."
                .formatted(source, line + 1, NumberText.quoted(lines.get(line))));
      }
    }
    Provenance plot = Provenance.of(Provenance.Writer.FLUENT, "It is read as a Fluent plot.");
    return Optional.of(
        Grid.of(
            rows,
            several ? plot.withCurvesOf(labels.group(2)) : plot.labelled(String.join("", curves))));
  }

  /** The line of one point, among curves that each have a column. */
  static Grid.Line point(int number, int curve, String x, String value) {
    List<String> cells = new ArrayList<>(Collections.nCopies(curve + 2, ""));
    cells.set(0, x);
    cells.set(curve + 1, value);
    return Grid.Line.of(number, cells);
  }
}
