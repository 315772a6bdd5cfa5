package org.graetz.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.study.experiment.Residual;
import org.graetz.study.statistics.Covariance;
import org.graetz.study.statistics.LinearFit;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.NumericKey;

/** The readings beside the model at one point of a fit, with the slopes by the free keys. */
final class Linearised {
  /** The slopes of the quick model are good to about this share. */
  private static final double NOISE = 1e-4;

  final List<Residual> residuals;
  final Covariance covariance;

  /** Over their deviations, as the slopes are. */
  final double[] whitened;

  final List<double[]> slopes;
  final LinearFit fit;

  /** Present if it has set the readings' uncertainties. */
  final OptionalDouble scatter;

  private Linearised(List<Residual> residuals, List<NumericKey> keys, OptionalDouble scatter) {
    this.residuals = residuals;
    this.scatter = scatter;
    covariance = Residual.covariance(residuals);
    whitened = covariance.whiten(Residual.differences(residuals));
    slopes = keys.stream().map(key -> covariance.whiten(slopesBy(key))).toList();
    fit = new LinearFit(slopes, NOISE);
  }

  /** A key that moves no reading by more than round-off has no slope. */
  private double[] slopesBy(NumericKey key) {
    double[] found =
        residuals.stream()
            .mapToDouble(each -> each.slopes().slope(each.probe(), key.name()))
            .toArray();
    for (int i = 0; i < found.length; i++) {
      if (Double.isNaN(found[i])) {
        throw new SolveException(
            "The fit cannot go on at %s = %s: close to that, %s ceases to exist. Start from another value, or leave that reading out."
                .formatted(key.name(), key.text(6), residuals.get(i).gap().quantity().column()));
      }
    }
    boolean isIdle =
        IntStream.range(0, found.length)
            .allMatch(
                i ->
                    Math.abs(found[i]) * key.leastStep()
                        <= ErrorBudget.ROUND_OFF * residuals.get(i).gap().scale());
    return isIdle ? new double[found.length] : found;
  }

  /**
   * Readings without any stated uncertainty get the one that makes χ² at the minimum equal to its
   * degrees of freedom, unless their digits explain that already.
   */
  static Linearised of(List<Residual> residuals, List<NumericKey> keys) {
    Linearised stated = new Linearised(residuals, keys, OptionalDouble.empty());
    int freedom = stated.freedom();
    if (residuals.stream().anyMatch(Residual::isStated)
        || freedom < 1
        || stated.least() <= freedom) {
      return stated;
    }
    DoubleFunction<Linearised> scattered =
        share ->
            new Linearised(
                residuals.stream().map(each -> each.scatteredBy(share)).toList(),
                keys,
                OptionalDouble.of(share));
    double largest =
        residuals.stream().mapToDouble(each -> Math.abs(each.gap().share())).max().orElseThrow();
    double enough = Math.log(2 * largest * Math.sqrt(residuals.size()));
    double logarithm =
        new BrentSolver(1e-6)
            .solve(
                200,
                trial -> Math.log(scattered.apply(Math.exp(trial)).least() / freedom),
                Math.log(Double.MIN_NORMAL) / 4,
                enough);
    return scattered.apply(Math.exp(logarithm));
  }

  int freedom() {
    return residuals.size() - fit.rank();
  }

  double chiSquare() {
    return Math.pow(new ArrayRealVector(whitened).getNorm(), 2);
  }

  private double least() {
    return Math.max(Double.MIN_NORMAL, chiSquare() - fit.gain(whitened));
  }

  /** How much of χ² may be the numerical error of this solve, which the next will not share. */
  double noise() {
    return residuals.stream().mapToDouble(each -> Math.pow(each.numerical() / each.own(), 2)).sum();
  }

  /** The same problem with some keys held where they are. */
  LinearFit holding(Set<Integer> held) {
    return new LinearFit(
        IntStream.range(0, slopes.size())
            .mapToObj(j -> held.contains(j) ? new double[whitened.length] : slopes.get(j))
            .toList(),
        NOISE);
  }

  /**
   * Of each key, by the errors of the readings and of the inputs that cause it. The readings may be
   * thousands, so theirs are turned into as many errors as there are keys, with the same
   * covariance.
   */
  List<Budget> errors() {
    int count = residuals.size();
    RealMatrix ofReadings = MatrixUtils.createRealMatrix(count, slopes.size());
    for (int key = 0; key < slopes.size(); key++) {
      ofReadings.setColumn(key, Arrays.copyOf(fit.errors(key), count));
    }
    RealMatrix few = new QRDecomposition(ofReadings).getR();
    List<Budget.Source> shared = Residual.sources(residuals);
    List<Budget> errors = new ArrayList<>();
    for (int key = 0; key < slopes.size(); key++) {
      Map<Budget.Source, Double> effects = new LinkedHashMap<>();
      for (int i = 0; i < Math.min(count, slopes.size()); i++) {
        effects.put(new Budget.Source(Budget.READINGS, 1 + i), few.getEntry(i, key));
      }
      double[] all = fit.errors(key);
      for (int i = 0; i < shared.size(); i++) {
        effects.put(shared.get(i), all[count + i]);
      }
      errors.add(new Budget(effects));
    }
    return errors;
  }
}
