package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields whose true values are known exactly, in every way that a mesh may lie. */
class FieldsTest {
  private static final double HALF_WIDTH = 5e-4;
  private static final MadeField TUBE = new MadeField(true, (x, r) -> 0);
  private static final MadeField PLATES = new MadeField(false, (x, r) -> 0);

  @TempDir Path folder;

  private static double[] metres(double... at) {
    return Arrays.stream(at).map(each -> each * HALF_WIDTH).toArray();
  }

  private static Run compare(MadeField field, Path file, String words) {
    return Run.of(("compare --json " + field.keys() + " --data " + file + " " + words).strip());
  }

  private Path written(
      MadeField field, MadeField.Shape shape, int round, UnaryOperator<double[]> toFile)
      throws IOException {
    return field.write(folder.resolve("field.vtk"), shape, new int[] {10, 6, round}, toFile);
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        Arguments.of(TUBE, MadeField.PLANE, 0),
        Arguments.of(TUBE, MadeField.WEDGE, 1),
        Arguments.of(TUBE, MadeField.WHOLE, 12),
        Arguments.of(PLATES, MadeField.PLANE, 0),
        Arguments.of(PLATES, MadeField.GAP, 1),
        Arguments.of(PLATES, MadeField.HALF_GAP, 1));
  }

  /**
   * With seeded axes, units, directions and origins; a whole section is also moved off the axis.
   */
  @ParameterizedTest
  @MethodSource("layouts")
  void aRightFieldPassesHoweverItLies(MadeField field, MadeField.Shape shape, int round)
      throws IOException {
    SplittableRandom random = new SplittableRandom(25 + round);
    for (int turn = 0; turn < 3; turn++) {
      int axis = turn;
      double unit = HALF_WIDTH * Math.pow(1e3, random.nextInt(3));
      double direction = random.nextBoolean() ? 1 : -1;
      double start = 7 * random.nextInt(2);
      double aside =
          shape == MadeField.WHOLE || shape == MadeField.GAP ? 1 + 2 * random.nextInt(2) : 0;
      Path file =
          written(
              field,
              shape,
              round,
              at -> {
                double[] moved = new double[3];
                moved[axis] = unit * (direction * at[0] + start);
                moved[(axis + 1) % 3] = unit * (at[1] + aside);
                moved[(axis + 2) % 3] = unit * (at[2] + aside);
                return moved;
              });
      Run run = compare(field, file, "--within 0.002").expect(0);
      assertThat((List<?>) run.json("quantities")).hasSize(3);
      assertThat(run.number("max_gap")).isLessThan(1e-5);
    }
  }

  @Test
  void halfAGapMayHaveItsWallAtZero() throws IOException {
    Path file = written(PLATES, MadeField.PLANE, 0, at -> metres(at[0], 1 - at[1], 0));
    assertThat(compare(PLATES, file, "--within 0.002").expect(0).err()).contains("wall at y = 0");
  }

  /** The RMS of r over a disc is 1/√2, and over a gap 1/√3. */
  @ParameterizedTest
  @MethodSource("layouts")
  void theRmsIsWeightedByVolume(MadeField right, MadeField.Shape shape, int round)
      throws IOException {
    MadeField field = new MadeField(right.tube(), (x, r) -> 0.1 * r);
    Path file =
        field.write(
            folder.resolve("field.vtk"), shape, new int[] {2, 60, round}, FieldsTest::metres);
    Run run = compare(field, file, "--column T --within 0.2K").expect(0);
    assertThat(run.number("max_difference")).isCloseTo(0.1, within(1e-5));
    assertThat(run.number("quantities", 0, "rms_difference"))
        .isCloseTo(0.1 / Math.sqrt(right.tube() ? 2 : 3), within(1e-4));
  }

  @Test
  void oneWrongSpotFailsAndIsDrawn() throws IOException {
    MadeField field = new MadeField(true, (x, r) -> x == 12 && r == 0.5 ? 0.4 : 0);
    Path file = written(field, MadeField.PLANE, 0, FieldsTest::metres);
    Run run = compare(field, file, "--within 0.01 --out " + folder.resolve("out")).expect(1);
    assertThat(List.of(run.number("worst", "x"), run.number("worst", "r")))
        .containsExactly(12.0, 0.5);
    assertThat((List<?>) run.json("diagnosis")).isEmpty();
    assertThat(run.json("heat_balance", "holds")).isEqualTo(true);
    assertThat(Files.readAllLines(folder.resolve("out/error-map-kelvin.data.csv")))
        .contains("the largest,6,250,");
    compare(field, file, "--within 0.02 --norm rms").expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "fluid.viscosity=1.1cP, local_pressure, -0.0909",
    "physical.velocity=0.025m/s --column U, velocity, -0.2"
  })
  void aWrongFlowFails(String change, String quantity, double gap) throws IOException {
    Run run =
        compare(
                TUBE,
                written(TUBE, MadeField.WEDGE, 1, FieldsTest::metres),
                "--within 0.05 --set " + change)
            .expect(1);
    assertThat(run.json("worst", "quantity")).isEqualTo(quantity);
    assertThat(run.number("worst", "gap")).isCloseTo(gap, within(1e-4));
  }

  @Test
  void aMeshOfAnotherSizeIsNeverStretchedInSilence() throws IOException {
    Path twice = written(TUBE, MadeField.WEDGE, 1, at -> metres(at[0], 2 * at[1], 2 * at[2]));
    assertThat(compare(TUBE, twice, "").err()).contains("twice as wide");
    Path half = written(TUBE, MadeField.WEDGE, 1, at -> metres(at[0], at[1] / 2, at[2] / 2));
    assertThat(compare(TUBE, half, "").err()).contains("reaches only r = 250 µm");
    Path longer = written(TUBE, MadeField.WEDGE, 1, at -> metres(1.3 * at[0], at[1], at[2]));
    assertThat(compare(TUBE, longer, "").expect(2).err())
        .contains("x from 0 to 0.013", "outside the channel");
  }

  @Test
  void aColdFlowIsJudgedWithoutItsTemperature() throws IOException {
    Path file =
        written(
            TUBE, MadeField.WEDGE, 1, at -> Arrays.stream(at).map(each -> 5e-3 * each).toArray());
    Run run =
        Run.of(
            "compare --json --within 0.01 src/test/resources/field-inputs/cold-pipe.toml --set flow.inlet=developed --set physical.velocity=0.02m/s --data "
                + file);
    assertThat(run.json("quantities").toString())
        .contains("velocity", "local_pressure")
        .doesNotContain("kelvin");
    assertThat(run.number("quantities", 0, "max_gap")).isLessThan(1e-9);
  }

  @Test
  void aRunThatEntersTooWarmStillConservesHeat() throws IOException {
    MadeField warm = new MadeField(true, (x, r) -> 1);
    assertThat(
            compare(warm, written(warm, MadeField.WEDGE, 1, FieldsTest::metres), "")
                .number("heat_balance", "share"))
        .isCloseTo(1, within(1e-4));
    // The bulk should rise by 2.5 K.
    MadeField leaking = new MadeField(true, (x, r) -> -0.025 * x);
    assertThat(
            compare(leaking, written(leaking, MadeField.WEDGE, 1, FieldsTest::metres), "")
                .number("heat_balance", "share"))
        .isCloseTo(0.8, within(1e-4));
  }

  @Test
  void graetzsOwnFieldIsDimensionless() {
    String tube = "src/test/resources/solver-runs/tube-flux.toml";
    Run.of("solve " + tube + " --set mesh.cells=[60,8] --out " + folder).expect(0);
    Run.of("compare " + tube + " --within 0.02 --data " + folder.resolve("field.vtu")).expect(0);
  }

  /** The rows of a line or a profile in a file that has the wall of its plates at y = 0. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0, 0.05", "0, 0, 0, 0.05", "1, -0.05, 10, 0"})
  void platesWithTheirWallAtZeroAreNamedAndMirrored(
      double r, double stepAcross, double x, double stepAlong) throws IOException {
    StringBuilder text = new StringBuilder("x (mm),y (mm),T (K)\n");
    for (int i = 0; i <= 20; i++) {
      double along = x + 20 * stepAlong * i;
      double across = r + stepAcross * i;
      text.append(along / 2)
          .append(',')
          .append((1 - across) / 2)
          .append(',')
          .append(PLATES.kelvin(along, across))
          .append('\n');
    }
    Path file = Files.writeString(folder.resolve("line.csv"), text);
    Run misread = compare(PLATES, file, "--within 0.01").expect(1);
    assertThat(misread.json("explanation").toString())
        .contains("add --mirror")
        .doesNotContain("heat balance");
    compare(PLATES, file, "--within 0.002 --mirror").expect(0);
  }

  @Test
  void aWallPatchOfPlatesIsNoFieldAcrossItsDepth() throws IOException {
    Path file =
        written(
            PLATES,
            (s, t, u) -> new double[] {MadeField.LENGTH * s, 1, 0.2 * Math.rint(t)},
            0,
            at -> metres(at[0], 2, at[2]));
    assertThat(compare(PLATES, file, "--within 0.002").expect(0).json("worst", "quantity"))
        .isEqualTo("wall_kelvin");
  }

  /** The error r² − 1/3 has no bulk, however the points crowd towards the wall. */
  @Test
  void aGradedTableKeepsItsHeatBalance() throws IOException {
    StringBuilder text = new StringBuilder("x (mm),r (mm),T (K)\n");
    for (int i = 0; i <= 10; i++) {
      for (int j = 0; j <= 30; j++) {
        double r = 1 - Math.pow(j / 30.0, 3);
        text.append(i)
            .append(',')
            .append(r / 2)
            .append(',')
            .append(TUBE.kelvin(2 * i, r) + 0.3 * i * (r * r - 1 / 3.0))
            .append('\n');
      }
    }
    Run run = compare(TUBE, Files.writeString(folder.resolve("graded.csv"), text), "");
    assertThat(run.number("heat_balance", "share")).isCloseTo(1, within(0.01));
    assertThat(run.json("explanation").toString()).doesNotContain("every mesh");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r", "y"})
  void aWholeFieldIsNotPressedIntoOneStation(String across) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("field.csv"),
            "x (mm)," + across + " (mm),T (K)\n1,0.1,294\n5,0.3,295\n9,0.5,296\n");
    assertThat(compare(PLATES, file, "--at 5mm").expect(2).err()).contains("--at is for a profile");
  }

  @Test
  void aCaseWithoutASizeTakesAMeshOfItsProportionsAlone() throws IOException {
    String words =
        "compare --json --set flow.pe=100 --set channel.upstream=0 --set channel.downstream=0 --column U --data "
            + written(TUBE, MadeField.WEDGE, 1, FieldsTest::metres);
    assertThat(Run.of(words + " --set channel.heated=20").expect(0).number("to")).isEqualTo(20);
    assertThat(Run.of(words + " --set channel.heated=10").expect(2).err()).contains("--unit");
  }

  @Test
  void aPressureUnderAnUnusualNameIsJudgedWhenAskedFor() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.csv"), "x (mm),r (mm),foo\n0,0,16\n10,0.2,9.6\n20,0.5,3.2\n");
    String words =
        "compare src/test/resources/solver-runs/tube-flux.toml --quantity pressure --within 0.01 --data "
            + file;
    Run.of(words).expect(0);
    Run.of(words + " --set fluid.viscosity=1.1cP").expect(1);
  }

  @Test
  void aRunThatHasDivergedIsRefused() throws IOException {
    MadeField field = new MadeField(true, (x, r) -> x == 12 ? Double.NaN : 0);
    assertThat(
            compare(field, written(field, MadeField.PLANE, 0, FieldsTest::metres), "")
                .expect(2)
                .err())
        .contains("7 of its 77 places");
  }

  private String meshes(DoubleUnaryOperator errorOfSize) throws IOException {
    StringBuilder words = new StringBuilder("compare --json --column T " + TUBE.keys());
    for (int count : List.of(16, 4, 8)) {
      MadeField field = new MadeField(true, (x, r) -> errorOfSize.applyAsDouble(1.0 / count));
      words
          .append(" --data ")
          .append(
              field.write(
                  folder.resolve(count + ".vtk"),
                  MadeField.WEDGE,
                  new int[] {2 * count, count, 1},
                  FieldsTest::metres));
    }
    return words.toString();
  }

  @Test
  void aMeshStudyTellsTheSecondOrderFromTheFirst() throws IOException {
    Run second = Run.of(meshes(h -> h * h) + " --order 2").expect(0);
    assertThat(second.number("orders", 0)).isCloseTo(2, within(0.01));
    assertThat(second.number("orders", 1)).isCloseTo(2, within(0.01));
    assertThat(second.number("meshes", 0, "max_difference")).isCloseTo(1 / 16.0, within(1e-5));
    Path junit = folder.resolve("junit.xml");
    Run first =
        Run.of(meshes(h -> 0.1 * h) + " --order 2 --within 0.01 --junit " + junit).expect(1);
    assertThat(first.number("orders", 1)).isCloseTo(1, within(0.01));
    assertThat(Files.readString(junit)).contains("tests=\"2\" failures=\"1\"");
  }

  @Test
  void anOrderThatIsLostInTheBarsIsNotPassed() throws IOException {
    assertThat(Run.of(meshes(h -> 0) + " --order 2").expect(1).json("verdict").toString())
        .contains("cannot be shown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ratio 2", "--cells 600,150,2400 --dim 2", "--dim 2"})
  void patchMeansMakeAStudyToo(String sizes) {
    String runs = "src/test/resources/solver-runs/";
    Run run =
        Run.of(
                "compare --json %stube-flux.toml --data %1$smeshes/mesh2.dat --data %1$smeshes/mesh1.dat --data %1$smeshes/mesh4.dat %s"
                    .formatted(runs, sizes))
            .expect(0);
    assertThat(run.number("orders", 0))
        .isCloseTo(
            Math.log((297.4372 - 297.3967) / (297.4372 - 297.4282)) / Math.log(2), within(0.02));
  }

  @Test
  void solveGivesTheTrueValuesAtTheNodes() throws IOException {
    Path file = written(TUBE, MadeField.WHOLE, 8, FieldsTest::metres);
    Run run =
        Run.of(
                "solve --json "
                    + TUBE.keys()
                    + " --points "
                    + file
                    + " --out "
                    + folder.resolve("out"))
            .expect(0);
    int count = ((List<?>) run.json("points")).size();
    assertThat(count).isEqualTo(11 * 7 * 9);
    for (int i = 0; i < count; i += 50) {
      double x = run.number("points", i, "x");
      double r = run.number("points", i, "r");
      assertThat(run.number("points", i, "temperature_kelvin"))
          .isCloseTo(
              TUBE.kelvin(x, r),
              within(run.number("points", i, "temperature_kelvin_error") + 1e-12));
      assertThat(run.number("points", i, "velocity_metres_per_second"))
          .isCloseTo(TUBE.speed(r), within(1e-12));
      assertThat(run.number("points", i, "pressure_pascal"))
          .isCloseTo(TUBE.pascals(x) - 7, within(1e-9));
    }
    assertThat(Files.readAllLines(folder.resolve("out/points.csv"))).hasSize(count + 1);
  }

  @Test
  void aLongTableOfPointsIsReadWhole() throws IOException {
    SplittableRandom random = new SplittableRandom(7);
    StringBuilder text = new StringBuilder("z,r,T\n");
    for (int row = 0; row < 60_000; row++) {
      double x = MadeField.LENGTH * random.nextDouble();
      double r = random.nextDouble();
      text.append(x * HALF_WIDTH)
          .append(',')
          .append(r * HALF_WIDTH)
          .append(',')
          .append(TUBE.kelvin(x, r) + (row == 55_555 ? 0.01 : 0))
          .append('\n');
    }
    Path file = Files.writeString(folder.resolve("long.csv"), text);
    Run run = compare(TUBE, file, "").expect(0);
    assertThat(run.number("max_difference")).isCloseTo(0.01, within(1e-6));
    assertThat(run.number("quantities", 0, "count")).isEqualTo(60_000);
    assertThat(run.json("all_points")).isEqualTo(false);
    Files.writeString(file, text + "0.001,0.0001\n");
    assertThat(compare(TUBE, file, "").expect(2).err()).contains("line 60002");
  }

  @Test
  void aProfileOfVelocityIsHeldAgainstTheFlowAtItsStation() {
    String words =
        "compare --json src/test/resources/field-inputs/inlet-pipe.toml --data src/test/resources/field-inputs/radial-velocity.xy --unit m --within 0.001";
    assertThat(Run.of(words + " --at 80mm").expect(0).number("points", 0, "fem"))
        .isCloseTo(0.01, within(1e-6));
    Run.of(words + " --at 5mm").expect(1);
    assertThat(Run.of(words).expect(2).err()).contains("--at");
  }

  @Test
  void aRowOfResultsOfTheWholeChannelIsJudged() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("row.csv"), "mean_wall (K),T_outlet (degC)\n297.4372,25.0000\n");
    String words =
        "compare --json src/test/resources/solver-runs/tube-flux.toml --within 0.0002K --data "
            + file;
    assertThat((List<?>) Run.of(words).expect(0).json("points")).hasSize(2);
    Run.of(words + " --set physical.heat_flux=5001W/m2").expect(1);
  }
}
