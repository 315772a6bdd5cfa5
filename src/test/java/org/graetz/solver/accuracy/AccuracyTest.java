package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.graetz.StubSolution;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.WallState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
  private static final Accuracy TARGET = new Accuracy(1e-3, 1e-2);

  private static StubSolution at(String stations) {
    return new StubSolution(
        "flow.pe=1 channel.upstream=2 channel.heated=10 channel.downstream=5 output.stations=["
            + stations
            + "]");
  }

  private static void check(Accuracy.Worst worst, String name, double relative, double overTarget) {
    assertThat(worst.name()).isEqualTo(name);
    assertThat(new double[] {worst.relativeError(), worst.overTarget()})
        .containsExactly(new double[] {relative, overTarget}, within(1e-9));
  }

  @Test
  void theWorstIsTheFurthestOverItsOwnTarget() {
    StubSolution stub = at("1,4");
    stub.meanNu = Quantity.of(-4, 0.008);
    stub.errors = x -> StubSolution.uniform(0).withBulk(0.004 * x);
    check(TARGET.worstOf(stub), "mean Nu", 0.002, 2);
    assertThat(TARGET.worstOf(stub).met()).isFalse();
    assertThat(TARGET.worstOf(stub).describe())
        .isEqualTo("the mean Nu has an estimated relative error of 0.002");
    check(new Accuracy(1e-2, 1e-2).worstOf(stub), "bulk temperature at x = 4", 0.016, 1.6);
    assertThat(new Accuracy(0.002, 0.1).worstOf(stub).met()).isTrue();
  }

  /**
   * The temperatures are 99 and 198 near the end of the heated zone, and all is zero at the
   * station.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 1e-3, Nu, 0.1",
    "0, 0.00099, 0, 0, bulk temperature, 0.1",
    "0, 0, 0.00099, 0, wall temperature, 0.05",
    "-1, 0.99, 0, 0, bulk temperature, 0.01",
    "-1, 0, 0.99, 0, wall temperature, 0.005"
  })
  void aValueNearZeroIsJudgedAgainstAFloor(
      String station, double bulk, double wall, double nu, String name, double relative) {
    StubSolution stub = at(station);
    stub.values =
        x -> x <= 0 ? StubSolution.uniform(0) : StubSolution.state(10 * x, 20 * x, 1, 1, 1, 1);
    stub.errors = x -> StubSolution.state(bulk, wall, 0, 0, nu, 0);
    check(TARGET.worstOf(stub), name + " at x = " + station, relative, 100 * relative);
  }

  @Test
  void aMissingFloorIsNoFloor() {
    StubSolution stub = at("1");
    stub.values = x -> StubSolution.uniform(x == 1 ? 2 : Double.NaN);
    stub.errors = x -> StubSolution.uniform(0).withBulk(0.1);
    check(TARGET.worstOf(stub), "bulk temperature at x = 1", 0.05, 5);
  }

  @Test
  void aMissingBoundMissesAnyTargetButDoesNotSteer() {
    StubSolution stub = at("1");
    stub.meanNu = Quantity.of(4);
    stub.errors = x -> StubSolution.uniform(0).withBulk(0.005);
    assertThat(TARGET.worstOf(stub).met()).isFalse();
    assertThat(TARGET.worstOf(stub).describe()).isEqualTo("the mean Nu has no error bound");
    check(TARGET.worstBoundedOf(stub), "bulk temperature at x = 1", 0.005, 0.5);
  }

  @Test
  void aValueThatDoesNotExistNeedsNoBound() {
    StubSolution stub = at("1");
    stub.meanNu = new Quantity.Missing("It diverges.");
    stub.values = x -> StubSolution.uniform(Double.NaN);
    stub.errors = stub.values;
    assertThat(TARGET.worstOf(stub).overTarget()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0, 1, centreline velocity, 0.05, 5",
    "0, 1.6, 1, Po, 0.025, 2.5",
    "0, 0, 0.999997, mass flow, 3e-6, 3"
  })
  void aDevelopingFlowIsJudgedToo(
      double centre, double po, double massFlow, String name, double relative, double overTarget) {
    StubSolution stub = at("1");
    stub.flow =
        Optional.of(
            new StubSolution.StubFlow(
                x -> StubSolution.moving(2, 64, massFlow),
                StubSolution.moving(centre, po, 0),
                Quantity.of(1)));
    check(TARGET.worstOf(stub), name + " at x = 1", relative, overTarget);
  }

  /**
   * In the heated zone the main wall has θ = 200 and a flux of 50. At the station the opposite wall
   * has next to nothing.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 0.2, 0, 0, opposite wall temperature, 0.1",
    "-1, 0.2, 0, 0, opposite wall temperature, 0.001",
    "1, 0, 0.2, 0, opposite flux, 0.4",
    "12, 0, 0.2, 0, opposite flux, 0.004",
    "1, 0, 0, 0.06, opposite Nu, 0.2"
  })
  void theOppositeWallIsJudgedBesideTheMainOne(
      String station, double temperature, double flux, double nu, String name, double relative) {
    check(
        TARGET.worstOf(withOpposite(station, 10, new WallState(temperature, flux, 0, nu))),
        name + " at x = " + station,
        relative,
        100 * relative);
  }

  @ParameterizedTest
  @CsvSource({"0.99, true", "1.01, false"})
  void theNuOfAWallThatTheHeatHasHardlyReachedIsNotJudged(double excess, boolean met) {
    assertThat(TARGET.worstOf(withOpposite("1", excess, new WallState(0, 0, 0, 1))).met())
        .isEqualTo(met);
  }

  private static StubSolution withOpposite(String station, double excess, WallState error) {
    StubSolution stub =
        new StubSolution(
            "flow.pe=1 channel.heated=10 channel.shape=plates opposite.kind=flux output.stations=["
                + station
                + "]");
    stub.values =
        x ->
            new Section(
                100, List.of(new WallState(200, 50, 100, 2), new WallState(0, 0, excess, 0)), 0);
    stub.errors = x -> new Section(0, List.of(new WallState(0, 0, 0, 0), error), 0);
    return stub;
  }
}
