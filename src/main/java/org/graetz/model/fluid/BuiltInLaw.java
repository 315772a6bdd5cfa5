package org.graetz.model.fluid;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.graetz.model.basic.Span;
import org.graetz.model.property.Law;
import org.graetz.model.property.Property;
import org.graetz.model.property.TableLaw;

/**
 * One property of water or of a built-in gas against the kelvin. The density of a gas is that at 1
 * atm.
 */
public record BuiltInLaw(Property property, DoubleUnaryOperator function, Span span)
    implements Law {
  /** Of a central difference, in kelvin. */
  private static final double STEP = 1e-3;

  /** Empty if no built-in fluid has this name. */
  public static Optional<BuiltInLaw> of(String fluid, Property property) {
    if (fluid.equalsIgnoreCase("water")) {
      DoubleUnaryOperator function =
          switch (property) {
            case DENSITY -> Water::density;
            case VISCOSITY -> Water::viscosity;
            case CONDUCTIVITY -> Water::conductivity;
            case SPECIFIC_HEAT -> Water::specificHeat;
          };
      return Optional.of(new BuiltInLaw(property, function, Water.KELVIN));
    }
    return BuiltInGas.named(fluid)
        .map(
            gas ->
                new BuiltInLaw(
                    property,
                    switch (property) {
                      case DENSITY -> kelvin -> gas.density(kelvin, Water.ATMOSPHERE);
                      case VISCOSITY -> gas::viscosity;
                      case CONDUCTIVITY -> gas::conductivity;
                      case SPECIFIC_HEAT -> gas::specificHeat;
                    },
                    BuiltInGas.TRANSPORT_FITS));
  }

  /** For the solver, which asks for millions of values. */
  public TableLaw tabulated() {
    return TableLaw.sampling(property, function, span);
  }

  @Override
  public double at(double kelvin) {
    return function.applyAsDouble(kelvin);
  }

  @Override
  public double slope(double kelvin) {
    return (at(kelvin + STEP) - at(kelvin - STEP)) / (2 * STEP);
  }
}
