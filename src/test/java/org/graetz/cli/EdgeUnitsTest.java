package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The edge of a physical case: water between plates 200 µm apart, under 20 W/cm². */
class EdgeUnitsTest {
  private static final String STRIPS = " src/test/resources/field-inputs/strips.toml";
  private static final String SLOW =
      " --set physical.velocity=5mm/s --set wall.formula=z<0.2 --set opposite.kind=same";

  @TempDir Path folder;

  @Test
  void everyOutputIsInTheUnitsOfTheCase() throws IOException {
    Run run = Run.of("edge --at 1mm --smooth 10um --out " + folder + STRIPS + SLOW).expect(0);
    assertThat(run.out())
        .contains(
            "step of -200000 W/m² at x = 1 mm", "K/m", "over 10 µm", "wall (K)", "distance (µm)");
    String page = Files.readString(folder.resolve("report.html")).replaceAll("data:[^\"]*", "");
    assertThat(run.out() + run.err() + Files.readString(folder.resolve("tables.md")) + page)
        .doesNotContain("gas temp", "gas at", "half-width", "θ", "d/a");
    assertThat(folder.resolve("wall.data.csv")).content().contains("(µm)", "(K)");
    assertThat(folder.resolve("edge.csv")).content().startsWith("distance,wall,");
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
