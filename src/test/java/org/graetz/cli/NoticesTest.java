package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings about the physics, each where it is due and where it is not. */
class NoticesTest {
  private static final String TUBE =
      "physical.diameter=1mm physical.fluid=water physical.inlet_temperature=20degC physical.velocity=0.1m/s ";

  private static Run run(String command, String file, String keys) {
    return Run.of(
            command
                + (file.isEmpty() ? "" : " src/test/resources/field-inputs/" + file + ".toml")
                + " --json"
                + (keys.isBlank()
                    ? ""
                    : " --set " + String.join(" --set ", keys.strip().split(" +", -1))))
        .expect(0);
  }

  private static String warnings(String command, String file, String keys) {
    return run(command, file, keys).json("warnings").toString();
  }

  private static double numberAfter(String start, String text) {
    Matcher found = Pattern.compile(Pattern.quote(start) + " (-?[0-9.]+)").matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @ParameterizedTest
  @CsvSource({
    "developed, duct-hot-wall, '', would boil: it reaches 423.2 K, physical.wall_temperature=90degC",
    "developed, duct-boils, physical.heat_flux=50W/cm2, would boil, physical.heat_flux=1W/cm2",
    "developed, duct-boils, physical.heated=1m, would boil, physical.heated=0.3m",
    "developed, duct-boils, physical.heat_flux=-10W/cm2, would freeze, physical.heat_flux=-1W/cm2",
    "developed, chip-channel, '', The whole heated 10 mm lies in the thermal entrance, physical.heated=1m",
    "developed, air-cooled, '', impossible, physical.heat_flux=-100W/m2",
    "solve, air-cooled, '', impossible: the temperature would fall to -394 K, physical.heat_flux=-100W/m2",
    "solve, air-cooled, physical.heat_flux=-100W/m2, constant properties are doubtful, physical.heat_flux=-10W/m2",
    "solve, air-isothermal, '', set physical.viscous_heating = false, physical.viscous_heating=false",
    "solve, air-isothermal, '', shaped by friction (Br = -4, physical.heated=5mm",
    "solve, air-isothermal, physical.wall_temperature=40degC, give Nu a pole, physical.heated=5mm",
    "solve, air-isothermal, flow.pressure_work=true, the work of expansion, physical.viscous_heating=false",
    "developed, air-isothermal, '', kept up by friction, physical.viscous_heating=false",
    "developed, two-walls, '', The opposite wall's flux sets this state, physical.opposite_heat_flux=0W/m2",
    "developed, two-walls, physical.opposite_heat_flux=0W/m2, friction, physical.opposite_heat_flux=300W/m2"
  })
  void isGivenUntilItsCauseIsRemoved(
      String command, String file, String keys, String notice, String cure) {
    assertThat(warnings(command, file, keys)).contains(notice);
    assertThat(warnings(command, file, keys + " " + cure))
        .doesNotContain(notice.split(": ", -1)[0]);
  }

  @ParameterizedTest
  @CsvSource({"0.12, true", "0.08, false"})
  void aBenchmarkIsWarnedOfToo(double kn, boolean warns, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.toml"),
            "source = 'mine'\n[[check]]\nname = 'Nu'\nquantity = 'developed_nu'\nrelative = 1e-6\ncase = {flow.pe = 10, flow.kn = "
                + kn
                + "}\n");
    Run run = Run.of("verify --json " + file).expect(0);
    assertThat(run.err().contains("slip regime")).isEqualTo(warns);
    assertThat(run.json("checks", 0, "warnings").toString().contains("slip regime"))
        .isEqualTo(warns);
  }

  @Test
  void anImpossibleTemperatureIsNotCalledDoubtfulToo() {
    assertThat(warnings("solve", "air-cooled", "")).doesNotContain("doubtful");
  }

  /** The top takes no heat, so 100 W/cm² enter through 1 mm of the perimeter. */
  @Test
  void aDuctsHottestWallFollowsFromItsHeatBalance() {
    Run run = run("developed", "chip-channel", "physical.heated=100mm");
    double rise = 1e6 * 1e-3 * 0.1 / (998.2 * 1.505 * 8e-8 * 4184);
    assertThat(numberAfter("it reaches", run.err()))
        .isCloseTo(293.15 + rise + 1e6 / run.number("h"), within(0.2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physical.heat_flux=2W/cm2",
        "physical.ambient_temperature=150degC physical.wall_h=300W/(m2*K) physical.viscous_heating=false"
      })
  void aLongTubeIsAsHotByItsDevelopedState(String heating) {
    String keys = TUBE + "physical.heated=500mm " + heating;
    assertThat(numberAfter("it reaches", warnings("developed", "", keys)))
        .isCloseTo(numberAfter("it reaches", warnings("solve", "", keys)), within(1.0));
  }

  /** ρ U d c ΔT/(4q) = 418 mm take the bulk from 20 °C to 100 °C. */
  @ParameterizedTest
  @ValueSource(strings = {"solve", "developed"})
  void anEndlessFluxBoilsTheWaterSomewhere(String command) {
    assertThat(warnings(command, "", TUBE + "physical.heated=infinite physical.heat_flux=2W/cm2"))
        .contains("would boil by x = 420 mm");
  }

  @Test
  void aHeaterBetweenTheStationsIsSeen() {
    String keys =
        TUBE
            + "physical.heated=100mm physical.heat_flux=100W/cm2 wall.formula=(z>0.302)*(z<0.306) physical.stations=";
    List<String> boiling =
        List.of("[\"1mm\"]", "[\"30.5mm\",\"90mm\"]").stream()
            .map(stations -> run("solve", "", keys + stations).err())
            .map(
                err ->
                    err.lines()
                        .filter(line -> line.contains("would boil"))
                        .findFirst()
                        .orElseThrow())
            .toList();
    assertThat(boiling.get(0)).isEqualTo(boiling.get(1));
  }

  /** Its walls stay at 20 °C, and S = 40 lifts the axis by 10 units of 10 K. */
  @Test
  void aSourceBoilsTheWaterInside() {
    assertThat(
            numberAfter(
                "it reaches",
                warnings(
                    "solve",
                    "",
                    TUBE
                        + "physical.heated=1m physical.wall_temperature=30degC physical.downstream=0 physical.upstream=0 flow.source=40")))
        .isCloseTo(303.15 + 100, within(0.1));
  }
}
