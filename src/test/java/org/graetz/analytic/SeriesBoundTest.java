package org.graetz.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesBoundTest {
  /**
   * By Duhamel's theorem, the flux under θ_w = x is the heat that a unit step has passed up to x.
   */
  @ParameterizedTest
  @CsvSource({"100, 1e-3", "100, 0.5", "1e6, 1e-9", "1e6, 1e-3", "1e6, 0.5"})
  void theClassicalFluxUnderARampIsTheHeatOfAStep(double pe, double x) {
    String keys =
        "channel.shape=plates channel.upstream=0 channel.heated=1 wall.kind=temperature wall.outer=isothermal output.stations=[0.5] flow.pe="
            + pe;
    Solution ramp = Series.classical(Cases.of(keys + " wall.formula=z"));
    Solution step = Series.classical(Cases.of(keys));
    double heat = pe / 2 * step.heatTransfer(x).bulk();
    double bars = ramp.error(x).orElseThrow().flux() + pe / 2 * step.error(x).orElseThrow().bulk();
    assertThat(ramp.heatTransfer(x).flux())
        .isCloseTo(heat, within(bars))
        .isCloseTo(heat, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=1e5 flow.br=0.1 channel.upstream=10",
        "flow.pe=1e7 flow.br=0.1 channel.upstream=10 channel.shape=plates",
        "flow.pe=1e6 channel.upstream=0",
        "flow.pe=1e5 channel.upstream=0 flow.kn=0.003 channel.shape=plates",
        "flow.pe=2e3 channel.upstream=0 flow.kn=0.05"
      })
  @Tag("slow")
  void theBoundCoversTheHeatLostThroughAThinLayerAtTheInlet(String keys) {
    Case problem = Cases.of("channel.heated=20 channel.downstream=5 output.stations=[1] " + keys);
    Solution solved = Cases.solve(problem, 1e-7);
    Station elements = Station.of(solved, 1);
    Station series = Station.of(Series.of(problem), 1);
    for (Measure measure : List.of(Measure.BULK, Measure.WALL, Measure.NU)) {
      Quantity found = measure.of(series, problem);
      assertThat(found.valueOrNaN())
          .as(measure.field())
          .isCloseTo(measure.of(elements, problem).valueOrNaN(), within(found.errorOrNaN()));
    }
    Quantity mean = Series.of(problem).meanNu();
    if (problem.flow().kn() > 0) {
      assertThat(mean.valueOrNaN())
          .isCloseTo(solved.meanNu().valueOrNaN(), within(mean.errorOrNaN()));
    }
  }

  /** Friction leaves θ_w − θ_b so small at x = 0 that only the coarser series has a pole there. */
  @Test
  void aMeanThatOnlyTheFinerSeriesHasIsWithheld() {
    Solution series =
        Series.of(
            Cases.of(
                "flow.pe=679000 flow.br=-0.0429 output.stations=[4.16364] channel.heated=94.2 channel.upstream=6.57 channel.downstream=141 wall.formula=1+0.5*sin(5*z)"));
    assertThat(series.meanNu().whyMissing().orElseThrow()).contains("cannot be told");
    assertThat(series.runningMeans(4.16364).length()).isInstanceOf(Quantity.Missing.class);
  }

  @Test
  @Tag("slow")
  void aStrayFluxWeighsMoreInTheMeanNuWhereTheWallIsNearlyReached() {
    Case problem =
        Cases.of(
            "channel.shape=plates flow.pe=6.4 channel.heated=53.5 channel.upstream=2 channel.downstream=0 channel.ends=danckwerts flow.kn=0.0301 wall.kind=temperature wall.outer=isothermal wall.thickness=0.0306 wall.conductivity=91.3 opposite.kind=flux opposite.thickness=0.124 opposite.conductivity=29.6 opposite.level=0 flow.source=exp(-(x-1-0.3*v)^2) output.stations=[48.15]");
    Solution series = Series.of(problem);
    Solution elements = Cases.solve(problem, 1e-6);
    assertCovers(series.meanNu(), elements.meanNu());
    assertCovers(series.runningMeans(48.15).length(), elements.runningMeans(48.15).length());
    assertThat(series.meanNu().errorOrNaN()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=plates flow.pe=2 flow.kn=0.02",
        "flow.pe=100 flow.kn=0.05",
        "flow.pe=100 flow.kn=0.05 wall.kind=convective wall.outer=convective wall.biot=2"
      })
  void exactlyOnAStepNuIsItsLimitFromTheHeatedZone(String keys) {
    Case problem =
        Cases.of(
            keys
                + " channel.heated=10 channel.upstream=infinite channel.downstream=infinite output.stations=[0,10]");
    Solution series = Series.of(problem);
    Solution elements = Cases.solve(problem, 1e-5);
    for (double x : problem.stations()) {
      assertCovers(Station.of(series, x).nu(), Station.of(elements, x).nu());
      assertThat(series.section(x).nu())
          .isCloseTo(series.section(x + (x == 0 ? 1e-9 : -1e-9)).nu(), withinPercentage(1e-2));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "channel.shape=plates wall.kind=temperature wall.outer=isothermal flow.pe=1580 channel.upstream=0",
        "flow.pe=839 channel.upstream=0",
        "flow.pe=3 channel.upstream=0",
        "flow.pe=3 channel.upstream=0 flow.kn=0.001",
        "flow.pe=30 channel.upstream=1e-4 wall.kind=temperature wall.outer=isothermal flow.kn=0.001",
        "flow.pe=3 channel.upstream=1e-3",
        "flow.pe=30 channel.upstream=0 channel.shape=annulus channel.ratio=0.5"
      })
  @Tag("slow")
  void nearAHeatedInletAValueIsCoveredOrWithheld(String keys) {
    Case problem =
        Cases.of(
            keys
                + " channel.heated=1.5 channel.downstream=0 output.stations=[1e-4,1e-3,3e-3,0.01,0.03,0.1,1]");
    Solution series = Series.of(problem);
    Solution elements = Cases.solve(problem, 1e-5);
    for (double x : problem.stations()) {
      for (Measure measure :
          List.of(
              Measure.NU,
              Measure.WALL,
              Measure.BULK,
              Measure.FLUX,
              Measure.OVERALL_NU,
              Measure.RUNNING_MEAN_NU,
              Measure.ENTROPY_THERMAL)) {
        if (measure.of(series, x) instanceof Quantity.Known found
            && measure.of(elements, x) instanceof Quantity.Known truth) {
          assertCovers(found, truth);
        }
      }
    }
    assertThat(Station.of(series, 0.1).nu()).isInstanceOf(Quantity.Known.class);
  }

  private static void assertCovers(Quantity found, Quantity truth) {
    assertThat(found.valueOrNaN())
        .isCloseTo(truth.valueOrNaN(), within(found.errorOrNaN() + truth.errorOrNaN()));
  }
}
