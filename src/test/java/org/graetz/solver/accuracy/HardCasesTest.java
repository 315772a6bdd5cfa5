package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.notice.Notices;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases whose accuracy takes more than a finer grid. */
class HardCasesTest {
  private static void holdsAgainstTheSeries(String keys) {
    Case problem = Cases.of(keys);
    FemSolution fem = Cases.solve(problem);
    Solution series = Series.of(problem);
    assertThat(fem.warnings()).noneMatch(warning -> warning.contains("is not reached"));
    for (double x : problem.stations()) {
      assertThat(fem.section(x).nu()).isCloseTo(series.section(x).nu(), withinPercentage(2e-2));
      assertThat(fem.section(x).bulk()).isCloseTo(series.section(x).bulk(), withinPercentage(2e-2));
    }
  }

  @Test
  void trianglesGiveTheFluxOfATemperatureWall() {
    holdsAgainstTheSeries(
        "flow.pe=10 wall.kind=temperature wall.outer=isothermal mesh.element=triangle channel.heated=20 output.stations=[1,10]");
  }

  @Test
  void aLongZoneWithARisingFluxHasNoWiggles() {
    holdsAgainstTheSeries("flow.pe=107 channel.heated=7530 wall.n=-5.5 channel.shape=plates");
  }

  @Test
  void aJunctionMeetsATightTolerance() {
    FemSolution fem =
        Cases.solve(
            Cases.of(
                "flow.pe=10 wall.kind=temperature channel.heated=4 channel.upstream=3 channel.downstream=3 output.stations=[0.16]"),
            1e-9);
    assertThat(fem.metTolerance()).isTrue();
    // The junction reference, whose own uncertainty this is.
    assertThat(fem.section(0.16).nu()).isCloseTo(6.1469228616, withinPercentage(5e-4));
  }

  @Test
  void aFixedMeshGetsABarThatIsCloseToItsError() {
    Case problem = Cases.of("flow.pe=100 mesh.cells=[60,6] output.stations=[3]");
    FemSolution fem = Cases.solve(problem);
    double error = Math.abs(fem.section(3).nu() - Series.of(problem).section(3).nu());
    assertThat(fem.error(3).orElseThrow().nu()).isBetween(error, 2 * error);

    FemSolution once = FiniteElements.solve(problem, FemSettings.defaults().withoutEstimates());
    assertThat(once.section(3)).isEqualTo(fem.section(3));
    assertThat(once.error(3)).isEmpty();
    assertThat(once.warnings()).anyMatch(warning -> warning.contains("--no-estimate"));
  }

  /**
   * Far upstream the gas has the state that dissipation keeps up, θ = Br (1 − r⁴), whose ⟨θ_r²⟩ is
   * 4 Br².
   */
  @Test
  void anEndlessUpstreamZoneIsCutBeyondTheReachOfTheHeatAtHighPe() {
    Case problem =
        Cases.of(
            "flow.pe=96800 flow.br=0.1 channel.heated=50 channel.upstream=infinite wall.kind=temperature wall.outer=isothermal output.stations=[-1,1]");
    FemSolution fem = Cases.solve(problem);
    assertThat(fem.section(-1).entropyThermal()).isCloseTo(0.04, within(1e-10));
    assertThat(fem.section(1).entropyThermal())
        .isCloseTo(
            Series.of(problem).section(1).entropyThermal(),
            within(fem.error(1).orElseThrow().entropyThermal()));
  }

  /**
   * Orders 3 and 5 carried the same remnant of an upstream mode through long cells, from the end of
   * heating in the first case and from the kink in the second, and so agreed on a wrong value.
   */
  @Test
  void conductionFromABreakDownstreamDoesNotEscapeTheBars() {
    Case rising =
        Cases.of(
            "channel.shape=plates flow.pe=0.186 output.stations=[0.66913,43.56,78.892] channel.heated=121 channel.upstream=infinite channel.downstream=16.6 wall.n=-1");
    assertCovers(
        Cases.solve(rising).runningMeans(43.56).length(),
        Series.of(rising).runningMeans(43.56).length().valueOrNaN());
    Case kinked =
        Cases.of(
            "flow.pe=2.4 flow.br=0.137 flow.kn=0.00402 output.stations=[0.194752,23.3416,46.8264] channel.heated=71.6 channel.upstream=91.3 channel.downstream=13.8 wall.profile=triangular");
    assertCovers(
        Station.of(Cases.solve(kinked), 23.3416).entropyThermal(),
        Series.of(kinked).section(23.3416).entropyThermal());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=9970 flow.br=0.00314 flow.kn=0.0319 channel.heated=172 channel.upstream=78.4",
        "channel.shape=plates flow.pe=0.12 flow.kn=0.0407 channel.heated=145 channel.upstream=infinite channel.downstream=161"
      })
  void bothMethodsHaveAMeanNuWhereAPoleIsTooFaintToCount(String keys) {
    Case problem =
        Cases.of("flow.slip=deissler wall.profile=triangular output.stations=[20] " + keys);
    assertCovers(Cases.solve(problem).meanNu(), Series.of(problem).meanNu().valueOrNaN());
  }

  @ParameterizedTest
  @CsvSource({"flow.slip=deissler, true", "flow.slip=first-order, false"})
  void aMeanThatMayPassOverAPoleSaysSo(String slip, boolean warns) {
    Case problem =
        Cases.of("flow.pe=1 flow.kn=0.1 wall.profile=triangular output.stations=[20] " + slip);
    assertThat(
            Notices.texts(Cases.solve(problem)).stream()
                .anyMatch(text -> text.contains("pass over such a pole")))
        .isEqualTo(warns);
  }

  @Test
  void aSourceWhoseTailUnderflowsInAZoneIsAccepted() {
    holdsAgainstTheSeries(
        "flow.pe=50 channel.heated=28 channel.downstream=10 flow.source=exp(-(x-1)^2) output.stations=[2]");
  }

  /** Orders 9 and 10 agree on this excess to 1e-12 of it, and the series is 1.6e-11 off. */
  @Test
  void theSeriesAndTheElementsAgreeWithinTheirBarsAtRoundOff() {
    Case problem =
        Cases.of(
            Cases.STEP
                + "channel.shape=plates flow.pe=0.0156 flow.br=0.109 output.stations=[0.01284,0.452]");
    FemSolution fem = Cases.solve(problem, 1e-6);
    Solution series = Series.of(problem);
    assertThat(fem.section(0.452).excess())
        .isCloseTo(
            series.section(0.452).excess(),
            within(
                fem.error(0.452).orElseThrow().excess()
                    + series.error(0.452).orElseThrow().excess()));
  }

  /**
   * The step at the far end is 1,800 decay lengths away, and must not be felt before the near one
   * has gone.
   */
  @Test
  void nuBetweenTwoDistantStepsIsThatOfTheNearOne() {
    Case problem =
        Cases.of(
            "flow.pe=0.106 channel.heated=1000 wall.kind=temperature wall.outer=isothermal output.stations=[237]");
    assertCovers(Station.of(Cases.solve(problem), 237).nu(), Series.of(problem).section(237).nu());
  }

  /** Nu rests near its developed value for a while, and leaves it again 10,000 widths on. */
  @Test
  void anEndlessZoneThatHasNotSettledHasNoEntranceLength() {
    Case problem =
        Cases.of(
            "flow.pe=2530 channel.heated=infinite channel.upstream=10 wall.kind=convective wall.outer=convective wall.biot=1.71e-4 flow.source=0.2*v output.stations=[1]");
    assertThat(Cases.solve(problem).entranceLength().whyMissing().orElseThrow())
        .contains("has not settled");
  }

  private static void assertCovers(Quantity found, double truth) {
    assertThat(found.valueOrNaN()).isCloseTo(truth, within(found.errorOrNaN()));
  }
}
