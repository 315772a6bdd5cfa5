package org.graetz.study.diagnose;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Outline;
import org.graetz.result.Measure;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Place.Transverse;
import org.graetz.study.compare.Tally;
import org.graetz.study.compare.Values;

/**
 * Whether a run's fluid takes up the heat that walls of a given flux put in.
 *
 * @param share what it takes up over a stretch of the channel, over what it should
 */
public record HeatBalance(double share, Span over, Evidence evidence) {
  /** What that is read from, from the surest on. */
  public enum Evidence {
    TWO_SECTIONS,
    /** And the case's inlet temperature. */
    ONE_SECTION,
    SLOPE_OF_LINE
  }

  /** A coarse mesh misplaces the heat of half a cell. */
  private static final double HOLDS = 0.05;

  /**
   * A line shows the bulk's rise where its own, in Graetz's solution, is within this share of it.
   */
  private static final double DEVELOPED = 0.2;

  /** A bulk temperature counts once it has this share of the channel's largest departure. */
  private static final double WARMED = 0.05;

  /** A field's first or last section takes in this share of its length. */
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
        .min(Comparator.comparing(HeatBalance::evidence));
  }

  private static Optional<HeatBalance> of(Values values, Tally tally) {
    Case problem = values.problem();
    boolean kelvin = tally.quantity().unit().equals("K");
    Observed bulk = new Observed.Result(kelvin ? Measure.BULK_KELVIN : Measure.BULK);
    DoubleUnaryOperator warmed =
        x -> values.valueOf(bulk, new Place.Station(x)) - Misreadings.unheated(bulk, problem);
    Span range = tally.range();
    List<Gap> last =
        tally.gaps().stream().filter(gap -> gap.x() >= range.to() - LAST * range.length()).toList();
    if (!tally.quantity().equals(bulk) && !fillsSection(last, problem)) {
      return bySlope(tally, warmed, problem);
    }
    double rise =
        warmed.applyAsDouble(range.to())
            - problem.inletBulk()
                * (kelvin ? problem.output().scales().orElseThrow().temperatureScale() : 1);
    if (!(Math.abs(rise)
        > WARMED * (Double.isNaN(tally.worst().rise()) ? 0 : tally.worst().rise()))) {
      return Optional.empty();
    }
    // Between two sections of its own, a run may have any inlet temperature.
    List<Gap> first =
        tally.gaps().stream()
            .filter(gap -> gap.x() <= range.from() + LAST * range.length())
            .toList();
    double between = warmed.applyAsDouble(range.to()) - warmed.applyAsDouble(range.from());
    HeatBalance found =
        between / rise > 0.5
            ? new HeatBalance(
                1 + (inBulk(last, values) - inBulk(first, values)) / between,
                range,
                Evidence.TWO_SECTIONS)
            : new HeatBalance(
                1 + inBulk(last, values) / rise,
                new Span(Math.min(0, range.to()), range.to()),
                Evidence.ONE_SECTION);
    return Optional.of(found).filter(any -> Double.isFinite(found.share()));
  }

  /** The points of a duct must also say how much of it each stands for, as those of a mesh do. */
  private static boolean fillsSection(List<Gap> section, Case problem) {
    if (problem.duct().isPresent()) {
      Outline box = problem.duct().get().outline();
      return section.get(0).observation().weight() != 1
          && reach(section.stream().mapToDouble(Transverse.Y::of)) > box.width() / 3
          && reach(section.stream().mapToDouble(Transverse.Z::of)) > box.height() / 3;
    }
    Span fluid = problem.crossSection().fluid();
    return reach(section.stream().mapToDouble(Gap::r).filter(fluid::contains)) > fluid.length() / 2;
  }

  private static double reach(DoubleStream coordinates) {
    DoubleSummaryStatistics range = coordinates.summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** The mean of the differences in one section, weighted by the flow. */
  private static double inBulk(List<Gap> section, Values values) {
    Case problem = values.problem();
    if (!(section.get(0).place() instanceof Place.Point)) {
      return section.stream().mapToDouble(Gap::difference).average().orElseThrow();
    }
    double carried = 0;
    double flow = 0;
    if (problem.duct().isPresent()) {
      for (Gap gap : section) {
        double weight =
            gap.observation().weight() * values.valueOf(new Observed.Velocity(false), gap.place());
        carried += weight * gap.difference();
        flow += weight;
      }
      return carried / flow;
    }
    Span fluid = problem.crossSection().fluid();
    List<Gap> sorted =
        section.stream()
            .filter(gap -> fluid.contains(gap.r()))
            .sorted(Comparator.comparingDouble(Gap::r))
            .toList();
    for (int i = 0; i < sorted.size(); i++) {
      // Each point stands for the ring that is nearer to it than to its neighbours.
      double r = sorted.get(i).r();
      double from = i == 0 ? fluid.from() : (sorted.get(i - 1).r() + r) / 2;
      double to = i + 1 == sorted.size() ? fluid.to() : (r + sorted.get(i + 1).r()) / 2;
      double weight = problem.velocity().at(r) * problem.crossSection().area(new Span(from, to));
      carried += weight * sorted.get(i).difference();
      flow += weight;
    }
    return carried / flow;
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
                        && gap.place().isInLineWith(tally.worst().place()))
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
                1 + (to.difference() - from.difference()) / rise,
                new Span(from.x(), to.x()),
                Evidence.SLOPE_OF_LINE))
        .filter(found -> shows && (found.holds() || Math.abs(found.share() - 1) > DEVELOPED));
  }
}
