package org.graetz.model.flow;

import org.graetz.model.basic.Span;

/** The heat S that is released in the fluid, as its mean over the section. */
public interface MeanSource {
  /** ⟨S⟩ at x in the developed flow. */
  double mean(double x);

  /** The mean of the developed flow's own part, without pressure work. */
  double meanViscous();

  /** ⟨|S|⟩ at x, with the dissipation for the flow's own part. */
  default double magnitude(double x) {
    return Math.abs(meanViscous());
  }

  /** The integral of ⟨S⟩ over a finite stretch. */
  default double integral(Span stretch) {
    return mean(0) * stretch.length();
  }

  /** The stretch outside which the source does not change along the channel. */
  default Span varying() {
    return new Span(0, 0);
  }

  /** The same all along the channel. */
  record Uniform(double whole, double meanViscous) implements MeanSource {
    @Override
    public double mean(double x) {
      return whole;
    }
  }
}
