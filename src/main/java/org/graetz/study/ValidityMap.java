package org.graetz.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.graetz.model.BadInputException;
import org.graetz.model.Numbers;
import org.graetz.model.Quantity;
import org.graetz.model.Solution;
import org.graetz.model.SolveException;
import org.graetz.solver.FemSettings;

/**
 * The relative error of an approximation against the finite elements, over two parameters.
 *
 * @param errors by y, then x; NaN where a case has none
 * @param boundary where the error crosses the limit, along x at each y
 */
public record ValidityMap(
    Axis x,
    Axis y,
    double limit,
    List<List<Double>> errors,
    List<Crossing> boundary,
    List<String> warnings) {

  /** One parameter's rising values. */
  public record Axis(String key, List<Double> values, boolean logarithmic) {}

  /** A point of the boundary, and whether the approximation holds below that x or above it. */
  public record Crossing(double y, double x, boolean validBelow) {}

  /** What is compared. */
  public enum Target {
    MEAN_NU,

    /** The worst of the stations. */
    NU
  }

  /** The error of one case. */
  public static double errorOf(
      Problem problem,
      Function<Problem, Solution> approximation,
      Target target,
      FemSettings settings) {
    Solution reference = approximation.apply(problem);
    Solution fem = Method.FEM.solve(problem, settings);
    if (target == Target.NU) {
      return Comparison.atStations(fem, reference).largestGap();
    }
    Quantity exact = fem.meanNu();
    Quantity approximate = reference.meanNu();
    exact
        .whyMissing()
        .or(approximate::whyMissing)
        .ifPresent(
            reason -> {
              throw new BadInputException(reason);
            });
    return Math.abs(approximate.valueOrNaN() / exact.valueOrNaN() - 1);
  }

  /** {@code error} takes x and y, and may refuse a case. */
  public static ValidityMap of(
      Axis x, Axis y, double limit, DoubleBinaryOperator error, CaseRunner runner) {
    int columns = x.values().size();
    double[] errors = new double[columns * y.values().size()];
    String[] failures = new String[errors.length];
    runner.forEach(
        errors.length,
        index -> {
          try {
            errors[index] =
                error.applyAsDouble(
                    x.values().get(index % columns), y.values().get(index / columns));
          } catch (BadInputException | SolveException e) {
            errors[index] = Double.NaN;
            failures[index] = e.getMessage();
          }
        });
    List<String> reasons = Stream.of(failures).filter(Objects::nonNull).toList();
    if (reasons.size() == errors.length) {
      throw new BadInputException("No case of the map has an error to show. " + reasons.get(0));
    }
    int[] brackets =
        IntStream.range(0, errors.length)
            .filter(
                index ->
                    index % columns + 1 < columns
                        && (errors[index] - limit) * (errors[index + 1] - limit) < 0)
            .toArray();
    Crossing[] crossings = new Crossing[brackets.length];
    runner.forEach(
        brackets.length,
        i -> {
          int index = brackets[i];
          double atY = y.values().get(index / columns);
          crossings[i] =
              new Crossing(
                  atY,
                  root(
                      x,
                      index % columns,
                      at -> error.applyAsDouble(at, atY) - limit,
                      errors[index] - limit,
                      errors[index + 1] - limit),
                  errors[index] < limit);
        });
    List<String> warnings = new ArrayList<>();
    if (!reasons.isEmpty()) {
      warnings.add(
          reasons.size()
              + " of "
              + errors.length
              + " cases have no error, and are blank on the map. The first: "
              + reasons.get(0));
    }
    if (brackets.length == 0) {
      warnings.add(
          "The error does not cross "
              + Numbers.plain(limit)
              + " along "
              + x.key()
              + " anywhere on this map, so there is no boundary.");
    }
    return new ValidityMap(
        x,
        y,
        limit,
        IntStream.range(0, y.values().size())
            .mapToObj(
                row -> Arrays.stream(errors, row * columns, (row + 1) * columns).boxed().toList())
            .toList(),
        List.of(crossings),
        List.copyOf(warnings));
  }

  /** To a thousandth of the grid's step. */
  private static double root(
      Axis axis, int column, DoubleUnaryOperator excess, double atStart, double atEnd) {
    double from = axis.values().get(column);
    double to = axis.values().get(column + 1);
    DoubleUnaryOperator position =
        t -> axis.logarithmic() ? from * Math.pow(to / from, t) : from + t * (to - from);
    return position.applyAsDouble(
        new BracketingNthOrderBrentSolver(0, 1e-3, 1e-7, 3)
            .solve(
                60,
                t ->
                    t == 0
                        ? atStart
                        : t == 1 ? atEnd : excess.applyAsDouble(position.applyAsDouble(t)),
                0,
                1,
                AllowedSolution.ANY_SIDE));
  }
}
