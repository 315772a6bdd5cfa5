package org.graetz.io.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What parts the cells of plain text. Of two that read a file equally well, the earlier is taken.
 */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  SPACE(' '),
  COMMA(',');

  private static final int LONGEST_HEADER = 100_000;

  /** A space, but not one before a unit in brackets. */
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s++(?![(\\[])");

  /**
   * With its unit and the parameters of a sweep, as in "T (K) @ Pe=100, n=2". One space may be all
   * that parts two.
   */
  private static final Pattern COMSOL_NAME =
      Pattern.compile(
          "\\S++(?: \\(\\S*\\))?+(?: @ (?:\\d+: )?[^\\s,]++(?: [^\\s=,]++(?=,))?(?:, [^\\s,]++){0,20}+)?+");

  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|\\t");
  private static final Pattern BLANKS = Pattern.compile("\\s++");

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  /** A table of one column has no separator, and is read as CSV. */
  boolean mayPart(String text) {
    return this == COMMA || text.indexOf(symbol) >= 0 || (this == SPACE && text.indexOf('\t') >= 0);
  }

  /** The cells of one record, with quotes as RFC 4180 has them. */
  List<String> split(String text) {
    if (text.indexOf('"') < 0) {
      String[] cells =
          this == SPACE
              ? BLANKS.split(text.strip(), -1)
              : text.split(this == BAR ? "\\|" : String.valueOf(symbol), -1);
      return Stream.of(cells).map(String::strip).toList();
    }
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(symbol)
            .setIgnoreSurroundingSpaces(this != SPACE)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try (CSVParser parser =
        CSVParser.parse(this == SPACE ? text.strip().replace('\t', ' ') : text, format)) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(String::strip)
          .filter(cell -> this != SPACE || !cell.isEmpty())
          .toList();
    } catch (IOException | UncheckedIOException malformed) {
      return List.of(text);
    }
  }

  /**
   * Whether the text ends inside a quoted cell. A quote within a cell, as for inches, opens none.
   */
  boolean leavesQuoteOpen(String text) {
    boolean open = false;
    boolean mayOpen = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && (open || mayOpen)) {
        open = !open;
        // A doubled quote closes the cell, and opens it again.
        mayOpen = true;
      } else if (!open) {
        mayOpen = c == symbol || (mayOpen && c == ' ');
      }
    }
    return open;
  }

  /** The ways to read a line as names. Between spaces, a name may itself hold a space. */
  Stream<List<String>> headings(String text) {
    if (text.length() > LONGEST_HEADER) {
      return Stream.empty();
    }
    return this == SPACE && !text.contains("\"")
        ? Stream.concat(
            Stream.of(BETWEEN_NAMES, WIDE_GAP).map(gap -> List.of(gap.split(text.strip(), -1))),
            Stream.of(COMSOL_NAME.matcher(text).results().map(MatchResult::group).toList()))
        : Stream.of(split(text));
  }
}
