package org.graetz.io.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.ThousandsSeparators;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.Value;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.study.validity.ValidityMap;

/** The values that one key takes in a sweep. */
public record Variation(CaseKey key, List<Value> values, boolean logarithmic) {

  /**
   * Reads key=a,b,c or key=from:to:count[:log]. Commas inside brackets or quotes belong to the
   * value.
   */
  public static Variation parse(String flag, String given) {
    String text = TextFiles.plain(given);
    int equals = text.indexOf('=');
    if (equals < 0 || text.substring(equals + 1).isBlank()) {
      throw refusal(flag, text, "write key=a,b,c or key=from:to:count[:log].");
    }
    CaseKey key = CaseKey.named(text.substring(0, equals));
    String[] range = text.substring(equals + 1).strip().split("\\s*:\\s*", -1);
    if (range.length > 1
        && (NumberText.parse(range[0]).isPresent()
            || (key.isPhysical() && Measured.parse(range[0]).isPresent()))) {
      return range(flag, text, key, range);
    }
    if (text.substring(equals + 1).matches("[-+\\d.,eE\\s]+")) {
      ThousandsSeparators.refuseIn(flag + " " + key.key(), text.substring(equals + 1));
    }
    List<Value> values = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    for (int start = equals + 1, at = start; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ',';
      quoted ^= c == '"';
      depth += c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
      if (c == ',' && ((depth == 0 && !quoted) || at == text.length())) {
        if (text.substring(start, at).isBlank()) {
          throw refusal(flag, text, "one of its values is empty. Remove the extra comma.");
        }
        values.add(Value.parse(key.key(), text.substring(start, at)));
        start = at + 1;
      }
    }
    return new Variation(key, values, false);
  }

  private static Variation range(String flag, String text, CaseKey key, String[] parts) {
    boolean log = parts.length == 4 && parts[3].equalsIgnoreCase("log");
    // One unit, on either end, serves both.
    String unit =
        Stream.of(parts)
            .limit(2)
            .flatMap(part -> Measured.parse(part).stream())
            .map(Measured::unit)
            .filter(found -> key.isPhysical() && !found.isEmpty())
            .findFirst()
            .orElse("");
    double[] numbers =
        IntStream.range(0, Math.min(3, parts.length))
            .mapToDouble(
                i -> i < 2 ? end(parts[i], unit) : NumberText.parse(parts[i]).orElse(Double.NaN))
            .toArray();
    if ((parts.length != 3 && !log)
        || Arrays.stream(numbers).anyMatch(Double::isNaN)
        || numbers[2] < 1
        || numbers[2] != Math.rint(numbers[2])) {
      throw refusal(
          flag,
          text,
          "write a range as from:to:count or from:to:count:log, with a whole count from 1 up. The ends of a physical key may have units of one kind.");
    }
    if (numbers[2] > SweepPlan.MOST_CASES) {
      throw SweepPlan.tooMany(numbers[2]);
    }
    if (log && !(numbers[0] * numbers[1] > 0)) {
      throw refusal(
          flag, text, "a logarithmic range needs two ends of one sign, neither of them zero.");
    }
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < numbers[2]; i++) {
      double t = i / Math.max(1, numbers[2] - 1);
      double value =
          log
              ? numbers[0] * Math.pow(numbers[1] / numbers[0], t)
              : numbers[0] * (1 - t) + numbers[1] * t;
      // Twelve digits give 0.3 and 100, where binary steps give their neighbours.
      boolean zero = !log && Math.abs(value) < 1e-14 * Math.abs(numbers[0]);
      values.add(
          Value.of(new Measured(zero ? 0 : Double.parseDouble(Numbers.rounded(value, 12)), unit)));
    }
    return new Variation(key, values, log);
  }

  /** An end of a range in this unit, or NaN. */
  private static double end(String text, String unit) {
    Optional<Measured> typed = Measured.parse(text).flatMap(end -> end.in(unit));
    return NumberText.parse(text).orElse(typed.map(Measured::number).orElse(Double.NaN));
  }

  private static BadInputException refusal(String flag, String text, String problem) {
    return new BadInputException(flag + " " + NumberText.quoted(text) + ": " + problem);
  }

  /** That of the first value; empty for plain numbers. */
  private String unit() {
    return Measured.parse(values.get(0).plain()).map(Measured::unit).orElse("");
  }

  /** The key's value at a point of its {@link #axis}. */
  public Value valueAt(double number) {
    return Value.of(new Measured(number, unit()));
  }

  /** As an axis of a validity map. */
  public ValidityMap.Axis axis(String flag) {
    List<Double> numbers =
        values.stream()
            .flatMap(
                value -> Measured.parse(value.plain()).flatMap(typed -> typed.in(unit())).stream())
            .map(Measured::number)
            .sorted()
            .distinct()
            .toList();
    if (numbers.size() != values.size() || numbers.size() < 2) {
      throw new BadInputException(
          "%s %s needs two or more different numbers, such as %s=1:100:9:log."
              .formatted(flag, key.key(), key.key()));
    }
    return new ValidityMap.Axis(
        key.key() + (unit().isEmpty() ? "" : " (" + unit() + ")"),
        numbers,
        logarithmic && numbers.get(0) > 0);
  }
}
