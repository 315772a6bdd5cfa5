package org.graetz.io.table;

import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.units.Dimension;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;

/**
 * A column of values, the quantity that it holds, and what turns its numbers into that quantity's
 * unit.
 */
public record ValueColumn(
    int index, Observed quantity, double factor, double shift, String reading) {
  /** With a unit, the column holds the quantity in SI that goes with {@code named}. */
  public static ValueColumn of(
      DataTable table, int index, Observed named, Optional<String> unit, boolean physical) {
    String name = table.quoted(index);
    Observed quantity = unit.isPresent() ? inSi(named) : named;
    Optional<Dimension> dimension = dimensionOf(quantity);
    if (dimension.isEmpty() && unit.isPresent()) {
      throw table.refusal(
          "has the column %s, with a unit, and %s has none. Give it in the dimensionless form of docs/model.md, and take the unit out of its name."
              .formatted(name, quantity.column()));
    }
    if (dimension.isEmpty()) {
      return new ValueColumn(
          index, quantity, 1, 0, name + " is the dimensionless " + quantity.column());
    }
    if (!physical) {
      throw table.refusal(
          "has the column %s, with a unit, and the case has none. Describe the case under [physical], or pick the other columns with --column."
              .formatted(name));
    }
    String given = unit.orElse(quantity.unit());
    if (!dimension.get().has(given)) {
      throw table.refusal(
          "has the column %s in %s, which is no unit of %s. The units are %s."
              .formatted(
                  name, NumberText.quoted(given), quantity.column(), dimension.get().listing()));
    }
    double factor = dimension.get().sizeOf(given).orElseThrow();
    String what =
        quantity instanceof Observed.Temperature
            ? "the temperature"
            : quantity instanceof Observed.Pressure
                ? "the pressure"
                : (quantity.isField() ? "the " : "") + quantity.column();
    return new ValueColumn(
        index,
        quantity,
        factor,
        factor * Dimension.zeroOf(given),
        name + " is " + what + " in " + given);
  }

  /** The same quantity with a unit, if it has such a twin. */
  public static Observed inSi(Observed quantity) {
    if (quantity instanceof Observed.Result result) {
      Measure measure = result.measure();
      return measure == Measure.CENTRE_VELOCITY || measure == Measure.SLIP_VELOCITY
          ? new Observed.Speed(measure)
          : new Observed.Result(measure.inSi().orElse(measure));
    }
    if (quantity instanceof Observed.Velocity) {
      return new Observed.Velocity(true);
    }
    if (quantity instanceof Observed.Pressure) {
      return new Observed.Pressure(true);
    }
    return quantity instanceof Observed.Temperature ? new Observed.Temperature(true) : quantity;
  }

  public static Optional<Dimension> dimensionOf(Observed quantity) {
    return Optional.of(quantity.unit()).filter(unit -> !unit.isEmpty()).flatMap(Dimension::of);
  }

  /** With its numbers multiplied, for a reason that ends its reading. */
  public ValueColumn times(double more, String reason) {
    return new ValueColumn(index, quantity, more * factor, shift, reading + reason);
  }

  public double value(DataTable table, DataTable.Row row) {
    return factor * table.number(row, index) + shift;
  }
}
