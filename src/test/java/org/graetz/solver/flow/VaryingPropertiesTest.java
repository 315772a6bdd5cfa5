package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.fem.ErrorNorms;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.EndLoss;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VaryingPropertiesTest {
  private static final String SHORT =
      "flow.pe=20 gas.pr=2 channel.upstream=2 channel.heated=6 channel.downstream=2 output.stations=[1,3,5] ";
  private static final String GRID = " mesh.order=4 mesh.cells=[28,7] ";
  private static final String LAWS =
      " properties.viscosity=exp(-0.8*theta) properties.conductivity=1+0.3*theta properties.specific_heat=1+0.2*theta^2 ";
  private static final String DENSITY = " properties.density=1/(1+0.3*theta) ";

  private static FemSolution once(String keys) {
    return FiniteElements.solve(Cases.of(keys), FemSettings.defaults().withoutEstimates());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=tube flow.br=0.2" + DENSITY,
        "channel.shape=plates wall.kind=temperature flow.br=0.2" + DENSITY,
        "channel.shape=plates flow.inlet=uniform flow.kn=0.05 wall.kind=convective wall.biot=2"
            + DENSITY,
        "channel.shape=tube flow.compressible=true flow.kn=0.1 flow.omega=0.3 flow.local_creep=true wall.kind=temperature"
      })
  void manufacturedFieldsKeepTheirOrders(String keys) {
    ManufacturedFlow exact = new ManufacturedFlow(Cases.of("flow.pe=3 " + keys + LAWS));
    IntFunction<List<ErrorNorms>> errors =
        cells ->
            exact
                .solveOn(
                    Grids.of(Grids.evenLines(0, 2, 2 * cells), Grids.evenLines(0, 1, cells), false),
                    2,
                    FemSettings.defaults())
                .byField();
    List<ErrorNorms> coarse = errors.apply(8);
    List<ErrorNorms> fine = errors.apply(16);
    for (int field = Fields.THETA; field <= Fields.P; field++) {
      double order = field == Fields.P ? 1 : 2;
      assertThat(Math.log(coarse.get(field).h1() / fine.get(field).h1()) / Math.log(2))
          .as("H1 of field " + field)
          .isCloseTo(order, within(0.15));
      assertThat(Math.log(coarse.get(field).l2() / fine.get(field).l2()) / Math.log(2))
          .as("L2 of field " + field)
          .isCloseTo(order + 1, within(0.25));
      assertThat(fine.get(field).l2()).isLessThan(field == Fields.P ? 1e-3 : 3e-5);
    }
  }

  /**
   * With k = c = 1 + βθ, θ + βθ²/2 solves the problem of constant properties, which the series
   * gives.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=tube",
        "channel.shape=plates channel.downstream=0 flow.br=0.1",
        "channel.shape=annulus channel.ratio=0.5 opposite.kind=insulated channel.ends=danckwerts channel.upstream=0.5"
      })
  void kirchhoffsTransformHoldsWithinTheBars(String keys) {
    double beta = 0.6;
    DoubleUnaryOperator theta = phi -> (Math.sqrt(1 + 2 * beta * phi) - 1) / beta;
    Solution constant = Series.of(Cases.of(SHORT + keys));
    Case problem =
        Cases.of(
            SHORT
                + keys
                + " properties.conductivity=1+0.6*theta properties.specific_heat=1+0.6*theta");
    FemSolution varying = Cases.solve(problem);
    for (double x : problem.stations()) {
      double bulk = theta.applyAsDouble(constant.heatTransfer(x).bulk());
      double wall = theta.applyAsDouble(constant.heatTransfer(x).wall());
      Station station = Station.of(varying, x);
      assertCovers(station.bulk(), bulk);
      assertCovers(station.wall(), wall);
      assertCovers(station.nu(), problem.hydraulicDiameter() / ((1 + beta * bulk) * (wall - bulk)));
    }
    assertThat(varying.energyImbalance().orElseThrow()).isLessThan(1e-7);
    assertThat(EndLoss.of(varying).net().valueOrNaN())
        .isCloseTo(EndLoss.of(constant).net().valueOrNaN(), within(1e-6));
  }

  private static void assertCovers(Quantity found, double exact) {
    assertThat(found.valueOrNaN())
        .isCloseTo(exact, within(found.errorOrNaN()))
        .isCloseTo(exact, withinPercentage(2e-3));
  }

  /** θ − θ_w falls by 1e-19, and Nu tends to that of constant properties. */
  @Test
  void farDownAWallOfGivenTemperatureTheFlowIsDevelopedAgain() {
    String keys =
        "flow.pe=10 gas.pr=50 channel.upstream=0 channel.heated=40 channel.downstream=0 wall.kind=temperature properties.viscosity=0.1^theta properties.conductivity=1+theta properties.specific_heat=1+theta properties.density=1-0.2*theta output.stations=[34]";
    Station far = Station.of(Cases.solve(Cases.of(keys)), 34);
    double developed = Series.of(Cases.of(Cases.STEP + "flow.pe=10")).developedNu().orElseThrow();
    assertThat(far.nu().valueOrNaN())
        .isCloseTo(developed, within(far.nu().errorOrNaN()))
        .isCloseTo(developed, withinPercentage(0.03));
    assertThat(far.flow().orElseThrow().po().valueOrNaN()).isCloseTo(64, within(1e-6));
    assertThat(far.flow().orElseThrow().centreVelocity().valueOrNaN())
        .isCloseTo(2 / 0.8, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wall.thickness=0.5 wall.conductivity=5 flow.kn=0.03 properties.density=1/(1+b*theta)",
        "flow.compressible=true flow.pe=3 flow.kn=0.03 flow.omega=0.05 flow.local_creep=true"
      })
  void asTheLawsFlattenTheResultTendsToThatOfConstantOnesInProportion(String keys) {
    String constant = SHORT + GRID + keys.replaceAll("properties.*", "");
    double[] gaps =
        DoubleStream.of(1e-3, 1e-4, 0)
            .map(
                b ->
                    once(SHORT
                            + GRID
                            + keys
                            + " properties.viscosity=exp(-b*theta) properties.conductivity=1+b*theta properties.specific_heat=1+b*theta parameters.b="
                            + b)
                        .heatTransfer(3)
                        .wall())
            .map(wall -> wall - once(constant).heatTransfer(3).wall())
            .toArray();
    assertThat(gaps[0] / gaps[1]).isCloseTo(10, within(0.3));
    assertThat(gaps[2]).isCloseTo(0, within(1e-9));
  }

  /** The heat of the wall is 6, and nothing crosses the ends. */
  @ParameterizedTest
  @ValueSource(strings = {"flow.inlet=developed", "flow.inlet=uniform"})
  void aDanckwertsInletThatIsWarmedPassesItsMassAndItsEnthalpy(String inlet) {
    FemSolution solution =
        once(
            SHORT
                + LAWS
                + DENSITY
                + inlet
                + " channel.ends=danckwerts channel.upstream=0 flow.pe=8 mesh.order=4");
    double bulk = solution.heatTransfer(8).bulk();
    assertThat(solution.temperature(0, 1)).isGreaterThan(0.1);
    assertThat(solution.hydrodynamics().orElseThrow().section(3).massFlow())
        .isCloseTo(1, within(1e-5));
    assertThat(bulk + 0.2 * Math.pow(bulk, 3) / 3).isCloseTo(6 * 2 * 2 / 8.0, within(1e-4));
    assertThat(solution.energyImbalance().orElseThrow()).isLessThan(1e-4);
  }

  /** The mean free path goes as μ/√ρ, and the jump is that length times the gas's own slope. */
  @ParameterizedTest
  @ValueSource(strings = {"", "wall.thickness=0.3 wall.conductivity=10"})
  void theJumpFollowsTheGasAtTheWall(String solid) {
    FemSolution solution = once(SHORT + GRID + LAWS + DENSITY + "flow.kn=0.05 " + solid);
    double gas = solution.gasAtWall(3);
    Section section = solution.heatTransfer(3);
    double length =
        solution.problem().slipLaw().jumpLength() * Math.exp(-0.8 * gas) * Math.sqrt(1 + 0.3 * gas);
    double wall = solid.isEmpty() ? section.wall() : solution.temperature(3, 1 + 1e-8);
    assertThat(wall - gas)
        .isCloseTo(length * section.flux() / (1 + 0.3 * gas), withinPercentage(0.02));
    assertThat(section.wall()).isCloseTo(wall, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "properties.conductivity=1-theta | properties.conductivity falls to zero",
        "properties.viscosity=1-theta | properties.viscosity falls to zero",
        "properties.viscosity=sqrt(0.5-theta) | at θ = 0.5",
        "properties.viscosity=[[0,1],[0.5,0.7]] | In properties.viscosity the viscosity ends at θ = 0.5",
        "properties.viscosity=exp(3*theta) flow.br=2 | Newton's method did not converge"
      })
  void aLawThatFailsOnTheWayGivesNoNumber(String keys, String words) {
    assertThatThrownBy(() -> once(SHORT + keys + " mesh.order=2 mesh.cells=[20,5]"))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aTableThatJustSpansTheInletAndTheWallIsEnough() {
    String keys =
        SHORT + GRID + "wall.kind=temperature wall.outer=isothermal properties.viscosity=";
    assertThat(once(keys + "[[0,3],[1,0.3]]").heatTransfer(3).nu())
        .isCloseTo(once(keys + "0.1^theta").heatTransfer(3).nu(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel.shape=rectangle channel.aspect=1 | a rectangle",
        "flow.velocity=1 | flow.velocity",
        "flow.inlet_profile=r | flow.inlet_profile",
        "flow.kn=0.01 flow.slip=deissler | second-order temperature jump",
        "flow.kn=0.01 flow.creep=0.1 | thermal creep",
        "channel.downstream=infinite | an infinite zone",
        "mesh.stabilisation=supg | mesh.stabilisation",
        "flow.compressible=true flow.kn=0.01 flow.omega=0.1 properties.density=1+theta | the gas law gives the density"
      })
  void otherCombinationsAreRefusedByName(String keys, String name) {
    assertThatThrownBy(() -> Cases.of(SHORT + LAWS + keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
  }
}
