package org.graetz.model.fluid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.graetz.model.basic.Span;
import org.graetz.model.property.Law;
import org.graetz.model.property.Property;

/**
 * What is known of how a fluid's properties follow the kelvin, and what a physical case makes of
 * it.
 *
 * @param byProperty the user's laws, or else the built-in ones. Only their ratios count
 * @param kelvin the temperature of the fluid's constant properties, which Pe, Pr and Br are formed
 *     with
 * @param fixed those that the user gives as numbers. Their built-in laws serve the warnings alone
 * @param setsMassFlow the property whose law turns the flow that is given into a mass flow, if one
 *     does
 */
public record FluidLaws(
    Map<Property, Law> byProperty,
    Taken taken,
    double kelvin,
    Set<Property> fixed,
    Optional<Property> setsMassFlow) {
  /** The choices of physical.properties. */
  public enum Taken {
    INLET,
    MEAN,
    /** At the inlet, until a solve has found the mean. */
    SEEKING_MEAN,
    /** At a temperature that the user gives. */
    GIVEN,
    VARIABLE
  }

  public FluidLaws {
    byProperty = Collections.unmodifiableMap(new TreeMap<>(byProperty));
  }

  /**
   * A property at a temperature, or at the nearest that its law covers, over the fluid's constant.
   */
  public double relative(Property property, double at) {
    Law law = byProperty.get(property);
    return law == null ? 1 : law.near(at) / law.near(kelvin);
  }

  public boolean holdAt(double at) {
    return byProperty.values().stream().allMatch(law -> law.span().contains(at));
  }

  /** β = −ρ′/ρ, in 1/K; zero for a density without a law. */
  public double expansion(double at) {
    Law law = byProperty.get(Property.DENSITY);
    return law == null ? 0 : -law.slope(law.span().nearest(at)) / law.near(at);
  }

  /**
   * The largest share by which a property differs from the fluid's constant at the ends of a range
   * of kelvin.
   */
  public double change(Property property, Span range) {
    return Math.max(
        Math.abs(relative(property, range.from()) - 1),
        Math.abs(relative(property, range.to()) - 1));
  }

  /** The one that changes most there. */
  public Property changingMost(Span range) {
    return Collections.max(
        List.of(Property.values()),
        Comparator.comparingDouble(property -> change(property, range)));
  }

  /** Completes "with its properties", for a temperature that is written so. */
  public String describe(String temperature) {
    return switch (taken) {
      case INLET, SEEKING_MEAN -> "at the inlet temperature of " + temperature;
      case MEAN -> "at the mean of the inlet's and the outlet's bulk temperature, " + temperature;
      case GIVEN -> "at " + temperature;
      case VARIABLE -> "functions of the temperature, which at the inlet is " + temperature;
    };
  }
}
