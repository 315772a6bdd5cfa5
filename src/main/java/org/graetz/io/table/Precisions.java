package org.graetz.io.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.study.compare.Precision;

/** How well each column of values is known: by another column, by a flag, or by its digits. */
public final class Precisions {
  /** A header that says so holds an expanded uncertainty. */
  private static final String EXPANDED =
      "(?i).*(?:\\bk\\s*=\\s*(?!1\\b(?!\\.\\d*[1-9]))\\d|expanded).*";

  /**
   * What the flags say.
   *
   * @param uncertainties for values that have no column of them, each with its unit or in per cent
   * @param coverage how many standard deviations an uncertainty is
   */
  public record Said(List<String> uncertainties, OptionalDouble coverage) {
    public static final Said NOTHING = new Said(List.of(), OptionalDouble.empty());

    public Said {
      double factor = coverage.orElse(1);
      BadInputException.require(
          factor > 0 && factor <= 10,
          "--coverage",
          factor,
          "give how many standard deviations the table's uncertainties are, such as 2.");
    }
  }

  private final DataTable table;
  private final List<ValueColumn> values;
  private final Said said;
  private final Map<ValueColumn, UncertaintyColumn> byColumn = new HashMap<>();
  private final Map<ValueColumn, String> byFlag = new HashMap<>();

  /** Adds to the warnings. */
  public Precisions(
      DataTable table, List<ValueColumn> values, Said said, Collection<String> warnings) {
    this.table = table;
    this.values = values;
    this.said = said;
    for (ValueColumn each : values) {
      UncertaintyColumn.named(table, each.index())
          .filter(found -> values.stream().noneMatch(other -> other.index() == found.index()))
          .or(() -> shared(each))
          .ifPresent(found -> byColumn.put(each, found));
    }
    // A share fits any column, so it takes those that the others leave.
    for (String flag :
        said.uncertainties().stream()
            .sorted(Comparator.comparing(text -> text.contains("%")))
            .toList()) {
      List<ValueColumn> fitting =
          values.stream()
              .filter(
                  each ->
                      !byColumn.containsKey(each)
                          && !byFlag.containsKey(each)
                          && sizeOf(flag, each).isPresent())
              .toList();
      if (fitting.isEmpty()) {
        throw new BadInputException(
            "--uncertainty %s fits no column of values that lacks one. Give a positive number in the unit of such a column, as in '0.3 K', or a share, as in '2 %%'."
                .formatted(NumberText.quoted(flag)));
      }
      fitting.forEach(each -> byFlag.put(each, flag));
    }
    checkCoverage();
    for (int column : columns()) {
      if (table.quantityOf(column).equalsIgnoreCase("u")) {
        warnings.add(
            "The column %s is taken for a standard uncertainty. If it is a velocity, add --map '%s=%s'."
                .formatted(table.quoted(column), table.names().get(column), ColumnMap.UNUSED));
      }
    }
  }

  /** A plain "error" is of a lone column. A plain "uncertainty" is of all that its unit fits. */
  private Optional<UncertaintyColumn> shared(ValueColumn of) {
    boolean areAlike =
        values.stream()
            .allMatch(
                each ->
                    each.quantity().unit().equals(of.quantity().unit())
                        && each.factor() == of.factor());
    return UncertaintyColumn.plain(table, of.index(), column -> isShortUncertainty(column, of))
        .filter(
            found ->
                values.size() == 1
                    || (found.standard()
                        && (areAlike
                            || found.isRelative(table)
                            || found
                                .unit(table)
                                .flatMap(unit -> UncertaintyColumn.sizeOf(unit, of))
                                .isPresent())));
  }

  /** By its unit; or, if it has none, by being typed beside a line of larger values. */
  private boolean isShortUncertainty(int column, ValueColumn of) {
    if (values.stream().anyMatch(each -> each.index() == column)) {
      return false;
    }
    return table
        .unit(column)
        .map(
            unit ->
                UncertaintyColumn.isPercent(unit) || UncertaintyColumn.sizeOf(unit, of).isPresent())
        .orElseGet(
            () ->
                !table.provenance().isExport()
                    && !of.quantity().isField()
                    && table.numbersIfAny(column).allMatch(u -> u > 0)
                    && table.numbersIfAny(column).max().orElse(0)
                        < table.numbersIfAny(of.index()).map(Math::abs).max().orElse(0));
  }

  private void checkCoverage() {
    List<Integer> standard =
        byColumn.values().stream()
            .filter(UncertaintyColumn::standard)
            .map(UncertaintyColumn::index)
            .toList();
    if (said.coverage().isPresent()
        && standard.isEmpty()
        && byFlag.isEmpty()
        && table.columns(column -> table.keyOf(column).startsWith("uncertainty.")).isEmpty()) {
      throw table.refusal(
          "has no column of uncertainties for --coverage to apply to. Name one uncertainty, u or sigma; a column such as nu_error is a bound.");
    }
    for (int column : standard) {
      if (said.coverage().isEmpty() && table.names().get(column).matches(EXPANDED)) {
        throw table.refusal(
            "has an expanded uncertainty in %s. Say how many standard deviations that is, as in --coverage 2."
                .formatted(table.quoted(column)));
      }
    }
  }

  /** Of the flag's uncertainty, for a value of that column; empty if it cannot apply. */
  private static Optional<DoubleUnaryOperator> sizeOf(String flag, ValueColumn of) {
    String text = TextFiles.plain(flag).strip();
    Optional<Measured> given =
        Measured.parse(text.replaceFirst("%$", "")).filter(typed -> typed.number() > 0);
    if (text.endsWith("%")) {
      return given
          .filter(typed -> typed.unit().isEmpty())
          .map(typed -> value -> typed.number() / 100 * of.factor() * value);
    }
    return given.flatMap(
        typed ->
            (typed.unit().isEmpty()
                    ? Optional.of(1.0).filter(one -> of.quantity().unit().isEmpty())
                    : UncertaintyColumn.sizeOf(typed.unit(), of))
                .map(size -> value -> size * typed.number()));
  }

  /** Those of the table that it has read. */
  public List<Integer> columns() {
    return byColumn.values().stream().map(UncertaintyColumn::index).distinct().sorted().toList();
  }

  /** Such as "with the standard uncertainty "u""; empty if only its digits tell. */
  public Optional<String> reading(ValueColumn of) {
    String kind =
        said.coverage().orElse(1) == 1
            ? "standard uncertainty"
            : "uncertainty, of %s standard deviations,"
                .formatted(Numbers.plain(said.coverage().orElseThrow()));
    return Optional.ofNullable(byColumn.get(of))
        .map(
            found ->
                "with the %s%s %s"
                    .formatted(
                        found.isRelative(table) ? "relative " : "",
                        found.standard() ? kind : "error bound",
                        table.quoted(found.index())))
        .or(() -> Optional.ofNullable(byFlag.get(of)).map(flag -> "with the " + kind + " " + flag));
  }

  /** Of the value in each row, in the unit of its quantity. */
  public Function<DataTable.Row, Precision> of(ValueColumn column) {
    Function<DataTable.Row, Precision.Rounding> roundings = table.roundings(column.index());
    UncertaintyColumn stated = byColumn.get(column);
    Optional<DoubleUnaryOperator> flag =
        Optional.ofNullable(byFlag.get(column)).flatMap(text -> sizeOf(text, column));
    return row -> {
      Precision.Rounding rounding = roundings.apply(row).times(Math.abs(column.factor()));
      if (stated == null ? flag.isEmpty() : row.isBlank(stated.index())) {
        return rounding;
      }
      double size =
          Math.abs(
              stated == null
                  ? flag.orElseThrow().applyAsDouble(table.number(row, column.index()))
                  : stated.absolute(table, row, column));
      return stated == null || stated.standard()
          ? new Precision.Standard(size / said.coverage().orElse(1), rounding.own())
          : new Precision.Bound(size + rounding.own());
    };
  }

  /** A warning if one of these columns, which nothing has read, looks like an uncertainty. */
  public static Optional<String> overlooked(DataTable table, Collection<Integer> unused) {
    return Optional.of(
            unused.stream()
                .filter(
                    column ->
                        UncertaintyColumn.mayBeOne(table.keyOf(column))
                            && !table.provenance().isExport())
                .toList())
        .filter(found -> !found.isEmpty())
        .map(
            found ->
                "The verdict does not allow for %s. If that is an uncertainty, name it or --map it after what it belongs to, as in T_wall_uncertainty or uncertainty.physical.mass_flow. That of a position is not used."
                    .formatted(table.quoted(found)));
  }
}
