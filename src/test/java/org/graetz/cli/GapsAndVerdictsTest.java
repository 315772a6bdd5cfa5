package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.cli.TableLayoutsTest.INPUTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graetz.Agreement;
import org.graetz.DataFile;
import org.graetz.GraetzCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each verdict passes what is right, and fails what is wrong. */
class GapsAndVerdictsTest {
  private static final String P = "compare --json --set flow.pe=100 ";
  private static final String WATER = "compare --json examples/water-tube.toml ";

  /**
   * A uniform inlet would settle in this upstream zone, so no diagnosis solves a developing flow.
   */
  private static final String RIG =
      "compare --json " + INPUTS + "rig.toml --set physical.upstream=40mm --data " + INPUTS;

  /** Its developed Nu is 3.35267, and its first default station lies far behind the entrance. */
  private static final String LONG =
      " --set flow.pe=1000 --set flow.kn=0.05 --set flow.br=0.05 --set channel.heated=20000 --formula 3.35267 ";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "rig-offset.csv --within 0.01, 1",
    "rig-offset.csv --within 13%, 0",
    "rig-offset.csv --within 2.2K, 1",
    "rig-offset.csv --within 2.3degC, 0",
    "rig-good.csv --within 0.3K, 1",
    "rig-good.csv --within 0.3K --norm rms, 0",
    "rig-good.csv --within 0.15K --norm rms, 1",
    "rig-good.csv --within 0.3K --to 60mm, 0"
  })
  void aTemperatureIsJudgedByTheRiseOrInKelvin(String words, int exit) {
    assertThat(Run.of(RIG + words).expect(exit).json("verdict").toString())
        .startsWith(exit == 0 ? "PASSED" : "FAILED")
        .contains("from x = 5 mm to");
  }

  /** Nu = 4 is right to its last digit, and a bulk of 3.30000 for 3.2008 is not. */
  @Test
  void theLargestGapIsNotCalledRealForAnothersSake() throws IOException {
    Path table = file("x,nu,bulk;80,4,3.30000");
    assertThat(Run.of("compare --set flow.pe=100 --data " + table).expect(0).out())
        .contains("in Nu\n", "That gap is within the error bars", "a smaller one, in ")
        .doesNotContain("The gap is real");
  }

  @Test
  void aReadingWithinItsScatterIsNoRealGap() {
    assertThat(Run.of(RIG + "rig-good.csv").expect(0).json("disagrees")).isEqualTo(false);
    assertThat(Run.of(RIG + "rig-offset.csv").expect(0).json("disagrees")).isEqualTo(true);
  }

  @Test
  void aPhysicalCaseIsListedInItsOwnUnits() {
    assertThat(Run.of(RIG.replace("--json", "") + "rig-offset.csv").expect(0).out())
        .contains("x (mm)", "Graetz", "2.26 K above")
        .containsPattern("outside \\(K\\) +5 +300.75 +0.30 +298.50");
  }

  @Test
  void aFormulaIsJudgedOnItsWholeCurve() {
    Run whole = Run.of("compare --json --within 0.01" + LONG).expect(1);
    assertThat(whole.number("max_gap_x")).isEqualTo(1);
    assertThat(whole.json("verdict").toString()).contains("whole curve, from x = 1 to 18000");
    assertThat(Run.of("compare --json --from 3" + LONG).expect(0).number("max_gap"))
        .isCloseTo(0.44, within(0.01));
    Run.of("compare --within 0.01 --from 200" + LONG).expect(0);
  }

  @Test
  void soIsOneInAValidityMapAndInTheLibrary() {
    assertThat(
            Run.of("validity --quantity nu --x flow.pe=900,1000 --y flow.kn=0.0499,0.05" + LONG)
                .expect(0)
                .out())
        .contains("at no point of the map", "whole curve, from x = 1 to 18000");
    Agreement found =
        GraetzCase.create()
            .set("flow.pe", 1000)
            .set("channel.heated", 20000)
            .compareWithFormula("nu", "48/11");
    assertThat(found.isWithin(0.01)).isFalse();
    assertThat(found.from()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "48/11, 0",
    "48/11*(1+0.2*exp(-((x-61.3)/0.05)^2)), 1",
    "48/11+0*sqrt(abs(x-61.3)-0.1), 1"
  })
  void noSpikeOrHoleHidesBetweenTheStations(String formula, int exit) {
    Run.of(P + "--from 30 --within 0.01 --formula " + formula).expect(exit);
    Run own =
        Run.of(P + "--set output.stations=[30,90] --within 0.01 --formula " + formula).expect(0);
    assertThat(own.err().contains("Between them the curve misses")).isEqualTo(exit == 1);
    assertThat((List<?>) own.json("points")).hasSize(2);
  }

  /** From x = 40 on the gap is (x − 40)/500, whose mean square up to x = 90 is 0.01/3. */
  @Test
  void theRmsGapOfACurveIsAMeanOverItsLength() {
    assertThat(Run.of(P + "--from 40 --formula 48/11*(1+(x-40)/500)").expect(0).number("rms_gap"))
        .isCloseTo(0.1 / Math.sqrt(3), within(1e-4));
  }

  /** Friction in a cooled tube takes θ_w through θ_b. */
  @Test
  void twoRightMethodsPassAcrossAPole() {
    Run run = Run.of(P + "--set flow.br=-0.15 --within 0.01").expect(0);
    assertThat(run.json("whole_curve")).isEqualTo(true);
    assertThat(run.json("mean_gap")).isNull();
  }

  @Test
  void aVerdictThatTheMeshCouldTurnSaysSo() throws IOException {
    String words = P + "--within 0.003 --data " + file("x,nu;5,4.9752");
    assertThat(Run.of(words + " --set mesh.cells=[12,2]").err()).contains("not certain");
    assertThat(Run.of(words).expect(0).err()).doesNotContain("not certain");
  }

  @ParameterizedTest
  @CsvSource({
    "--within 0.1K, nothing that is compared has that unit",
    "--within 0, give a positive share",
    "--within much, give a positive share",
    "--norm rms, Add --within",
    "--from 50 --to 10, Swap them",
    "--from 95, leave nothing",
    "--from 1mm, the case has no size",
    "--origin 3, Add --data"
  })
  void aCriterionThatCannotApplyIsRefused(String flags, String why) {
    assertThat(Run.of(P + "--formula 48/11 " + flags).expect(2).err()).contains(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,Nu,nu_error;5,5.100,3%|false",
        "x,Nu,nu_error;5,5.100,2 %|true",
        "x,Nu,error (%);5,5.100,3|false",
        "x,Nu,error;5,5.100,0.03|true"
      })
  void anErrorInPerCentIsRelative(String table, boolean real) throws IOException {
    assertThat(Run.of(P + "--data " + file(table)).expect(0).json("disagrees")).isEqualTo(real);
  }

  @Test
  void soIsOneThatAWorkbookShowsSo() {
    Run run = Run.of(P + "--data " + INPUTS + "percent.xlsx").expect(0);
    assertThat(run.json("notes").toString()).contains("relative standard uncertainty");
    assertThat(run.number("points", 0, "reference_error")).isGreaterThan(0.05 * 5.1);
  }

  @Test
  void aShortValueThatDecidesTheVerdictIsPointedOut() throws IOException {
    Run typed = Run.of(P + "--data " + file("x,Nu;5,4.9752;40,4")).expect(0);
    assertThat(typed.json("disagrees")).isEqualTo(false);
    assertThat(typed.err()).contains("at x = 40 has fewer digits");
    assertThat(Run.of(P + "--data " + file("x,Nu;5,4.9752;40,4.3638")).err())
        .doesNotContain("fewer");
    assertThat(
            Run.of(WATER + "--unit m --quantity wall_kelvin --data " + INPUTS + "trailing-zeros.xy")
                .expect(0)
                .json("disagrees"))
        .isEqualTo(true);
  }

  @ParameterizedTest
  @CsvSource({"cfd-post.csv", "tecplot-aux.dat", "tecplot-segments.dat"})
  void anExportIsReadInItsOwnUnits(String name) {
    Run.of(WATER + "--within 0.001K --data " + INPUTS + name).expect(0);
  }

  @Test
  void roundOffDoesNotPutARowOutside() throws IOException {
    assertThat(Run.of(WATER + "--data " + INPUTS + "single-precision.dat").expect(0).number("to"))
        .isEqualTo(100);
    assertThat(Run.of(WATER + "--data " + file("X (MM),Nu;25.01,4")).expect(2).err())
        .contains("outside the channel", "-5 mm to 25 mm");
  }

  @Test
  void fluentsNusseltNumberIsAnotherOne() {
    assertThat(Run.of(WATER + "--unit m --data " + INPUTS + "fluent-nu.xy").expect(0).err())
        .contains("fixed reference temperature");
  }

  @Test
  void metresASecondAreNotTakenForARatio() {
    String pipe =
        "compare --json "
            + INPUTS
            + "inlet-pipe.toml --unit m --quantity centre_velocity --data "
            + INPUTS;
    assertThat(Run.of(pipe + "axis-velocity.xy").expect(0).number("max_gap")).isLessThan(3e-4);
    assertThat(Run.of(pipe + "radial-velocity.xy").expect(2).err()).contains("across the channel");
  }

  @ParameterizedTest
  @CsvSource({"''", "--column t_wall --column t_bulk --column nusselt --quantity wall_kelvin"})
  void eachColumnKeepsItsOwnMeaning(String flags) {
    Run run =
        Run.of(
                "compare --json %scooled-channel.toml --unit m --data %scooled-wall.csv %s"
                    .formatted(INPUTS, INPUTS, flags))
            .expect(0);
    assertThat(List.of(0, 1, 2))
        .map(point -> run.json("points", point, "quantity"))
        .containsExactly("wall_kelvin", "bulk_kelvin", "nu");
    assertThat(run.json("disagrees")).isEqualTo(false);
  }

  @Test
  void thetaAtAPointIsJudgedByTheRiseToo() {
    Run run =
        Run.of("compare --json " + INPUTS + "hot-tube.toml --data " + INPUTS + "field-points.csv");
    assertThat(run.expect(0).number("max_gap")).isLessThan(1e-3);
  }

  @Test
  void aSpikeOnAWavyCurveIsFound() {
    String flux =
        "compare --set flow.pe=1e3 --set wall.formula=2+sin(x) --quantity flux --within 0.01 --formula (2+sin(x))";
    Run.of(flux).expect(0);
    Run.of(flux + "*(1+0.1*max(0,1-abs(x-40)/0.6))").expect(1);
  }

  @Test
  void aWindowThatIsWiderThanTheCurveSaysSo() {
    assertThat(Run.of(P + "--formula 48/11 --from 30 --to 100").err())
        .contains("outside x = 30 to 90");
    assertThat(Run.of(P + "--formula 48/11 --from 30 --to 80").err()).isEmpty();
  }

  /** The wall is at 294.490 K and 295.044 K, on a rise of 2.87 K, under 5000 W/m². */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x (mm),y (mm),T (K),q (W/m2);5,0.25,294.490,5000;10,0.25,295.044,5000|''|0",
        "x (mm),y (mm),T (K),q (W/m2);5,0.25,299.490,5000;10,0.25,305.044,5000|''|1",
        "x (mm),T_wall (K),q (W/m2);5,294.528,5000;10,295.082,5000|--norm rms|1",
        "x (mm),q (W/m2);-2,1.2e-9;5,5000|''|0",
        "x (mm),q (W/m2);-2,100;5,5000|''|1",
        "x (mm),Temperature (°C),;,wall,bulk;5,21.340,20.477|''|0",
        "x (mm),y (mm),T (K);0.25,5,294.490;0.25,10,295.044|--position y|0"
      })
  void aPrescribedFluxNeitherHidesNorSpoilsTheRest(String table, String flags, int exit)
      throws IOException {
    Run.of(WATER + "--within 0.01 --data " + file(table) + " " + flags).expect(exit);
  }

  @Test
  void whichCoordinateSpansTheGapIsAskedWhereItMatters() throws IOException {
    String words =
        "compare --json src/test/resources/solver-runs/plates-flux.toml --data "
            + file("x (mm),y (mm),z (mm),T (K);2,0,0.5,295;5,0,0.5,296");
    assertThat(Run.of(words).expect(2).err()).contains("--radius", "500 µm");
    assertThat(Run.of(words + " --radius 500µm").expect(0).json("points", 0, "quantity"))
        .isEqualTo("wall_kelvin");
  }

  @Test
  void aFailureWithinTheTablesDigitsIsExplained() throws IOException {
    assertThat(Run.of(P + "--within 0.003 --data " + file("x,nu;5,5")).expect(1).err())
        .contains("no gap is real");
  }

  @Test
  void anEndlessZoneRisesOnlyAsFarAsTheTableReaches() throws IOException {
    Run run =
        Run.of(
            WATER
                + "--set physical.heated=infinite --within 0.01 --data "
                + file("x (mm),T_wall (K);5,294.590;10,295.044"));
    assertThat(run.expect(1).number("temperature_rise")).isCloseTo(295.044 - 293.15, within(1e-3));
  }

  @Test
  void aSheetCanBePicked() {
    String book = P + "--data " + INPUTS + "second-sheet.xlsx --sheet ";
    assertThat(Run.of(book + "data").expect(0).number("max_gap")).isLessThan(3e-4);
    Run.of(book + "Notes").expect(2);
    assertThat(Run.of(book + "Results").expect(2).err()).contains("\"Notes\", \"Data\"");
  }

  @Test
  void theLibraryGivesTheDifferenceInKelvin() {
    Agreement found =
        GraetzCase.read(Path.of(INPUTS, "rig.toml"))
            .compareWithTable(DataFile.of(Path.of(INPUTS, "rig-offset.csv")));
    assertThat(found.largestDifference()).hasValueCloseTo(2.26, within(0.01));
    assertThat(found.isWithin(0.01)).isFalse();
    assertThat(found.isWithin(0.13)).isTrue();
  }
}
