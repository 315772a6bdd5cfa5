package org.graetz.io.uncertain;

import java.util.Map;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.casefile.Value;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.WallMaterial;
import org.graetz.study.uncertainty.NumericKey;

/** Finds the number that a key has in a case, whether the user has typed it or not. */
record NumericKeys(LoadedCase loaded) {
  /** These count things, or choose how a case is solved and shown. */
  private static final String NOT_OF_THE_PROBLEM =
      "(?:mesh|output|uncertainty)\\..*|physical.channels";

  /** {@code asker} is the key or the flag that has named it, with what that has said. */
  NumericKey of(String asker, CaseKey key) {
    if (key.key().matches(NOT_OF_THE_PROBLEM)) {
      throw new BadInputException(
          "%s: %s is no continuous quantity of the problem. Leave it out."
              .formatted(asker, key.key()));
    }
    Optional<Value> given = loaded.input().get(key);
    return given
        .or(() -> unstated(key))
        .flatMap(value -> number(key, value))
        .orElseThrow(
            () ->
                new BadInputException(
                    given
                        .map(
                            value ->
                                "%s: %s = %s is not one finite number. Give it one, or leave it out."
                                    .formatted(
                                        asker, key.key(), NumberText.shortened(value.toml())))
                        .orElse(
                            asker
                                + ": the case does not give that key. Give it a value there, or name a key that it has.")));
  }

  /** A default, such as no loss from a flux wall, or a constant property of a built-in fluid. */
  private Optional<Value> unstated(CaseKey key) {
    CaseKey ofLoss = loaded.scales().isPresent() ? CaseKey.PHYSICAL_WALL_H : CaseKey.WALL_AMBIENT;
    if (key.equals(ofLoss) && loaded.definition().wall().heated().givesHeat()) {
      return Optional.of(new Value.Num(0));
    }
    if (loaded.scales().isEmpty() || key.key().startsWith("gas.")) {
      return loaded.resolved().getOrDefault(key, Optional.empty());
    }
    Fluid fluid = loaded.scales().get().fluid();
    if (loaded.definition().neverDevelops() || loaded.definition().atMeanKelvin().isPresent()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            Map.of(
                    CaseKey.FLUID_DENSITY, new Measured(fluid.density(), Dimension.DENSITY.si()),
                    CaseKey.FLUID_VISCOSITY,
                        new Measured(fluid.viscosity(), Dimension.VISCOSITY.si()),
                    CaseKey.FLUID_CONDUCTIVITY,
                        new Measured(fluid.conductivity(), Dimension.CONDUCTIVITY.si()),
                    CaseKey.FLUID_SPECIFIC_HEAT,
                        new Measured(fluid.specificHeat(), Dimension.SPECIFIC_HEAT.si()),
                    CaseKey.FLUID_MEAN_FREE_PATH,
                        new Measured(fluid.meanFreePath(), Dimension.LENGTH.si()))
                .get(key))
        .map(Value::of);
  }

  private static Optional<NumericKey> number(CaseKey key, Value value) {
    String text = TextFiles.plain(value.plain()).strip();
    return Measured.parse(text)
        .or(() -> material(key, text))
        .filter(typed -> Double.isFinite(typed.number()))
        .flatMap(
            typed ->
                typed.unit().isEmpty()
                    ? bare(key, typed.number())
                    : Dimension.of(typed.unit()).map(kind -> inSi(key, typed, kind)));
  }

  /** A physical key may be a bare zero, which does not tell its unit. */
  private static Optional<NumericKey> bare(CaseKey key, double number) {
    if (!key.isPhysical() || key.equals(CaseKey.PHYSICAL_RE)) {
      return Optional.of(new NumericKey(key.key(), number, "", NumericKey.TypedUnit.NONE));
    }
    Dimension kind =
        key.key().endsWith("_h")
            ? Dimension.HEAT_TRANSFER_COEFFICIENT
            : key.key().endsWith("flux")
                ? Dimension.HEAT_FLUX
                : key.key().endsWith("power") ? Dimension.POWER : Dimension.LENGTH;
    return Optional.of(inSi(key, new Measured(number, kind.si()), kind));
  }

  private static NumericKey inSi(CaseKey key, Measured typed, Dimension kind) {
    double size = kind.sizeOf(typed.unit()).orElseThrow();
    double zero = Dimension.zeroOf(typed.unit());
    return new NumericKey(
        key.key(),
        (typed.number() + zero) * size,
        kind.si(),
        new NumericKey.TypedUnit(typed.unit(), size, zero));
  }

  private static Optional<Measured> material(CaseKey key, String name) {
    return Optional.of(name)
        .filter(any -> key.key().matches("physical\\..*_conductivity"))
        .map(any -> Spelling.choose(key.key(), name, WallMaterial.class))
        .map(solid -> new Measured(solid.conductivity(), Dimension.CONDUCTIVITY.si()));
  }
}
