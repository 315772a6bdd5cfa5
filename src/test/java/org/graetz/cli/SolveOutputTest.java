package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.Cases;
import org.graetz.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What solve and developed say, and in which units. */
class SolveOutputTest {
  private static final String INPUTS = "src/test/resources/field-inputs/";

  @ParameterizedTest
  @CsvSource({"fem, ''", "series, ''", "fem, --set wall.thickness=1 --set wall.conductivity=2"})
  void aPointWithinRoundOffOfTheAxisIsOnIt(String method, String more) {
    Run run =
        Run.of(
                "solve --json --set flow.pe=100 --set output.points=[[40,-1e-17],[40,0]] --method "
                    + method
                    + " "
                    + more)
            .expect(0);
    assertThat(run.number("points", 0, "temperature"))
        .isEqualTo(run.number("points", 1, "temperature"))
        .isCloseTo(1.30915, within(0.01));
  }

  @Test
  void aPointOutsideTheMeshHasNoTemperature() {
    Solution solution = Cases.solve(Cases.of("flow.pe=100"));
    assertThat(solution.temperature(40, 1 + 1e-12)).isEqualTo(solution.temperature(40, 1));
    assertThat(solution.temperature(40, -1e-17)).isCloseTo(1.30915, within(1e-5));
    assertThat(solution.temperature(40, 1.001)).isNaN();
    assertThat(solution.temperature(40, -0.1)).isNaN();
  }

  @Test
  void theHottestWallIsPrintedWhereverTheStationsAre(@TempDir Path out) throws IOException {
    Run run = Run.of("solve " + INPUTS + "strips.toml --out " + out).expect(0);
    assertThat(run.out())
        .contains(
            "peak temperature = 308.026",
            "with Nu = 0 where the wall takes no heat",
            "x (mm)",
            "wall (K)");
    assertThat(run.out()).containsPattern("place of the peak = 4\\.9\\d* \\+/- \\S+ mm");
    assertThat(run.err()).contains("covers x = 0 to 5 mm, of which 40 % takes no heat");
    assertThat(Files.readString(out.resolve("report.html"))).contains("308.026", "(mm)");
    assertThat(Files.readString(out.resolve("stations.csv")))
        .startsWith("x,bulk,")
        .contains("x_metres");
    assertThat(Run.of("solve --set flow.pe=100").out()).doesNotContain("takes no heat");
  }

  @Test
  void heatThatLeavesByTheEndsIsToldOf() {
    String open =
        "solve "
            + INPUTS
            + "open-ends.toml --json --set physical.upstream=0 --set physical.downstream=0 --set physical.wall_conductivity=copper --set physical.stations=[\"20mm\"]";
    Run run = Run.of(open).expect(0);
    double heat = 4 * 160 / run.number("physical", "pe") * (1 + 8 * run.number("physical", "br"));
    assertThat(run.number("end_loss"))
        .isCloseTo(
            1 - run.number("stations", 0, "bulk") / heat,
            within(run.number("end_loss_error") + run.number("stations", 0, "bulk_error") / heat));
    assertThat(run.err())
        .contains(
            "48 % is conducted out through the inlet plane", "a net loss of 9.5 %", "channel.ends");
    assertThat(Run.of(open + " --set channel.ends=danckwerts").expect(0).err())
        .doesNotContain("plane");
  }

  @ParameterizedTest
  @CsvSource({
    "solve --method series --set mesh.order=5, mesh.order is ignored",
    "solve --method closed-form --set mesh.element=quad --set mesh.stabilisation=none, 'mesh.element, mesh.stabilisation are ignored'",
    "developed --set mesh.order=5, mesh.order is ignored",
    "developed --method analytic --set channel.shape=ellipse --set channel.aspect=0.5 --set mesh.order=5, mesh.order is ignored",
    "developed --set channel.shape=ellipse --set channel.aspect=0.5 --set mesh.order=5, ''",
    "solve --set mesh.order=3, ''",
    "solve --method series, ''"
  })
  void aMeshKeyThatAMethodIgnoresIsNamed(String command, String warning) {
    String err = Run.of(command + " --set flow.pe=100").expect(0).err();
    assertThat(err).contains(warning);
    assertThat(err.contains("ignored")).isEqualTo(!warning.isEmpty());
  }

  @Test
  void aMissedToleranceIsOneWarning() {
    Run run =
        Run.of("solve --set flow.pe=100 --set output.stations=[1] --method series --tol 1e-13")
            .expect(1);
    assertThat(run.err().lines().filter(line -> line.contains("tolerance")))
        .singleElement()
        .asString()
        .contains("is not met", "for mean_nu", "for nu at x = 1 ");
  }

  @Test
  void oneCauseOfMissingValuesIsOneWarning() {
    Run run =
        Run.of("solve --set flow.pe=10 --set wall.kind=temperature --set wall.outer=isothermal")
            .expect(0);
    assertThat(run.err().lines().filter(line -> line.contains("its integral diverges")))
        .singleElement()
        .asString()
        .contains("There is no mean Nu", "no mean_nu or overall_nu at 8 of the stations");
  }

  @Test
  void aPhysicalCaseSpeaksItsOwnUnits() {
    Run run =
        Run.of(
                "solve "
                    + INPUTS
                    + "air-isothermal.toml --set physical.heated=5mm --set physical.stations=[\"5.5mm\"] --set physical.downstream=1mm --set output.points=[[4,0.5]]")
            .expect(0);
    assertThat(run.err()).contains("at x = 5.5 mm").doesNotContain("x = 11");
    assertThat(run.out())
        .containsPattern("x \\(mm\\) +r \\(µm\\) +temperature \\(K\\).*\\n +2 +250 +2\\d\\d\\.");
  }

  @Test
  void aDevelopedCoefficientHasTheDigitsOfItsProperties() {
    assertThat(Run.of("developed " + INPUTS + "chip-channel.toml").expect(0).out())
        .containsPattern("\nh = \\d{4}0? W");
  }
}
