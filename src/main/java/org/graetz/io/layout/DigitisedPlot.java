package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * WebPlotDigitizer's export of all datasets: a line with their names, a line X,Y,X,Y, and a pair of
 * columns for each.
 */
final class DigitisedPlot {
  private static final Pattern PAIRS =
      Pattern.compile(
          "(?i)\"?x\"?([,;\\t])\\s*\"?y\"?(?:\\1\\s*\"?x\"?\\1\\s*\"?y\"?){1,99}[,;\\s]*");

  private DigitisedPlot() {}

  static Optional<Grid> read(List<String> lines) {
    for (int header = 0; header < Math.min(lines.size(), 20); header++) {
      Matcher pairs = PAIRS.matcher(lines.get(header).strip());
      if (pairs.matches()) {
        Separator separator =
            switch (pairs.group(1)) {
              case "," -> Separator.COMMA;
              case ";" -> Separator.SEMICOLON;
              default -> Separator.TAB;
            };
        return Optional.of(convert(lines, header, separator));
      }
    }
    return Optional.empty();
  }

  private static Grid convert(List<String> lines, int header, Separator separator) {
    long curves = separator.split(lines.get(header)).stream().filter("x"::equalsIgnoreCase).count();
    Grid.Line titles =
        Grid.Line.of(header, separator.split(header > 0 ? lines.get(header - 1) : ""));
    List<String> names = new ArrayList<>(List.of("x"));
    for (int curve = 0; curve < curves; curve++) {
      Cell title = titles.cell(2 * curve);
      names.add(title.isEmpty() ? "curve " + (curve + 1) : title.text());
    }
    List<Grid.Line> rows = new ArrayList<>(List.of(Grid.Line.of(header + 1, names)));
    for (int line = header + 1; line < lines.size(); line++) {
      Grid.Line pairs = Grid.Line.of(line + 1, separator.split(lines.get(line)));
      if (pairs.isComment()) {
        rows.add(pairs);
        continue;
      }
      // A cell beyond the last curve makes its line too long, which is refused with the table.
      for (int curve = 0; 2 * curve < pairs.width() && curve <= curves; curve++) {
        rows.add(
            FluentPlot.point(
                line + 1, curve, pairs.cell(2 * curve).text(), pairs.cell(2 * curve + 1).text()));
      }
    }
    return Grid.of(
        rows,
        Provenance.of(
                Provenance.Writer.PERSON,
                "It is read as " + curves + " curves of WebPlotDigitizer.")
            .withCurvesOf(""));
  }
}
