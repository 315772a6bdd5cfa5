package org.graetz.model.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.FormulaScan;

/**
 * The prescribed flux or wall temperature F(x) on the heated zone, with the places where it is not
 * smooth.
 */
public final class WallFunction {
  /**
   * A step or a kink, or an end of the heated zone. F and its slope count as zero outside that
   * zone.
   *
   * @param slopeJump the slope after less the slope before
   */
  public record Break(double x, double before, double after, double slopeJump) {
    public double jump() {
      return after - before;
    }

    public boolean isStep() {
      return before != after;
    }
  }

  private final double length;
  private final DoubleUnaryOperator function;
  private final List<Break> breaks;
  private final double[] breakPositions;
  private final double[] panels;

  WallFunction(double length, DoubleUnaryOperator function, List<Break> breaks, double[] panels) {
    this.length = length;
    this.function = function;
    this.breaks = List.copyOf(breaks);
    this.breakPositions = new double[breaks.size()];
    for (int i = 0; i < breakPositions.length; i++) {
      breakPositions[i] = breaks.get(i).x();
    }
    this.panels = panels;
  }

  public static WallFunction of(WallProfile profile, double length) {
    if (profile instanceof WallProfile.Uniform) {
      List<Break> ends = new ArrayList<>(List.of(new Break(0, 0, 1, 0)));
      if (Double.isFinite(length)) {
        ends.add(new Break(length, 1, 0, 0));
      }
      return new WallFunction(length, x -> 1, ends, new double[] {0, length});
    }
    if (Double.isInfinite(length)) {
      if (profile instanceof WallProfile.Formula formula && formula.text().equals("0")) {
        return of(new WallProfile.Uniform(), length).times(0);
      }
      throw new BadInputException(
          "channel.heated = \"infinite\" needs wall.profile = \"uniform\". Give any other profile a finite heated length.");
    }
    if (profile instanceof WallProfile.Exponential exponential) {
      return exponential(exponential, length);
    }
    if (profile instanceof WallProfile.Formula formula) {
      return formula(formula, length);
    }
    if (profile instanceof WallProfile.Table table) {
      return TableFunction.of(table, length);
    }
    var peak =
        List.of(
            new WallProfile.Point(0, 0),
            new WallProfile.Point(0.5, 2),
            new WallProfile.Point(1, 0));
    return TableFunction.of(new WallProfile.Table(WallProfile.Coordinate.Z, peak), length);
  }

  private static WallFunction formula(WallProfile.Formula profile, double length) {
    Expression parsed = profile.parsed();
    FormulaScan.Scanned found =
        FormulaScan.withLimits(
            profile.key() + " = \"" + profile.text() + "\"", x -> parsed.at(x / length, x), length);
    return new WallFunction(
        length,
        found.function(),
        found.breaks().stream()
            .map(at -> new Break(at.x(), at.before(), at.after(), at.slopeJump()))
            .toList(),
        found.panels().stream().mapToDouble(x -> x).toArray());
  }

  WallFunction times(double factor) {
    return factor == 1
        ? this
        : new WallFunction(
            length,
            x -> factor * function.applyAsDouble(x) + 0.0,
            breaks.stream()
                .map(
                    at ->
                        new Break(
                            at.x(),
                            factor * at.before() + 0.0,
                            factor * at.after() + 0.0,
                            factor * at.slopeJump()))
                .toList(),
            panels);
  }

  private static WallFunction exponential(WallProfile.Exponential profile, double length) {
    double rate = -profile.n() / length;
    var ends =
        List.of(
            new Break(0, 0, profile.at(0), rate * profile.at(0)),
            new Break(length, profile.at(1), 0, -rate * profile.at(1)));
    int count = 1 + (int) (Math.abs(profile.n()) / 3);
    double[] panels =
        IntStream.rangeClosed(0, count).mapToDouble(i -> length * ((double) i / count)).toArray();
    return new WallFunction(length, x -> profile.at(x / length), ends, panels);
  }

  /**
   * F(x), and zero outside the heated zone. On a step it is the value after it, except at x = L.
   */
  public double value(double x) {
    if (x < 0 || x > length) {
      return 0;
    }
    int at = Arrays.binarySearch(breakPositions, x + 0.0);
    if (at < 0) {
      return function.applyAsDouble(x);
    }
    return x == length ? breaks.get(at).before() : breaks.get(at).after();
  }

  /** Both ends (x = 0 alone if the zone is endless) and every step and kink between, in order. */
  public List<Break> breaks() {
    return breaks;
  }

  public Optional<Break> breakAt(double x) {
    int at = Arrays.binarySearch(breakPositions, x + 0.0);
    return at < 0 ? Optional.empty() : Optional.of(breaks.get(at));
  }

  /**
   * Ends of panels, from 0 to L and through every break. On each, a polynomial of degree 12 matches
   * F to about 1e-9.
   */
  public double[] panels() {
    return panels.clone();
  }

  /** The ends of the pieces into which the panels cut [from, to], those two included. */
  public double[] cut(double from, double to) {
    int first = Arrays.binarySearch(panels, from + 0.0);
    int last = Arrays.binarySearch(panels, to + 0.0);
    first = first < 0 ? -first - 1 : first + 1;
    int inner = Math.max(0, (last < 0 ? -last - 1 : last) - first);
    double[] ends = new double[inner + 2];
    System.arraycopy(panels, first, ends, 1, inner);
    ends[0] = from;
    ends[inner + 1] = to;
    return ends;
  }

  /** The integral of F between two finite positions, in order. */
  public double integral(double from, double to) {
    return integral(value -> value, from, to);
  }

  /** The same of a function of F. */
  public double integral(DoubleUnaryOperator ofValue, double from, double to) {
    GaussRule rule = new GaussRule(10);
    double[] ends = cut(from, to);
    double sum = 0;
    for (int i = 1; i < ends.length; i++) {
      sum += rule.integrate(x -> ofValue.applyAsDouble(value(x)), ends[i - 1], ends[i]);
    }
    return sum;
  }

  /** As far as eight samples in each panel show. */
  public boolean isNegativeSomewhere() {
    for (int i = 1; i < panels.length; i++) {
      for (int k = 0; k < 8; k++) {
        if (value(panels[i - 1] + (panels[i] - panels[i - 1]) * (k + 0.01) / 7.02) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean isZero() {
    return level().equals(OptionalDouble.of(0));
  }

  /** The mean of |F| over the heated zone. */
  public double meanSize() {
    return Double.isFinite(length) ? integral(Math::abs, 0, length) / length : Math.abs(value(0));
  }

  /** The one value of F, if it is the same all along the heated zone. */
  public OptionalDouble level() {
    double first = value(0);
    if (Double.isFinite(length)) {
      for (int i = 1; i < panels.length; i++) {
        for (double fraction : new double[] {0.137, 0.519, 0.883}) {
          if (value(panels[i - 1] + fraction * (panels[i] - panels[i - 1])) != first) {
            return OptionalDouble.empty();
          }
        }
      }
    }
    return OptionalDouble.of(first);
  }
}
