package org.graetz.study.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Substrate;
import org.graetz.model.wall.WallFunction;
import org.graetz.study.compare.Place;

/** Carries the places and the mesh of one case into a case whose keys differ a little. */
public record Morph(Case from, Case to, Ends ends) {
  /**
   * What becomes of a place on an end of the channel, or of its heated zone, when that end moves.
   */
  public enum Ends {
    /** It was put there, and the length is only uncertain. */
    CARRY_IT,
    /** The length is a fit's guess, which the place may have met by chance. */
    LEAVE_IT
  }

  public Morph(Case from, Case to) {
    this(from, to, Ends.CARRY_IT);
  }

  /** A sensor keeps its distance from the start of heating, in metres if the case has a size. */
  public double along(double x) {
    Channel before = from.channel();
    Channel after = to.channel();
    if (ends == Ends.LEAVE_IT) {
      return after.span().nearest(unmoved(x));
    }
    if (x == before.span().to() || x == before.heated()) {
      return x == before.heated() ? after.heated() : after.span().to();
    }
    return x == before.span().from() && x != 0
        ? after.span().from()
        : after.span().nearest(unmoved(x));
  }

  /**
   * With the digits of a case's own lengths, so that a place on an end that stays is still on it.
   */
  public double unmoved(double x) {
    return halfWidths(from, to) == 1
        ? x
        : Double.parseDouble(Numbers.rounded(x * halfWidths(from, to), 12));
  }

  /** How many half-widths of the second case make one of the first. */
  public static double halfWidths(Case from, Case to) {
    return halfWidth(from) / halfWidth(to);
  }

  private static double halfWidth(Case problem) {
    return problem.output().scales().map(PhysicalScales::halfWidth).orElse(1.0);
  }

  /** Across the channel, a point keeps its share of the layer that it lies in. */
  public Place of(Place place) {
    if (place instanceof Place.Stretch mean) {
      Morph carried = new Morph(from, to);
      return new Place.Stretch(
          new Span(carried.along(mean.span().from()), carried.along(mean.span().to())));
    }
    if (!(place instanceof Place.Point point)) {
      return place instanceof Place.Channel ? place : place.movedTo(along(place.x()));
    }
    return from.duct().isEmpty()
        ? new Place.Point(along(point.x()), across(Morph::faces, from.radial().solvedR(point.r())))
        : new Place.Point(
            along(point.x()), across(Morph::sides, point.y()), across(Morph::levels, point.z()));
  }

  private double across(Function<Case, double[]> knots, double coordinate) {
    return between(knots.apply(from), knots.apply(to))
        .orElse(DoubleUnaryOperator.identity())
        .applyAsDouble(coordinate);
  }

  /** The second case, with the stations and the points of the first. */
  public Case withOutput() {
    Output own = to.output();
    return new Case(
        to.channel(),
        to.flow(),
        to.gas(),
        to.wall(),
        to.opposite(),
        to.mesh(),
        new Output(
            from.stations().stream().map(this::along).distinct().toList(),
            own.omega(),
            own.scales(),
            from.duct().isPresent()
                ? List.of()
                : from.output().points().stream()
                    .map(at -> of(new Place.Point(at.x(), at.r())))
                    .map(at -> new Output.Point(at.x(), at.r()))
                    .toList()));
  }

  /**
   * The same cells, stretched so that their lines stay on the faces and on the steps of the walls.
   * Empty if the two cases do not have the same of those.
   *
   * @param before the stretch of channel that the mesh covers
   * @param after the one that it must cover
   */
  Optional<Mesh> of(Mesh mesh, Span before, Span after) {
    return between(steps(from, before), steps(to, after))
        .flatMap(
            along ->
                between(faces(from), faces(to))
                    .map(
                        across ->
                            mesh.moved(
                                (x, r) -> along.applyAsDouble(x),
                                (x, r) -> across.applyAsDouble(r))));
  }

  private static double[] steps(Case problem, Span span) {
    return sorted(
        DoubleStream.concat(
                DoubleStream.of(span.from(), 0, problem.channel().heated(), span.to()),
                problem.walls().stream()
                    .flatMap(wall -> wall.function().breaks().stream())
                    .mapToDouble(WallFunction.Break::x))
            .filter(span::contains));
  }

  private static double[] faces(Case problem) {
    return sorted(
        problem.radial().layers().stream()
            .flatMapToDouble(layer -> DoubleStream.of(layer.span().from(), layer.span().to())));
  }

  private static double[] sides(Case problem) {
    Duct duct = problem.duct().orElseThrow();
    double width = duct.outline().width();
    double pitch = width + duct.substrate().map(Substrate::fin).orElse(0.0);
    return sorted(DoubleStream.of(-pitch / 2, -width / 2, width / 2, pitch / 2));
  }

  private static double[] levels(Case problem) {
    Duct duct = problem.duct().orElseThrow();
    double top = duct.outline().height() / 2;
    return sorted(
        DoubleStream.of(
            -top - duct.substrate().map(Substrate::base).orElse(0.0),
            -top,
            top,
            top + duct.substrate().map(Substrate::cover).orElse(0.0)));
  }

  private static double[] sorted(DoubleStream knots) {
    return knots.map(knot -> knot + 0.0).sorted().distinct().toArray();
  }

  /** Linear between the knots, and exact on them. Empty if their counts differ. */
  private static Optional<DoubleUnaryOperator> between(double[] before, double[] after) {
    if (before.length != after.length || Arrays.equals(before, after)) {
      return Optional.of(DoubleUnaryOperator.identity())
          .filter(same -> before.length == after.length);
    }
    return Optional.of(
        x -> {
          int found = Arrays.binarySearch(before, x + 0.0);
          if (found >= 0) {
            return after[found];
          }
          int left = Math.max(0, Math.min(before.length - 2, -found - 2));
          double stretch = (after[left + 1] - after[left]) / (before[left + 1] - before[left]);
          // From the nearer knot, beside which the cells may be tiny.
          int near = x - before[left] < before[left + 1] - x ? left : left + 1;
          return after[near] + stretch * (x - before[near]);
        });
  }
}
