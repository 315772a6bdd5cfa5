package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.fluid.FluidFormula;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Water;
import org.graetz.model.property.Property;
import org.graetz.result.Measure;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Physical cases whose properties are taken at a temperature, or follow it. */
class RealFluidsTest {
  private static final String CHANNEL =
      "physical.upstream=1mm physical.heated=10mm physical.downstream=1mm physical.inlet_temperature=20degC physical.velocity=0.05m/s physical.stations=[\"5mm\"] physical.viscous_heating=false ";
  private static final String WATER =
      CHANNEL + "physical.fluid=water physical.diameter=0.5mm physical.heat_flux=5W/cm2 ";
  private static final String OIL =
      CHANNEL
          + "physical.diameter=0.5mm physical.heat_flux=1W/cm2 fluid.density=850kg/m3 fluid.conductivity=0.14W/(m*K) fluid.specific_heat=2000J/(kg*K) ";
  private static final String VARIABLE =
      "physical.properties=variable mesh.order=3 mesh.cells=[24,6] ";

  @TempDir Path folder;

  private static Run solve(String keys) {
    return Run.withKeys("solve --no-estimate", keys);
  }

  private static String said(Run run) {
    return run.json("warnings") + " " + run.json("notes");
  }

  private String table(String text) throws IOException {
    return " fluid.table=" + Files.writeString(folder.resolve("fluid.csv"), text);
  }

  @Test
  void theWarningOfConstantPropertiesNamesTheRemediesThatAreLeft() {
    assertThat(said(solve(WATER)))
        .contains(
            "constant properties are doubtful", "physical.properties = \"variable\"", "\"mean\"");
    assertThat(said(solve(WATER + "physical.properties=mean")))
        .contains("doubtful", "\"variable\"")
        .doesNotContain("\"mean\"");
    assertThat(said(solve(WATER + VARIABLE))).doesNotContain("doubtful");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physical.diameter=0.5mm physical.wall_temperature=70degC",
        "physical.width=0.6mm physical.height=0.4mm physical.heat_flux=5W/cm2"
      })
  void theMeanTemperatureIsThatOfItsOwnSolution(String channel) {
    String keys = CHANNEL + "physical.fluid=water " + channel + " physical.properties=";
    Run mean = solve(keys + "mean").expect(0);
    double kelvin = mean.number("physical", "properties_temperature");
    assertThat(kelvin).isCloseTo((293.15 + mean.number("outlet_kelvin")) / 2, within(2e-3));
    assertThat(mean.number("physical", "viscosity")).isEqualTo(Water.viscosity(kelvin));
    assertThat(solve(keys + kelvin + "K").json("stations")).isEqualTo(mean.json("stations"));
  }

  @Test
  void hIsTheFluxOverTheDifferenceAndTheHeatIsTheGainOfEnthalpy() {
    Run run =
        solve(
                WATER
                    + VARIABLE
                    + "physical.outer_diameter=0.8mm physical.wall_conductivity=stainless-steel channel.ends=danckwerts mesh.cells=[30,9]")
            .expect(0);
    double bulk = run.number("stations", 0, "bulk_kelvin");
    double h =
        run.number("stations", 0, "heat_flux") / (run.number("stations", 0, "wall_kelvin") - bulk);
    assertThat(run.number("stations", 0, "h")).isCloseTo(h, withinPercentage(1e-8));
    assertThat(run.number("stations", 0, "nu"))
        .isCloseTo(h * 5e-4 / Water.conductivity(bulk), withinPercentage(1e-4));
    assertThat(run.number("stations", 0, "viscosity_ratio"))
        .isCloseTo(
            Water.viscosity(bulk) / Water.viscosity(run.number("stations", 0, "wall_kelvin")),
            withinPercentage(1e-4));
    double massFlow = Water.density(293.15) * 0.05 * Math.PI * 6.25e-8;
    assertThat(
            massFlow
                * new GaussRule(8)
                    .integrate(Water::specificHeat, 293.15, run.number("outlet_kelvin")))
        .isCloseTo(run.number("heat_rate"), withinPercentage(1e-3));
  }

  @Test
  void aFormulaTakesTheViscosityRatioFromTheSolution() {
    String keys =
        "flow.pe=100 gas.pr=10 channel.heated=60 channel.ends=danckwerts output.stations=[20,40] ";
    String law = "properties.viscosity=exp(-1.5*theta)";
    String corrected = "compare --within 0.01 --formula 48/11*viscosity_ratio^0.14";
    Run heated = Run.withKeys(corrected, keys + law).expect(0);
    double ratio = Run.withKeys("solve", keys + law).number("stations", 1, "viscosity_ratio");
    assertThat(ratio).isGreaterThan(1.5);
    assertThat(heated.number("points", 1, "reference"))
        .isCloseTo(48 / 11.0 * Math.pow(ratio, 0.14), withinPercentage(1e-3));
    Run.withKeys("compare --within 0.01 --formula 48/11", keys + law).expect(1);
    assertThat(said(Run.withKeys(corrected, keys).expect(0))).contains("viscosity_ratio is 1");
  }

  @Test
  void theRatioOfACooledOppositeWallIsItsOwn() {
    String keys =
        "flow.pe=50 gas.pr=10 channel.shape=plates opposite.level=-1 channel.upstream=2 channel.heated=10 channel.downstream=2 properties.viscosity=exp(-theta) output.stations=[5] mesh.order=3 mesh.cells=[24,8]";
    Run solved = solve(keys);
    double rise =
        solved.number("stations", 0, "opposite_wall") - solved.number("stations", 0, "bulk");
    assertThat(rise).isNegative();
    assertThat(
            Run.withKeys("compare --quantity opposite_nu --formula viscosity_ratio", keys)
                .number("points", 0, "reference"))
        .isCloseTo(Math.exp(rise), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "1.01, true"})
  void theRangeOfACorrelationMayBeInTheViscosityRatio(double most, boolean isOutside)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.toml"),
            """
        [[correlation]]
        name = "mine"
        shape = "tube"
        wall = "flux"
        quantity = "nu"
        formula = "48/11*viscosity_ratio^0.14"
        holds = "%s - viscosity_ratio"
        range = "small ratios"
        """
                .formatted(most));
    String said =
        said(
            Run.withKeys("compare --correlation mine --correlations " + file, WATER + VARIABLE)
                .expect(0));
    assertThat(said.contains("is meant for small ratios")).isEqualTo(isOutside);
    assertThat(said).doesNotContain("leaves out");
  }

  @Test
  void aMapSaysThatItsViscosityRatioIsOne() {
    Run map =
        Run.withKeys(
            "validity --x flow.pe=10,20 --y channel.heated=50,100 --formula 48/11*viscosity_ratio^0.14",
            "output.stations=[40]");
    assertThat(said(map)).contains("viscosity_ratio is 1");
  }

  @Test
  void aFormulaIsNotBlamedForTheMistakesOfARun() {
    Run run =
        Run.withKeys(
            "compare examples/hot-water.toml --formula 48/11",
            "physical.properties=mean physical.stations=[\"15mm\",\"25mm\",\"45mm\"]");
    assertThat(String.valueOf(run.json("explanation")))
        .contains("None of the usual mistakes")
        .doesNotContain("the run", "every mesh");
  }

  @Test
  void theMeanOfHIsThatOfItsLocalValues() {
    FemSolution solution =
        FiniteElements.solve(
            Cases.of(WATER + VARIABLE + "wall.formula=1+z"),
            FemSettings.defaults().withoutEstimates());
    GaussRule rule = new GaussRule(6);
    double sum =
        IntStream.range(0, 100)
            .mapToDouble(
                i ->
                    rule.integrate(
                        x -> solution.heatTransfer(x).flux() / solution.heatTransfer(x).excess(),
                        40 * Math.pow(i / 100.0, 3),
                        40 * Math.pow((i + 1) / 100.0, 3)))
            .sum();
    assertThat(Measure.MEAN_H.of(solution, 0).valueOrNaN())
        .isCloseTo(sum / 40 * Water.conductivity(293.15) / 2.5e-4, withinPercentage(0.01));
  }

  @Test
  void aFormulaATableAndTheResolvedKeysGiveTheSameCase() throws IOException {
    String cooled = OIL + VARIABLE + "physical.heat_flux=-0.5W/cm2 ";
    LoadedCase loaded = Cases.load(cooled + "fluid.viscosity=0.05*exp(-(T-293.15)/20)");
    double nu =
        solve(cooled + "fluid.viscosity=0.05*exp(-(T-293.15)/20)")
            .expect(0)
            .number("stations", 0, "nu");
    String rows =
        IntStream.rangeClosed(-4, 2)
            .mapToObj(i -> 10 * i + "," + 50 * Math.exp(-(10 * i - 20) / 20.0) + ",x\n")
            .collect(Collectors.joining());
    String tabled = cooled + table("Temperature (°C),Viscosity (cP),Phase\n" + rows);
    Run run = solve(tabled).expect(0);
    assertThat(run.number("stations", 0, "nu")).isCloseTo(nu, withinPercentage(1e-6));
    assertThat(said(run)).contains("is the viscosity in cP", "Phase");
    for (LoadedCase each : List.of(loaded, Cases.load(tabled))) {
      Path file = Files.writeString(folder.resolve("resolved.toml"), each.toml());
      assertThat(Run.of("solve --no-estimate --json " + file).expect(0).number("stations", 0, "nu"))
          .isCloseTo(nu, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2*T | 2*T",
        "3 * T Pa*s | 3 * T",
        "T / 300 mPa s | (T / 300)*0.001",
        "exp(-t) cP | (exp(-t))*0.001",
        "1 mPa*s | ",
        "tan(1) | "
      })
  void aFormulaMayHaveAUnitBehindIt(String given, String inSi) {
    assertThat(FluidFormula.inSi(Property.VISCOSITY, given)).isEqualTo(Optional.ofNullable(inSi));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T,mu;0,1;90,0.1 | 2 | without a unit",
        "T (K),nu;280,1;380,0.1 | 2 | has no density, viscosity",
        "T (K),k;280,1;380,0.1 | 2 | has no viscosity",
        "T (K),k,mu;280,1,;380,0.1, | 2 | has no viscosity",
        "T (K),mu (m2/s);280,1;380,0.1 | 2 | has the viscosity in",
        "T (K),mu,viscosity;280,1,1;380,2,2 | 2 | more than one column",
        "T (K),mu;280,1;380,-1 | 2 | must be above zero",
        "T (K),mu;280,1;280,2;380,1 | 2 | each of them once",
        "T (K),mu;300,1;380,0.1 | 2 | only from 300 K to 380 K, and is needed at 293.15 K",
        "T (K),mu;280,0.1;300,0.05 | 3 | ends at 300 K"
      })
  void aTableThatWillNotDoIsRefused(String text, int exit, String words) throws IOException {
    assertThat(solve(OIL + VARIABLE + table(text.replace(';', '\n'))).expect(exit).err())
        .contains("fluid.table", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.properties=film | give \"inlet\", \"mean\", \"variable\", or a temperature",
        "physical.properties=40 | a temperature with its unit",
        "physical.properties=150degC | the built-in water holds",
        "physical.properties=mean physical.heated=infinite | needs a finite heated zone",
        "physical.properties=variable properties.viscosity=1+theta | Remove one of them",
        "physical.properties=variable physical.downstream=infinite | physical.downstream",
        "physical.properties=variable fluid.viscosity=1-T | fluid.viscosity = \"1-T\" is -292.2 at the inlet"
      })
  void badKeysAreNamed(String keys, String words) {
    assertThat(solve(WATER + keys).expect(2).err()).contains(words);
  }

  @Test
  void aWallThatBoilsIsNeverABareNumber() {
    assertThat(said(solve(WATER + VARIABLE + "physical.heat_flux=16W/cm2").expect(0)))
        .contains("would boil");
    assertThat(solve(WATER + VARIABLE + "physical.heat_flux=25W/cm2").expect(3).err())
        .contains("would boil", "ends at 383.15 K");
  }

  /**
   * At 300 K water has β = 2.75e-4/K, ν = 8.57e-7 m²/s, α = 1.46e-7 m²/s and k = 0.61 W/(m K), so
   * Ra = 3.5e5 in this tube.
   */
  @ParameterizedTest
  @ValueSource(strings = {"solve", "developed"})
  void buoyancyIsNamedInAWideTubeAndNotInANarrowOne(String command) {
    String keys =
        "physical.fluid=water physical.inlet_temperature=297K physical.re=500 physical.heated=0.5m physical.heat_flux=1kW/m2 physical.diameter=";
    assertThat(said(Run.withKeys(command, keys + "10mm")))
        .contains("no buoyancy", "Petukhov and Polyakov")
        .containsPattern("Rayleigh number \\S+ is 3[3-7]0000,");
    assertThat(said(Run.withKeys(command, keys + "2mm"))).doesNotContain("buoyancy");
  }

  @Test
  void compareTellsConstantPropertiesFromVaryingOnes() throws IOException {
    String stations = "physical.stations=[\"1mm\",\"3mm\",\"5mm\",\"7mm\",\"9mm\"] ";
    String variable = "physical.properties=variable";
    for (boolean runVaries : new boolean[] {true, false}) {
      Run run = solve(WATER + stations + (runVaries ? VARIABLE : ""));
      StringBuilder rows = new StringBuilder("x (m),wall temperature (K)\n");
      for (int i = 0; i < 5; i++) {
        rows.append(run.number("stations", i, "x_metres"))
            .append(',')
            .append(run.number("stations", i, "wall_kelvin"))
            .append('\n');
      }
      String command = "compare --data " + Files.writeString(folder.resolve("run.csv"), rows);
      assertThat(Run.withKeys(command, WATER + (runVaries ? "" : variable)).out())
          .contains(runVaries ? "\"variable-properties\"" : "\"constant-properties\"");
      assertThat(Run.withKeys(command, WATER + (runVaries ? variable : "")).expect(0).out())
          .doesNotContain("-properties\"");
    }
  }

  @Test
  @Tag("slow")
  void theExampleHasTheWallThatTheManualSays() {
    Run run = Run.of("compare examples/hot-water.toml --quantity outside_kelvin").expect(0);
    assertThat(run.out())
        .contains("the model of constant properties is 0.784 K above Graetz", " 0.274 ");
  }

  @Test
  void aHeatedGasIsWarnedOfItsOwnFallOfPressureAndItsOwnSpeed() {
    Run run =
        solve(
                CHANNEL
                    + VARIABLE
                    + "physical.fluid=air physical.pressure=1bar physical.diameter=0.3mm physical.heated=20mm physical.velocity=90m/s physical.heat_flux=100kW/m2")
            .expect(0);
    assertThat(said(run))
        .contains(
            "The pressure falls by %s %%"
                .formatted(Math.round(run.number("pressure_drop_pascal") / 1e3)),
            "The Mach number is 0.3");
    assertThat(run.number("physical", "mach")).isLessThan(0.3);
  }

  @Test
  void aMeanTemperatureThatMovesTheMassFlowSaysSo() {
    String keys = WATER.replace("physical.velocity=0.05m/s", "") + "physical.properties=40degC ";
    assertThat(said(solve(keys + "physical.re=25")))
        .contains(
            "the mass flow is %s times"
                .formatted(Numbers.rounded(Water.viscosity(313.15) / Water.viscosity(293.15), 3)));
    assertThat(said(solve(keys + "physical.mass_flow=0.01g/s").expect(0)))
        .doesNotContain("the mass flow is");
  }

  @Test
  void frictionIsJudgedByTheViscosityThatTheFluidHas() {
    String keys =
        OIL.replace("physical.heat_flux=1W/cm2", "physical.heat_flux=-0.5W/cm2")
            + VARIABLE
            + "physical.viscous_heating=true physical.velocity=0.26m/s fluid.viscosity=";
    assertThat(said(solve(keys + "0.2*exp(-(T-293.15)/10)").expect(0)))
        .contains("shaped by friction");
    assertThat(said(solve(keys + "0.2*exp((T-293.15)/10)").expect(0)))
        .doesNotContain("shaped by friction");
  }

  @Test
  void aPropertyThatIsGivenAsANumberHasNoLawToBeTried() {
    assertThat(
            Cases.of(WATER + "fluid.viscosity=1cP")
                .output()
                .scales()
                .orElseThrow()
                .laws()
                .byProperty())
        .containsOnlyKeys(Property.DENSITY, Property.CONDUCTIVITY, Property.SPECIFIC_HEAT);
  }

  @Test
  void theMethodOfConstantPropertiesSaysWhatItIs() {
    Run run =
        Run.withKeys("solve --no-estimate --method constant-properties", WATER + VARIABLE)
            .expect(0);
    assertThat(said(run)).contains("it takes the inlet's properties everywhere");
    assertThat(run.json("mean_nu"))
        .isEqualTo(solve(WATER + VARIABLE + "physical.properties=inlet").json("mean_nu"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T/K;rho/(kg/m3);mu_cP;Cpmass;k",
        "Temp. (K);Density ρ, kg/m3;Viscosity, mPa s;Cp (J/kg*K);Therm. Cond. (W/m*K)"
      })
  void usualHeadersAreRead(String header) throws IOException {
    Run run = solve(WATER + table(header + "\n280;900;2;3000;0,3\n400;900;2;3000;0,3\n")).expect(0);
    assertThat(
            Stream.of("density", "viscosity", "specific_heat", "conductivity")
                .map(name -> Numbers.rounded(run.number("physical", name), 9)))
        .containsExactly("900", "0.002", "3000", "0.3");
    assertThat(said(run)).doesNotContain("stand in");
  }

  @Test
  void aColumnThatIsNotReadLeavesAWarning() throws IOException {
    assertThat(said(solve(WATER + table("T (K),D,mu\n280,900,2e-3\n400,900,1e-3\n"))))
        .contains(
            "was read as the density or",
            "built-in values of water stand in",
            "has no unit, and is read in Pa*s");
  }
}
