package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graetz.cli.Run.withKeys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids, convective walls, two walls and given flows, through every command. */
class AnySectionTest {
  private static final String SMALL =
      "flow.pe=10 channel.upstream=2 channel.heated=6 channel.downstream=2 output.stations=[3] ";
  private static final String SOLID = "wall.thickness=0.5 wall.conductivity=10 flow.kn=0.04 ";
  private static final String ANNULUS =
      "channel.shape=annulus channel.ratio=0.5 wall.side=inner opposite.kind=convective opposite.outer=convective opposite.biot=2 opposite.level=0 opposite.thickness=0.2 opposite.conductivity=3 ";

  @TempDir Path folder;

  private static double nu(Run run) {
    return run.expect(0).number("stations", 0, "nu");
  }

  static List<SectionReference> references() throws IOException {
    return SectionReference.all().stream()
        .filter(line -> !List.of("compressible", "duct").contains(line.group()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("references")
  @Tag("slow")
  void aToleranceIsTrulyMetOnTheReferencesAndEveryBarCovers(SectionReference reference) {
    Run run = withKeys("solve --tol 1e-6", reference.keys()).expect(0);
    assertThat(run.number("energy_imbalance")).isLessThan(1e-9);
    reference.assertMetBy(run, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLID, SOLID + ANNULUS, "channel.shape=plates opposite.kind=insulated"})
  @Tag("slow")
  void aWrittenMeshReadsBackToTheSameAnswer(String keys) {
    double nu =
        nu(
            withKeys(
                "solve --out " + folder,
                SMALL + keys + " mesh.cells=[30,12] mesh.element=triangle"));
    assertThat(nu(withKeys("solve", SMALL + keys + " mesh.file=" + folder.resolve("mesh.msh"))))
        .isCloseTo(nu, within(1e-9));
    assertThat(folder.resolve("field.vtu"))
        .content()
        .matches(text -> text.contains("Name=\"region\"") == keys.contains("thickness"));
  }

  @Test
  void aMeshWithOtherLayersIsRefused() {
    withKeys("mesh --out " + folder, SMALL + SOLID + "mesh.cells=[10,6]").expect(0);
    String file = " mesh.file=" + folder.resolve("mesh.msh");
    assertThat(withKeys("solve", SMALL + file).expect(2).err())
        .contains("look like a solid", "wall.thickness");
    assertThat(withKeys("solve", SMALL + SOLID + "wall.thickness=0.3" + file).expect(2).err())
        .contains("does not have the case's layers");
  }

  @Test
  void equalWallsOnAWholeGapMeshGiveTheHalfChannel() {
    withKeys(
            "mesh --out " + folder,
            SMALL + "channel.shape=plates opposite.kind=flux mesh.cells=[40,12]")
        .expect(0);
    Run whole =
        withKeys(
            "solve",
            SMALL + "channel.shape=plates mesh.order=5 mesh.file=" + folder.resolve("mesh.msh"));
    assertThat(nu(whole))
        .isCloseTo(
            nu(withKeys("solve --method series", SMALL + "channel.shape=plates")),
            withinPercentage(1e-3));
    assertThat(whole.number("stations", 0, "opposite_nu"))
        .isCloseTo(nu(whole), withinPercentage(1e-3));
  }

  /**
   * Far behind a uniform inlet, or with a creep that follows the wall, the flow is the developed
   * one again.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SOLID + ANNULUS + "|flow.inlet=uniform",
        SOLID + "flow.creep=0.1|flow.local_creep=true",
        "channel.shape=plates opposite.kind=insulated flow.source=0.1*v|flow.inlet=uniform"
      })
  @Tag("slow")
  void aDevelopingFlowEndsInTheDevelopedState(String keys, String developing) {
    String channel =
        "flow.pe=4 channel.upstream=1 channel.heated=120 channel.downstream=0 output.stations=[70] "
            + keys
            + " ";
    Run developed = withKeys("developed --method analytic", channel).expect(0);
    Run solved = withKeys("solve", channel + developing + " mesh.cells=[50,14] mesh.order=3");
    assertThat(nu(solved)).isCloseTo(developed.number("nu"), withinPercentage(0.02));
    assertThat(solved.number("stations", 0, "po"))
        .isCloseTo(developed.number("po"), withinPercentage(0.02));
    assertThat(solved.number("energy_imbalance")).isLessThan(1e-3);
  }

  @Test
  @Tag("slow")
  void aConvectiveStepHasTheFluxStepOfItsResistanceAndASolidHasNone() {
    Run convective =
        withKeys("edge", SMALL + "wall.kind=convective wall.outer=convective wall.biot=4")
            .expect(0);
    assertThat(convective.number("strength")).isCloseTo(4, withinPercentage(0.1));
    assertThat(withKeys("edge", SMALL + SOLID).expect(0).number("strength"))
        .isCloseTo(0, within(1e-4));
  }

  @Test
  @Tag("slow")
  void convergeTracksTheSolidAndTheOppositeWall() {
    assertThat(
            withKeys(
                    "converge --levels 3 --refine both",
                    SMALL + SOLID + ANNULUS + "mesh.cells=[24,12]")
                .expect(0)
                .out())
        .contains("outside(x=3)", "opposite_nu(x=3)", "the series");
  }

  /** A power-law fluid under a flux has Nu = 8(5n+1)(3n+1)/(31n² + 12n + 1). */
  @Test
  void aSweepVariesAParameter() throws IOException {
    withKeys(
            "sweep --job developed --vary parameters.n=0.2,3 --out " + folder,
            "flow.pe=50 parameters.n=1 flow.velocity=1-r^(1+1/n)")
        .expect(0);
    List<Map<String, String>> rows = Rows.of(folder.resolve("results.csv"));
    assertThat(rows)
        .hasSize(2)
        .allSatisfy(
            row -> {
              double n = Double.parseDouble(row.get("parameters.n"));
              assertThat(Double.parseDouble(row.get("nu")))
                  .isCloseTo(
                      8 * (5 * n + 1) * (3 * n + 1) / (31 * n * n + 12 * n + 1), within(1e-8));
            });
  }

  @Test
  void siUnitsGiveTheDimensionlessWall() {
    Run steel = Run.of("solve --json examples/steel-microtube.toml").expect(0);
    assertThat(steel.number("case", "wall.thickness")).isCloseTo(2, within(1e-12));
    assertThat(steel.number("case", "wall.conductivity"))
        .isCloseTo(15 / steel.number("physical", "conductivity"), within(1e-9));
    assertThat(steel.json("notes").toString()).contains("15 W/(m K)");
    // Across a wall that is heated within, the drop is q·a/k · (r_o² ln(r_o/a)/(r_o² − a²) − 1/2).
    assertThat(
            steel.number("stations", 2, "outside_kelvin")
                - steel.number("stations", 2, "wall_kelvin"))
        .isCloseTo(1e4 * 125e-6 / 15 * (9 * Math.log(3) / 8 - 0.5), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flow.velocity=1/r|no finite value",
        "channel.shape=plates flow.velocity=r|no mean flow",
        "flow.velocity=1 flow.inlet=uniform|is not solved together with a flow.velocity",
        "wall.thickness=1 wall.conductivity=2 flow.kn=0.05 flow.slip=deissler|is not solved together with a solid wall",
        "opposite.kind=insulated|a tube has one wall",
        "channel.shape=annulus|channel.ratio",
        "wall.kind=convective|wall.biot",
        "wall.thickness=1|wall.conductivity",
        "channel.shape=annulus channel.ratio=0.1 wall.side=inner wall.thickness=1 wall.conductivity=2|the inner wall's radius",
        "channel.upstream=infinite flow.source=1|ill-posed",
        "output.points=[[3,1.5]]|output.points has r = 1.5",
        "flow.source=q*r|flow.source"
      })
  void whatIsNotSolvedIsRefusedByName(String keys, String reason) {
    assertThat(withKeys("solve", SMALL + keys).expect(2).err()).contains(reason);
  }

  /**
   * Far downstream the bulk has gained (2/Pe)·∫S r dr dx / (1/2), and a Gaussian spot releases
   * π·s²·r₀ times its height.
   */
  @Test
  @Tag("slow")
  void aSmallHotSpotIsFound() {
    String channel =
        "flow.pe=100 channel.upstream=2 channel.heated=6 channel.downstream=2 output.stations=[5] ";
    double without = withKeys("solve", channel).expect(0).number("stations", 0, "bulk");
    Run spot =
        withKeys("solve", channel + "flow.source=1e5*exp(-((x-2.123)/0.003)^2-((r-0.437)/0.003)^2)")
            .expect(0);
    assertThat(spot.number("stations", 0, "bulk") - without)
        .isCloseTo(0.04 * 1e5 * Math.PI * 9e-6 * 0.437, withinPercentage(0.1));
    Run disc =
        withKeys("solve", channel + "flow.source=if((x-2.1)^2+(r-0.44)^2<0.0004,1000,0)").expect(0);
    assertThat(disc.number("stations", 0, "bulk") - without)
        .isCloseTo(0.04 * 1000 * Math.PI * 4e-4 * 0.44, withinPercentage(3));
  }

  /** The mean of (1 − r)^(1/7) over a tube is 49/60. */
  @Test
  void theSeventhRootIsAFiniteVelocity() {
    assertThat(
            withKeys("developed", "flow.pe=10 flow.velocity=(1-r)^(1/7)")
                .expect(0)
                .number("centre_velocity"))
        .isCloseTo(60.0 / 49, within(1e-8));
  }

  @Test
  void aPhysicalOppositeWallNeedsItsOwnTemperature() {
    assertThat(
            withKeys(
                    "developed",
                    "physical.gap=1mm physical.fluid=air physical.pressure=1bar physical.inlet_temperature=300K physical.velocity=1m/s physical.heat_flux=9W/m2 opposite.kind=temperature")
                .expect(2)
                .err())
        .contains("physical.opposite_temperature");
  }

  /**
   * Between plates the developed θ − θ_w is 3r²/4 − r⁴/8 − 5/8, and it rises by (r − 1)/K through a
   * solid.
   */
  @ParameterizedTest
  @ValueSource(strings = {"fem", "series"})
  void aPointHasItsTemperatureAndABarThatCovers(String method) {
    Run run =
        withKeys(
                "solve --method " + method,
                "channel.shape=plates flow.pe=20 channel.upstream=infinite channel.heated=infinite wall.thickness=0.5 wall.conductivity=4"
                    + " output.stations=[80] output.points=[[80,0],[80,-0.37],[80,1.3]]")
            .expect(0);
    double wall = 8 + 3 * 0.01 + 17.0 / 35;
    double[] exact = {
      wall - 0.625, wall + 0.75 * Math.pow(0.37, 2) - Math.pow(0.37, 4) / 8 - 0.625, wall + 0.3 / 4
    };
    for (int i = 0; i < exact.length; i++) {
      assertThat(run.number("points", i, "temperature_error")).isLessThan(1e-4);
      assertThat(run.number("points", i, "temperature"))
          .isCloseTo(exact[i], within(run.number("points", i, "temperature_error")));
    }
  }
}
