package org.graetz.report.render;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Quantity;

/**
 * Rows under column names. The terminal and CSV have the names, and a page or a paper the heads.
 *
 * @param name of its files
 * @param keys how many of the first columns say which row is which
 */
public record Table(
    String name,
    Phrase caption,
    List<String> columns,
    List<Phrase> heads,
    int keys,
    List<List<Cell>> rows) {
  /** More rows are for a program to read, from CSV. */
  private static final int MOST_SHOWN = 1000;

  /** With its columns' names for heads. */
  public Table(String name, String caption, List<String> columns, List<List<Cell>> rows) {
    this(name, Phrase.text(caption), columns, columns.stream().map(Phrase::name).toList(), 1, rows);
  }

  /** How a cell is set. */
  public enum Style {
    TEXT,
    NUMBER,
    ALERT
  }

  /**
   * One cell.
   *
   * @param exact every digit of a number, for CSV; NaN for text and for a missing number
   * @param shown what a page or a paper has in place of the text
   */
  public record Cell(String text, double exact, Style style, Phrase shown) {
    public Cell(String text, double exact, Style style) {
      this(
          text,
          exact,
          style,
          style != Style.NUMBER
              ? Phrase.text(text)
              : text.equals("-") ? Phrase.text("–") : Phrase.math(text));
    }

    public Cell shownAs(Phrase other) {
      return new Cell(text, exact, style, other);
    }
  }

  public static Cell text(Phrase phrase) {
    return text(phrase.plain()).shownAs(phrase);
  }

  public static Cell text(String text) {
    return new Cell(text, Double.NaN, Style.TEXT);
  }

  public static Cell alert(String text) {
    return new Cell(text, Double.NaN, Style.ALERT);
  }

  /** A number that is exact as it stands, such as a count or a position. */
  public static Cell plain(double value) {
    return new Cell(Double.isFinite(value) ? Numbers.rounded(value, 12) : "-", value, Style.NUMBER);
  }

  public static Cell number(double value, int digits) {
    return new Cell(Digits.significant(value, digits), value, Style.NUMBER);
  }

  public static Cell number(OptionalDouble value, int digits) {
    return number(value.orElse(Double.NaN), digits);
  }

  public static Cell supported(Quantity quantity) {
    return new Cell(Digits.supported(quantity), quantity.valueOrNaN(), Style.NUMBER);
  }

  /** A value whose {@link #bar} stands in a column beside it. */
  public static Cell besideBar(Quantity quantity) {
    return new Cell(Digits.besideBar(quantity), quantity.valueOrNaN(), Style.NUMBER);
  }

  /** The value and its bar in one cell. */
  public static Cell withError(Quantity quantity) {
    return new Cell(Digits.withError(quantity), quantity.valueOrNaN(), Style.NUMBER);
  }

  public static Cell bar(Quantity quantity) {
    return new Cell(Digits.bar(quantity), quantity.errorOrNaN(), Style.NUMBER);
  }

  /** One column of a table whose rows are these items. */
  public record Column<T>(String name, Phrase head, Function<T, Cell> cell) {
    public Column(String name, Function<T, Cell> cell) {
      this(name, Phrase.name(name), cell);
    }

    /** For a table that only a page or a paper has. */
    public Column(Phrase head, Function<T, Cell> cell) {
      this(head.plain(), head, cell);
    }
  }

  public static <T> Table of(String name, String caption, List<T> items, List<Column<T>> columns) {
    return of(name, Phrase.text(caption), items, columns);
  }

  public static <T> Table of(String name, Phrase caption, List<T> items, List<Column<T>> columns) {
    return new Table(
        name,
        caption,
        columns.stream().map(Column::name).toList(),
        columns.stream().map(Column::head).toList(),
        1,
        items.stream()
            .map(item -> columns.stream().map(column -> column.cell().apply(item)).toList())
            .toList());
  }

  /** Any text as a part of a file's name or of a LaTeX label. */
  public static String safeName(String text) {
    return text.replaceAll("[^A-Za-z0-9-]", "-");
  }

  public Table withKeys(int count) {
    return new Table(name, caption, columns, heads, count, rows);
  }

  /** As many rows as a page or a paper can hold, with a caption that owns up to the cut. */
  Table abridged() {
    return rows.size() <= MOST_SHOWN
        ? this
        : new Table(
            name,
            caption.then(" These are the first " + MOST_SHOWN + " of " + rows.size() + " rows."),
            columns,
            heads,
            keys,
            rows.subList(0, MOST_SHOWN));
  }

  boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).style() == Style.NUMBER);
  }

  /** Without the columns of numbers that are all missing. */
  public Table withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(
                column ->
                    rows.stream()
                        .anyMatch(
                            row ->
                                Double.isFinite(row.get(column).exact())
                                    || !List.of("-", "").contains(row.get(column).text())))
            .toArray();
    return new Table(
        name,
        caption,
        Arrays.stream(kept).mapToObj(columns::get).toList(),
        Arrays.stream(kept).mapToObj(heads::get).toList(),
        (int) Arrays.stream(kept).filter(column -> column < keys).count(),
        rows.stream().map(row -> Arrays.stream(kept).mapToObj(row::get).toList()).toList());
  }
}
