package org.graetz.io.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.model.basic.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One table of a sweep file or a benchmark file, read with messages that name its place. */
public record Entries(TomlTable toml, String place) {
  /** The top of the file that {@code role} names. */
  public static Entries read(Path file, String role) {
    return new Entries(TomlFile.read(file, role), "\"" + file + "\"");
  }

  public BadInputException refusal(String problem) {
    return new BadInputException(place + " " + problem);
  }

  /** Refuses any other key. */
  public Entries allowing(String... known) {
    for (String key : toml.keySet()) {
      if (!List.of(known).contains(key)) {
        throw refusal(
            "has the unknown key %s.%s It takes %s."
                .formatted(
                    NumberText.quoted(key),
                    Spelling.suggestion(key, List.of(known)),
                    String.join(", ", known)));
      }
    }
    return this;
  }

  public Set<String> keys() {
    return toml.keySet();
  }

  public Optional<Value> value(String key) {
    return Optional.ofNullable(toml.get(List.of(key))).map(value -> TomlFile.convert(key, value));
  }

  public Optional<String> text(String key) {
    return value(key).map(Value::plain);
  }

  public String required(String key) {
    return text(key).orElseThrow(() -> refusal("lacks the key " + key + ". Add it."));
  }

  public OptionalDouble number(String key) {
    return text(key).stream()
        .mapToDouble(
            text ->
                number(text, "has %s = %s. Give a number.".formatted(key, NumberText.quoted(text))))
        .findFirst();
  }

  /** The text as a number, or else the refusal with this problem. */
  public double number(String text, String problem) {
    return NumberText.parse(text).orElseThrow(() -> refusal(problem));
  }

  public <E extends Enum<E>> E choice(String key, E fallback) {
    return text(key)
        .map(text -> Spelling.choose(place + ": " + key, text, fallback.getDeclaringClass()))
        .orElse(fallback);
  }

  public List<Value> list(String key) {
    return value(key).map(Value::asList).orElse(List.of());
  }

  public List<String> texts(String key) {
    return list(key).stream().map(Value::plain).toList();
  }

  public Optional<Entries> table(String key) {
    Object value = toml.get(List.of(key));
    if (value != null && !(value instanceof TomlTable)) {
      throw refusal("has " + key + " as a value or a list. Write it as the table [" + key + "].");
    }
    return Optional.ofNullable((TomlTable) value)
        .map(inner -> new Entries(inner, place + ", [" + key + "],"));
  }

  /** The same, where a table that is missing counts as an empty one. */
  public Entries tableOrEmpty(String key) {
    return table(key).orElseGet(() -> new Entries(Toml.parse(""), place));
  }

  public List<Entries> tables(String key) {
    Object value = toml.get(List.of(key));
    List<Object> items =
        value instanceof TomlArray array
            ? array.toList()
            : value == null ? List.of() : List.of(value);
    if (!items.stream().allMatch(TomlTable.class::isInstance)) {
      throw refusal("has " + key + " as a value. Write each one as a table [[" + key + "]].");
    }
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                new Entries((TomlTable) items.get(i), place + ", [[" + key + "]] " + (i + 1) + ","))
        .toList();
  }

  /**
   * The case keys of this table on top of others, leaving out the sections that are not the case's.
   */
  public CaseInput onTopOf(CaseInput base, Path file, String... otherSections) {
    return base.withAll(TomlFile.leaves(toml, Set.of(otherSections)), file);
  }
}
