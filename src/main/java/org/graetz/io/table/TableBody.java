package org.graetz.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Cell;
import org.graetz.io.layout.Grid;
import org.graetz.io.layout.Separator;
import org.graetz.model.basic.BadInputException;

/**
 * Takes the rows from a layout. Each line becomes a row, or is refused, or is named as left out.
 */
final class TableBody {
  private final String source;
  private final TableLayout layout;
  private final List<String> notes;
  private final List<String> omissions = new ArrayList<>();
  private List<String> names;
  private List<Grid.Line> lines;

  /** Of the first of these layouts, which run from the best to the worst. */
  TableBody(String source, List<TableLayout> ranked) {
    this.source = source;
    layout = ranked.get(0);
    names = layout.names();
    notes = new ArrayList<>(layout.grid().provenance().notes());
    // The other sheets that would have done as well.
    List<String> otherParts =
        ranked.stream()
            .filter(other -> other.header() == layout.header())
            .map(other -> other.grid().provenance().part())
            .distinct()
            .skip(1)
            .toList();
    if (!otherParts.isEmpty()) {
      omissions.add(
          "There are more tables, which are not read: %s. --sheet picks one, by its name or its number."
              .formatted(NumberText.quoted(otherParts)));
    }
    List<Grid.Line> all = layout.grid().lines();
    int titles = layout.first() - (layout.hasHeader() ? 1 : 0);
    lines = all.subList(0, titles);
    leaveOut(
        line ->
            !line.isComment() && layout.numeric().stream().anyMatch(i -> line.cell(i).isNumeric()),
        "as it stands above the table");
    lines = all.subList(layout.first(), all.size());
    leaveOut(Grid.Line::isComment, "as it starts with # or %");
  }

  DataTable ofCases() {
    mention(Grid.Line::hidden, notes, "Hidden in the sheet, and read all the same");
    if (lines.size() > 1 && TableLayout.holdsUnits(lines.get(0))) {
      takeSecondHeader(lines.get(0));
    }
    return table(false);
  }

  DataTable ofNumbers() {
    leaveOut(Grid.Line::hidden, "as it is hidden in the sheet");
    if (layout.hasHeader() && lines.size() > 1) {
      takeSecondHeader(lines.get(0));
    }
    leaveOut(line -> line.cell(0).text().matches("(?i)(?:totals?|sum):?"), "as it is a total");
    // ParaView marks the points of a line that lie outside the mesh.
    int mask = names.stream().map(DataTable::key).toList().indexOf("vtkvalidpointmask");
    leaveOut(
        line -> mask >= 0 && line.cell(mask).number().orElse(1) == 0,
        "as its vtkValidPointMask is 0");
    return table(lines.stream().allMatch(line -> line.cell(0).isWord()));
  }

  private void leaveOut(Predicate<Grid.Line> unwanted, String why) {
    mention(unwanted, omissions, "Left out, " + why);
    lines = lines.stream().filter(unwanted.negate()).toList();
  }

  private void mention(Predicate<Grid.Line> which, List<String> sentences, String what) {
    List<Integer> numbers = lines.stream().filter(which).map(Grid.Line::number).toList();
    if (!numbers.isEmpty()) {
      sentences.add(what + ": " + DataTable.lines(numbers) + ".");
    }
  }

  /**
   * A line of words right below the header has the units of the columns. Under a name that spans
   * several columns, as a merged cell does, it tells those apart.
   */
  private void takeSecondHeader(Grid.Line line) {
    if (line.cells().stream().anyMatch(cell -> !cell.isWord() && !ColumnName.isUnit(cell.text()))
        || line.cells().stream().anyMatch(Cell::isNumeric)) {
      return;
    }
    List<String> upper = Grid.Line.of(0, names).padded(line.width() + 1);
    List<String> joined = new ArrayList<>();
    String spanning = "";
    for (int column = 0; column < Math.max(names.size(), line.width()); column++) {
      String own = upper.get(column);
      String lower = line.cell(column).text();
      boolean spans =
          own.isEmpty()
              || (column + 1 < upper.size()
                  && upper.get(column + 1).isEmpty()
                  && !line.cell(column + 1).isEmpty());
      spanning = own.isEmpty() ? spanning : own;
      joined.add(lower.isEmpty() ? own : ColumnName.joined(spanning, lower, spans));
    }
    names = joined;
    notes.add("Line " + line.number() + " is taken for the second line of the header.");
    lines = lines.subList(1, lines.size());
  }

  private DataTable table(boolean labelled) {
    if (lines.isEmpty()) {
      throw new BadInputException(
          (source + " has no rows below its header. " + String.join(" ", omissions)).strip());
    }
    mention(line -> line.text().contains("\n"), omissions, "A quoted cell spans several lines");
    // A column without a name is a margin, or the row numbers that pandas and R write. Only words
    // in the first are the names of the rows.
    int[] named =
        IntStream.range(0, names.size())
            .filter(i -> !names.get(i).isEmpty() || (i == 0 && labelled))
            .toArray();
    return new DataTable(
        source,
        Arrays.stream(named).mapToObj(i -> names.get(i).isEmpty() ? "name" : names.get(i)).toList(),
        lines.stream()
            .map(this::whole)
            .map(
                line ->
                    new DataTable.Row(
                        line.number(), Arrays.stream(named).mapToObj(line::cell).toList()))
            .toList(),
        new DataTable.Origin(
            layout.hasHeader(),
            layout.grid().isPartedBy(Separator.SEMICOLON),
            layout.grid().provenance(),
            notes,
            omissions));
  }

  /** A typed row may end before its remarks, but not before its numbers. */
  private Grid.Line whole(Grid.Line line) {
    int last = names.size() - 1;
    if (line.width() > names.size() && layout.endsInRemark()) {
      List<String> cells = line.padded(0);
      List<String> joined = new ArrayList<>(cells.subList(0, last));
      joined.add(String.join(" ", cells.subList(last, cells.size())));
      return Grid.Line.of(line.number(), joined);
    }
    int needed = layout.grid().separator().isEmpty() ? 0 : layout.numericWidth();
    if (line.width() > names.size()
        || line.cells().size() < needed
        || layout.header() == TableLayout.Header.MISFIT) {
      throw ragged(line);
    }
    return line;
  }

  private BadInputException ragged(Grid.Line line) {
    boolean commas = layout.grid().isPartedBy(Separator.COMMA);
    return new BadInputException(
        "%s, line %s: %s has %s, and the header has %s. %s"
            .formatted(
                source,
                line.number(),
                NumberText.quoted(line.text()),
                line.width() == 1 ? "only one value" : line.width() + " fields",
                names.size(),
                commas && line.width() > names.size()
                    ? "Put a remark that has commas in quotes. With decimal commas, separate the columns by semicolons."
                    : "Give every row the header's columns and separator, or start the line with # to skip it."));
  }
}
