package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.graetz.Cases;
import org.graetz.analytic.DevelopedFormula;
import org.graetz.analytic.Series;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Criterion;
import org.graetz.study.compare.Curve;
import org.graetz.study.compare.Reference;
import org.graetz.study.compare.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A number that does not exist must not be printed, and one that does must be right where it is
 * hard to get.
 */
class MissingValuesTest {
  private static final String SHORT = " channel.heated=10 output.stations=[1,5] flow.pe=10";

  @ParameterizedTest
  @CsvSource({
    "wall.kind=temperature wall.outer=isothermal, 1/x",
    "channel.upstream=0, inlet",
    "flow.kn=0.05 flow.slip=karniadakis, second-order",
    "flow.br=-0.15, pole",
    "channel.heated=infinite, infinite"
  })
  void aMeanThatDivergesIsMissingWithItsReason(String keys, String reason) {
    Summary summary = Summary.of(Cases.solve(Cases.of(SHORT + " " + keys)));
    assertThat(summary.meanNu().whyMissing().orElseThrow())
        .contains(reason)
        .matches(why -> summary.warnings().stream().anyMatch(warning -> warning.startsWith(why)));
  }

  @Test
  void theFluxAtATemperatureStepIsMissingButTheBulkIsNot() {
    Case problem = Cases.of(Cases.STEP + "flow.pe=5 output.stations=[0] mesh.cells=[60,12]");
    Station station = Station.of(Cases.solve(problem), 0);
    assertThat(List.of(station.flux(), station.nu(), station.entropyThermal()))
        .allMatch(Quantity.Missing.class::isInstance);
    assertThat(station.bulk().valueOrNaN())
        .isCloseTo(Series.of(problem).section(0).bulk(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.heated=infinite output.stations=[1e5]",
        "channel.heated=60 output.stations=[25]"
      })
  void farDownAnIsothermalWallNuIsTheDevelopedOne(String keys) {
    Case problem = Cases.of("flow.pe=1 flow.kn=0.04 wall.kind=temperature " + keys);
    assertThat(Summary.of(Cases.solve(problem)).stations().get(0).nu().valueOrNaN())
        .isCloseTo(DevelopedFormula.of(problem).nu().valueOrNaN(), withinPercentage(0.02));
  }

  @Test
  void aToleranceBeyondTheMemoryGivesTheBestResultAndSaysSo() {
    FemSolution solution =
        FiniteElements.solve(
            Cases.of(SHORT), FemSettings.defaults().withMemory(60 << 20).withTolerance(1e-12));
    assertThat(solution.metTolerance()).isFalse();
    assertThat(solution.warnings())
        .anyMatch(warning -> warning.contains("not met") && warning.contains("memory"));
    assertThat(solution.meanNu().valueOrNaN())
        .isCloseTo(
            Series.of(solution.problem()).meanNu().valueOrNaN(),
            within(solution.meanNu().errorOrNaN()));
  }

  @Test
  void aFluxStepInsideAnEdgeIsIntegratedExactlyWithAWarning() {
    Case problem =
        Cases.of("flow.pe=10 channel.upstream=2.1 channel.heated=5.8 channel.downstream=2.1");
    Solution solution =
        new MeshSolver(problem, FemSettings.defaults())
            .solveOn(Grids.of(Grids.evenLines(-2.1, 7.9, 13), Grids.evenLines(0, 1, 4), true), 2);
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("inside an element edge"));
    assertThat(solution.energyImbalance().orElseThrow()).isLessThan(1e-12);
  }

  @Test
  void theSecondOrderJumpOfAFluxWallMatchesTheSeriesNearItsEdges() {
    Case problem =
        Cases.of(
            "flow.pe=20 flow.kn=0.08 flow.slip=deissler flow.br=0.05 channel.heated=10 output.stations=[0.05,1,9.9]");
    Comparison comparison = againstSeries(problem);
    assertThat(comparison.largestGap()).isLessThan(2e-4);
    assertThat(comparison.disagrees()).isFalse();
  }

  @Test
  void theModalRouteMatchesTheSeriesUpstreamToo() {
    Case problem =
        Cases.of(
            Cases.STEP
                + "flow.pe=1 flow.kn=0.04 flow.slip=karniadakis output.stations=[-2,-0.1,0.1]");
    assertThat(againstSeries(problem).largestGap()).isLessThan(1e-6);
  }

  @Test
  void whatDecaysBelowRoundOffOutsideATemperatureWallStaysInsideItsErrorBar() {
    Case problem =
        Cases.of(
            "flow.pe=10 wall.kind=temperature wall.outer=isothermal channel.heated=10 output.stations=[-10,-5,-3.16,1,100]");
    Solution fem = Cases.solve(problem);
    Solution series = Series.of(problem);
    for (double x : problem.stations()) {
      Section bound = fem.error(x).orElseThrow();
      assertThat(fem.section(x).bulk()).isCloseTo(series.section(x).bulk(), within(bound.bulk()));
      assertThat(fem.section(x).flux()).isCloseTo(series.section(x).flux(), within(bound.flux()));
    }
  }

  private static Comparison againstSeries(Case problem) {
    return new Curve(problem, Criterion.NONE)
        .judge(
            new Truth(Cases.solve(problem)), new Reference.OfMethod(Series.of(problem), Measure.NU))
        .comparison();
  }
}
