package org.graetz.study.developed;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Precision;

/**
 * A value that someone gives for the developed state of one case.
 *
 * @param settings what tells this case from the others
 * @param value in the unit of the column's measure
 */
public record Claim(
    Case problem, List<Setting> settings, Column column, Quantity value, Precision precision) {
  /** Which friction factor a value of f·Re is of. Darcy's is four times Fanning's. */
  public enum Friction {
    DARCY,
    FANNING,
    UNSTATED
  }

  /** What a series of claims is of, under the name that the user knows. */
  public record Column(String name, Measure measure, Friction friction) {
    public static Column of(Measure measure) {
      return new Column(measure.symbol(), measure, Friction.DARCY);
    }
  }

  /**
   * The value of a case key.
   *
   * @param name a short one, such as aspect, or else the key
   * @param number empty for a word
   * @param text the word, or the unit of the number
   */
  public record Setting(String name, String key, OptionalDouble number, String text) {
    public String shown() {
      return number.isEmpty() ? text : (Numbers.plain(number.getAsDouble()) + " " + text).strip();
    }

    @Override
    public String toString() {
      return name + " = " + shown();
    }
  }

  /** Such as " at aspect = 0.5"; empty without settings. */
  public String place() {
    return settings.isEmpty()
        ? ""
        : settings.stream().map(Setting::toString).collect(Collectors.joining(", ", " at ", ""));
  }

  /** With its value times a factor, and with chance reaching so many standard deviations. */
  Observation observation(double factor, double deviations) {
    double reach = precision.reach(deviations);
    return new Observation(
        new Observed.Result(column.measure()),
        new Place.Channel(),
        value.scaled(factor, 0),
        Double.isNaN(reach) ? precision : new Precision.Bound(factor * reach),
        0);
  }
}
