package org.graetz.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.casefile.Dimension;
import org.graetz.model.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;

/**
 * The column of a user's table that runs along the channel, and what one unit of it is.
 *
 * @param halfWidths the length of that unit
 * @param inverse whether the column is a Graetz number, which that length is divided by
 * @param reading says so in words
 */
public record PositionColumn(int index, BigDecimal halfWidths, boolean inverse, String reading) {
  PositionColumn(int index, BigDecimal halfWidths, String reading) {
    this(index, halfWidths, false, reading);
  }

  /**
   * A coordinate across the channel may scatter by this share of the line's length, from rounding.
   */
  private static final double SCATTER = 1e-5;

  private static final String FIX =
      " Give --unit, or a unit in brackets behind its name: a length unit such as m or mm, half-widths, D, L for x/L, x* or Gz.";

  /**
   * A column x is in half-widths. So is z beside other coordinates, as a solver exports them; by
   * itself z is x/L. A unit from the flag, the column's name or the lines above the header
   * overrules that.
   */
  public static PositionColumn of(
      DataTable table, AxialScales loaded, OptionalInt picked, Optional<String> givenUnit) {
    int index = picked.orElseGet(() -> choose(table));
    List<Integer> across =
        (isInSpace(table) ? coordinates(table, "x", "y", "z", "r") : coordinates(table, "x"))
            .filter(
                column ->
                    !table.keyOf(column).equals(table.keyOf(index))
                        && !(table.names().size() == 2 && table.keyOf(column).equals("y")))
            .toList();
    for (int column : across) {
      if (table.range(column) > SCATTER * table.range(index)) {
        throw table.refusal(
            "varies in both "
                + table.quoted(List.of(index, column))
                + ". Export one line along the channel, on its wall.");
      }
    }
    boolean fraction = DataTable.key(table.names().get(index)).equals("z") && across.isEmpty();
    Optional<String> own = givenUnit.or(() -> table.unit(index));
    Optional<String> declared = table.lengthUnit();
    if (own.isEmpty()
        && declared.isEmpty()
        && table.hasHeader()
        && !table.keyOf(index).matches("[xyz]")) {
      throw table.refusal(
          "does not say what " + table.quoted(List.of(index)) + " is measured in." + FIX);
    }
    if (own.isPresent() || (declared.isPresent() && loaded.scales().isPresent())) {
      return inUnit(table, index, own.or(() -> declared).orElseThrow(), loaded);
    }
    requireUnitHalfWidth(table, across, index);
    if (declared.isPresent() && fraction) {
      throw table.refusal(
          "declares lengths in " + declared.get() + ", so its z is not plainly x/L." + FIX);
    }
    boolean withinOne = Arrays.stream(table.numbers(index)).allMatch(z -> z >= 0 && z <= 1);
    if (!fraction && withinOne && DataTable.key(table.names().get(index)).equals("z")) {
      throw table.refusal(
          "has a z from 0 to 1 beside other coordinates, which may be x/L or a length." + FIX);
    }
    loaded.scales().ifPresent(scales -> refuseLikelyMetres(table, index, loaded.channel(), scales));
    PositionColumn found = inUnit(table, index, fraction ? "L" : "half-widths", loaded);
    return declared.isEmpty()
        ? found
        : new PositionColumn(
            index,
            found.halfWidths,
            found.reading
                + " (one "
                + declared.get()
                + " of the file each, since the case has no size)");
  }

  /**
   * Whether its x and z are coordinates of a point, and not a position beside its share of the
   * heated zone.
   */
  private static boolean isInSpace(DataTable table) {
    return coordinates(table, "y", "r").findAny().isPresent();
  }

  /**
   * How far from the axis the file says that its line lies, in half-widths; empty if it does not.
   */
  OptionalDouble radius(DataTable table) {
    double[] across =
        coordinates(table, "x", "y", "z", "r")
            .filter(column -> !table.keyOf(column).equals(table.keyOf(index)))
            .flatMapToDouble(column -> table.numberIfAny(table.rows().get(0), column).stream())
            .toArray();
    return isInSpace(table) && table.names().size() > 2
        ? OptionalDouble.of(halfWidths.doubleValue() * Arrays.stream(across).reduce(0, Math::hypot))
        : OptionalDouble.empty();
  }

  private static Stream<Integer> coordinates(DataTable table, String... names) {
    return Stream.of(names).flatMap(name -> table.column(name).stream().boxed());
  }

  /**
   * Of x, z and y, the coordinate that varies most, or else the first that varies; in a table of
   * one row, the first that is there.
   */
  private static int choose(DataTable table) {
    List<Integer> candidates = coordinates(table, "x", "z").toList();
    if (candidates.isEmpty() && !table.hasHeader() && table.names().size() == 2) {
      return 0;
    }
    if (candidates.isEmpty()) {
      throw table.refusal(
          "has no column x or z. Name the positions so; for compare, --position NAME picks them too. The columns are "
              + table.listing()
              + ".");
    }
    return Stream.concat(
            candidates.stream(), coordinates(table, "y").filter(y -> candidates.size() == 2))
        .filter(table::varies)
        .max(Comparator.comparingDouble(column -> isInSpace(table) ? table.range(column) : 0))
        .orElseGet(
            () -> {
              if (table.rows().size() > 1 && coordinates(table, "x", "y", "z", "r").count() > 1) {
                throw table.refusal(
                    "has no x or z that varies. Name the column that runs along the channel x.");
              }
              return candidates.get(0);
            });
  }

  /** A line on the wall or the axis shows the scale of its file. */
  private static void requireUnitHalfWidth(DataTable table, List<Integer> across, int index) {
    double radius = 0;
    for (int column : across) {
      radius = Math.hypot(radius, table.numberIfAny(table.rows().get(0), column).orElse(0));
    }
    if (radius != 0 && Math.abs(radius - 1) > 0.01) {
      throw table.refusal(
          "lies at "
              + Numbers.rounded(radius, 6)
              + " from the axis, so "
              + table.quoted(List.of(index))
              + " is not plainly in half-widths."
              + FIX);
    }
  }

  /**
   * Against a physical case, positions that fit the channel's length in metres may well be metres.
   */
  private static void refuseLikelyMetres(
      DataTable table, int index, Channel channel, PhysicalScales scales) {
    double farthest = Arrays.stream(table.numbers(index)).map(Math::abs).max().orElseThrow();
    double metres =
        scales.halfWidth()
            * (channel.endlessHeating()
                ? 100
                : channel.heated() + Math.min(channel.heated(), channel.downstream()));
    if (farthest > 0 && farthest <= metres) {
      throw table.refusal(
          "gives "
              + table.quoted(List.of(index))
              + " without a unit, and its numbers may be metres."
              + FIX);
    }
  }

  private static PositionColumn inUnit(
      DataTable table, int index, String unit, AxialScales loaded) {
    String name = table.quoted(List.of(index));
    Channel channel = loaded.channel();
    if (unit.equals("half-widths")) {
      return new PositionColumn(index, BigDecimal.ONE, name + " is the position in half-widths");
    }
    if (unit.matches("(?i)d|d_?h|diameters?")) {
      return new PositionColumn(
          index,
          BigDecimal.valueOf(channel.shape().hydraulicDiameter()),
          name + " is the position in hydraulic diameters");
    }
    if (unit.matches("(?i)x\\*|x_?star|gz")) {
      boolean inverse = unit.equalsIgnoreCase("gz");
      return new PositionColumn(
          index,
          BigDecimal.valueOf(loaded.graetzLength()),
          inverse,
          name
              + " is the position as "
              + (inverse ? "Gz = 1/x*" : "x*")
              + ", with x* = x/(d_h Pe) and Pe on d_h");
    }
    if (unit.equals("L")) {
      if (channel.endlessHeating()) {
        throw table.refusal(
            "gives " + name + " as x/L, and channel.heated is infinite. Give x in half-widths.");
      }
      return new PositionColumn(
          index, BigDecimal.valueOf(channel.heated()), name + " is the position as x/L");
    }
    OptionalDouble metres = Dimension.LENGTH.sizeOf(unit);
    if (metres.isEmpty()) {
      throw table.refusal(
          "has "
              + name
              + " in "
              + NumberText.quoted(unit)
              + ", which is no known unit. The units are m, cm, mm, um, nm, in, half-widths, D, L, x* and Gz.");
    }
    PhysicalScales scales =
        loaded
            .scales()
            .orElseThrow(
                () ->
                    table.refusal(
                        "has "
                            + name
                            + " with the unit "
                            + unit
                            + ", and the case has no size. Describe it under [physical], or give the positions in half-widths."));
    return new PositionColumn(
        index,
        BigDecimal.valueOf(metres.getAsDouble() / scales.halfWidth()),
        name + " is the position in " + unit);
  }

  /**
   * To twelve digits, as a physical case's own lengths are, so that the same place is the same
   * number.
   */
  public double x(DataTable table, DataTable.Row row) {
    if (inverse) {
      return halfWidths.doubleValue() / table.number(row, index);
    }
    BigDecimal exact = table.exact(row, index).multiply(halfWidths);
    return (halfWidths.compareTo(BigDecimal.ONE) == 0 ? exact : exact.round(new MathContext(12)))
            .doubleValue()
        + 0.0;
  }
}
