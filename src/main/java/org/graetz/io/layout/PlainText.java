package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** CSV and its kin: a grid for each separator that the text holds. */
final class PlainText {
  private static final int MOST_TITLE_LINES = 100;
  private static final int MOST_LINES_OF_A_CELL = 50;

  /** Separators alone, or the fence round a table that is pasted from Markdown. */
  private static final Pattern NO_CONTENT = Pattern.compile("[\\s,;|\"]*+|```\\w*+\\s*+");

  /** COMSOL declares it so. */
  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)[#%\\s\"]*length unit[\\s:=,;]+([^\\s,;\"]+).*");

  /** What COMSOL, CFD-Post, ParaView and Fluent put above their numbers. */
  private static final Pattern SOLVERS_MARK =
      Pattern.compile(
          "(?i)^% *(?:model|version)[:,;]|^\\[data\\]|\"points[:_]0\"|^ *(?:node|cell)number\\b");

  /** The first of these that a line above the numbers has tells the writer. */
  private static final List<Map.Entry<Pattern, Provenance.Writer>> MARKS =
      List.of(
          // OpenFOAM's probes name their places above a column of times that has no header.
          Map.entry(Pattern.compile("^# Probe \\d+ \\("), Provenance.Writer.MONITOR),
          Map.entry(Pattern.compile("(?i)^#.* face_data\\b"), Provenance.Writer.OPEN_FOAM_FACES),
          Map.entry(Pattern.compile("(?i)^#.* point_data\\b"), Provenance.Writer.OPEN_FOAM),
          Map.entry(SOLVERS_MARK, Provenance.Writer.OTHER_SOLVER));

  private PlainText() {}

  static Provenance provenanceOf(List<String> lines) {
    List<String> top = lines.subList(0, Math.min(lines.size(), MOST_TITLE_LINES));
    return Provenance.of(
            MARKS.stream()
                .filter(mark -> top.stream().anyMatch(mark.getKey().asPredicate()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Provenance.Writer.PERSON))
        .withLengthUnit(
            top.stream()
                .map(LENGTH_UNIT::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .findFirst());
  }

  static List<Grid> read(List<String> lines, Provenance provenance) {
    return Stream.of(Separator.values())
        .filter(separator -> lines.stream().anyMatch(separator::mayPart))
        .map(separator -> new Grid(split(lines, separator), Optional.of(separator), provenance))
        .toList();
  }

  static List<Grid.Line> split(List<String> lines, Separator separator) {
    List<Grid.Line> records = new ArrayList<>();
    int first = 0;
    while (first < lines.size()) {
      int end = endOfRecord(lines, first, separator);
      String text = String.join("\n", lines.subList(first, end));
      if (!NO_CONTENT.matcher(text).matches()) {
        records.add(
            new Grid.Line(
                first + 1, text, separator.split(text).stream().map(Cell::of).toList(), false));
      }
      first = end;
    }
    return records;
  }

  /** A quoted cell may span lines. One that no later line closes ends with its own. */
  private static int endOfRecord(List<String> lines, int first, Separator separator) {
    String text = lines.get(first);
    if (separator.leavesQuoteOpen(text) && !Grid.isComment(text)) {
      for (int last = first + 1;
          last < Math.min(lines.size(), first + MOST_LINES_OF_A_CELL);
          last++) {
        if (lines.get(last).contains("\"")
            && !separator.leavesQuoteOpen(String.join("\n", lines.subList(first, last + 1)))) {
          return last + 1;
        }
      }
    }
    return first + 1;
  }
}
