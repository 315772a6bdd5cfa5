package org.graetz.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.casefile.Value;
import org.graetz.result.Quantity;

/**
 * A JSON object for output, with its fields in the order they are put. A number that is not finite
 * becomes null.
 */
public final class Json {
  public static final int FORMAT = 1;

  private interface Part {
    void write(JsonGenerator out) throws IOException;
  }

  private final Map<String, Part> fields = new LinkedHashMap<>();

  /** The top object of a command's result. */
  public static Json result(List<String> warnings) {
    return new Json()
        .put("format", FORMAT)
        .put("version", version())
        .putTexts("warnings", warnings.stream().distinct().toList());
  }

  /** The object of a run that ends with no result. */
  public static Json error(String message) {
    return result(List.of()).put("error", message);
  }

  public static String version() {
    String version = Json.class.getPackage().getImplementationVersion();
    return version == null ? "development" : version;
  }

  private Json add(String name, Part part) {
    fields.put(name, part);
    return this;
  }

  public Json put(String name, double value) {
    return add(name, number(value));
  }

  public Json put(String name, OptionalDouble value) {
    return put(name, value.orElse(Double.NaN));
  }

  public Json put(String name, String value) {
    return add(name, out -> out.writeString(value));
  }

  public Json put(String name, boolean value) {
    return add(name, out -> out.writeBoolean(value));
  }

  public Json put(String name, Json object) {
    return add(name, object::write);
  }

  /** The value, and its error bound as NAME_error. */
  public Json put(String name, Quantity quantity) {
    return put(name, quantity.valueOrNaN()).put(name + "_error", quantity.errorOrNaN());
  }

  public Json put(String name, Optional<Value> value) {
    return add(name, value.map(Json::part).orElse(JsonGenerator::writeNull));
  }

  public Json putObjects(String name, List<Json> objects) {
    return add(name, array(objects.stream().<Part>map(object -> object::write).toList()));
  }

  public Json putTexts(String name, List<String> texts) {
    return add(
        name, array(texts.stream().<Part>map(text -> out -> out.writeString(text)).toList()));
  }

  public Json putNumbers(String name, List<Double> numbers) {
    return add(name, array(numbers.stream().map(Json::number).toList()));
  }

  private static Part part(Value value) {
    if (value instanceof Value.Num number) {
      return number(number.value());
    }
    if (value instanceof Value.Flag flag) {
      return out -> out.writeBoolean(flag.value());
    }
    return value instanceof Value.Items items
        ? array(items.values().stream().map(Json::part).toList())
        : out -> out.writeString(value.plain());
  }

  private static Part number(double value) {
    return out -> {
      if (!Double.isFinite(value)) {
        out.writeNull();
      } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
        out.writeNumber((long) value);
      } else {
        out.writeNumber(value);
      }
    };
  }

  private static Part array(List<Part> items) {
    return out -> {
      out.writeStartArray();
      for (Part item : items) {
        item.write(out);
      }
      out.writeEndArray();
    };
  }

  private void write(JsonGenerator out) throws IOException {
    out.writeStartObject();
    for (Map.Entry<String, Part> field : fields.entrySet()) {
      out.writeFieldName(field.getKey());
      field.getValue().write(out);
    }
    out.writeEndObject();
  }

  /** A line break within a string is escaped, so every real one is indentation. */
  public String onOneLine() {
    return toString().replaceAll("\n *", "");
  }

  /** Indented, and in ASCII, so that no console's encoding can spoil it. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .createGenerator(text)) {
      write(
          out.setPrettyPrinter(
              new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
