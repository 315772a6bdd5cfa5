package org.graetz.study.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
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
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final Map<Place, Quantity> corners = new HashMap<>();
  private final @Nullable Box[] boxes;

  /** For these places, which are all points or all stations. */
  BarLattice(Observed quantity, List<Place> places, Values exact) {
    this.quantity = quantity;
    this.exact = exact;
    Case problem = exact.problem();
    Optional<Outline> duct = problem.duct().map(Duct::outline);
    xs = lines(places, Place::x, BOXES_ALONG, problem::distanceToBreak);
    ys =
        duct.map(box -> acrossDuct(places, Place::y, box.width()))
            .orElseGet(() -> radii(places, faces(problem)));
    zs = acrossDuct(places, Place::z, duct.map(Outline::height).orElse(0.0));
    boxes = new Box[xs.length * ys.length * zs.length];
  }

  /**
   * One NaN, if the places have no such coordinate. The bars of a duct are dear and look round
   * their own point, so a few lines do, if the walls are among them.
   */
  private static double[] acrossDuct(
      List<Place> places, ToDoubleFunction<Place> coordinate, double size) {
    if (Double.isNaN(coordinate.applyAsDouble(places.get(0)))) {
      return new double[] {Double.NaN};
    }
    DoubleSummaryStatistics range = places.stream().mapToDouble(coordinate).summaryStatistics();
    return DoubleStream.of(
            range.getMin(), -size / 2, -size / 4, 0, size / 4, size / 2, range.getMax())
        .filter(at -> at >= range.getMin() && at <= range.getMax())
        .sorted()
        .distinct()
        .toArray();
  }

  private static double[] faces(Case problem) {
    return problem.walls().stream()
        .flatMapToDouble(wall -> DoubleStream.of(wall.face().r(), wall.outside()))
        .toArray();
  }

  /** One NaN, for stations. */
  private static double[] radii(List<Place> places, double[] faces) {
    return places.get(0) instanceof Place.Point
        ? lines(
            places,
            Place::r,
            BOXES_ACROSS,
            r -> Arrays.stream(faces).map(face -> Math.abs(face - r)).min().orElseThrow())
        : new double[] {Double.NaN};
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

  /** With the value of the finer mesh there. */
  Quantity at(Place place, double value) {
    int i = below(xs, place.x());
    int j = below(ys, place.y());
    int k = below(zs, place.z());
    int index = (i * ys.length + j) * zs.length + k;
    Box box = boxes[index];
    if (box == null) {
      box = box(place, i, j, k);
      boxes[index] = box;
    }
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
  private Box box(Place like, int i, int j, int k) {
    double bar = 0;
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (int corner = 0; corner < 8; corner++) {
      double x = xs[Math.min(xs.length - 1, i + corner / 4)];
      double y = ys[Math.min(ys.length - 1, j + corner / 2 % 2)];
      double z = zs[Math.min(zs.length - 1, k + corner % 2)];
      Place place = like instanceof Place.Point ? new Place.Point(x, y, z) : new Place.Station(x);
      Quantity value = corners.computeIfAbsent(place, at -> exact.of(quantity, at));
      // A box may reach through a wall that is slanted or curved.
      if (!value.equals(Values.OUTSIDE)) {
        bar = Math.max(bar, value.errorOrNaN());
        values.accept(value.valueOrNaN());
      }
    }
    if (Double.isNaN(bar) || values.getCount() == 0) {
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
