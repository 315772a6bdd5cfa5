package org.graetz.model.property;

import java.util.Optional;
import org.graetz.model.basic.Span;

/**
 * A property over its value at the inlet, as a function of θ.
 *
 * <p>Newton's steps, and the wiggles beside a singular point, may pass the temperatures at which
 * the law holds. It is continued there with a continuous slope, and within a factor e of its last
 * value. A result whose own temperatures get there is refused.
 */
public final class RelativeLaw implements Law {
  private final Law law;
  private final double origin;
  private final double scale;
  private final double atInlet;
  private final Optional<String> text;

  /** Of a law whose temperature is origin + scale · θ, and which holds at the origin. */
  public RelativeLaw(Law law, double origin, double scale, String text) {
    this(law, origin, scale, Optional.of(text));
  }

  /** Of a table against θ. */
  public RelativeLaw(TableLaw table) {
    this(table, 0, 1, Optional.empty());
  }

  private RelativeLaw(Law law, double origin, double scale, Optional<String> text) {
    this.law = law;
    this.origin = origin;
    this.scale = scale;
    this.text = text;
    atInlet = law.at(origin);
  }

  /** What its key says; empty for a table. */
  public Optional<String> text() {
    return text;
  }

  /** In its own temperature and its own unit. */
  public Law stated() {
    return law;
  }

  @Override
  public double at(double theta) {
    double temperature = origin + scale * theta;
    double held = law.span().nearest(temperature);
    double value = law.at(held) / atInlet;
    return held == temperature ? value : value * Math.exp(beyond(held, temperature));
  }

  @Override
  public double slope(double theta) {
    double temperature = origin + scale * theta;
    double held = law.span().nearest(temperature);
    double slope = scale * law.slope(held) / atInlet;
    if (held == temperature) {
      return slope;
    }
    double beyond = beyond(held, temperature);
    return slope * Math.exp(beyond) * (1 - beyond * beyond);
  }

  private double beyond(double end, double temperature) {
    return Math.tanh(law.slope(end) / law.at(end) * (temperature - end));
  }

  @Override
  public Span span() {
    double one = (law.span().from() - origin) / scale;
    double other = (law.span().to() - origin) / scale;
    return new Span(Math.min(one, other), Math.max(one, other));
  }
}
