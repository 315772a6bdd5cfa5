package org.graetz.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.io.frame.Cloud;
import org.graetz.io.frame.Coordinate;
import org.graetz.io.frame.Frame;
import org.graetz.io.frame.RadialFrame;
import org.graetz.io.table.AxialScales;
import org.graetz.io.table.Coordinates;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.PositionColumn;
import org.graetz.io.table.QuantityNames;
import org.graetz.model.Case;
import org.graetz.study.compare.Place;

/** Points that are no plain line along the channel: a field, a patch, a profile or probes. */
final class CloudPlaces implements Placing {
  private final Frame frame;
  private final List<double[]> points;
  private final List<Integer> columns;
  private final OptionalDouble lineRadius;

  private final IntToDoubleFunction rounding;

  /** The columns of a field share them. */
  private final List<Place> places;

  /**
   * Of some points, in the frame of their file.
   *
   * @param given the r that a flag gives a line
   * @param rounding how far the coordinate along the channel may be off in each, in its own unit
   */
  CloudPlaces(
      Frame frame,
      List<double[]> points,
      List<Integer> columns,
      OptionalDouble given,
      IntToDoubleFunction rounding) {
    this.frame = frame;
    this.points = points;
    this.columns = columns;
    this.rounding = rounding;
    lineRadius = given.isPresent() ? given : frame.lineRadius();
    places = frame.places(points);
  }

  /** The coordinates of a table as a cloud; {@code numbers} gives a whole column. */
  static Cloud cloudOf(
      Coordinates found, IntFunction<double[]> numbers, Case problem, ComparisonTable.Where where) {
    DataTable table = found.table();
    AxialScales scales = AxialScales.of(problem);
    Optional<PositionColumn> along =
        where
            .unit()
            .or(() -> table.unit(found.along()))
            .or(() -> scales.scales().flatMap(any -> table.lengthUnit()))
            .map(unit -> PositionColumn.inUnit(table, found.along(), unit, scales));
    boolean ofAxisAlone = along.filter(own -> own.kind() != PositionColumn.Kind.LENGTH).isPresent();
    List<Coordinate> coordinates = new ArrayList<>();
    for (int column : found.all()) {
      Optional<PositionColumn> own =
          column == found.along()
              ? along
              : table
                  .unit(column)
                  .or(() -> Optional.of("half-widths").filter(any -> ofAxisAlone))
                  .map(unit -> PositionColumn.inUnit(table, column, unit, scales))
                  .or(() -> along);
      double[] values = numbers.apply(column);
      OptionalDouble scale =
          own.stream().mapToDouble(each -> each.halfWidths().doubleValue()).findFirst();
      if (own.filter(PositionColumn::inverse).isPresent()) {
        Arrays.setAll(values, i -> 1 / values[i]);
      }
      coordinates.add(new Coordinate(table.keyOf(column), values, scale));
    }
    boolean fixed = where.at().isEmpty() && (where.column().isPresent() || ofAxisAlone);
    return new Cloud(
        table.source(),
        coordinates,
        table.provenance().isExport() ? Cloud.Kind.EXPORT : Cloud.Kind.TYPED,
        fixed ? OptionalInt.of(found.all().indexOf(found.along())) : OptionalInt.empty(),
        flow(table, coordinates));
  }

  /** The mean velocity along each coordinate, where a column holds it and it leads the others. */
  static List<Double> flow(DataTable table, List<Coordinate> coordinates) {
    List<Double> means =
        coordinates.stream()
            .map(
                each ->
                    table
                        .columns(
                            column ->
                                QuantityNames.isComponent(table.quantityOf(column), each.name()))
                        .stream()
                        .flatMapToDouble(table::numbersIfAny)
                        .average()
                        .orElse(0))
            .toList();
    double fastest = means.stream().mapToDouble(Math::abs).max().orElseThrow();
    return means.stream().map(mean -> Math.abs(mean) == fastest ? mean : 0).toList();
  }

  /** Of a table, whose whole columns {@code numbers} gives. */
  static CloudPlaces of(Coordinates found, IntFunction<double[]> numbers, Framing framing) {
    ComparisonTable.Where where = framing.where();
    DataTable table = found.table();
    Cloud cloud = cloudOf(found, numbers, framing.problem(), where);
    List<double[]> points = cloud.coordinates().stream().map(Coordinate::outline).toList();
    Frame frame = framing.of(cloud, points, table, numbers);
    int along =
        found.all().stream()
            .filter(column -> table.keyOf(column).equals(frame.axis()))
            .findFirst()
            .orElse(found.along());
    if (frame.isInBareHalfWidths()
        && frame instanceof RadialFrame
        && along == found.along()
        && where.at().isEmpty()) {
      PositionColumn.bareUnit(found);
    }
    boolean whole =
        table.rows().size() == points.get(0).length
            && table.unit(along).filter("Gz"::equalsIgnoreCase).isEmpty();
    IntToDoubleFunction rounding = whole ? RowPlaces.roundings(table, along) : row -> 0;
    return new CloudPlaces(frame, points, found.all(), OptionalDouble.empty(), rounding);
  }

  @Override
  public List<Integer> columns() {
    return columns;
  }

  @Override
  public String reading() {
    return frame.describe();
  }

  @Override
  public List<String> warnings() {
    return frame.warnings();
  }

  @Override
  public String axis() {
    return frame.axis();
  }

  @Override
  public int direction() {
    return frame.direction();
  }

  @Override
  public boolean isField() {
    return lineRadius.isEmpty();
  }

  @Override
  public OptionalDouble lineRadius() {
    return lineRadius;
  }

  /** As the file has them, by name. */
  Map<String, double[]> coordinates() {
    Map<String, double[]> named = new LinkedHashMap<>();
    List<String> names = frame.names();
    IntStream.range(0, names.size()).forEach(i -> named.put(names.get(i), points.get(i)));
    return named;
  }

  int count() {
    return places.size();
  }

  @Override
  public double x(int row) {
    return places.get(row).x();
  }

  @Override
  public double r(int row) {
    return lineRadius.orElse(places.get(row).r());
  }

  @Override
  public Place point(int row) {
    return lineRadius.isPresent() ? Placing.super.point(row) : places.get(row);
  }

  @Override
  public double xRounding(int row) {
    return frame.scaleAlong() * rounding.applyAsDouble(row);
  }
}
