package org.graetz.model.fluid;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.property.Property;
import org.graetz.model.property.PropertyLaws;
import org.graetz.model.property.RelativeLaw;

/**
 * The size, the speed and the temperatures of a case in SI: what its dimensionless numbers follow
 * from, and what turns its results back.
 *
 * @param temperatureScale the kelvin of one unit of θ
 * @param heats false if the case gives no heating, and so is a study of the flow alone
 * @param hasLength whether the heated length is the user's, and not the default
 * @param channels how many such channels lie side by side
 * @param drive present as long as the velocity is only a first guess at what these pressures drive
 */
public record PhysicalScales(
    Fluid fluid,
    double halfWidth,
    double velocity,
    double inletTemperature,
    double temperatureScale,
    boolean heats,
    boolean hasLength,
    int channels,
    Optional<Drive> drive) {

  /** With the velocity settled, at so many times this one. */
  public PhysicalScales withVelocityTimes(double factor) {
    return new PhysicalScales(
        fluid,
        halfWidth,
        factor * velocity,
        inletTemperature,
        temperatureScale,
        heats,
        hasLength,
        channels,
        Optional.empty());
  }

  /** With the half-width and the scale of temperature multiplied by these factors. */
  public PhysicalScales resized(double ofWidth, double ofTemperature) {
    return new PhysicalScales(
        fluid,
        ofWidth * halfWidth,
        velocity,
        inletTemperature,
        ofTemperature * temperatureScale,
        heats,
        hasLength,
        channels,
        drive);
  }

  public double peclet() {
    return 2 * halfWidth * velocity * fluid.density() * fluid.specificHeat() / fluid.conductivity();
  }

  /**
   * In the definition in which friction heats with this factor on Br, which the wall's kind sets.
   */
  public double brinkman(double heatingPerBrinkman) {
    return fluid.viscosity()
        * velocity
        * velocity
        / (fluid.conductivity() * temperatureScale * heatingPerBrinkman);
  }

  /** Ω, the temperature scale over the absolute temperature. */
  public double omega() {
    return temperatureScale / inletTemperature;
  }

  /** On the width 2a, as Pe is. */
  public double reynolds() {
    return fluid.density() * velocity * 2 * halfWidth / fluid.viscosity();
  }

  public OptionalDouble mach() {
    return fluid.speedOfSound().isPresent()
        ? OptionalDouble.of(velocity / fluid.speedOfSound().getAsDouble())
        : OptionalDouble.empty();
  }

  /** Bi of an outside heat transfer coefficient in W/(m²·K). */
  public double biot(double coefficient) {
    return coefficient * halfWidth / fluid.conductivity();
  }

  public double theta(double kelvin) {
    return (kelvin - inletTemperature) / temperatureScale;
  }

  public double kelvin(double theta) {
    return inletTemperature + temperatureScale * theta;
  }

  /** Those of the fluid, against θ. They must hold at the inlet. */
  public PropertyLaws laws() {
    Map<Property, RelativeLaw> laws = new EnumMap<>(Property.class);
    fluid
        .laws()
        .byProperty()
        .forEach(
            (property, law) ->
                laws.put(
                    property,
                    new RelativeLaw(
                        law instanceof BuiltInLaw builtIn ? builtIn.tabulated() : law,
                        inletTemperature,
                        temperatureScale,
                        fluid.name())));
    laws.keySet().removeAll(fluid.laws().fixed());
    return new PropertyLaws(laws);
  }

  /** From the colder end of a range of θ to the hotter. */
  public Span kelvin(Span theta) {
    double one = kelvin(theta.from());
    double other = kelvin(theta.to());
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  /** The W/m² of a unit flux. */
  public double heatFluxScale() {
    return fluid.conductivity() * temperatureScale / halfWidth;
  }

  /** The W, through all the channels, of a unit flux on a square half-width; W/m between plates. */
  public double heatScale(Geometry section) {
    return heatFluxScale() * areaScale(section);
  }

  /** In m³/s through all the channels; m²/s between plates. */
  public double volumeFlow(Geometry section) {
    return velocity * section.flowArea() * areaScale(section);
  }

  private double areaScale(Geometry section) {
    return channels * halfWidth * (section.isPerDepth() ? 1 : halfWidth);
  }

  /** μU/a, the pascals of a unit pressure. */
  public double pressureScale() {
    return fluid.viscosity() * velocity / halfWidth;
  }

  /** The fall of pressure, in Pa/m, of a unit Po. */
  public double gradientScale(Geometry section) {
    return fluid.viscosity()
        * velocity
        / (2 * Math.pow(section.hydraulicDiameter() * halfWidth, 2));
  }

  /** The W/(m²·K) of a unit Nu. */
  public double coefficientScale(Geometry section) {
    return fluid.conductivity() / (section.hydraulicDiameter() * halfWidth);
  }
}
