package org.graetz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A solver's own tests, written against the Java API. */
class RunVerdictTest {
  private static final Path RUNS = Path.of("src/test/resources/solver-runs");
  private static final GraetzCase TUBE = GraetzCase.read(RUNS.resolve("tube-flux.toml"));

  private static DataFile file(String name) {
    return DataFile.of(RUNS.resolve(name));
  }

  @Test
  void aFieldPassesOrFailsItsAcceptance() {
    DataFile field = file("openfoam-1912/internal.vtu");
    RunVerdict strict = TUBE.judge(Acceptance.within("0.05 K"), field);
    assertThat(strict.passed()).isFalse();
    assertThat(strict.agreement().largestDifference().orElseThrow()).isCloseTo(0.090, within(5e-4));
    assertThat(strict.conservesHeat()).contains(true);
    assertThat(strict.toJUnitXml()).contains("<failure");
    assertThat(TUBE.judge(Acceptance.within("0.05 K").rms(), field).passed()).isTrue();
  }

  @Test
  void aMistakeHasItsCause() {
    assertThat(TUBE.judge(Acceptance.any(), file("mistakes/shifted-5mm.raw")).diagnosis())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.cause()).isEqualTo("shifted");
              assertThat(found.shift().orElseThrow()).isCloseTo(0.005, within(1e-12));
            });
  }

  @Test
  void severalFilesAreAMeshStudy() {
    DataFile[] meshes = {
      file("meshes/mesh1.dat").cells(150, 2), file("meshes/mesh2.dat").cells(600, 2)
    };
    RunVerdict second = TUBE.judge(Acceptance.any().order(2), meshes);
    assertThat(second.passed()).isTrue();
    assertThat(second.orders().get(0)).isCloseTo(2.17, within(0.01));
    assertThat(TUBE.judge(Acceptance.any().order(3.5), meshes).passed()).isFalse();
  }

  @Test
  void theTrueValuesAtPointsAreInTheUnitsOfTheCase() {
    PointValues onAxis = TUBE.solve().atPoints(file("fenicsx/centreline.csv")).get(3);
    assertThat(onAxis.temperature().orElseThrow().value()).isCloseTo(294.4726, within(5e-5));
    assertThat(onAxis.velocity().orElseThrow().value()).isCloseTo(0.04, within(1e-12));
    assertThat(onAxis.pressure().orElseThrow().value())
        .isCloseTo(32 * 1e-3 * 0.02 * 0.015 / 1e-6, within(1e-9));
  }
}
