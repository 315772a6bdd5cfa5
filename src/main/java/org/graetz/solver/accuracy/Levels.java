package org.graetz.solver.accuracy;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.MeanNusselt;
import org.graetz.result.Quantity;
import org.graetz.result.peak.Neighbourhood;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.estimate.ErrorBudget;

/**
 * A reported solution with the two levels of a ladder that bound its errors. It may be either of
 * them.
 *
 * @param partner the level that the reported values are held against
 * @param rough a level below the coarse one, where that is of so low an order that two of its
 *     errors may cancel
 * @param ownValues whether every value must come from the reported solution, as for a user's mesh;
 *     otherwise those that magnify errors come from the fine level
 */
public record Levels(
    FemSolution reported,
    FemSolution coarse,
    FemSolution fine,
    FemSolution partner,
    Optional<FemSolution> rough,
    ErrorBudget budget,
    boolean ownValues) {
  /** Values change with the mass flow by at most this power, as dissipation does. */
  private static final double POWER_OF_MASS_FLOW = 2;

  /**
   * The gap between the levels counts as no less than this share of that below them, which is what
   * one more order leaves; see {@link ErrorBudget#SATURATION}.
   */
  private static final double SHARE_OF_ROUGH = 1 / (3 + Math.sqrt(8));

  public static Levels of(
      FemSolution reported, FemSolution coarse, FemSolution fine, boolean ownValues) {
    double found = massFlow(fine);
    double ofSearch =
        Math.abs(found - 1) + ErrorBudget.leaving(0).bar(0, 0, Math.abs(found - massFlow(coarse)));
    return new Levels(
        reported,
        coarse,
        fine,
        reported == fine ? coarse : fine,
        Optional.empty(),
        ErrorBudget.leaving(fine.roundOff() + POWER_OF_MASS_FLOW * ofSearch),
        ownValues);
  }

  /**
   * The part of the relative error that the search for a mass flow has left, and no finer mesh
   * removes.
   */
  static double missOfMassFlow(FemSolution solution) {
    return POWER_OF_MASS_FLOW * Math.abs(massFlow(solution) - 1);
  }

  /** That which the given pressures drive, over the one that is solved for. */
  private static double massFlow(FemSolution solution) {
    double found =
        solution
            .hydrodynamics()
            .map(flow -> flow.total(Hydrodynamics.Total.MASS_FLOW).valueOrNaN())
            .orElse(1.0);
    return Double.isNaN(found) ? 1 : found;
  }

  /**
   * With the best guess at each error in place of its bound. That trusts the fine level to be the
   * better one.
   */
  Levels likely() {
    return new Levels(
        reported,
        coarse,
        fine,
        fine,
        rough,
        reported == fine ? budget : budget.likely(),
        ownValues);
  }

  /** For entropy, lengths and peaks, which no mesh is refined for. */
  Levels magnified() {
    return ownValues ? this : new Levels(fine, coarse, fine, coarse, rough, budget, false);
  }

  Levels above(FemSolution level) {
    return new Levels(reported, coarse, fine, partner, Optional.of(level), budget, ownValues);
  }

  /** What the rough level's value adds to a gap; nothing where it has none. */
  private static double ofRough(double rough, double coarse) {
    return Double.isFinite(rough - coarse) ? SHARE_OF_ROUGH * Math.abs(rough - coarse) : 0;
  }

  /** Between the coarse and the fine level in one number. */
  private double gap(ToDoubleFunction<FemSolution> number) {
    double ofCoarse = number.applyAsDouble(coarse);
    return Math.max(
        Math.abs(ofCoarse - number.applyAsDouble(fine)),
        rough.map(level -> ofRough(number.applyAsDouble(level), ofCoarse)).orElse(0.0));
  }

  DoubleStream near(double x) {
    return Neighbourhood.along(reported.problem(), x, coarse.cellLength(x));
  }

  /**
   * The bars of a group of values at x, such as a section. {@code combine} applies an operator to
   * their like entries.
   */
  <T> T bars(double x, BiFunction<FemSolution, Double, T> values, Combination<T> combine) {
    DoubleBinaryOperator gap = (a, b) -> Math.abs(a - b);
    T own = values.apply(reported, x);
    T toLevel = combine.of(own, values.apply(partner, x), gap);
    T between =
        near(x)
            .mapToObj(at -> combine.of(values.apply(coarse, at), values.apply(fine, at), gap))
            .reduce((a, b) -> combine.of(a, b, Neighbourhood::wider))
            .orElseThrow();
    if (rough.isPresent()) {
      between =
          combine.of(
              between,
              combine.of(values.apply(rough.get(), x), values.apply(coarse, x), Levels::ofRough),
              Math::max);
    }
    return combine.of(
        combine.of(toLevel, between, budget::discretisation),
        own,
        (bar, value) -> bar + budget.relative() * Math.abs(value));
  }

  /**
   * The gap between the levels in a curve whose errors a mode carries upstream at this rate. The
   * cells downstream all send theirs to x, where they may cancel by chance.
   */
  double carriedGap(double x, double rate, BiFunction<FemSolution, Double, Double> curve) {
    DoubleUnaryOperator gap = at -> gap(level -> curve.apply(level, at));
    return Neighbourhood.wider(
        Neighbourhood.widest(near(x).map(gap)), fine.carriedUpstream(x, rate, gap));
  }

  /** The bar of one value of such a curve. */
  double carriedBar(double x, double rate, BiFunction<FemSolution, Double, Double> curve) {
    double own = curve.apply(reported, x);
    return budget.bar(own, Math.abs(own - curve.apply(partner, x)), carriedGap(x, rate, curve));
  }

  /** Such as a solution's temperature. */
  interface Field {
    double at(FemSolution solution, double x, double r);
  }

  /** The widest gap between the levels in a field, at a point and near it. */
  double gapAround(double x, double r, Field field) {
    return Neighbourhood.widest(
        reported.problem(),
        x,
        r,
        coarse.cellLength(x),
        (along, across) ->
            Math.abs(field.at(fine, along, across) - field.at(coarse, along, across)));
  }

  /** Such as {@link Section#combine}. */
  interface Combination<T> {
    T of(T one, T other, DoubleBinaryOperator operator);
  }

  /** The bar of one value of a curve along the channel. */
  double bar(double x, BiFunction<FemSolution, Double, Double> curve) {
    return bars(x, curve, (a, b, operator) -> operator.applyAsDouble(a, b));
  }

  /**
   * A number of the whole channel with its bar, unless it is exact or missing.
   *
   * @param atLeast a measure of the levels' gap in it that cannot cancel
   */
  Quantity bounded(Function<FemSolution, Quantity> number, double atLeast) {
    Quantity own = number.apply(reported);
    if (!(own instanceof Quantity.Known known) || known.error().isPresent()) {
      return own;
    }
    double between = Neighbourhood.wider(gap(level -> number.apply(level).valueOrNaN()), atLeast);
    return Quantity.ofFinite(
        known.value(),
        budget.bar(
            known.value(), Math.abs(known.value() - number.apply(partner).valueOrNaN()), between),
        "");
  }

  /**
   * The widest gap between the levels in an integral from x = 0, wherever before x it ends. Errors
   * of opposite sign may cancel by x itself.
   */
  double widestGap(double x, ToDoubleFunction<MeanNusselt.Integrals> integral) {
    Case problem = reported.problem();
    // Within the layer round a singular point they cancel on every mesh, and not by chance.
    double clear = Math.min(x, problem.cornerLayer()) / 2;
    return fine.integrals().endsUpTo(x).stream()
        .filter(end -> end == x || problem.distanceToBreak(end) >= clear)
        .mapToDouble(
            end ->
                Math.abs(
                    integral.applyAsDouble(fine.integrals().upTo(end))
                        - integral.applyAsDouble(coarse.integrals().upTo(end))))
        .reduce(0, Neighbourhood::wider);
  }

  /**
   * A length from {@code origin} to where a curve reaches zero. The gap in it is the curve's there,
   * over its least slope nearby.
   */
  Quantity crossing(
      Function<FemSolution, Quantity> length,
      double origin,
      BiFunction<FemSolution, Double, Double> curve) {
    Quantity ofFine = length.apply(fine);
    if (!(ofFine instanceof Quantity.Known known)) {
      return ofFine;
    }
    double ofLevel = known.error().orElse(0);
    if (known.value() != 0) {
      double x = origin + known.value();
      double slope =
          near(x)
              .skip(1)
              .map(at -> Math.abs((curve.apply(fine, at) - curve.apply(fine, x)) / (at - x)))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN);
      DoubleUnaryOperator gap =
          at -> Math.abs((curve.apply(fine, at) - curve.apply(coarse, at)) / slope);
      ofLevel =
          budget.bar(known.value(), gap.applyAsDouble(x), Neighbourhood.widest(near(x).map(gap)));
    }
    Quantity own = ownValues ? length.apply(reported) : ofFine;
    return own instanceof Quantity.Known
        ? Quantity.ofFinite(
            own.valueOrNaN(),
            budget.discretisation(Math.abs(own.valueOrNaN() - known.value()), 0) + ofLevel,
            "")
        : own;
  }
}
