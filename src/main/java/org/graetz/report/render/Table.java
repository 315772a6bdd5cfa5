package org.graetz.report.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.model.LengthUnit;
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

  /** A table with a row for each of these items. */
  public static <T> Builder<T> over(List<T> items) {
    return new Builder<>(items);
  }

  /** A table whose rows are known by their indices. */
  public static Builder<Integer> overIndices(int count) {
    return over(IntStream.range(0, count).boxed().toList());
  }

  /** Gathers the columns of a table, from left to right. */
  public static final class Builder<T> {
    private final List<T> items;
    private final List<String> names = new ArrayList<>();
    private final List<Phrase> heads = new ArrayList<>();
    private final List<Function<T, Cell>> cells = new ArrayList<>();
    private int keys = 1;

    private Builder(List<T> items) {
      this.items = items;
    }

    public Builder<T> column(String name, Phrase head, Function<T, Cell> cell) {
      names.add(name);
      heads.add(head);
      cells.add(cell);
      return this;
    }

    public Builder<T> column(String name, Function<T, Cell> cell) {
      return column(name, Phrase.name(name), cell);
    }

    /** For a table that only a page or a paper has. */
    public Builder<T> column(Phrase head, Function<T, Cell> cell) {
      return column(head.plain(), head, cell);
    }

    /** A column of numbers that are exact as they stand. */
    public Builder<T> plain(String name, ToDoubleFunction<T> value) {
      return column(name, item -> Table.plain(value.applyAsDouble(item)));
    }

    /** A column of lengths, which are given in half-widths and shown in this unit. */
    public Builder<T> length(String symbol, LengthUnit unit, ToDoubleFunction<T> halfWidths) {
      return column(
          unit.heading(symbol),
          Phrase.ofLength(symbol, unit),
          item -> Table.plain(unit.of(halfWidths.applyAsDouble(item))));
    }

    /** The columns so far say which row is which. Otherwise only the first does. */
    public Builder<T> endKeys() {
      keys = names.size();
      return this;
    }

    public Table build(String name, Phrase caption) {
      List<List<Cell>> rows =
          items.stream()
              .map(item -> cells.stream().map(cell -> cell.apply(item)).toList())
              .toList();
      return new Table(name, caption, List.copyOf(names), List.copyOf(heads), keys, rows);
    }

    /** For the terminal or CSV, which show no caption. */
    public Table build(String name) {
      return build(name, Phrase.text(""));
    }
  }

  /** Any text as a part of a file's name or of a LaTeX label. */
  public static String safeName(String text) {
    return text.replaceAll("[^A-Za-z0-9-]", "-");
  }

  /** As many rows as a page or a paper can hold, with a caption that owns up to the cut. */
  Table abridged() {
    if (rows.size() <= MOST_SHOWN) {
      return this;
    }
    String cut = " These are the first " + MOST_SHOWN + " of " + rows.size() + " rows.";
    return new Table(name, caption.then(cut), columns, heads, keys, rows.subList(0, MOST_SHOWN));
  }

  boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).style() == Style.NUMBER);
  }

  private boolean isEmpty(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .allMatch(cell -> !Double.isFinite(cell.exact()) && List.of("-", "").contains(cell.text()));
  }

  /** Without the columns of numbers that are all missing. */
  public Table withoutEmptyColumns() {
    int[] kept = IntStream.range(0, columns.size()).filter(column -> !isEmpty(column)).toArray();
    return new Table(
        name,
        caption,
        Arrays.stream(kept).mapToObj(columns::get).toList(),
        Arrays.stream(kept).mapToObj(heads::get).toList(),
        (int) Arrays.stream(kept).filter(column -> column < keys).count(),
        rows.stream().map(row -> Arrays.stream(kept).mapToObj(row::get).toList()).toList());
  }
}
