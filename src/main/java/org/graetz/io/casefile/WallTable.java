package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.PositionColumn;
import org.graetz.io.table.TableReader;
import org.graetz.io.table.ValueColumn;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.WallProfile;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;

/**
 * Reads a wall's profile from a table: factors, or in a physical case temperatures or fluxes with
 * their unit.
 */
final class WallTable {
  /** What marks the values in a table that has further columns. */
  private static final Pattern VALUES =
      Pattern.compile("f|q|q_?w(?:all)?|.*flux|t|t_?w(?:all)?|.*temperature|wall_kelvin");

  /**
   * A profile has a mean of about 1, and temperatures in °C or K, or fluxes in W/m², lie above
   * this.
   */
  static final double LARGEST_USUAL_FACTOR = 10;

  /** A digitised curve may stop short of an end of the heated zone by this share of it. */
  private static final double SHORT_OF_AN_END = 0.02;

  private final WallKeys wall;
  private final CaseKey key;
  private final CaseInput input;
  private final WallKeys.Context context;
  private final DataTable table;
  private final boolean fluxWall;

  WallTable(WallKeys wall, CaseInput input, WallKeys.Context context) {
    this.wall = wall;
    key = wall.key("table");
    this.input = input;
    this.context = context;
    fluxWall = wall.heated(input).givesHeat();
    table =
        TableReader.readAny(
            input.path(key).orElseThrow(),
            key.key(),
            Optional.empty(),
            keys -> keys.size() > 1 && (keys.contains("z") || keys.contains("x")),
            WallProfile.Table.MOST_POINTS);
  }

  /** {@code level} is the factor that the wall puts on it. */
  WallProfile read(double level) {
    Channel channel = context.axial().channel();
    if (channel.endlessHeating()) {
      throw input.refusal(key, "a table needs a finite heated zone. Give channel.heated a length.");
    }
    boolean bareFractions =
        !table.hasHeader()
            && Arrays.stream(table.numbers(0))
                .allMatch(z -> Math.abs(z - 0.5) <= 0.5 + SHORT_OF_AN_END);
    boolean plain = table.names().size() == 2 && table.lengthUnit().isEmpty();
    // A plain x or z needs no unit, whatever its numbers look like: it must span the heated zone.
    Optional<String> unit =
        bareFractions || (plain && hasNoUnit("z"))
            ? Optional.of("L")
            : plain && hasNoUnit("x") ? Optional.of("half-widths") : Optional.empty();
    PositionColumn position = PositionColumn.of(table, context.axial(), OptionalInt.empty(), unit);
    int values = valueColumn(position.index());
    ToDoubleFunction<DataTable.Row> factor = factorOf(values, level);
    boolean inZ = !position.inverse() && position.halfWidths().doubleValue() == channel.heated();
    List<WallProfile.Point> points =
        table.rows().stream()
            .map(
                row ->
                    new WallProfile.Point(
                        inZ ? table.number(row, position.index()) : position.x(table, row),
                        factor.applyAsDouble(row)))
            .toList();
    List<Integer> unused = table.columns(column -> column != values && column != position.index());
    context.warnings().addAll(table.notes());
    String how = unitOf(values).map(given -> "in " + given).orElse("as a factor");
    context.note(
        "In %s, %s, and %s is the profile %s.%s"
            .formatted(
                key.key(), position.reading(), table.quoted(values), how, table.notUsed(unused)));
    if (!inZ
        && position.kind() != PositionColumn.Kind.LENGTH
        && context.axial().scales().flatMap(PhysicalScales::drive).isPresent()) {
      return overWholeZone(sorted(points));
    }
    List<WallProfile.Point> held = heldToEnds(sorted(points), inZ ? 1 : channel.heated());
    WallProfile profile =
        new WallProfile.Table(inZ ? WallProfile.Coordinate.Z : WallProfile.Coordinate.X, held);
    if (!inZ) {
      context.axial().scales().ifPresent(scales -> requireSpan(held, channel.heated(), scales));
    }
    return profile;
  }

  private boolean hasNoUnit(String name) {
    return table.column(name).stream().anyMatch(column -> table.unit(column).isEmpty());
  }

  /** For positions that go with a Pe which is not known yet. */
  private WallProfile overWholeZone(List<WallProfile.Point> points) {
    context.warn(
        "The positions in %s depend on Pe, which follows from the pressures. Its last row is taken for the end of the heated zone; give lengths to be sure."
            .formatted(key.key()));
    double last = points.get(points.size() - 1).position();
    return new WallProfile.Table(
        WallProfile.Coordinate.Z,
        heldToEnds(
            points.stream()
                .map(point -> new WallProfile.Point(point.position() / last, point.value()))
                .toList(),
            1));
  }

  /** The model would tell the same in half-widths. */
  private void requireSpan(List<WallProfile.Point> points, double heated, PhysicalScales scales) {
    Span span = new Span(points.get(0).position(), points.get(points.size() - 1).position());
    if (!WallProfile.Table.spans(span, heated)) {
      LengthUnit unit = LengthUnit.metric(scales.halfWidth(), heated);
      throw table.refusal(
          "runs from x = %s to %s. It must span the heated zone: start at x = 0 and end at %s (channel.heated)."
              .formatted(unit.text(span.from()), unit.text(span.to()), unit.text(heated)));
    }
  }

  private int valueColumn(int position) {
    Optional<String> picked = input.text(wall.key("column"));
    if (picked.isPresent()) {
      return table.picked(wall.key("column").key(), picked.get());
    }
    boolean pair = table.names().size() == 2;
    List<Integer> candidates =
        table.columns(
            column ->
                column != position && (pair || VALUES.matcher(table.keyOf(column)).matches()));
    if (candidates.size() != 1) {
      throw table.refusal(
          "has the columns %s. Pick one with %s, or name the one column of values f, flux or temperature."
              .formatted(table.listing(), wall.key("column").key()));
    }
    return candidates.get(0);
  }

  /** Graetz's own columns in SI have their unit in their definition. */
  private Optional<String> unitOf(int values) {
    return table
        .unit(values)
        .or(
            () ->
                Measure.named(table.keyOf(values))
                    .map(Measure::unit)
                    .filter(unit -> !unit.isEmpty() && context.axial().scales().isPresent()));
  }

  private ToDoubleFunction<DataTable.Row> factorOf(int values, double level) {
    String name = table.keyOf(values);
    Optional<PhysicalScales> scales = context.axial().scales();
    if (name.matches(fluxWall ? "t|t_?w(all)?|.*temp.*|wall_kelvin" : "q|.*flux.*")) {
      throw table.refusal(
          "has the column %s, and %s.kind is \"%s\". Change that, or name the column f if it is the profile all the same."
              .formatted(table.quoted(values), wall.table(), wall.heated(input).kindWord()));
    }
    if (name.matches(".*bulk.*|t_?[bm]")) {
      throw table.refusal(
          "has the column %s, which is not a wall's. Pick another with %s, or rename it."
              .formatted(table.quoted(values), wall.key("column").key()));
    }
    if (unitOf(values).isPresent()) {
      input.forbid(
          CaseKey.PHYSICAL_POWER,
          key.key()
              + " has values with a unit, which fix the heat already. Give physical.heat_flux in its place, or name the column f to take it for the shape alone.");
      Observed quantity = new Observed.Result(fluxWall ? Measure.FLUX : Measure.WALL);
      ValueColumn column =
          ValueColumn.of(table, values, quantity, unitOf(values), scales.isPresent());
      if (level == 0) {
        throw table.refusal(
            "has values with a unit, and its wall has a level of zero. Give that wall another temperature or flux.");
      }
      return row ->
          (fluxWall
                  ? column.value(table, row) / scales.orElseThrow().heatFluxScale()
                  : scales.orElseThrow().theta(column.value(table, row)))
              / level;
    }
    double largest = Arrays.stream(table.numbers(values)).map(Math::abs).max().orElseThrow();
    if (scales.isPresent() && largest > LARGEST_USUAL_FACTOR && !name.equals("f")) {
      throw table.refusal(
          """
          has values up to %s under %s, which look like %s. Put their unit behind the name, as in \
          %s; or name the column f if they are factors."""
              .formatted(
                  Numbers.rounded(largest, 6),
                  table.quoted(values),
                  fluxWall ? "W/m²" : "temperatures",
                  fluxWall ? "flux (W/m2)" : "temperature (K)"));
    }
    if (scales.isPresent() && !name.equals("f")) {
      context.warn(
          "The column %s of %s has no unit, so it is read as a factor on the case's heat flux or temperature difference."
              .formatted(table.quoted(values), key.key()));
    }
    return row -> table.number(row, values);
  }

  /**
   * The two points of a step tell their sides only by their order, so a table with steps must be in
   * order itself.
   */
  private List<WallProfile.Point> sorted(List<WallProfile.Point> points) {
    List<WallProfile.Point> sorted =
        points.stream().sorted(Comparator.comparingDouble(WallProfile.Point::position)).toList();
    if (sorted.equals(points)
        || points.stream().map(WallProfile.Point::position).distinct().count() < points.size()) {
      return points;
    }
    context.note("The rows of " + key.key() + " are sorted by position.");
    return sorted;
  }

  private List<WallProfile.Point> heldToEnds(List<WallProfile.Point> points, double length) {
    List<WallProfile.Point> held = new ArrayList<>(points);
    for (int side = 0; side < 2 && points.size() > 1; side++) {
      WallProfile.Point outermost = points.get(side * (points.size() - 1));
      double shortfall = side == 0 ? outermost.position() : length - outermost.position();
      if (shortfall > 0 && shortfall <= SHORT_OF_AN_END * length) {
        held.add(side * held.size(), new WallProfile.Point(side * length, outermost.value()));
        context.note(
            "%s stops %s %% short of the %s of the heated zone, and its value is held up to there."
                .formatted(
                    key.key(),
                    Numbers.rounded(100 * shortfall / length, 2),
                    side == 0 ? "start" : "end"));
      }
    }
    return held;
  }
}
