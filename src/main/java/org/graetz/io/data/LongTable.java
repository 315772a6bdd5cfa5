package org.graetz.io.data;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graetz.io.TextFiles;
import org.graetz.io.layout.Cell;
import org.graetz.io.table.ColumnDigits;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.io.table.ValueColumn;
import org.graetz.study.compare.Observation;
import org.jspecify.annotations.Nullable;

/**
 * A table of points that is too long to keep as text. Its first lines are read as any table is, and
 * must be plain numbers under a header; the rest are read straight into arrays.
 */
final class LongTable {
  private static final int MOST_MEBIBYTES = 512;
  private static final int MOST_NUMBERS = 50_000_000;
  private static final int HEAD_BYTES = 1 << 16;

  /** A shorter file is left to the reader of any table. */
  private static final long LEAST_BYTES = 1 << 19;

  /** The units are found from so many rows, evenly spread. */
  private static final int SAMPLE = 500;

  private final DataTable sample;
  private final double[][] columns;

  private LongTable(DataTable sample, double[][] columns) {
    this.sample = sample;
    this.columns = columns;
  }

  /** Empty for any other file. */
  static Optional<LongTable> read(Path file, String role) {
    long size = file.toFile().length();
    if (size < LEAST_BYTES) {
      return Optional.empty();
    }
    Optional<DataTable> head =
        TableReader.plainHead(file, role, TextFiles.firstLines(file, HEAD_BYTES))
            .filter(table -> hasAny(table, "[xz]") && hasAny(table, "[yr]"))
            .filter(table -> !hasAny(table, "vtkvalid.*|.*(?:err|unc|sigma|std).*"));
    if (head.isEmpty()) {
      return Optional.empty();
    }
    byte[] bytes = TextFiles.bytes(file, role, MOST_MEBIBYTES);
    Scan scan = new Scan(head.get(), bytes);
    if (scan.readAll()) {
      return Optional.of(new LongTable(head.get().withRows(scan.sample), scan.columns));
    }
    if (scan.rows <= ComparisonTable.MOST_ROWS) {
      return Optional.empty();
    }
    throw head.get()
        .refusal(
            "has other than %s plain numbers on line %s. Beyond %s rows, a table of points must have nothing else below its header."
                .formatted(scan.columns.length, scan.line, ComparisonTable.MOST_ROWS));
  }

  private static boolean hasAny(DataTable table, String keys) {
    return !table.columns(column -> table.keyOf(column).matches(keys)).isEmpty();
  }

  /** A line that is short enough is better read as a table, which knows more of lines. */
  boolean isNeeded(ComparisonTable.Where where) {
    return columns[0].length > ComparisonTable.MOST_ROWS
        || (where.radius().isEmpty() && !TableRows.coordinatesOf(sample, where).isPlainLine());
  }

  private static final class Scan {
    private final byte[] bytes;
    private final int firstLine;
    private final double[][] columns;
    private final List<DataTable.Row> sample = new ArrayList<>();
    private final char[] word = new char[64];
    private int rows;
    private int line;
    private int at;

    Scan(DataTable head, byte[] bytes) {
      this.bytes = bytes;
      firstLine = head.rows().get(0).line();
      for (byte each : bytes) {
        rows += each == '\n' ? 1 : 0;
      }
      if ((rows + 1L) * head.names().size() > MOST_NUMBERS) {
        throw head.refusal(
            "has more than %s numbers. Thin it out, or leave out columns.".formatted(MOST_NUMBERS));
      }
      columns = new double[head.names().size()][rows + 1];
    }

    boolean readAll() {
      int row = 0;
      int stride = (1 + rows / SAMPLE) | 1;
      for (line = 1; at < bytes.length; line++, at++) {
        List<Cell> cells = row % stride == 0 ? new ArrayList<>() : null;
        int count = 0;
        while (at < bytes.length && bytes[at] != '\n') {
          if (line < firstLine || isSeparator(bytes[at])) {
            at++;
          } else if (count == columns.length || !readNumber(count++, row, cells)) {
            return false;
          }
        }
        if (count > 0 && count < columns.length) {
          return false;
        }
        if (count > 0 && cells != null) {
          sample.add(new DataTable.Row(line, cells));
        }
        row += count > 0 ? 1 : 0;
      }
      for (int column = 0; column < columns.length; column++) {
        columns[column] = Arrays.copyOf(columns[column], row);
      }
      return row > 0;
    }

    private static boolean isSeparator(byte each) {
      return each == ',' || each == ' ' || each == '\t' || each == ';' || each == '\r';
    }

    private boolean readNumber(int column, int row, @Nullable List<Cell> cells) {
      int length = 0;
      for (; at < bytes.length && bytes[at] != '\n' && !isSeparator(bytes[at]); at++) {
        char each = (char) bytes[at];
        if (length == word.length || ((each < '0' || each > '9') && "+-.eE".indexOf(each) < 0)) {
          return false;
        }
        word[length++] = each;
      }
      if (cells != null) {
        cells.add(Cell.of(new String(word, 0, length)));
      }
      try {
        columns[column][row] = NumberInput.parseDouble(word, 0, length, true);
        return Double.isFinite(columns[column][row]);
      } catch (NumberFormatException e) {
        return false;
      }
    }
  }

  CloudPlaces places(Framing framing) {
    ComparisonTable.Where where = framing.where();
    if (where.radius().isPresent()) {
      throw sample.refusal("gives each row's distance from the axis. Leave out --radius.");
    }
    return CloudPlaces.of(
        TableRows.coordinatesOf(sample, where), column -> columns[column], framing);
  }

  ComparisonTable observed(Framing framing, ComparisonTable.Picks picks) {
    CloudPlaces places = places(framing);
    List<String> warnings = new ArrayList<>(places.warnings());
    ComparedColumns compared =
        ComparedColumns.of(sample, framing.problem(), places, picks.what(), warnings);
    TableRows.refuseSeveralCases(
        sample,
        sample.columns(
            column -> compared.columns().stream().noneMatch(each -> each.index() == column)));
    List<Observation> observations = new ArrayList<>();
    for (ValueColumn column : compared.columns()) {
      ColumnDigits digits =
          ColumnDigits.of(
              sample.rows().stream().map(row -> sample.shown(row, column.index())).toList());
      observations.addAll(
          compared.observe(
              column,
              columns[column.index()],
              size -> digits.rounding(BigDecimal.valueOf(size)),
              places,
              row -> 1));
    }
    List<String> notes = new ArrayList<>(sample.readings());
    notes.add(
        compared.note(
            "table",
            places,
            compared.columns().stream().map(ValueColumn::reading).toList(),
            List.of()));
    return new ComparisonTable(observations, "table", notes, warnings, Optional.empty());
  }
}
