package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.BuiltInGas;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.Water;

/**
 * Reads a physical case's fluid: water or a built-in gas with any of its properties overridden, or
 * all of them given.
 */
final class FluidKeys {
  private static final double HIGHEST_PRESSURE_OF_WATER = 1e7;

  private static final List<CaseKey> FITTED =
      List.of(CaseKey.FLUID_VISCOSITY, CaseKey.FLUID_CONDUCTIVITY, CaseKey.FLUID_SPECIFIC_HEAT);
  private static final List<CaseKey> PROPERTIES =
      Stream.concat(Stream.of(CaseKey.FLUID_DENSITY), FITTED.stream()).toList();

  private final CaseInput input;
  private final double kelvin;
  private final boolean water;
  private final Optional<BuiltInGas> builtIn;

  FluidKeys(CaseInput input, double kelvin) {
    this.input = input;
    this.kelvin = kelvin;
    builtIn =
        Stream.of(BuiltInGas.values())
            .filter(candidate -> input.isWord(CaseKey.PHYSICAL_FLUID, Spelling.word(candidate)))
            .findFirst();
    water = input.isWord(CaseKey.PHYSICAL_FLUID, "water");
    if (builtIn.isEmpty() && !water && PROPERTIES.stream().noneMatch(input::has)) {
      throw input.refusal(
          CaseKey.PHYSICAL_FLUID,
          "give water, air, nitrogen, helium or argon, or describe the fluid by fluid.density, fluid.viscosity, fluid.conductivity and fluid.specific_heat.");
    }
  }

  Optional<Double> gamma() {
    return builtIn.map(gas -> gas.gamma(kelvin));
  }

  Fluid fluid() {
    if (water) {
      return water();
    }
    double pressure = builtIn.isPresent() ? pressure() : Double.NaN;
    double viscosity =
        property(CaseKey.FLUID_VISCOSITY, Dimension.VISCOSITY, gas -> gas.viscosity(kelvin));
    return new Fluid(
        builtIn.map(Spelling::word).orElse(input.text(CaseKey.PHYSICAL_FLUID).orElse("custom")),
        property(CaseKey.FLUID_DENSITY, Dimension.DENSITY, gas -> gas.density(kelvin, pressure)),
        viscosity,
        property(
            CaseKey.FLUID_CONDUCTIVITY, Dimension.CONDUCTIVITY, gas -> gas.conductivity(kelvin)),
        property(
            CaseKey.FLUID_SPECIFIC_HEAT, Dimension.SPECIFIC_HEAT, gas -> gas.specificHeat(kelvin)),
        givenFreePath()
            .orElse(builtIn.map(gas -> gas.meanFreePath(kelvin, pressure, viscosity)).orElse(0.0)),
        speedOfSound(),
        builtIn.isPresent() ? OptionalDouble.of(pressure) : OptionalDouble.empty());
  }

  private Fluid water() {
    return new Fluid(
        "water",
        ofWater(CaseKey.FLUID_DENSITY, Dimension.DENSITY, Water::density),
        ofWater(CaseKey.FLUID_VISCOSITY, Dimension.VISCOSITY, Water::viscosity),
        ofWater(CaseKey.FLUID_CONDUCTIVITY, Dimension.CONDUCTIVITY, Water::conductivity),
        ofWater(CaseKey.FLUID_SPECIFIC_HEAT, Dimension.SPECIFIC_HEAT, Water::specificHeat),
        givenFreePath().orElse(0.0),
        speedOfSound(),
        OptionalDouble.empty(),
        OptionalDouble.of(
            Water.boilingPoint(
                input.has(CaseKey.PHYSICAL_PRESSURE) ? pressure() : Water.ATMOSPHERE)));
  }

  private Optional<Double> givenFreePath() {
    CaseKey key = CaseKey.FLUID_MEAN_FREE_PATH;
    return input.get(key).map(value -> input.inSi(Dimension.LENGTH, key, value));
  }

  private OptionalDouble speedOfSound() {
    CaseKey key = CaseKey.FLUID_SPEED_OF_SOUND;
    return builtIn.isPresent() || input.has(key)
        ? OptionalDouble.of(property(key, Dimension.VELOCITY, gas -> gas.speedOfSound(kelvin)))
        : OptionalDouble.empty();
  }

  private double ofWater(CaseKey key, Dimension dimension, DoubleUnaryOperator builtInValue) {
    if (!input.has(key) && !Water.KELVIN.contains(kelvin)) {
      throw input.refusal(
          CaseKey.PHYSICAL_INLET_TEMPERATURE,
          "the built-in water holds from -20 degC to 110 degC. Change the temperature, or give the four properties under [fluid].");
    }
    return input.has(key) ? input.positive(dimension, key) : builtInValue.applyAsDouble(kelvin);
  }

  private double pressure() {
    return input.positive(Dimension.PRESSURE, CaseKey.PHYSICAL_PRESSURE);
  }

  private double property(
      CaseKey key, Dimension dimension, ToDoubleFunction<BuiltInGas> ofBuiltIn) {
    return builtIn.isPresent() && !input.has(key)
        ? ofBuiltIn.applyAsDouble(builtIn.get())
        : input.positive(dimension, key);
  }

  /** Each names only the properties that are in doubt and that the case does not give itself. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    String fitted = notGiven(FITTED);
    if (builtIn.isPresent() && !builtIn.get().covers(kelvin) && !fitted.isEmpty()) {
      warnings.add(
          "The built-in gas properties hold from 200 K to 1000 K, and the inlet is at %s K. Give %s."
              .formatted(Numbers.rounded(kelvin, 6), fitted));
    }
    if (water
        && input.has(CaseKey.PHYSICAL_PRESSURE)
        && pressure() > HIGHEST_PRESSURE_OF_WATER
        && !fitted.isEmpty()) {
      warnings.add(
          "The built-in properties of water are those at 1 bar, and are off by about 1 % or more above 100 bar. Give "
              + fitted
              + ".");
    }
    String ideal = notGiven(PROPERTIES);
    if (builtIn.isPresent()
        && !builtIn.get().isNearlyIdeal(kelvin, pressure())
        && !ideal.isEmpty()) {
      warnings.add(
          "At %s bar and %s K, %s is too dense for the built-in properties, which are those of an ideal gas. Give %s."
              .formatted(
                  Numbers.rounded(pressure() / 1e5, 4),
                  Numbers.rounded(kelvin, 6),
                  Spelling.word(builtIn.get()),
                  ideal));
    }
    return warnings;
  }

  private String notGiven(List<CaseKey> keys) {
    return keys.stream()
        .filter(key -> !input.has(key))
        .map(CaseKey::key)
        .collect(Collectors.joining(", "));
  }
}
