package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graetz.cli.TableLayoutsTest.INPUTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.DataFile;
import org.graetz.ExperimentVerdict;
import org.graetz.GraetzCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The statistical verdict passes what is right and fails what is wrong, in every kind of table. */
class ExperimentsTest {
  private static final String RIG =
      "compare --json " + INPUTS + "rig.toml --set physical.upstream=40mm ";
  private static final String WARM = "compare --json " + INPUTS + "warm-tube.toml ";
  private static final String P = "compare --json --set flow.pe=100 ";
  private static final String KEYS =
      " --map T_in_C=physical.inlet_temperature --map T_wall_C=physical.wall_temperature --map mass_flow_g_min=physical.mass_flow";

  @TempDir Path folder;

  private String data(String lines) throws IOException {
    return "--data " + Files.writeString(folder.resolve("table.csv"), lines.replace(';', '\n'));
  }

  private String good(String header, String uncertainty) throws IOException {
    return data(
        Files.readString(Path.of(INPUTS, "rig-good.csv"))
            .replace("uncertainty (degC)", header)
            .replace(",0.3\n", "," + uncertainty + "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "uncertainty (degC), 0.3, ''",
    "uncertainty (K), 0.3, ''",
    "u, 0.3, ''",
    "sigma [K], 0.3, ''",
    "u(T_outside), 0.3, ''",
    "T_outside_unc (degF), 0.54, ''",
    "U (k=2), 0.6, --coverage 2",
    "scatter, 0.3, --map scatter=uncertainty",
    "remark, ok, --uncertainty 0.3K"
  })
  void goodReadingsAgree(String header, String uncertainty, String flags) throws IOException {
    Run run = Run.of(RIG + good(header, uncertainty) + " " + flags).expect(0);
    assertThat(run.number("chi_square")).isCloseTo(3.5, within(0.05));
    assertThat(run.number("degrees_of_freedom")).isEqualTo(8);
    // Tables of χ² give 0.90 for 3.49 on 8 degrees of freedom.
    assertThat(run.number("p_value")).isCloseTo(0.9, within(0.006));
    assertThat(run.json("disagrees")).isEqualTo(false);
    assertThat(run.json("verdict").toString())
        .startsWith("The readings agree")
        .doesNotContain("real");
    assertThat(run.json("diagnosis")).isEqualTo(List.of());
  }

  @Test
  void aBoundStaysABound() throws IOException {
    Run run = Run.of(RIG + good("T_outside_error", "0.3")).expect(0);
    assertThat(run.json("chi_square")).isNull();
    assertThat(run.json("disagrees")).isEqualTo(true);
  }

  /** With V = σ²·I + s²·11ᵀ, χ² is (Σe² − s²(Σe)²/(σ² + n·s²))/σ². */
  @ParameterizedTest
  @CsvSource({"0.1, true", "2, false"})
  void anErrorInAnInputMovesAllReadingsTogether(double inlet, boolean disagrees) {
    Run run =
        Run.of(
                RIG
                    + "--set physical.properties=20degC --data "
                    + INPUTS
                    + "rig-offset.csv --set uncertainty.physical.inlet_temperature="
                    + inlet
                    + "K")
            .expect(0);
    double[] e =
        IntStream.range(0, 8).mapToDouble(i -> run.number("points", i, "difference")).toArray();
    double shared = Math.pow(inlet * Arrays.stream(e).sum(), 2) / (0.09 + 8 * inlet * inlet);
    assertThat(run.number("chi_square"))
        .isCloseTo(
            (Arrays.stream(e).map(each -> each * each).sum() - shared) / 0.09,
            withinPercentage(0.01));
    assertThat(run.number("points", 3, "fem_uncertainty")).isCloseTo(inlet, withinPercentage(1e-4));
    assertThat(run.json("disagrees")).isEqualTo(disagrees);
    assertThat(run.json("points", 0, "real")).isEqualTo(disagrees);
  }

  @Test
  void whatMaySpoilTheTestIsSaid() throws IOException {
    assertThat(Run.of(RIG + good("u", "3")).err())
        .contains("agree too well", "If it is a velocity");
    assertThat(Run.of(RIG + good("sigma", "0.3")).err())
        .doesNotContain("too well", "as exact", "first order");
    assertThat(Run.of(RIG + good("sigma", "0.1")).err())
        .contains("takes every input of the case as exact");
    assertThat(
            Run.of(RIG + good("sigma", "0.3") + " --set uncertainty.physical.mass_flow=40%").err())
        .contains("first order is not enough for outside_kelvin");
    assertThat(
            Run.of(RIG + good("remark", "ok") + " --set uncertainty.physical.mass_flow=1%").err())
        .contains("gives no uncertainty for 8 readings");
    assertThat(Run.of(RIG + good("x_uncertainty", "0.5")).err())
        .contains("does not allow for \"x_uncertainty\"");
  }

  @Test
  void oneBadReadingAmongManyIsNamed() throws IOException {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(
                i -> (31 + i) + "," + (48.0 / 11 + (i == 9 ? 0.45 : i % 2 * 0.18 - 0.09)) + ",0.1")
            .collect(Collectors.joining(";"));
    Run run = Run.of("compare --json --set flow.pe=20 " + data("x,Nu,sigma;" + rows)).expect(0);
    assertThat(run.json("disagrees")).isEqualTo(false);
    assertThat(run.err()).contains("does not explain the residual of the reading of nu at x = 40");
  }

  /** By hand, for the reading at 95 mm, with the properties that the run reports. */
  @Test
  void theUsualNuIsThatOfTheTextbook() {
    Run run =
        Run.of(RIG + "--data " + INPUTS + "rig-good.csv --set uncertainty.physical.heat_flux=1%")
            .expect(0);
    double bulk = 5e4 * Math.PI * 5e-4 * 0.095 / (2e-4 * run.number("physical", "specific_heat"));
    double drop = 5e4 * 2.5e-4 / 15 * (0.16 * Math.log(1.6) / (0.16 - 0.0625) - 0.5);
    double excess = 18.35 - bulk - drop;
    double nu = 5e4 * 5e-4 / run.number("physical", "conductivity") / excess;
    assertThat(run.number("points", 7, "apparent_nu")).isCloseTo(nu, withinPercentage(1e-6));
    assertThat(run.number("points", 7, "apparent_nu_uncertainty"))
        .isCloseTo(nu / excess * Math.hypot(0.3, 0.01 * 18.35), withinPercentage(0.1));
  }

  /** Readings by the series of a tube whose wall conducts and loses much of the heat. */
  @Test
  void theCorrectedNuIsTheTrueOneWhereTheUsualIsNot() throws IOException {
    String tube =
        "--json --set flow.pe=20 --set wall.thickness=1 --set wall.conductivity=50 --set wall.loss=0.02 --set output.stations=[10,60] ";
    Run exact = Run.of("solve --method series " + tube).expect(0);
    Run run =
        Run.of(
                "compare "
                    + tube
                    + data(
                        "x,outside,sigma;10,%s,0.005;60,%s,0.005"
                            .formatted(
                                exact.number("stations", 0, "outside"),
                                exact.number("stations", 1, "outside"))))
            .expect(0);
    for (int i = 0; i < 2; i++) {
      assertThat(run.number("points", i, "corrected_nu"))
          .isCloseTo(exact.number("stations", i, "nu"), withinPercentage(0.05));
      assertThat(run.number("points", i, "apparent_nu"))
          .isCloseTo(exact.number("stations", i, "apparent_nu"), withinPercentage(0.05));
      assertThat(
              Math.abs(
                  run.number("points", i, "apparent_nu") / exact.number("stations", i, "nu") - 1))
          .isGreaterThan(0.2);
    }
  }

  @Test
  void aReadingNearTheBulkGivesNoNu() throws IOException {
    Run run = Run.of(P + data("x,wall,sigma;50,2.1,0.1;80,3.66,0.1")).expect(0);
    assertThat(run.json("points", 0, "apparent_nu")).isEqualTo("null");
    assertThat(run.err())
        .contains(
            "There is no usual Nu from the reading of wall at x = 50",
            "not enough for the usual Nu from the reading of wall at x = 80");
  }

  @Test
  void aTableOfRunsHasOneCaseARow() throws IOException {
    String table = "--data " + INPUTS + "lab-runs.csv";
    assertThat(Run.of(WARM + table).expect(2).err())
        .contains("--map 'mass_flow_g_min=physical.mass_flow'");
    assertThat(Run.of(WARM + table + KEYS.replaceFirst(" --map mass.*", "")).expect(2).err())
        .contains("differ in \"mass_flow_g_min\"");
    for (String flags : List.of(table + KEYS, "--data " + INPUTS + "lab-runs-keys.csv")) {
      Run run = Run.of(WARM + flags + " --within 0.005K").expect(0);
      assertThat(run.json("disagrees")).isEqualTo(false);
      assertThat(run.json("points", 1, "run")).isEqualTo("B");
      assertThat(run.number("points", 1, "fem")).isCloseTo(273.15 + 22.62, within(0.005));
    }
    String wrong = Files.readString(Path.of(INPUTS, "lab-runs.csv")).replace("23.11", "23.21");
    assertThat(
            Run.of(WARM + data(wrong) + KEYS + " --within 0.05K")
                .expect(1)
                .json("verdict")
                .toString())
        .contains("in run C");
  }

  /** 1 − θ_b = exp(−Nu·πkL/(ṁ·c_p)). */
  @Test
  void anOutletGivesTheLogMeanNu() {
    Run run = Run.of(WARM + "--data " + INPUTS + "lab-runs-keys.csv --uncertainty 0.02K").expect(0);
    double perUnit =
        run.number("physical", "specific_heat")
            / 6000
            / (Math.PI * run.number("physical", "conductivity") * 0.1);
    assertThat(run.number("points", 0, "log_mean_nu"))
        .isCloseTo(-perUnit * Math.log(0.3), withinPercentage(1e-4));
    assertThat(run.number("points", 0, "log_mean_nu_uncertainty"))
        .isCloseTo(perUnit * 0.02 / 0.9, withinPercentage(0.01));
  }

  /**
   * Both runs read 0.2 K high, or one high and one low. The wall's 0.3 K moves each outlet by 0.2
   * K.
   */
  @ParameterizedTest
  @CsvSource({"true, 23.10, false", "true, 22.70, true", "false, 22.70, false"})
  void anInputsErrorIsSharedUnlessAColumnGivesIt(boolean shared, String second, boolean disagrees)
      throws IOException {
    String rows =
        "physical.mass_flow (g/min),T_out_C,u (K),uncertainty.physical.wall_temperature (K);10,23.10,0.02,%s;10,%s,0.02,%1$s"
            .formatted(shared ? "" : "0.3", second);
    Run run =
        Run.of(
                WARM
                    + data(rows)
                    + (shared ? " --set uncertainty.physical.wall_temperature=0.3K" : ""))
            .expect(0);
    assertThat(run.json("disagrees")).isEqualTo(disagrees);
    assertThat(run.number("points", 1, "fem_uncertainty"))
        .isCloseTo(0.3 * (1 - 0.905 / 3), withinPercentage(0.2));
  }

  /** Half the flux gives half the rise, but for friction. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run,q (W/cm2),x (mm),T_outside (degC),u (K);a,5,15,28.12,0.02;a,5,80,36.91,0.02;b,2.5,15,24.06,0.02;b,2.5,80,28.46,0.02|--map q=physical.heat_flux",
        "physical.heat_flux (W/cm2),T_outside @ 15 mm (degC),T_outside (degC) @ x=80 mm,sigma (K);5,28.12,36.91,0.02;2.5,24.06,28.46,0.02|",
        "q_W_cm2,TC1_C,TC2_C,u_TC1_C,u_TC2_C;5,28.12,36.91,0.02,0.02;2.5,24.06,28.46,0.02,0.02|--map 1=physical.heat_flux --map TC1_C=T_outside@15mm --map TC2_C=outside_kelvin@80mm"
      })
  void runsMayHaveSeveralSensors(String table, String flags) throws IOException {
    String words = flags == null ? "" : " " + flags;
    Run run = Run.of(RIG + data(table) + words).expect(0);
    assertThat(run.number("degrees_of_freedom")).isEqualTo(4);
    assertThat(run.number("max_difference")).isLessThan(0.011);
    assertThat(run.number("points", 3, "x_metres")).isCloseTo(0.08, within(1e-12));
    assertThat(Run.of(RIG + data(table.replace("28.46", "28.58")) + words).json("disagrees"))
        .isEqualTo(true);
  }

  /** No column that may be an input of the readings is passed over in silence. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Test,x (mm),T_outside (degC),sigma,heater (W/cm2);1,15,28.1,0.1,5;1,80,36.9,0.1,5;2,15,24.1,0.1,2.5;2,80,28.5,0.1,2.5||2|has runs that differ in \"heater (W/cm2)\"",
        "x (mm),T_outside (degC),sigma,heater (W/cm2);15,28.1,0.1,5;80,36.9,0.1,5;15,24.1,0.1,2.5;80,28.5,0.1,2.5||0|does not use \"heater (W/cm2)\"",
        "x (mm),T_outside (degC),sigma,T_in (degC);15,29.1,0.1,21;80,37.9,0.1,21||0|does not use \"T_in (degC)\"",
        "x (mm),T_outside (degC),sigma,T_in (degC);15,29.1,0.1,21;80,37.9,0.1,21|--map T_in=inlet_temperature|2|which is no case key",
        "physical.heat_flux (W/cm2),T_outside (degC) @ 15;5,28.1;2.5,24.1||2|has no unit",
        "x (mm),T_outside (degC),sigma;15,28.1,0;80,36.9,0.1||0|gives no uncertainty for the reading",
        "x (mm),T_outside (degC),sigma;80,25.0,0.1||0|has the other sign"
      })
  void whatWouldSpoilAVerdictIsRefusedOrNamed(String table, String flags, int exit, String why)
      throws IOException {
    assertThat(Run.of(RIG + data(table) + (flags == null ? "" : " " + flags)).expect(exit).err())
        .contains(why);
  }

  @Test
  void aKeyThatIsTheSameInEveryRowStillMakesTheCase() throws IOException {
    String table = data("pe,x,Nu,sigma;100,5,4.975,0.01;100,20,4.375,0.01");
    assertThat(Run.of("compare --json --set flow.pe=400 " + table).expect(0).number("chi_square"))
        .isLessThan(0.01);
    assertThat(Run.of(P + table).expect(0).json("max_gap_x")).isNotNull();
  }

  /** The outlet is at 29.39 degC, and at half the flux at 24.70. */
  @ParameterizedTest
  @CsvSource({"24.70, false", "25.70, true"})
  void aResultOfTheWholeRunCountsOnceBesideTheSensors(String outlet, boolean disagrees)
      throws IOException {
    String rows =
        "physical.heat_flux (W/cm2),x (mm),T_outside (degC),T_out (degC),sigma (K);5,15,28.12,29.39,0.1;5,80,36.91,29.39,0.1;2.5,15,24.06,%s,0.1;2.5,80,28.46,,0.1";
    Run run = Run.of(RIG + data(rows.formatted(outlet))).expect(0);
    assertThat(run.number("degrees_of_freedom")).isEqualTo(6);
    assertThat(run.json("disagrees")).isEqualTo(disagrees);
  }

  @Test
  void theFlagsAndAShareApplyToEveryColumnThatTheyFit() throws IOException {
    Run flags =
        Run.of(WARM + data("T_out (degC),dp (Pa);22.9,40") + " --uncertainty 2% --uncertainty 0.1K")
            .expect(0);
    assertThat(flags.number("points", 0, "reference_uncertainty")).isCloseTo(0.1, within(1e-12));
    assertThat(flags.number("points", 1, "reference_uncertainty")).isCloseTo(0.8, within(1e-12));
    Run column =
        Run.of(
                WARM
                    + data(
                        "T_out (degC),dp (Pa),uncertainty (%),uncertainty.physical.mass_flow (%);22.9,40,4,6")
                    + " --coverage 2")
            .expect(0);
    assertThat(column.number("points", 1, "reference_uncertainty")).isCloseTo(0.8, within(1e-12));
    assertThat(column.number("points", 1, "fem_uncertainty"))
        .isCloseTo(0.03 * column.number("points", 1, "fem"), withinPercentage(1e-6));
  }

  /** Po = 64/(1 + 8·Kn), and Fanning's is a quarter of that. */
  @ParameterizedTest
  @CsvSource({"11.5, false", "11.9, true"})
  void aDevelopedTableIsTestedToo(double second, boolean disagrees) throws IOException {
    Run run =
        Run.of(P + "--developed " + data("kn,fRe_Fanning,sigma;0,16.1,0.1;0.05," + second + ",0.1"))
            .expect(0);
    assertThat(run.number("chi_square"))
        .isCloseTo(1 + Math.pow((second - 16 / 1.4) / 0.1, 2), withinPercentage(1e-4));
    assertThat(run.json("disagrees")).isEqualTo(disagrees);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,Nu;5,5.0|--coverage 2|no column of uncertainties",
        "x,Nu,u;5,5.0,0.1|--coverage 0|give how many standard deviations",
        "x,Nu,U (k=2);5,5.0,0.1||--coverage 2",
        "x,Nu;5,5.0|--uncertainty 0.3K|fits no column",
        "x,Nu;5,5.0|--map Nu|write COLUMN=NAME",
        "x,Nu;5,5.0|--map Pe=flow.pe|has no one column",
        "flow.pe,mean_nu;10,5;-1,5||no valid case in line 3",
        "flow.pee,mean_nu;10,5;20,5||Did you mean flow.pe",
        "flow.pe,wall @ 500;10,5;20,5||The position of",
        "flow.pe,mean_nu;10,5;20,5|--from 3|have no position"
      })
  void whatCannotBeReadIsRefused(String table, String flags, String why) throws IOException {
    assertThat(Run.of(P + data(table) + (flags == null ? "" : " " + flags)).expect(2).err())
        .contains(why);
  }

  @Test
  void theLibraryHasTheVerdictAndTheNu() {
    ExperimentVerdict found =
        GraetzCase.read(Path.of(INPUTS, "rig.toml"))
            .judgeExperiment(DataFile.of(Path.of(INPUTS, "rig-good.csv")).coverage(2));
    assertThat(found.chiSquare()).hasValueCloseTo(4 * 3.54, within(0.05));
    assertThat(found.disagrees()).isFalse();
    assertThat(found.points().get(0).nusselts()).containsOnlyKeys("apparent_nu", "corrected_nu");
    assertThat(found.points().get(0).uncertainty()).isEqualTo(0.15);
  }
}
