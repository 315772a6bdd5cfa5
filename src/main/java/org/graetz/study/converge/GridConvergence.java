package org.graetz.study.converge;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Quantity;

/**
 * How one quantity converges, from its three finest meshes, after Celik et al. 2008 (J. Fluids Eng.
 * 130, 078001). Their formula gives a positive order even for diverging data, so the sequence is
 * classified first.
 *
 * @param band the GCI as an absolute bound on the finest value's error
 * @param zero what the GCI counts the finest value from: 0, or for a temperature the inlet's
 * @param fit through all the meshes, if there are four or more
 */
public record GridConvergence(
    Status status,
    double finest,
    OptionalDouble order,
    OptionalDouble extrapolated,
    OptionalDouble band,
    Optional<Fit> fit,
    GciVerdict verdict,
    double zero) {

  /** The least refinement ratio that Celik et al. advise. */
  private static final double LEAST_RATIO = 1.3;

  /** Two observed orders that differ by less than this share count as steady. */
  private static final double STEADY = 0.15;

  private static final double SAFETY = 1.25;

  /**
   * A reference's bound is two or three times its gap to a cruder solution, and its own error is a
   * small part of that gap. This share of the bound stands for that error.
   */
  private static final double LIKELY_SHARE = 0.25;

  /** A change below this share of the value is round-off. */
  private static final double ROUND_OFF = 1e-12;

  private static final double LEAST_ORDER = 1e-3;
  private static final double GREATEST_ORDER = 200;

  /** The last two get no order, extrapolation or GCI. */
  public enum Status {
    MONOTONE,
    OSCILLATORY,
    DIVERGENT,
    ROUND_OFF
  }

  /** The observed orders that count as near the expected one. */
  public record ExpectedOrder(double least, double greatest) {
    /** For a solver that is not known: the schemes in common use are of first to fourth order. */
    public static final ExpectedOrder USUAL = new ExpectedOrder(0.7, 4.5);

    /** Within 30 % of a scheme's formal order. */
    public static ExpectedOrder near(double formal) {
      return new ExpectedOrder(0.7 * formal, 1.3 * formal);
    }

    /**
     * With elements of order p a wall flux converges at p, a temperature at p + 1, and a mean or a
     * value at a node at up to 2p.
     */
    static ExpectedOrder ofElements(int order) {
      return new ExpectedOrder(Math.max(1.5, 0.85 * order), 2.3 * order);
    }

    public boolean admits(double order) {
      return order >= least && order <= greatest;
    }
  }

  /** One mesh's size and value. */
  public record Sample(double h, double value) {}

  /** The least-squares f₀ + c·h^p, and the RMS of what it misses. */
  public record Fit(double order, double extrapolated, double residual) {}

  /** The GCI as a fraction of the finest value, or of its rise. */
  public OptionalDouble gci() {
    return band.isPresent() && finest != zero
        ? OptionalDouble.of(band.getAsDouble() / Math.abs(finest - zero))
        : OptionalDouble.empty();
  }

  /** The extrapolated value, or without one the finest. */
  public double limit() {
    return extrapolated.orElse(finest);
  }

  /**
   * From three or more meshes of distinct sizes, in any order.
   *
   * @param noise a change that is known to be round-off, beyond that of the values' own digits
   */
  public static GridConvergence of(List<Sample> samples, double noise, ExpectedOrder expected) {
    List<Sample> sorted = samples.stream().sorted(Comparator.comparingDouble(Sample::h)).toList();
    double finest = sorted.get(0).value();
    double change = sorted.get(1).value() - finest;
    if (Math.abs(change) <= ROUND_OFF * Math.abs(finest) + noise) {
      return withoutOrder(Status.ROUND_OFF, finest, GciVerdict.ROUND_OFF);
    }
    OptionalDouble order = order(sorted.subList(0, 3));
    if (order.isEmpty()) {
      return withoutOrder(Status.DIVERGENT, finest, GciVerdict.DIVERGENT);
    }
    double remainder =
        -change / Math.expm1(order.getAsDouble() * Math.log(sorted.get(1).h() / sorted.get(0).h()));
    boolean monotone = change * (sorted.get(2).value() - sorted.get(1).value()) > 0;
    return new GridConvergence(
        monotone ? Status.MONOTONE : Status.OSCILLATORY,
        finest,
        order,
        OptionalDouble.of(finest + remainder),
        OptionalDouble.of(SAFETY * Math.abs(remainder)),
        sorted.size() > 3 ? Optional.of(fit(sorted)) : Optional.empty(),
        monotone ? verdict(sorted, order.getAsDouble(), expected) : GciVerdict.OSCILLATORY,
        0);
  }

  private static GridConvergence withoutOrder(Status status, double finest, GciVerdict verdict) {
    OptionalDouble none = OptionalDouble.empty();
    return new GridConvergence(status, finest, none, none, none, Optional.empty(), verdict, 0);
  }

  /**
   * Of each column of another solver's table, whose formal order may be known.
   *
   * @param inlets the inlet's temperature, for those columns that rise from it
   */
  public static Map<String, GridConvergence> ofEach(
      Map<String, List<Sample>> columns, OptionalDouble formalOrder, Map<String, Double> inlets) {
    double formal = formalOrder.orElse(1);
    if (!(formal > 0 && formal <= 30)) {
      throw BadInputException.of(
          "--order", formal, "give an order above 0 and up to 30, such as 2.");
    }
    ExpectedOrder expected =
        formalOrder.isEmpty() ? ExpectedOrder.USUAL : ExpectedOrder.near(formal);
    Map<String, GridConvergence> analyses = new LinkedHashMap<>();
    columns.forEach(
        (name, samples) ->
            analyses.put(name, of(samples, 0, expected).from(inlets.getOrDefault(name, 0.0))));
    return analyses;
  }

  private static GciVerdict verdict(List<Sample> sorted, double order, ExpectedOrder expected) {
    for (int i = 1; i < Math.min(4, sorted.size()); i++) {
      if (sorted.get(i).h() < LEAST_RATIO * (1 - 1e-9) * sorted.get(i - 1).h()) {
        return GciVerdict.CLOSE_MESHES;
      }
    }
    if (!expected.admits(order)) {
      return GciVerdict.UNEXPECTED_ORDER;
    }
    if (sorted.size() == 3) {
      return GciVerdict.THREE_MESHES;
    }
    double earlier = order(sorted.subList(1, 4)).orElse(Double.NaN);
    boolean steady =
        Math.abs(earlier - order) <= STEADY * order
            && (sorted.get(3).value() - sorted.get(2).value())
                    * (sorted.get(1).value() - sorted.get(0).value())
                > 0;
    return steady ? GciVerdict.STEADY : GciVerdict.UNSTEADY;
  }

  /**
   * Judged by a more accurate value, with its error bound. That is better evidence than a steady
   * order, so it overrules the steadiness either way, but none of the other objections.
   */
  GridConvergence heldAgainst(Quantity reference) {
    if (!verdict.isQuotable() && verdict != GciVerdict.UNSTEADY) {
      return this;
    }
    double slack = band.orElseThrow() - Math.abs(finest - reference.valueOrNaN());
    double doubt = LIKELY_SHARE * reference.errorOrNaN();
    return with(
        slack >= doubt
            ? GciVerdict.CONFIRMED
            : slack < -doubt ? GciVerdict.CONTRADICTED : GciVerdict.UNCONFIRMED);
  }

  GridConvergence with(GciVerdict other) {
    return new GridConvergence(status, finest, order, extrapolated, band, fit, other, zero);
  }

  private GridConvergence from(double inlet) {
    return new GridConvergence(status, finest, order, extrapolated, band, fit, verdict, inlet);
  }

  /** The root of Celik's equation, which rises with p; empty if it has no positive one. */
  private static OptionalDouble order(List<Sample> three) {
    double ratio =
        (three.get(2).value() - three.get(1).value())
            / (three.get(1).value() - three.get(0).value());
    double fine = Math.log(three.get(1).h() / three.get(0).h());
    double coarse = Math.log(three.get(2).h() / three.get(1).h());
    double sign = Math.signum(ratio);
    DoubleUnaryOperator miss =
        p ->
            p * coarse
                + Math.log((1 - sign * Math.exp(-p * coarse)) / (1 - sign * Math.exp(-p * fine)))
                - Math.log(Math.abs(ratio));
    if (!(miss.applyAsDouble(LEAST_ORDER) < 0 && miss.applyAsDouble(GREATEST_ORDER) > 0)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        new BrentSolver(1e-13).solve(300, miss::applyAsDouble, LEAST_ORDER, GREATEST_ORDER));
  }

  private static Fit fit(List<Sample> sorted, double p) {
    double finest = sorted.get(0).value();
    double coarsest = sorted.get(sorted.size() - 1).h();
    ToDoubleFunction<Sample> x = sample -> Math.pow(sample.h() / coarsest, p);
    SimpleRegression line = new SimpleRegression();
    sorted.forEach(sample -> line.addData(x.applyAsDouble(sample), sample.value() - finest));
    double squares =
        sorted.stream()
            .mapToDouble(sample -> sample.value() - finest - line.predict(x.applyAsDouble(sample)))
            .map(miss -> Math.pow(miss, 2))
            .average()
            .orElseThrow();
    return new Fit(p, finest + line.getIntercept(), Math.sqrt(squares));
  }

  private static Fit fit(List<Sample> sorted) {
    DoubleFunction<Fit> atOrder = p -> fit(sorted, p);
    // A scan first, since the residual may have several dips.
    double start =
        IntStream.rangeClosed(1, 120)
            .mapToObj(i -> atOrder.apply(0.1 * i))
            .min(Comparator.comparingDouble(Fit::residual))
            .orElseThrow()
            .order();
    return atOrder.apply(
        new BrentOptimizer(1e-10, 1e-12)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(p -> atOrder.apply(p).residual()),
                GoalType.MINIMIZE,
                new SearchInterval(start - 0.09, start + 0.1, start))
            .getPoint());
  }
}
