package org.graetz.io.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.data.ComparisonTable;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.TableReader;
import org.graetz.io.table.UncertaintyColumn;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Precision;
import org.graetz.study.developed.Claim;
import org.graetz.study.developed.DevelopedValues;

/**
 * A table of developed values, with one case in each row.
 *
 * @param loaded the case that the rows change, or that of the first row if it is not whole without
 *     them; with notes on how the table was read
 */
public record DevelopedTable(LoadedCase loaded, List<Claim> claims, List<String> warnings) {
  private static final int MOST_ROWS = 1000;

  /** Columns that only count the rows. */
  private static final String COUNTERS = "no\\.?|n|id|index|row|run|case";

  /** What the flags say of the table. */
  public record Picks(
      Optional<String> sheet,
      List<String> columns,
      Optional<Measure> quantity,
      Optional<String> unit) {
    /** From those of a table along a channel, which must not speak of positions. */
    public static Picks of(ComparisonTable.Picks given, Optional<Measure> quantity) {
      if (!given.where().equals(ComparisonTable.Picks.NONE.where())) {
        throw new BadInputException(
            "--position, --unit, --origin and --radius are for positions, and the developed state has none. Leave them out.");
      }
      return new Picks(given.sheet(), given.what().columns(), quantity, given.what().unit());
    }

    /** The same where those name the quantity, as that of a station. */
    public static Picks of(ComparisonTable.Picks given) {
      return of(
          given,
          given
              .what()
              .quantity()
              .map(local -> DevelopedValues.named("The quantity", local.field())));
    }
  }

  public static DevelopedTable read(Path file, CaseInput base, Picks picks) {
    return new Reader(file, table(file, base, picks.sheet()), base, picks).read();
  }

  /** Whether the table has the ratio of an annulus, and no position. */
  public static boolean listsRatios(Path file, CaseInput base, Optional<String> sheet) {
    Optional<CaseKey> ratio = Optional.of(CaseKey.CHANNEL_RATIO);
    // A pipe can be read only once.
    return Files.isRegularFile(file)
        && lists(file, base, sheet, key -> RowCases.keyOf(key, base).equals(ratio));
  }

  /** Whether it has no position, and a column that such a table has or that a flag names so. */
  public static boolean listsStates(
      Path file, CaseInput base, Optional<String> sheet, boolean named) {
    return !Files.isRegularFile(file)
        || lists(file, base, sheet, key -> named || isKnown(key, base));
  }

  private static boolean lists(
      Path file, CaseInput base, Optional<String> sheet, Predicate<String> wanted) {
    try {
      DataTable table = table(file, base, sheet);
      return positions(table).isEmpty()
          && !table.columns(i -> wanted.test(table.keyOf(i))).isEmpty();
    } catch (BadInputException other) {
      return false;
    }
  }

  private static boolean isKnown(String key, CaseInput base) {
    return RowCases.keyOf(key, base).isPresent()
        || DevelopedName.of(key, Optional.empty()).isPresent();
  }

  private static List<Integer> positions(DataTable table) {
    return table.columns(column -> table.keyOf(column).matches("[xyzr]"));
  }

  private static DataTable table(Path file, CaseInput base, Optional<String> sheet) {
    return TableReader.readAny(
        file,
        "--data",
        sheet,
        keys ->
            keys.stream().filter(key -> isKnown(key, base)).count()
                >= Math.min(2, Math.max(1, keys.size())),
        MOST_ROWS);
  }

  private static final class Reader {
    private final DataTable table;
    private final CaseInput base;
    private final Picks picks;
    private final RowCases cases;
    private final DevelopedColumns columns;
    private final Map<String, LoadedCase> loaded = new LinkedHashMap<>();
    private final List<String> readings = new ArrayList<>();
    private final Set<String> warnings;
    private final Set<Integer> unused;

    Reader(Path file, DataTable table, CaseInput base, Picks picks) {
      this.table = table;
      this.base = base;
      this.picks = picks;
      if (!positions(table).isEmpty()) {
        throw table.refusal(
            "has positions under %s, and the developed state has none. Remove that column, or leave out --developed."
                .formatted(table.quoted(positions(table))));
      }
      cases = new RowCases(file, table, base);
      columns = new DevelopedColumns(table, cases.keys().keySet(), picks);
      warnings = new LinkedHashSet<>(table.omissions());
      unused = new TreeSet<>(table.columns(column -> !cases.keys().containsKey(column)));
    }

    DevelopedTable read() {
      cases
          .keys()
          .forEach((column, key) -> readings.add(table.quoted(column) + " is " + key.key()));
      Map<Integer, DevelopedName> found = columns.find();
      if (picks.unit().isPresent() && found.values().stream().noneMatch(Reader::lacksItsUnit)) {
        throw table.refusal("has no column that --value-unit could apply to. Leave that out.");
      }
      List<Claim> claims = new ArrayList<>();
      found.forEach((column, name) -> claims.addAll(claims(column, name, found.size() == 1)));
      if (claims.isEmpty()) {
        throw table.refusal("has no values to compare. Fill in its columns.");
      }
      for (int column : cases.keys().keySet()) {
        warnOfBlanks(column, "The case's own value is used, as there is no ");
      }
      checkUnused();
      List<String> notes = new ArrayList<>(table.readings());
      notes.add(
          "The table has no position, so it is of the developed state: %s.%s"
              .formatted(String.join("; ", readings), table.notUsed(unused)));
      loaded.values().forEach(each -> warnings.addAll(each.warnings()));
      return new DevelopedTable(echo().withNotes(notes), claims, List.copyOf(warnings));
    }

    private LoadedCase echo() {
      try {
        return CaseLoader.load(base);
      } catch (BadInputException incomplete) {
        return loaded
            .values()
            .iterator()
            .next()
            .withNotes(List.of("This is the first row's case."));
      }
    }

    private static boolean lacksItsUnit(DevelopedName name) {
      return name.unit().isEmpty() && !name.measure().unit().isEmpty();
    }

    private List<Claim> claims(int column, DevelopedName name, boolean lone) {
      unused.remove(column);
      warnOfBlanks(column, "Left out, as it has no ");
      List<DataTable.Row> rows = table.rows().stream().filter(row -> !row.isBlank(column)).toList();
      if (rows.isEmpty()) {
        return List.of();
      }
      // This names the line of a cell that is no number.
      rows.forEach(row -> table.number(row, column));
      ValueColumn values =
          ValueColumn.of(
              table,
              column,
              new Observed.Result(name.measure()),
              lacksItsUnit(name) ? picks.unit() : name.unit(),
              load(rows.get(0), cases.input(rows.get(0))).scales().isPresent());
      Optional<UncertaintyColumn> doubt = UncertaintyColumn.of(table, values, lone);
      doubt.ifPresent(found -> unused.remove(found.index()));
      Claim.Column series =
          new Claim.Column(
              table.names().get(column),
              ((Observed.Result) values.quantity()).measure(),
              name.friction());
      readings.add(reading(values, name) + doubt.map(it -> ", " + it.reading(table)).orElse(""));
      Function<DataTable.Row, Precision.Rounding> roundings = table.roundings(column);
      List<Claim> claims = new ArrayList<>();
      for (DataTable.Row row : rows) {
        Precision.Rounding rounding = roundings.apply(row).times(values.factor());
        claims.add(
            new Claim(
                caseOf(row, column, name.heating()),
                cases.settings(row),
                series,
                Quantity.of(values.value(table, row)),
                doubt.map(it -> it.precision(table, row, values, rounding)).orElse(rounding)));
      }
      return claims;
    }

    private String reading(ValueColumn values, DevelopedName name) {
      if (name.measure() != Measure.DEVELOPED_PO) {
        return values.reading()
            + name.heating().map(wall -> " of " + wall.description()).orElse("");
      }
      return table.quoted(values.index())
          + switch (name.friction()) {
            case DARCY -> " is Darcy's f·Re, as Po is";
            case FANNING -> " is Fanning's f·Re, and is multiplied by 4 to give Po";
            case UNSTATED -> " is f·Re";
          };
    }

    /** With the wall that the column's name states. */
    private Case caseOf(DataTable.Row row, int column, Optional<Heating> heating) {
      LoadedCase own = load(row, cases.input(row));
      if (heating.isEmpty() || heating.get().holdsIn(own.definition())) {
        return own.definition();
      }
      String conflict =
          "is by its name for %s, and the case has another".formatted(heating.get().description());
      boolean rowsStateWall =
          cases.keys().containsValue(CaseKey.WALL_KIND)
              || cases.keys().containsValue(CaseKey.WALL_PERIMETER);
      CaseInput other =
          heating
              .get()
              .imposedOn(own)
              .filter(any -> !rowsStateWall)
              .orElseThrow(
                  () ->
                      table.refusal(
                          row,
                          column,
                          conflict
                              + ". Give the case that wall, or pick the other columns with --column."));
      warnings.add(
          "The column %s %s. It is held against the case with that wall in its place."
              .formatted(table.quoted(column), conflict));
      return load(row, other).definition();
    }

    /** Equal keys give the same object, which is then solved once. */
    private LoadedCase load(DataTable.Row row, CaseInput input) {
      try {
        return loaded.computeIfAbsent(input.toml(), any -> CaseLoader.load(input));
      } catch (BadInputException refusal) {
        throw table.refusal(
            "has no valid case in line " + row.line() + ": " + refusal.getMessage());
      }
    }

    private void warnOfBlanks(int column, String opening) {
      List<Integer> lines =
          table.rows().stream()
              .filter(row -> row.isBlank(column))
              .map(DataTable.Row::line)
              .toList();
      if (!lines.isEmpty()) {
        warnings.add(
            table.remark(opening + table.quoted(column) + ": " + DataTable.lines(lines) + "."));
      }
    }

    /** A column that alone tells two rows apart may be a key that Graetz has not recognised. */
    private void checkUnused() {
      for (int column : unused) {
        if (columns.byName(column).isPresent() || table.keyOf(column).matches(COUNTERS)) {
          continue;
        }
        if (partsEqualCases(column)) {
          String doubt =
              "has rows of the same case that differ in %s, which is no case key. If it is meant as one, name it aspect, ratio, angle, kn, br, pe or in full, such as wall.kind; otherwise remove it."
                  .formatted(table.quoted(column));
          if (table.hasNumbers(column)) {
            throw table.refusal(doubt);
          }
          warnings.add("The table " + doubt);
        } else if (table.hasNumbers(column) && picks.columns().isEmpty()) {
          warnings.add(
              "The column %s is neither a case key nor a known quantity, so the verdict does not cover it."
                  .formatted(table.quoted(column)));
        }
      }
    }

    private boolean partsEqualCases(int column) {
      Map<List<Claim.Setting>, String> seen = new HashMap<>();
      for (DataTable.Row row : table.rows()) {
        String earlier = seen.put(cases.settings(row), row.text(column));
        if (earlier != null && !earlier.equals(row.text(column))) {
          return true;
        }
      }
      return false;
    }
  }
}
