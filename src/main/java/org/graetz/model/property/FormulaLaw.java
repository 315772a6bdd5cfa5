package org.graetz.model.property;

import java.util.List;
import java.util.function.DoublePredicate;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;

/**
 * The user's formula in one temperature. It holds as far from the inlet's as it stays positive and
 * finite.
 */
public final class FormulaLaw implements Law {
  /** A law that has changed by this factor either way counts as zero or as infinite. */
  public static final double WIDEST_RATIO = 1e6;

  /**
   * The ends of the law are sought at distances that grow by this factor, from the nearest to the
   * farthest.
   */
  private static final double STRIDE = 1.01;

  private static final double NEAREST = 1e-6;
  private static final double FARTHEST = 1e9;

  private final Expression formula;
  private final double atInlet;
  private final Span span;

  /**
   * {@code key} names where the text came from, and {@code inlet} is the inlet's value of the
   * variable.
   */
  public FormulaLaw(String key, String text, String variable, Parameters parameters, double inlet) {
    formula = Expression.parse(key, text, List.of(variable), parameters);
    atInlet = formula.at(inlet);
    if (!(atInlet > 0 && Double.isFinite(atInlet))) {
      throw new BadInputException(
          "%s = \"%s\" is %s at the inlet, where %s = %s. Give a law that is above zero."
              .formatted(
                  key, text, Numbers.rounded(atInlet, 4), variable, Numbers.rounded(inlet, 7)));
    }
    span = new Span(end(inlet, -1), end(inlet, 1));
  }

  public Expression formula() {
    return formula;
  }

  private boolean holds(double temperature) {
    double ratio = at(temperature) / atInlet;
    return ratio >= 1 / WIDEST_RATIO && ratio <= WIDEST_RATIO;
  }

  private double end(double inlet, int direction) {
    double inside = inlet;
    double outside = inlet + direction * NEAREST;
    while (holds(outside) && Math.abs(outside - inlet) < FARTHEST) {
      // A law may only touch zero, or have a pole with the same sign on both sides.
      double before = slope(inside);
      if (before * slope(outside) < 0) {
        double turn = last(inside, outside, at -> before * slope(at) > 0);
        if (!holds(turn)) {
          return last(inside, turn, this::holds);
        }
      }
      inside = outside;
      outside = inlet + STRIDE * (outside - inlet);
    }
    return last(inside, outside, this::holds);
  }

  /** By bisection, the last temperature that passes a test which the inside passes. */
  private static double last(double inside, double outside, DoublePredicate test) {
    for (int halving = 0; halving < 40; halving++) {
      double middle = (inside + outside) / 2;
      if (test.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  @Override
  public double at(double temperature) {
    return formula.at(temperature);
  }

  /** Zero where the formula has none, as sqrt(theta) at the inlet. */
  @Override
  public double slope(double temperature) {
    double slope = formula.slope(0, temperature);
    return Double.isFinite(slope) ? slope : 0;
  }

  @Override
  public Span span() {
    return span;
  }
}
