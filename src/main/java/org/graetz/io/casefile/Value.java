package org.graetz.io.casefile;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.ThousandsSeparators;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.Numbers;

/** A value of a case key, as a file, a flag or a table gives it. */
public sealed interface Value {

  /** A number. */
  record Num(double value) implements Value {}

  /** A string or a bare word. */
  record Text(String value) implements Value {}

  /** True or false. */
  record Flag(boolean value) implements Value {}

  /** An array. */
  record Items(List<Value> values) implements Value {}

  /** Reads the text of a flag or a cell: TOML, where a bare word is a string. */
  static Value parse(String key, String text) {
    String plain = text.strip();
    OptionalDouble number = NumberText.parse(plain);
    if (number.isPresent()) {
      return new Num(number.getAsDouble());
    }
    if (plain.equalsIgnoreCase("true") || plain.equalsIgnoreCase("false")) {
      return new Flag(plain.equalsIgnoreCase("true"));
    }
    if (plain.startsWith("[") && plain.endsWith("]")) {
      if (!plain.contains("\"")) {
        ThousandsSeparators.refuseInLists(key, plain);
      }
      // The TOML parser takes a fifth of a second to load, and a list of numbers needs none of it.
      List<OptionalDouble> numbers =
          Stream.of(plain.substring(1, plain.length() - 1).split(",", -1))
              .map(item -> NumberText.parse(item.strip()))
              .toList();
      if (numbers.stream().allMatch(OptionalDouble::isPresent)) {
        return of(numbers.stream().map(OptionalDouble::getAsDouble).toList());
      }
    }
    boolean toml =
        plain.startsWith("[")
            || plain.startsWith("\"")
            || plain.startsWith("'")
            || plain.matches("[+-]?\\d++(?:_\\d++)++(?:\\.\\d++)?");
    return toml ? TomlFile.value(key, plain) : new Text(plain);
  }

  /** The word for a constant. */
  static Value of(Enum<?> choice) {
    return new Text(Spelling.word(choice));
  }

  static Value of(Measured given) {
    return given.unit().isEmpty()
        ? new Num(given.number())
        : new Text(Numbers.plain(given.number()) + " " + given.unit());
  }

  static Value of(List<Double> numbers) {
    return new Items(numbers.stream().<Value>map(Num::new).toList());
  }

  static Value ofTexts(List<String> texts) {
    return new Items(texts.stream().<Value>map(Text::new).toList());
  }

  /** A lone value counts as a list of one. */
  default List<Value> asList() {
    return this instanceof Items items ? items.values() : List.of(this);
  }

  /** As TOML that reads back the same. */
  default String toml() {
    if (this instanceof Num number) {
      return Double.isFinite(number.value())
          ? Numbers.plain(number.value())
          : Double.isNaN(number.value()) ? "nan" : number.value() > 0 ? "inf" : "-inf";
    }
    if (this instanceof Text text) {
      return "\""
          + text.value()
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\n", "\\n")
              .replace("\r", "\\r")
          + "\"";
    }
    if (this instanceof Items items) {
      return items.values().stream().map(Value::toml).collect(Collectors.joining(", ", "[", "]"));
    }
    return String.valueOf(((Flag) this).value());
  }

  /** As {@link #toml}, with a string bare. */
  default String plain() {
    return this instanceof Text text ? text.value() : toml();
  }
}
