package org.graetz.analytic.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.analytic.axial.Pieces;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.basic.Span;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.wall.ChannelWall;

/** One part of what heats a channel: a fixed load across it, times a function of x. */
final class Forcing {
  /** An endless zone is taken to end here, beyond every station. */
  private static final double ENDLESS = 1e14;

  /** A source is separated into products until what is left is below this share of it. */
  private static final double SEPARATED = 1e-12;

  private static final int MOST_PRODUCTS = 40;
  private static final int SAMPLES_A_PANEL = 9;

  final double[] load;
  final DoubleUnaryOperator function;
  final Pieces pieces;

  private Forcing(double[] load, DoubleUnaryOperator function, Pieces pieces) {
    this.load = load;
    this.function = function;
    this.pieces = pieces;
  }

  static List<Forcing> of(Case problem, RitzModes modes) {
    return Stream.of(
            problem.walls().stream()
                .filter(wall -> wall.wall().level() != 0)
                .map(wall -> ofWall(problem, wall, modes)),
            problem.walls().stream()
                .filter(wall -> wall.heated().ambient() != 0)
                .map(wall -> ofSurroundings(problem, wall, modes)),
            ofSource(problem, modes.basis).stream())
        .flatMap(forcings -> forcings)
        .toList();
  }

  /** They act on the outside face all along the channel. */
  private static Forcing ofSurroundings(Case problem, ChannelWall wall, RitzModes modes) {
    Span span = problem.channel().span();
    DoubleUnaryOperator ambient = x -> wall.heated().ambient();
    return new Forcing(
        onOutside(wall, modes, problem.outsidePerimeter(wall) / modes.resistance(wall)),
        ambient,
        Pieces.of(ambient, new double[] {span.from(), Math.min(ENDLESS, span.to())}, 0, true));
  }

  private static double[] onOutside(ChannelWall wall, RitzModes modes, double strength) {
    return Arrays.stream(modes.basis.values(modes.outside(wall)))
        .map(value -> strength * value)
        .toArray();
  }

  /** Heating up to the outlet is continued beyond it, so that no step lies there. */
  private static Forcing ofWall(Case problem, ChannelWall wall, RitzModes modes) {
    CrossSection section = problem.crossSection();
    RitzBasis basis = modes.basis;
    double strength =
        wall.heated().givesHeat()
            ? section.weight(wall.face().r()) * wall.shareOfStep()
            : section.weight(wall.outside()) / modes.resistance(wall);
    double[] load =
        wall.isHeatedWithin()
            ? basis.load(
                at ->
                    !basis.isFluid(at) && wall.extent().contains(at.r())
                        ? strength / section.area(wall.extent())
                        : 0)
            : onOutside(wall, modes, strength);
    Channel channel = problem.channel();
    DoubleUnaryOperator function =
        x -> wall.function().value(channel.isHeatedToTheEnd() ? Math.min(x, channel.heated()) : x);
    double[] ends = channel.endlessHeating() ? new double[] {0, ENDLESS} : wall.function().panels();
    return new Forcing(
        load,
        function,
        Pieces.of(
            function, ends, Pieces.degreeOf(wall.wall().profile()), channel.isHeatedToTheEnd()));
  }

  /** S(x, r) as a sum of products, by cross approximation with full pivoting (Bebendorf 2000). */
  private static List<Forcing> ofSource(Case problem, RitzBasis basis) {
    HeatSource source = problem.source();
    Span span = problem.channel().span();
    double[] ends =
        Stream.concat(
                Stream.of(Math.max(-ENDLESS, span.from()), Math.min(ENDLESS, span.to())),
                source.along().stream().flatMap(along -> along.panels().stream()))
            .mapToDouble(x -> x + 0.0)
            .sorted()
            .distinct()
            .toArray();
    List<RitzBasis.Place> places = basis.points.stream().filter(basis::isFluid).toList();
    double[][] rest =
        IntStream.range(0, SAMPLES_A_PANEL * (ends.length - 1))
            .mapToDouble(
                i ->
                    ends[i / SAMPLES_A_PANEL]
                        + (ends[i / SAMPLES_A_PANEL + 1] - ends[i / SAMPLES_A_PANEL])
                            * (i % SAMPLES_A_PANEL + 0.43)
                            / SAMPLES_A_PANEL)
            .mapToObj(x -> places.stream().mapToDouble(at -> source.at(x, at.r())).toArray())
            .toArray(double[][]::new);
    List<double[]> shapes = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    List<Forcing> products = new ArrayList<>();
    double size = largest(largestRow(rest));
    for (double[] row = largestRow(rest); largest(row) > SEPARATED * size; row = largestRow(rest)) {
      if (shapes.size() == MOST_PRODUCTS) {
        throw new SolveException(
            "The series takes a flow.source that is a sum of up to "
                + MOST_PRODUCTS
                + " products of a function of x and one of r, and this is not. Use --method fem.");
      }
      double[] found = row;
      int pivot =
          IntStream.range(0, row.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> Math.abs(found[i])))
              .orElseThrow();
      double[] shape = Arrays.stream(row).map(value -> value / found[pivot]).toArray();
      for (double[] other : rest) {
        double factor = other[pivot];
        Arrays.setAll(other, i -> other[i] - factor * shape[i]);
      }
      shapes.add(shape);
      pivots.add(pivot);
      int term = products.size();
      DoubleUnaryOperator function =
          x -> {
            double[] factors = new double[term + 1];
            for (int j = 0; j <= term; j++) {
              factors[j] =
                  source.at(
                      Math.max(HeatSource.farUpstream(), Math.min(-HeatSource.farUpstream(), x)),
                      places.get(pivots.get(j)).r());
              for (int i = 0; i < j; i++) {
                factors[j] -= factors[i] * shapes.get(i)[pivots.get(j)];
              }
            }
            return factors[term];
          };
      Map<RitzBasis.Place, Double> values =
          IntStream.range(0, shape.length)
              .boxed()
              .collect(Collectors.toMap(places::get, i -> shape[i]));
      products.add(
          new Forcing(
              basis.load(at -> values.getOrDefault(at, 0.0)),
              function,
              Pieces.of(function, ends, source.along().isPresent() ? Pieces.DEGREE : 0, true)));
    }
    return products;
  }

  private static double largest(double[] row) {
    return Arrays.stream(row).map(Math::abs).max().orElseThrow();
  }

  private static double[] largestRow(double[][] rows) {
    return Arrays.stream(rows).max(Comparator.comparingDouble(Forcing::largest)).orElseThrow();
  }
}
