package org.graetz.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.graetz.model.basic.Numbers;

/**
 * The CSV that the program writes: RFC 4180 with line feeds, decimal points, and an empty cell for
 * a missing number.
 */
public final class Csv {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;

  private Csv() {}

  public static String line(List<String> cells) {
    return FORMAT.format(cells.toArray()) + "\n";
  }

  public static String number(double value) {
    return Double.isFinite(value) ? Numbers.plain(value) : "";
  }

  /** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
  public static String text(String text) {
    return !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 ? "'" + text : text;
  }

  public static List<List<String>> parse(String text) throws IOException {
    try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
      return parser.stream().map(record -> record.toList()).toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }
}
