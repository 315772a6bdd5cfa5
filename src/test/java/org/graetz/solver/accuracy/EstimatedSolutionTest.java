package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.graetz.Cases;
import org.graetz.StubSolution;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bound is 1.3 gaps to the best solution, twice that one's gap to the rough one, and 2e-12 of
 * the value.
 */
class EstimatedSolutionTest {
  private static final double FLOOR = 2e-12;

  private StubSolution reported;
  private StubSolution best;
  private StubSolution rough;

  /** Of three stubs that agree until the test changes them. */
  private EstimatedSolution estimate(String keys) {
    String all = "flow.pe=1 channel.upstream=2 channel.heated=10 channel.downstream=6 " + keys;
    reported = new StubSolution(all);
    best = new StubSolution(all);
    rough = new StubSolution(all);
    return new EstimatedSolution(reported, best, rough);
  }

  private void agreeOn(Section section) {
    List.of(reported, best, rough).forEach(stub -> stub.values = x -> section);
  }

  private static Section bound(Solution solution, double x) {
    return solution.error(x).orElseThrow();
  }

  private static void check(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void theBoundAddsTheGapTheSpreadAndTheFloor() {
    EstimatedSolution solution = estimate("wall.kind=flux");
    reported.values = x -> StubSolution.uniform(4);
    best.values = x -> StubSolution.uniform(4.5);
    rough.values = x -> StubSolution.uniform(4.25);
    Section error = bound(solution, 5);
    check(error.bulk(), 0.65 + 0.5 + 4 * FLOOR);
    check(error.wall(), 0.65 + 0.5 + 4 * FLOOR);
    check(error.nu(), 0.65 + 0.5 + 4 * FLOOR);
    check(error.entropyThermal(), 3 * 0.5 + 4.5 * FLOOR);
    assertThat(error.flux()).isZero();
    check(bound(solution.withoutMargins(), 5).bulk(), 1.05 * 0.5 + 0.15 * 0.25);
    assertThat(solution.section(5)).isEqualTo(StubSolution.uniform(4).withEntropy(4.5));
    assertThat(solution.heatTransfer(5).nu()).isEqualTo(4);
    assertThat(solution.temperature(5, 0.5)).isEqualTo(2);
    assertThat(solution.developedNu()).hasValue(4);
  }

  @Test
  void theRoughJudgeMayBeReportedWithHalfTheSpread() {
    estimate("");
    rough.values = x -> StubSolution.uniform(1.25);
    check(
        bound(new EstimatedSolution(rough, best, rough), 5).bulk(),
        (1.3 + 1) * 0.25 + 1.25 * FLOOR);
  }

  @Test
  void aFixedMeshKeepsItsOwnEntropy() {
    estimate("");
    reported.values = x -> StubSolution.uniform(1.5);
    Solution fixed = EstimatedSolution.ofFixedMesh(reported, best, rough);
    check(fixed.section(5).entropyThermal(), 1.5);
    check(bound(fixed, 5).entropyThermal(), 1.3 * 0.5 + 1.5 * FLOOR);
  }

  /**
   * The breaks are at 0 and 10, and the ends at −2 and 16. The neighbourhood reaches 26 % of the
   * way to the nearest.
   */
  @ParameterizedTest
  @CsvSource({"3, 3", "9, 1", "-1.5, 0.5", "14, 2", "10, 0"})
  void theSpreadIsTheWidestNearby(double station, double distance) {
    EstimatedSolution solution = estimate("");
    rough.values = x -> StubSolution.uniform(x < station ? Double.NaN : 1 + (x - station));
    check(bound(solution, station).bulk(), 2 * 0.26 * distance + FLOOR);
  }

  @Test
  void thereIsNoBoundWhereAJudgeHasNoValue() {
    EstimatedSolution solution = estimate("");
    rough.values = x -> StubSolution.uniform(x == 5 ? Double.NaN : 1);
    assertThat(bound(solution, 5).bulk()).isNaN();
  }

  @Test
  void whatDecaysOutsideATemperatureWallIsLostInItsRoundOff() {
    EstimatedSolution insulated = estimate("wall.kind=temperature wall.outer=insulated");
    agreeOn(StubSolution.uniform(0));
    assertThat(bound(insulated, 5)).isEqualTo(StubSolution.uniform(0));
    assertThat(bound(insulated, -1).withEntropy(0))
        .isEqualTo(StubSolution.state(1e-15, 1e-15, 0, 0, 0, 0));
    // A slope loses 10 + Pe times as much.
    assertThat(bound(insulated, -1).entropyThermal()).isCloseTo(121e-30, withinPercentage(1e-9));
    EstimatedSolution isothermal =
        estimate("wall.kind=temperature wall.outer=isothermal wall.profile=exponential wall.n=2");
    agreeOn(StubSolution.uniform(0));
    check(bound(isothermal, 12).flux(), (1 + 11) * 2e-15 / Math.expm1(2));
    assertThat(bound(isothermal, 12).wall()).isZero();
  }

  @Test
  void aLargeBulkTemperatureBlursNuUnderAFlux() {
    EstimatedSolution flux = estimate("wall.kind=flux");
    agreeOn(StubSolution.state(1e6, 1e6 + 0.5, 1, 0.5, 4, 1));
    check(bound(flux, 5).nu(), 4 * FLOOR + 1.2e-16 * 4 * 2e6);
    EstimatedSolution temperature = estimate("wall.kind=temperature");
    agreeOn(StubSolution.state(1e6, 1e6 + 0.5, 1, 0.5, 4, 1));
    check(bound(temperature, 5).nu(), 4 * FLOOR);
  }

  @Test
  void theMeanHasTheSameThreeTerms() {
    EstimatedSolution solution = estimate("");
    reported.meanNu = Quantity.of(4);
    best.meanNu = Quantity.of(4.5);
    rough.meanNu = Quantity.of(4.25);
    check(solution.meanNu().valueOrNaN(), 4);
    check(solution.meanNu().errorOrNaN(), 0.65 + 0.5 + 4 * FLOOR);
    rough.meanNu = new Quantity.Missing("It diverges.");
    assertThat(solution.meanNu().whyMissing().orElseThrow()).contains("disagree");
    best.meanNu = rough.meanNu;
    assertThat(solution.meanNu()).isEqualTo(best.meanNu);
  }

  /** Stubs have no order, so real meshes stand here. */
  @Test
  void aCoarserMeshThatIsReportedKeepsOverTwiceItsGapAtThePoint() {
    Case problem = Cases.of("flow.pe=20 channel.heated=10 output.stations=[0.3,2,7]");
    MeshSolver solver = new MeshSolver(problem, FemSettings.defaults());
    FemSolution coarser = solver.solveAt(RefinementPlan.TEMPERATURE_ALONE.meshes().get(1));
    FemSolution finer = solver.solveAt(RefinementPlan.TEMPERATURE_ALONE.meshes().get(2));
    Solution series = Series.of(problem);
    for (double x : problem.stations()) {
      double error = Math.abs(coarser.section(x).nu() - series.section(x).nu());
      assertThat(new EstimatedSolution(coarser, finer, coarser).error(x).orElseThrow().nu())
          .isBetween(2 * error, 30 * error);
    }
  }

  /** The local gap is x, and the twenty samples have the mean position 9.87/20 of the length. */
  @Test
  void meansThatAgreeByChanceKeepAShareOfTheLocalGaps() {
    EstimatedSolution judged = estimate("");
    rough.values = x -> StubSolution.uniform(1 + x);
    check(judged.meanNu().errorOrNaN(), 0.05 * 4.935 + FLOOR);
    check(new EstimatedSolution(best, best, rough).meanNu().errorOrNaN(), 0.05 * 4.935 + FLOOR);
  }

  @Test
  void anEntranceLengthHasTheErrorOfNuOverItsSlope() {
    EstimatedSolution solution = estimate("");
    assertThat(solution.entranceLength()).isEqualTo(Quantity.of(0));
    best.entranceLength = Quantity.of(4);
    best.values = x -> StubSolution.uniform(30 - x * x);
    rough.values = x -> StubSolution.uniform(30.25 - x * x);
    check(solution.entranceLength().valueOrNaN(), 4);
    check(solution.entranceLength().errorOrNaN(), (0.5 + 1e-9) / 8);
    // The slope of a parabola is exact with any step, but that of an exponential needs a short one.
    best.entranceLength = Quantity.of(0.01);
    best.values = x -> StubSolution.uniform(Math.exp(1 - 100 * x));
    rough.values = x -> StubSolution.uniform(Math.exp(1 - 100 * x) + 0.25);
    assertThat(solution.entranceLength().errorOrNaN()).isCloseTo(0.005, within(1e-8));
  }

  @Test
  void theFlowIsBoundedAlikeAndItsLengthStartsAtTheInlet() {
    EstimatedSolution solution = estimate("");
    reported.flow = flow(0, 63);
    best.flow = flow(0, 65);
    rough.flow = flow(0.25, 65.5);
    Hydrodynamics flow = solution.hydrodynamics().orElseThrow();
    check(flow.section(5).po(), 63);
    check(flow.error(5).orElseThrow().po(), 2.6 + 1 + 63 * FLOOR);
    check(flow.entranceLength().errorOrNaN(), (0.5 + 1e-9) / 6);
  }

  private static Optional<Hydrodynamics> flow(double shift, double po) {
    return Optional.of(
        new StubSolution.StubFlow(
            x -> StubSolution.moving(x * x + shift, po, 1),
            StubSolution.moving(0, 0, 0),
            Quantity.of(5)));
  }

  @Test
  void theViscousSourceIsAGradientUnlessItHasABound() {
    EstimatedSolution solution = estimate("");
    best.viscousSource = x -> Quantity.of(4);
    rough.viscousSource = x -> Quantity.of(4.25);
    check(solution.meanViscousSource(5).errorOrNaN(), 3 * 0.5 + 4 * FLOOR);
    best.viscousSource = x -> Quantity.of(4, 0);
    assertThat(solution.meanViscousSource(5)).isEqualTo(Quantity.of(4, 0));
  }

  /** Only a real mesh has a round-off, and it takes stretched cells to make that show. */
  @Test
  void theRoundOffOfTheBestMeshAddsToTheFloor() {
    FemSolution solved = Cases.solve(Cases.of("flow.pe=1e-3 channel.heated=1e3 mesh.cells=[8,2]"));
    MeshSolution mesh = solved.onMesh().orElseThrow();
    EstimatedSolution solution = new EstimatedSolution(mesh, mesh, mesh);
    assertThat(mesh.roundOff).isPositive();
    check(bound(solution, 5).bulk(), (FLOOR + mesh.roundOff) * mesh.section(5).bulk());
    assertThat(solution.onMesh()).containsSame(mesh);
    assertThat(List.of(solution.extent(), solution.unknowns(), solution.energyImbalance()))
        .containsExactly(mesh.extent(), mesh.unknowns(), mesh.energyImbalance());
  }

  @Test
  void aRemarkBecomesAWarning() {
    EstimatedSolution solution = estimate("");
    assertThat(solution.metTolerance()).isTrue();
    assertThat(solution.withRemark("Not met.", false).metTolerance()).isFalse();
    assertThat(solution.withRemark("Not met.", false).warnings()).containsExactly("Not met.");
  }
}
