package org.graetz.io.casefile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.BadInputException;

/** The keys that a user has given, not yet checked against each other. Immutable. */
public final class CaseInput {
  public static final CaseInput EMPTY = new CaseInput(new TreeMap<>());

  private final TreeMap<CaseKey, Value> values;

  private CaseInput(Map<CaseKey, Value> values) {
    this.values = new TreeMap<>(values);
  }

  /** Adds keys from a file. Its paths are relative to it. */
  public CaseInput withAll(List<Map.Entry<String, Value>> entries, Path file) {
    CaseInput input = this;
    Set<CaseKey> seen = new HashSet<>();
    for (Map.Entry<String, Value> entry : entries) {
      CaseKey key = CaseKey.named(entry.getKey());
      if (!seen.add(key)) {
        throw new BadInputException(key.key() + " stands twice in \"" + file + "\". Keep one.");
      }
      input = input.with(key, beside(file, key, entry.getValue()));
    }
    return input;
  }

  /** The value, with a path made relative to the file that gave it. */
  public static Value beside(Path file, CaseKey key, Value value) {
    return key.isPath() && value instanceof Value.Text text
        ? new Value.Text(file.resolveSibling(toPath(key, text.value())).toString())
        : value;
  }

  private static Path toPath(CaseKey key, String text) {
    try {
      return Path.of(text.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "%s = %s is not a path on this system. Rename the file, or use a UTF-8 locale."
              .formatted(key.key(), NumberText.quoted(text)),
          e);
    }
  }

  public CaseInput with(CaseKey key, Value value) {
    return with(Map.of(key, value));
  }

  public CaseInput with(Map<CaseKey, Value> others) {
    TreeMap<CaseKey, Value> more = new TreeMap<>(values);
    more.putAll(others);
    return new CaseInput(more);
  }

  public CaseInput with(CaseKey key, double value) {
    return with(key, new Value.Num(value));
  }

  public CaseInput without(Predicate<CaseKey> which) {
    TreeMap<CaseKey, Value> fewer = new TreeMap<>(values);
    fewer.keySet().removeIf(which);
    return new CaseInput(fewer);
  }

  /** Applies the text key=value of a --set flag. */
  public CaseInput set(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new BadInputException(
          "--set "
              + NumberText.quoted(assignment)
              + " has no value. Write key=value, such as flow.pe=100.");
    }
    CaseKey key = CaseKey.named(assignment.substring(0, equals));
    return with(key, Value.parse(key.key(), assignment.substring(equals + 1)));
  }

  public Map<CaseKey, Value> values() {
    return Collections.unmodifiableMap(values);
  }

  public boolean has(CaseKey key) {
    return values.containsKey(key);
  }

  public Optional<Value> get(CaseKey key) {
    return Optional.ofNullable(values.get(key));
  }

  Optional<String> text(CaseKey key) {
    return get(key).map(Value::plain);
  }

  boolean hasAny(CaseKey... keys) {
    return Stream.of(keys).anyMatch(this::has);
  }

  /** Whether the case is given with units. */
  public boolean isPhysical() {
    return values.keySet().stream().anyMatch(CaseKey::isPhysical);
  }

  /** Such as "flow.pe = 100", or "flow.pe is missing". */
  String stated(CaseKey key) {
    return key.key()
        + get(key).map(value -> " = " + NumberText.shortened(value.toml())).orElse(" is missing");
  }

  BadInputException refusal(CaseKey key, String problem) {
    return new BadInputException(stated(key) + ": " + problem);
  }

  /** Refuses the first of these keys that is given. */
  void forbid(List<CaseKey> keys, String problem) {
    keys.forEach(key -> forbid(key, problem));
  }

  void forbid(CaseKey key, String problem) {
    if (has(key)) {
      throw refusal(key, problem);
    }
  }

  /** The number of a key that must be given, for this reason. */
  double required(CaseKey key, String reason) {
    return number(key).orElseThrow(() -> refusal(key, reason));
  }

  /** A number that must be given, and lie in this range. */
  double within(CaseKey key, double least, double greatest, String fix) {
    double value = number(key, fix).orElse(Double.NaN);
    if (!(value >= least && value <= greatest)) {
      throw new BadInputException(
          stated(key) + ": " + fix,
          new BadInputException.Limits(key.key(), value, least, greatest));
    }
    return value;
  }

  /** The key's list of pairs of numbers; empty if it is not given. */
  <T> List<T> pairs(CaseKey key, String fix, BiFunction<Double, Double, T> make) {
    List<T> pairs = new ArrayList<>();
    for (Value item : list(key)) {
      if (!(item instanceof Value.Items pair) || pair.values().size() != 2) {
        throw refusal(key, fix);
      }
      pairs.add(
          make.apply(
              number(key, pair.values().get(0), fix), number(key, pair.values().get(1), fix)));
    }
    return pairs;
  }

  /** The value in SI of a key that must be given. */
  double inSi(Dimension dimension, CaseKey key) {
    Value value =
        get(key).orElseThrow(() -> refusal(key, "this physical case needs it, with a unit."));
    return inSi(dimension, key, value);
  }

  double inSi(Dimension dimension, CaseKey key, Value value) {
    String fix =
        "give a number with a decimal point and a unit, in quotes, such as \"2.5 %s\". The units are %s.";
    return dimension
        .parse(value.plain())
        .orElseThrow(() -> refusal(key, fix.formatted(dimension.si(), dimension.listing())));
  }

  double positive(Dimension dimension, CaseKey key) {
    double value = inSi(dimension, key);
    if (!(value > 0)) {
      throw refusal(key, "it must be above zero.");
    }
    return value;
  }

  OptionalDouble number(CaseKey key) {
    return number(key, "give a number, with a decimal point.");
  }

  OptionalDouble number(CaseKey key, String fix) {
    return get(key).stream().mapToDouble(value -> number(key, value, fix)).findFirst();
  }

  double number(CaseKey key, Value value, String fix) {
    OptionalDouble number =
        value instanceof Value.Num given
            ? OptionalDouble.of(given.value())
            : value instanceof Value.Text text
                ? NumberText.parse(TextFiles.plain(text.value()).strip())
                : OptionalDouble.empty();
    return number.orElseThrow(() -> refusal(key, fix));
  }

  int whole(CaseKey key, Value value, String fix) {
    double number = number(key, value, fix);
    if (number != Math.rint(number)) {
      throw refusal(key, fix);
    }
    // Past the range of an int it saturates, and is then refused as too large.
    return (int) number;
  }

  public boolean isWord(CaseKey key, String... words) {
    return values.get(key) instanceof Value.Text text
        && List.of(words).contains(text.value().strip().toLowerCase(Locale.ROOT));
  }

  boolean isInfinite(CaseKey key) {
    return isWord(key, "infinite", "inf", "infinity");
  }

  boolean flag(CaseKey key) {
    if (!has(key) || isWord(key, "true", "false")) {
      return isWord(key, "true");
    }
    if (values.get(key) instanceof Value.Flag flag) {
      return flag.value();
    }
    throw refusal(key, "give true or false.");
  }

  <E extends Enum<E>> E choice(CaseKey key, E fallback) {
    return text(key)
        .map(text -> Spelling.choose(key.key(), text, fallback.getDeclaringClass()))
        .orElse(fallback);
  }

  public Optional<Path> path(CaseKey key) {
    return text(key).map(text -> toPath(key, text));
  }

  /** A lone value counts as a list of one. */
  List<Value> list(CaseKey key) {
    return get(key).map(Value::asList).orElse(List.of());
  }

  /** As the lines of a case file. */
  public String toml() {
    return values().entrySet().stream()
        .map(entry -> entry.getKey().key() + " = " + entry.getValue().toml())
        .collect(Collectors.joining("\n"));
  }

  /** The one among these keys that a physical case has given. */
  CaseKey oneOfPhysical(CaseKey... keys) {
    List<CaseKey> present = Stream.of(keys).filter(this::has).toList();
    if (present.size() != 1) {
      throw new BadInputException(
          "A physical case needs exactly one of %s, and this one has %s."
              .formatted(
                  Stream.of(keys).map(CaseKey::key).collect(Collectors.joining(", ")),
                  present.size()));
    }
    return present.get(0);
  }
}
