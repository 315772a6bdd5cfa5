package org.graetz.io.casefile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.model.basic.BadInputException;

/**
 * One line of a batch: a JSON object with the case's keys under "set", and optionally a command, a
 * method and a tolerance.
 *
 * @param flags the line's other fields as the words of a command line, which only compare and fit
 *     take
 */
public record BatchRequest(
    CaseInput input,
    String command,
    Optional<String> method,
    OptionalDouble tolerance,
    List<String> flags) {
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final List<String> FIELDS = List.of("set", "command", "method", "tol");
  private static final String NO_FLAG = "out|junit|json|help|figure.style|threads|solver|verbose";
  private static final String FORM =
      "Give one JSON object a line, such as {\"set\": {\"flow.pe\": 100}}.";

  /**
   * The keys go on top of {@code base}. They may be dotted, or nested as in a case file; a null
   * leaves its key out, unless another value would then take its place.
   */
  public static BatchRequest parse(String line, CaseInput base) {
    if (line.length() > MOST_CHARACTERS) {
      throw new BadInputException(
          "The line has more than "
              + MOST_CHARACTERS
              + " characters. Put a long profile into a wall.table.");
    }
    Map<CaseKey, Value> keys = new TreeMap<>();
    Map<String, Value> options = new TreeMap<>();
    List<String> fields = new ArrayList<>();
    try (JsonParser parser =
        JsonFactory.builder()
            // Python writes Infinity and NaN as bare words.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build()
            .createParser(line.replace("\uFEFF", ""))
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
      boolean object = parser.nextToken() == JsonToken.START_OBJECT;
      while (object && parser.nextToken() == JsonToken.FIELD_NAME) {
        String field = parser.currentName();
        fields.add(field);

        if (parser.nextToken() == JsonToken.START_OBJECT && field.equals("set")) {
          readKeys(parser, "", base, keys);
        } else if (parser.currentToken() == JsonToken.START_OBJECT && !FIELDS.contains(field)) {
          throw new BadInputException(
              "The line has an object under %s. Put the case's keys under set, and give a flag a text, a number or a list."
                  .formatted(NumberText.quoted(field)));
        } else if (parser.currentToken() != JsonToken.VALUE_NULL) {
          options.put(field, valueAt(parser, field));
        }
      }
      if (!object || options.containsKey("set") || parser.nextToken() != null) {
        throw new BadInputException("The line, or its set, is not one object. " + FORM);
      }
    } catch (IOException e) {
      throw new BadInputException("The line is not valid JSON, or has a field twice. " + FORM, e);
    }
    Function<String, Optional<String>> option =
        name -> Optional.ofNullable(options.get(name)).map(Value::plain);
    String command = option.apply("command").orElse("solve");
    boolean takesFlags = command.strip().matches("(?i)compare|fit");
    for (String field : fields) {
      if (takesFlags
          ? field.matches(NO_FLAG) || !field.matches("[a-z_-]+")
          : !FIELDS.contains(field)) {
        throw new BadInputException(
            "The line has the field %s.%s It takes set, command, method and tol, with the case's keys under set. For compare and fit it also takes their flags, but none that writes a file."
                .formatted(NumberText.quoted(field), Spelling.suggestion(field, FIELDS)));
      }
    }
    return new BatchRequest(
        base.with(keys),
        command,
        option.apply("method"),
        option.apply("tol").stream().mapToDouble(BatchRequest::tolerance).findFirst(),
        flags(options));
  }

  /** A list gives its flag once for each item. */
  private static List<String> flags(Map<String, Value> options) {
    return options.entrySet().stream()
        .filter(option -> !option.getKey().equals("command"))
        .flatMap(
            option ->
                option.getValue().asList().stream()
                    .map(value -> "--" + option.getKey().replace('_', '-') + "=" + value.plain()))
        .toList();
  }

  private static double tolerance(String text) {
    String fix = ": give a number, such as 1e-6.";
    return NumberText.parse(text)
        .orElseThrow(() -> new BadInputException("tol = " + NumberText.quoted(text) + fix));
  }

  private static void readKeys(
      JsonParser parser, String prefix, CaseInput base, Map<CaseKey, Value> keys)
      throws IOException {
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        readKeys(parser, name + ".", base, keys);
      } else if (parser.currentToken() == JsonToken.VALUE_NULL) {
        requireUnset(CaseKey.named(name), base);
      } else if (keys.put(CaseKey.named(name), valueAt(parser, name)) != null) {
        throw new BadInputException(name + " stands twice in the line. Keep one.");
      }
    }
  }

  /**
   * The case of an answer has nulls for the keys that are not set, and may be sent back. But MATLAB
   * and JavaScript also write NaN and infinity as null, and a default must not stand in for those.
   */
  private static void requireUnset(CaseKey key, CaseInput base) {
    if (base.has(key) || ResolvedKeys.usual(key).isPresent()) {
      throw new BadInputException(
          key.key()
              + " is null, which is how some languages write NaN and infinity. Give a value, such as \"infinite\" for a length, or leave the key out.");
    }
  }

  /** The number, string, flag or list at which the parser stands. */
  public static Value valueAt(JsonParser parser, String name) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<Value> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(valueAt(parser, name));
      }
      return new Value.Items(items);
    }
    if (token == JsonToken.START_OBJECT || token == JsonToken.VALUE_NULL) {
      throw new BadInputException(
          name + " holds an object or a null. Give numbers, strings, true or false.");
    }
    return token.isNumeric()
        ? new Value.Num(parser.getDoubleValue())
        : token.isBoolean()
            ? new Value.Flag(parser.getBooleanValue())
            : new Value.Text(parser.getText());
  }
}
