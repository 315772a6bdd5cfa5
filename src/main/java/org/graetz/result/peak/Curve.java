package org.graetz.result.peak;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The size of a function along the channel, which counts as zero where it has no value. */
public final class Curve {
  /** Heights that differ by less than this share are the same. */
  public static final double ROUND_OFF = 1e-12;

  /** A summit is found to this share of the space between samples, and its height to the square. */
  private static final double SHARPNESS = 1e-6;

  private static final int MOST_EVALUATIONS = 500;

  /** So many halvings of its logarithm find a distance to a tenth, among 13 decades. */
  private static final int HALVINGS = 8;

  private static final double LEAST_REACH = 1e-13;

  /** A local maximum. That of a level stretch is its start. */
  public record Summit(double x, double height) {}

  private final Samples samples;
  private final DoubleUnaryOperator function;

  public Curve(Samples samples, DoubleUnaryOperator function) {
    this.samples = samples;
    this.function = function;
  }

  private double height(double x) {
    double value = function.applyAsDouble(x);
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }

  public double highestSample() {
    return samples.all().map(this::height).max().orElse(0);
  }

  /** Those that may reach this height, in order. */
  public List<Summit> summits(double least) {
    List<Summit> summits = new ArrayList<>();
    for (double[] places : samples.stretches()) {
      double[] heights = Arrays.stream(places).map(this::height).toArray();
      for (int i = 0; i < places.length; i++) {
        int before = Math.max(0, i - 1);
        int after = Math.min(places.length - 1, i + 1);
        double rise = heights[i] - Math.min(heights[before], heights[after]);
        if ((i == 0 || heights[i] > heights[before])
            && heights[i] >= heights[after]
            && heights[i] + rise >= least) {
          Summit sampled = new Summit(places[i], heights[i]);
          summits.add(
              rise > ROUND_OFF * heights[i]
                  ? climb(sampled, places[before], places[after])
                  : sampled);
        }
      }
    }
    return summits;
  }

  private Summit climb(Summit start, double from, double to) {
    UnivariatePointValuePair top =
        new BrentOptimizer(1e-15, SHARPNESS * (to - from))
            .optimize(
                new MaxEval(MOST_EVALUATIONS),
                new UnivariateObjectiveFunction(this::height),
                GoalType.MAXIMIZE,
                new SearchInterval(from, to));
    return top.getValue() > start.height() * (1 + ROUND_OFF)
        ? new Summit(top.getPoint(), top.getValue())
        : start;
  }

  /** A place just past where the curve falls below a level, on the way from x to an end. */
  public double fallsBelow(double level, double x, double end) {
    if (height(end) >= level) {
      return end;
    }
    double within = LEAST_REACH;
    double beyond = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double share = Math.sqrt(within * beyond);
      if (height(x + share * (end - x)) >= level) {
        within = share;
      } else {
        beyond = share;
      }
    }
    return x + beyond * (end - x);
  }
}
