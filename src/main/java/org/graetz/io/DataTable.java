package org.graetz.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graetz.model.BadInputException;

/** A user's table: named columns of text, read as numbers on request. */
public final class DataTable {
  private static final Pattern UNIT = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3})+");

  /** The cells of one line of the file. */
  public record Row(int line, List<String> cells) {}

  private final String source;
  private final List<String> names;
  private final List<Row> rows;

  /** Why a comma in a number cannot be taken for a decimal comma here; empty if it can. */
  private final Optional<String> commaDoubt;

  DataTable(String source, List<String> names, List<Row> rows, boolean semicolons) {
    this.source = source;
    this.names = List.copyOf(names);
    this.rows = List.copyOf(rows);
    List<String> numbers =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> NumberText.parse(cell.replace(',', '.')).isPresent())
            .toList();
    if (numbers.stream().anyMatch(cell -> cell.contains("."))) {
      commaDoubt =
          Optional.of(
              "other numbers in the file have a decimal point. Use one decimal mark, and no thousands separator.");
    } else if (!semicolons
        && numbers.stream()
            .filter(cell -> cell.contains(","))
            .allMatch(cell -> GROUPED.matcher(cell).matches())) {
      commaDoubt =
          Optional.of(
              "its comma may be a decimal mark or a thousands separator. Write it with a decimal point, or without the separator.");
    } else {
      commaDoubt = Optional.empty();
    }
  }

  /** A column's name in lower case, without a unit in brackets. */
  public static String key(String name) {
    Matcher unit = UNIT.matcher(name);
    return (name.length() < 200 && unit.matches() ? unit.group(1) : name).toLowerCase(Locale.ROOT);
  }

  /** As the file spells them. */
  public List<String> names() {
    return names;
  }

  public List<Row> rows() {
    return rows;
  }

  public OptionalInt column(String key) {
    int[] found =
        IntStream.range(0, names.size()).filter(i -> key(names.get(i)).equals(key)).toArray();
    if (found.length > 1) {
      throw refusal("has two columns named " + key + ". Remove or rename one.");
    }
    return Arrays.stream(found).findFirst();
  }

  /**
   * Refuses a column whose name carries a unit, since its numbers would be misread as
   * dimensionless.
   */
  public void requireDimensionless(int column, String scale) {
    Matcher unit = UNIT.matcher(names.get(column));
    if (unit.matches()
        && !List.of("", "1", "-", "x", "z", "dimensionless", "half-widths")
            .contains(unit.group(2).strip().toLowerCase(Locale.ROOT))) {
      throw refusal(
          "has the column "
              + NumberText.quoted(names.get(column))
              + ", with a unit. Give it "
              + scale
              + ", and take the unit out of its name.");
    }
  }

  /** The cell's number, if it is one. */
  public OptionalDouble numberIfAny(Row row, int column) {
    String cell = row.cells().get(column);
    OptionalDouble number = NumberText.parse(cell.replace(',', '.'));
    if (number.isPresent() && cell.contains(",") && commaDoubt.isPresent()) {
      throw refusal(row, column, "is ambiguous: " + commaDoubt.get());
    }
    return number;
  }

  public double number(Row row, int column) {
    return numberIfAny(row, column)
        .orElseThrow(
            () ->
                refusal(
                    row,
                    column,
                    "is not a number. Write one such as 1.5e-3, or start the line with # to skip it."));
  }

  public double[] numbers(int column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  public BadInputException refusal(Row row, int column, String problem) {
    return new BadInputException(
        source
            + ", line "
            + row.line()
            + ", column "
            + NumberText.quoted(names.get(column))
            + ": "
            + NumberText.quoted(row.cells().get(column))
            + " "
            + problem);
  }

  public BadInputException refusal(String problem) {
    return new BadInputException(source + " " + problem);
  }
}
