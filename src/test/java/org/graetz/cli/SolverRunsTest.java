package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real runs of OpenFOAM and FEniCSx, right and wrong. The differences were found without compare.
 */
class SolverRunsTest {
  private static final String RUNS = "src/test/resources/solver-runs/";

  private static Run compare(String caseName, String words) {
    return Run.of("compare --json " + RUNS + caseName + ".toml --data " + RUNS + words);
  }

  @ParameterizedTest
  @CsvSource({
    "tube-flux, correct.raw, 0, 0.024, 0.001",
    "tube-flux, celsius.raw --value-unit degC, 0, 0.024, 0.001",
    "plates-flux, planar.raw, 0, 0.021, 0.001",
    "tube-flux, shifted-5mm.raw --origin 5mm, 0, 0.024, 0.001",
    "tube-flux, planar.raw, 1, -2.35, 0.01",
    "tube-flux, planar.raw --unit m --column T --quantity wall_kelvin, 1, -2.35, 0.01",
    "tube-flux, shifted-5mm.raw, 1, -2.39, 0.01",
    "tube-flux, celsius.raw, 1, -273, 1",
    "tube-flux, flux-sign.raw, 1, -13.8, 0.1",
    "tube-flux, radius-for-diameter.raw, 1, 0.81, 0.01",
    "tube-flux, plug-velocity.raw, 1, -0.87, 0.01",
    "tube-short-inlet, uniform-inlet.raw, 1, -0.226, 0.001",
    "tube-flux, upwind.raw, 1, 0.098, 0.001",
    "tube-flux, unconverged.raw, 1, -3.48, 0.01",
    "tube-flux, no-heating.raw, 1, -6.88, 0.01"
  })
  void onlyARightRunPasses(String caseName, String words, int exit, double kelvin, double digit) {
    Run run = compare(caseName, "mistakes/" + words + " --within 0.01").expect(exit);
    assertThat(run.number("max_difference")).isCloseTo(Math.abs(kelvin), within(digit));
    assertThat(run.number("max_gap") * run.number("temperature_rise"))
        .isCloseTo(run.number("max_difference"), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"areamean", "inlet", "radius", "sign"})
  void aNusseltNumberOfAnotherDefinitionFails(String name) {
    compare("tube-flux", "mistakes/nu-" + name + ".csv --within 0.01").expect(1);
  }

  @ParameterizedTest
  @CsvSource({
    "openfoam-1912/T_heated.raw, wall_kelvin, -0.068, 0.0015",
    "openfoam-2412/T_heated.raw, wall_kelvin, -0.068, 0.0015",
    "openfoam-1912/T_walls.raw, wall_kelvin, -0.090, -0.0005",
    "openfoam-1912/T_plane.raw, kelvin, -0.090, -0.0005",
    "openfoam-1912/heated.vtp, wall_kelvin, -0.068, 0.0015",
    "openfoam-1912/heated_100.vtk, wall_kelvin, -0.069, 0.0015",
    "openfoam-1912/internal.vtu, kelvin, -0.090, -0.0005",
    "openfoam-1912/n1_100.vtk, kelvin, -0.090, -0.0005",
    "fenicsx/T_p0_000000.vtu, kelvin, -0.066, 0.02",
    "fenicsx/T000000.pvtu, kelvin, -0.066, 0.02",
    "fenicsx/T.pvd, kelvin, -0.066, 0.02",
    "fenicsx/field.csv, kelvin, -0.066, 0.02"
  })
  void aPatchOrAFieldIsReadWithNoFlags(String file, String quantity, double kelvin, double metres) {
    Run run = compare("tube-flux", file).expect(0);
    assertThat(run.json("worst", "quantity")).isEqualTo(quantity);
    assertThat(run.number("worst", "difference")).isCloseTo(kelvin, within(6e-4));
    // VTK files keep their points in single precision.
    assertThat(run.number("max_gap_x_metres"))
        .isCloseTo(metres, within(file.matches(".*(vt.|pvd)") ? 1e-9 : 1e-12));
  }

  @Test
  void aWholeFieldIsJudgedByItsCellsAndWeightedByTheirVolumes() {
    Run run = compare("tube-flux", "openfoam-1912/internal.vtu").expect(0);
    assertThat(run.number("quantities", 0, "count")).isEqualTo(150);
    assertThat(run.number("quantities", 0, "rms_difference")).isCloseTo(0.03, within(0.005));
    assertThat(run.json("quantities", 1, "quantity")).isEqualTo("velocity");
  }

  @Test
  void bothSidesOfAWedgeAreOneLineAlongTheWall() {
    assertThat(
            compare("tube-flux", "openfoam-1912/T_heatedPoints.raw")
                .expect(0)
                .json("worst", "quantity"))
        .isEqualTo("wall_kelvin");
  }

  @ParameterizedTest
  @CsvSource({
    "radial_T.csv --at 10.1mm, 10, 0.000499919",
    "radial_T.csv --at 0.0101, 1, 5.00819e-5",
    "probes-T, 1, 0.00025"
  })
  void aProfileAndProbesLieAcrossTheTube(String words, int row, double radius) {
    Run run = compare("tube-flux", "openfoam-1912/" + words).expect(0);
    assertThat(run.number("points", row, "x_metres")).isCloseTo(0.0101, within(1e-12));
    assertThat(run.number("points", row, "r_metres")).isCloseTo(radius, within(1e-12));
    assertThat(run.number("max_difference")).isLessThan(0.3);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"wallT, 297.4372", "outletT, 298.1500"})
  void aMeanOverAPatchMeetsItsTruth(String name, double kelvin) {
    assertThat(
            compare("tube-flux", "openfoam-1912/surfaceFieldValue-" + name + ".dat")
                .expect(0)
                .number("points", 0, "fem"))
        .isCloseTo(kelvin, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1912/wall_T.xy",
        "1912/wall_T.csv",
        "1912/wallXYZ_T.xy",
        "1912/wallXYZ_T.csv",
        "1912/wallDist_T.csv --origin -0.5mm",
        "1912/wallDist_T.csv --origin -0.0005",
        "2412/wall_T_U.xy",
        "2412/wall_T_U.csv"
      })
  void aLineJustInsideTheWallHasTemperatures(String words) {
    Run run = compare("tube-flux", "openfoam-" + words).expect(0);
    assertThat(run.json("points", 0, "quantity")).isEqualTo("wall_kelvin");
    assertThat(run.number("points", 0, "x_metres")).isCloseTo(5e-4, within(1e-12));
    assertThat(run.number("points", 0, "difference")).isCloseTo(-0.3, within(0.05));
    assertThat(run.err()).doesNotContain("origin");
  }

  @Test
  void aDistanceAlongALineWarnsOfItsOrigin() {
    assertThat(compare("tube-flux", "openfoam-1912/wallDist_T.csv").expect(0).err())
        .contains("--origin");
  }

  @Test
  void theAxisIsNotTheWall() {
    Run temperature = compare("tube-flux", "fenicsx/centreline.csv --within 0.0001K").expect(0);
    assertThat(temperature.number("points", 3, "fem")).isCloseTo(294.4726, within(1e-4));
    assertThat(
            compare("tube-flux", "openfoam-1912/centreline_T.xy")
                .expect(0)
                .number("points", 0, "r"))
        .isZero();
    assertThat(
            compare("tube-flux", "openfoam-1912/centreline_U.xy").expect(0).number("worst", "gap"))
        .isCloseTo(-0.02, within(1e-9));
    assertThat(compare("tube-flux", "openfoam-1912/centreline_T.xy --quantity wall_kelvin").err())
        .contains("on no wall");
    compare("tube-flux", "fenicsx/radial.csv --within 0.0001K").expect(0);
  }

  @Test
  void theFacesAtTheStepsCanBeLeftOut() {
    String flux = "openfoam-2412/wallHeatFlux_heated.raw --within 0.01";
    compare("tube-hot", flux).expect(1);
    assertThat(
            compare("tube-hot", flux + " --from 0.5mm --to 19.5mm")
                .expect(0)
                .json("verdict")
                .toString())
        .contains("38 values, from x = 0.75 mm to 19.25 mm");
  }

  @ParameterizedTest
  @CsvSource({
    "fenicsx/T.xdmf, is an XDMF",
    "openfoam-1912/surfaceFieldValue-wallT.dat --column 2, has no one column",
    "openfoam-2412/wallHeatFlux.dat, is a history over time",
    "openfoam-1912/radial_T.csv, profile across the channel",
    "openfoam-1912/radial_T.csv --position y --unit m --quantity wall_kelvin, profile across the channel",
    "openfoam-1912/T_plane.raw --quantity wall_kelvin, one value in each cross-section"
  })
  void whatIsNotReadIsRefusedByItsName(String words, String name) {
    assertThat(compare("tube-flux", words).expect(2).err()).contains(name);
  }

  @Test
  void kelvinsUnderNoNameAreNoNusseltNumber(@TempDir Path folder) throws IOException {
    Path renamed = Files.copy(Path.of(RUNS, "openfoam-1912/wall_T.xy"), folder.resolve("line.xy"));
    assertThat(
            Run.of("compare " + RUNS + "tube-flux.toml --unit m --data " + renamed).expect(2).err())
        .contains("does not say where the temperature");
  }
}
