package org.graetz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Output;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowFormulas;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.SlipModel;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Plates;
import org.graetz.model.geometry.Tube;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallProfile;

/**
 * One line of benchmarks/reference/cases.jsonl, built into a case without the product's own parser.
 */
public record ReferenceCase(String name, Case problem, Map<?, ?> expected, double uncertainty) {

  public static List<ReferenceCase> of(String... groups) {
    List<ReferenceCase> cases = new ArrayList<>();
    try (JsonParser parser =
        new JsonFactory().createParser(Path.of("benchmarks/reference/cases.jsonl").toFile())) {
      for (int line = 1; parser.nextToken() != null; line++) {
        Map<?, ?> entry = (Map<?, ?>) read(parser);
        if (List.of(groups).contains(String.valueOf(entry.get("group")))) {
          cases.add(
              new ReferenceCase(
                  entry.get("group") + ", line " + line,
                  build((Map<?, ?>) entry.get("set")),
                  (Map<?, ?>) entry.get("expect"),
                  (Double) entry.get("uncertainty")));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  /** JSON as maps, lists, doubles, strings and booleans. It must be one value and nothing else. */
  public static Object parse(String json) {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      Object value = read(parser);
      assertThat(parser.nextToken()).isNull();
      return value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An expected field such as mean_nu, or NaN if this case has none. */
  public double value(String field) {
    return number(expected, field, Double.NaN);
  }

  /** An expected field of the station with that index, or NaN if this case has none. */
  public double station(int index, String field) {
    return number((Map<?, ?>) ((List<?>) expected.get("stations")).get(index), field, Double.NaN);
  }

  @Override
  public String toString() {
    return name;
  }

  private static Case build(Map<?, ?> set) {
    var channel =
        new Channel(
            "plates".equals(set.get("channel.shape")) ? new Plates() : new Tube(),
            number(set, "channel.upstream", 100),
            number(set, "channel.heated", 100),
            number(set, "channel.downstream", 100),
            Channel.Ends.FIXED);
    Creep creep =
        "coupled".equals(set.get("flow.creep"))
            ? new Creep.Coupled()
            : new Creep.Given(number(set, "flow.creep", 0));
    var flow =
        new Flow(
            number(set, "flow.pe", 0),
            number(set, "flow.kn", 0),
            number(set, "flow.br", 0),
            choice(set, "flow.slip", SlipModel.FIRST_ORDER),
            creep,
            Boolean.TRUE.equals(set.get("flow.pressure_work")),
            FlowFormulas.NONE,
            FlowRegime.incompressible(
                choice(set, "flow.inlet", FlowRegime.Inlet.DEVELOPED), false, false));
    WallProfile profile =
        switch (String.valueOf(set.get("wall.profile"))) {
          case "triangular" -> new WallProfile.Triangular();
          case "exponential" -> new WallProfile.Exponential(number(set, "wall.n", 0));
          case "table" ->
              new WallProfile.Table(
                  WallProfile.Coordinate.Z,
                  ((List<?>) set.get("wall.points"))
                      .stream()
                          .map(
                              pair ->
                                  new WallProfile.Point(numbers(pair).get(0), numbers(pair).get(1)))
                          .toList());
          default -> new WallProfile.Uniform();
        };
    var wall =
        new Wall(
            "temperature".equals(set.get("wall.kind"))
                ? WallCondition.temperature()
                : WallCondition.flux(),
            "isothermal".equals(set.get("wall.outer"))
                ? WallCondition.temperature()
                : WallCondition.flux(),
            profile);
    return new Case(
        channel,
        flow,
        Gas.DEFAULT,
        wall,
        MeshOptions.DEFAULT,
        new Output(numbers(set.get("output.stations")), OptionalDouble.empty(), Optional.empty()));
  }

  private static List<Double> numbers(Object list) {
    return list == null ? List.of() : ((List<?>) list).stream().map(Double.class::cast).toList();
  }

  private static double number(Map<?, ?> map, String key, double fallback) {
    Object value = map.get(key);
    return value == null
        ? fallback
        : value.equals("infinite") ? Double.POSITIVE_INFINITY : (Double) value;
  }

  private static <E extends Enum<E>> E choice(Map<?, ?> map, String key, E fallback) {
    return map.get(key) instanceof String word
        ? Enum.valueOf(
            fallback.getDeclaringClass(), word.toUpperCase(Locale.ROOT).replace('-', '_'))
        : fallback;
  }

  private static Object read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        parser.nextToken();
        object.put(key, read(parser));
      }
      return object;
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(parser));
      }
      return array;
    }
    if (parser.currentToken().isBoolean()) {
      return parser.getBooleanValue();
    }
    return parser.currentToken().isNumeric() ? (Object) parser.getDoubleValue() : parser.getText();
  }
}
