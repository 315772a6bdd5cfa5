package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.Cases;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.SparseSolver;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;

/** Far from both ends of a tube under a uniform flux, Nu is 48/11. */
class RefinementTest {
  private static final String TUBE =
      "flow.pe=2 channel.upstream=1 channel.heated=20 channel.downstream=0 output.stations=[12] ";

  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final FemSettings settings =
      FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL).withLog(log::add);

  private static FemSolution refine(String keys, FemSettings settings) {
    return FiniteElements.solve(Cases.of(TUBE + keys), settings);
  }

  /** That word of each line "Solving on 120 cells of order 3". */
  private List<Integer> logged(int word) {
    return log.stream()
        .filter(line -> line.startsWith("Solving on"))
        .map(line -> Integer.valueOf(line.split(" ", -1)[word]))
        .toList();
  }

  private List<Integer> orders() {
    return logged(6);
  }

  private static void checkNu(FemSolution solution, double tolerance) {
    double bound = solution.error(12).orElseThrow().nu();
    assertThat(solution.section(12).nu()).isCloseTo(48.0 / 11, within(bound));
    assertThat(bound).isLessThan(tolerance * 48 / 11);
    assertThat(solution.metTolerance()).isTrue();
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void byDefaultTwoHigherOrdersJudgeQuadraticElements() {
    FemSolution solution = refine("", settings);
    assertThat(orders()).startsWith(3, 5).endsWith(2);
    assertThat(log).contains("Reporting order 2, with bars from orders 3 and 5");
    checkNu(solution, 2e-4);
  }

  @Test
  void aLooseToleranceStopsAtTheFirstPair() {
    FemSolution solution = refine("", settings.withTolerance(1e-2));
    assertThat(orders()).containsExactly(3, 5);
    assertThat(solution.onMesh().orElseThrow().space().order()).isEqualTo(3);
    checkNu(solution, 1e-2);
  }

  @Test
  void aTightToleranceSkipsTheMeshesThatCannotMeetIt() {
    FemSolution solution = refine("", settings.withTolerance(1e-7));
    assertThat(orders()).startsWith(7, 9);
    checkNu(solution, 1e-7);
  }

  @Test
  void aFixedOrderGetsMoreCells() {
    FemSolution solution = refine("mesh.order=1", settings.withTolerance(2e-5));
    assertThat(orders()).startsWith(3, 5, 1, 1).endsWith(1);
    assertThat(logged(2).subList(2, orders().size())).isSorted().doesNotHaveDuplicates();
    checkNu(solution, 2e-5);
  }

  @Test
  void aFailedMeshLeavesTheBestResultWithAWarning() {
    SparseSolver failsOnTheThirdMesh =
        pattern -> {
          if (orders().size() > 2) {
            throw new LinearSolveException("The matrix is singular.");
          }
          return settings.solver().analyse(pattern);
        };
    FemSolution solution =
        refine(
            "wall.kind=temperature output.stations=[0.01]",
            new FemSettings(
                settings.workers(),
                failsOnTheThirdMesh,
                OptionalDouble.of(1e-10),
                true,
                settings.memory(),
                false,
                log::add,
                Optional.empty()));
    assertThat(solution.onMesh().orElseThrow().space().order()).isEqualTo(9);
    assertThat(solution.metTolerance()).isFalse();
    assertThat(solution.warnings())
        .singleElement()
        .asString()
        .contains(
            "is not met",
            "Refinement stopped because the next mesh failed (The matrix is singular.");
    assertThat(orders()).containsExactly(7, 9, 10);
  }

  /** The saturation factor of the bars rests on this. */
  @Test
  void eachLevelShrinksTheCellsAtASingularPointEnough() {
    for (RefinementPlan plan :
        List.of(RefinementPlan.TEMPERATURE_ALONE, RefinementPlan.WITH_FLOW)) {
      for (int index = 1; index < plan.meshes().size(); index++) {
        Resolution coarse = plan.meshes().get(index - 1);
        Resolution fine = plan.meshes().get(index);
        assertThat(
                fine.depth()
                    / coarse.depth()
                    * Math.max(coarse.along() / fine.along(), coarse.across() / fine.across()))
            .isLessThanOrEqualTo(ErrorBudget.SATURATION);
      }
    }
  }
}
