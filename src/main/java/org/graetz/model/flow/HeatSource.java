package org.graetz.model.flow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;

/**
 * The heat S that is released in the fluid: what the flow releases by itself, and the user's own
 * source.
 */
public final class HeatSource implements MeanSource {
  private static final int MOST_SAMPLE_PLACES = 24;

  private final CrossSection section;
  private final VelocityProfile velocity;
  private final ViscousHeating heating;
  private final Optional<FormulaSource> formula;
  private final Piecewise across;
  private final double meanDissipation;

  public HeatSource(
      CrossSection section,
      VelocityProfile velocity,
      ViscousHeating heating,
      Optional<FormulaSource> formula) {
    this.section = section;
    this.velocity = velocity;
    this.heating = heating;
    this.formula = formula;
    Piecewise ofVelocity = velocity.panels(section.fluid());
    across = formula.map(given -> ofVelocity.and(given.across(section.fluid()))).orElse(ofVelocity);
    meanDissipation = heating.scale() == 0 ? 0 : velocity.meanSquaredSlope();
  }

  /** The dissipation function Φ, from the three normal strain rates and the shear rate. */
  public static double dissipation(double axial, double radial, double hoop, double shear) {
    return 2 * (axial * axial + radial * radial + hoop * hoop) + shear * shear;
  }

  public VelocityProfile velocity() {
    return velocity;
  }

  /** The user's part, in a flow with this local velocity and shear rate. */
  public double added(double x, double r, double v, double dv) {
    return formula.isPresent() ? formula.get().at(x, r, v, dv) : 0;
  }

  /** What the developed flow releases by itself. */
  public double at(double r) {
    if (heating.scale() == 0) {
      return 0;
    }
    double slope = velocity.slope(r);
    return heating.of(
        slope * slope, heating.pressureWork() ? velocity.at(r) * velocity.pressureGradient() : 0);
  }

  /** The whole S in the developed flow. */
  public double at(double x, double r) {
    return formula.isPresent() ? at(r) + formula.get().at(x, r) : at(r);
  }

  /** The developed flow's own part without pressure work. */
  public double viscousAt(double r) {
    return heating.scale() == 0 ? 0 : heating.of(dissipation(0, 0, 0, velocity.slope(r)), 0);
  }

  /** The mean of the developed flow's own part. */
  public double mean() {
    return heating.of(meanDissipation, velocity.pressureGradient());
  }

  @Override
  public double mean(double x) {
    return mean() + formula.map(given -> section.mean(r -> given.at(x, r), across)).orElse(0.0);
  }

  @Override
  public double meanViscous() {
    return heating.of(meanDissipation, 0);
  }

  @Override
  public double magnitude(double x) {
    return Math.abs(meanViscous())
        + formula.map(given -> section.mean(r -> Math.abs(given.at(x, r)), across)).orElse(0.0);
  }

  @Override
  public double integral(Span stretch) {
    List<Double> inside =
        along().stream()
            .flatMap(pieces -> pieces.panels().stream())
            .filter(x -> x > stretch.from() && x < stretch.to())
            .toList();
    return along().isEmpty()
        ? mean(0) * stretch.length()
        : Piecewise.smooth(stretch).and(new Piecewise(List.of(), inside)).integral(this::mean);
  }

  /** Whether the developed flow releases no heat anywhere. */
  public boolean vanishes() {
    return meanViscous() == 0 && !hasFormula();
  }

  public boolean hasFormula() {
    return formula.isPresent();
  }

  /** What resolves both the velocity and the source across the fluid. */
  public Piecewise across() {
    return across;
  }

  /** What resolves the source along the channel, if it depends on x. */
  public Optional<Piecewise> along() {
    return formula.flatMap(FormulaSource::along);
  }

  /** A few x at which the source shows each of its shapes across the channel. */
  public double[] samplePlaces() {
    List<Double> ends = along().map(Piecewise::panels).orElse(List.of(0.0, 0.0));
    int stride = 1 + ends.size() / MOST_SAMPLE_PLACES;
    return DoubleStream.concat(
            formula.stream().flatMap(given -> given.tellingPlaces().stream()).mapToDouble(x -> x),
            IntStream.iterate(1, i -> i < ends.size(), i -> i + stride)
                .mapToDouble(i -> 0.63 * ends.get(i - 1) + 0.37 * ends.get(i)))
        .toArray();
  }

  @Override
  public Span varying() {
    List<Double> ends = along().map(Piecewise::breaks).orElse(List.of(0.0));
    return new Span(ends.get(0), ends.get(ends.size() - 1));
  }

  /**
   * An x at which the source is that of the developed state: far down an endless heated zone, or
   * anywhere in a finite one along which it is constant.
   */
  public OptionalDouble developedAt(Channel channel) {
    if (along().isEmpty() || channel.endlessHeating()) {
      return OptionalDouble.of(
          channel.endlessHeating() && along().isPresent() ? FormulaSource.FAR : 0);
    }
    double middle = channel.heated() / 2;
    List<Double> ends = along().get().panels().stream().filter(channel::isHeated).toList();
    boolean constant =
        IntStream.range(0, 3 * (ends.size() - 1))
            .mapToDouble(
                i ->
                    ends.get(i / 3)
                        + (ends.get(i / 3 + 1) - ends.get(i / 3)) * (0.11 + 0.37 * (i % 3)))
            .allMatch(x -> section.mean(r -> Math.abs(at(x, r) - at(middle, r)), across) == 0);
    return constant ? OptionalDouble.of(middle) : OptionalDouble.empty();
  }

  /** An x at which the source is that far up an endless channel. */
  public static double farUpstream() {
    return -FormulaSource.FAR;
  }
}
