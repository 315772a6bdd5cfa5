package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.analytic.DevelopedFormula;
import org.graetz.model.Case;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.solver.section.DevelopedSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each wider model tends to a narrower one that is verified by itself, and at the rate that theory
 * gives.
 */
class SectionLimitsTest {
  private static final String CHANNEL =
      "flow.pe=20 channel.upstream=3 channel.heated=8 channel.downstream=3 output.stations=[1,5] ";

  /** The largest relative gap in Nu and the bulk temperature at the stations. */
  private static double gap(String keys, Solution limit) {
    Solution found = Cases.solve(Cases.of(CHANNEL + keys), 1e-6);
    return DoubleStream.of(1, 5)
        .flatMap(
            x ->
                DoubleStream.of(
                    found.heatTransfer(x).nu() / limit.heatTransfer(x).nu(),
                    found.heatTransfer(x).bulk() / limit.heatTransfer(x).bulk()))
        .map(ratio -> Math.abs(ratio - 1))
        .max()
        .orElseThrow();
  }

  private static Solution solve(String keys) {
    return Cases.solve(Cases.of(CHANNEL + keys), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel.shape=annulus flow.kn=0.03 channel.ratio=|0.99|0.999|channel.shape=plates flow.kn=0.03|1e-3",
        "wall.kind=convective wall.outer=convective wall.biot=|1e3|1e4|wall.kind=temperature wall.outer=isothermal|1e-3",
        "wall.conductivity=10 flow.kn=0.05 wall.thickness=|1e-3|1e-4|flow.kn=0.05|2e-3"
      })
  void theGapToALimitFallsAtFirstOrder(
      String keys, String far, String near, String ofLimit, double largest) {
    Solution limit = solve(ofLimit);
    double remaining = gap(keys + near, limit);
    assertThat(remaining).isLessThan(largest);
    assertThat(Math.log10(gap(keys + far, limit) / remaining)).isCloseTo(1, within(0.1));
  }

  @Test
  void aWeakConvectiveWallIsAFluxWallOfStrengthBi() {
    Section flux = solve("").heatTransfer(5);
    Section weak = solve("wall.kind=convective wall.biot=1e-6").heatTransfer(5);
    assertThat(weak.nu()).isCloseTo(flux.nu(), withinPercentage(1e-4));
    assertThat(weak.bulk()).isCloseTo(1e-6 * flux.bulk(), withinPercentage(3e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flow.br=0.1 flow.velocity=3-3*r^2|flow.br=0.1",
        "flow.source=0.2*dv^2|flow.br=0.1",
        "channel.shape=plates flow.kn=0.05 flow.br=0.1 opposite.kind=flux|channel.shape=plates flow.kn=0.05 flow.br=0.1",
        "channel.shape=plates wall.kind=temperature opposite.kind=temperature|channel.shape=plates wall.kind=temperature",
        "channel.shape=plates channel.ends=danckwerts channel.upstream=40 channel.downstream=40|channel.shape=plates channel.upstream=infinite channel.downstream=infinite"
      })
  void theSameProblemInOtherWordsHasTheSameAnswer(String keys, String same) {
    assertThat(gap(keys, solve(same))).isLessThan(1e-6);
  }

  /**
   * Plug flow has Nu = 8 in a tube and 12 between plates under a flux, and j₀² and π² at one
   * temperature.
   */
  @ParameterizedTest
  @CsvSource({
    "tube,flux,8",
    "plates,flux,12",
    "tube,temperature,5.783185962946785",
    "plates,temperature,9.869604401089358"
  })
  void plugFlowHasItsExactDevelopedNu(String shape, String kind, double nu) {
    Case problem =
        Cases.of("flow.pe=7 flow.velocity=1 channel.shape=" + shape + " wall.kind=" + kind);
    assertThat(DevelopedSection.of(problem).nu().valueOrNaN()).isCloseTo(nu, within(1e-9));
    assertThat(DevelopedFormula.of(problem).nu().valueOrNaN()).isCloseTo(nu, within(1e-9));
  }

  @Property(tries = 40, seed = "14")
  void bothMethodsFindTheSameDevelopedState(@ForAll long seed) {
    Case problem =
        Cases.of(
            RandomCases.ofAnySection(new SplittableRandom(seed))
                .replaceFirst("flow.source=exp\\S*", ""));
    Developed elements = DevelopedSection.of(problem);
    Developed integrated = DevelopedFormula.of(problem);
    for (int wall = 0; wall < problem.walls().size(); wall++) {
      Quantity one = elements.nus().get(wall);
      Quantity other = integrated.nus().get(wall);
      assertThat(one.valueOrNaN())
          .isCloseTo(other.valueOrNaN(), within(one.errorOrNaN() + other.errorOrNaN()));
    }
    for (int n = 0; n < Developed.EIGENVALUES; n++) {
      assertThat(elements.eigenvalues().get(n))
          .isCloseTo(integrated.eigenvalues().get(n), withinPercentage(1e-4));
    }
  }

  /**
   * Far from both edges the solid's own conduction only shifts θ_b, by its conductance times the
   * gradient over Pe/2.
   */
  @ParameterizedTest
  @ValueSource(strings = {"surface", "volume"})
  void theApparentNuMissesTheHeatThatIsConductedUpstream(String heating) {
    Solution tube =
        Cases.solve(
            Cases.of(
                "flow.pe=40 channel.upstream=infinite channel.heated=infinite wall.thickness=1 wall.conductivity=10 output.stations=[60] wall.heating="
                    + heating),
            1e-7);
    double shift = (1 + 10 * (4 - 1)) * (4.0 / 40) / 20;
    assertThat(Measure.NU.of(tube, 60).valueOrNaN()).isCloseTo(48.0 / 11, within(1e-6));
    assertThat(Measure.APPARENT_NU.of(tube, 60).valueOrNaN())
        .isCloseTo(2 / (11.0 / 24 + shift), within(1e-5));
  }

  /**
   * Such a wall would take 1e8 half-widths to settle, which must not cost the stations their
   * digits.
   */
  @Test
  void aVeryWeakWallOnAnEndlessZoneIsNearlyInsulated() {
    String annulus =
        "channel.shape=annulus channel.ratio=0.6 flow.br=0.05 channel.heated=infinite ";
    assertThat(
            gap(
                annulus + "opposite.kind=convective opposite.biot=1e-7 opposite.level=0",
                solve(annulus + "opposite.kind=insulated")))
        .isLessThan(1e-6);
  }

  /**
   * A good conductor behind a poor one: counting alone gets this rate wrong in its seventh digit.
   */
  @Test
  void aVerySlowModeKeepsItsDigits() {
    Case problem =
        Cases.of(
            "channel.shape=annulus channel.ratio=0.9 wall.side=inner flow.pe=65.5 wall.kind=temperature wall.thickness=1.89 wall.conductivity=0.0116 opposite.kind=flux opposite.thickness=2.25 opposite.conductivity=3470 opposite.level=0");
    assertThat(DevelopedSection.of(problem).eigenvalues().get(0))
        .isCloseTo(DevelopedFormula.of(problem).eigenvalues().get(0), withinPercentage(1e-7));
  }
}
