package org.graetz.study.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.compare.CompareStudy;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Precision;
import org.graetz.study.statistics.ChiSquare;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.Morph;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Sensitivities;
import org.graetz.study.uncertainty.UncertainKey;
import org.graetz.study.uncertainty.Variant;

/**
 * Readings against the model. As in ASME V&V 20, each gap is held against the numerical, the input
 * and the measured uncertainty together.
 *
 * @param test empty if nothing has an uncertainty, or no degree of freedom is left
 * @param isWeighed whether the readings have standard uncertainties
 */
public record Experiment(
    List<Reading> readings,
    List<Trace> traces,
    Optional<ChiSquare> test,
    boolean isWeighed,
    List<String> warnings) {
  /**
   * The model's curve through the readings of one quantity in one run.
   *
   * @param samples by rising x
   */
  public record Trace(Run run, Case problem, Observed quantity, List<Sample> samples) {}

  /** The model's value at x, with its standard uncertainty. */
  public record Sample(double x, double value, double uncertainty) {}

  /** Whether a statistical verdict is due. A bound alone stays a bound. */
  public static boolean isDue(AdjustableCase keys, List<Observation> observations) {
    return !keys.uncertain().isEmpty()
        || observations.stream().anyMatch(each -> each.precision() instanceof Precision.Standard);
  }

  /** Of the table that a study has judged. */
  public static Experiment of(AdjustableCase keys, CompareStudy study, FemSettings settings) {
    Case problem = study.fem().problem();
    List<Gap> gaps = study.comparison().points();
    RunProbes probes =
        new RunProbes(
            problem, Morph.Ends.CARRY_IT, gaps.stream().map(Gap::observation).toList(), true);
    Map<Probe, Double> values = probes.read(Variant.of(probes.morphTo(problem), study.fem()));
    return of(
        List.of(new SolvedRun(Run.alone(keys), keys, problem, probes, gaps, values)), settings);
  }

  public static Experiment of(List<SolvedRun> runs, FemSettings settings) {
    List<Residual> residuals = Residual.of(runs, SolvedRun.slopes(runs, List.of(), settings));
    boolean isDue = runs.stream().anyMatch(run -> isDue(run.keys(), run.probes().observations()));
    return of(runs, residuals, List.of(), isDue, isDue ? residuals.size() : 0);
  }

  /**
   * Of runs whose slopes are known.
   *
   * @param fitted the keys that a fit has moved, with their errors
   * @param freedom how many degrees of freedom are left for the test
   */
  public static Experiment of(
      List<SolvedRun> runs,
      List<Residual> residuals,
      List<UncertainKey> fitted,
      boolean isWeighed,
      int freedom) {
    List<Reading> readings =
        residuals.stream().map(each -> Reading.of(each, fitted, isWeighed)).toList();
    Optional<ChiSquare> test =
        freedom > 0
            ? Optional.of(
                new ChiSquare(
                    Residual.covariance(residuals).chiSquare(Residual.differences(residuals)),
                    freedom))
            : Optional.empty();
    List<Trace> traces = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    Set<SolvedRun> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Residual each : residuals) {
      if (seen.add(each.solved())) {
        traces.addAll(traces(each.solved(), each.slopes(), fitted));
        warnings.addAll(each.slopes().oneSided(each.solved().keys().uncertain()));
      }
    }
    long lost =
        runs.stream().flatMap(run -> run.gaps().stream()).filter(Gap::hasBothValues).count()
            - residuals.size();
    if (lost > 0) {
      warnings.add(
          "The test leaves out %s of the readings, whose quantity ceases to exist within one standard uncertainty of the inputs."
              .formatted(lost));
    }
    warnings.addAll(new ExperimentWarnings(readings, test).all());
    return new Experiment(readings, traces, test, isWeighed, List.copyOf(warnings));
  }

  private static List<Trace> traces(
      SolvedRun run, Sensitivities slopes, List<UncertainKey> fitted) {
    List<UncertainKey> keys =
        Stream.concat(run.keys().uncertain().stream(), fitted.stream()).toList();
    Morph morph = run.probes().morphTo(run.problem());
    return run.probes().traces().stream()
        .map(
            line ->
                new Trace(
                    run.run(),
                    run.problem(),
                    line.get(0).quantity(),
                    line.stream()
                        .map(
                            at ->
                                new Sample(
                                    morph.along(at.place().x()),
                                    run.valueOf(at),
                                    slopes.budget(at, keys).total()))
                        .toList()))
        .toList();
  }

  /** By the very observation, as equal ones may stand in several runs. */
  public IdentityHashMap<Observation, Reading> byObservation() {
    IdentityHashMap<Observation, Reading> found = new IdentityHashMap<>();
    readings.forEach(each -> found.put(each.gap().observation(), each));
    return found;
  }

  /**
   * Each with a leeway that also allows for the inputs, as far as chance reaches among them all.
   */
  public List<Gap> widened(List<Gap> gaps) {
    if (!isWeighed || readings.isEmpty()) {
      return gaps;
    }
    var found = byObservation();
    double deviations = CompareStudy.deviationsAmong(gaps.size());
    return gaps.stream()
        .map(
            gap ->
                Optional.ofNullable(found.get(gap.observation()))
                    .map(Reading::residual)
                    .map(own -> deviations * Math.hypot(own.ofReading(), own.ofInputs().total()))
                    .filter(reach -> !(reach <= gap.leeway()))
                    .map(reach -> gap.withBars(gap.ours(), reach))
                    .orElse(gap))
        .toList();
  }

  /** Each once. One that differs from run to run has the value of the first. */
  public List<UncertainKey> inputs() {
    Map<String, UncertainKey> first = new LinkedHashMap<>();
    readings.forEach(
        each -> each.run().keys().uncertain().forEach(key -> first.putIfAbsent(key.name(), key)));
    return List.copyOf(first.values());
  }
}
