package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.Cases;
import org.graetz.io.Damage;
import org.graetz.io.TextFiles;
import org.graetz.io.sweep.StudyFile;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Fluid;
import org.graetz.result.notice.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseInputTest {
  @TempDir Path folder;

  @Test
  void aFileAsPeopleTypeItGivesTheCleanCase() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.toml"),
            "% mine\r\n[Channel]\r\nShape = Plates\r\nupstream = “infinite”\r\n[flow]\r\nPe = 1.0D2 # high\r\nkn = .05\r\nslip = first-order\r\npressure_work = TRUE\r\n[output]\r\nstations = [1., 2]\r\n",
            StandardCharsets.UTF_16);
    assertThat(CaseLoader.load(StudyFile.read(file).base()).toml())
        .isEqualTo(
            Cases.load(
                    "channel.shape=plates channel.upstream=infinite flow.pe=100 flow.kn=0.05 flow.pressure_work=true output.stations=[1,2]")
                .toml());
  }

  @Test
  void theResolvedKeysGiveTheSameCaseAgain() throws IOException {
    String toml =
        Cases.load(
                "flow.pe=3 flow.kn=0.02 flow.basis=radius flow.slip=deissler wall.points=[[0,1],[1,2]] mesh.cells=[9,3]")
            .toml();
    assertThat(
            CaseLoader.load(
                    StudyFile.read(Files.writeString(folder.resolve("c.toml"), toml)).base())
                .toml())
        .isEqualTo(toml)
        .contains("flow.pe = 6\n");
  }

  @ParameterizedTest
  @CsvSource({
    "flow.basis=radius, 20, 0.02, 0.05",
    "flow.basis=hydraulic-diameter channel.shape=plates, 5, 0.08, 0.2",
    "flow.basis=radius wall.kind=temperature, 20, 0.02, 0.1",
    "flow.fixed=pressure-drop wall.kind=temperature, 13.2, 0.04, 0.04356"
  })
  void otherAuthorsNumbersAreConvertedAndEchoed(String keys, double pe, double kn, double br) {
    LoadedCase loaded = Cases.load("flow.pe=10 flow.kn=0.04 flow.br=0.1 " + keys);
    Flow flow = loaded.definition().flow();
    assertThat(new double[] {flow.pe(), flow.kn(), flow.br()})
        .containsExactly(new double[] {pe, kn, br}, within(1e-12));
    assertThat(loaded.notes().get(0)).contains("Converted", "Pe = " + Numbers.plain(pe));
  }

  private static final String WATER =
      "physical.diameter=0.1mm physical.inlet_temperature=20degC fluid.density=1000kg/m3 fluid.viscosity=1mPa*s fluid.conductivity=0.6W/(m*K) fluid.specific_heat=4.2kJ/(kg*K) physical.heat_flux=1W/cm2 physical.heated=5mm ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physical.velocity=50cm/s",
        "physical.mass_flow=3.92699081699mg/s",
        "physical.pressure_gradient=-16bar/m"
      })
  void aPhysicalCaseGivesTheNumbersWorkedByHand(String drive) {
    LoadedCase loaded = Cases.load(WATER + drive);
    Case problem = loaded.definition();
    assertThat(
            new double[] {
              problem.flow().pe(),
              problem.flow().br(),
              problem.gas().pr(),
              problem.channel().heated(),
              loaded.scales().orElseThrow().reynolds()
            })
        .containsExactly(new double[] {350, 2.5e-4, 7, 100, 50}, within(1e-8));
    assertThat(
            loaded.scales().orElseThrow().inletTemperature()
                + 1.2 * loaded.scales().orElseThrow().temperatureScale())
        .isCloseTo(294.15, within(1e-10));
    assertThat(4 * loaded.scales().orElseThrow().coefficientScale(loaded.definition().geometry()))
        .isCloseTo(24000, within(1e-8));
  }

  /** Handbook values at 300 K and 1 bar. */
  @ParameterizedTest
  @CsvSource({
    "air, 1.161, 18.5e-6, 0.0263, 347",
    "nitrogen, 1.123, 17.9e-6, 0.0259, 353",
    "argon, 1.603, 22.7e-6, 0.0177, 323",
    "helium, 0.160, 19.9e-6, 0.155, 1019"
  })
  void theBuiltInGasesHaveTheirKnownProperties(
      String gas, double density, double viscosity, double conductivity, double sound) {
    LoadedCase loaded =
        Cases.load(
            "physical.gap=1um physical.fluid="
                + gas
                + " physical.pressure=1bar physical.inlet_temperature=300K physical.velocity=400m/s physical.wall_temperature=310K");
    Fluid fluid = loaded.scales().orElseThrow().fluid();
    assertThat(
            new double[] {
              fluid.density() / density,
              fluid.viscosity() / viscosity,
              fluid.conductivity() / conductivity,
              fluid.speedOfSound().orElseThrow() / sound
            })
        .containsExactly(new double[] {1, 1, 1, 1}, within(0.03));
    assertThat(Notices.of(loaded.definition())).anyMatch(notice -> notice.text().contains("Mach"));
  }

  @Property(tries = 500, seed = "41")
  void aDamagedCaseFileIsReadOrRefusedClearly(@ForAll long seed) throws IOException {
    byte[] bytes = Damage.of(Files.readAllBytes(Path.of("examples/temperature-step.toml")), seed);
    try {
      CaseInput input =
          CaseInput.EMPTY.withAll(
              TomlFile.leaves(
                  TomlFile.parse("case", TextFiles.decode(bytes).lines().toList()), Set.of()),
              Path.of("case.toml"));
      assertThat(CaseLoader.load(input).definition().flow().pe()).isPositive();
    } catch (BadInputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Test
  void everyKeyIsInTheManual() throws IOException {
    String manual =
        Files.readString(Path.of("docs/case-file.md"))
            + Files.readString(Path.of("docs/physical-cases.md"));
    assertThat(CaseKey.listed().toArray(CaseKey[]::new))
        .allMatch(key -> manual.contains("`" + key.key() + "`"));
  }
}
