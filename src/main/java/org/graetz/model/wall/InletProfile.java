package org.graetz.model.wall;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.FormulaScan;
import org.graetz.model.formula.Piecewise;

/** The user's θ on the inlet plane, across the fluid and the solids. */
public final class InletProfile {
  /** Temperatures that differ by less than this share of the profile's size are the same. */
  private static final double SAME = 1e-12;

  /** The two sides of a step are read this share of the width from it. */
  private static final double BESIDE = 1e-10;

  /** A smaller share of the profile's size between those two is a slope, and not a step. */
  private static final double LEAST_STEP = 1e-6;

  /** A third reading, so many times further off, tells a slope from a root. */
  private static final int FURTHER = 1000;

  private static final int SAMPLES_A_PANEL = 64;

  private final Expression formula;
  private final Span fluid;
  private final Span width;
  private final Piecewise pieces;
  private final double size;
  private final List<Double> steps;

  /**
   * @param fluid between plates, the whole gap
   * @param width the stretch of r that is solved, with the solids
   */
  public InletProfile(String text, Expression formula, Span fluid, Span width) {
    this.formula = formula;
    this.fluid = fluid;
    this.width = width;
    String subject = "flow.inlet_profile = \"" + text + "\"";
    pieces = FormulaScan.of(subject, "r", this::typed, width);
    size = samples(width, this::typed).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    steps = pieces.breaks().stream().filter(this::differsBeside).toList();
  }

  private double typed(double r) {
    return formula.at(r, fluid.from(), fluid.to());
  }

  /** Just to one side of r, or to the other where the width ends. */
  private double beside(double r, int side) {
    double reach = BESIDE * width.length();
    return typed(Math.max(width.from() + reach, Math.min(width.to() - reach, r + side * reach)));
  }

  /** True also where the formula's own value on an end of the width is not its limit. */
  private boolean differsBeside(double r) {
    double own = typed(r);
    double before = beside(r, -1);
    double after = beside(r, 1);
    // A root still changes this near, but by less than it does further off.
    double drift = Math.abs(beside(r, -FURTHER) - before) + Math.abs(beside(r, FURTHER) - after);
    return !(Math.abs(own - before) + Math.abs(own - after) <= LEAST_STEP * size + 10 * drift);
  }

  /** On a step it is the mean of both sides, and on an end of the width the limit from inside. */
  public double at(double r) {
    double inside = Math.max(width.from(), Math.min(width.to(), r));
    for (double step : steps) {
      if (Math.abs(inside - step) < BESIDE * width.length() / 100) {
        return (beside(step, -1) + beside(step, 1)) / 2;
      }
    }
    return typed(inside);
  }

  /** dθ/dr, as the mean of its values on both sides. */
  public double slope(double r) {
    double reach = BESIDE * width.length();
    return (formula.slope(0, r - reach, fluid.from(), fluid.to())
            + formula.slope(0, r + reach, fluid.from(), fluid.to()))
        / 2;
  }

  /** Where θ jumps, short of both ends of the width. */
  public List<Double> steps() {
    return steps.stream().filter(r -> r > width.from() && r < width.to()).toList();
  }

  public boolean stepsAt(double r) {
    return steps().stream().anyMatch(step -> Math.abs(step - r) <= BESIDE * width.length());
  }

  /** Whether the slope has no bound at r, as on a step or at the zero of a root. */
  public boolean isSteepAt(double r) {
    return IntStream.of(-1, 1)
        .anyMatch(
            side -> {
              double near = Math.abs(beside(r, side) - at(r));
              return resolves(near)
                  && near > 2 * Math.abs(beside(r, FURTHER * side) - at(r)) / FURTHER
                  && width.contains(r + side * BESIDE);
            });
  }

  /** Over the whole width. */
  public Piecewise pieces() {
    return pieces;
  }

  /** Over a part of it. */
  public Piecewise pieces(Span part) {
    return Piecewise.smooth(part)
        .and(
            new Piecewise(
                pieces.breaks().stream().filter(part::contains).toList(),
                pieces.panels().stream().filter(part::contains).toList()));
  }

  /** The largest |θ|. */
  public double size() {
    return size;
  }

  /** Whether a difference of temperatures is more than the round-off of this formula. */
  public boolean resolves(double difference) {
    return Math.abs(difference) > SAME * size;
  }

  /** The least and the greatest θ in a part of the width. */
  public Span range(Span part) {
    DoubleSummaryStatistics range = samples(part, this::at).summaryStatistics();
    return new Span(range.getMin(), range.getMax());
  }

  private DoubleStream samples(Span part, DoubleUnaryOperator function) {
    List<Double> ends = pieces(part).panels();
    return IntStream.range(1, ends.size())
        .boxed()
        .flatMapToDouble(
            i ->
                IntStream.rangeClosed(0, SAMPLES_A_PANEL)
                    .mapToDouble(
                        k ->
                            ends.get(i - 1)
                                + (ends.get(i) - ends.get(i - 1)) * k / SAMPLES_A_PANEL))
        .map(function);
  }

  /** Whether it is the same at r and −r. */
  public boolean isEven() {
    return pieces.isEven(this::typed);
  }
}
