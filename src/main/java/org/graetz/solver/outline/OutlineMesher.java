package org.graetz.solver.outline;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graetz.mesh.Grading;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;

/**
 * The automatic meshes of the built-in sections: half of each, with its substrate, on grid lines
 * that are graded geometrically into the corners.
 */
public final class OutlineMesher {
  /**
   * Steeper sides shear a grid of rectangles little. Flatter ones cut through it, from node to
   * node.
   */
  private static final double STEEP = Math.toRadians(60);

  /** The widest cell, over half the width or half the height, at density 1. */
  private static final double WIDEST = 0.3;

  /**
   * A corner's cell is no larger than this, so that the end of a thin section is resolved at every
   * level.
   */
  private static final double LARGEST_AT_CORNER = 0.2;

  /** Across a thinner row, round-off would swamp the conduction along it. */
  private static final double LEAST_ROW = 1e-8;

  private OutlineMesher() {}

  /**
   * The cells that the user gave, or these. {@code layer} is the thickness of the thinnest that the
   * wall will get.
   */
  public static ChartedMesh of(Duct duct, Level level, double layer) {
    return duct.outline() instanceof Outline.Trapezoid trapezoid
        ? of(trapezoid, duct, level)
        : duct.outline() instanceof Outline.Ellipse ellipse
            ? of(ellipse, level, layer)
            : new ChartedMesh(((Outline.Meshed) duct.outline()).cells(), Chart.FLAT, false);
  }

  private static ChartedMesh of(Outline.Trapezoid outline, Duct duct, Level level) {
    double angle = outline.angle();
    double top = outline.width() / 2;
    double bottom = outline.bottom() / 2;
    Level own = level.amid(outline.area());
    double largest =
        duct.substrate().stream()
            .flatMapToDouble(solid -> DoubleStream.of(solid.base(), solid.fin() / 2, solid.cover()))
            .filter(thickness -> thickness > 0)
            .reduce(LARGEST_AT_CORNER, Math::min);
    double atTop =
        Math.min(largest, own.cellAtCorner(angle, duct.heats(Duct.TOP) != duct.heats(Duct.SIDES)));
    double atBottom =
        Math.min(
            largest,
            bottom == 0
                ? own.cellAtCorner(Math.PI - 2 * angle, false)
                : own.cellAtCorner(
                    Math.PI - angle, duct.heats(Duct.BOTTOM) != duct.heats(Duct.SIDES)));
    // A flat side runs far within one row. A sharp apex needs only cells that are narrow, unless a
    // base heats it.
    double firstRow =
        atBottom
            * (bottom == 0 && duct.substrate().isEmpty()
                ? Math.tan(angle)
                : Math.min(1, Math.tan(angle)));
    double[] rows =
        graded(outline.height(), Math.max(LEAST_ROW, firstRow), atTop, WIDEST / 2, level);
    double[] side =
        Arrays.stream(rows)
            .map(z -> z == outline.height() ? top : bottom + (top - bottom) * z / outline.height())
            .toArray();
    double edge = top + duct.substrate().map(solid -> solid.fin() / 2).orElse(0.0);
    IntFunction<double[]> ofFluid;
    IntFunction<double[]> ofFin;
    if (angle >= STEEP) {
      double[] shares =
          graded(1, 1, Math.min(atTop / top, bottom == 0 ? 1 : atBottom / bottom), WIDEST, level);
      double[] beside = graded(1, Math.min(1, largest / (edge - bottom)), 1, 1, level);
      ofFluid = row -> Arrays.stream(shares).map(share -> share * side[row]).toArray();
      ofFin =
          row ->
              Arrays.stream(beside)
                  .map(share -> share == 1 ? edge : side[row] + share * (edge - side[row]))
                  .toArray();
    } else {
      double[] columns =
          Stream.of(
                  bottom == 0
                      ? DoubleStream.empty()
                      : Arrays.stream(graded(bottom, bottom, atBottom, WIDEST, level)),
                  Arrays.stream(side),
                  edge == top
                      ? DoubleStream.empty()
                      : Arrays.stream(away(top, edge, largest, level)))
              .flatMapToDouble(part -> part)
              .toArray();
      ofFluid = row -> Arrays.stream(columns).map(y -> Math.min(y, side[row])).toArray();
      ofFin = row -> Arrays.stream(columns).map(y -> Math.max(y, side[row])).toArray();
    }
    Strips strips = new Strips();
    strips.add(rows, ofFluid, OptionalDouble.empty());
    IntFunction<double[]> whole =
        row ->
            DoubleStream.concat(Arrays.stream(ofFluid.apply(row)), Arrays.stream(ofFin.apply(row)))
                .toArray();
    duct.substrate()
        .ifPresent(
            solid -> {
              strips.add(rows, ofFin, OptionalDouble.of(solid.conductivity()));
              strips.add(
                  away(0, -solid.base(), largest, level),
                  row -> whole.apply(0),
                  OptionalDouble.of(solid.conductivity()));
              if (solid.cover() > 0) {
                strips.add(
                    away(outline.height(), outline.height() + solid.cover(), largest, level),
                    row -> whole.apply(rows.length - 1),
                    OptionalDouble.of(solid.coverConductivity()));
              }
            });
    Mesh mesh = strips.mesh();
    return new ChartedMesh(
        SectionMesh.of(mesh, facet -> beyond(mesh, facet, duct), strips.solids), Chart.FLAT, true);
  }

  private static SectionMesh.Beyond beyond(Mesh mesh, int facet, Duct duct) {
    int start = mesh.startOf(facet);
    int end = mesh.endOf(facet);
    String name =
        mesh.r(start) != mesh.r(end) ? Duct.SIDES : mesh.r(start) <= 0 ? Duct.BOTTOM : Duct.TOP;
    boolean isCell = duct.substrate().isPresent();
    if (name.equals(Duct.SIDES) && (isCell || (mesh.x(start) == 0 && mesh.x(end) == 0))) {
      return SectionMesh.Beyond.NO_WALL;
    }
    return (isCell ? name.equals(Duct.BOTTOM) : duct.heats(name))
        ? SectionMesh.Beyond.HEATED
        : SectionMesh.Beyond.INSULATED;
  }

  /** Rising lines between two places, with cells that grow from the first. */
  private static double[] away(double near, double far, double first, Level level) {
    return new Grading.Builder(Math.min(near, far), Math.max(near, far))
        .refineAt(near, first)
        .build()
        .lines(level.density(), 1);
  }

  /** From 0 to the length, with cells of these sizes at the two ends. */
  private static double[] graded(
      double length, double atStart, double atEnd, double widest, Level level) {
    return new Grading.Builder(0, length)
        .refineAt(0, atStart)
        .refineAt(length, atEnd)
        .cap(0, length, widest * length)
        .build()
        .lines(level.density(), 1);
  }

  /**
   * In a thin ellipse the slowest mode gathers where it is thickest, and the wall turns sharply at
   * the tips.
   *
   * @param layer the depth from a tip that its cell may reach
   */
  private static ChartedMesh of(Outline.Ellipse outline, Level level, double layer) {
    boolean wide = outline.width() >= outline.height();
    double thinness =
        wide ? outline.height() / outline.width() : outline.width() / outline.height();
    double tip = Math.PI / 2;
    double atTip =
        Math.min(thinness / 2, Math.sqrt(layer / Math.max(outline.width(), outline.height())));
    double[] along =
        new Grading.Builder(wide ? 0 : -tip, tip)
            .refineAt(0, Math.sqrt(thinness) / 2)
            .refineAt(-tip, atTip)
            .refineAt(tip, atTip)
            .cap(wide ? 0 : -tip, tip, WIDEST)
            .build()
            .lines(level.density(), 1);
    int across = (int) Math.ceil(level.density() / WIDEST);
    Mesh mesh =
        Grids.of(
            along,
            wide ? Grids.evenLines(-1, 1, 2 * across) : Grids.evenLines(0, 1, across),
            false);
    return new ChartedMesh(
        SectionMesh.of(
            mesh,
            facet ->
                Math.abs(mesh.r(mesh.startOf(facet)) + mesh.r(mesh.endOf(facet))) == 2
                    ? SectionMesh.Beyond.HEATED
                    : SectionMesh.Beyond.NO_WALL),
        new Chart.OfEllipse(outline.width() / 2, outline.height() / 2),
        true);
  }
}
