package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The edge of a physical case: water between plates 200 µm apart, under strips of 20 W/cm². */
class EdgeUnitsTest {
  private static final String STRIPS = " src/test/resources/field-inputs/strips.toml";
  private static final String SILICON =
      " --set physical.wall_thickness=100um --set physical.wall_conductivity=silicon";

  @TempDir Path folder;

  @Test
  void anInletThatCutsTheReachShortIsNamedWithTheWholeReach() {
    Run run = Run.of("edge --json --at 10" + STRIPS + SILICON).expect(0);
    assertThat(run.json("upstream_reach")).isEqualTo("null");
    assertThat(run.json("warnings").toString())
        .contains("the inlet, 2 mm upstream, cuts it short", "physical.upstream");
    double reach = run.number("upstream_reach_endless");
    assertThat(reach).isCloseTo(39, within(1.0));
    String stations = " --set physical.upstream=infinite --set output.stations=[0," + -reach + "]";
    Run series =
        Run.of(
                "solve --json --method series --set physical.viscous_heating=false"
                    + STRIPS
                    + SILICON
                    + stations)
            .expect(0);
    assertThat(series.number("stations", 1, "wall") / series.number("stations", 0, "wall"))
        .isCloseTo(0.01, withinPercentage(1));
  }

  @Test
  void everyOutputIsInTheUnitsOfTheCase() throws IOException {
    Run run = Run.of("edge --at 1mm --smooth 10um --out " + folder + STRIPS).expect(0);
    assertThat(run.out())
        .contains(
            "step of -200000 W/m² at x = 1 mm", "K/m", "over 10 µm", "wall (K)", "distance (µm)");
    String page = Files.readString(folder.resolve("report.html")).replaceAll("data:[^\"]*", "");
    assertThat(run.out() + run.err() + Files.readString(folder.resolve("tables.md")) + page)
        .doesNotContain("gas temp", "gas at", "half-width", "θ", "d/a");
    assertThat(folder.resolve("wall.data.csv")).content().contains("(µm)", "(K)");
    Run json = new Run(0, Files.readString(folder.resolve("result.json")), "");
    assertThat(json.number("x")).isCloseTo(10, within(1e-9));
    assertThat(json.number("smoothed", 0, "width")).isEqualTo(0.1);
    assertThat(json.number("strength_si"))
        .isCloseTo(2e5 / (Math.PI * json.number("physical", "conductivity")), withinPercentage(2));
  }

  @Test
  void aPlaceWithoutAStepGetsTheStepsInMillimetres() {
    assertThat(Run.of("edge --at 1" + STRIPS).expect(2).err())
        .contains("--at = 0.1 mm", "0 mm, 1 mm, 2 mm", "counts half-widths");
  }
}
