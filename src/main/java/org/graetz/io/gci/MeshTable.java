package org.graetz.io.gci;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.TextFiles;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.GciTable;
import org.graetz.io.table.TableReader;
import org.graetz.model.basic.BadInputException;

/** Reads the table of one mesh: a row of results, a history, or values along a line. */
final class MeshTable {
  private static final String ROLE = "The table";
  private static final int MOST_ROWS = 200_000;
  private static final String TIME = "(?:flow[-_ ]?)?time(?:[-_ ]?step)?|iter(?:ation)?s?|step";
  private static final String POSITION = "[xyzr]";
  private static final String CELLS = "(?:n[_ ]?|num[_ ]?|number of )?(?:cells|elements)";

  /** What ParaView adds to a line. */
  private static final String IDLE = "arc_length|vtk.*";

  /** As OpenFOAM's function objects state them above a history. */
  private static final Pattern COUNT = Pattern.compile("(?m)^#\\s*(Faces|Cells)\\s*:\\s*(\\d+)");

  /** A history is settled if this last share of its rows is. */
  private static final double TAIL = 0.1;

  private final Path file;
  private final GciTable.Picks picks;
  private final List<String> warnings;
  private final DataTable table;

  MeshTable(Path file, GciTable.Picks picks, List<String> warnings) {
    this.file = file;
    this.picks = picks;
    this.warnings = warnings;
    table = tableOf(file, picks.sheet());
    warnings.addAll(table.notes());
  }

  /** A lone name over one result comes last, since a title looks the same. */
  private static DataTable tableOf(Path file, Optional<String> sheet) {
    Function<Predicate<List<String>>, DataTable> withHeader =
        isHeader -> TableReader.readAny(file, ROLE, sheet, isHeader, MOST_ROWS);
    try {
      return withHeader.apply(
          keys ->
              keys.size() > 1 && keys.stream().anyMatch(key -> key.matches(TIME + "|" + POSITION)));
    } catch (BadInputException refusal) {
      try {
        if (Files.isRegularFile(file)) {
          return withHeader.apply(keys -> keys.size() == 1 && keys.get(0).matches("\\p{L}.*"));
        }
      } catch (BadInputException other) {
        refusal.addSuppressed(other);
      }
      throw refusal;
    }
  }

  MeshFile read() {
    List<Integer> positions = named(POSITION).stream().filter(table::varies).toList();
    Optional<Integer> time = named(TIME).stream().findFirst();
    if (!positions.isEmpty() && time.filter(table::varies).isEmpty()) {
      LineTable line = new LineTable(table, named(POSITION));
      return new MeshFile(
          file,
          fineness(line.count(), "rows"),
          Map.of(),
          results(String.join("|", POSITION, TIME, IDLE), line::of));
    }
    if (table.rows().size() > 1 && (time.isEmpty() || !positions.isEmpty())) {
      throw table.refusal(
          "has %s rows, and as one of several files it stands for one mesh. Give it one row of results, or a history under Time, or values along a line under x, y, z or r. Its columns are %s."
              .formatted(table.rows().size(), table.listing()));
    }
    time.filter(column -> column == 0 || table.rows().size() > 1).ifPresent(this::noteLastTime);
    return new MeshFile(file, fineness(Double.NaN, "faces"), results(TIME, this::last), Map.of());
  }

  private List<Integer> named(String keys) {
    return table.columns(column -> table.keyOf(column).matches(keys));
  }

  private DataTable.Row lastRow() {
    return table.rows().get(table.rows().size() - 1);
  }

  private void noteLastTime(int column) {
    double last = table.number(lastRow(), column);
    if (table.rows().stream().anyMatch(row -> table.number(row, column) > last)) {
      throw table.refusal(
          lastRow(), column, "ends the history, but is not its latest time. Sort it.");
    }
    warnings.add(
        table.remark(
            "Its last time is taken, %s = %s.%s"
                .formatted(
                    table.names().get(column),
                    lastRow().text(column),
                    table.rows().size() > 1
                        ? ""
                        : " It has no other, so it cannot show that the run has settled.")));
  }

  private MeshFile.Result last(int column) {
    List<DataTable.Row> rows = table.rows();
    double value = table.number(lastRow(), column);
    double drift =
        rows.subList(Math.max(0, (int) ((1 - TAIL) * (rows.size() - 1))), rows.size()).stream()
            .filter(row -> !row.isBlank(column))
            .mapToDouble(row -> Math.abs(table.number(row, column) - value))
            .max()
            .orElse(0);
    return new MeshFile.Result(value, table.roundings(column).apply(lastRow()).ofColumn(), drift);
  }

  /** All that the rows are not placed by, and that are no part of the run's bookkeeping. */
  private List<Integer> unpicked(String placing) {
    List<Integer> others =
        table.columns(
            column ->
                !table.keyOf(column).matches(placing + "|" + CELLS)
                    && !sizeColumn().equals(Optional.of(column)));
    List<Integer> skipped =
        others.stream()
            .filter(
                column -> !table.hasNumbers(column) || GciTable.describesRun(table.keyOf(column)))
            .toList();
    if (!skipped.isEmpty()) {
      warnings.add(
          "These columns describe the runs or hold no numbers, and are skipped: %s. Pick one that is a result with --column."
              .formatted(table.quoted(skipped)));
    }
    return others.stream().filter(column -> !skipped.contains(column)).toList();
  }

  private <T> Map<String, T> results(String placing, Function<Integer, T> reader) {
    List<Integer> chosen =
        picks.columns().isEmpty()
            ? unpicked(placing)
            : picks.columns().stream()
                .map(name -> table.picked("--column", name))
                .distinct()
                .toList();
    Map<String, T> results = new LinkedHashMap<>();
    for (int column : chosen) {
      if (results.put(table.names().get(column), reader.apply(column)) != null) {
        throw table.refusal("has two columns named " + table.quoted(column) + ". Rename one.");
      }
    }
    return results;
  }

  private Optional<Integer> sizeColumn() {
    return picks.size().map(name -> table.picked("--size", name));
  }

  /** With --dim, --size picks a column of counts. */
  private MeshFile.Fineness fineness(double rows, String tallied) {
    boolean counts = picks.dimension().isPresent();
    OptionalDouble cells =
        positive(sizeColumn().filter(any -> counts).or(() -> named(CELLS).stream().findFirst()));
    OptionalDouble tally = Double.isNaN(rows) ? OptionalDouble.empty() : OptionalDouble.of(rows);
    // A pipe can be read only once.
    if (Files.isRegularFile(file)) {
      byte[] bytes = TextFiles.bytes(file, ROLE, TableReader.MOST_MEBIBYTES);
      Matcher stated = COUNT.matcher(TextFiles.decode(bytes));
      if (stated.find()) {
        OptionalDouble count = OptionalDouble.of(Double.parseDouble(stated.group(2)));
        boolean faces = stated.group(1).equals("Faces");
        tally = faces ? count : tally;
        cells = faces || cells.isPresent() ? cells : count;
      }
    }
    return new MeshFile.Fineness(
        positive(sizeColumn().filter(any -> !counts)), cells, tally, tallied);
  }

  private OptionalDouble positive(Optional<Integer> column) {
    OptionalDouble number =
        column.stream().mapToDouble(i -> table.number(lastRow(), i)).findFirst();
    if (number.orElse(1) <= 0) {
      throw table.refusal(
          lastRow(), column.orElseThrow(), "is no positive size or count. Mend it.");
    }
    return number;
  }
}
