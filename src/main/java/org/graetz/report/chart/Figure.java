package org.graetz.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.Span;

/** What to draw, as plain data, so that no chart class loads until it is drawn. */
public sealed interface Figure {
  /** Of its files. */
  String name();

  String title();

  Axis x();

  Axis y();

  /** Later ones are drawn over earlier ones. */
  default List<Curve> curves() {
    return List.of();
  }

  /** An axis; without a range it fits the data. */
  record Axis(String label, boolean logarithmic, Optional<Span> range) {
    public static Axis linear(String label) {
      return new Axis(label, false, Optional.empty());
    }

    public static Axis log(String label) {
      return new Axis(label, true, Optional.empty());
    }

    public Axis labelled(String other) {
      return new Axis(other, logarithmic, range);
    }

    public Axis over(double from, double to) {
      return new Axis(label, logarithmic, from < to ? Optional.of(new Span(from, to)) : range);
    }
  }

  /** A point with NaN in it breaks a line. */
  record Point(double x, double y) {
    public static final Point BREAK = new Point(Double.NaN, Double.NaN);

    boolean isFinite() {
      return Double.isFinite(x) && Double.isFinite(y);
    }
  }

  /** How a curve is drawn. */
  enum Stroke {
    LINE,
    DASHED,
    MARKERS,
    LINE_AND_MARKERS,
    GUIDE,

    /** Shaded polygons, with a break after each. */
    AREA;

    boolean hasMarkers() {
      return this == MARKERS || this == LINE_AND_MARKERS;
    }

    boolean isSolid() {
      return this == LINE || this == LINE_AND_MARKERS;
    }
  }

  /**
   * One curve.
   *
   * @param label empty to leave it out of the legend
   * @param colour curves with the same number share colour and marker; a negative one is black
   * @param names what it shows. A label is in the legend if a visible curve has it among these.
   */
  record Curve(String label, List<Point> points, Stroke stroke, int colour, List<String> names) {
    public Curve(String label, List<Point> points, Stroke stroke, int colour) {
      this(label, points, stroke, colour, label.isEmpty() ? List.of() : List.of(label));
    }

    /** For a curve that shares its entries in the legend with others. */
    public Curve named(String... parts) {
      return new Curve(
          label, points, stroke, colour, Stream.of(parts).filter(part -> !part.isEmpty()).toList());
    }

    /** With each coordinate put through its function. */
    public Curve moved(DoubleUnaryOperator x, DoubleUnaryOperator y) {
      return through(
          points.stream()
              .map(at -> new Point(x.applyAsDouble(at.x()), y.applyAsDouble(at.y())))
              .toList());
    }

    private Curve through(List<Point> others) {
      return new Curve(label, others, stroke, colour, names);
    }

    public static Stream<Point> pointsOf(List<Curve> curves) {
      return curves.stream().flatMap(curve -> curve.points().stream());
    }

    public static <T> Curve of(
        String label,
        List<T> items,
        ToDoubleFunction<T> x,
        ToDoubleFunction<T> y,
        Stroke stroke,
        int colour) {
      return new Curve(
          label,
          items.stream()
              .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
              .toList(),
          stroke,
          colour);
    }

    /**
     * A line must not join the two branches of a pole, which lies where a denominator, given by
     * point, changes sign.
     */
    public Curve brokenWhereSignChanges(IntToDoubleFunction denominator) {
      List<Point> broken = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        if (i > 0 && denominator.applyAsDouble(i - 1) * denominator.applyAsDouble(i) < 0) {
          broken.add(new Point(points.get(i).x(), Double.NaN));
        }
        broken.add(points.get(i));
      }
      return through(broken);
    }
  }

  /** Curves. */
  record Lines(String name, String title, Axis x, Axis y, List<Curve> curves) implements Figure {}

  /** Values on a grid, by y and then x. */
  record Grid(List<Double> xs, List<Double> ys, List<List<Double>> values) {
    /** From the value at each index of x and of y. */
    public static Grid of(
        List<Double> xs, List<Double> ys, BiFunction<Integer, Integer, Double> value) {
      return new Grid(
          xs,
          ys,
          IntStream.range(0, ys.size())
              .mapToObj(
                  j -> IntStream.range(0, xs.size()).mapToObj(i -> value.apply(i, j)).toList())
              .toList());
    }

    /** With the coordinates and the values put through their functions. */
    public Grid moved(DoubleUnaryOperator x, DoubleUnaryOperator y, DoubleUnaryOperator z) {
      return of(
          xs.stream().map(x::applyAsDouble).toList(),
          ys.stream().map(y::applyAsDouble).toList(),
          (i, j) -> z.applyAsDouble(at(i, j).value()));
    }

    Sample at(int i, int j) {
      return new Sample(xs.get(i), ys.get(j), values.get(j).get(i));
    }
  }

  /** Filled contours of a grid, on the colour scale {@code z}, with curves on top. */
  record Contours(String name, String title, Axis x, Axis y, Axis z, Grid grid, List<Curve> curves)
      implements Figure {}

  /** A value at a point. */
  record Sample(double x, double y, double value) {}

  /**
   * Filled contours of a field that is linear on triangles, drawn to scale unless they fill a very
   * thin box.
   */
  record Region(
      String name,
      String title,
      Axis x,
      Axis y,
      Axis z,
      List<List<Sample>> triangles,
      List<Curve> curves)
      implements Figure {}

  /** The edges of a mesh. */
  record Cells(String name, String title, Axis x, Axis y, Mesh mesh) implements Figure {}
}
