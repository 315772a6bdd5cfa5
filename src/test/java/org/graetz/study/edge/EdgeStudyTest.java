package org.graetz.study.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.graetz.Cases;
import org.graetz.analytic.ClosedForm;
import org.graetz.analytic.Series;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.graetz.model.Case;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeStudyTest {
  @Test
  void aFluxStepHasItsLogarithmAndLosesItsOrderOnUniformMeshes() {
    EdgeStudy study =
        EdgeStudy.of(
            Cases.load("flow.pe=4 channel.upstream=10 channel.heated=10 channel.downstream=2")
                .definition(),
            OptionalDouble.empty(),
            List.of(0.1, 0.01),
            FemSettings.defaults());
    assertThat(study.singularity().fitted()).isCloseTo(-1 / Math.PI, withinPercentage(2));
    assertThat(EdgeOrders.order(study.orders().orElseThrow().uniform())).isCloseTo(1, within(0.2));
    assertThat(EdgeOrders.order(study.orders().orElseThrow().graded())).isGreaterThan(1.8);
    assertThat(study.smoothed().get(1).gap())
        .isBetween(study.smoothed().get(0).gap() / 20, study.smoothed().get(0).gap() / 5);
    Solution series =
        Series.of(Cases.of("flow.pe=4 channel.upstream=10 channel.heated=10 channel.downstream=2"));
    assertThat(
            series.temperature(-study.reach().inChannel().valueOrNaN(), 1)
                / series.temperature(0, 1))
        .isCloseTo(0.01, withinPercentage(1));
    double zone = study.closedFormZone().valueOrNaN();
    assertThat(ClosedForm.of(series.problem()).section(zone).nu() / series.section(zone).nu())
        .isCloseTo(0.99, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"flow.kn=0, 0.3183099", "flow.kn=0.06, 5"})
  void aTemperatureStepHasItsStrength(String keys, double theory) {
    Case problem = Cases.of(Cases.STEP + "flow.pe=5 output.stations=[-1e-5,1e-5] " + keys);
    EdgeSingularity singularity =
        EdgeSingularity.fit(Cases.solve(problem), problem.wallFunction().breaks().get(0));
    assertThat(singularity.theory()).isCloseTo(theory, within(1e-7));
    assertThat(singularity.fitted()).isCloseTo(theory, withinPercentage(2));
  }

  private static EdgeStudy of(String keys) {
    return EdgeStudy.of(
        Cases.load("channel.heated=10 " + keys).definition(),
        OptionalDouble.empty(),
        List.of(),
        FemSettings.defaults());
  }

  /** At so low a Pe, θ falls upstream as exp(Pe x / 2), far beyond the mesh. */
  @Test
  void heatReachesBeyondAZoneThatIsCutShort() {
    assertThat(
            of("flow.pe=0.01 channel.upstream=infinite channel.downstream=infinite")
                .reach()
                .inChannel()
                .valueOrNaN())
        .isCloseTo(Math.log(100) / 0.005, withinPercentage(0.1));
  }

  @Test
  void heatThatIsFeltAtTheInletHasNoReach() {
    assertThat(
            of("flow.pe=0.1 channel.upstream=3 channel.downstream=2 channel.ends=danckwerts")
                .reach()
                .inChannel()
                .whyMissing()
                .orElseThrow())
        .contains("still felt at the inlet");
  }

  private static UpstreamReach reachOf(String keys) {
    return UpstreamReach.of(Cases.of("channel.heated=10 " + keys), FemSettings.defaults());
  }

  /** Before a fixed inlet at U, θ is e^(−Pe d/2) − e^(−Pe U/2) at so low a Pe. */
  @Test
  void anInletThatIsNearlyReachedIsNamed() {
    double floor = Math.exp(-0.005 * 1000);
    UpstreamReach near = reachOf("flow.pe=0.01 channel.upstream=1000");
    assertThat(near.inChannel().valueOrNaN())
        .isCloseTo(-Math.log(0.01 * (1 - floor) + floor) / 0.005, withinPercentage(0.1));
    assertThat(near.warning().orElseThrow())
        .contains("cuts the upstream reach short", "921 half-widths");
    assertThat(reachOf("flow.pe=0.01 channel.upstream=3000").warning()).isEmpty();
  }

  @Test
  void theReachIsMeasuredFromWhereTheHeatingStarts() {
    UpstreamReach late = reachOf("flow.pe=20 channel.upstream=0 wall.formula=x>5");
    UpstreamReach early = reachOf("flow.pe=20 channel.upstream=5 wall.formula=x<5");
    assertThat(late.start()).isCloseTo(5, within(1e-9));
    assertThat(late.inChannel().valueOrNaN())
        .isCloseTo(early.inChannel().valueOrNaN(), withinPercentage(0.5));
  }

  /** Heaters on silicon, which carries their heat further than the 2 mm to the inlet. */
  @Test
  void aCaseWithoutASeriesIsToldItsOwnReason() {
    EdgeStudy study =
        EdgeStudy.of(
            Cases.of(
                "flow.pe=4 channel.upstream=2 channel.heated=4 channel.downstream=2 channel.ends=danckwerts flow.kn=0.02 flow.slip=deissler"),
            OptionalDouble.empty(),
            List.of(),
            FemSettings.defaults());
    assertThat(study.warnings())
        .anyMatch(warning -> warning.matches("There is no series.*second-order.*"));
  }

  @Test
  void anInletThatCutsTheReachShortIsNamedWithTheWholeReach() {
    CaseInput strips =
        StudyFile.read(Path.of("src/test/resources/field-inputs/strips.toml"))
            .base()
            .set("physical.wall_thickness=100 um")
            .set("physical.wall_conductivity=silicon");
    UpstreamReach reach =
        UpstreamReach.of(CaseLoader.load(strips).definition(), FemSettings.defaults());
    assertThat(reach.inChannel().valueOrNaN()).isNaN();
    assertThat(reach.warning().orElseThrow())
        .contains("the inlet, 2 mm upstream, cuts it short", "3.86 mm", "physical.upstream");
    Solution series =
        Series.of(
            CaseLoader.load(
                    strips.set("physical.upstream=infinite").set("physical.viscous_heating=false"))
                .definition());
    assertThat(series.gasAtWall(-reach.endless().valueOrNaN()) / series.gasAtWall(0))
        .isCloseTo(0.01, withinPercentage(1));
  }
}
