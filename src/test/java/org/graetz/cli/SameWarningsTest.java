package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.graetz.DataFile;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every way to solve a case finds the same warnings about its physics, each once, and no others.
 */
@Tag("slow")
class SameWarningsTest {
  /** A warning, known by words that only it has. */
  private enum Physics {
    BOILING("would boil"),
    FREEZING("would freeze"),
    CHANGING_PROPERTIES("constant properties are doubtful"),
    IMPOSSIBLE("impossible"),
    FRICTION("physical.viscous_heating = false"),
    END_LOSS("is conducted out through"),
    TURBULENT("may not stay laminar");

    final String words;

    Physics(String words) {
      this.words = words;
    }
  }

  private static final String ZONES =
      "physical.upstream=2mm physical.heated=10mm physical.downstream=2mm ";
  private static final String WATER =
      ZONES + "physical.fluid=water physical.inlet_temperature=20degC physical.velocity=0.02m/s ";
  private static final String BOILS = WATER + "physical.heat_flux=200kW/m2 ";
  private static final String AIR =
      "physical.fluid=air physical.pressure=1bar physical.diameter=1mm physical.inlet_temperature=300K physical.upstream=20mm ";

  private record Kind(String name, String keys, Set<Physics> expected) {
    Kind(String name, String keys, Physics... expected) {
      this(name, keys, Set.of(expected));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Kind> kinds() {
    Physics[] hot = {Physics.BOILING, Physics.CHANGING_PROPERTIES};
    return Stream.of(
        new Kind("a harmless tube", WATER + "physical.diameter=1mm physical.heat_flux=1kW/m2"),
        new Kind("a tube", BOILS + "physical.diameter=1mm", hot),
        new Kind(
            "two walls",
            BOILS + "channel.shape=plates physical.gap=1mm opposite.kind=insulated",
            hot),
        new Kind(
            "an annulus",
            BOILS + "channel.shape=annulus physical.diameter=3mm physical.inner_diameter=1mm",
            hot),
        new Kind(
            "a developing flow",
            BOILS + "physical.diameter=1mm flow.inlet=uniform mesh.cells=[24,4]",
            hot),
        new Kind(
            "a solid wall",
            WATER
                + "physical.diameter=1mm physical.heat_flux=1kW/m2 physical.wall_thickness=1mm physical.wall_conductivity=copper",
            Physics.END_LOSS),
        new Kind(
            "a cold wall",
            WATER
                + "physical.diameter=1mm physical.wall_temperature=260K physical.viscous_heating=false",
            Physics.FREEZING,
            Physics.CHANGING_PROPERTIES),
        new Kind(
            "cooled air",
            AIR + "physical.heated=200mm physical.velocity=1m/s physical.heat_flux=-1000W/m2",
            Physics.IMPOSSIBLE),
        new Kind(
            "air that friction heats",
            AIR + "physical.heated=200mm physical.velocity=0.3m/s physical.wall_temperature=285K",
            Physics.FRICTION),
        new Kind(
            "a compressible gas",
            "physical.fluid=air physical.diameter=20um physical.upstream=40um physical.heated=200um physical.downstream=40um physical.pressure=1bar"
                + " physical.inlet_temperature=300K physical.velocity=20m/s physical.heat_flux=5kW/m2 flow.compressible=true mesh.cells=[24,4]",
            Physics.FRICTION),
        new Kind("no units", "flow.pe=5000 channel.heated=20", Physics.TURBULENT));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyCommandFindsThem(Kind kind, @TempDir Path folder) throws IOException {
    List<String> keys = List.of(kind.keys.strip().split("\\s+", -1));
    String flags = " --json --set " + String.join(" --set ", keys);
    Path table = Files.writeString(folder.resolve("nu.csv"), "x/L,nu\n0.05,5\n");
    GraetzCase library =
        keys.stream()
            .map(key -> key.split("=", 2))
            .reduce(GraetzCase.create(), (sofar, pair) -> sofar.set(pair[0], pair[1]), (a, b) -> b);
    Map<String, Supplier<List<String>>> ways = new LinkedHashMap<>();
    for (String command :
        List.of(
            "solve",
            "solve --set output.stations=[0.1]",
            "compare --formula 4",
            "compare --data " + table,
            "converge --levels 3 --refine both",
            "edge",
            "sweep --vary parameters.idle=1 --out " + folder.resolve("sweep"),
            "sweep --job field --out " + folder.resolve("field"),
            "validity --formula 4 --quantity nu --error 9 --x parameters.a=1,2 --y parameters.b=1,2")) {
      ways.put(command, () -> warnings(Run.of(command + flags)));
    }
    if (kind.keys.contains("compressible")) {
      // The theory of an edge is for a constant density, so edge refuses a gas.
      ways.remove("edge");
    }
    ways.put("batch", () -> batch(flags));
    ways.put(
        "the library",
        () -> {
          Result result = library.solve();
          assertThat(found(result.compareWith(result).warnings()))
              .isEqualTo(found(result.warnings()));
          return result.warnings();
        });
    ways.put("its formula", () -> library.compareWithFormula("nu", "4").warnings());
    ways.put("its table", () -> library.compareWithTable(DataFile.of(table)).warnings());
    SoftAssertions.assertSoftly(
        softly ->
            ways.forEach(
                (way, warnings) ->
                    softly
                        .assertThat(found(warnings.get()))
                        .as(way)
                        .containsExactlyInAnyOrderElementsOf(kind.expected)));
  }

  private static List<Physics> found(List<String> warnings) {
    return warnings.stream()
        .flatMap(
            warning ->
                EnumSet.allOf(Physics.class).stream().filter(each -> warning.contains(each.words)))
        .toList();
  }

  private static List<String> warnings(Run run) {
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return ((List<?>) run.json("warnings")).stream().map(String::valueOf).toList();
  }

  private static List<String> batch(String flags) {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream("{\"set\": {}}\n".getBytes(StandardCharsets.UTF_8)));
    try {
      return warnings(Run.of("batch" + flags));
    } finally {
      System.setIn(before);
    }
  }
}
