package org.graetz.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.report.chart.Figure;
import org.graetz.study.validity.ValidityMap;

/**
 * The part of a validity map on which the approximation is shown to hold. That is a band between
 * two neighbouring rows wherever both are valid, and nothing beyond the last valid row.
 */
final class ValidArea {

  /** Why a run of valid cases goes no further along its row. */
  private enum Stop {
    CROSSING,
    FRAME,
    BLANK
  }

  private record End(double x, Stop stop) {}

  private record Stretch(End from, End to) {
    boolean overlaps(Stretch other) {
      return from.x() <= other.to.x() && other.from.x() <= to.x();
    }
  }

  /** The left or the right side of a band, which may be a piece of the boundary. */
  private record Side(Figure.Point low, Figure.Point high, boolean isBoundary) {}

  private record Band(Side left, Side right) {
    boolean touches(Figure.Point point) {
      boolean hasWidth = left.low().x() < right.low().x() || left.high().x() < right.high().x();
      return hasWidth
          && (isBetween(left.low(), point, right.low())
              || isBetween(left.high(), point, right.high()));
    }

    private static boolean isBetween(Figure.Point from, Figure.Point point, Figure.Point to) {
      return point.y() == from.y() && from.x() <= point.x() && point.x() <= to.x();
    }
  }

  private final ValidityMap map;
  private final List<Band> bands = new ArrayList<>();

  ValidArea(ValidityMap map) {
    this.map = map;
    for (int row = 0; row + 1 < map.y().values().size(); row++) {
      addBandsAbove(row);
    }
  }

  /** With a break after each. */
  List<Figure.Point> polygons() {
    return bands.stream()
        .flatMap(
            band ->
                Stream.of(
                    band.left().low(),
                    band.right().low(),
                    band.right().high(),
                    band.left().high(),
                    Figure.Point.BREAK))
        .toList();
  }

  /** Every crossing, joined to that of the next row only where a band lies along the two. */
  List<Figure.Point> boundary() {
    List<Side> pieces =
        bands.stream()
            .flatMap(band -> Stream.of(band.left(), band.right()))
            .filter(Side::isBoundary)
            .toList();
    List<Figure.Point> line = new ArrayList<>();
    for (ValidityMap.Crossing crossing : map.boundary()) {
      Figure.Point start = new Figure.Point(crossing.x().valueOrNaN(), crossing.y());
      if (!line.contains(start)) {
        if (!line.isEmpty()) {
          line.add(Figure.Point.BREAK);
        }
        line.add(start);
        for (Side piece : pieces) {
          if (piece.low().equals(line.get(line.size() - 1))) {
            line.add(piece.high());
          }
        }
      }
    }
    return line;
  }

  /** The valid cases that no shading shows, since the rows beside them are not valid there. */
  List<Figure.Point> loneCases() {
    List<Double> xs = map.x().values();
    return IntStream.range(0, map.y().values().size())
        .boxed()
        .flatMap(
            row ->
                IntStream.range(0, xs.size())
                    .filter(column -> isValid(row, column))
                    .mapToObj(column -> new Figure.Point(xs.get(column), y(row))))
        .filter(point -> bands.stream().noneMatch(band -> band.touches(point)))
        .toList();
  }

  private void addBandsAbove(int row) {
    List<Stretch> below = stretches(row);
    List<Stretch> above = stretches(row + 1);
    for (Stretch low : below) {
      for (Stretch high : above.stream().filter(low::overlaps).toList()) {
        boolean paired =
            above.stream().filter(low::overlaps).count() == 1
                && below.stream().filter(high::overlaps).count() == 1;
        double from = Math.max(low.from().x(), high.from().x());
        double to = Math.min(low.to().x(), high.to().x());
        bands.add(
            new Band(
                side(row, low.from(), high.from(), paired, from),
                side(row, low.to(), high.to(), paired, to)));
      }
    }
  }

  /**
   * A side runs from one row's end to the other's where the two stretches are one patch. Beside a
   * blank case, or where a patch forks, it stays at the x up to which both rows are valid.
   */
  private Side side(int row, End low, End high, boolean paired, double shared) {
    boolean slants = paired && low.stop() != Stop.BLANK && high.stop() != Stop.BLANK;
    return new Side(
        new Figure.Point(slants ? low.x() : shared, y(row)),
        new Figure.Point(slants ? high.x() : shared, y(row + 1)),
        slants && low.stop() == Stop.CROSSING && high.stop() == Stop.CROSSING);
  }

  private List<Stretch> stretches(int row) {
    int columns = map.x().values().size();
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= columns; i++) {
      if (i == columns || !isValid(row, i)) {
        if (i > first) {
          stretches.add(new Stretch(end(row, first, first - 1), end(row, i - 1, i)));
        }
        first = i + 1;
      }
    }
    return stretches;
  }

  /** The crossing between a valid case and its neighbour, or else the valid case itself. */
  private End end(int row, int valid, int neighbour) {
    List<Double> xs = map.x().values();
    double own = xs.get(valid);
    if (neighbour < 0 || neighbour == xs.size()) {
      return new End(own, Stop.FRAME);
    }
    double other = xs.get(neighbour);
    return map.boundary().stream()
        .filter(crossing -> crossing.y() == y(row))
        .map(crossing -> crossing.x().valueOrNaN())
        .filter(x -> x >= Math.min(own, other) && x <= Math.max(own, other))
        .map(x -> new End(x, Stop.CROSSING))
        .findFirst()
        .orElse(new End(own, Stop.BLANK));
  }

  private boolean isValid(int row, int column) {
    return map.errors().get(row).get(column) <= map.limit();
  }

  private double y(int row) {
    return map.y().values().get(row);
  }
}
