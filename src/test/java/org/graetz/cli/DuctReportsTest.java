package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.GraetzCase;
import org.graetz.GraetzException;
import org.graetz.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What solve, sweep, verify and the library make of a duct along its length. */
class DuctReportsTest {
  /** A square of 200 µm, so a = 100 µm, in a cell of 300 µm by 300 µm and 1 mm. */
  private static final String SINK =
      sets(
          "physical.width=200um physical.height=200um physical.heated=1mm physical.upstream=0mm physical.downstream=0mm physical.fin_thickness=100um physical.base_thickness=100um physical.substrate_conductivity=6W/m/K physical.fluid=water physical.inlet_temperature=300K physical.velocity=0.01m/s physical.power=3mW physical.stations=0.5mm mesh.order=3");

  private static final String SQUARE =
      "channel.shape=rectangle channel.aspect=1 flow.pe=4 channel.heated=20 channel.upstream=1 channel.downstream=0 mesh.order=3";

  @TempDir static Path written;
  private static String printed = "";
  private static Run json = new Run(0, "", "");

  private static String sets(String keys) {
    return (" " + keys).replace(" ", " --set ");
  }

  @BeforeAll
  static void solveOnce() throws IOException {
    printed =
        Run.of("solve --out " + written + SINK + sets("output.points=[[5,1.5,-2]]"))
            .expect(0)
            .out();
    json = new Run(0, Files.readString(written.resolve("result.json")), "");
  }

  @Test
  void everyFormatNamesThePointsAndTheDesignersNumbers() throws IOException {
    assertThat(printed)
        .contains("heat rate = 0.003", "thermal resistance = ", "pumping power = ", "wall max (K)")
        .contains("y (µm)  z (µm)", "the mean over the underside");
    assertThat(json.number("section", "area")).isCloseTo(4, within(1e-12));
    assertThat(json.number("points", 0, "z_metres")).isCloseTo(-2e-4, within(1e-15));
    assertThat(Rows.of(written.resolve("points.csv")).get(0))
        .containsEntry("y", "1.5")
        .containsEntry("z", "-2")
        .doesNotContainKey("r");
    assertThat(written.resolve("stations.tex")).content().contains("$L$ = 1 mm", "w,max");
    assertThat(written.resolve("report.html"))
        .content()
        .containsSubsequence("The thermal resistance is", "The pumping power is", "<table>");
  }

  @Test
  void theWedgesFillTheCellAndHoldTheSolution() throws Exception {
    VtuContentTest.Vtu vtu = VtuContentTest.Vtu.of(written);
    double[] x = vtu.get("Points", 0);
    double[] y = vtu.get("Points", 1);
    double[] z = vtu.get("Points", 2);
    double[] speed = vtu.get("velocity", 0);
    double[] region = vtu.get("region", 0);
    int[] nodes = Arrays.stream(vtu.get("connectivity", 0)).mapToInt(node -> (int) node).toArray();
    double[] volumes = new double[2];
    double flow = 0;
    for (int cell = 0; cell < region.length; cell++) {
      int a = nodes[6 * cell];
      int b = nodes[6 * cell + 1];
      int c = nodes[6 * cell + 2];
      double volume =
          (x[nodes[6 * cell + 3]] - x[a])
              * ((y[c] - y[a]) * (z[b] - z[a]) - (y[b] - y[a]) * (z[c] - z[a]))
              / 2;
      volumes[(int) region[cell]] += volume;
      flow += volume * (speed[a] + speed[b] + speed[c]) / 3;
    }
    assertThat(volumes).containsExactly(new double[] {40, 50}, within(1e-9));
    assertThat(flow).isCloseTo(40, withinPercentage(1));
    int corner =
        IntStream.range(0, x.length)
            .filter(i -> Math.abs(x[i] - 5) + Math.hypot(y[i] - 1.5, z[i] + 2) < 1e-9)
            .findFirst()
            .orElseThrow();
    assertThat(vtu.get("temperature", 0)[corner])
        .isCloseTo(json.number("points", 0, "temperature"), within(1e-9));
  }

  @Test
  void theFiguresAreInUnitsAndOutlineTheFluid() throws IOException {
    List<Map<String, String>> section = Rows.of(written.resolve("section-1.data.csv"));
    String across = "\"y (µm), at x = 0.5 mm\"";
    double length = 0;
    for (int i = 1; i < section.size(); i++) {
      List<Map<String, String>> ends = section.subList(i - 1, i + 1);
      if (ends.stream()
          .allMatch(end -> "outline".equals(end.get("curve")) && !"".equals(end.get(across)))) {
        ToDoubleFunction<String> step =
            name ->
                Double.parseDouble(ends.get(1).get(name))
                    - Double.parseDouble(ends.get(0).get(name));
        length += Math.hypot(step.applyAsDouble(across), step.applyAsDouble("z (µm)"));
      }
    }
    // Three wetted sides, the top of the cell and its underside.
    assertThat(length).isCloseTo(3 * 200 + 2 * 300, within(1e-6));
    assertThat(
            Rows.of(written.resolve("underside.data.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("T (K)")))
                .max()
                .orElseThrow())
        .isCloseTo(json.number("peak_kelvin"), within(1e-3));
  }

  @Test
  void aSweepOfASinkSolvesItAlongItsLength(@TempDir Path folder) throws IOException {
    Run run = Run.of("sweep --vary physical.width=-1um,200um --out " + folder + SINK).expect(1);
    assertThat(run.out()).contains("The job is solve", "thermal resistance (K/W)", "failed");
    Map<String, String> row = Rows.of(folder.resolve("results.csv")).get(1);
    for (String column : List.of("thermal_resistance", "pumping_power", "pressure_drop_pascal")) {
      assertThat(Double.parseDouble(row.get(column)))
          .isCloseTo(json.number(column), withinPercentage(1e-3));
    }
  }

  /** The heat of friction is linear in Br, and a sweep of four steps or more superposes it. */
  @Test
  void aBareDuctIsSweptAlongItsLengthOnlyIfThatIsAsked(@TempDir Path folder) throws IOException {
    String sweep = " --vary flow.br=0,1,2,3" + sets(SQUARE) + " --out " + folder;
    Run developed = Run.of("sweep" + sweep + "/developed").expect(0);
    assertThat(developed.out()).contains("The job is developed");
    assertThat(developed.err()).contains("play no part in the developed state");
    Path file = Files.writeString(folder.resolve("study.toml"), "sweep.job = 'solve'");
    assertThat(Run.of("sweep " + file + sweep + "/solve").expect(0).err())
        .doesNotContain("no part");
    double[] peaks =
        Rows.of(folder.resolve("solve/results.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row.get("peak_temperature")))
            .toArray();
    assertThat(peaks[3] - peaks[2])
        .isGreaterThan(1)
        .isCloseTo(peaks[1] - peaks[0], withinPercentage(0.1));
    Run.of("sweep --job field" + sweep + "/field").expect(1);
    assertThat(folder.resolve("field/results.csv")).content().contains("a duct has no r");
  }

  @Test
  void theLibraryReadsADuctAtThreeCoordinates() {
    GraetzCase square = GraetzCase.create();
    for (String key : SQUARE.split(" ", -1)) {
      square = square.set(key.split("=", -1)[0], key.split("=", -1)[1]);
    }
    Result result = square.solve();
    // Under H1 the whole wall has one temperature.
    assertThat(result.temperature(10, 0.3, 1).orElseThrow().value())
        .isCloseTo(result.wall(10).orElseThrow().value(), within(1e-9));
    assertThatThrownBy(() -> result.temperature(10, 0.3))
        .isInstanceOf(GraetzException.class)
        .hasMessageContaining("temperature(x, y, z)");
    assertThatThrownBy(() -> result.temperature(10, 0, 1.1))
        .isInstanceOf(GraetzException.class)
        .hasMessageContaining("outside the channel");
    assertThat(Run.of("mesh" + sets(SQUARE)).expect(2).err())
        .contains("solve --out writes field.vtu");
  }

  /** Far down a tube, Nu is 48/11. */
  @ParameterizedTest
  @CsvSource({"4.36363636, true, 0", "4.3640, true, 1", "4.3640, false, 0"})
  void verifyCanDemandThatTheBarsCover(String nu, boolean demanded, int exit, @TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("mine.jsonl"),
        "{'group': 'g', 'set': {'flow.pe': 10, 'output.stations': [50]}, 'expect': {'stations': [{'x': 50, 'nu': %s}]}, 'uncertainty': 1e-8}"
            .formatted(nu)
            .replace('\'', '"'));
    Path file =
        Files.writeString(
            folder.resolve("mine.toml"),
            "source = 'mine'\n[[reference]]\nfile = 'mine.jsonl'\ngroups = ['g']\nfields = ['nu']\nanalytic = 'none'\nfem_relative = 2e-4\nbars_cover = "
                + demanded);
    assertThat(Run.of("verify " + file).expect(exit).out().contains("does not cover"))
        .isEqualTo(exit == 1);
  }
}
