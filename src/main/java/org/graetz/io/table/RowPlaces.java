package org.graetz.io.table;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.units.LengthFlag;
import org.graetz.io.units.Measured;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Channel;

/** Where in the channel each row of a table lies, in half-widths. */
final class RowPlaces {
  /** A position with fewer digits is taken for a round number, and not for a rounded one. */
  private static final int DIGITS_OF_A_ROUNDED_POSITION = 3;

  /** Single precision moves a position by up to about this share of itself. */
  private static final double SINGLE = 2e-7;

  /** The wall of a wedge lies at the cosine of half its angle, which is 0.9962 at 10 degrees. */
  private static final double WEDGE = 0.004;

  /** Rows lie on one line if their distances from the axis scatter by less than this. */
  private static final double SCATTER = 1e-4;

  private final DataTable table;
  private final Case problem;
  private final Coordinates coordinates;
  private final PositionColumn position;
  private final List<Double> faces;
  private final double origin;
  private final OptionalDouble givenRadius;
  private final DoubleSummaryStatistics radii;
  private final ColumnDigits digits;
  private final Map<Integer, Double> sizesAcross = new HashMap<>();

  RowPlaces(DataTable table, Case problem, ComparisonTable.Where where) {
    this.table = table;
    this.problem = problem;
    faces =
        problem.walls().stream()
            .flatMap(wall -> Stream.of(wall.face().r(), wall.outside()))
            .toList();
    coordinates =
        Coordinates.of(
            table,
            where.column().stream().mapToInt(name -> table.picked("--position", name)).findFirst());
    position = PositionColumn.of(coordinates, AxialScales.of(problem), faces, where.unit());
    origin = where.origin().map(text -> length("--origin", text)).orElse(0.0);
    givenRadius = where.radius().stream().mapToDouble(text -> length("--radius", text)).findFirst();
    if (givenRadius.isPresent() && coordinates.across().stream().anyMatch(table::varies)) {
      throw table.refusal(
          "has rows at several distances from the axis, in %s. Leave out --radius."
              .formatted(table.quoted(coordinates.across())));
    }
    radii = table.rows().stream().mapToDouble(this::r).summaryStatistics();
    digits = ColumnDigits.of(table.rows().stream().map(this::written).toList());
    refuseProfileAcross();
    refuseUnclearGap();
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
        || isField()
        || faces.contains(lineRadius().orElseThrow())) {
      return;
    }
    for (int column : coordinates.across().subList(1, coordinates.across().size())) {
      double r =
          problem.radial().solvedR(sizeAcross(column) * table.number(table.rows().get(0), column));
      if (faces.stream().anyMatch(face -> Math.abs(face - r) < SCATTER)) {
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

  /** The columns that it has read. */
  List<Integer> columns() {
    return Stream.concat(Stream.of(coordinates.along()), coordinates.across().stream()).toList();
  }

  String reading() {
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

  /** A warning for a table whose origin no flag gives. */
  Optional<String> doubtAboutOrigin() {
    return table
            .names()
            .get(coordinates.along())
            .toLowerCase(Locale.ROOT)
            .matches("(?:distance|arc).*")
        ? Optional.of(
            "The column %s counts from the start of its own line, and that origin is taken for the start of heating. If it is not, give --origin, the value that the column has where heating starts."
                .formatted(table.quoted(coordinates.along())))
        : Optional.empty();
  }

  /** One that round-off has moved from an end of a zone is put back. */
  double x(DataTable.Row row) {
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

  /** How far rounding may have moved it. */
  double xRounding(DataTable.Row row) {
    BigDecimal own = written(row);
    return own.precision() >= DIGITS_OF_A_ROUNDED_POSITION && own.scale() > 0
        ? Math.abs(position.x(table, row) * digits.rounding(own) / own.doubleValue())
        : 0;
  }

  /** Without zeros at its end, which some layouts keep and others drop. */
  private BigDecimal written(DataTable.Row row) {
    return table.shown(row, position.index()).stripTrailingZeros();
  }

  private double r(DataTable.Row row) {
    return problem
        .radial()
        .solvedR(
            givenRadius.orElseGet(
                () ->
                    coordinates.radius(
                        row, problem.crossSection().axisymmetric(), this::sizeAcross)));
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

  /** Whether the rows lie at several distances from the axis. */
  boolean isField() {
    return radii.getMax() - radii.getMin() > SCATTER;
  }

  BadInputException notALine() {
    return coordinates.notALine();
  }

  /** The one distance from the axis that the coordinates or a flag give the rows, if they do. */
  OptionalDouble lineRadius() {
    if (isField() || (givenRadius.isEmpty() && !hasCoordinatesAcross())) {
      return OptionalDouble.empty();
    }
    double r = radii.getMax();
    double wedge = givenRadius.isEmpty() && problem.crossSection().axisymmetric() ? WEDGE : 0;
    return OptionalDouble.of(
        Stream.concat(faces.stream(), Stream.of(problem.crossSection().centre()))
            .filter(face -> r <= face + SCATTER && r >= face - SCATTER - wedge * face)
            .findFirst()
            .orElse(r));
  }

  /** Of a row of a field. */
  double radius(DataTable.Row row) {
    double r = r(row);
    Span width = problem.radial().width();
    double inside = Math.max(width.from(), Math.min(width.to(), r));
    if (Math.abs(r - inside) > SCATTER + WEDGE * (r < inside ? inside : 0)) {
      LengthUnit unit = LengthUnit.across(problem);
      throw table.refusal(
          row,
          coordinates.across().get(0),
          "puts the row at r = %s, outside the channel, which reaches from %s to %s. If the channel runs along that column, pick it with --position. Otherwise check the size of the case, and that r counts from its middle."
              .formatted(unit.text(r, 6), unit.text(width.from(), 6), unit.text(width.to(), 6)));
    }
    return inside;
  }
}
