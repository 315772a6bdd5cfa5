package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.graetz.Cases;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A physical case without heating. */
class UnheatedTest {
  private static final String WATER = "physical.fluid=water physical.inlet_temperature=20degC ";
  private static final String PIPE =
      WATER
          + "physical.diameter=10mm physical.upstream=0m physical.heated=0.1m physical.downstream=0m physical.velocity=0.005m/s output.stations=[1,16] ";
  private static final String CENTRE = "centre_velocity_metres_per_second";

  private static void saysNothingOfHeat(Run run) {
    for (String field : List.of("mean_nu", "mean_h", "entrance_length", "developed_nu", "peak_x")) {
      assertThat(run.json(field)).as(field).isEqualTo("null");
    }
    for (String field : List.of("nu", "h", "mean_nu", "overall_nu")) {
      assertThat(run.json("stations", 0, field)).as(field).isEqualTo("null");
    }
    assertThat((List<?>) run.json("warnings"))
        .map(String::valueOf)
        .filteredOn(text -> !text.matches(".*pressure[ _]drop.*"))
        .singleElement()
        .matches(text -> text.startsWith("The case has no heating"));
  }

  @Test
  void aUniformInletGivesTheFlowAloneInItsUnits() {
    Run run = Run.withKeys("solve", PIPE + "flow.inlet=uniform").expect(0);
    saysNothingOfHeat(run);
    assertThat(run.number("stations", 0, CENTRE)).isCloseTo(0.007017, within(1e-6));
    assertThat(run.number("stations", 1, CENTRE)).isCloseTo(0.0099998, within(1e-7));
    assertThat(run.number("stations", 0, "pressure_pascal")).isCloseTo(0.1262, within(1e-4));
    assertThat(run.number("stations", 1, "pressure_pascal")).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "physical.heated=infinite physical.viscous_heating=false",
        "physical.heat_flux=0W/m2",
        "physical.wall_temperature=20degC",
        "physical.viscous_heating=false physical.wall_thickness=1mm physical.wall_conductivity=glass"
      })
  void aDevelopedInletFollowsHagenAndPoiseuille(String keys, @TempDir Path out) {
    Run run = Run.withKeys("solve --out " + out, PIPE + keys).expect(0);
    saysNothingOfHeat(run);
    double gradient = 32 * run.number("physical", "viscosity") * 0.005 / 1e-4;
    assertThat(run.number("stations", 0, CENTRE)).isCloseTo(0.01, within(1e-15));
    assertThat(run.number("stations", 0, "pressure_pascal"))
        .isCloseTo(0.075 * gradient, within(1e-14));
    assertThat(run.number("stations", 1, "pressure_drop_pascal"))
        .isCloseTo(0.08 * gradient, within(1e-14));
    assertThat(out.resolve("stations.csv")).content().contains(CENTRE, "pressure_pascal");
  }

  @Test
  void frictionAloneWarmsTheBulkByItsWork() {
    Run run =
        Run.withKeys("solve", PIPE + "channel.ends=danckwerts output.stations=[20]").expect(0);
    double heatCapacity =
        run.number("physical", "density") * run.number("physical", "specific_heat");
    assertThat(run.number("stations", 0, "bulk") * heatCapacity)
        .isCloseTo(run.number("stations", 0, "pressure_drop_pascal"), within(1e-7));
  }

  @Test
  void aGasWithoutFrictionalHeatKeepsItsTemperature() {
    Run run =
        Run.withKeys(
                "solve",
                "physical.fluid=air physical.diameter=4um physical.outlet_pressure=1bar physical.velocity=10m/s physical.inlet_temperature=300K physical.viscous_heating=false channel.upstream=0 channel.heated=20 channel.downstream=0 output.stations=[10]")
            .expect(0);
    saysNothingOfHeat(run);
    assertThat(run.number("stations", 0, "bulk_kelvin")).isEqualTo(300);
    assertThat(run.number("stations", 0, "pressure_pascal")).isGreaterThan(1e5);
  }

  @ParameterizedTest
  @CsvSource({"physical.diameter=1mm,64", "physical.width=2mm physical.height=1mm,62.1922"})
  void theDevelopedStateHasItsPoAndNoNu(String section, double po) {
    Run run = Run.withKeys("developed", WATER + "physical.velocity=0.1m/s " + section).expect(0);
    assertThat(run.json("nu")).isEqualTo("null");
    assertThat(run.number("po")).isCloseTo(po, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "edge,,no heating",
    "converge,,no heating",
    "solve --method series,,without heating",
    "compare --formula 4,,no heating",
    "solve,wall.kind=temperature,physical.wall_temperature",
    "solve,wall.profile=triangular,physical.heat_flux",
    "solve,physical.inner_diameter=5mm physical.opposite_heat_flux=1W/m2,physical.opposite_heat_flux"
  })
  void whatNeedsHeatingSaysSo(String command, String keys, String words) {
    Run run = Run.withKeys(command, PIPE + (keys == null ? "" : keys)).expect(2);
    assertThat((String) run.json("error")).contains(words);
  }

  @Test
  void theResolvedKeysOfAnEndlessZoneCanBeReadAgain() {
    CaseInput again = CaseInput.EMPTY;
    for (String line : Cases.load(PIPE + "physical.heated=infinite").toml().lines().toList()) {
      again = again.set(line);
    }
    assertThat(CaseLoader.load(again).definition().hasIdleWalls()).isTrue();
  }
}
