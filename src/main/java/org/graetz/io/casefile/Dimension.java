package org.graetz.io.casefile;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Unit;

/**
 * The kinds of physical quantity that a case may give. Each names a few units as examples, of which
 * the first is that of SI, and takes every unit that measures the same.
 */
public enum Dimension {
  LENGTH("m", "mm", "um", "in"),
  PRESSURE("Pa", "kPa", "MPa", "bar", "psi"),
  TEMPERATURE("K", "degC", "degF"),
  VELOCITY("m/s", "mm/s"),
  MASS_FLOW("kg/s", "g/min"),
  MASS_FLOW_PER_DEPTH("kg/(m*s)", "g/(m*s)"),
  VOLUME_FLOW("m3/s", "mL/min"),
  VOLUME_FLOW_PER_DEPTH("m2/s", "mm2/s"),
  PRESSURE_GRADIENT("Pa/m", "bar/m"),
  HEAT_FLUX("W/m2", "mW/cm2", "MW/m2"),
  DENSITY("kg/m3", "g/cm3"),
  VISCOSITY("Pa*s", "mPa*s", "cP"),
  CONDUCTIVITY("W/(m*K)", "mW/(m*K)"),
  HEAT_TRANSFER_COEFFICIENT("W/(m2*K)", "kW/(m2*K)"),
  SPECIFIC_HEAT("J/(kg*K)", "kJ/(kg*K)");

  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?[\\d.]++(?:[eEdD][+-]?\\d++)?)\\s*(.*)");

  private final String si;
  private final String examples;

  Dimension(String si, String... others) {
    this.si = si;
    examples = si + ", " + String.join(", ", others);
  }

  /** The value in SI of a key that must be given. */
  double required(CaseInput input, CaseKey key) {
    return read(
        input,
        key,
        input
            .get(key)
            .orElseThrow(() -> input.refusal(key, "this physical case needs it, with a unit.")));
  }

  double positive(CaseInput input, CaseKey key) {
    double value = required(input, key);
    if (!(value > 0)) {
      throw input.refusal(key, "it must be above zero.");
    }
    return value;
  }

  /** The one that has this unit. */
  public static Optional<Dimension> of(String unit) {
    return Stream.of(values()).filter(kind -> kind.sizeOf(unit).isPresent()).findFirst();
  }

  /** The unit in which Graetz holds it. */
  public String si() {
    return si;
  }

  /** The size of a unit in SI, if it is one of this dimension's. */
  public OptionalDouble sizeOf(String unit) {
    return unit(unit).stream().mapToDouble(Unit::size).findFirst();
  }

  Optional<Unit> unit(String text) {
    Unit coherent = Unit.parse(si).orElseThrow();
    return Stream.concat(Unit.parse(text).stream(), Unit.parseWithoutMarks(text).stream())
        .filter(coherent::measuresTheSameAs)
        .findFirst();
  }

  /** The value in SI. Zero needs no unit, unless it is a temperature. */
  double read(CaseInput input, CaseKey key, Value value) {
    Matcher parts = QUANTITY.matcher(TextFiles.plain(value.plain()).strip());
    OptionalDouble number =
        parts.matches() ? NumberText.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isPresent()
        && parts.group(2).isEmpty()
        && number.getAsDouble() == 0
        && this != TEMPERATURE) {
      return 0;
    }
    String fix =
        "give a number with a decimal point and a unit, in quotes, such as \"2.5 %s\". The units are %s.";
    return (number.isPresent() ? unit(parts.group(2)) : Optional.<Unit>empty())
        .orElseThrow(() -> input.refusal(key, fix.formatted(si, listing())))
        .toSi(number.getAsDouble());
  }

  /** Completes the sentence "The units are". */
  public String listing() {
    return examples + " and the like";
  }

  /** How many of this unit its zero lies above the absolute one. */
  public static double zeroOf(String unit) {
    return TEMPERATURE.unit(unit).map(Unit::zero).orElse(0.0);
  }
}
