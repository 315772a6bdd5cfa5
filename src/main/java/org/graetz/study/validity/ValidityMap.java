package org.graetz.study.validity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Quantity;
import org.graetz.study.CaseRunner;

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

  /** As a share of the grid's step. */
  private static final double ROOT_TOLERANCE = 1e-3;

  /** Short enough for a local slope, and long enough that a change of mesh does not swamp it. */
  private static final double SLOPE_STEP = 0.05;

  /** One parameter's rising values. */
  public record Axis(String key, List<Double> values, boolean logarithmic) {}

  /**
   * A point of the boundary, and whether the approximation holds below that x or above it.
   *
   * @param x with the bound that the finite elements' own error and the root finding leave
   */
  public record Crossing(double y, Quantity x, boolean validBelow) {}

  /** How an approximation fares along x, at one y. */
  public enum Verdict {
    EVERYWHERE,
    NOWHERE,
    IN_PART,

    /** In all cases that have an error, but some have none. */
    WHERE_KNOWN,

    /** In no case that has an error, but some have none. */
    NOWHERE_KNOWN,

    /** No case of the row has an error. */
    UNKNOWN
  }

  /** How many cases of a row have no error. */
  public int blanks(int row) {
    return (int) errors.get(row).stream().filter(error -> error.isNaN()).count();
  }

  /** Of one row. It claims nothing for a case that has no error. */
  public Verdict verdict(int row) {
    List<Double> known = errors.get(row).stream().filter(error -> !error.isNaN()).toList();
    long valid = known.stream().filter(error -> error <= limit).count();
    if (known.isEmpty()) {
      return Verdict.UNKNOWN;
    }
    if (valid == known.size()) {
      return blanks(row) == 0 ? Verdict.EVERYWHERE : Verdict.WHERE_KNOWN;
    }
    if (valid == 0) {
      return blanks(row) == 0 ? Verdict.NOWHERE : Verdict.NOWHERE_KNOWN;
    }
    return Verdict.IN_PART;
  }

  /** Where the approximation holds, among the cases of the map that have an error. */
  public enum Region {
    EVERYWHERE,
    NOWHERE,
    BELOW_THE_BOUNDARY,
    ABOVE_THE_BOUNDARY,
    IN_PATCHES
  }

  public Region region() {
    Set<Verdict> rows =
        IntStream.range(0, errors.size())
            .mapToObj(this::verdict)
            .filter(row -> row != Verdict.UNKNOWN)
            .collect(Collectors.toSet());
    if (Set.of(Verdict.EVERYWHERE, Verdict.WHERE_KNOWN).containsAll(rows)) {
      return Region.EVERYWHERE;
    }
    if (Set.of(Verdict.NOWHERE, Verdict.NOWHERE_KNOWN).containsAll(rows)) {
      return Region.NOWHERE;
    }
    if (boundary.stream().map(Crossing::validBelow).distinct().count() != 1) {
      return Region.IN_PATCHES;
    }
    boolean below = boundary.get(0).validBelow();
    if (!errors.stream().allMatch(row -> isOneSided(row, below))) {
      return Region.IN_PATCHES;
    }
    return below ? Region.BELOW_THE_BOUNDARY : Region.ABOVE_THE_BOUNDARY;
  }

  /** A change of side across a case without an error is not in the boundary. */
  private boolean isOneSided(List<Double> row, boolean validBelow) {
    return row.stream()
        .filter(error -> !error.isNaN())
        .dropWhile(error -> (error <= limit) == validBelow)
        .noneMatch(error -> (error <= limit) == validBelow);
  }

  /** The relative error at a point of the map, with its bound. It may refuse a case. */
  public interface ErrorFunction {
    Quantity at(double x, double y);
  }

  /** {@code remarks} gives the warnings that the cases have drawn, once all are solved. */
  public static ValidityMap of(
      Axis x,
      Axis y,
      double limit,
      ErrorFunction error,
      Supplier<List<String>> remarks,
      CaseRunner runner) {
    int columns = x.values().size();
    double[] errors = new double[columns * y.values().size()];
    String[] failures = new String[errors.length];
    AtomicInteger tooClose = new AtomicInteger();
    runner.forEach(
        errors.length,
        index -> {
          try {
            Quantity found =
                error.at(x.values().get(index % columns), y.values().get(index / columns));
            errors[index] = found.valueOrNaN();
            if (Math.abs(errors[index] - limit) < found.errorOrNaN()) {
              tooClose.incrementAndGet();
            }
          } catch (BadInputException | SolveException e) {
            errors[index] = Double.NaN;
            failures[index] = e.getMessage();
          }
        });
    List<String> reasons = Stream.of(failures).filter(Objects::nonNull).toList();
    if (reasons.size() == errors.length) {
      throw new BadInputException("No case of the map could be compared. " + reasons.get(0));
    }
    int[] brackets =
        IntStream.range(0, errors.length)
            .filter(i -> i % columns + 1 < columns)
            .filter(i -> (errors[i] - limit) * (errors[i + 1] - limit) < 0)
            .toArray();
    Crossing[] crossings = new Crossing[brackets.length];
    runner.forEach(
        brackets.length,
        i -> {
          int index = brackets[i];
          double atY = y.values().get(index / columns);
          DoubleFunction<Quantity> excess = at -> error.at(at, atY).scaled(1, -limit);
          Quantity root =
              root(x, index % columns, excess, errors[index] - limit, errors[index + 1] - limit);
          crossings[i] = new Crossing(atY, root, errors[index] < limit);
        });
    List<String> warnings = new ArrayList<>(remarks.get());
    if (tooClose.get() > 0) {
      warnings.add(
          """
          In %s of %s cases the error is closer to the limit than the finite elements' own error \
          bar, so their side of it is not certain."""
              .formatted(tooClose.get(), errors.length));
    }
    if (!reasons.isEmpty()) {
      warnings.add(
          "%s of %s cases could not be compared, and are blank on the map. The first: %s"
              .formatted(reasons.size(), errors.length, reasons.get(0)));
    }

    List<List<Double>> rows =
        IntStream.range(0, y.values().size())
            .mapToObj(j -> Arrays.stream(errors, j * columns, (j + 1) * columns).boxed().toList())
            .toList();
    return new ValidityMap(x, y, limit, rows, List.of(crossings), List.copyOf(warnings));
  }

  /** The bound of the root is that of the excess over its slope there, plus the solver's own. */
  private static Quantity root(
      Axis axis, int column, DoubleFunction<Quantity> excess, double atStart, double atEnd) {
    double from = axis.values().get(column);
    double to = axis.values().get(column + 1);
    DoubleUnaryOperator position =
        t -> axis.logarithmic() ? from * Math.pow(to / from, t) : from + t * (to - from);
    Map<Double, Quantity> solved =
        new HashMap<>(Map.of(0.0, Quantity.of(atStart), 1.0, Quantity.of(atEnd)));
    DoubleFunction<Quantity> at =
        t -> solved.computeIfAbsent(t, absent -> excess.apply(position.applyAsDouble(t)));
    double root =
        new BracketingNthOrderBrentSolver(0, ROOT_TOLERANCE, 0, 3)
            .solve(60, t -> at.apply(t).valueOrNaN(), 0, 1, AllowedSolution.ANY_SIDE);
    double beside = root + (root < 0.5 ? SLOPE_STEP : -SLOPE_STEP);
    double slope = (at.apply(beside).valueOrNaN() - at.apply(root).valueOrNaN()) / (beside - root);
    double doubt = Math.min(1, ROOT_TOLERANCE + at.apply(beside).errorOrNaN() / Math.abs(slope));
    double x = position.applyAsDouble(root);
    return Quantity.ofFinite(x, position.applyAsDouble(root + doubt) - x, "");
  }
}
