package org.graetz.solver.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.analytic.ClosedForm;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.basic.GaussRule;
import org.graetz.result.EndLoss;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutflowTest {
  private static final String SHORT =
      "channel.ends=outflow channel.upstream=0 channel.heated=4 channel.downstream=0 flow.pe=2 output.stations=[0.5,3,3.9,4] ";

  /** In a plug flow through a tube at Pe = 2, the mean obeys θ′ = θ″ + 2 exactly. */
  @Test
  void theBulkOfAPlugFlowFollowsItsBalance() {
    Case problem = Cases.of(SHORT + "flow.velocity=1");
    for (Solution solution : new Solution[] {Cases.solve(problem), Series.of(problem)}) {
      for (double x : problem.stations()) {
        Quantity bulk = Measure.BULK.of(solution, x);
        assertThat(bulk.valueOrNaN())
            .isCloseTo(2 * (x - Math.exp(x - 4) + Math.exp(-4)), within(bulk.errorOrNaN()));
      }
      EndLoss loss = EndLoss.of(solution);
      assertThat(loss.atOutlet()).isZero();
      assertThat(loss.net().valueOrNaN())
          .isCloseTo((1 - Math.exp(-4)) / 4, within(loss.net().errorOrNaN()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.3",
        "flow.pe=300 flow.kn=0.05",
        "flow.pe=0.1 channel.upstream=2 channel.downstream=1 flow.br=0.2",
        "channel.upstream=infinite wall.profile=exponential wall.n=-2",
        "wall.thickness=0.5 wall.conductivity=20",
        "channel.shape=annulus channel.ratio=0.5 opposite.kind=insulated flow.pe=20"
      })
  void theElementsAgreeWithTheSeriesWithinTheirBars(String keys) {
    Case problem = Cases.of(SHORT + keys);
    Solution fem = Cases.solve(problem);
    Solution series = Series.of(problem);
    assertThat(fem.energyImbalance().orElseThrow()).isLessThan(1e-9);
    for (double x : problem.stations()) {
      for (Measure measure : new Measure[] {Measure.BULK, Measure.WALL, Measure.NU}) {
        Quantity one = measure.of(fem, x);
        Quantity other = measure.of(series, x);
        assertThat(one.valueOrNaN())
            .as("%s at %s", measure, x)
            .isCloseTo(other.valueOrNaN(), within(one.errorOrNaN() + other.errorOrNaN()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"flow.inlet=uniform", "flow.compressible=true flow.kn=0.02 flow.omega=0.01"})
  void aSolvedFlowLeavesWithoutAGradient(String keys) {
    Solution solution = Cases.solve(Cases.of(SHORT + keys));
    assertThat((solution.temperature(4, 0.3) - solution.temperature(4 - 1e-4, 0.3)) / 1e-4)
        .isCloseTo(0, within(1e-2));
    assertThat(solution.energyImbalance().orElseThrow()).isLessThan(1e-5);
  }

  @Test
  void itIsAdvisedWhereHeatCrossesTheOutletAndRefusedByName() {
    assertThat(Notices.texts(Cases.solve(Cases.of(SHORT + "channel.ends=fixed"))))
        .anyMatch(text -> text.contains("\"outflow\""));
    assertThat(Notices.texts(Cases.solve(Cases.of(SHORT))))
        .noneMatch(text -> text.contains("outlet"));
    assertThatThrownBy(() -> ClosedForm.of(Cases.of(SHORT)))
        .hasMessageContaining("channel.ends = \"outflow\"");
  }

  /**
   * θ_w − θ_b starts from zero, so the mean of Nu magnifies any error of the flux in the first
   * cell.
   */
  @Test
  void aWallThatRisesFromTheInletsTemperatureHasTheMeanOfItsLocalNu() {
    Case problem =
        Cases.of(
            "channel.ends=outflow flow.pe=400 wall.kind=temperature wall.formula=z channel.heated=3 channel.upstream=0 channel.downstream=0 output.stations=[0.06]");
    Solution fine = Cases.solve(problem, 1e-7);
    // The part before x = 6e-7 is below 1e-4 of the whole.
    double mean =
        IntStream.range(0, 50)
                .mapToDouble(
                    i ->
                        new GaussRule(5)
                            .integrate(
                                x -> fine.heatTransfer(x).nu(),
                                0.06 * Math.pow(10, -(i + 1) / 10.0),
                                0.06 * Math.pow(10, -i / 10.0)))
                .sum()
            / 0.06;
    Quantity found = Measure.RUNNING_MEAN_NU.of(Cases.solve(problem), 0.06);
    assertThat(found.valueOrNaN()).isCloseTo(mean, within(1e-3 * mean));
    assertThat(found.errorOrNaN()).isLessThan(0.01 * mean);
  }
}
