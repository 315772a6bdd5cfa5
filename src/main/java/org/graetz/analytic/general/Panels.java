package org.graetz.analytic.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallFunction;

/**
 * Cuts a section into the stretches on each of which a mode is one polynomial. They triple in width
 * away from each face.
 */
final class Panels {
  /**
   * A stretch of one layer, or with no width the temperature jump at a wetted face.
   *
   * @param resistance to heat that crosses it, per unit area
   */
  record Panel(double from, double width, double resistance, Layer layer) {
    boolean isFluid() {
      return layer.isFluid() && width > 0;
    }
  }

  /**
   * The first panel at a face, over the shortest length that matters there, at a coarseness of 1.
   */
  private static final double AT_BARE_WALL = 0.02;

  private static final double BEHIND_SOLID = 0.1;

  /** A thinner one costs the slow modes their digits. */
  private static final double THINNEST = 1e-7;

  /** A station on a step is resolved for as if it lay this share of the corner layer from it. */
  private static final double STATION_ON_STEP = 1e-3;

  private static final double WIDEST = 0.35;
  private static final double GROWTH = 2;

  /**
   * A panel of a formula is followed if the formula's change over it, times its width squared, is
   * above this.
   */
  private static final double NEGLIGIBLE = 1e-9;

  private final Case problem;
  private final double coarseness;
  private final List<Panel> panels = new ArrayList<>();

  private Panels(Case problem, double coarseness) {
    this.problem = problem;
    this.coarseness = coarseness;
  }

  static List<Panel> of(Case problem, double coarseness) {
    Panels cut = new Panels(problem, coarseness);
    for (Layer layer : problem.radial().layers()) {
      if (!cut.panels.isEmpty() && problem.slipLaw().hasJump()) {
        cut.panels.add(new Panel(layer.span().from(), 0, problem.slipLaw().jumpLength(), layer));
      }
      List<Double> ends =
          layer.isFluid() ? cut.endsOfFormulas() : List.of(layer.span().from(), layer.span().to());
      for (int i = 1; i < ends.size(); i++) {
        cut.divide(layer, ends.get(i - 1), ends.get(i));
      }
    }
    return cut.panels;
  }

  private List<Double> endsOfFormulas() {
    HeatSource source = problem.source();
    TreeSet<Double> kept = new TreeSet<>(source.across().breaks());
    List<Double> ends = source.across().panels();
    double[] places = source.samplePlaces();
    double size = Arrays.stream(places).map(source::magnitude).max().orElseThrow();
    for (int i = 1; i < ends.size(); i++) {
      double width = ends.get(i) - ends.get(i - 1);
      double low = ends.get(i - 1) + 0.1 * width;
      double high = ends.get(i) - 0.2 * width;
      double change =
          Math.abs(problem.velocity().at(high) - problem.velocity().at(low))
              + (size == 0
                  ? 0
                  : Arrays.stream(places)
                          .map(x -> Math.abs(source.at(x, high) - source.at(x, low)))
                          .max()
                          .orElseThrow()
                      / size);
      if (change * width * width > NEGLIGIBLE * Math.pow(coarseness, 3) && width > THINNEST) {
        kept.addAll(ends.subList(i - 1, i + 1));
      }
    }
    return List.copyOf(kept);
  }

  private void divide(Layer layer, double from, double to) {
    double atStart = allowed(layer, from);
    double atEnd = allowed(layer, to);
    double width = to - from;
    if (width <= Math.min(atStart, atEnd)) {
      panels.add(new Panel(from, width, width / layer.conductivity(), layer));
      return;
    }
    double cut =
        atStart <= atEnd
            ? from + Math.min(atStart, width / 2) * (1 - 1e-6)
            : to - Math.min(atEnd, width / 2) * (1 - 1e-6);
    divide(layer, from, cut);
    divide(layer, cut, to);
  }

  /** The widest panel that may start or end at r. */
  private double allowed(Layer layer, double r) {
    double width = layer.isFluid() ? WIDEST : Math.max(WIDEST, layer.span().length() / 2);
    if (problem.crossSection().axisymmetric() && layer.span().from() > 0) {
      width = Math.min(width, r);
    }
    for (ChannelWall wall : problem.walls()) {
      double smooth =
          wall.solid()
              .map(
                  solid ->
                      BEHIND_SOLID
                          * Math.min(solid.thickness(), problem.radial().cornerLayer(wall.face())))
              .orElse(Double.POSITIVE_INFINITY);
      if (layer.span().contains(wall.face().r())) {
        width =
            Math.min(
                width,
                Math.max(THINNEST, smooth) * coarseness * (layer.isFluid() ? 1 : 3)
                    + GROWTH * Math.abs(r - wall.face().r()));
      }
      if (layer.span().contains(wall.outside())) {
        width =
            Math.min(
                width,
                Math.max(THINNEST, AT_BARE_WALL * shortestLength(wall)) * coarseness
                    + GROWTH * Math.abs(r - wall.outside()));
      }
    }
    return width;
  }

  /**
   * Of what happens where the wall's condition acts: its layer, its resistance, and how near a
   * station comes to a break.
   */
  private double shortestLength(ChannelWall wall) {
    double layer =
        wall.solid()
            .map(solid -> Math.min(1, solid.thickness()))
            .orElse(problem.radial().cornerLayer(wall.face()));
    double resistance =
        wall.solid()
            .map(solid -> solid.conductivity() * wall.heated().resistance())
            .orElse(wall.heated().resistance() + problem.slipLaw().jumpLength());
    double shortest = resistance > 0 ? Math.min(layer, resistance) : layer;
    Span span = problem.channel().span();
    for (double at :
        DoubleStream.concat(
                DoubleStream.of(span.from(), span.to()),
                wall.function().breaks().stream().mapToDouble(WallFunction.Break::x))
            .toArray()) {
      for (double x : problem.stations()) {
        shortest = Math.min(shortest, x == at ? STATION_ON_STEP * layer : Math.abs(x - at));
      }
    }
    return shortest;
  }
}
