package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.ReferenceCase;
import org.graetz.analytic.DevelopedFormula;
import org.graetz.analytic.Series;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.section.DevelopedSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
  static List<ReferenceCase> channels() {
    return ReferenceCase.of("flux", "flux-infinite", "edge", "step", "step-second-order");
  }

  /** The lowest and highest Pe, an edge, and a step without a jump. */
  static List<ReferenceCase> hardest() {
    return IntStream.of(0, 8, 16, 21).mapToObj(channels()::get).toList();
  }

  static List<ReferenceCase> developed() {
    return ReferenceCase.of("developed");
  }

  private static void assertClose(
      Quantity found, double expected, double relative, double uncertainty) {
    if (!Double.isNaN(expected)) {
      assertThat(found.valueOrNaN()).isCloseTo(expected, within(relative * Math.abs(expected)));
      assertThat(Math.abs(found.valueOrNaN() - expected))
          .as("the error bar covers the truth")
          .isLessThanOrEqualTo(found.errorOrNaN() + uncertainty * Math.abs(expected));
    }
  }

  private static void assertMatches(
      ReferenceCase reference, Solution solution, double mean, double local) {
    Summary summary = Summary.of(solution);
    assertClose(summary.meanNu(), reference.value("mean_nu"), mean, reference.uncertainty());
    assertClose(
        summary.entranceLength(),
        reference.value("entrance_length"),
        10 * local,
        reference.uncertainty());
    for (int i = 0; i < summary.stations().size(); i++) {
      for (Measure measure :
          List.of(Measure.NU, Measure.BULK, Measure.WALL, Measure.ENTROPY_THERMAL)) {
        assertClose(
            measure.of(summary.stations().get(i), reference.problem()),
            reference.station(i, measure.field()),
            local,
            reference.uncertainty());
      }
    }
    assertThat(solution.energyImbalance().orElseThrow()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @MethodSource("channels")
  void theDefaultSolveMeetsItsAccuracy(ReferenceCase reference) {
    assertMatches(reference, Cases.solve(reference.problem()), 2e-5, 2e-4);
  }

  @ParameterizedTest
  @MethodSource("hardest")
  void aToleranceIsTrulyMet(ReferenceCase reference) {
    FemSolution solution = Cases.solve(reference.problem(), 1e-7);
    assertThat(solution.metTolerance()).isTrue();
    // These bars are below the references' own errors, so the series judges them.
    Solution series = Series.of(reference.problem());
    assertWithin(solution.meanNu(), reference.value("mean_nu"), series.meanNu());
    for (int i = 0; i < reference.problem().stations().size(); i++) {
      double x = reference.problem().stations().get(i);
      for (Measure measure :
          List.of(Measure.NU, Measure.BULK, Measure.WALL, Measure.ENTROPY_THERMAL)) {
        assertWithin(
            measure.of(Station.of(solution, x), reference.problem()),
            reference.station(i, measure.field()),
            measure.of(Station.of(series, x), reference.problem()));
      }
    }
    assertThat(solution.energyImbalance().orElseThrow()).isLessThan(1e-8);
  }

  private static void assertWithin(Quantity found, double reference, Quantity series) {
    if (!Double.isNaN(reference)) {
      assertThat(found.valueOrNaN()).isCloseTo(reference, within(1e-7 * Math.abs(reference)));
      assertThat(found.valueOrNaN())
          .isCloseTo(series.valueOrNaN(), within(found.errorOrNaN() + series.errorOrNaN()));
    }
  }

  @ParameterizedTest
  @MethodSource("developed")
  void bothMethodsGiveTheDevelopedState(ReferenceCase reference) {
    Developed fem = DevelopedSection.of(reference.problem());
    Developed formula = DevelopedFormula.of(reference.problem());
    assertThat(fem.nu().valueOrNaN()).isCloseTo(reference.value("nu"), withinPercentage(1e-6));
    assertThat(formula.nu().valueOrNaN()).isCloseTo(reference.value("nu"), withinPercentage(1e-6));
    assertThat(fem.po()).isCloseTo(formula.po(), withinPercentage(1e-6));
    for (int n = 0; n < Developed.EIGENVALUES; n++) {
      assertThat(fem.eigenvalues().get(n))
          .isCloseTo(formula.eigenvalues().get(n), withinPercentage(1e-6));
    }
    for (int i = 0; i < Developed.PROFILE_POINTS; i++) {
      assertThat(fem.profile().get(i).velocity())
          .isCloseTo(formula.profile().get(i).velocity(), within(1e-9));
      assertThat(fem.profile().get(i).temperature())
          .isCloseTo(formula.profile().get(i).temperature(), within(1e-8));
    }
  }
}
