package org.graetz.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Cell;
import org.graetz.io.layout.Provenance;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.compare.Precision;

/** A user's table: named columns of text, read as numbers on request. */
public final class DataTable {

  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3})+");

  /** The cells of one line of the file. */
  public record Row(int line, List<Cell> content) {
    /** Their texts. */
    public List<String> cells() {
      return content.stream().map(Cell::text).toList();
    }

    public Cell cell(int column) {
      return content.get(column);
    }

    public String text(int column) {
      return cell(column).text();
    }

    /** Whether the cell is empty, or has a dash for that. */
    public boolean isBlank(int column) {
      return List.of("", "-", "–", "—").contains(text(column));
    }
  }

  /**
   * What the file says besides its names and its rows.
   *
   * @param notes how it was read
   * @param omissions what of it is not in the rows
   */
  record Origin(
      boolean hasHeader,
      boolean semicolons,
      Provenance provenance,
      List<String> notes,
      List<String> omissions) {}

  private static final int MOST_LISTED = 40;

  private final String source;
  private final List<String> names;
  private final List<Row> rows;

  /** What the user says that the columns hold, or else their names. */
  private final List<String> meanings;

  private final List<ColumnName> parsed;
  private final Origin origin;

  /** Why a comma in a number cannot be taken for a decimal comma here; empty if it can. */
  private final Optional<String> commaDoubt;

  DataTable(String source, List<String> names, List<Row> rows, Origin origin) {
    this(source, names, names, rows, origin);
  }

  private DataTable(
      String source, List<String> names, List<String> meanings, List<Row> rows, Origin origin) {
    this.origin = origin;
    this.meanings = List.copyOf(meanings);
    parsed = meanings.stream().map(ColumnName::of).toList();
    this.source = source;
    this.names = List.copyOf(names);
    this.rows = List.copyOf(rows);
    commaDoubt = commaDoubt(rows, origin.semicolons());
  }

  /** Of numbers that a solver wrote in a layout of its own. */
  public static DataTable of(
      String source,
      List<String> names,
      List<List<String>> rows,
      Provenance.Writer writer,
      List<String> notes) {
    return new DataTable(
        source,
        names,
        IntStream.range(0, rows.size())
            .mapToObj(i -> new Row(i + 1, rows.get(i).stream().map(Cell::of).toList()))
            .toList(),
        new Origin(true, false, Provenance.of(writer), notes, List.of()));
  }

  /** The file, as a message names it. */
  public String source() {
    return source;
  }

  private static Optional<String> commaDoubt(List<Row> rows, boolean semicolons) {
    List<String> numbers =
        rows.stream()
            .flatMap(row -> row.content().stream())
            .filter(cell -> cell.number().isPresent())
            .map(Cell::text)
            .toList();
    if (numbers.stream().anyMatch(cell -> cell.contains("."))) {
      return Optional.of(
          "other numbers in the file have a decimal point. Use one decimal mark, and no thousands separator.");
    }
    return !semicolons
            && numbers.stream()
                .filter(cell -> cell.contains(","))
                .allMatch(GROUPED.asMatchPredicate())
        ? Optional.of(
            "its comma may be a decimal mark or a thousands separator. Write it with a decimal point, or without the separator.")
        : Optional.empty();
  }

  /** A column's name in lower case, without a unit; see {@link ColumnName}. */
  public static String key(String name) {
    return ColumnName.of(name).key();
  }

  /** As the file spells them. */
  public List<String> names() {
    return names;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The rows that are not blank in this column. */
  public Stream<Row> filled(int column) {
    return rows.stream().filter(row -> !row.isBlank(column));
  }

  /** Those that pass the test, from left to right. */
  public List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, names.size()).filter(test).boxed().toList();
  }

  /** Of several with that key in different units, the one without a unit, or else the first. */
  public OptionalInt column(String key) {
    List<Integer> found = columns(i -> keyOf(i).equals(key));
    if (found.stream().map(this::unit).distinct().count() < found.size()) {
      throw refusal(
          "has %s columns named %s. Remove or rename the others; the columns are %s."
              .formatted(found.size(), key, listing()));
    }
    return Stream.concat(found.stream().filter(i -> unit(i).isEmpty()), found.stream())
        .mapToInt(i -> i)
        .findFirst();
  }

  /** The column that a flag or key picks, by its name or by its number from 1. */
  public int picked(String asker, String wanted) {
    List<IntPredicate> ways =
        List.of(
            i -> names.get(i).equalsIgnoreCase(wanted.strip()),
            i -> wanted.strip().equals(String.valueOf(i + 1)),
            i -> parsed.get(i).key().equals(key(wanted)));
    return ways.stream()
        .map(this::columns)
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    "has no one column %s for %s. Give the name or the number of one of %s."
                        .formatted(NumberText.quoted(wanted), asker, listing())));
  }

  /** The columns with their numbers, for a message. */
  public String listing() {
    return IntStream.range(0, Math.min(names.size(), MOST_LISTED))
            .mapToObj(i -> (i + 1) + " " + quoted(i))
            .collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Whether the file names its columns; if not, they are called column 1, column 2 and so on. */
  public boolean hasHeader() {
    return origin.hasHeader();
  }

  /** What the columns after the first hold, if they are several curves of one quantity. */
  public Optional<String> curvesOf() {
    return provenance().curvesOf();
  }

  /** The name of what a column holds. The curves of a plot share one. */
  public String quantityOf(int column) {
    return curvesOf().filter(name -> !name.isEmpty()).orElse(meanings.get(column));
  }

  /** What the file calls the line that a column lies on; may be empty. */
  public String labelOf(int column) {
    return curvesOf().filter(name -> !name.isEmpty()).isPresent()
        ? names.get(column)
        : provenance().label();
  }

  public String keyOf(int column) {
    return parsed.get(column).key();
  }

  /** The unit in a column's name, unless that says that it has none. */
  public Optional<String> unit(int column) {
    return parsed.get(column).unit();
  }

  /** The unit of lengths that a line above the header declares. */
  public Optional<String> lengthUnit() {
    return provenance().lengthUnit();
  }

  public Provenance provenance() {
    return origin.provenance();
  }

  /** How the file was read, and what of it was left out. */
  public List<String> notes() {
    return Stream.concat(readings().stream(), omissions().stream()).toList();
  }

  public List<String> readings() {
    return origin.notes().stream().map(this::remark).toList();
  }

  public List<String> omissions() {
    return origin.omissions().stream().map(this::remark).toList();
  }

  /** A sentence about the file, behind its name. */
  public String remark(String sentence) {
    return source + ": " + sentence;
  }

  /** Such as "line 3" or "lines 3, 4". */
  public static String lines(List<Integer> numbers) {
    return (numbers.size() == 1 ? "line " : "lines ")
        + numbers.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
        + (numbers.size() > MOST_LISTED ? " and " + (numbers.size() - MOST_LISTED) + " more" : "");
  }

  public boolean hasNumbers(int column) {
    return rows.stream().anyMatch(row -> row.cell(column).isNumeric());
  }

  /** Whether the column holds more than one number. */
  public boolean varies(int column) {
    return numbersIfAny(column).distinct().count() > 1;
  }

  /** From the least number of a column to its greatest. */
  public double range(int column) {
    DoubleSummaryStatistics numbers = numbersIfAny(column).summaryStatistics();
    return numbers.getCount() == 0 ? 0 : numbers.getMax() - numbers.getMin();
  }

  public DoubleStream numbersIfAny(int column) {
    return rows.stream().flatMapToDouble(row -> numberIfAny(row, column).stream());
  }

  public DataTable withRows(List<Row> kept) {
    return new DataTable(source, names, meanings, kept, origin);
  }

  /** Read as if its columns had these names. Messages keep to those that the file has. */
  DataTable meaning(List<String> others) {
    return new DataTable(source, names, others, rows, origin);
  }

  public DataTable withColumns(List<Integer> kept) {
    return new DataTable(
        source,
        kept.stream().map(names::get).toList(),
        kept.stream().map(meanings::get).toList(),
        rows.stream()
            .map(row -> new Row(row.line(), kept.stream().map(row::cell).toList()))
            .toList(),
        origin);
  }

  /** With the rows as columns, and the first column as their names. */
  DataTable transposed() {
    List<Row> all = new ArrayList<>(rows);
    if (hasHeader()) {
      all.add(0, new Row(rows.get(0).line() - 1, names.stream().map(Cell::of).toList()));
    }
    return new DataTable(
        source,
        all.stream().map(row -> row.text(0)).toList(),
        IntStream.range(1, names.size())
            .mapToObj(
                column ->
                    new Row(all.get(0).line(), all.stream().map(row -> row.cell(column)).toList()))
            .toList(),
        new Origin(true, origin.semicolons(), provenance(), origin.notes(), origin.omissions()));
  }

  /** A number in decimal digits, as the file stores it. */
  public BigDecimal exact(Row row, int column) {
    // Zero may have any exponent, and one of a billion would take as many digits.
    return number(row, column) == 0 && row.text(column).matches(".*[eEdD].?\\d{4,}")
        ? BigDecimal.ZERO
        : new BigDecimal(row.text(column).replace(',', '.').replaceAll("[dD]", "e"));
  }

  /** With the digits that a reader of the file sees. */
  public BigDecimal shown(Row row, int column) {
    return row.cell(column).shown().orElseGet(() -> exact(row, column));
  }

  /**
   * How far rounding may have moved each number of a column. In a program's export every number has
   * the digits of its column, and in a typed table its own.
   */
  public Function<Row, Precision.Rounding> roundings(int column) {
    ColumnDigits digits = ColumnDigits.of(filled(column).map(row -> shown(row, column)).toList());
    return row -> {
      BigDecimal number = shown(row, column);
      double ofColumn = digits.rounding(number);
      return new Precision.Rounding(
          provenance().isExport() ? ofColumn : Math.max(ofColumn, ColumnDigits.ownRounding(number)),
          ofColumn);
    };
  }

  /** A column's name, for a message. */
  public String quoted(int column) {
    return NumberText.quoted(names.get(column));
  }

  public String quoted(Collection<Integer> columns) {
    return NumberText.quoted(columns.stream().map(names::get).toList());
  }

  /** The sentence that names these columns as unused, behind a space; empty if there are none. */
  public String notUsed(Collection<Integer> columns) {
    return columns.isEmpty() ? "" : " Not used: " + quoted(columns) + ".";
  }

  /** The cell's number, if it is one. */
  public OptionalDouble numberIfAny(Row row, int column) {
    Cell cell = row.cell(column);
    if (cell.fault().isPresent()) {
      throw refusal(row, column, cell.fault().get());
    }
    OptionalDouble number = cell.number();
    if (number.isPresent() && cell.text().contains(",") && commaDoubt.isPresent()) {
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
                    row.text(column).startsWith("#")
                        ? "is a spreadsheet's error value. Mend its formula, or remove the row."
                        : "is not a number. Write one such as 1.5e-3, or start the line with # to skip it."));
  }

  public double[] numbers(int column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  public BadInputException refusal(Row row, int column, String problem) {
    return new BadInputException(
        "%s, line %s, column %s: %s %s"
            .formatted(
                source, row.line(), quoted(column), NumberText.quoted(row.text(column)), problem));
  }

  public BadInputException refusal(String problem) {
    return new BadInputException(source + " " + problem);
  }
}
