package org.graetz.solver.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ends of the mesh must not show in the results. */
class EndlessZonesTest {
  private static final String ENDLESS = "channel.upstream=infinite channel.downstream=infinite ";

  /** θ still changes at the outlet, whose layer would send the same wiggles up every mesh. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=6510 flow.kn=0.0113 channel.heated=8.49 output.stations=[0.194,4.54,10.13]",
        "channel.shape=plates flow.pe=768000 channel.heated=137 channel.downstream=36.5 wall.profile=triangular output.stations=[-1.12,137.242]"
      })
  void aStationBehindTheHeatingAtHighPeIsWithinItsBar(String keys) {
    Case problem = Cases.of(ENDLESS + keys);
    double x = Collections.max(problem.stations());
    FemSolution fem = Cases.solve(problem, 1e-6);
    Section error = fem.error(x).orElseThrow();
    Section exact = Series.of(problem).section(x);
    assertThat(fem.metTolerance()).isTrue();
    assertThat(fem.section(x).bulk()).isCloseTo(exact.bulk(), within(error.bulk()));
    assertThat(fem.section(x).wall()).isCloseTo(exact.wall(), within(error.wall()));
  }

  /** Heat reaches millions of widths upstream. The last point lies far before the mesh. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=0.7 channel.upstream=10 channel.ends=danckwerts flow.br=0.01 wall.heating=volume",
        "flow.pe=0.5 channel.upstream=infinite flow.kn=0.03",
        "flow.pe=0.2 channel.upstream=infinite wall.kind=convective wall.biot=1e-3"
      })
  void aThickGoodConductorBetweenEndlessZonesIsSolved(String keys) {
    Case problem =
        Cases.of(
            "channel.heated=27 channel.downstream=infinite wall.thickness=1.2 wall.conductivity=9000 output.stations=[-3,1,24,40] "
                + keys);
    FemSolution fem = Cases.solve(problem);
    assertThat(fem.warnings()).noneMatch(warning -> warning.contains("is not reached"));
    assertThat(fem.energyImbalance().orElseThrow()).isLessThan(1e-9);
    if (problem.has(Feature.JUNCTION)) {
      return;
    }
    Solution series = Series.of(problem);
    for (double x :
        new double[] {-3, 1, 24, 40, 1e4, Math.max(-1e5, -problem.channel().upstream() / 2)}) {
      Section exact = series.section(x);
      assertThat(fem.section(x).bulk())
          .isCloseTo(exact.bulk(), withinPercentage(2e-3))
          .isCloseTo(
              exact.bulk(),
              within(fem.error(x).orElseThrow().bulk() + series.error(x).orElseThrow().bulk()));
    }
    assertThat(fem.section(1).nu()).isCloseTo(series.section(1).nu(), withinPercentage(2e-3));
  }

  /** θ has fallen to 1e-12 there, and an inlet at e^−30 put Nu off by 4e-4 on every mesh. */
  @Test
  void nuFarUpstreamDoesNotFeelTheCut() {
    Case problem = Cases.of(Cases.STEP + "flow.pe=244 output.stations=[-0.558,1]");
    FemSolution fem = Cases.solve(problem, 1e-6);
    double exact = Series.of(problem).section(-0.558).nu();
    assertThat(fem.section(-0.558).nu())
        .isCloseTo(exact, withinPercentage(1e-4))
        .isCloseTo(exact, within(fem.error(-0.558).orElseThrow().nu()));
  }

  /** A second-order jump takes thin cells all along the wall, here for 5,700 widths. */
  @Test
  void aZoneThatMakesTheMatrixSingularIsCutShort() {
    Case problem =
        Cases.of(
            "flow.pe=0.0106 flow.kn=0.00312 flow.slip=deissler output.stations=[0.252397,0.450097,5.85192] channel.heated=6.59 channel.upstream=infinite channel.downstream=39.9 wall.n=-3");
    Quantity mean = Cases.solve(problem).meanNu();
    assertThat(mean.valueOrNaN())
        .isCloseTo(Series.of(problem).meanNu().valueOrNaN(), within(mean.errorOrNaN()));
  }

  @Test
  void theFieldAndTheUndershootDoNotShowTheArtificialInlet() {
    Case problem =
        Cases.of(
            ENDLESS
                + "flow.pe=10 channel.heated=10 wall.thickness=1 wall.conductivity=1e5 output.stations=[1]");
    MeshSolution fem = Cases.solve(problem).onMesh().orElseThrow();
    double inlet = fem.mesh().leastX(0);
    assertThat(inlet).isLessThan(fem.extent().from());
    assertThat(fem.at(0, inlet, 0).temperature())
        .isCloseTo(Series.of(problem).temperature(inlet, 0), withinPercentage(1e-3));
    assertThat(fem.diagnostics().undershoot().orElseThrow()).isZero();
  }

  @Test
  void aStationAMillionWidthsUpstreamGetsTheDefaultAccuracy() {
    Case problem =
        Cases.of(
            ENDLESS
                + "flow.pe=0.01 channel.heated=10 wall.thickness=1 wall.conductivity=1000 output.stations=[-1e6,1]");
    FemSolution fem = Cases.solve(problem);
    Section error = fem.error(-1e6).orElseThrow();
    Section exact = Series.of(problem).section(-1e6);
    assertThat(fem.warnings()).isEmpty();
    assertThat(fem.section(-1e6).bulk()).isCloseTo(exact.bulk(), within(error.bulk()));
    assertThat(fem.section(-1e6).flux()).isCloseTo(exact.flux(), withinPercentage(2e-2));
  }

  @Test
  void anEntropyThatHasDecayedIntoRoundOffIsWithinItsBar() {
    Case problem =
        Cases.of(
            ENDLESS
                + "flow.pe=0.382 channel.heated=51.6 wall.thickness=0.556 wall.conductivity=4430 output.stations=[75.85]");
    FemSolution fem = Cases.solve(problem);
    assertThat(fem.section(75.85).entropyThermal())
        .isCloseTo(
            Series.of(problem).section(75.85).entropyThermal(),
            within(fem.error(75.85).orElseThrow().entropyThermal()));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1e3, 1", "1e-2, 1e6, 1", "0.1, 1e6, 0.01", "1, 1e6, 0.001"})
  void aLevelThatRoundOffTakesIsRefusedForThatReason(
      String pe, String conductivity, String thickness) {
    String keys =
        "channel.heated=20 output.stations=[1] flow.pe=%s wall.conductivity=%s wall.thickness=%s"
            .formatted(pe, conductivity, thickness);
    assertThatThrownBy(() -> Cases.solve(Cases.of(ENDLESS + keys)))
        .isInstanceOf(SolveException.class)
        .hasMessageContainingAll("level of the temperature", "channel.upstream", "--method series")
        .hasMessageNotContaining("Check the mesh");
    assertThat(Series.of(Cases.of(ENDLESS + keys)).meanNu()).isInstanceOf(Quantity.Known.class);
    assertThat(
            Cases.solve(Cases.of(keys + " channel.downstream=infinite channel.upstream=100"))
                .meanNu())
        .isInstanceOf(Quantity.Known.class);
  }

  /** Behind the heated zone the flow carries all of its heat, so θ = 4L/Pe. */
  @ParameterizedTest
  @ValueSource(strings = {"flow.pe=1e-6", "flow.pe=1 wall.thickness=1 wall.conductivity=1e6"})
  void theEndsOfTheRangeAreSolved(String keys) {
    Case problem = Cases.of(ENDLESS + "channel.heated=20 output.stations=[30] " + keys);
    assertThat(Cases.solve(problem).section(30).bulk())
        .isCloseTo(80 / problem.flow().pe(), withinPercentage(1e-7));
  }
}
