package org.graetz.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.graetz.model.basic.Numbers;
import org.graetz.study.statistics.LeastSquares;
import org.graetz.study.statistics.LinearFit;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.NumericKey;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * The keys that a fit may move, as the unknowns of a least-squares problem.
 *
 * @param starts with the values that the fit starts from
 * @param fineness the share of a solve's least step over which slopes are taken
 * @param allowed whether some values are in range
 * @param model at each of some values, the residuals over their deviations
 */
record FreeKeys(
    List<NumericKey> starts,
    double fineness,
    Predicate<List<NumericKey>> allowed,
    Function<List<List<NumericKey>>, List<Optional<double[]>>> model)
    implements LeastSquares.Problem {
  /** Two standard deviations raise χ² by 4. The errors are lopsided outside these bounds. */
  private static final double LEAST_RISE = 2.5;

  private static final double MOST_RISE = 6.5;

  /** A key's steps shrink with its value, down to this share of their first size. */
  private static final double SHRINKS = 0.01;

  private static final double CLOSELY_CORRELATED = 0.99;

  /** A key whose deviation is so many times its size has next to no effect. */
  private static final double IDLE = 100;

  static double[] point(List<NumericKey> keys) {
    return keys.stream().mapToDouble(NumericKey::value).toArray();
  }

  List<NumericKey> at(double[] point) {
    return IntStream.range(0, point.length).mapToObj(j -> starts.get(j).at(point[j])).toList();
  }

  private static double scale(NumericKey start, double value) {
    return Math.max(
        value == 0 ? 0 : start.at(value).scale(), start.scale() * (value == 0 ? 1 : SHRINKS));
  }

  /**
   * The least step that a solve resolves, for a key that has moved from its start to this value.
   */
  static double leastStep(NumericKey start, double value) {
    return NumericKey.LEAST_STEP * scale(start, value);
  }

  @Override
  public double step(int unknown, double value) {
    return fineness * leastStep(starts.get(unknown), value);
  }

  @Override
  public boolean allows(double[] point) {
    return allowed.test(at(point));
  }

  @Override
  public List<Optional<double[]>> residuals(List<double[]> points) {
    return model.apply(points.stream().map(this::at).toList());
  }

  /** The keys that press against an end of their range, by the slopes of the model. */
  Set<Integer> held(double[] point, List<double[]> slopes, double[] residuals) {
    return IntStream.range(0, point.length)
        .filter(
            j ->
                !LeastSquares.isOpen(
                    this,
                    point,
                    j,
                    Math.signum(
                        new ArrayRealVector(slopes.get(j))
                            .dotProduct(new ArrayRealVector(residuals)))))
        .boxed()
        .collect(Collectors.toSet());
  }

  List<List<String>> confused(LinearFit linear, double[] point) {
    IntToDoubleFunction size = j -> Math.max(scale(starts.get(j), point[j]), starts.get(j).scale());
    List<List<Integer>> groups =
        new ArrayList<>(linear.confused(j -> linear.deviation(j) > size.applyAsDouble(j)));
    for (int index = 0; index < point.length; index++) {
      int j = index;
      if (linear.deviation(j) > IDLE * size.applyAsDouble(j)
          && groups.stream().noneMatch(group -> group.contains(j))) {
        groups.add(List.of(j));
      }
    }
    return groups.stream()
        .map(group -> group.stream().map(j -> starts.get(j).name()).toList())
        .toList();
  }

  /** Of a fit that has ended at these values. {@code errors} gives each key's by its index. */
  Fit result(
      List<NumericKey> values,
      LinearFit linear,
      IntFunction<Budget> errors,
      Set<Integer> held,
      boolean converged,
      int count,
      OptionalDouble scatter) {
    List<List<String>> confused = confused(linear, point(values));
    List<UncertainKey> found = new ArrayList<>();
    for (NumericKey key : values) {
      boolean isKnown =
          converged && confused.stream().noneMatch(group -> group.contains(key.name()));
      found.add(new UncertainKey(key, errors.apply(found.size()).times(isKnown ? 1 : Double.NaN)));
    }
    boolean hasErrors = found.stream().allMatch(key -> key.deviation() > 0);
    return new Fit(
        found,
        confused,
        converged,
        count,
        scatter,
        hasErrors ? doubts(found, linear, held) : List.of());
  }

  /** What the values and their uncertainties cannot be trusted for. */
  private List<String> doubts(List<UncertainKey> found, LinearFit linear, Set<Integer> held) {
    double[] point = point(found.stream().map(UncertainKey::key).toList());
    List<String> doubts = new ArrayList<>();
    List<double[]> ends = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      for (int side = -2; side <= 2; side += 4) {
        ends.add(
            new ArrayRealVector(point)
                .combine(1, side, new ArrayRealVector(linear.profile(j)))
                .toArray());
      }
    }
    ends.add(point);
    List<Optional<double[]>> there = held.isEmpty() ? residuals(ends) : List.of();
    for (int j = 0; j < point.length; j++) {
      NumericKey key = found.get(j).key();
      if (held.contains(j)) {
        doubts.add(
            "%s has stopped at %s, the end of its range, and the data would take it further. Its uncertainty reaches to one side only, and something else in the case may be wrong."
                .formatted(key.name(), key.text(6)));
      } else if (held.isEmpty()
          && !there.subList(2 * j, 2 * j + 2).stream()
              .allMatch(end -> risesByFour(there.get(2 * point.length), end))) {
        doubts.add(
            "The first order is not enough for %s: within two of its standard uncertainties the fit is far from linear, or a key leaves its range. So its interval is lopsided, and u is only a rough guide."
                .formatted(key.name()));
      }
      if (found.get(j).deviation() > Math.max(key.scale(), starts.get(j).scale())
          && key.value() != 0) {
        doubts.add(
            "The data say little of %s: its uncertainty is above its value.".formatted(key.name()));
      }
      for (UncertainKey other : found.subList(0, j)) {
        double correlation = other.error().correlation(found.get(j).error());
        if (Math.abs(correlation) > CLOSELY_CORRELATED) {
          doubts.add(
              "%s and %s nearly make up for each other, with a correlation of %s. Use their values only together."
                  .formatted(other.name(), key.name(), Numbers.rounded(correlation, 4)));
        }
      }
    }
    return doubts;
  }

  private static boolean risesByFour(Optional<double[]> centre, Optional<double[]> end) {
    return end.flatMap(
            there ->
                centre.map(
                    here ->
                        Math.pow(
                            new ArrayRealVector(there).getDistance(new ArrayRealVector(here)), 2)))
        .filter(rise -> rise > LEAST_RISE && rise < MOST_RISE)
        .isPresent();
  }
}
