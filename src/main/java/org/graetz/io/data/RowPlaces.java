package org.graetz.io.data;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.frame.Frame;
import org.graetz.io.frame.RadialFrame;
import org.graetz.io.table.AxialScales;
import org.graetz.io.table.ColumnDigits;
import org.graetz.io.table.Coordinates;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.PositionColumn;
import org.graetz.io.units.LengthFlag;
import org.graetz.io.units.Measured;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;

/** The rows of a table that lie on one line along the channel. */
final class RowPlaces implements Placing {
  /** A position with fewer digits is taken for a round number, and not for a rounded one. */
  private static final int DIGITS_OF_A_ROUNDED_POSITION = 3;

  /** Single precision moves a position by up to about this share of itself. */
  private static final double SINGLE = 2e-7;

  /** The wall of a wedge lies at the cosine of half its angle, which is 0.9962 at 10 degrees. */
  private static final double WEDGE = 0.004;

  private final DataTable table;
  private final Case problem;
  private final Coordinates coordinates;
  private final PositionColumn position;
  private final List<Double> faces;
  private final double origin;
  private final OptionalDouble givenRadius;
  private final boolean knowsOrigin;
  private final boolean mirrors;
  private final IntToDoubleFunction roundings;
  private final Map<Integer, Double> sizesAcross = new HashMap<>();

  RowPlaces(Coordinates coordinates, Case problem, ComparisonTable.Where where) {
    this.coordinates = coordinates;
    table = coordinates.table();
    this.problem = problem;
    faces =
        problem.walls().stream()
            .filter(any -> problem.duct().isEmpty())
            .flatMap(wall -> Stream.of(wall.face().r(), wall.outside()))
            .toList();
    mirrors = where.mirrors(problem) && where.radius().isEmpty();
    knowsOrigin = where.origin().isPresent();
    position = PositionColumn.of(coordinates, AxialScales.of(problem), faces, where.unit());
    origin = where.origin().map(text -> length("--origin", text)).orElse(0.0);
    givenRadius = where.radius().stream().mapToDouble(text -> length("--radius", text)).findFirst();
    if (givenRadius.isPresent() && coordinates.across().stream().anyMatch(table::varies)) {
      throw table.refusal(
          "has rows at several distances from the axis, in %s. Leave out --radius."
              .formatted(table.quoted(coordinates.across())));
    }
    roundings = roundings(table, position.index());
    if (problem.duct().isEmpty()) {
      refuseProfileAcross();
      refuseUnclearGap();
    }
  }

  /** A plain number is in the unit of the file's positions. */
  private double length(String flag, String text) {
    Optional<Measured> plain =
        Measured.parse(TextFiles.plain(text)).filter(typed -> typed.unit().isEmpty());
    if (plain.isEmpty() || plain.get().number() == 0) {
      return LengthFlag.halfWidths(flag, text, problem);
    }
    if (position.inverse()
        || (flag.equals("--radius") && position.kind() != PositionColumn.Kind.LENGTH)) {
      throw new BadInputException(
          "%s %s: the table's positions are no lengths, so give this one with its unit."
              .formatted(flag, NumberText.quoted(text)));
    }
    return position.inHalfWidths(BigDecimal.valueOf(plain.get().number()));
  }

  /** One that fits into the section and is named as running across it. */
  private void refuseProfileAcross() {
    int along = coordinates.along();
    boolean named =
        table.keyOf(along).equals("y")
            || table.provenance().label().matches("(?i).*(?:radial|across|section|normal).*");
    double reach = 2.02 * problem.radial().width().to();
    if (named
        && table.varies(along)
        && table.rows().stream().allMatch(row -> Math.abs(position.x(table, row)) <= reach)) {
      throw Coordinates.profileAcross(table, along);
    }
  }

  /** Between plates one coordinate runs across the gap and the other along the span. */
  private void refuseUnclearGap() {
    if (problem.crossSection().axisymmetric()
        || !hasCoordinatesAcross()
        || faces.contains(lineRadius().orElseThrow())) {
      return;
    }
    for (int column : coordinates.across().subList(1, coordinates.across().size())) {
      double r =
          problem.radial().solvedR(sizeAcross(column) * table.number(table.rows().get(0), column));
      if (faces.stream().anyMatch(face -> Math.abs(face - r) < Frame.SCATTER)) {
        throw table.refusal(
            "lies on the wall if the gap runs along %s, and off it if it runs along %s. Give its distance from the midplane with --radius, which is %s for the wall."
                .formatted(
                    table.quoted(column),
                    table.quoted(coordinates.across().get(0)),
                    NumberText.quoted(LengthUnit.across(problem).text(r, 6))));
      }
    }
  }

  /** Whether they say how far from the axis the rows lie. A flag overrules them. */
  private boolean hasCoordinatesAcross() {
    return givenRadius.isEmpty() && !coordinates.across().isEmpty();
  }

  @Override
  public List<Integer> columns() {
    return coordinates.all();
  }

  @Override
  public String axis() {
    return table.keyOf(coordinates.along());
  }

  @Override
  public String reading() {
    String reading = position.reading();
    if (origin != 0) {
      reading += ", with heating from " + LengthUnit.along(problem).text(origin) + " on";
    }
    if (!hasCoordinatesAcross()) {
      return reading;
    }
    return problem.crossSection().axisymmetric()
        ? reading + "; the distance from the axis is in " + table.quoted(coordinates.across())
        : reading
            + "; the distance from the midplane is in "
            + table.quoted(coordinates.across().get(0));
  }

  @Override
  public List<String> warnings() {
    return !knowsOrigin
            && table
                .names()
                .get(coordinates.along())
                .toLowerCase(Locale.ROOT)
                .matches("(?:distance|arc).*")
        ? List.of(
            "The column %s counts from the start of its own line, and that origin is taken for the start of heating. If it is not, give --origin, the value that the column has where heating starts."
                .formatted(table.quoted(coordinates.along())))
        : List.of();
  }

  /** One that round-off has moved from an end of a zone is put back. */
  @Override
  public double x(int index) {
    DataTable.Row row = table.rows().get(index);
    Channel channel = problem.channel();
    double inFile = position.x(table, row);
    double x =
        origin == 0 || !Double.isFinite(inFile)
            ? inFile
            : BigDecimal.valueOf(inFile).subtract(BigDecimal.valueOf(origin)).doubleValue();
    Span span = channel.span();
    double found =
        DoubleStream.of(span.from(), 0, channel.heated(), span.to())
            .filter(end -> Math.abs(x - end) <= SINGLE * Math.abs(inFile) + 1e-12)
            .findFirst()
            .orElse(x);
    if (!span.contains(found) || !Double.isFinite(found)) {
      LengthUnit unit = LengthUnit.along(problem);
      throw table.refusal(
          row,
          position.index(),
          "is outside the channel, which runs from x = %s to %s%s. Here %s, from the start of heating; --unit and --origin change that."
              .formatted(
                  unit.text(span.from()),
                  unit.text(span.to()),
                  unit.isMetric() ? "" : " half-widths",
                  position.reading()));
    }
    return found;
  }

  @Override
  public double xRounding(int row) {
    double rounding = roundings.applyAsDouble(row);
    DataTable.Row own = table.rows().get(row);
    return rounding == 0
        ? 0
        : Math.abs(position.x(table, own) * rounding / table.number(own, position.index()));
  }

  /** How far rounding may have moved the number that each row has in a column of positions. */
  static IntToDoubleFunction roundings(DataTable table, int column) {
    // Some layouts keep the zeros at a number's end, and others drop them.
    List<BigDecimal> written =
        table.rows().stream().map(row -> table.shown(row, column).stripTrailingZeros()).toList();
    ColumnDigits digits = ColumnDigits.of(written);
    return row -> {
      BigDecimal own = written.get(row);
      return own.precision() >= DIGITS_OF_A_ROUNDED_POSITION && own.scale() > 0
          ? digits.rounding(own)
          : 0;
    };
  }

  @Override
  public double r(int index) {
    DataTable.Row row = table.rows().get(index);
    double r =
        problem
            .radial()
            .solvedR(
                givenRadius.orElseGet(
                    () ->
                        coordinates.radius(
                            row, problem.crossSection().axisymmetric(), this::sizeAcross)));
    return mirrors ? problem.radial().mirrored(r) : r;
  }

  private double sizeAcross(int column) {
    return sizesAcross.computeIfAbsent(column, this::readSizeAcross);
  }

  private double readSizeAcross(int column) {
    return table
        .unit(column)
        .map(unit -> PositionColumn.inUnit(table, column, unit, AxialScales.of(problem)))
        .or(() -> Optional.of(position).filter(own -> own.kind() == PositionColumn.Kind.LENGTH))
        .map(scale -> scale.halfWidths().doubleValue())
        .orElse(1.0);
  }

  @Override
  public boolean isField() {
    return false;
  }

  @Override
  public OptionalDouble lineRadius() {
    if (givenRadius.isEmpty() && !hasCoordinatesAcross()) {
      return OptionalDouble.empty();
    }
    double wedge = givenRadius.isEmpty() && problem.crossSection().axisymmetric() ? WEDGE : 0;
    return OptionalDouble.of(RadialFrame.onFace(problem, r(0), wedge));
  }
}
