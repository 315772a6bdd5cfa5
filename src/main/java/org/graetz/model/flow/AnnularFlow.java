package org.graetz.model.flow;

import java.util.ArrayList;
import java.util.List;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.CrossSection;

/**
 * The developed flow in an annulus, with Navier slip on both walls. With s the distance from the
 * middle r_c of the gap, v = A·(g(s) + B·h(s) + C), where ∇²g = −2 and ∇²h = 0. These tend to −s²
 * and s as the gap narrows, so the plates are reached without cancellation.
 */
public final class AnnularFlow implements VelocityProfile {
  /** ln r is smooth on the scale of r, so panels of this ratio resolve it. */
  private static final double PANEL_RATIO = 1.5;

  /** Below this, u − ln(1 + u) is summed as a series, since the difference would lose digits. */
  private static final double SMALL = 0.1;

  private final CrossSection section;
  private final double middle;
  private final double ofLogarithm;
  private final double constant;
  private final double amplitude;

  public AnnularFlow(CrossSection section, double slipLength) {
    this.section = section;
    middle = section.centre();
    double inner = section.fluid().from();
    double outer = section.fluid().to();
    double gInner = g(inner) - slipLength * gSlope(inner);
    double gOuter = g(outer) + slipLength * gSlope(outer);
    double hInner = h(inner) - slipLength * middle / inner;
    double hOuter = h(outer) + slipLength * middle / outer;
    ofLogarithm = (gInner - gOuter) / (hOuter - hInner);
    constant = -gOuter - ofLogarithm * hOuter;
    amplitude = 1 / section.mean(this::shape, panels(section.fluid()));
  }

  private double g(double r) {
    double u = (r - middle) / middle;
    double remainder = u - Math.log(r / middle);
    if (Math.abs(u) < SMALL) {
      remainder = 0;
      for (int k = 17; k >= 2; k--) {
        remainder = 1.0 / k - u * remainder;
      }
      remainder *= u * u;
    }
    return -middle * middle * (remainder + u * u / 2);
  }

  private double gSlope(double r) {
    return -(r - middle) * (r + middle) / r;
  }

  private double h(double r) {
    return middle * Math.log1p((r - middle) / middle);
  }

  private double shape(double r) {
    return g(r) + ofLogarithm * h(r) + constant;
  }

  @Override
  public double at(double r) {
    return amplitude * shape(r);
  }

  @Override
  public double slope(double r) {
    return amplitude * (gSlope(r) + ofLogarithm * middle / r);
  }

  @Override
  public double pressureGradient() {
    return -2 * amplitude;
  }

  @Override
  public double meanSquaredSlope() {
    return section.mean(r -> slope(r) * slope(r), panels(section.fluid()));
  }

  @Override
  public double least() {
    return 0;
  }

  @Override
  public double centre() {
    return at(middle);
  }

  @Override
  public Piecewise panels(Span fluid) {
    List<Double> ends = new ArrayList<>();
    for (double r = fluid.from();
        r * Math.sqrt(PANEL_RATIO) < fluid.to() || ends.isEmpty();
        r *= PANEL_RATIO) {
      ends.add(r);
    }
    ends.add(fluid.to());
    return new Piecewise(List.of(fluid.from(), fluid.to()), ends);
  }

  @Override
  public double creep() {
    return 0;
  }

  @Override
  public Feature feature() {
    return Feature.ANNULAR_FLOW;
  }
}
