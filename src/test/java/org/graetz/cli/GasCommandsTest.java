package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graetz.cli.Run.withKeys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.graetz.Cases;
import org.graetz.io.casefile.LoadedCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A compressible gas, through the commands. */
class GasCommandsTest {
  private static final String GAS =
      "flow.compressible=true flow.pe=2 flow.kn=0.05 flow.omega=0.01 channel.upstream=0 channel.heated=6 channel.downstream=0 output.stations=[3] ";
  private static final String COARSE = GAS + "mesh.cells=[12,4] mesh.order=3 ";
  private static final String PHYSICAL =
      "physical.diameter=4um physical.heated=40um physical.upstream=0 physical.downstream=0 physical.fluid=nitrogen physical.inlet_temperature=300K physical.wall_temperature=330K physical.outlet_pressure=1bar output.stations=[10] ";

  @TempDir Path folder;

  static List<SectionReference> references() throws IOException {
    return SectionReference.of("compressible");
  }

  @ParameterizedTest
  @MethodSource("references")
  void theReferencesAreMetWithinTheBarsAndMassIsConserved(SectionReference reference) {
    Run run = withKeys("solve", reference.keys()).expect(0);
    reference.assertMetBy(run, 1e-4);
    assertThat(run.number("energy_imbalance")).isLessThan(1e-8);
    for (int station = 0; station < 3; station++) {
      assertThat(run.number("stations", station, "mass_flow")).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  @Tag("slow")
  void twoPressuresGiveTheMassFlowThatGivesThemBack() {
    Run byPressures = withKeys("solve", PHYSICAL + "physical.inlet_pressure=1.6bar").expect(0);
    double massFlow = byPressures.number("mass_flow_rate");
    assertThat(byPressures.number("mass_flow_rate_error")).isStrictlyBetween(0.0, 1e-4 * massFlow);
    Run byFlow =
        withKeys("solve --no-estimate", PHYSICAL + "physical.mass_flow=" + massFlow + "kg/s")
            .expect(0);
    assertThat(byFlow.number("inlet_pressure_pascal")).isCloseTo(1.6e5, within(0.1));
    Run arkilic =
        withKeys("solve --method arkilic", PHYSICAL + "physical.inlet_pressure=1.6bar").expect(0);
    assertThat(arkilic.number("inlet_pressure_pascal")).isCloseTo(1.6e5, within(1e-6));
    assertThat(arkilic.number("stations", 0, "mass_flow"))
        .isCloseTo(arkilic.number("mass_flow_rate") / massFlow, within(1e-6));
    assertThat(arkilic.json("stations", 0, "mass_flow_error")).isEqualTo("null");
  }

  @Test
  void aCreepThatOutweighsThePressureIsNamed() {
    assertThat(
            withKeys(
                    "solve",
                    PHYSICAL
                        + "physical.inlet_pressure=1.0001bar flow.local_creep=true physical.wall_temperature=270K")
                .expect(3)
                .err())
        .contains("creep", "Raise")
        .doesNotContain("choke");
  }

  @Test
  void anIncompressibleGasWithoutItsWorkOfExpansionDrawsAWarning() {
    String words = "solve --method closed-form examples/air-microtube.toml";
    assertThat(Run.of(words).expect(0).err()).contains("set flow.pressure_work = true");
    assertThat(Run.of(words + " --set flow.pressure_work=true").expect(0).err())
        .doesNotContain("pressure_work");
  }

  @Test
  void theFiguresAndTheFieldShowTheGasAndItsKeysSolveItAgain() {
    Run run = withKeys("solve --no-estimate --out " + folder, COARSE).expect(0);
    assertThat(folder.toFile().list())
        .contains("pressure.svg", "mach.svg", "knudsen.svg", "nusselt.svg");
    assertThat(folder.resolve("field.vtu")).content().contains("Name=\"density\"", "Name=\"mach\"");
    // Ma² = 2 (Kn Re)²/(πγ), and B = (γ − 1) Pr Ma²/Ω.
    assertThat(run.number("compressible", "b"))
        .isCloseTo(0.4 * 0.7 * 2 * Math.pow(0.1 / 0.7, 2) / (1.4 * Math.PI) / 0.01, within(1e-12));
    LoadedCase loaded = Cases.load(COARSE);
    assertThat(Cases.load(loaded.toml().replace(" ", "").replace("\"", "")).definition().flow())
        .isEqualTo(loaded.definition().flow());
  }

  @Test
  void theSimplerModelsAreJudgedByThePressure() {
    Run arkilic = withKeys("compare", COARSE).expect(0);
    assertThat(arkilic.json("points", 0, "quantity")).isEqualTo("pressure_ratio");
    assertThat(arkilic.json("disagrees")).isEqualTo(true);
    Run frozen =
        withKeys(
                "solve --no-estimate --method incompressible",
                COARSE + "flow.viscous_heating=false")
            .expect(0);
    assertThat(frozen.number("stations", 0, "kn")).isEqualTo(0.05);
    assertThat(frozen.number("stations", 0, "po")).isCloseTo(64 / 1.4, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve|flow.br=0.1|2|flow.br = 0.1",
        "solve|flow.kn=0|2|Kn > 0",
        "solve|flow.omega=0|2|flow.omega = 0",
        "solve|output.omega=2|2|another name",
        "solve|flow.inlet=developed|2|uniform mass flux",
        "solve|flow.creep=0.1|2|flow.local_creep = true",
        "solve|channel.downstream=infinite|2|infinite zone",
        "solve|channel.shape=annulus channel.ratio=0.5|2|the annulus",
        "solve|wall.thickness=1 wall.conductivity=2|2|a solid wall",
        "solve|channel.shape=plates opposite.kind=insulated|2|two walls",
        "solve|flow.velocity=1|2|a flow.velocity",
        "solve|flow.source=1|2|a flow.source",
        "solve|channel.ends=danckwerts|2|danckwerts",
        "solve|wall.kind=temperature flow.slip=karniadakis|2|b2 > 0",
        "solve|gas.a1=0|2|slip length",
        "solve --method series|flow.pe=2|2|a compressible gas",
        "developed|flow.pe=2|2|no developed state",
        "edge|flow.pe=2|2|edge does not cover",
        "solve|flow.pe=40|3|would choke",
        "solve|flow.pe=21 flow.viscous_heating=false|3|choke",
        "solve|flow.omega=-0.5|3|absolute zero",
        "solve|wall.kind=temperature flow.omega=-1.2|2|absolute zero",
        "solve --method arkilic|flow.pe=30|3|would choke"
      })
  void whatIsNotSolvedEndsWithItsReasonAndNoNumber(
      String command, String keys, int code, String reason) {
    Run run = withKeys(command, GAS + keys).expect(code);
    assertThat(run.err()).contains(reason);
    assertThat(run.out()).doesNotContain("stations");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.inlet_pressure=0.9bar|above physical.outlet_pressure",
            "physical.inlet_pressure=2bar physical.velocity=1m/s|exactly one of",
        "physical.inlet_pressure=2bar physical.pressure=1bar|at which end",
            "physical.inlet_pressure=2bar physical.fluid=water|ideal gas",
        "physical.inlet_pressure=2bar fluid.density=0.1kg/m3|not those of an ideal gas",
            "physical.pressure_gradient=1bar/m|changes along"
      })
  void pressuresThatDoNotFitAreRefused(String keys, String reason) {
    assertThat(withKeys("solve", PHYSICAL + keys).expect(2).err()).contains(reason);
  }
}
