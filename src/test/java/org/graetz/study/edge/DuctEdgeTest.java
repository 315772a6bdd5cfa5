package org.graetz.study.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.result.Solution;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuctEdgeTest {
  private static final String ZONES =
      "flow.pe=4 channel.upstream=10 channel.heated=10 channel.downstream=2 ";

  @Test
  void aCircleHasTheEdgeOfTheTube() {
    EdgeStudy study =
        EdgeStudy.of(
            Cases.of(ZONES + "channel.shape=ellipse channel.aspect=1"),
            OptionalDouble.empty(),
            List.of(0.1, 0.01),
            FemSettings.defaults());
    Solution tube = Series.of(Cases.of(ZONES));
    assertThat(study.singularity().fitted()).isCloseTo(-1 / Math.PI, withinPercentage(0.2));
    assertThat(study.rows())
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row.gas()).isCloseTo(tube.gasAtWall(row.d()), withinPercentage(0.01)));
    assertThat(tube.gasAtWall(-study.reach().inChannel().valueOrNaN()) / tube.gasAtWall(0))
        .isCloseTo(0.01, withinPercentage(0.1));
    assertThat(study.smoothed().get(0).gap() / study.smoothed().get(1).gap())
        .isCloseTo(10, within(2.0));
    assertThat(study.orders()).isEmpty();
    assertThat(study.warnings()).anyMatch(text -> text.contains("a duct has none"));
  }

  @Test
  void aSharpJunctionHasTheRootOfTheTube() {
    String wall = ZONES + "wall.kind=temperature wall.outer=insulated ";
    EdgeStudy study =
        EdgeStudy.of(
            Cases.of(wall + "channel.shape=ellipse channel.aspect=1"),
            OptionalDouble.empty(),
            List.of(),
            FemSettings.defaults());
    Solution tube = Cases.solve(Cases.of(wall + "output.stations=[-0.001,0.001]"), 1e-5);
    assertThat(study.singularity().fitted()).isCloseTo(-0.5, withinPercentage(0.5));
    assertThat(study.rows())
        .filteredOn(row -> row.d() == -0.001)
        .singleElement()
        .satisfies(row -> assertThat(row.gas()).isCloseTo(tube.gasAtWall(-0.001), within(1e-4)));
  }

  @ParameterizedTest
  @CsvSource({
    "wall.perimeter=isoflux, -0.3183099",
    "wall.kind=temperature wall.outer=isothermal, 0.3183099",
    "substrate.base=1 substrate.fin=1 substrate.conductivity=10, 0"
  })
  void theMeanRoundARectangleHasTheStrengthOfTheory(String keys, double theory) {
    Case problem =
        Cases.of(ZONES + "channel.shape=rectangle channel.aspect=1 output.stations=[1e-5] " + keys);
    EdgeSingularity singularity =
        EdgeSingularity.fit(
            FiniteElements.solve(problem, FemSettings.defaults().withoutEstimates()),
            problem.wallFunction().breaks().get(0));
    assertThat(singularity.theory()).isCloseTo(theory, within(1e-7));
    assertThat(singularity.fitted()).isCloseTo(theory, within(1e-3));
  }
}
