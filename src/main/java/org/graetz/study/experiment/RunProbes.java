package org.graetz.study.experiment;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.uncertainty.Morph;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Variant;

/**
 * All that is read off the solutions of one run. Its places are those of the run's original case.
 */
public final class RunProbes {
  /** Of a curve that is drawn through the readings. */
  private static final int TRACE_STEPS = 60;

  /** That curve runs on behind the last reading, by up to this share. */
  private static final double OVERSHOOT = 0.1;

  /** A longer table has no room for a Nu of each reading. */
  private static final int MOST_REDUCED = 1000;

  /** The slope of Nu is taken over this share of a reading. */
  private static final double NUDGE = 1e-8;

  private final Case original;
  private final Morph.Ends ends;
  private final List<Observation> observations;
  private final List<List<Reduction>> reductions;
  private final List<List<Probe.At>> traces;

  /** {@code traced} says whether the model's curve is to be drawn through the readings. */
  public RunProbes(Case original, Morph.Ends ends, List<Observation> observations, boolean traced) {
    this.ends = ends;
    this.original = original;
    this.observations = observations;
    reductions =
        observations.stream()
            .map(
                each ->
                    observations.size() > MOST_REDUCED
                        ? List.<Reduction>of()
                        : Reduction.of(each, original))
            .toList();
    traces =
        observations.stream()
            .filter(each -> traced && !(each.quantity() instanceof Observed.Pressure))
            .collect(
                Collectors.groupingBy(
                    Observation::quantity, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(this::trace)
            .filter(trace -> !trace.isEmpty())
            .toList();
  }

  /** Empty unless they lie at several places on one line along the channel. */
  private List<Probe.At> trace(List<Observation> ofOne) {
    Observation first = ofOne.get(0);
    DoubleSummaryStatistics xs =
        ofOne.stream().mapToDouble(each -> each.place().x()).summaryStatistics();
    if (!(xs.getMin() < xs.getMax())
        || ofOne.stream().anyMatch(each -> !each.place().isInLineWith(first.place()))) {
      return List.of();
    }
    // Nu and a flux may have no bound where heating starts.
    double from = first.quantity().isJudgedByTheRise() ? Math.min(0, xs.getMin()) : xs.getMin();
    double to =
        Math.max(xs.getMax(), Math.min(original.channel().heated(), (1 + OVERSHOOT) * xs.getMax()));
    return DoubleStream.concat(
            Arrays.stream(Grids.evenLines(from, to, TRACE_STEPS)),
            DoubleStream.iterate((to - from) / TRACE_STEPS / 2, x -> x / 2)
                .limit(4)
                .filter(x -> x > from && x < to))
        .sorted()
        .mapToObj(x -> new Probe.At(first.quantity(), first.place().movedTo(x)))
        .toList();
  }

  public Morph morphTo(Case other) {
    return new Morph(original, other, ends);
  }

  public List<Observation> observations() {
    return observations;
  }

  /** Graetz's value for the observation with this index. */
  public Probe.At prediction(int index) {
    return new Probe.At(observations.get(index).quantity(), observations.get(index).place());
  }

  List<Reduction> reductions(int index) {
    return reductions.get(index);
  }

  List<List<Probe.At>> traces() {
    return traces;
  }

  static double nudge(Reduction reduction) {
    return NUDGE * (1 + Math.abs(reduction.reading()));
  }

  /** Those whose slopes are wanted. */
  public List<Probe> all() {
    return Stream.of(
            IntStream.range(0, observations.size()).mapToObj(this::prediction),
            reductions.stream().flatMap(List::stream),
            traces.stream().flatMap(List::stream))
        .<Probe>flatMap(probes -> probes)
        .toList();
  }

  /** All but the predictions, which come with their error bars, from an accurate solution. */
  public Map<Probe, Double> read(Variant solved) {
    return Stream.<Probe>concat(
            reductions.stream()
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(each, each.moved(nudge(each)), each.aim())),
            traces.stream().flatMap(List::stream))
        .distinct()
        .collect(Collectors.toMap(probe -> probe, probe -> probe.of(solved)));
  }
}
