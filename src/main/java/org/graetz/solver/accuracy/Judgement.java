package org.graetz.solver.accuracy;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.graetz.result.Quantity;
import org.graetz.solver.channel.FemSolution;

/**
 * A solution and the two that judge it. Either judge may be the reported solution itself.
 *
 * @param ownValues whether every value must come from the reported solution, as for a user's mesh;
 *     otherwise those that magnify errors come from the best
 */
record Judgement(
    FemSolution reported, FemSolution best, FemSolution rough, Margins margins, boolean ownValues) {
  /**
   * The slope at a crossing is a central difference over this share of the length, to either side.
   */
  private static final double SLOPE_STEP = 0.002;

  /** The error of the level that a curve is to reach, which a solve across the section gives. */
  private static final double LEVEL_ERROR = 1e-9;

  /**
   * The neighbourhood, as shares of the distance to the nearest break or end. They are uneven, so
   * that they fall at different places within the cells.
   */
  private static final double[] NEIGHBOURS = {0, -0.21, -0.08, 0.11, 0.26};

  /** Two orders more leave at most this share of a swinging error; a thousandth is typical. */
  private static final double SWING_LEFT = 0.2;

  /** The solution that entropy and entrance lengths come from. */
  FemSolution ofMagnified() {
    return ownValues ? reported : best;
  }

  /** The factor on the gap between a reported value and the best one, in its bound. */
  double gap() {
    return margins.gap() + (reportsRough() ? (1 - shareOfNeighbours()) * margins.spread() / 2 : 0);
  }

  /**
   * The factor on the judges' widest gap near a point. Where the rough judge is the one reported,
   * its gap counts twice already, and half the factor is as safe: either way the bound holds if the
   * best solution has at most half the rough one's error.
   */
  double spread() {
    return reportsRough() ? shareOfNeighbours() * margins.spread() / 2 : margins.spread();
  }

  /**
   * Two orders more leave little of an error that swings from cell to cell, so most of that half
   * factor then moves from the neighbourhood to the point itself.
   */
  private double shareOfNeighbours() {
    return orderOf(best) >= orderOf(rough) + 2 ? SWING_LEFT : 1;
  }

  private boolean reportsRough() {
    return reported == rough && rough != best;
  }

  private static int orderOf(FemSolution solution) {
    return solution.onMesh().map(solved -> solved.space().order()).orElse(0);
  }

  DoubleStream neighbours(double x) {
    double reach = reported.problem().distanceToBreak(x);
    return Arrays.stream(NEIGHBOURS).map(share -> x + share * reach);
  }

  /** The first is the point itself; a neighbour without a value does not count. */
  static double widest(double sofar, double next) {
    return next > sofar ? next : sofar;
  }

  /** The widest gap between the judges' values of a curve, at x and near it. */
  double widestGap(ToDoubleBiFunction<FemSolution, Double> curve, double x) {
    return neighbours(x)
        .map(at -> Math.abs(curve.applyAsDouble(best, at) - curve.applyAsDouble(rough, at)))
        .reduce(0, Judgement::widest);
  }

  /**
   * A length from {@code origin} to where a curve reaches a level. Its error is the curve's there,
   * over its slope.
   */
  Quantity crossing(
      Function<FemSolution, Quantity> length,
      double origin,
      ToDoubleBiFunction<FemSolution, Double> curve) {
    Quantity ofBest = length.apply(best);
    if (ofBest instanceof Quantity.Known known && known.value() != 0) {
      double x = origin + known.value();
      double step = SLOPE_STEP * known.value();
      double slope =
          (curve.applyAsDouble(best, x + step) - curve.applyAsDouble(best, x - step)) / (2 * step);
      ofBest =
          Quantity.ofFinite(
              known.value(),
              (margins.spread() * widestGap(curve, x) + LEVEL_ERROR) / Math.abs(slope),
              "");
    }
    if (!ownValues || !(ofBest instanceof Quantity.Known)) {
      return ofBest;
    }
    Quantity own = length.apply(reported);
    return own instanceof Quantity.Known known
        ? Quantity.of(
            known.value(),
            margins.gap() * Math.abs(known.value() - ofBest.valueOrNaN()) + ofBest.errorOrNaN())
        : own;
  }
}
