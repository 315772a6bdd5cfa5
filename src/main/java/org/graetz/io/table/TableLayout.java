package org.graetz.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graetz.io.layout.Cell;
import org.graetz.io.layout.Grid;
import org.graetz.io.layout.Separator;

/**
 * Where the header and the rows of a grid are. It goes by which columns hold numbers, so that no
 * remark in a row can hide that row.
 *
 * @param first the index of the first line behind the header
 * @param numeric the columns that hold more numbers than words
 * @param clarity the larger, the more of the grid's cells are numbers
 */
record TableLayout(
    Grid grid, Header header, List<String> names, int first, BitSet numeric, double clarity) {
  private static final int MOST_TITLE_LINES = 1000;
  private static final int SAMPLED_LINES = 2 * MOST_TITLE_LINES;
  private static final int MOST_COLUMNS = 1000;

  /** From the best to the worst. */
  enum Header {
    /** It has the names that the caller knows. */
    WANTED,
    OTHER_NAMES,
    /** It has the wanted names, but no row below with as many cells. */
    MISFIT,
    NONE
  }

  static Optional<TableLayout> of(Grid grid, Predicate<List<String>> isWanted) {
    Search search = new Search(grid, isWanted);
    Optional<TableLayout> wanted = search.wanted();
    return wanted
        .filter(found -> found.header == Header.WANTED)
        .or(search::named)
        .or(() -> wanted)
        .or(search::bare);
  }

  /** Between spaces, a remark in the last column may have any number of words. */
  boolean endsInRemark() {
    return grid.isPartedBy(Separator.SPACE) && hasHeader() && !numeric.get(names.size() - 1);
  }

  /** How many cells a row needs to hold all its numbers. */
  int numericWidth() {
    return numeric.get(0, names.size()).length();
  }

  boolean hasHeader() {
    return header != Header.NONE;
  }

  /** Whether each cell of a line below a header can be the unit of its column. */
  static boolean holdsUnits(Grid.Line line) {
    return line.cells().stream().allMatch(cell -> ColumnName.isUnit(cell.text()));
  }

  private static final class Search {
    private final Grid grid;
    private final List<Grid.Line> lines;
    private final Predicate<List<String>> isWanted;
    private final BitSet numeric = new BitSet();
    private final int widest;
    private final double clarity;

    Search(Grid grid, Predicate<List<String>> isWanted) {
      this.grid = grid;
      this.isWanted = isWanted;
      lines = grid.lines().subList(0, Math.min(grid.lines().size(), SAMPLED_LINES));
      List<Grid.Line> withNumbers =
          lines.stream()
              .filter(line -> !line.isComment() && line.width() <= MOST_COLUMNS)
              .filter(line -> line.cells().stream().anyMatch(Cell::isNumeric))
              .toList();
      widest = withNumbers.stream().mapToInt(Grid.Line::width).max().orElse(0);
      long numbers = 0;
      long words = 0;
      for (int column = 0; column < widest; column++) {
        int index = column;
        List<Cell> cells = withNumbers.stream().map(line -> line.cell(index)).toList();
        long ownNumbers = cells.stream().filter(Cell::isNumeric).count();
        long ownWords = cells.stream().filter(Cell::isWord).count();
        // Between spaces no cell is empty, and the numbers of a remark fall into any column.
        numeric.set(
            column,
            ownNumbers
                > (grid.isPartedBy(Separator.SPACE) ? withNumbers.size() - ownNumbers : ownWords));
        numbers += ownNumbers;
        words += ownWords;
      }
      clarity = (double) numbers * numbers / Math.max(1, numbers + words);
    }

    private TableLayout found(Header header, List<String> names, int first) {
      return new TableLayout(grid, header, names, first, numeric, clarity);
    }

    private long count(Grid.Line line, Predicate<Cell> kind) {
      return numeric.stream().mapToObj(line::cell).filter(kind).count();
    }

    private boolean isRow(int line) {
      Grid.Line row = lines.get(line);
      return !row.isComment() && count(row, Cell::isNumeric) > count(row, Cell::isWord);
    }

    /**
     * The index of the line that this one would be the header of. Of several comments only the last
     * can be a header, but rows that are commented out do not count.
     */
    private int below(int header) {
      int next = header + 1;
      while (next < lines.size()
          && lines.get(next).isComment()
          && (!lines.get(header).isComment() || isCommentedRow(lines.get(next)))) {
        next++;
      }
      return next;
    }

    private boolean isCommentedRow(Grid.Line line) {
      return grid.headings(line).stream()
          .anyMatch(
              texts -> !numeric.isEmpty() && numeric.stream().allMatch(i -> isNumber(texts, i)));
    }

    private static boolean isNumber(List<String> texts, int column) {
      return column < texts.size() && Cell.of(texts.get(column)).isNumeric();
    }

    private List<List<String>> wantedHeadings(int line) {
      return grid.headings(lines.get(line)).stream()
          .filter(names -> names.size() <= MOST_COLUMNS && !isWithinTable(line))
          .filter(names -> isWanted.test(names.stream().map(DataTable::key).toList()))
          .toList();
    }

    /** Of the ways to read a header, the first that has a name for each cell of this row. */
    private Optional<List<String>> fitting(List<List<String>> headings, Grid.Line row) {
      Predicate<List<String>> leavesRoom =
          grid.isPartedBy(Separator.SPACE)
              ? names -> leavesRoomForRemark(names.size(), row)
              : names -> row.cells().size() > 1 && row.width() < names.size();
      return headings.stream()
          .filter(names -> names.size() == row.width())
          .findFirst()
          .or(() -> headings.stream().filter(leavesRoom).findFirst());
    }

    private boolean leavesRoomForRemark(int columns, Grid.Line row) {
      int numericWidth = numeric.get(0, columns).length();
      return numericWidth > 0
          && numericWidth <= Math.min(row.width(), columns - 1)
          && columns <= widest;
    }

    /** A remark may be one of the wanted names, but a header has a word over some numbers. */
    private boolean isWithinTable(int line) {
      return isRow(line) && count(lines.get(line), Cell::isWord) == 0;
    }

    private IntStream candidates() {
      return IntStream.range(0, Math.min(lines.size(), MOST_TITLE_LINES));
    }

    Optional<TableLayout> wanted() {
      Optional<TableLayout> misfit = Optional.empty();
      for (int line : candidates().toArray()) {
        List<List<String>> headings = wantedHeadings(line);
        int next = headings.isEmpty() ? line : below(line);
        if (next == lines.size()) {
          return misfit.or(() -> Optional.of(found(Header.MISFIT, headings.get(0), line + 1)));
        }
        // A title may hold the wanted names too.
        if (headings.isEmpty() || lines.get(next).isComment() || !wantedHeadings(next).isEmpty()) {
          continue;
        }
        Grid.Line row = lines.get(next);
        Optional<List<String>> names =
            grid.isPartedBy(Separator.SPACE) || isRow(next) || numeric.isEmpty()
                ? fitting(headings, row)
                : headings.stream()
                    .filter(all -> row.cells().size() > 1 || all.size() == 1)
                    .findFirst();
        if (names.isPresent()) {
          return Optional.of(found(Header.WANTED, names.get(), line + 1));
        }
        if (misfit.isEmpty()) {
          misfit = Optional.of(found(Header.MISFIT, headings.get(0), line + 1));
        }
      }
      return misfit;
    }

    /** The first line that has a name over each column of numbers, and most rows below it. */
    Optional<TableLayout> named() {
      long rows = IntStream.range(0, lines.size()).filter(this::isRow).count();
      long above = 0;
      for (int line = 0; line < lines.size() && 2 * above < rows && widest > 1; line++) {
        int next = below(line);
        boolean overUnits =
            next + 1 < lines.size()
                && !lines.get(next).isComment()
                && holdsUnits(lines.get(next))
                && isRow(next + 1);
        int row = overUnits ? next + 1 : next;
        if (row < lines.size()
            && !lines.get(row).isComment()
            && count(lines.get(row), Cell::isNumeric) > 0) {
          Optional<List<String>> names =
              fitting(
                  grid.headings(lines.get(line)).stream().filter(this::namesNumbers).toList(),
                  lines.get(row));
          if (names.isPresent()) {
            return Optional.of(found(Header.OTHER_NAMES, names.get(), line + 1));
          }
        }
        above += isRow(line) ? 1 : 0;
      }
      return Optional.empty();
    }

    /** The first column may be the row numbers that pandas and R write, which have no name. */
    private boolean namesNumbers(List<String> names) {
      BitSet named = numeric.get(0, names.size());
      return names.size() > 1
          && names.size() <= MOST_COLUMNS
          && (grid.isPartedBy(Separator.SPACE) || numeric.length() <= names.size())
          && named.stream().noneMatch(column -> isNumber(names, column))
          && named.stream().allMatch(column -> column == 0 || !names.get(column).isEmpty())
          && named.stream().anyMatch(column -> Cell.of(names.get(column)).isWord());
    }

    Optional<TableLayout> bare() {
      List<String> names =
          IntStream.range(0, widest)
              .mapToObj(
                  column ->
                      lines.stream().allMatch(line -> line.cell(column).isEmpty())
                          ? ""
                          : "column " + (column + 1))
              .toList();
      return candidates()
          .filter(line -> numeric.cardinality() > 1 && isRow(line))
          .mapToObj(line -> found(Header.NONE, names, line))
          .findFirst();
    }
  }
}
