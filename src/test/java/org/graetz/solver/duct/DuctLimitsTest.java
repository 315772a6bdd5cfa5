package org.graetz.solver.duct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.Notice;
import org.graetz.model.Output;
import org.graetz.result.EndLoss;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.notice.Notices;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A duct along its length, against what it must tend to. */
class DuctLimitsTest {
  private static final String CIRCLE = "channel.shape=ellipse channel.aspect=1 ";
  private static final String SHORT =
      "flow.pe=20 channel.heated=6 channel.upstream=2 channel.downstream=2 output.stations=[-0.5,0.3,3,5.5,7] ";
  private static final String RECTANGLE = "channel.shape=rectangle channel.aspect=0.5 ";

  private static void assertAgree(String what, Quantity one, Quantity other) {
    assertThat(one.getClass()).as(what).isEqualTo(other.getClass());
    if (one instanceof Quantity.Known && !Double.isNaN(one.errorOrNaN())) {
      assertThat(one.valueOrNaN())
          .as(what)
          .isCloseTo(other.valueOrNaN(), within(one.errorOrNaN() + other.errorOrNaN()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.05 channel.ends=outflow",
        "wall.perimeter=isoflux wall.profile=triangular flow.kn=0.04 channel.ends=danckwerts",
        "wall.profile=formula wall.formula=1+sin(7*z) flow.br=-0.1 flow.pressure_work=true flow.kn=0.02",
        "wall.outer=isothermal wall.profile=table wall.points=[[0,1],[0.4,1],[0.4,0.2],[1,2]]",
        "wall.kind=temperature",
        "wall.kind=temperature wall.outer=isothermal wall.profile=exponential wall.n=2",
        "wall.kind=temperature flow.kn=0.05 flow.br=0.3",
        "wall.kind=temperature channel.upstream=0 channel.downstream=0 output.stations=[0.3,5.5]",
        "wall.kind=convective wall.biot=2 wall.outer=convective channel.downstream=infinite",
        "channel.upstream=infinite channel.heated=infinite",
        Cases.STEP + "output.stations=[-0.5,0.3,5,200]"
      })
  void aCircleIsTheTube(String keys) {
    Solution duct = Cases.solve(Cases.of(CIRCLE + SHORT + keys));
    Solution tube = Cases.solve(Cases.of(SHORT + keys.replace("wall.perimeter=isoflux", "")));
    for (Measure measure : Measure.reportedFor(tube.problem(), Measure.Scope.CHANNEL)) {
      assertAgree(measure.field(), measure.of(duct, 0), measure.of(tube, 0));
    }
    for (double x : tube.problem().stations()) {
      Station own = Station.of(duct, x);
      Station other = Station.of(tube, x);
      for (Measure measure : Measure.reportedFor(tube.problem(), Measure.Scope.STATION)) {
        assertAgree(
            measure.field() + " at " + x,
            measure.of(own, duct.problem()),
            measure.of(other, tube.problem()));
      }
      assertAgree("wall_max at " + x, own.wallMax(), other.wall());
      assertAgree(
          "a point at " + x,
          PointTemperature.at(duct, new Output.Point(x, -0.3, 0.4)),
          PointTemperature.at(tube, new Output.Point(x, 0.5)));
      if (x > 0 && x < 6) {
        assertThat(own.nu().errorOrNaN()).isLessThan(3e-3 * Math.abs(own.nu().valueOrNaN()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RECTANGLE + "flow.kn=0.03 flow.br=0.1 wall.insulated=[\"top\"]",
        "channel.shape=triangle channel.angle=60 wall.perimeter=isoflux",
        RECTANGLE + "wall.kind=temperature wall.outer=isothermal",
        RECTANGLE
            + "substrate.conductivity=5 substrate.base=1 substrate.fin=0.5 substrate.cover=0.5 flow.kn=0.05"
      })
  void aLongDuctReachesItsDevelopedState(String keys) {
    Case problem = Cases.of("flow.pe=10 channel.heated=600 output.stations=[300] " + keys);
    Quantity nu = Station.of(Cases.solve(problem), 300).nu();
    assertAgree("Nu", nu, new DuctSolver(problem, FemSettings.defaults()).solve().nu());
    assertThat(nu.errorOrNaN()).isLessThan(1e-3 * nu.valueOrNaN());
  }

  /**
   * Far from the ends, where the solid's conduction along the channel plays no part. The gap falls
   * as 1/K.
   */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.05, 0", "0, 1"})
  void aVeryConductiveSubstrateGivesH1(double kn, double cover) {
    String flow = RECTANGLE + "flow.pe=100 flow.kn=" + kn;
    double ofH1 = developedNu(flow + (cover == 0 ? " wall.insulated=[\"top\"]" : ""));
    DoubleUnaryOperator gap =
        k ->
            1
                - developedNu(
                        flow
                            + " substrate.base=1 substrate.fin=1 substrate.cover="
                            + cover
                            + " substrate.conductivity="
                            + k)
                    / ofH1;
    double ofBest = gap.applyAsDouble(1e4);
    assertThat(Math.abs(ofBest)).isLessThan(2e-4);
    assertThat(gap.applyAsDouble(1e3) / ofBest).isCloseTo(10, withinPercentage(5));
  }

  private static double developedNu(String keys) {
    return new DuctSolver(Cases.of(keys), FemSettings.defaults()).solve().nu().valueOrNaN();
  }

  /** At this Pe the solid conducts across the section, and little along it. */
  @Test
  void soDoesItsEntrance() {
    String channel =
        RECTANGLE
            + "flow.pe=1e6 channel.heated=2e4 channel.upstream=0 channel.downstream=0 channel.ends=danckwerts output.stations=[5e3] ";
    double ofH1 =
        Cases.solve(Cases.of(channel + "wall.insulated=[\"top\"]")).heatTransfer(5e3).nu();
    double ofSink =
        Cases.solve(
                Cases.of(channel + "substrate.base=1 substrate.fin=1 substrate.conductivity=5e3"))
            .heatTransfer(5e3)
            .nu();
    assertThat(ofH1)
        .isGreaterThan(1.5 * developedNu(RECTANGLE + "flow.pe=1 wall.insulated=[\"top\"]"));
    assertThat(ofSink).isCloseTo(ofH1, withinPercentage(0.1));
  }

  /** The half-gap is half of the duct's a, so the plates have half its Pe and twice its lengths. */
  @Test
  void aFlatRectangleTendsToThePlates() {
    double ofPlates =
        Cases.solve(
                Cases.of(
                    "channel.shape=plates flow.pe=50 channel.heated=20 channel.upstream=4 channel.downstream=4"))
            .heatTransfer(1)
            .nu();
    DoubleUnaryOperator gap =
        aspect ->
            1
                - Cases.solve(
                            Cases.of(
                                "channel.shape=rectangle flow.pe=100 channel.heated=10 channel.upstream=2 channel.downstream=2 output.stations=[0.5] channel.aspect="
                                    + aspect))
                        .heatTransfer(0.5)
                        .nu()
                    / ofPlates;
    double flattest = gap.applyAsDouble(0.001);
    assertThat(flattest).isBetween(0.0, 2e-3);
    assertThat(gap.applyAsDouble(0.01) / flattest).isCloseTo(10, withinPercentage(3));
  }

  /**
   * With K = 1 and no flow to speak of, the mean θ obeys −θ″ = F/thickness, whose solution is a
   * parabola.
   */
  @Test
  void aSinkWithoutFlowConductsAlongItsWholeSection() {
    Solution sink =
        Cases.solve(
            Cases.of(
                "channel.shape=rectangle channel.aspect=1 flow.pe=1e-5 channel.heated=400 channel.upstream=0 channel.downstream=0 channel.ends=outflow substrate.conductivity=1 substrate.base=1 substrate.fin=1 output.stations=[400]"));
    assertThat(sink.heatTransfer(400).bulk()).isCloseTo(400.0 * 400 / 2 / 3, withinPercentage(0.1));
    assertThat(EndLoss.of(sink).net().valueOrNaN()).isCloseTo(1, within(1e-3));
  }

  /**
   * Its layers are so thin that each new field of the basis is mostly known already, which
   * magnifies round-off.
   */
  @Test
  void aStationOnTheEndOfHeatingIsSolvedBehindAJump() {
    String keys = "flow.pe=1e4 flow.kn=0.05 channel.heated=20 output.stations=[20]";
    assertAgree(
        "Nu",
        Station.of(Cases.solve(Cases.of(CIRCLE + keys)), 20).nu(),
        Station.of(Cases.solve(Cases.of(keys)), 20).nu());
  }

  @Test
  void theHottestPointOfACooledWallIsAboveItsMean() {
    Case problem =
        Cases.of(
            "physical.fluid=water physical.width=0.2mm physical.height=0.4mm physical.heated=2mm physical.re=10 physical.inlet_temperature=373K physical.heat_flux=-1W/cm2 wall.perimeter=isoflux physical.stations=[\"1mm\"]");
    Solution solution = Cases.solve(problem);
    Station station = Station.of(solution, problem.stations().get(0));
    assertThat(Measure.WALL_MAX_KELVIN.of(station, problem).valueOrNaN())
        .isGreaterThan(0.1 + Measure.WALL_KELVIN.of(station, problem).valueOrNaN());
    assertThat(Notices.of(solution)).extracting(Notice::kind).doesNotContain(Notice.Kind.BOILING);
  }

  /** The value is that of the level of order 10. */
  @Test
  void theBarOfATraceOfEndLossCovers() {
    Quantity loss =
        EndLoss.of(
                Cases.solve(
                    Cases.of(
                        "channel.shape=rectangle channel.aspect=8.82 wall.insulated=[\"top\"] flow.pe=25000 flow.br=0.00281 channel.heated=13.9 channel.upstream=44.7 channel.downstream=0 channel.ends=outflow")))
            .net();
    assertThat(loss.valueOrNaN()).isCloseTo(7.7776e-7, within(loss.errorOrNaN()));
    assertThat(loss.errorOrNaN()).isLessThan(1e-6);
  }

  @Test
  void aToleranceIsMet() {
    Case problem = Cases.of(RECTANGLE + SHORT + "wall.perimeter=isoflux output.stations=[0.3,3]");
    FemSolution solution = Cases.solve(problem, 1e-5);
    Solution best = new DuctRefinement(problem, FemSettings.defaults()).solve(6);
    assertThat(solution.metTolerance()).isTrue();
    for (double x : problem.stations()) {
      Quantity nu = Station.of(solution, x).nu();
      assertThat(nu.errorOrNaN()).isLessThan(1e-5 * nu.valueOrNaN());
      assertThat(nu.valueOrNaN()).isCloseTo(best.heatTransfer(x).nu(), within(nu.errorOrNaN()));
    }
  }

  @Test
  void aFixedOrderThatMissesAToleranceSaysSo() {
    Case problem = Cases.of(RECTANGLE + SHORT + "mesh.order=1 output.stations=[3]");
    assertThat(Cases.solve(problem, 1e-4).missedTolerance())
        .hasValueSatisfying(text -> assertThat(text).contains("mesh.order"));
  }
}
