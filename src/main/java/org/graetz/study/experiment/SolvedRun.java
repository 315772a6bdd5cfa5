package org.graetz.study.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.result.Measure;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.Method;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.uncertainty.AdjustableCase;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.QuickModel;
import org.graetz.study.uncertainty.Sensitivities;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * A run beside its accurate solution.
 *
 * @param keys those of the run, or those that a fit has moved
 * @param problem the case that they state, with its flow found and the readings' stations
 * @param gaps one for each observation of the probes, in their order
 * @param values what else the probes have read
 */
public record SolvedRun(
    Run run,
    AdjustableCase keys,
    Case problem,
    RunProbes probes,
    List<Gap> gaps,
    Map<Probe, Double> values) {
  public static boolean isDeveloped(Observation observation) {
    return observation.quantity() instanceof Observed.Result result
        && result.measure().scope() == Measure.Scope.DEVELOPED;
  }

  /** The first level is good to about 1e-4, and no reading is. */
  public QuickModel quickModel(FemSettings settings) {
    return isDeveloped(probes.observations().get(0))
        ? QuickModel.ofDeveloped(problem, Method.FEM)
        : QuickModel.ofChannel(probes::morphTo, problem, Method.FEM, 0, settings);
  }

  /** For each run, the slopes by its uncertain keys and by these others. */
  public static List<Sensitivities> slopes(
      List<SolvedRun> runs, List<Sensitivities.Step> others, FemSettings settings) {
    List<Sensitivities.Request> requests = new ArrayList<>();
    for (SolvedRun each : runs) {
      List<Sensitivities.Step> steps =
          Stream.concat(each.keys.uncertain().stream().map(UncertainKey::step), others.stream())
              .toList();
      requests.add(
          new Sensitivities.Request(
              () -> each.quickModel(settings), each.keys, steps, each.probes.all()));
    }
    return Sensitivities.of(requests, CaseRunner.beside(settings));
  }

  public SolvedRun withGaps(List<Gap> others) {
    return new SolvedRun(run, keys, problem, probes, others, values);
  }

  double valueOf(Probe probe) {
    return Objects.requireNonNull(values.get(probe));
  }
}
