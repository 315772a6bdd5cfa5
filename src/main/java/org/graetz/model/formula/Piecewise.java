package org.graetz.model.formula;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Span;

/**
 * Where a function of one variable is not smooth, and how finely it must be cut.
 *
 * @param breaks both ends, and each step or kink between them, in order
 * @param panels ends of stretches, through every break, on each of which a polynomial of degree 12
 *     matches the function to about 1e-9
 */
public record Piecewise(List<Double> breaks, List<Double> panels) {
  private static final int GAUSS_POINTS = 12;

  /** Mirror images that differ by less than this share differ by the round-off of their formula. */
  private static final double SAME = 1e-13;

  public static Piecewise smooth(Span span) {
    return new Piecewise(List.of(span.from(), span.to()), List.of(span.from(), span.to()));
  }

  /** What serves both functions. Two positions that differ by round-off are one. */
  public Piecewise and(Piecewise other) {
    List<Double> both = union(breaks, other.breaks);
    return new Piecewise(both, union(both, union(panels, other.panels)));
  }

  private static List<Double> union(List<Double> kept, List<Double> more) {
    TreeSet<Double> all = new TreeSet<>(kept);
    for (double position : more) {
      double reach = 1e-12 * (1 + Math.abs(position));
      if (all.subSet(position - reach, position + reach).isEmpty()) {
        all.add(position);
      }
    }
    return List.copyOf(all);
  }

  /** Whether a function that these panels resolve is the same at r and −r. */
  public boolean isEven(DoubleUnaryOperator function) {
    return integral(r -> Math.abs(function.applyAsDouble(r) - function.applyAsDouble(-r)))
        <= SAME * integral(r -> Math.abs(function.applyAsDouble(r)));
  }

  /** The integral over all panels of a function that they resolve. */
  public double integral(DoubleUnaryOperator function) {
    GaussRule rule = new GaussRule(GAUSS_POINTS);
    return IntStream.range(1, panels.size())
        .mapToDouble(i -> rule.integrate(function, panels.get(i - 1), panels.get(i)))
        .sum();
  }
}
