package org.graetz.study.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.graetz.model.basic.Numbers;

/**
 * Minimises a sum of squares by Commons Math's Levenberg–Marquardt method, and keeps each unknown
 * in its range. The ranges need not be known beforehand: the problem only says which points it
 * allows. An unknown that presses against an end of its range is held there.
 */
public final class LeastSquares {
  /** An end of a range is found by so many bisections. */
  private static final int BISECTIONS = 45;

  /**
   * A step that would leave the range covers this share of the way to its end, where the problem
   * may be nearly singular. It goes all the way once the end is within so many difference steps.
   */
  private static final double APPROACH = 0.9;

  private static final double NEAR_END = 25;

  /** A point without residuals gets these, so that the method draws back from it. */
  private static final double FAR_OFF = 1e100;

  /** What is minimised. */
  public interface Problem {
    /** At each point, the residuals over their deviations; empty where they cannot be found. */
    List<Optional<double[]>> residuals(List<double[]> points);

    boolean allows(double[] point);

    /** Over which a slope by this unknown is taken, where it has this value. */
    double step(int unknown, double value);
  }

  /** When to stop: at this relative gain in the sum, or after so many steps. */
  public record Effort(double tolerance, int steps) {}

  private final Problem problem;
  private final Effort effort;
  private final BiConsumer<double[], Double> onGain;
  private final Map<RealVector, Optional<double[]>> known = new HashMap<>();
  private double[] best;
  private double[] ofBest;

  private LeastSquares(
      Problem problem,
      double[] start,
      double[] ofStart,
      Effort effort,
      BiConsumer<double[], Double> onGain) {
    this.problem = problem;
    this.effort = effort;
    this.onGain = onGain;
    best = start;
    ofBest = ofStart;
    known.put(new ArrayRealVector(start), Optional.of(ofStart));
  }

  /**
   * The best point that is found. The caller must check that it is a minimum.
   *
   * @param ofStart the residuals at the start
   * @param onGain is told of each point that is better than all before, with its sum of squares
   */
  public static double[] minimise(
      Problem problem,
      double[] start,
      double[] ofStart,
      Effort effort,
      BiConsumer<double[], Double> onGain) {
    LeastSquares search = new LeastSquares(problem, start, ofStart, effort, onGain);
    List<Integer> moved = List.of();
    for (int round = 0; round <= start.length + 1; round++) {
      List<Integer> free = search.freeAtBest();
      if (free.isEmpty() || free.equals(moved)) {
        break;
      }
      search.descend(free);
      moved = free;
    }
    return search.best;
  }

  private List<Integer> all() {
    return IntStream.range(0, best.length).boxed().toList();
  }

  /** No slope is needed for an unknown that is free to go either way. */
  private List<Integer> freeAtBest() {
    return all().stream()
        .filter(
            j ->
                (isOpen(problem, best, j, 1) && isOpen(problem, best, j, -1))
                    || isOpen(
                        problem,
                        best,
                        j,
                        -Math.signum(jacobian(best, List.of(j)).preMultiply(ofBest)[0])))
        .toList();
  }

  /** Whether an unknown can move in this direction at all. */
  public static boolean isOpen(Problem problem, double[] point, int unknown, double direction) {
    return problem.allows(
        with(
            point,
            unknown,
            point[unknown] + 1e-4 * direction * problem.step(unknown, point[unknown])));
  }

  private static double[] with(double[] point, int unknown, double value) {
    double[] moved = point.clone();
    moved[unknown] = value;
    return moved;
  }

  private double[] expanded(RealVector values, List<Integer> free) {
    double[] point = best.clone();
    for (int i = 0; i < free.size(); i++) {
      point[free.get(i)] = values.getEntry(i);
    }
    return point;
  }

  private static RealVector picked(double[] point, List<Integer> free) {
    return new ArrayRealVector(free.stream().mapToDouble(j -> point[j]).toArray());
  }

  private void descend(List<Integer> free) {
    ValueAndJacobianFunction model =
        new ValueAndJacobianFunction() {
          @Override
          public RealVector computeValue(double[] values) {
            return new ArrayRealVector(tried(expanded(new ArrayRealVector(values), free)));
          }

          @Override
          public RealMatrix computeJacobian(double[] values) {
            return jacobian(expanded(new ArrayRealVector(values), free), free);
          }

          @Override
          public Pair<RealVector, RealMatrix> value(RealVector values) {
            return Pair.create(computeValue(values.toArray()), computeJacobian(values.toArray()));
          }
        };
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(effort.tolerance())
          .withParameterRelativeTolerance(effort.tolerance() / 100)
          .optimize(
              new LeastSquaresBuilder()
                  .model(model)
                  .lazyEvaluation(true)
                  .target(new double[ofBest.length])
                  .start(picked(best, free))
                  .parameterValidator(values -> picked(inRange(expanded(values, free)), free))
                  .maxIterations(effort.steps())
                  .maxEvaluations(3 * effort.steps())
                  .build());
    } catch (MathIllegalStateException outOfStepsOrDigits) {
      // The best point so far stands, and the caller sees whether it is a minimum.
    }
  }

  private List<Optional<double[]>> residuals(List<double[]> points) {
    List<double[]> fresh =
        points.stream().filter(point -> !known.containsKey(new ArrayRealVector(point))).toList();
    Iterator<Optional<double[]>> found = problem.residuals(fresh).iterator();
    fresh.forEach(
        point ->
            known.put(
                new ArrayRealVector(point),
                found.next().filter(all -> Arrays.stream(all).allMatch(Double::isFinite))));
    return points.stream()
        .map(point -> known.getOrDefault(new ArrayRealVector(point), Optional.empty()))
        .toList();
  }

  private double[] tried(double[] point) {
    Optional<double[]> found = residuals(List.of(point)).get(0);
    if (found.isPresent()
        && new ArrayRealVector(found.get()).getNorm() < new ArrayRealVector(ofBest).getNorm()) {
      best = point;
      ofBest = found.get();
      onGain.accept(point, Math.pow(new ArrayRealVector(ofBest).getNorm(), 2));
    }
    return found.orElseGet(
        () -> DoubleStream.generate(() -> FAR_OFF).limit(ofBest.length).toArray());
  }

  /** By forward differences, or backward ones at the end of a range. */
  private RealMatrix jacobian(double[] point, List<Integer> unknowns) {
    RealVector centre = new ArrayRealVector(tried(point));
    List<double[]> moved = new ArrayList<>();
    for (int j : unknowns) {
      double[] ahead = with(point, j, point[j] + problem.step(j, point[j]));
      moved.add(problem.allows(ahead) ? ahead : with(point, j, 2 * point[j] - ahead[j]));
    }
    List<Optional<double[]>> found = residuals(moved);
    RealMatrix slopes = MatrixUtils.createRealMatrix(centre.getDimension(), unknowns.size());
    for (int i = 0; i < unknowns.size(); i++) {
      int j = unknowns.get(i);
      RealVector there = found.get(i).<RealVector>map(ArrayRealVector::new).orElse(centre);
      slopes.setColumnVector(i, there.subtract(centre).mapDivide(moved.get(i)[j] - point[j]));
    }
    return slopes;
  }

  /** Each unknown in turn moves from the best point toward the wanted one, as far as it may. */
  private double[] inRange(double[] wanted) {
    if (problem.allows(wanted)) {
      return wanted;
    }
    double[] point = best;
    for (int j = 0; j < wanted.length; j++) {
      point =
          with(
              point,
              j,
              problem.allows(with(point, j, wanted[j])) ? wanted[j] : toward(point, j, wanted[j]));
    }
    return point;
  }

  private double toward(double[] point, int unknown, double outside) {
    double inside = point[unknown];
    double beyond = outside;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + beyond) / 2;
      boolean allowed = problem.allows(with(point, unknown, middle));
      inside = allowed ? middle : inside;
      beyond = allowed ? beyond : middle;
    }
    double step = problem.step(unknown, point[unknown]);
    if (Math.abs(inside - point[unknown]) > NEAR_END * step) {
      return point[unknown] + APPROACH * (inside - point[unknown]);
    }
    // An end is a round number, such as 0 or 1.
    double round = Math.abs(inside) < step ? 0 : Double.parseDouble(Numbers.rounded(inside, 6));
    return problem.allows(with(point, unknown, round)) ? round : inside;
  }
}
