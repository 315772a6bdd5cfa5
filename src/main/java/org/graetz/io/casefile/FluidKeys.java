package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graetz.io.Spelling;
import org.graetz.io.fluid.FluidFormula;
import org.graetz.io.fluid.FluidTable;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.BuiltInGas;
import org.graetz.model.fluid.BuiltInLaw;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.Water;
import org.graetz.model.property.FormulaLaw;
import org.graetz.model.property.Law;
import org.graetz.model.property.Property;
import org.graetz.model.property.TableLaw;

/**
 * Reads a physical case's fluid. Each property comes from its own key, as a number or a formula;
 * else from the table; else from the built-in fluid.
 */
final class FluidKeys {
  private static final double HIGHEST_PRESSURE_OF_WATER = 1e7;
  private static final CaseKey TAKEN = CaseKey.PHYSICAL_PROPERTIES;
  private static final List<Property> ALL = List.of(Property.values());
  private static final List<Property> FITTED =
      List.of(Property.VISCOSITY, Property.CONDUCTIVITY, Property.SPECIFIC_HEAT);

  private final CaseInput input;
  private final double inlet;
  private final boolean compressible;
  private final String name;
  private final boolean water;
  private final Optional<BuiltInGas> gas;
  private final Optional<FluidTable> table;
  private final FluidLaws laws;

  /** {@code mean} is the mean bulk temperature, once a solve has found it. */
  FluidKeys(CaseInput input, double inlet, OptionalDouble mean) {
    this.input = input;
    this.inlet = inlet;
    compressible = input.flag(CaseKey.FLOW_COMPRESSIBLE);
    String typed = input.text(CaseKey.PHYSICAL_FLUID).orElse("custom");
    water = input.isWord(CaseKey.PHYSICAL_FLUID, "water");
    gas = BuiltInGas.named(typed.strip());
    name = water ? "water" : gas.map(Spelling::word).orElse(typed);
    table = input.path(CaseKey.FLUID_TABLE).map(FluidTable::new);
    if (gas.isEmpty() && !water && ALL.stream().noneMatch(this::isGiven)) {
      throw input.refusal(
          CaseKey.PHYSICAL_FLUID,
          "give water, air, nitrogen, helium or argon, or describe the fluid by fluid.density, fluid.viscosity, fluid.conductivity and fluid.specific_heat, or by fluid.table.");
    }
    FluidLaws.Taken taken = taken(mean);
    Map<Property, Law> known = new EnumMap<>(Property.class);
    for (Property property : ALL) {
      ownLaw(property)
          .or(() -> BuiltInLaw.of(name, property))
          .ifPresent(law -> known.put(property, law));
    }
    laws =
        new FluidLaws(
            known,
            taken,
            taken == FluidLaws.Taken.GIVEN
                ? input.positive(Dimension.TEMPERATURE, TAKEN)
                : mean.orElse(inlet),
            ALL.stream().filter(this::isFixed).collect(Collectors.toSet()),
            setsMassFlow().filter(property -> !isFixed(property)));
  }

  private boolean isFixed(Property property) {
    return input.has(key(property)) && formula(property).isEmpty();
  }

  private Optional<Property> setsMassFlow() {
    return input.has(CaseKey.PHYSICAL_RE)
        ? Optional.of(Property.VISCOSITY)
        : Optional.of(Property.DENSITY)
            .filter(
                density ->
                    !compressible
                        && input.hasAny(CaseKey.PHYSICAL_VELOCITY, CaseKey.PHYSICAL_VOLUME_FLOW));
  }

  private FluidLaws.Taken taken(OptionalDouble mean) {
    if (!input.has(TAKEN) || input.isWord(TAKEN, "inlet")) {
      return FluidLaws.Taken.INLET;
    }
    input.forbid(
        ALL.stream().map(PropertyKeys::key).toList(),
        input.stated(TAKEN)
            + " sets the properties too. Remove one of them; a physical case takes its laws as formulas in T under [fluid].");
    if (input.isWord(TAKEN, "variable")) {
      return FluidLaws.Taken.VARIABLE;
    }
    if (input.isWord(TAKEN, "mean")) {
      input.forbid(
          CaseKey.FLOW_INLET_PROFILE,
          "its unit of θ would change with the mean temperature. Give physical.properties a temperature in place of \"mean\".");
      return mean.isPresent() ? FluidLaws.Taken.MEAN : FluidLaws.Taken.SEEKING_MEAN;
    }
    if (Dimension.TEMPERATURE.parse(input.text(TAKEN).orElseThrow()).isEmpty()) {
      throw input.refusal(
          TAKEN,
          "give \"inlet\", \"mean\", \"variable\", or a temperature with its unit, such as \"40 degC\".");
    }
    return FluidLaws.Taken.GIVEN;
  }

  private static CaseKey key(Property property) {
    return CaseKey.named("fluid." + property.word());
  }

  private boolean isGiven(Property property) {
    return input.has(key(property)) || tabled(property).isPresent();
  }

  private Optional<TableLaw> tabled(Property property) {
    return table.map(read -> read.laws().get(property)).filter(law -> !input.has(key(property)));
  }

  private Optional<String> formula(Property property) {
    return input.text(key(property)).flatMap(text -> FluidFormula.inSi(property, text));
  }

  private Optional<Law> ownLaw(Property property) {
    return formula(property)
        .<Law>map(
            text ->
                new FormulaLaw(key(property).key(), text, "T", CaseLoader.parameters(input), inlet))
        .or(() -> tabled(property));
  }

  Optional<Double> gamma() {
    return gas.map(known -> known.gamma(laws.kelvin()));
  }

  Fluid fluid() {
    double viscosity = constant(Property.VISCOSITY, laws.kelvin());
    return new Fluid(
        name,
        // The density of a compressible gas follows its temperature from the inlet's on.
        constant(Property.DENSITY, compressible ? inlet : laws.kelvin()),
        viscosity,
        constant(Property.CONDUCTIVITY, laws.kelvin()),
        constant(Property.SPECIFIC_HEAT, laws.kelvin()),
        input.has(CaseKey.FLUID_MEAN_FREE_PATH)
            ? input.inSi(Dimension.LENGTH, CaseKey.FLUID_MEAN_FREE_PATH)
            : gas.map(known -> known.meanFreePath(laws.kelvin(), pressure(), viscosity))
                .orElse(0.0),
        input.has(CaseKey.FLUID_SPEED_OF_SOUND)
            ? OptionalDouble.of(input.positive(Dimension.VELOCITY, CaseKey.FLUID_SPEED_OF_SOUND))
            : gas.stream().mapToDouble(known -> known.speedOfSound(laws.kelvin())).findFirst(),
        gas.stream().mapToDouble(known -> pressure()).findFirst(),
        water
            ? OptionalDouble.of(
                Water.boilingPoint(
                    input.has(CaseKey.PHYSICAL_PRESSURE) ? pressure() : Water.ATMOSPHERE))
            : OptionalDouble.empty(),
        laws);
  }

  private double constant(Property property, double kelvin) {
    Law law = laws.byProperty().get(property);
    if (law == null && table.isPresent() && !input.has(key(property))) {
      throw table.get().lacks(property.noun());
    }
    if (law == null || isFixed(property)) {
      return number(property);
    }
    if (gas.isPresent() && !isGiven(property)) {
      return property == Property.DENSITY ? gas.get().density(kelvin, pressure()) : law.at(kelvin);
    }
    if (!law.span().contains(kelvin)) {
      String holds =
          !isGiven(property)
              ? "the built-in water holds from -20 degC to 110 degC"
              : "%s %s from %s K to %s K"
                  .formatted(
                      law instanceof TableLaw
                          ? "fluid.table has the " + property.noun()
                          : key(property).key(),
                      law instanceof TableLaw ? "only" : "is positive only",
                      Numbers.rounded(Math.max(0, law.span().from()), 6),
                      Numbers.rounded(law.span().to(), 6));
      throw input.refusal(
          kelvin == inlet ? CaseKey.PHYSICAL_INLET_TEMPERATURE : TAKEN,
          "%s, and is needed at %s K. Change the temperature, or give properties for it under [fluid]."
              .formatted(holds, Numbers.rounded(kelvin, 6)));
    }
    return law.at(kelvin);
  }

  private double number(Property property) {
    try {
      return input.positive(FluidFormula.dimensionOf(property), key(property));
    } catch (BadInputException refusal) {
      throw new BadInputException(
          refusal.getMessage() + " A formula in the kelvin T will do too.", refusal);
    }
  }

  private double pressure() {
    return input.positive(Dimension.PRESSURE, CaseKey.PHYSICAL_PRESSURE);
  }

  /** With the dimensionless laws, if the properties are to vary. */
  CaseInput withLaws(CaseInput derived, PhysicalScales scales) {
    if (laws.taken() == FluidLaws.Taken.SEEKING_MEAN
        && (!scales.hasLength() || derived.isInfinite(CaseKey.CHANNEL_HEATED))) {
      throw input.refusal(
          TAKEN,
          "the outlet's temperature needs a finite heated zone. Give physical.heated a length, or give a temperature here.");
    }
    if (laws.taken() != FluidLaws.Taken.VARIABLE) {
      return derived;
    }
    input.forbid(
        CaseKey.PHYSICAL_PRESSURE_GRADIENT,
        "it changes along the channel where the properties vary. Give the flow, or take physical.properties = \"mean\".");
    Map<CaseKey, Value> keys = new TreeMap<>();
    for (Property property : compressible ? FITTED : ALL) {
      formula(property)
          .or(
              () ->
                  Optional.of(name)
                      .filter(builtIn -> (water || gas.isPresent()) && !isGiven(property)))
          .map(text -> PropertyKeys.inKelvin(text, scales))
          .or(() -> tabled(property).map(law -> PropertyKeys.pairs(law, scales::theta)))
          .ifPresent(value -> keys.put(PropertyKeys.key(property), value));
    }
    if (keys.isEmpty()) {
      throw input.refusal(
          TAKEN,
          "each property of this fluid is a constant. Give a formula in T for a key under [fluid], or give fluid.table.");
    }
    return derived.with(keys);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(table.map(FluidTable::note).stream().toList());
    for (Property property : ALL) {
      if (formula(property).isPresent()) {
        notes.add(
            "%s is read with T in kelvin, and is %s %s at the inlet."
                .formatted(
                    key(property).key(),
                    Numbers.rounded(constant(property, inlet), 5),
                    FluidFormula.dimensionOf(property).si()));
      }
    }
    String fixed = keys(ALL, this::isFixed);
    if (laws.taken() == FluidLaws.Taken.VARIABLE && !fixed.isEmpty()) {
      notes.add(
          "These are given as numbers, and do not follow the temperature: %s.".formatted(fixed));
    }
    if (laws.taken() == FluidLaws.Taken.INLET
        && (table.isPresent()
            || ALL.stream().anyMatch(property -> formula(property).isPresent()))) {
      notes.add(
          "The properties are constant, at the inlet's temperature. Set physical.properties = \"variable\" to follow their laws.");
    }
    if (compressible && ownLaw(Property.DENSITY).isPresent()) {
      notes.add(
          "The density that is given counts at the inlet's temperature only, since the gas law gives the rest.");
    }
    return notes;
  }

  /** Each names only the properties that are in doubt and that the case does not give itself. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.map(FluidTable::warnings).orElse(List.of()));
    String builtIn =
        ALL.stream()
            .filter(property -> !isGiven(property))
            .map(Property::noun)
            .collect(Collectors.joining(" or "));
    if (table.isPresent() && !builtIn.isEmpty()) {
      warnings.add(
          "No column of fluid.table was read as the %s, so the built-in values of %s stand in. If the table has such a column, rename it."
              .formatted(builtIn, name));
    }
    double kelvin = laws.kelvin();
    String fitted = keys(FITTED, property -> !isGiven(property));
    if (gas.isPresent() && !gas.get().covers(kelvin) && !fitted.isEmpty()) {
      warnings.add(
          "The built-in gas properties hold from 200 K to 1000 K, and %s at %s K. Give %s."
              .formatted(
                  kelvin == inlet ? "the inlet is" : "they are taken",
                  Numbers.rounded(kelvin, 6),
                  fitted));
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
    String ideal = keys(ALL, property -> !isGiven(property));
    if (gas.isPresent() && !gas.get().isNearlyIdeal(kelvin, pressure()) && !ideal.isEmpty()) {
      warnings.add(
          "At %s bar and %s K, %s is too dense for the built-in properties, which are those of an ideal gas. Give %s."
              .formatted(
                  Numbers.rounded(pressure() / 1e5, 4), Numbers.rounded(kelvin, 6), name, ideal));
    }
    return warnings;
  }

  private static String keys(List<Property> among, Predicate<Property> test) {
    return among.stream()
        .filter(test)
        .map(property -> key(property).key())
        .collect(Collectors.joining(", "));
  }
}
