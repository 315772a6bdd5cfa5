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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.graetz.DataFile;
import org.graetz.FitResult;
import org.graetz.GraetzCase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fit is held against the keys that its data were made with, by another method. */
class FitTest {
  private static final String GUIDE =
      "examples/experiment/rig.toml --data examples/experiment/readings.csv ";
  private static final String DEVELOPED = "fit --json --developed --set flow.pe=100 ";

  @TempDir Path folder;

  private String data(String lines) throws IOException {
    return " --data "
        + Files.writeString(folder.resolve("table.csv"), lines.replace(';', '\n'))
        + " ";
  }

  private static double value(Run run, String key) {
    return run.number("parameters", key, "value");
  }

  private static double u(Run run, String key) {
    return run.number("parameters", key, "uncertainty");
  }

  /** The Po of a tube's first-order slip, 64/(1 + 8·Kn·(2 − σ)/σ), as rows with this ending. */
  private static String slipRows(double sigma, String ending) {
    return DoubleStream.of(0.01, 0.03, 0.06, 0.1)
        .mapToObj(kn -> ";" + kn + "," + 64 / (1 + 8 * kn * (2 - sigma) / sigma) + ending)
        .collect(Collectors.joining());
  }

  @Test
  void theGuidesFitFindsTheLossAndWritesItsCase() {
    Path out = folder.resolve("out");
    Run run =
        Run.of(
                "fit --json "
                    + GUIDE
                    + "--out "
                    + out
                    + " --free physical.wall_h physical.inlet_temperature")
            .expect(0);
    assertThat(value(run, "physical.wall_h")).isCloseTo(60, within(u(run, "physical.wall_h")));
    assertThat(value(run, "physical.inlet_temperature"))
        .isCloseTo(293.55, within(u(run, "physical.inlet_temperature")));
    assertThat(run.number("degrees_of_freedom")).isEqualTo(6);
    assertThat(run.err()).contains("step 0: ", "step 1: ");
    String fitted =
        "compare --json " + out.resolve("fitted.toml") + " --data examples/experiment/readings.csv";
    double least = Run.of(fitted).expect(0).number("chi_square");
    assertThat(least).isCloseTo(run.number("chi_square"), withinPercentage(0.2));
    // With the inlet refitted, a loss that is one u off raises χ² by 1.
    for (int side = -1; side <= 1; side += 2) {
      double loss = value(run, "physical.wall_h") + side * u(run, "physical.wall_h");
      assertThat(
              Run.of(
                      "fit --json "
                          + GUIDE
                          + "--set physical.wall_h="
                          + loss
                          + "W/m2/K --free physical.inlet_temperature")
                  .number("chi_square"))
          .isCloseTo(least + 1, within(0.1));
    }
  }

  /**
   * A straight line through the origin has the uncertainty σ/√Σx², and an input's error besides.
   */
  @Test
  void aLinearFitHasItsExactUncertainty() throws IOException {
    String table = data("x,bulk,sigma;20,1.62,0.02;40,3.18,0.02;60,4.83,0.02");
    String tube =
        "fit --json --set flow.pe=1e4 --set wall.profile=formula --set wall.formula=a --set parameters.a=150 --free a"
            + table;
    // The bulk is 4·a·x/Pe, and conduction adds less than 1e-6 of that.
    double squares = 4e-4 * 4e-4 * (400 + 1600 + 3600);
    double best = 4e-4 * (20 * 1.62 + 40 * 3.18 + 60 * 4.83) / squares;
    Run plain = Run.of(tube).expect(0);
    assertThat(value(plain, "parameters.a")).isCloseTo(best, withinPercentage(1e-2));
    assertThat(u(plain, "parameters.a"))
        .isCloseTo(0.02 / Math.sqrt(squares), withinPercentage(0.1));
    assertThat(u(Run.of(tube + "--set uncertainty.flow.pe=1%"), "parameters.a"))
        .isCloseTo(Math.hypot(0.02 / Math.sqrt(squares), 0.01 * best), withinPercentage(0.1));
  }

  @Test
  void aHeatingProfileIsFoundFromWallTemperatures() throws IOException {
    String tube =
        " --json --set flow.pe=50 --set wall.profile=formula --set wall.formula=a+b*exp(-((x-c)/15)^2) --set output.stations=[10,20,30,40,50,60,70,80,90] ";
    Run truth =
        Run.of(
                "solve --method series"
                    + tube
                    + "--set parameters.a=0.7 --set parameters.b=1.3 --set parameters.c=42")
            .expect(0);
    String rows =
        IntStream.range(0, 9)
            .mapToObj(
                i ->
                    ";"
                        + (10 + 10 * i)
                        + ","
                        + (truth.number("stations", i, "wall") + (i % 2 - 0.5) * 2e-3))
            .collect(Collectors.joining());
    Run run =
        Run.of(
                "fit"
                    + tube
                    + "--set parameters.a=1 --set parameters.b=0.5 --set parameters.c=55 --free a,b,c"
                    + data("x,wall" + rows))
            .expect(0);
    assertThat(value(run, "parameters.a")).isCloseTo(0.7, within(2 * u(run, "parameters.a")));
    assertThat(value(run, "parameters.b")).isCloseTo(1.3, within(2 * u(run, "parameters.b")));
    assertThat(value(run, "parameters.c")).isCloseTo(42, within(2 * u(run, "parameters.c")));
    assertThat(u(run, "parameters.c")).isLessThan(0.03);
    assertThat(run.json("p_value")).isNull();
    assertThat(run.json("verdict").toString()).contains("taken from their scatter");
    assertThat(run.err()).contains("6 degrees of freedom, so an interval of 95 % takes 2.4 u");
  }

  @Test
  void aKeyLeavesTheEndOfItsRangeOrStaysThere() throws IOException {
    Run inside =
        Run.of(DEVELOPED + "--free gas.sigma_v" + data("kn,po,sigma" + slipRows(0.8, ",0.1")))
            .expect(0);
    assertThat(value(inside, "gas.sigma_v")).isCloseTo(0.8, within(1e-5));
    assertThat(inside.err()).doesNotContain("end of its range", "first order");
    Run beyond =
        Run.of(
                DEVELOPED
                    + "--set gas.sigma_v=0.4 --set flow.kn=0.01 --free gas.sigma_v"
                    + data("kn,po,sigma" + slipRows(1.1, ",0.1")))
            .expect(0);
    assertThat(value(beyond, "gas.sigma_v")).isEqualTo(1);
    assertThat(beyond.err())
        .contains(
            "gas.sigma_v has stopped at 1, the end of its range", "Even the best fit disagrees");
  }

  /**
   * The readings lie above the lossless tube's, so the best loss is none, and the inlet takes up
   * the rest.
   */
  @Test
  void theOtherKeysAreStillFittedBesideOneThatIsHeld() {
    String rig =
        "fit --json "
            + INPUTS
            + "rig.toml --data "
            + INPUTS
            + "rig-offset.csv --set physical.ambient_temperature=20degC --set physical.mass_flow=0.22g/s ";
    Run both =
        Run.of(
                rig
                    + "--set physical.wall_h=50W/m2/K --free physical.wall_h physical.inlet_temperature")
            .expect(0);
    Run alone = Run.of(rig + "--set physical.wall_h=0 --free physical.inlet_temperature").expect(0);
    assertThat(value(both, "physical.wall_h")).isZero();
    assertThat(value(both, "physical.inlet_temperature"))
        .isCloseTo(value(alone, "physical.inlet_temperature"), within(1e-3));
  }

  @Test
  void keysThatTheDataCannotTellApartAreNamed() throws IOException {
    Path out = folder.resolve("out");
    Run run =
        Run.of(
                "fit --json "
                    + INPUTS
                    + "rig.toml --out "
                    + out
                    + " --free physical.heat_flux physical.mass_flow physical.inlet_temperature"
                    + data(
                        "x (mm),T_bulk (degC),u (K);10,21.0,0.1;40,23.9,0.1;70,26.7,0.1;90,28.6,0.1"))
            .expect(1);
    assertThat(run.json("undetermined"))
        .isEqualTo(List.of("physical.heat_flux", "physical.mass_flow"));
    assertThat(run.json("verdict").toString())
        .startsWith(
            "FAILED: the readings cannot tell physical.heat_flux and physical.mass_flow apart");
    assertThat(run.json("parameters", "physical.mass_flow", "uncertainty")).isEqualTo("null");
    assertThat(out.resolve("fitted.toml")).doesNotExist();
    assertThat(
            Run.of(
                    DEVELOPED
                        + "--free gas.sigma_v gas.sigma_t"
                        + data("kn,po,sigma" + slipRows(0.8, ",0.1")))
                .expect(1)
                .json("verdict")
                .toString())
        .startsWith("FAILED: the readings hardly depend on gas.sigma_t,");
    assertThat(
            Run.of(
                    DEVELOPED
                        + "--set flow.kn=0.04 --free gas.sigma_v flow.kn"
                        + data("po,sigma;45,0.1"))
                .expect(1)
                .json("undetermined"))
        .isEqualTo(List.of("gas.sigma_v", "flow.kn"));
  }

  /** The first guess at the heater's end happens to be the place of a sensor. */
  @Test
  void aFittedLengthMovesNoSensor() throws IOException {
    String tube = " --json --set flow.pe=100 --set output.stations=[30,60,100] ";
    Run truth = Run.of("solve --method series --set channel.heated=70" + tube).expect(0);
    IntFunction<String> row =
        i ->
            ";%s,%s,0.01"
                .formatted(truth.number("stations", i, "x"), truth.number("stations", i, "wall"));
    Run run =
        Run.of(
                "fit --set channel.heated=60 --free channel.heated"
                    + tube
                    + data("x,wall,sigma" + row.apply(0) + row.apply(1) + row.apply(2)))
            .expect(0);
    assertThat(value(run, "channel.heated")).isCloseTo(70, within(0.01));
    assertThat(run.number("points", 1, "x")).isEqualTo(60);
    assertThat(
            Run.of(
                    "fit --set channel.heated=60 --free channel.heated"
                        + tube
                        + data("x,wall,sigma" + row.apply(0)))
                .expect(1)
                .json("undetermined"))
        .isEqualTo(List.of("channel.heated"));
  }

  @Test
  void aLossThatTheCaseDoesNotHaveStartsFromZero() {
    String rig =
        INPUTS
            + "rig.toml --set physical.heat_flux=5.5W/cm2 --data "
            + INPUTS
            + "rig-good.csv --free physical.wall_h";
    Run fromNone = Run.of("fit --json " + rig).expect(0);
    Run fromAbove = Run.of("fit --json " + rig + " --set physical.wall_h=2kW/m2/K").expect(0);
    assertThat(value(fromNone, "physical.wall_h"))
        .isGreaterThan(5 * u(fromNone, "physical.wall_h"))
        .isCloseTo(
            value(fromAbove, "physical.wall_h"), within(0.01 * u(fromAbove, "physical.wall_h")));
  }

  @Test
  void aFitDoesNotMakeTheNuOfItsReadingLookExact() throws IOException {
    Run run =
        Run.of(
                "fit --json examples/experiment/rig.toml --free physical.wall_h"
                    + data("x (mm),T_outside (degC),u (K);67,35.5,0.1"))
            .expect(0);
    assertThat(run.number("points", 0, "corrected_nu_uncertainty"))
        .isGreaterThan(0.05 * run.number("points", 0, "corrected_nu"));
    assertThat(run.err()).contains("as many keys as values");
  }

  @Test
  void aFitThatIsFarFromLinearSaysSo() throws IOException {
    assertThat(
            Run.of(
                    DEVELOPED
                        + "--set gas.sigma_v=0.5 --free gas.sigma_v"
                        + data("kn,po,sigma" + slipRows(0.3, ",12")))
                .expect(0)
                .err())
        .contains("The first order is not enough for gas.sigma_v");
  }

  /** A formula that is linear in its constants has its best ones in closed form. */
  @Test
  void aFormulaIsFittedToTheSolver() {
    String tube = " --json --set flow.pe=1000 --set output.stations=[2,5,10,20,50] ";
    Run exact = Run.of("solve --method series" + tube).expect(0);
    double[][] shares = new double[5][];
    Arrays.setAll(
        shares,
        i ->
            new double[] {
              Math.cbrt(1 / exact.number("stations", i, "x_star"))
                  / exact.number("stations", i, "nu"),
              1 / exact.number("stations", i, "nu")
            });
    RealVector best =
        new QRDecomposition(MatrixUtils.createRealMatrix(shares))
            .getSolver()
            .solve(new ArrayRealVector(5, 1));
    Run run =
        Run.of(
                "fit"
                    + tube
                    + "--tol 1e-7 --set parameters.a=1 --set parameters.c=0 --formula a*gz^(1/3)+c --free a c")
            .expect(0);
    assertThat(value(run, "parameters.a")).isCloseTo(best.getEntry(0), within(1e-5));
    assertThat(value(run, "parameters.c")).isCloseTo(best.getEntry(1), within(1e-5));
    assertThat(run.err()).doesNotContain("has no effect");
  }

  @Test
  void soIsOneOverSeveralCases() {
    String fit =
        DEVELOPED
            + "--quantity po --vary flow.kn=0:0.1:5 --set parameters.a=50 --set parameters.b=1 ";
    Run run = Run.of(fit + "--formula a/(1+b*kn) --free a b").expect(0);
    assertThat(value(run, "parameters.a")).isCloseTo(64, within(1e-6));
    assertThat(value(run, "parameters.b")).isCloseTo(8, within(1e-6));
    assertThat(Run.of(fit + "--formula a*b/(1+8*kn) --free a b").expect(1).json("undetermined"))
        .isEqualTo(List.of("parameters.a", "parameters.b"));
  }

  /** Arkilic's formula is good to a few parts in a thousand in so long a tube. */
  @Test
  @Tag("slow")
  void anAccommodationCoefficientIsFoundFromMassFlows() throws IOException {
    String tube =
        " --json --set physical.diameter=4um --set physical.heated=2mm --set physical.upstream=0 --set physical.downstream=0 --set physical.fluid=nitrogen --set physical.inlet_temperature=300K --set physical.wall_temperature=300K --set physical.outlet_pressure=0.5bar ";
    StringBuilder rows = new StringBuilder("p_in_bar,mdot (kg/s),u (%)");
    for (double bar : new double[] {0.8, 1.2, 2}) {
      rows.append(
          ";%s,%s,1"
              .formatted(
                  bar,
                  Run.of(
                          "solve --method arkilic --set gas.sigma_v=0.85 --set physical.inlet_pressure="
                              + bar
                              + "bar"
                              + tube)
                      .expect(0)
                      .number("mass_flow_rate")));
    }
    Run run =
        Run.of(
                "fit"
                    + tube
                    + data(rows.toString())
                    + "--map p_in_bar=physical.inlet_pressure --free gas.sigma_v")
            .expect(0);
    assertThat(value(run, "gas.sigma_v")).isCloseTo(0.85, within(0.005));
    assertThat(u(run, "gas.sigma_v")).isBetween(0.005, 0.03);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|names 0 keys",
        "--free physical.wall_h physical.wall_h|different ones",
        "--free physical.wall_hh|Did you mean physical.wall_h",
        "--free flow.pe|--free \"flow.pe\": the case does not give that key",
        "--free physical.fluid|is not one finite number",
        "--free physical.wall_h --formula 4|either one --data FILE, or a --formula"
      })
  void whatCannotBeFittedIsRefused(String flags, String why) {
    assertThat(Run.of("fit " + GUIDE + flags).expect(2).err()).contains(why);
  }

  @Test
  void soIsAKeyThatIsNotTheFitsToMove() throws IOException {
    assertThat(
            Run.of(DEVELOPED + "--free flow.kn" + data("kn,po" + slipRows(1, ""))).expect(2).err())
        .contains("for each run");
    assertThat(Run.of("fit --set flow.pe=100 --formula 4 --free flow.pe").expect(2).err())
        .contains("only the formula's own");
    assertThat(
            Run.of(
                    "fit --set flow.pe=100 --set parameters.a=1 --set flow.source=a --formula a --free a")
                .expect(2)
                .err())
        .contains("the case itself uses that parameter");
  }

  @Test
  void theLibraryFitsToo() {
    FitResult fit =
        GraetzCase.read(Path.of("examples/experiment/rig.toml"))
            .fit(
                DataFile.of(Path.of("examples/experiment/readings.csv")),
                "physical.wall_h",
                "physical.inlet_temperature");
    assertThat(fit.parameter("physical.wall_h").orElseThrow().uncertainty().contributions())
        .containsKeys("readings", "physical.mass_flow");
    assertThat(fit.correlation("physical.wall_h", "physical.inlet_temperature"))
        .isBetween(-1.0, 0.0);
    assertThat(fit.verdict().orElseThrow().disagrees()).isFalse();
    assertThat(fit.fittedCase().orElseThrow().toString()).contains("physical.wall_h = \"61.");
    assertThat(
            GraetzCase.create()
                .set("flow.pe", 10)
                .set("parameters.a", 1)
                .stations(30, 60)
                .fitFormula("nu", "a", "a")
                .parameter("parameters.a")
                .orElseThrow()
                .value())
        .isCloseTo(48.0 / 11, within(1e-5));
  }
}
