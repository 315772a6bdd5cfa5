package org.graetz.study.runs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;

/** The quantities of the developed state, by their names and with their bars. */
public final class DevelopedValues {
  /** The flow across a tube, plates or an annulus has no bound, and is good to these. */
  private static final double RELATIVE_ROUND_OFF = 1e-9;

  private static final double ABSOLUTE_ROUND_OFF = 1e-12;

  private DevelopedValues() {}

  /** The quantity of the developed state with this name, which {@code asker} has given. */
  public static Measure named(String asker, String name) {
    List<Measure> all = Measure.in(Measure.Scope.DEVELOPED);
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s \"%s\" is no quantity of the developed state. Give one of %s."
                        .formatted(
                            asker,
                            name,
                            all.stream().map(Measure::column).collect(Collectors.joining(", ")))));
  }

  public static boolean has(String name) {
    return find(name).isPresent();
  }

  private static Optional<Measure> find(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    return Measure.in(Measure.Scope.DEVELOPED).stream()
        .filter(measure -> measure.column().equals(plain) || measure.field().equals(plain))
        .findFirst();
  }

  static Quantity bounded(Quantity quantity) {
    double value = quantity.valueOrNaN();
    return Double.isNaN(value) || !Double.isNaN(quantity.errorOrNaN())
        ? quantity
        : Quantity.of(
            Math.abs(value) < ABSOLUTE_ROUND_OFF ? 0 : value,
            RELATIVE_ROUND_OFF * Math.abs(value) + ABSOLUTE_ROUND_OFF);
  }
}
