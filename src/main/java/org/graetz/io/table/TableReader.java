package org.graetz.io.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.layout.Grid;
import org.graetz.io.layout.Layouts;
import org.graetz.model.basic.BadInputException;

/**
 * The one reader of users' tables. Of all the ways to read a file, and of all its sheets, it takes
 * the one with the best header.
 */
public final class TableReader {
  public static final int MOST_MEBIBYTES = 16;

  private TableReader() {}

  /**
   * Reads a list of cases, which the key or flag {@code role} named. Each of its rows is solved by
   * itself, so those that a workbook hides are kept.
   *
   * @param isHeader takes the {@link DataTable#key keys} of a line's fields
   * @param columns says which columns the header must have
   */
  public static DataTable read(
      Path file,
      String role,
      Optional<String> sheet,
      Predicate<List<String>> isHeader,
      String columns) {
    return withHeader(
        TextFiles.source(role, file),
        grids(file, role, sheet, Integer.MAX_VALUE),
        isHeader,
        columns);
  }

  /** The same from text. */
  static DataTable parse(
      String source, List<String> lines, Predicate<List<String>> isHeader, String columns) {
    return withHeader(source, Layouts.of(source, "", lines), isHeader, columns);
  }

  private static DataTable withHeader(
      String source, List<Grid> grids, Predicate<List<String>> isHeader, String columns) {
    List<TableLayout> layouts =
        ranked(grids, isHeader).stream()
            .filter(
                layout ->
                    layout.header() == TableLayout.Header.WANTED
                        || layout.header() == TableLayout.Header.MISFIT)
            .toList();
    if (layouts.isEmpty()) {
      throw new BadInputException(
          source + " has no header line with " + columns + ". Add one above the numbers.");
    }
    return new TableBody(source, layouts).ofCases();
  }

  /**
   * Reads columns of numbers, from the sheet that {@code --sheet} names if it names one. Without
   * the header that is wanted, any header will do, or none.
   */
  public static DataTable readAny(
      Path file,
      String role,
      Optional<String> sheet,
      Predicate<List<String>> isHeader,
      int mostRows) {
    String source = TextFiles.source(role, file);
    List<TableLayout> layouts = ranked(grids(file, role, sheet, mostRows), isHeader);
    if (layouts.isEmpty()) {
      throw new BadInputException(
          source
              + " has no rows of two or more numbers. Give a table with a header line above its numbers.");
    }
    DataTable table = new TableBody(source, layouts).ofNumbers();
    if (table.rows().size() > mostRows) {
      throw Layouts.tooLong(source, table.rows().size(), mostRows);
    }
    return table;
  }

  /** The table in the first lines of a file, if they are a header and then numbers alone. */
  public static Optional<DataTable> plainHead(Path file, String role, List<String> lines) {
    String source = TextFiles.source(role, file);
    try {
      List<TableLayout> layouts =
          ranked(
              Layouts.of(source, String.valueOf(file.getFileName()), lines),
              keys -> keys.contains("x") || keys.contains("z"));
      return Optional.of(layouts)
          .filter(found -> !found.isEmpty() && found.get(0).grid().separator().isPresent())
          .map(found -> new TableBody(source, found).ofNumbers())
          .filter(table -> table.hasHeader() && table.omissions().isEmpty());
    } catch (BadInputException refusedWhenItIsReadWhole) {
      return Optional.empty();
    }
  }

  private static List<Grid> grids(Path file, String role, Optional<String> sheet, int mostRows) {
    List<Grid> all = Layouts.read(file, role, MOST_MEBIBYTES, mostRows);
    return sheet.map(name -> onSheet(TextFiles.source(role, file), all, name)).orElse(all);
  }

  private static String partOf(Grid grid) {
    return grid.provenance().part();
  }

  /** Of sheets that are equally good, the first comes first. */
  private static List<TableLayout> ranked(List<Grid> grids, Predicate<List<String>> isHeader) {
    List<String> parts = grids.stream().map(TableReader::partOf).toList();
    return grids.stream()
        .flatMap(grid -> TableLayout.of(grid, isHeader).stream())
        .sorted(
            Comparator.comparing(TableLayout::header)
                .thenComparing(layout -> parts.indexOf(partOf(layout.grid())))
                .thenComparing(TableLayout::clarity, Comparator.reverseOrder()))
        .toList();
  }

  private static List<Grid> onSheet(String source, List<Grid> grids, String name) {
    List<Grid> named = grids.stream().filter(grid -> !partOf(grid).isEmpty()).toList();
    for (Grid grid : named) {
      if (partOf(grid).equalsIgnoreCase(name.strip())) {
        return List.of(grid);
      }
    }
    if (name.matches("[1-9]\\d{0,3}") && Integer.parseInt(name) <= named.size()) {
      return List.of(named.get(Integer.parseInt(name) - 1));
    }
    String fix =
        named.isEmpty()
            ? "It is no workbook, so leave out --sheet"
            : "Give --sheet the name or the number of "
                + NumberText.quoted(named.stream().map(TableReader::partOf).toList());
    throw new BadInputException(
        "%s has no sheet %s. %s.".formatted(source, NumberText.quoted(name), fix));
  }
}
