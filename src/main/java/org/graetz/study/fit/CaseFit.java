package org.graetz.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.compare.Criterion;
import org.graetz.study.experiment.Experiment;
import org.graetz.study.experiment.Residual;
import org.graetz.study.experiment.Run;
import org.graetz.study.experiment.SolvedRun;
import org.graetz.study.runs.Claim;
import org.graetz.study.runs.RunSet;
import org.graetz.study.runs.RunsStudy;
import org.graetz.study.statistics.LeastSquares;
import org.graetz.study.statistics.LinearFit;
import org.graetz.study.uncertainty.Morph;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.QuickModel;
import org.graetz.study.uncertainty.Sensitivities;
import org.graetz.study.uncertainty.UncertainKey;
import org.graetz.study.uncertainty.Variant;

/**
 * Fits keys of a case to readings. Each pass solves the runs accurately, and then minimises χ² with
 * their quick models, shifted to meet those solutions. It ends where a pass has next to nothing to
 * add.
 *
 * @param study the readings against the fitted case
 */
public record CaseFit(Fit fit, RunsStudy study) {
  private static final int MOST_PASSES = 8;

  /** A step that lowers χ² by less than this is short enough to be taken to first order. */
  private static final double SHORT_STEP = 0.1;

  /** One that lowers it by less than this moves no key by a thousandth of its uncertainty. */
  private static final double NO_STEP = 1e-6;

  private static final LeastSquares.Effort EFFORT = new LeastSquares.Effort(1e-3, 25);

  public static CaseFit of(
      List<Claim> claims, List<NumericKey> free, FemSettings settings, Fit.Progress progress) {
    return new Search(new RunSet(claims, Morph.Ends.LEAVE_IT), free, settings, progress).run();
  }

  private record Search(
      RunSet set, List<NumericKey> starts, FemSettings settings, Fit.Progress progress) {
    CaseFit run() {
      List<NumericKey> keys = starts;
      for (int pass = 0; ; pass++) {
        // The start is only a guess, and needs no error bars.
        RunSet.Solved solved = set.solve(keys, pass == 0 ? settings.rough() : settings);
        List<Sensitivities> slopes = SolvedRun.slopes(solved.runs(), steps(keys), settings);
        Linearised linear = linearised(solved, slopes, keys);
        FreeKeys free = freeKeys(linear, solved);
        double[] point = FreeKeys.point(keys);
        Set<Integer> held = free.held(point, linear.slopes, linear.whitened);
        LinearFit moving = linear.holding(held);
        double gain = moving.gain(linear.whitened);
        double[] next =
            new ArrayRealVector(point)
                .add(new ArrayRealVector(moving.step(linear.whitened)))
                .toArray();
        boolean isShort = gain < SHORT_STEP + linear.noise() && free.allows(next);
        if (pass == 0) {
          progress.accept(keys, linear.chiSquare());
        } else if (isShort && gain > NO_STEP) {
          List<NumericKey> found = free.at(next);
          RunSet.Solved last = set.solve(found, settings);
          return finish(last, linearised(last, slopes, found), free, found, held, true);
        } else if (isShort || pass == MOST_PASSES || !free.confused(linear.fit, point).isEmpty()) {
          return finish(solved, linear, free, keys, held, gain < SHORT_STEP + linear.noise());
        }
        keys =
            free.at(
                LeastSquares.minimise(
                    free,
                    point,
                    linear.whitened,
                    EFFORT,
                    (better, sum) -> progress.accept(free.at(better), sum)));
      }
    }

    private List<Sensitivities.Step> steps(List<NumericKey> keys) {

      return IntStream.range(0, keys.size())
          .mapToObj(
              j ->
                  new Sensitivities.Step(
                      keys.get(j), FreeKeys.leastStep(starts.get(j), keys.get(j).value())))
          .toList();
    }

    private Linearised linearised(
        RunSet.Solved solved, List<Sensitivities> slopes, List<NumericKey> keys) {
      List<Residual> residuals = Residual.of(solved.runs(), slopes);
      if (residuals.isEmpty()) {
        throw new BadInputException(
            "No reading can be compared, so nothing can be fitted. "
                + solved.runs().get(0).gaps().get(0).ours().whyMissing().orElse(""));
      }
      return Linearised.of(residuals, keys);
    }

    private FreeKeys freeKeys(Linearised linear, RunSet.Solved solved) {
      var byRun = new IdentityHashMap<SolvedRun, List<Residual>>();
      linear.residuals.forEach(
          each -> byRun.computeIfAbsent(each.solved(), any -> new ArrayList<>()).add(each));
      List<Function<List<NumericKey>, Function<FemSettings, double[]>>> runs = new ArrayList<>();
      for (SolvedRun run : solved.runs()) {
        QuickModel model = run.quickModel(settings);
        List<Residual> own = byRun.getOrDefault(run, List.of());
        runs.add(values -> one -> differences(model, run.run(), own, values, one));
      }
      CaseRunner runner = CaseRunner.beside(settings);
      return new FreeKeys(
          starts,
          1,
          set::allows,
          points -> {
            Iterator<double[]> found =
                runner
                    .all(
                        points.stream()
                            .flatMap(values -> runs.stream().map(run -> run.apply(values)))
                            .toList())
                    .iterator();
            List<Optional<double[]>> all = new ArrayList<>();
            while (found.hasNext()) {
              double[] differences =
                  runs.stream().flatMapToDouble(run -> Arrays.stream(found.next())).toArray();
              all.add(
                  Optional.of(differences)
                      .filter(each -> Arrays.stream(each).allMatch(Double::isFinite))
                      .map(linear.covariance::whiten));
            }
            return all;
          });
    }

    /** Of one run, by its quick model with the error that this has at its centre taken off. */
    private static double[] differences(
        QuickModel model,
        Run run,
        List<Residual> own,
        List<NumericKey> values,
        FemSettings settings) {
      try {
        Variant solved = model.at(run.keys().with(values), settings);
        return own.stream()
            .mapToDouble(
                each ->
                    each.gap().difference()
                        + each.slopes().atCentre(each.probe())
                        - each.probe().of(solved))
            .toArray();
      } catch (BadInputException | SolveException none) {
        return new double[] {Double.NaN};
      }
    }

    private CaseFit finish(
        RunSet.Solved solved,
        Linearised linear,
        FreeKeys free,
        List<NumericKey> keys,
        Set<Integer> held,
        boolean converged) {
      progress.accept(keys, linear.chiSquare());
      Fit fit =
          free.result(
              keys,
              linear.fit,
              linear.errors()::get,
              held,
              converged,
              linear.residuals.size(),
              linear.scatter);
      List<UncertainKey> known = fit.succeeded() ? fit.keys() : List.of();
      Experiment experiment =
          Experiment.of(
              solved.runs(),
              linear.residuals,
              known,
              true,
              linear.scatter.isPresent() ? 0 : linear.freedom());
      return new CaseFit(fit, RunsStudy.of("the table", set, solved, experiment, Criterion.NONE));
    }
  }
}
