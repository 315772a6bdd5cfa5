package org.graetz.io.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.frame.RadialFrame;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.QuantityNames;
import org.graetz.model.Case;

/**
 * Tells from a field's values where its wall is, when its points fit the channel in two ways.
 *
 * @param values gives a whole column of the table
 */
record WallSide(
    List<double[]> points, DataTable table, IntFunction<double[]> values, Case problem) {
  /** One side must depart this much further than the other to show where the wall is. */
  private static final double CLEARLY = 1.1;

  /** The means of a field in the inner, the middle and the outer third of r from 0 to 1. */
  private record Thirds(double inner, double middle, double outer) {}

  RadialFrame settled(RadialFrame frame, ComparisonTable.Where where) {
    if (where.mirrors(problem)) {
      return frame.mirrored();
    }
    if (frame.isHalfOfGap()) {
      return nearness(frame).filter(found -> found.inner() > CLEARLY * found.outer()).isPresent()
          ? frame.withWallAtZero()
          : frame;
    }
    // A whole section is the same on both of its sides.
    return frame
        .asHalfOfTwice()
        .filter(
            half ->
                nearness(half)
                    .filter(
                        found ->
                            found.outer() - found.inner()
                                > Math.abs(found.outer() + found.inner() - 2 * found.middle()))
                    .isPresent())
        .orElse(frame);
  }

  /**
   * Of something that is greatest at a wall: how far the flow is below its fastest, or without a
   * source how far the temperature has departed from that of the first section.
   */
  private Optional<Thirds> nearness(RadialFrame frame) {
    double[] xs = frame.xs(points);
    double[] rs = frame.rs(points);
    Optional<Thirds> ofFlow =
        QuantityNames.axialVelocity(table, frame.axis()).stream()
            .mapToObj(values)
            .filter(field -> field.length == rs.length)
            .map(field -> Arrays.stream(field).map(Math::abs).toArray())
            .map(speeds -> thirds(rs, speeds, Arrays.stream(speeds).max().orElseThrow()))
            .filter(found -> found.inner() + found.outer() > 0)
            .findFirst();
    double first = Arrays.stream(xs).min().orElseThrow();
    return ofFlow.or(
        () ->
            table.columns(column -> QuantityNames.isTemperature(table.quantityOf(column))).stream()
                .map(values::apply)
                .filter(
                    field ->
                        field.length == rs.length
                            && problem.source().vanishes()
                            && first < problem.channel().heated() / 10)
                .map(
                    field ->
                        thirds(
                            rs,
                            field,
                            IntStream.range(0, xs.length)
                                .filter(i -> xs[i] == first)
                                .mapToDouble(i -> field[i])
                                .average()
                                .orElseThrow()))
                .findFirst());
  }

  private static Thirds thirds(double[] rs, double[] field, double level) {
    List<DoubleSummaryStatistics> thirds =
        Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
    for (int i = 0; i < rs.length; i++) {
      thirds.get(Math.min(2, (int) (3 * rs[i]))).accept(Math.abs(field[i] - level));
    }
    return new Thirds(
        thirds.get(0).getAverage(), thirds.get(1).getAverage(), thirds.get(2).getAverage());
  }
}
