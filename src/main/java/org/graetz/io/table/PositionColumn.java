package org.graetz.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.layout.Provenance;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;

/**
 * The column of a user's table that runs along the channel, and what one unit of it is.
 *
 * @param halfWidths the length of that unit
 * @param reading says so in words
 */
public record PositionColumn(int index, BigDecimal halfWidths, Kind kind, String reading) {
  /** What the unit is. */
  public enum Kind {
    /** One that the coordinates across the channel share. */
    LENGTH,
    /** One for the axis alone, such as the heated length. */
    AXIAL_SCALE,
    /** The length that is divided by a Graetz number. */
    INVERSE
  }

  private static final String FIX =
      " Give --unit, or a unit in brackets behind its name: a length unit such as m or mm, half-widths, D, L for x/L, x* or Gz.";

  /** A line lies on a face if its distance from the axis is within this share of the face's. */
  private static final double ON_A_FACE = 0.01;

  /** Of a table whose rows lie on one line along the channel. */
  public static PositionColumn of(
      DataTable table, AxialScales loaded, OptionalInt picked, Optional<String> givenUnit) {
    return of(Coordinates.of(table, picked).requireLine(), loaded, List.of(1.0), givenUnit);
  }

  /**
   * A column x is in half-widths. So is z beside other coordinates, as a solver exports them; by
   * itself z is x/L. A unit from the flag, the column's name or the lines above the header
   * overrules that, and so does a length unit that alone fits a physical case.
   *
   * @param faces the distances of the walls' faces from the axis
   */
  public static PositionColumn of(
      Coordinates coordinates, AxialScales loaded, List<Double> faces, Optional<String> givenUnit) {
    DataTable table = coordinates.table();
    int index = coordinates.along();
    Optional<String> declared = table.lengthUnit();
    Optional<String> stated =
        givenUnit.or(() -> table.unit(index)).or(() -> loaded.scales().flatMap(any -> declared));
    if (stated.isPresent()) {
      return inUnit(table, index, stated.get(), loaded);
    }
    if (declared.isEmpty() && table.hasHeader() && !table.keyOf(index).matches("[xyz]")) {
      throw table.refusal("does not say what " + table.quoted(index) + " is measured in." + FIX);
    }
    boolean round = !loaded.channel().geometry().isPerDepth();
    DoubleSummaryStatistics radii =
        table.rows().stream()
            .mapToDouble(row -> Math.abs(coordinates.radius(row, round, column -> 1)))
            .summaryStatistics();
    Optional<PositionColumn> inferred =
        loaded.scales().flatMap(scales -> inferred(table, index, loaded, radii.getMax(), faces));
    if (inferred.isPresent()) {
      return inferred.get();
    }
    if (radii.getMax() != 0 && !isOnAFace(radii.getMax(), faces)) {
      throw table.refusal(
          "lies at %s from the axis, so %s is not plainly in half-widths.%s"
              .formatted(Numbers.rounded(radii.getMax(), 6), table.quoted(index), FIX));
    }
    PositionColumn found = inUnit(table, index, bareUnit(coordinates), loaded);
    return declared.isEmpty()
        ? found
        : found.because(
            " (one " + declared.get() + " of the file each, since the case has no size)");
  }

  private PositionColumn because(String reason) {
    return new PositionColumn(index, halfWidths, kind, reading + reason);
  }

  private static boolean isOnAFace(double radius, List<Double> faces) {
    return faces.stream().anyMatch(r -> Math.abs(radius - Math.abs(r)) <= ON_A_FACE * Math.abs(r));
  }

  /** Refuses a z that may be x/L or a length. */
  public static String bareUnit(Coordinates coordinates) {
    DataTable table = coordinates.table();
    if (!table.keyOf(coordinates.along()).equals("z")) {
      return "half-widths";
    }
    boolean alone = coordinates.across().isEmpty();
    if (alone && table.lengthUnit().isPresent()) {
      throw table.refusal(
          "declares lengths in %s, so its z is not plainly x/L.%s"
              .formatted(table.lengthUnit().get(), FIX));
    }
    if (!alone
        && Arrays.stream(table.numbers(coordinates.along())).allMatch(z -> z >= 0 && z <= 1)) {
      throw table.refusal(
          "has a z from 0 to 1 beside other coordinates, which may be x/L or a length." + FIX);
    }
    return alone ? "L" : "half-widths";
  }

  /**
   * The length unit that puts the table on a wall of a physical case; or metres, if a solver wrote
   * it and it then fits the channel. A typed table that would fit in metres is asked about.
   */
  private static Optional<PositionColumn> inferred(
      DataTable table, int index, AxialScales loaded, double radius, List<Double> faces) {
    PhysicalScales scales = loaded.scales().orElseThrow();
    Optional<PositionColumn> byWall =
        Stream.of("m", "cm", "mm", "um")
            .map(unit -> inUnit(table, index, unit, loaded))
            .filter(column -> isOnAFace(radius * column.halfWidths.doubleValue(), faces))
            .findFirst();
    if (byWall.isPresent()) {
      return byWall.map(column -> column.because(", which puts the table on the wall"));
    }
    Channel channel = loaded.channel();
    double farthest = Arrays.stream(table.numbers(index)).map(Math::abs).max().orElseThrow();
    double length =
        channel.endlessHeating()
            ? 100
            : channel.heated() + Math.min(channel.heated(), channel.downstream());
    boolean export = table.provenance().isExport();
    // A solver's origin may lie at its inlet.
    boolean fitsMetres = farthest <= (export ? 2 : 1) * length * scales.halfWidth();
    if (export && fitsMetres) {
      return Optional.of(inUnit(table, index, "m", loaded).because(", as a solver writes it"));
    }
    if (export || (farthest > 0 && fitsMetres)) {
      throw table.refusal(
          "gives %s without a unit, and its numbers %s.%s"
              .formatted(
                  table.quoted(index),
                  fitsMetres ? "may be metres" : "do not fit the channel as metres",
                  FIX));
    }
    return Optional.empty();
  }

  /** The half-widths of the unit that --unit gives all the coordinates of a mesh. */
  public static double ofLengths(String source, String unit, AxialScales loaded) {
    DataTable coordinates =
        DataTable.of(
            source, List.of("coordinates"), List.of(), Provenance.Writer.OTHER_SOLVER, List.of());
    PositionColumn found = inUnit(coordinates, 0, unit, loaded);
    if (found.kind() != Kind.LENGTH) {
      throw coordinates.refusal(
          "has lengths in all its coordinates, and --unit %s is none. Give one such as m, half-widths or D."
              .formatted(unit));
    }
    return found.halfWidths().doubleValue();
  }

  public static PositionColumn inUnit(DataTable table, int index, String unit, AxialScales loaded) {
    String name = table.quoted(index);
    Channel channel = loaded.channel();
    if (unit.equals("half-widths")) {
      return of(index, 1, Kind.LENGTH, name, "in half-widths");
    }
    if (unit.matches("(?i)d|d_?h|diameters?")) {
      double diameter = channel.geometry().hydraulicDiameter();
      return of(index, diameter, Kind.LENGTH, name, "in hydraulic diameters");
    }
    if (unit.matches("(?i)x\\*|x_?star|gz")) {
      boolean inverse = unit.equalsIgnoreCase("gz");
      return of(
          index,
          loaded.graetzLength(),
          inverse ? Kind.INVERSE : Kind.AXIAL_SCALE,
          name,
          (inverse ? "as Gz = 1/x*" : "as x*") + ", with x* = x/(d_h Pe) and Pe on d_h");
    }
    if (unit.equals("L")) {
      if (channel.endlessHeating()) {
        throw table.refusal(
            "gives " + name + " as x/L, and the heated zone is infinite. Give x as a length.");
      }
      return of(index, channel.heated(), Kind.AXIAL_SCALE, name, "as x/L");
    }
    OptionalDouble metres = Dimension.LENGTH.sizeOf(unit);
    if (metres.isEmpty()) {
      throw table.refusal(
          "has %s in %s, which is no known unit. The units are m, cm, mm, um, nm, in, half-widths, D, L, x* and Gz."
              .formatted(name, NumberText.quoted(unit)));
    }
    if (loaded.scales().isEmpty()) {
      throw table.refusal(
          "has %s with the unit %s, and the case has no size. Describe it under [physical], or give the positions in half-widths."
              .formatted(name, unit));
    }
    PhysicalScales scales = loaded.scales().get();
    return of(index, metres.getAsDouble() / scales.halfWidth(), Kind.LENGTH, name, "in " + unit);
  }

  private static PositionColumn of(int index, double unit, Kind kind, String name, String how) {
    return new PositionColumn(
        index, BigDecimal.valueOf(unit), kind, name + " is the position " + how);
  }

  /** Whether the column is a Graetz number. */
  public boolean inverse() {
    return kind == Kind.INVERSE;
  }

  public double x(DataTable table, DataTable.Row row) {
    return inverse()
        ? halfWidths.doubleValue() / table.number(row, index)
        : inHalfWidths(table.exact(row, index));
  }

  /**
   * To twelve digits, as a physical case's own lengths are, so that the same place is the same
   * number.
   */
  public double inHalfWidths(BigDecimal length) {
    BigDecimal exact = length.multiply(halfWidths);
    return (halfWidths.compareTo(BigDecimal.ONE) == 0 ? exact : exact.round(new MathContext(12)))
            .doubleValue()
        + 0.0;
  }
}
