package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables of a Markdown page, each a header, a rule of dashes, and rows between bars. */
final class Markdown {
  private static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[-:|+\\s]++");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern POWER_OF_TEN =
      Pattern.compile("(?<=\\d)\\s*(?:\\\\times|\\\\cdot|×)\\s*10\\^([-+]?\\d+)");

  private Markdown() {}

  /** None if the text has no such table. */
  static List<Grid> read(List<String> lines) {
    List<Grid> tables = new ArrayList<>();
    int line = 1;
    while (line < lines.size()) {
      if (!RULE.matcher(lines.get(line)).matches() || !lines.get(line - 1).contains("|")) {
        line++;
        continue;
      }
      int header = line;
      List<Grid.Line> rows = new ArrayList<>(List.of(row(header, lines.get(header - 1))));
      for (; line < lines.size() && continuesTable(lines, line); line++) {
        if (!RULE.matcher(lines.get(line)).matches()) {
          rows.add(row(line + 1, lines.get(line)));
        }
      }
      tables.add(
          Grid.of(
              rows,
              Provenance.of(
                      Provenance.Writer.PERSON,
                      "Its Markdown table on lines " + header + " to " + line + " is read.")
                  .inPart("the table on line " + header)));
    }
    return tables;
  }

  /** Rows behind a blank line still belong to the table, unless they start another. */
  private static boolean continuesTable(List<String> lines, int line) {
    int next = line;
    while (next < lines.size() && lines.get(next).isBlank()) {
      next++;
    }
    return next < lines.size()
        && lines.get(next).contains("|")
        && (next == line
            || next + 1 == lines.size()
            || !RULE.matcher(lines.get(next + 1)).matches());
  }

  private static Grid.Line row(int number, String line) {
    String inner = line.strip().replaceFirst("^\\|", "").replaceFirst("(?<!\\\\)\\|$", "");
    return Grid.Line.of(number, Stream.of(BAR.split(inner, -1)).map(Markdown::plain).toList());
  }

  /** Without emphasis, and with simple LaTeX as it would be typed in a CSV file. */
  private static String plain(String cell) {
    String bare =
        cell.strip()
            .replaceAll("^(?:\\*\\*|__)(.+)(?:\\*\\*|__)$", "$1")
            .replaceAll("\\\\(?:mathrm|mathit|text|textrm|operatorname)\\b|[${}`]", "")
            .replace("\\ast", "*")
            .replace("^\\circ", "°")
            .replace("\\mu ", "µ")
            .replace("\\,", " ");
    return POWER_OF_TEN.matcher(bare).replaceAll("e$1").replace("\\", "").strip();
  }
}
