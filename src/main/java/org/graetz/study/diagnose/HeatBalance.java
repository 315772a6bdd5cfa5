package org.graetz.study.diagnose;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.Values;

/**
 * Whether a run's fluid takes up the heat that walls of a given flux put in.
 *
 * @param share what it takes up over a stretch of the channel, over what it should
 * @param byLine whether that is read from the slope of a line, and not from a bulk temperature
 */
public record HeatBalance(double share, Span over, boolean byLine) {
  /** A coarse mesh misplaces the heat of half a cell. */
  private static final double HOLDS = 0.05;

  /**
   * A line shows the bulk's rise where its own, in Graetz's solution, is within this share of it.
   */
  private static final double DEVELOPED = 0.2;

  /** A bulk temperature counts once it has this share of the channel's largest departure. */
  private static final double WARMED = 0.05;

  /** A field's last section takes in this share of its length. */
  private static final double LAST = 0.02;

  /**
   * A line is read up to this share of the heated zone, where the step at its end is not yet felt.
   */
  private static final double BEFORE_END = 0.9;

  public boolean holds() {
    return Math.abs(share - 1) <= HOLDS;
  }

  /** Empty if the values cannot show it. */
  static Optional<HeatBalance> of(Values values, List<Tally> tallies) {
    if (!values.problem().walls().stream()
        .allMatch(wall -> wall.heated().fixesFlux() && wall.outer().fixesFlux())) {
      return Optional.empty();
    }
    return tallies.stream()
        .filter(each -> Misreadings.isTemperature(each.quantity()))
        .filter(
            each ->
                each.worst().observation().place() instanceof Place.Point
                    || each.worst().observation().place() instanceof Place.Station)
        .flatMap(each -> of(values, each).stream())
        .min(Comparator.comparing(HeatBalance::byLine));
  }

  private static Optional<HeatBalance> of(Values values, Tally tally) {
    Case problem = values.problem();
    boolean kelvin = tally.quantity().unit().equals("K");
    Observed bulk = new Observed.Result(kelvin ? Measure.BULK_KELVIN : Measure.BULK);
    DoubleUnaryOperator warmed =
        x -> values.valueOf(bulk, new Place.Station(x)) - Misreadings.unheated(bulk, problem);
    Span range = tally.range();
    Span fluid = problem.crossSection().fluid();
    List<Gap> last =
        tally.gaps().stream().filter(gap -> gap.x() >= range.to() - LAST * range.length()).toList();
    DoubleSummaryStatistics across =
        last.stream().mapToDouble(Gap::r).filter(fluid::contains).summaryStatistics();
    if (!tally.quantity().equals(bulk)
        && !(across.getMax() - across.getMin() > fluid.length() / 2)) {
      return bySlope(tally, warmed, problem);
    }
    double carried = 0;
    double flow = 0;
    for (Gap gap : last) {
      double weight =
          Double.isNaN(gap.r())
              ? 1
              : fluid.contains(gap.r()) ? problem.velocity().at(gap.r()) * sizeOf(gap, problem) : 0;
      carried += weight * gap.difference();
      flow += weight;
    }
    double rise =
        warmed.applyAsDouble(range.to())
            - problem.inletBulk()
                * (kelvin ? problem.output().scales().orElseThrow().temperatureScale() : 1);
    return Optional.of(
            new HeatBalance(
                1 + carried / flow / rise, new Span(Math.min(0, range.to()), range.to()), false))
        .filter(
            found ->
                Double.isFinite(found.share())
                    && !(Math.abs(rise) < WARMED * tally.worst().rise()));
  }

  /** Points without cells are taken to lie evenly in r. */
  private static double sizeOf(Gap gap, Case problem) {
    double weight = gap.observation().weight();
    return weight == 1 ? problem.crossSection().weight(gap.r()) : weight;
  }

  /**
   * Over the last half of the heated zone that a line covers. A small miss may be one of the
   * profile's shape, and shows nothing.
   */
  private static Optional<HeatBalance> bySlope(
      Tally tally, DoubleUnaryOperator warmed, Case problem) {
    double end = Math.min(tally.range().to(), BEFORE_END * problem.channel().heated());
    List<Gap> line =
        tally.gaps().stream()
            .filter(
                gap ->
                    gap.x() >= end / 2
                        && gap.x() <= end
                        && Double.compare(gap.r(), tally.worst().r()) == 0)
            .sorted(Comparator.comparingDouble(Gap::x))
            .toList();
    if (line.size() < 2) {
      return Optional.empty();
    }
    Gap from = line.get(0);
    Gap to = line.get(line.size() - 1);
    double rise = warmed.applyAsDouble(to.x()) - warmed.applyAsDouble(from.x());
    boolean shows =
        Math.abs((Trial.ours(to) - Trial.ours(from)) / rise - 1) < DEVELOPED
            && from.bars() + to.bars() < HOLDS / 2 * Math.abs(rise)
            && to.x() - from.x() > end / 4;
    return Optional.of(
            new HeatBalance(
                1 + (to.difference() - from.difference()) / rise, new Span(from.x(), to.x()), true))
        .filter(found -> shows && (found.holds() || Math.abs(found.share() - 1) > DEVELOPED));
  }
}
