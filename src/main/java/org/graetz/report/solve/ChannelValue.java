package org.graetz.report.solve;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.report.Notation;
import org.graetz.report.chart.Symbols;
import org.graetz.report.render.Digits;
import org.graetz.report.render.Phrase;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;

/** A quantity of the whole channel as people read it, in the units of its case. */
record ChannelValue(Measure measure, Quantity quantity, String unit) {

  /** A length or a temperature stands in for its dimensionless twin. */
  static List<ChannelValue> of(Map<Measure, Quantity> values, Case problem) {
    Predicate<Measure> standsIn =
        twin -> values.containsKey(twin) && List.of("m", "K").contains(twin.unit());
    return values.entrySet().stream()
        .filter(entry -> entry.getKey().inSi().filter(standsIn).isEmpty())
        .filter(entry -> !entry.getValue().equals(Solution.NO_HEATING))
        .map(entry -> of(entry.getKey(), entry.getValue(), problem))
        .toList();
  }

  private static ChannelValue of(Measure measure, Quantity quantity, Case problem) {
    if (!measure.unit().equals("m")) {
      return new ChannelValue(measure, quantity, measure.unit(problem));
    }
    LengthUnit unit = LengthUnit.along(problem);
    double perMetre = unit.perHalfWidth() / problem.output().scales().orElseThrow().halfWidth();
    return new ChannelValue(measure, quantity.scaled(perMetre, 0), unit.symbol());
  }

  private String afterNumber() {
    return unit.isEmpty() || !(quantity instanceof Quantity.Known) ? "" : " " + unit;
  }

  String line() {
    return measure.symbol() + " = " + Digits.withError(quantity) + afterNumber();
  }

  Phrase symbol() {
    return Notation.of(measure, unit);
  }

  Phrase equation() {
    return Phrase.math(Symbols.of(measure) + " = " + Digits.withError(quantity))
        .then(afterNumber().replace("m2", "m²"));
  }
}
