package org.graetz.study.diagnose;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Span;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.Values;

/** Finds whether the heating of a run starts at another x than was taken. */
final class Shift {
  private static final int STEPS = 80;
  private static final int REFINEMENTS = 12;

  /** A scheme of the first order moves a curve by half a cell, so a smaller shift is no mistake. */
  private static final double LEAST_SHARE = 0.01;

  /** A shift within this share of the upstream zone's length is taken for that length. */
  private static final double AT_INLET = 0.02;

  /** A field with more distinct x than this, or than half its points, has no rows of cells. */
  private static final int SCATTERED = 2000;

  private Shift() {}

  /**
   * The shift that fits a sample of the gaps best, if it is more than a cell.
   *
   * @param all the gaps of one quantity, whose places show the size of a cell
   */
  static Optional<Suspect> of(Values values, List<List<Gap>> sample, Tally all) {
    Case problem = values.problem();
    double length = all.range().length();
    if (!(length > 0) || all.worst().observation().place() instanceof Place.Stretch) {
      return Optional.empty();
    }
    DoubleUnaryOperator left = shift -> trial(values, shift).left(sample).rms();
    double step = 2 * Math.max(length, Math.abs(all.range().from())) / STEPS;
    double best =
        least(IntStream.rangeClosed(-STEPS / 2, STEPS / 2).mapToDouble(i -> i * step), left);
    for (int i = 1; i <= REFINEMENTS; i++) {
      best =
          least(
              DoubleStream.of(best, best - Math.scalb(step, -i), best + Math.scalb(step, -i)),
              left);
    }
    double upstream = problem.channel().upstream();
    boolean atInlet = Math.abs(best / upstream - 1) < AT_INLET;
    double shift = atInlet ? upstream : best;
    return Math.abs(shift) < Math.max(LEAST_SHARE * length, cell(all, atInlet))
        ? Optional.empty()
        : Optional.of(new Suspect(Cause.SHIFTED, trial(values, shift), shift));
  }

  private static double least(DoubleStream shifts, DoubleUnaryOperator left) {
    return shifts
        .mapToObj(shift -> Map.entry(shift, left.applyAsDouble(shift)))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * The usual distance between the places along the channel. Scattered points of a field lie far
   * closer in x than its cells are long, so those count as a grid with as many cells each way.
   */
  static double cell(Tally all, boolean leastOnly) {
    double length = all.range().length();
    BitSet taken = new BitSet();
    all.gaps()
        .forEach(gap -> taken.set((int) Math.round(1e4 * (gap.x() - all.range().from()) / length)));
    int[] xs = taken.stream().toArray();
    double[] steps =
        IntStream.range(1, xs.length)
            .mapToDouble(i -> (xs[i] - xs[i - 1]) * length / 1e4)
            .sorted()
            .toArray();
    boolean scattered =
        xs.length > Math.min(SCATTERED, all.gaps().size() / 2) && all.spreadsAcross();
    return leastOnly
        ? steps[0]
        : Math.max(
            steps[(steps.length - 1) / 2],
            scattered
                ? length
                    / Math.pow(
                        all.gaps().size(), 1.0 / (1 + Transverse.at(all.worst().place()).size()))
                : 0);
  }

  private static Trial trial(Values values, double shift) {
    Case problem = values.problem();
    Span span = problem.channel().span();
    String size = LengthUnit.along(problem).text(Math.abs(shift), 3);
    UnaryOperator<Place> moved =
        place -> place.movedTo(Math.max(span.from(), Math.min(span.to(), place.x() - shift)));
    return new Trial(
        gaps ->
            gaps.get(0).quantity() instanceof Observed.Pressure
                ? Trial.NOTHING.expected().apply(gaps)
                : Trial.read(values, gaps, moved),
        "Heating starts %s %s than was taken%s. If only the coordinate differs, give --origin."
            .formatted(
                size,
                shift > 0 ? "later" : "earlier",
                shift == problem.channel().upstream() ? ", as when x counts from the inlet" : ""));
  }
}
