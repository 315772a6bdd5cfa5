package org.graetz.model.property;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The laws of those properties of a case that vary. Each of the others is 1 everywhere. */
public record PropertyLaws(Map<Property, RelativeLaw> byProperty) {
  public static final PropertyLaws CONSTANT = new PropertyLaws(Map.of());

  public PropertyLaws {
    byProperty = Collections.unmodifiableMap(new TreeMap<>(byProperty));
  }

  public boolean vary() {
    return !byProperty.isEmpty();
  }

  public Optional<RelativeLaw> of(Property property) {
    return Optional.ofNullable(byProperty.get(property));
  }

  public double at(Property property, double theta) {
    RelativeLaw law = byProperty.get(property);
    return law == null ? 1 : law.at(theta);
  }

  /** Empty where it is θ itself. */
  public Optional<Enthalpy> enthalpy() {
    return of(Property.SPECIFIC_HEAT).map(Enthalpy::new);
  }

  /** The factor on the mean free path, which in an ideal gas goes as μ/√(ρp). */
  public double freePath(double theta) {
    return at(Property.VISCOSITY, theta) / Math.sqrt(at(Property.DENSITY, theta));
  }
}
