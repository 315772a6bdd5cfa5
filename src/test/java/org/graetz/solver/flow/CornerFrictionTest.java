package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.notice.Notices;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Friction where a uniform inlet meets a wall without slip, which releases heat without bound. */
class CornerFrictionTest {
  private static final String CORNER =
      "flow.inlet=uniform flow.re=10 gas.pr=2 flow.br=0.01 channel.upstream=0 channel.heated=4 channel.downstream=0 output.stations=[2] ";
  private static final String SOLID = "wall.thickness=0.2 wall.conductivity=5 ";

  private static MeshSolution solve(String keys, double depth) {
    return new MeshSolver(Cases.of(CORNER + keys), FemSettings.defaults())
        .solveAt(Resolution.of(4, 1, 0.7, depth));
  }

  private static String warning(MeshSolution solution) {
    return Notices.of(solution).stream()
        .filter(notice -> notice.kind() == Notice.Kind.CORNER_FRICTION)
        .map(Notice::text)
        .findAny()
        .orElse("");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SOLID,
        SOLID + "wall.kind=temperature properties.viscosity=exp(-theta)",
        "wall.kind=temperature wall.formula=z",
        "wall.kind=temperature channel.ends=danckwerts",
        "wall.kind=temperature flow.inlet_profile=r^2"
      })
  void aFluxThatGrowsAsOneOverXHasNoMeans(String wall) {
    MeshSolution solution = solve(wall, 0.01);
    assertThat(solution.heatTransfer(1e-4).flux())
        .isCloseTo(solution.heatTransfer(1e-5).flux() / 10, withinPercentage(15));
    assertThat(solution.runningMeans(2).overall()).isInstanceOf(Quantity.Missing.class);
    assertThat(solution.meanNu().whyMissing().orElseThrow())
        .contains("friction at the corner", "flow.br = 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"flow.br=0", "flow.kn=0.01", "channel.upstream=1", "flow.inlet=developed"})
  void withoutThatCornerItCan(String change) {
    assertThat(solve(SOLID + change, 1).meanNu()).isInstanceOf(Quantity.Known.class);
  }

  /**
   * The warning has its figure from the corner flow of Stokes, and the meshes know nothing of that.
   */
  @ParameterizedTest
  @CsvSource({"tube, 0.02", "plates, 0.0099"})
  void anInletThatConductsNothingKeepsTheHeatOfEachDecade(String shape, double rise) {
    String keys = "channel.ends=danckwerts channel.shape=" + shape;
    MeshSolution coarse = solve(keys, 0.1);
    assertThat(warning(coarse)).contains("moves by up to " + rise);
    assertThat((solve(keys, 1e-3).heatTransfer(4).bulk() - coarse.heatTransfer(4).bulk()) / 2)
        .isCloseTo(rise, withinPercentage(5));
  }

  @Test
  void theBarOfTheHeatRateCoversAMeshThatSeesMoreOfTheCorner() {
    Case oil =
        Cases.of(
            "flow.inlet=uniform channel.ends=danckwerts physical.diameter=1mm physical.upstream=0mm physical.heated=2mm physical.downstream=0mm physical.inlet_temperature=20degC physical.wall_temperature=30degC physical.velocity=0.1m/s fluid.viscosity=0.5Pa*s fluid.density=850kg/m3 fluid.conductivity=10W/(m*K) fluid.specific_heat=2000J/(kg*K)");
    Quantity heat = Measure.HEAT_RATE.of(Cases.solve(oil), 0);
    MeshSolution deeper =
        new MeshSolver(oil, FemSettings.defaults()).solveAt(Resolution.of(6, 1, 0.7, 1e-4));
    assertThat(Measure.HEAT_RATE.of(deeper, 0).valueOrNaN())
        .isCloseTo(heat.valueOrNaN(), within(heat.errorOrNaN()));
    // Twenty decades of the corner release about a hundred times μU² along the perimeter.
    assertThat(heat.errorOrNaN())
        .isCloseTo(100 * 0.5 * 0.1 * 0.1 * Math.PI * 1e-3, withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"flow.br=1e-6", "flow.kn=0.01", "channel.ends=outflow", "wall.kind=temperature"})
  void faintOrBoundedOrLostHeatDrawsNoWarning(String change) {
    assertThat(warning(solve("channel.ends=danckwerts " + change, 1))).isEmpty();
  }
}
