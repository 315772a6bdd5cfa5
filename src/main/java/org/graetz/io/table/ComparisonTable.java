package org.graetz.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.Numbers;
import org.graetz.model.Output;
import org.graetz.model.geometry.Span;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Comparison;

/**
 * The user's table of compare --data.
 *
 * @param notes how its columns were read
 */
public record ComparisonTable(
    List<Comparison.Datum> data, List<String> notes, List<String> warnings) {
  public static final int MOST_ROWS = 50_000;

  private static final List<String> UNCERTAINTY_NAMES =
      List.of("error", "err", "uncertainty", "unc", "sigma", "std", "sd", "delta", "+/-", "±");

  /** Names that say that a column is something else than the local Nu. */
  private static final Pattern NOT_NU =
      Pattern.compile(
          "(?:(?!nu|y$)[a-z]{1,2}|htc|rho|tau|theta)(?:[_ ].*)?|nu_?m|.*(?:temp|heat|flux|press|veloc|coeff|wall_t|bulk|mean|aver|avg).*");

  /** These do not say which mean they are. */
  private static final String MEAN_NU = "nu[_ ]?(?:m|mean|avg|av|average)|(?:average|avg)[_ ]nu";

  /** A position with fewer digits is taken for a round number, and not for a rounded one. */
  private static final int DIGITS_OF_A_ROUNDED_POSITION = 3;

  /** What the flags say of a table, where its names do not tell. */
  public record Picks(
      Optional<String> position,
      Optional<String> unit,
      List<String> columns,
      Optional<Measure> quantity) {}

  public static ComparisonTable read(Path file, Case problem, Picks picks) {
    DataTable table =
        TableReader.readAny(
            file,
            "--data",
            keys ->
                keys.size() > 1
                    && (keys.contains("x")
                        || keys.contains("z")
                        || picks
                            .position()
                            .map(DataTable::key)
                            .filter(key -> !key.matches("\\d+"))
                            .filter(keys::contains)
                            .isPresent()),
            MOST_ROWS);
    PositionColumn position =
        PositionColumn.of(
            table,
            AxialScales.of(problem),
            picks.position().stream()
                .mapToInt(name -> table.picked("--position", name))
                .findFirst(),
            picks.unit());
    List<String> warnings = new ArrayList<>();
    List<ValueColumn> columns = valueColumns(table, problem, position.index(), picks, warnings);
    refuseSeveralCases(table);
    position
        .radius(table)
        .ifPresent(radius -> warnIfOffTheWall(radius, columns, problem, warnings));
    List<String> readings = new ArrayList<>(List.of(position.reading()));
    Set<Integer> unused =
        IntStream.range(0, table.names().size())
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    unused.remove(position.index());
    Map<ValueColumn, OptionalInt> uncertainties = new LinkedHashMap<>();
    for (ValueColumn column : columns) {
      OptionalInt uncertainty = uncertaintyColumn(table, column.index(), columns.size() == 1);
      uncertainties.put(column, uncertainty);
      unused.remove(column.index());
      uncertainty.ifPresent(unused::remove);
      readings.add(
          column.reading()
              + ", good to "
              + (uncertainty.isPresent()
                  ? table.quoted(List.of(uncertainty.getAsInt())) + " and "
                  : "")
              + "its last digit");
      boolean besideSi =
          columns.stream()
              .anyMatch(other -> column.measure().inSi().equals(Optional.of(other.measure())));
      if (problem.output().scales().isPresent()
          && List.of(Measure.BULK, Measure.WALL, Measure.FLUX).contains(column.measure())
          && !besideSi) {
        warnings.add(
            "The column "
                + table.quoted(List.of(column.index()))
                + " is read as dimensionless, not in kelvin or W/m².");
      }
    }
    List<String> notes = new ArrayList<>(table.notes());
    notes.add(
        "In the table, "
            + String.join("; ", readings)
            + "."
            + (unused.isEmpty() ? "" : " Not used: " + table.quoted(unused) + "."));
    List<Comparison.Datum> data = new ArrayList<>();
    for (DataTable.Row row : table.rows()) {
      double x = inside(table, row, position, problem.channel().span());
      uncertainties.forEach(
          (column, uncertainty) -> {
            if (!row.cells().get(column.index()).isEmpty()) {
              data.add(
                  new Comparison.Datum(
                      column.measure(),
                      x,
                      rounding(table, row, position, x),
                      value(table, row, column, uncertainty)));
            }
          });
    }
    if (data.isEmpty()) {
      throw table.refusal("has no values to compare. Fill in its columns.");
    }
    return new ComparisonTable(data, notes, warnings);
  }

  /**
   * Those that are picked, or else those that are named as results. A lone one is taken for Nu,
   * unless its name says otherwise.
   */
  private static List<ValueColumn> valueColumns(
      DataTable table, Case problem, int position, Picks picks, List<String> warnings) {
    boolean physical = problem.output().scales().isPresent();
    IntFunction<String> nameOf =
        column ->
            table.curvesOf().filter(label -> !label.isEmpty()).orElse(table.names().get(column));
    List<Integer> others =
        IntStream.range(0, table.names().size())
            .filter(column -> column != position)
            .boxed()
            .toList();
    List<Integer> chosen =
        picks.columns().stream().map(name -> table.picked("--column", name)).distinct().toList();
    Map<Integer, Measure> found = new TreeMap<>();
    for (int column : chosen.isEmpty() ? others : chosen) {
      Optional<Measure> own = ValueColumn.measureOf(nameOf.apply(column));
      Optional<Measure> asked = picks.quantity();
      if (chosen.isEmpty()) {
        own.or(
                () ->
                    asked.filter(
                        wanted ->
                            wanted.column().matches(".+_nu")
                                && DataTable.key(nameOf.apply(column)).matches(MEAN_NU)))
            .filter(
                measure ->
                    asked
                        .map(wanted -> isTwin(wanted, measure))
                        .orElse(isComparable(measure, problem)))
            .ifPresent(measure -> found.put(column, measure));
      } else {
        asked.or(() -> own).ifPresent(measure -> found.put(column, measure));
      }
    }
    List<Integer> unnamed =
        !chosen.isEmpty()
            ? chosen
            : found.isEmpty() && (others.size() == 1 || table.curvesOf().isPresent())
                ? others
                : List.of();
    for (int column : unnamed.stream().filter(each -> !found.containsKey(each)).toList()) {
      if (picks.quantity().isEmpty()
          && NOT_NU.matcher(DataTable.key(nameOf.apply(column))).matches()) {
        throw chosen.isEmpty()
            ? nothingToCompare(table, problem)
            : table.refusal(
                "does not say what "
                    + table.quoted(List.of(column))
                    + " holds. Add --quantity with a field of the stations, such as log_mean_nu or wall_kelvin.");
      }
      found.put(column, picks.quantity().orElse(Measure.NU));
      warnings.add(
          "The column "
              + table.quoted(List.of(column))
              + " is taken for "
              + picks.quantity().map(Measure::column).orElse("the local Nu")
              + ".");
    }
    if (found.isEmpty()) {
      throw nothingToCompare(table, problem);
    }
    List<ValueColumn> columns = new ArrayList<>();
    found.forEach(
        (column, measure) -> {
          ColumnName name = ColumnName.of(nameOf.apply(column));
          if (physical
              && name.unit().isEmpty()
              && measure.unit().equals("K")
              && picks.quantity().isEmpty()
              && !name.key().equals(measure.column())) {
            throw table.refusal(
                "has the column "
                    + table.quoted(List.of(column))
                    + " without a unit. Put (K) or (degC) behind its name, or add --quantity "
                    + measure.column()
                    + " if it is in kelvin.");
          }
          columns.add(ValueColumn.of(table, column, measure, name.unit(), physical));
        });
    if (chosen.isEmpty()
        && table.curvesOf().isEmpty()
        && columns.stream().map(ValueColumn::measure).distinct().count() < columns.size()) {
      throw table.refusal(
          "has several columns of the same quantity, which may belong to different cases. Pick one with --column and its number: "
              + table.listing()
              + ".");
    }
    return columns;
  }

  /** A sweep's table has a row for each case and method. */
  private static void refuseSeveralCases(DataTable table) {
    for (int column :
        Stream.of("case", "method").flatMapToInt(name -> table.column(name).stream()).toArray()) {
      if (table.rows().stream().map(row -> row.cells().get(column)).distinct().count() > 1) {
        throw table.refusal(
            "has more than one value under "
                + table.quoted(List.of(column))
                + ", and compare solves one case. Keep the rows of one.");
      }
    }
  }

  /** Between plates the file's origin may lie anywhere, so only round channels are checked. */
  private static void warnIfOffTheWall(
      double radius, List<ValueColumn> columns, Case problem, List<String> warnings) {
    boolean onAFace =
        problem.walls().stream()
            .flatMap(wall -> Stream.of(wall.face().r(), wall.outside()))
            .anyMatch(r -> Math.abs(radius - r) <= 0.01 * r);
    if (problem.crossSection().axisymmetric()
        && !onAFace
        && columns.stream()
            .anyMatch(column -> column.measure().column().matches(".*(wall|outside).*"))) {
      warnings.add(
          "The table's line lies at r = "
              + Numbers.rounded(radius, 4)
              + " half-widths, which is on no wall, and its values are compared with a wall's.");
    }
  }

  private static boolean isTwin(Measure one, Measure other) {
    return one.inSi().orElse(one) == other.inSi().orElse(other);
  }

  private static boolean isComparable(Measure measure, Case problem) {
    return measure == Measure.PO
        || measure == Measure.CENTRE_VELOCITY
        || Measure.reportedFor(problem, Measure.Scope.STATION).contains(measure);
  }

  private static BadInputException nothingToCompare(DataTable table, Case problem) {
    return table.refusal(
        "has the columns "
            + table.listing()
            + ", and none to compare. Pick one with --column, and say what it is with --quantity; or name it as a result of this case: "
            + Measure.in(Measure.Scope.STATION).stream()
                .filter(measure -> isComparable(measure, problem) && !measure.isPosition())
                .map(Measure::column)
                .collect(Collectors.joining(", "))
            + ".");
  }

  /** Such as nu_error; beside a lone column of values, error is enough. */
  private static OptionalInt uncertaintyColumn(DataTable table, int column, boolean lone) {
    String name = table.keyOf(column);
    return UNCERTAINTY_NAMES.stream()
        .flatMap(
            word ->
                Stream.of(
                    name + "_" + word,
                    name + " " + word,
                    word + "_" + name,
                    word + name,
                    lone ? word : ""))
        .flatMapToInt(candidate -> table.column(candidate).stream())
        .findFirst();
  }

  private static Quantity value(
      DataTable table, DataTable.Row row, ValueColumn column, OptionalInt uncertainty) {
    var roundings = table.roundings(column.index());
    double stated = 0;
    if (uncertainty.isPresent() && !row.cells().get(uncertainty.getAsInt()).isEmpty()) {
      Optional<String> unit = table.unit(uncertainty.getAsInt());
      if (unit.isPresent() && !unit.equals(table.unit(column.index()))) {
        throw table.refusal(
            "has the column "
                + table.quoted(List.of(uncertainty.getAsInt()))
                + ", with a unit of its own. Give it as an absolute uncertainty, in the unit of the values.");
      }
      stated = Math.abs(table.number(row, uncertainty.getAsInt()));
    }
    return Quantity.of(
        column.value(table, row), column.factor() * (stated + roundings.apply(row).own()));
  }

  private static double rounding(
      DataTable table, DataTable.Row row, PositionColumn position, double x) {
    BigDecimal digits = table.shown(row, position.index()).stripTrailingZeros();
    return digits.precision() >= DIGITS_OF_A_ROUNDED_POSITION && digits.scale() > 0
        ? Math.abs(x * digits.ulp().doubleValue() / digits.doubleValue()) / 2
        : 0;
  }

  private static double inside(
      DataTable table, DataTable.Row row, PositionColumn position, Span channel) {
    double x = position.x(table, row);
    if (!channel.contains(x) || !Double.isFinite(x)) {
      throw table.refusal(
          row,
          position.index(),
          "is outside the channel, which runs from x = "
              + Numbers.plain(channel.from())
              + " to "
              + Numbers.plain(channel.to())
              + " half-widths. Here "
              + position.reading()
              + ", from the start of heating; --unit changes that.");
    }
    return x;
  }

  /**
   * The stations that steer the mesh: every position, or as many as a case may have, evenly among
   * them.
   */
  public List<Double> stations() {
    List<Double> all = data.stream().map(Comparison.Datum::x).distinct().toList();
    if (all.size() <= Output.MOST_STATIONS) {
      return all;
    }
    List<Double> sorted = all.stream().sorted().toList();
    int kept = Output.MOST_STATIONS / 10;
    return IntStream.rangeClosed(0, kept)
        .mapToObj(i -> sorted.get(i * (sorted.size() - 1) / kept))
        .toList();
  }
}
