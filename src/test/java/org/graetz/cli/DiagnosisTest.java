package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake gets its name, and what is no usual mistake gets none. */
class DiagnosisTest {
  private static final String RUNS = "src/test/resources/solver-runs/";
  private static final String INPUTS = "src/test/resources/field-inputs/";
  private static final String TUBE = RUNS + "tube-flux.toml";

  @TempDir Path folder;

  private static Run mistake(String caseName, String file) {
    return Run.of(
        "compare --json --within 0.01 "
            + RUNS
            + caseName
            + ".toml --data "
            + RUNS
            + "mistakes/"
            + file);
  }

  private static List<Object> causes(Run run) {
    return ((List<?>) run.json("diagnosis"))
        .stream().<Object>map(each -> ((Map<?, ?>) each).get("cause")).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "tube-flux, planar.raw, planar, 0.0035",
    "plates-flux, correct.raw, axisymmetric, 0.006",
    "tube-flux, shifted-5mm.raw, shifted, 0.004",
    "tube-flux, celsius.raw, celsius, 0.004",
    "tube-flux, flux-sign.raw, sign, 0.004",
    "tube-flux, radius-for-diameter.raw, diameter, 0.004",
    "tube-flux, plug-velocity.raw, plug-flow, 0.005",
    "tube-flux, nu-areamean.csv, nu-on-area-mean, 2e-4",
    "tube-flux, nu-inlet.csv, nu-on-fixed-temperature, 2e-4",
    "tube-flux, nu-radius.csv, nu-on-radius, 2e-4",
    "tube-flux, nu-sign.csv, sign, 2e-4"
  })
  void aPlantedMistakeIsNamedAlone(String caseName, String file, String cause, double left) {
    Run run = mistake(caseName, file).expect(1);
    assertThat(causes(run)).containsExactly(cause);
    assertThat(run.number("diagnosis", 0, "remaining_gap")).isLessThan(left);
  }

  @Test
  void aShiftIsGivenInMetres() {
    assertThat(mistake("tube-flux", "shifted-5mm.raw").number("diagnosis", 0, "shift"))
        .isCloseTo(0.005, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "upwind.raw, true, beside a step",
    "unconverged.raw, false, from x = 12.9 mm to 19.9 mm",
    "no-heating.raw, false, nothing heats the fluid"
  })
  void anyOtherGetsItsPlaceAndItsHeatBalance(String file, boolean conserves, String words) {
    Run run = mistake("tube-flux", file).expect(1);
    assertThat(causes(run)).isEmpty();
    assertThat(run.json("heat_balance", "holds")).isEqualTo(conserves);
    assertThat(run.json("explanation").toString()).contains(words).doesNotContain("as fast");
  }

  @Test
  void aRightRunGetsNoDiagnosis() {
    assertThat(causes(mistake("tube-flux", "correct.raw").expect(0))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hot-tube.toml, theta-falling.csv, theta-from-wall, 1e-3",
    "cooled-channel.toml, cooled-wall.csv --unit m --column q_wall --quantity heat_flux, sign, 1e-4"
  })
  void anotherConventionIsNamed(String caseFile, String words, String cause, double left) {
    Run run = Run.of("compare --json " + INPUTS + caseFile + " --data " + INPUTS + words).expect(0);
    assertThat(causes(run)).containsExactly(cause);
    assertThat(run.number("diagnosis", 0, "remaining_gap")).isLessThan(left);
  }

  /** The wall of a case at 40 faces, as another solver would write it with no error of its own. */
  private Run judged(String caseFile, String changes, DoubleUnaryOperator written)
      throws IOException {
    GraetzCase other = GraetzCase.read(Path.of(caseFile));
    for (String change : changes.isEmpty() ? List.<String>of() : List.of(changes.split(" "))) {
      other =
          other.set(
              change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
    }
    Result result = other.solve();
    StringBuilder text = new StringBuilder("x (mm),T_wall (K)\n");
    for (double x = 0.5; x < 40; x++) {
      text.append(x / 2)
          .append(',')
          .append(written.applyAsDouble(result.value("wall_kelvin", x).orElseThrow().value()))
          .append('\n');
    }
    return Run.of(
            "compare --json --within 0.005 "
                + caseFile
                + " --data "
                + Files.writeString(folder.resolve("wall.csv"), text))
        .expect(1);
  }

  /** Most of these would lose three quarters of their gap to some cause. */
  @ParameterizedTest
  @CsvSource({
    "physical.velocity=0.04m/s, a flow 2 times as fast",
    "physical.velocity=0.015m/s, a flow 0.75 times as fast",
    "physical.heat_flux=3300W/m2, 0.66 times as far",
    "physical.heat_flux=-4000W/m2, -0.8 times as far",
    "physical.inlet_temperature=292.3K, 0.85 K below",
    "physical.inlet_temperature=295K, 1.85 K above",
    "fluid.specific_heat=8000J/kg/K, a flow 2 times as fast"
  })
  void aWrongNumberInTheRunGetsNoCause(String change, String pattern) throws IOException {
    Run run = judged(TUBE, change, kelvin -> kelvin);
    assertThat(causes(run)).isEmpty();
    assertThat(run.json("explanation").toString()).contains(pattern);
  }

  @Test
  void aBulkAloneCannotTellPlatesFromHalfTheFlux() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bulk.csv"), "x (mm),T_bulk (K)\n5,293.776\n10,294.401\n15,295.026\n");
    Run run = Run.of("compare --json " + TUBE + " --data " + file).expect(0);
    assertThat(causes(run)).isEmpty();
    assertThat(run.json("explanation").toString())
        .containsAnyOf("0.5 times as far", "2 times as fast");
  }

  @Test
  void aSingularCornerHidesNoCause() {
    Run run =
        Run.of(
                "compare --json examples/openfoam/tube.toml --set flow.inlet=developed --data examples/openfoam/fine.vtu")
            .expect(0);
    assertThat(causes(run)).containsExactly("uniform-inlet");
    assertThat(run.json("explanation").toString()).contains("beside the inlet");
  }

  @Test
  void fahrenheitAndARiseAreNotCelsius() throws IOException {
    assertThat(causes(judged(TUBE, "", kelvin -> 1.8 * kelvin - 459.67))).isEmpty();
    assertThat(causes(judged(TUBE, "", kelvin -> kelvin - 293.15))).isEmpty();
  }

  @Test
  void aUniformInletShowsOnAFineMesh() throws IOException {
    assertThat(
            causes(judged(RUNS + "tube-short-inlet.toml", "flow.inlet=uniform", kelvin -> kelvin)))
        .containsExactly("uniform-inlet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set flow.pe=10 --set output.stations=[20,50] --formula 24/11|nu-on-radius",
        "--set flow.pe=2e4 --set wall.kind=temperature --set channel.heated=4000 --set output.stations=[40,200,1000] --formula 3.66+0.0668*gz/(1+0.04*gz^(2/3))|"
      })
  void aFormulaIsDiagnosedToo(String words, String cause) {
    List<Object> found = causes(Run.of("compare --json " + words).expect(0));
    if (cause == null) {
      assertThat(found)
          .containsAnyOf("log-mean-nu", "mean-nu")
          .doesNotContain("planar", "diameter", "plug-flow");
    } else {
      assertThat(found).containsExactly(cause);
    }
  }
}
