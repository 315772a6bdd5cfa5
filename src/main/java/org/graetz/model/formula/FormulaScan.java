package org.graetz.model.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;

/**
 * Finds the steps, kinks and fine features of a formula. It splits a stretch until a polynomial
 * fits each panel: panels pile up without end only where the formula is not smooth.
 */
public final class FormulaScan {
  private static final int NODES = 13;
  private static final double FIT = 1e-9;
  private static final int SAMPLES = 8192;
  private static final int MOST_PANELS = 20_000;

  // Widths, relative to the length of the stretch.
  private static final double NARROWEST = 1e-13;
  private static final double NARROW = 1e-3;
  private static final double PILE_UP = 1e-6;
  private static final double SIDE = 1e-11;

  /** Off centre, so that no split hides a kink at a round position. */
  private static final double SPLIT = 0.4871;

  /** A function on the stretch from 0 to a length, with the one-sided limits at its breaks. */
  public record Scanned(DoubleUnaryOperator function, List<Limits> breaks, List<Double> panels) {}

  /** The function and its slope count as zero outside the stretch. */
  public record Limits(double x, double before, double after, double slopeJump) {}

  private final String subject;
  private final String variable;
  private final DoubleUnaryOperator formula;
  private final double origin;
  private final double length;

  /** The largest magnitude. A tail that is about to underflow has too few digits to be fitted. */
  private double scale = 1e-280;

  private FormulaScan(String subject, String variable, DoubleUnaryOperator formula, Span stretch) {
    this.subject = subject;
    this.variable = variable;
    this.formula = formula;
    origin = stretch.from();
    length = stretch.length();
  }

  /** Of a function of x from 0 on. {@code subject} starts a message, as key = "formula". */
  public static Scanned withLimits(String subject, DoubleUnaryOperator formula, double length) {
    return new FormulaScan(subject, "x", formula, new Span(0, length)).scan();
  }

  /** Of a function of the named variable, on any stretch. */
  public static Piecewise of(
      String subject, String variable, DoubleUnaryOperator formula, Span stretch) {
    Scanned found = new FormulaScan(subject, variable, formula, stretch).scan();
    UnaryOperator<Double> placed =
        offset -> offset == stretch.length() ? stretch.to() : stretch.from() + offset;
    return new Piecewise(
        found.breaks().stream().map(Limits::x).map(placed).toList(),
        found.panels().stream().map(placed).toList());
  }

  private Scanned scan() {
    for (int i = 0; i <= SAMPLES; i++) {
      scale =
          Math.max(
              scale,
              Math.abs(value(length * Math.min(1 - SIDE, Math.max(SIDE, (double) i / SAMPLES)))));
    }
    List<Double> positions = roughPlaces();
    List<Limits> breaks = new ArrayList<>();
    List<Double> panels = new ArrayList<>(List.of(0.0));
    for (int i = 0; i < positions.size(); i++) {
      breaks.add(describe(positions.get(i)));
      if (i > 0) {
        split(positions.get(i - 1), positions.get(i), 1e-9, width -> FIT, panels);
      }
    }
    return new Scanned(this::value, breaks, panels);
  }

  /** Both ends, and the narrowest panel of each pile-up between them. */
  private List<Double> roughPlaces() {
    List<Double> ends = new ArrayList<>(List.of(0.0));
    // A kink spoils a fit in proportion to the panel's width, so a slight one piles panels up only
    // if the fit must improve in that proportion too.
    DoubleUnaryOperator fit = width -> width < PILE_UP ? FIT : FIT * Math.min(1, width / NARROW);
    split(0, length, NARROWEST, fit, ends);
    List<Double> places = new ArrayList<>(List.of(0.0));
    double narrowest = Double.POSITIVE_INFINITY;
    double place = 0;
    for (int i = 1; i < ends.size(); i++) {
      double width = ends.get(i) - ends.get(i - 1);
      if (width < PILE_UP * length && width < narrowest) {
        narrowest = width;
        place = roundest(ends.get(i - 1) - width, ends.get(i) + width);
      }
      if (Double.isFinite(narrowest) && ends.get(i) > place + 10 * PILE_UP * length) {
        if (place > 10 * PILE_UP * length) {
          places.add(narrowest > 10 * NARROWEST * length ? kinkNear(place) : place);
        }
        narrowest = Double.POSITIVE_INFINITY;
      }
    }
    places.add(length);
    return places;
  }

  /**
   * Panels stop short of a kink once it is too slight to spoil the fit. The tangents on both sides
   * meet on it.
   */
  private double kinkNear(double x) {
    double reach = 3 * PILE_UP * length;
    if (x + 2 * reach >= length) {
      return x;
    }
    double before = (value(x - reach) - value(x - 2 * reach)) / reach;
    double after = (value(x + 2 * reach) - value(x + reach)) / reach;
    double shift =
        (value(x + reach) - after * reach - value(x - reach) - before * reach) / (before - after);
    return Math.abs(shift) < reach
        ? roundest(x + shift - 1e-9 * length, x + shift + 1e-9 * length)
        : x;
  }

  /**
   * The number with the fewest digits in the interval: a user's step sits at 0.3, not beside it.
   */
  private static double roundest(double from, double to) {
    BigDecimal middle = BigDecimal.valueOf(0.5 * (from + to));
    for (int digits = 1; digits < 16; digits++) {
      double rounded = middle.round(new MathContext(digits)).doubleValue();
      if (rounded >= from && rounded <= to) {
        return rounded;
      }
    }
    return middle.doubleValue();
  }

  private Limits describe(double x) {
    double before = x == 0 ? 0 : limit(x, -1);
    double after = x == length ? 0 : limit(x, 1);
    double reach = PILE_UP * length;
    double slopeBefore = x == 0 ? 0 : (before - value(x - reach)) / reach;
    double slopeAfter = x == length ? 0 : (value(x + reach) - after) / reach;
    boolean inner = x > 0 && x < length;
    boolean continuous = inner && Math.abs(after - before) <= FIT * scale;
    return new Limits(x, continuous ? after : before, after, slopeAfter - slopeBefore);
  }

  /**
   * The one-sided limit, which is the formula's own value unless that belongs to the other side.
   */
  private double limit(double x, int side) {
    double near = value(x + side * SIDE * length);
    double drift = Math.abs(near - value(x + 100 * side * SIDE * length));
    double own = formula.applyAsDouble(origin + x);
    // A root such as x^(1/7) still changes this near, but by a steadily shrinking amount, which
    // adds up to its own value.
    double shrinking =
        drift
            / Math.abs(
                value(x + 100 * side * SIDE * length) - value(x + 1e4 * side * SIDE * length));
    if (drift > 1e-4 * scale
        && shrinking < 1
        && Math.abs(own - near) <= 2 * drift * shrinking / (1 - shrinking)) {
      return own;
    }
    if (drift > 0.01 * scale) {
      throw refusal(
          "it grows without bound near %s. Give a formula that is finite %s"
              .formatted(place(x), stretch()));
    }
    // A gap that the drift on this side cannot explain is a step, however small.
    double limit =
        Math.abs(own - near) <= Math.min(1e-3 * scale, drift + 1e-14 * scale) ? own : near;
    return Math.abs(limit) <= 1e-14 * scale ? 0 : limit;
  }

  private void split(
      double from, double to, double narrowest, DoubleUnaryOperator fit, List<Double> ends) {
    double width = (to - from) / length;
    if (width < narrowest || fits(from, to, fit.applyAsDouble(width))) {
      ends.add(to);
      if (ends.size() > MOST_PANELS) {
        throw refusal("it varies too fast to resolve. Give a smoother formula.");
      }
      return;
    }
    double middle = from + SPLIT * (to - from);
    split(from, middle, narrowest, fit, ends);
    split(middle, to, narrowest, fit, ends);
  }

  /**
   * Barycentric interpolation at Chebyshev points, checked densely enough to catch a narrow bump.
   */
  private boolean fits(double from, double to, double share) {
    double[] nodes = new double[NODES];
    double[] values = new double[NODES];
    double[] weights = new double[NODES];
    for (int k = 0; k < NODES; k++) {
      double angle = Math.PI * (k + 0.5) / NODES;
      nodes[k] = 0.5 * (1 - Math.cos(angle));
      values[k] = value(from + nodes[k] * (to - from));
      weights[k] = (k % 2 == 0 ? 1 : -1) * Math.sin(angle);
    }
    int checks = 17 + (int) (SAMPLES * (to - from) / length);
    for (int i = 0; i <= checks; i++) {
      double t = 1e-7 + (1 - 3e-7) * i / checks;
      double top = 0;
      double bottom = 0;
      for (int k = 0; k < NODES; k++) {
        top += weights[k] / (t - nodes[k]) * values[k];
        bottom += weights[k] / (t - nodes[k]);
      }
      if (Math.abs(top / bottom - value(from + t * (to - from))) > share * scale) {
        return false;
      }
    }
    return true;
  }

  private double value(double x) {
    double value = formula.applyAsDouble(origin + x);
    if (!(Math.abs(value) <= 1e12)) {
      throw refusal(
          "it has no finite value at %s. Give a formula that stays within ±1e12 %s"
              .formatted(place(x), stretch()));
    }
    return value;
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(subject + ": " + problem);
  }

  private String place(double x) {
    return variable + " = " + Numbers.rounded(origin + x, 6);
  }

  private String stretch() {
    return "from " + place(0) + " to " + Numbers.rounded(origin + length, 6) + ".";
  }
}
