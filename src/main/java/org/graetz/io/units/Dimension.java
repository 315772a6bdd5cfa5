package org.graetz.io.units;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;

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
  POWER("W", "mW", "kW"),
  POWER_PER_DEPTH("W/m", "W/cm"),
  THERMAL_RESISTANCE("K/W", "K/kW"),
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

  /** The one that has this unit. */
  public static Optional<Dimension> of(String unit) {
    return Stream.of(values()).filter(kind -> kind.has(unit)).findFirst();
  }

  /** The unit in which Graetz holds it. */
  public String si() {
    return si;
  }

  public boolean has(String unit) {
    return unit(unit).isPresent();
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

  /** The value in SI of a number with its unit. Zero needs no unit, unless it is a temperature. */
  public OptionalDouble parse(String text) {
    Matcher parts = QUANTITY.matcher(TextFiles.plain(text).strip());
    OptionalDouble number =
        parts.matches() ? NumberText.parse(parts.group(1)) : OptionalDouble.empty();
    if (number.isEmpty()) {
      return number;
    }
    return parts.group(2).isEmpty() && number.getAsDouble() == 0 && this != TEMPERATURE
        ? OptionalDouble.of(0)
        : unit(parts.group(2)).stream()
            .mapToDouble(unit -> unit.toSi(number.getAsDouble()))
            .findFirst();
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
