package org.graetz.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;
import org.graetz.study.compare.Candidate;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Curve;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Reference;
import org.graetz.study.compare.Truth;
import org.graetz.study.compare.UserFormula;
import org.graetz.study.experiment.Run;
import org.graetz.study.runs.CandidateClaim;
import org.graetz.study.runs.Claim;
import org.graetz.study.statistics.LeastSquares;
import org.graetz.study.statistics.LinearFit;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.NumericKey;

/**
 * Fits the constants of a formula to the solver, so that the sum of its squared gaps is least. Its
 * gaps are no random errors, so a constant's uncertainty only shows how loosely they hold it.
 */
public final class FormulaFit {
  /** A formula costs nothing, and is exact. */
  private static final LeastSquares.Effort EFFORT = new LeastSquares.Effort(1e-13, 1000);

  private static final double NOISE = 1e-7;

  /** A formula's slopes are taken over this share of the step that a solve needs. */
  private static final double FINER = 1e-3;

  /** At the minimum, one more step gains less than this share of a variance. */
  private static final double SETTLED = 0.01;

  /** A run, and its formula in the case that was solved. */
  private record Target(Run run, UserFormula formula, List<Gap> truth) {
    Observation claimed(UserFormula fitted, Gap at) {
      return Observation.of(
          formula.measure(), at.place(), fitted.at(Double.isNaN(at.x()) ? 0 : at.x()));
    }
  }

  private final List<Target> targets = new ArrayList<>();

  /**
   * Solves each run. One alone is sampled along its whole curve unless it has stations, and each of
   * several at its stations.
   */
  public FormulaFit(
      List<Run> runs,
      String text,
      Measure measure,
      Function<Case, Criterion> criterion,
      FemSettings settings) {
    for (Run run : runs) {
      targets.add(
          measure.isLocal()
              ? along(run, text, measure, criterion, runs.size() == 1, settings)
              : developed(run, text, measure, settings));
    }
    if (targets.stream().allMatch(each -> each.truth().isEmpty())) {
      throw new BadInputException(
          "Graetz has no %s in this case to fit the formula to. Pick another quantity."
              .formatted(measure.column()));
    }
  }

  private static Target along(
      Run run,
      String text,
      Measure measure,
      Function<Case, Criterion> criterion,
      boolean alone,
      FemSettings settings) {
    Case problem = DrivenFlow.of(run.keys().stated());
    Curve curve = new Curve(problem, criterion.apply(problem));
    UserFormula formula = UserFormula.typed(curve.posed(), text, measure);
    Solution solution = Method.FEM.solve(curve.posed(), settings);
    Truth truth = new Truth(solution);
    // Held against itself, the solution gives the places of the curve that no formula has chosen.
    Comparison own = curve.judge(truth, new Reference.OfMethod(solution, measure)).comparison();
    return new Target(
        run, (UserFormula) formula.beside(solution), usable(alone ? own.counted() : own.points()));
  }

  private static Target developed(Run run, String text, Measure measure, FemSettings settings) {
    Case problem = DrivenFlow.developed(run.keys().stated());
    // This refuses a formula that has a position.
    CandidateClaim.of(problem, new Candidate.Formula(text), measure, settings);
    Quantity value = measure.of(Method.FEM.developed(problem, settings), problem);
    return new Target(
        run,
        UserFormula.typed(problem, text, measure),
        usable(List.of(Gap.of(Observation.of(measure, new Place.Channel(), value), value))));
  }

  /** A value of zero has no share. */
  private static List<Gap> usable(List<Gap> gaps) {
    return gaps.stream().filter(gap -> gap.hasBothValues() && gap.scale() > 0).toList();
  }

  private static Map<String, Double> named(List<NumericKey> keys) {
    return keys.stream()
        .collect(
            Collectors.toMap(
                key -> key.name().replaceFirst("^parameters\\.", ""), NumericKey::value));
  }

  /** What the formula says with these constants, at each place of the fit. */
  public List<Claim> claims(List<NumericKey> keys) {
    List<Claim> claims = new ArrayList<>();
    for (Target target : targets) {
      UserFormula fitted = target.formula().with(named(keys));
      target
          .truth()
          .forEach(
              at ->
                  claims.add(
                      new Claim(
                          target.run(),
                          Claim.Column.of(fitted.measure()),
                          target.claimed(fitted, at))));
    }
    return claims;
  }

  /** Graetz's value less the formula's, as a share. */
  private double[] gaps(List<NumericKey> keys) {
    Iterator<Claim> claims = claims(keys).iterator();
    return targets.stream()
        .flatMap(target -> target.truth().stream())
        .mapToDouble(
            at ->
                (at.ours().valueOrNaN() - claims.next().observation().value().valueOrNaN())
                    / at.scale())
        .toArray();
  }

  private FreeKeys freeKeys(List<NumericKey> starts, double deviation) {
    Function<List<NumericKey>, Optional<double[]>> model =
        keys ->
            Optional.of(new ArrayRealVector(gaps(keys)).mapDivide(deviation))
                .filter(all -> !all.isNaN() && !all.isInfinite())
                .map(RealVector::toArray);
    return new FreeKeys(
        starts,
        FINER,
        keys -> Arrays.stream(FreeKeys.point(keys)).allMatch(Double::isFinite),
        points -> points.stream().map(model).toList());
  }

  public Fit fit(List<NumericKey> starts, Fit.Progress progress) {
    FreeKeys plain = freeKeys(starts, 1);
    double[] ofStart = gaps(starts);
    if (!Arrays.stream(ofStart).allMatch(Double::isFinite)) {
      throw new BadInputException(
          "--formula has no value at some place with the constants that the fit starts from. Give the parameters other values.");
    }
    double[] best =
        LeastSquares.minimise(plain, FreeKeys.point(starts), ofStart, EFFORT, (better, sum) -> {});
    List<NumericKey> keys = plain.at(best);
    RealVector left = new ArrayRealVector(gaps(keys));
    progress.accept(keys, left.dotProduct(left));
    int freedom = left.getDimension() - starts.size();
    double scatter =
        Math.max(ErrorBudget.ROUND_OFF, freedom > 0 ? left.getNorm() / Math.sqrt(freedom) : 0);
    List<double[]> slopes = new ArrayList<>();
    for (int j = 0; j < best.length; j++) {
      RealVector step = new ArrayRealVector(best.length);
      step.setEntry(j, plain.step(j, best[j]));
      Function<RealVector, RealVector> at =
          offset ->
              new ArrayRealVector(gaps(plain.at(offset.add(new ArrayRealVector(best)).toArray())));
      slopes.add(
          at.apply(step.mapMultiply(-1))
              .subtract(at.apply(step))
              .mapDivide(2 * step.getEntry(j) * scatter)
              .map(slope -> Double.isFinite(slope) ? slope : 0)
              .toArray());
    }
    LinearFit linear = new LinearFit(slopes, NOISE);
    double[] residuals = left.mapDivide(scatter).toArray();
    return freeKeys(starts, scatter)
        .result(
            keys,
            linear,
            j -> freedom > 0 ? errors(linear.errors(j)) : Budget.NONE,
            Set.of(),
            linear.gain(residuals) < SETTLED || left.getLInfNorm() < NOISE,
            residuals.length,
            freedom > 0 ? OptionalDouble.of(scatter) : OptionalDouble.empty());
  }

  private static Budget errors(double[] effects) {
    return new Budget(
        IntStream.range(0, effects.length)
            .boxed()
            .collect(Collectors.toMap(i -> new Budget.Source("gaps", i), i -> effects[i])));
  }
}
