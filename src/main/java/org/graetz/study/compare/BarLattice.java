package org.graetz.study.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.result.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Graetz's values at very many places. A bar costs a hundred times as much as a value, so it is the
 * widest of those at the corners of a box round the place. The boxes shrink towards the walls and
 * their steps, where the bars change fast. The error of the reported mesh swings within a box, so
 * the values are those of the finer mesh that judges it.
 */
final class BarLattice {
  private static final int BOXES_ALONG = 24;
  private static final int BOXES_ACROSS = 8;
  private static final double NARROWEST = 0.01;

  /** The widest bar of a box, and the values that it vouches for. */
  private record Box(OptionalDouble bar, double largest) {}

  private final Observed quantity;
  private final Values exact;
  private final Values plain;
  private final double[] xs;
  private final double[] rs;
  private final Map<Place, Quantity> corners = new HashMap<>();
  private final @Nullable Box[] boxes;

  /** For these places, which are all points or all stations. */
  BarLattice(Observed quantity, List<Place> places, Values exact, Values plain) {
    this.quantity = quantity;
    this.exact = exact;
    this.plain = plain;
    Case problem = exact.problem();
    double[] faces =
        problem.walls().stream()
            .flatMapToDouble(wall -> DoubleStream.of(wall.face().r(), wall.outside()))
            .toArray();
    xs = lines(places, Place::x, BOXES_ALONG, problem::distanceToBreak);
    rs =
        places.get(0) instanceof Place.Point
            ? lines(
                places,
                Place::r,
                BOXES_ACROSS,
                r -> Arrays.stream(faces).map(face -> Math.abs(face - r)).min().orElseThrow())
            : new double[] {Double.NaN};
    boxes = new Box[xs.length * rs.length];
  }

  /** From the least coordinate to the greatest, no further apart than half their way to a break. */
  private static double[] lines(
      List<Place> places,
      ToDoubleFunction<Place> coordinate,
      int boxes,
      DoubleUnaryOperator toBreak) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (Place place : places) {
      double at = coordinate.applyAsDouble(place);
      first = at < first ? at : first;
      last = at > last ? at : last;
    }
    double widest = Math.max((last - first) / boxes, Case.ON_FACE * (1 + Math.abs(last)));
    DoubleStream.Builder lines = DoubleStream.builder();
    for (double line = first;
        line < last;
        line += Math.min(widest, Math.max(toBreak.applyAsDouble(line) / 2, NARROWEST * widest))) {
      lines.add(line);
    }
    return lines.add(last).build().toArray();
  }

  Quantity at(Place place) {
    int i = below(xs, place.x());
    int j = rs.length == 1 ? 0 : below(rs, place.r());
    Box box = boxes[i * rs.length + j];
    if (box == null) {
      box = box(place, i, j);
      boxes[i * rs.length + j] = box;
    }
    double value = plain.valueOf(quantity, place);
    return Math.abs(value) <= box.largest()
        ? new Quantity.Known(value, box.bar())
        : exact.of(quantity, place);
  }

  private static int below(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, value);
    return Math.max(0, Math.min(lines.length - 2, found < 0 ? -found - 2 : found));
  }

  /**
   * It vouches for no value if a corner has no bar. Nu may also have a pole within it, which shows
   * as a change of sign or as a value far above those of the corners.
   */
  private Box box(Place like, int i, int j) {
    double bar = 0;
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (int corner = 0; corner < 4; corner++) {
      double x = xs[Math.min(xs.length - 1, i + corner / 2)];
      double r = rs[Math.min(rs.length - 1, j + corner % 2)];
      Place place = like instanceof Place.Point ? new Place.Point(x, r) : new Place.Station(x);
      Quantity value = corners.computeIfAbsent(place, at -> exact.of(quantity, at));
      bar = Math.max(bar, value.errorOrNaN());
      values.accept(value.valueOrNaN());
    }
    if (Double.isNaN(bar)) {
      return new Box(OptionalDouble.of(bar), -1);
    }
    if (quantity.isField()) {
      return new Box(OptionalDouble.of(bar), Double.MAX_VALUE);
    }
    return new Box(
        OptionalDouble.of(bar),
        values.getMin() * values.getMax() < 0
            ? -1
            : 2 * Math.max(values.getMax(), -values.getMin()));
  }
}
