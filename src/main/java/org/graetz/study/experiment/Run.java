package org.graetz.study.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.graetz.model.basic.Numbers;
import org.graetz.study.uncertainty.AdjustableCase;

/**
 * One case among those of a table.
 *
 * @param label the user's name for it; may be empty
 * @param settings what tells it from the others
 */
public record Run(AdjustableCase keys, String label, List<Setting> settings) {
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

  public static Run alone(AdjustableCase keys) {
    return new Run(keys, "", List.of());
  }

  /** Such as " in run A" or " at aspect = 0.5"; empty for a run that stands alone. */
  public String place() {
    if (!label.isEmpty()) {
      return " in run " + label;
    }
    return settings.isEmpty()
        ? ""
        : settings.stream().map(Setting::toString).collect(Collectors.joining(", ", " at ", ""));
  }
}
