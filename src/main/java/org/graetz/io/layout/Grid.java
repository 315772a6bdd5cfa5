package org.graetz.io.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to read a file, or one sheet of it, as lines of cells. Blank lines are left out.
 *
 * @param separator present for plain text
 */
public record Grid(List<Line> lines, Optional<Separator> separator, Provenance provenance) {
  /** Such as #DIV/0!, #N/A or #WERT! in any language, or the #### of a too narrow column. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "\"?(?:#[¡¿]?\\p{Lu}[\\p{Lu}/_.\\d]{1,20}(?:[!?]|(?=\"?[,;|\\t]))|#\\p{Lu}/\\p{Lu}\\b|#{3,}(?=\"?(?:[,;|\\t]|\\s++[-+.\\d])))");

  private static final Pattern COMMENT_MARK = Pattern.compile("\\s*+\"?[#%]");

  /**
   * One line of the file, or one row of a sheet.
   *
   * @param number counted from 1
   * @param hidden whether a workbook hides it
   */
  public record Line(int number, String text, List<Cell> cells, boolean hidden) {
    public static Line of(int number, List<String> texts) {
      return new Line(
          number, String.join("\t", texts), texts.stream().map(Cell::of).toList(), false);
    }

    public boolean isComment() {
      return Grid.isComment(text);
    }

    /** An empty one beyond the line's end. */
    public Cell cell(int column) {
      return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** The text of each cell, and empty ones up to this count. */
    public List<String> padded(int count) {
      return IntStream.range(0, Math.max(count, cells.size()))
          .mapToObj(column -> cell(column).text())
          .toList();
    }

    /** Up to the last cell that is not empty. */
    public int width() {
      int count = cells.size();
      while (count > 0 && cells.get(count - 1).isEmpty()) {
        count--;
      }
      return count;
    }
  }

  public Grid {
    lines = lines.stream().filter(line -> line.width() > 0).toList();
  }

  /** Of a layout that marks its cells itself. */
  static Grid of(List<Line> lines, Provenance provenance) {
    return new Grid(lines, Optional.empty(), provenance);
  }

  public boolean isPartedBy(Separator symbol) {
    return separator.equals(Optional.of(symbol));
  }

  static boolean isComment(String line) {
    return COMMENT_MARK.matcher(line).lookingAt()
        && !SPREADSHEET_ERROR.matcher(line.stripLeading()).lookingAt();
  }

  /** The ways to read a line as the names of the columns. It may be a comment. */
  public List<List<String>> headings(Line line) {
    Stream<List<String>> readings =
        separator.isPresent()
            ? separator.get().headings(withoutCommentMark(line.text()))
            : Stream.of(
                Stream.concat(
                        Stream.of(withoutCommentMark(line.cell(0).text())),
                        line.cells().stream().skip(1).map(Cell::text))
                    .toList());
    return readings
        .map(names -> names.subList(0, Line.of(0, names).width()))
        .map(names -> names.stream().map(name -> name.replaceAll("\\s+", " ")).toList())
        .distinct()
        .toList();
  }

  private static String withoutCommentMark(String text) {
    return text.replaceFirst("^ *[#%]+ *", "");
  }
}
