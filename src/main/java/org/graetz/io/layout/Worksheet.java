package org.graetz.io.layout;

import static org.graetz.io.layout.Archive.attribute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows of one sheet. Its cells and rows may leave out their places, which then follow
 * the last.
 */
final class Worksheet implements Archive.Visitor {
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern RANGE =
      Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

  /**
   * What the sheets of a workbook share.
   *
   * @param awaitsCalculation whether the workbook asks to be computed when it is opened. A library
   *     that cannot compute formulas asks so, and stores 0 as the value of each.
   */
  record Shared(
      String source, List<String> strings, List<CellFormat> formats, boolean awaitsCalculation) {}

  /** A text in runs, without the phonetic guide that Japanese workbooks keep beside it. */
  static final class RichText implements Archive.Visitor {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder runs = new StringBuilder();
    private boolean inGuide;

    @Override
    public void visit(XMLStreamReader at, boolean start, String text) {
      if (at.getLocalName().equals("rPh")) {
        inGuide = start;
      } else if (!start && !inGuide && at.getLocalName().equals("t")) {
        runs.append(text);
      }
    }

    /** All since the last call. */
    String take() {
      String text =
          ESCAPE
              .matcher(runs)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(found.group(1), 16))));
      runs.setLength(0);
      return text;
    }
  }

  private final Shared shared;
  private final List<Grid.Line> lines = new ArrayList<>();
  private final RichText inline = new RichText();
  private final List<Cell> cells = new ArrayList<>();
  private int row;
  private boolean hidden;
  private int column;
  private String type = "";
  private CellFormat format = CellFormat.GENERAL;
  private @Nullable String formula;
  private String stored = "";
  private long size;

  Worksheet(Shared shared) {
    this.shared = shared;
  }

  List<Grid.Line> lines() {
    return lines;
  }

  @Override
  public void visit(XMLStreamReader at, boolean start, String text) {
    inline.visit(at, start, text);
    switch ((start ? "" : "/") + at.getLocalName()) {
      case "row" -> {
        row = attribute(at, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(at, "r"));
        hidden = Archive.isSet(at, "hidden");
        column = -1;
        cells.clear();
      }
      case "c" -> openCell(at);
      case "mergeCell" -> fillDown(attribute(at, "ref"));
      case "/f" -> formula = text;
      case "/v" -> stored = text.strip();
      case "/c" -> put(cell());
      case "/row" -> lines.add(line(row, hidden));
      default -> {}
    }
  }

  /**
   * A cell that is merged downward stands for each of its rows. That is left out in a header, whose
   * two lines are one.
   */
  private void fillDown(String range) {
    Matcher corners = RANGE.matcher(range);
    if (!corners.matches()) {
      return;
    }
    int index = indexOf(corners.group(1));
    int first =
        Collections.binarySearch(
            lines,
            Grid.Line.of(Integer.parseInt(corners.group(2)), List.of()),
            Comparator.comparingInt(Grid.Line::number));
    if (first < 0 || lines.get(first).cells().stream().noneMatch(Cell::isNumeric)) {
      return;
    }
    int last = Integer.parseInt(corners.group(3));
    for (int i = first + 1; i < lines.size() && lines.get(i).number() <= last; i++) {
      Grid.Line line = lines.get(i);
      cells.clear();
      cells.addAll(line.cells());
      column = index;
      put(line.width() == 0 ? Cell.EMPTY : lines.get(first).cell(index));
      lines.set(i, line(line.number(), line.hidden()));
    }
  }

  private Grid.Line line(int number, boolean isHidden) {
    return new Grid.Line(
        number,
        cells.stream().map(Cell::text).collect(Collectors.joining("\t", "", "\t")),
        List.copyOf(cells),
        isHidden);
  }

  private static int indexOf(String letters) {
    return letters.chars().limit(4).reduce(0, (sofar, next) -> 26 * sofar + next - 'A' + 1) - 1;
  }

  private void openCell(XMLStreamReader at) {
    String letters = attribute(at, "r").replaceAll("\\d", "");
    column = letters.isEmpty() ? column + 1 : indexOf(letters);
    type = attribute(at, "t");
    int style = Integer.parseInt("0" + attribute(at, "s"));
    format = style < shared.formats().size() ? shared.formats().get(style) : CellFormat.GENERAL;
    formula = null;
    stored = "";
  }

  private Cell cell() {
    // A formula whose result is an empty text has the type "str".
    boolean uncomputed =
        stored.isEmpty() ? !type.equals("str") : stored.equals("0") && shared.awaitsCalculation();
    if (formula != null && uncomputed) {
      return Cell.faulty(
          "=" + formula,
          "is a formula in the cell %s%s that was never computed. Open the workbook in a spreadsheet, recalculate all its cells, and save it."
              .formatted(letters(column), row));
    }
    return switch (type) {
      case "s" -> text(shared.strings().get(Integer.parseInt(stored)));
      case "inlineStr" -> text(inline.take());
      case "b" -> Cell.of(String.valueOf(stored.equals("1")));
      case "", "n" -> format.show(stored);
      default -> text(stored);
    };
  }

  private static Cell text(String text) {
    return Cell.of(TextFiles.plain(text).replaceAll("\\s+", " ").strip());
  }

  private static String letters(int column) {
    return column < 0 ? "" : letters(column / 26 - 1) + (char) ('A' + column % 26);
  }

  private void put(Cell cell) {
    if (cell.isEmpty()) {
      return;
    }
    int lacking = Math.max(0, column + 1 - cells.size());
    size += cell.text().length() + lacking;
    if (column >= MOST_COLUMNS || size > Archive.MOST_MEBIBYTES << 20) {
      throw new BadInputException(
          "%s has more than %s columns or %s MiB of cells. Save the table by itself, as CSV."
              .formatted(shared.source(), MOST_COLUMNS, Archive.MOST_MEBIBYTES));
    }
    cells.addAll(Collections.nCopies(lacking, Cell.EMPTY));
    cells.set(column, cell);
  }
}
