package org.graetz.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.solver.channel.FemSolution;
import org.junit.jupiter.api.Test;

/** The entrance length where θ_w − θ_b dies out, as it does behind a local source. */
class EntranceLengthTest {
  private static Case withSource(String keys) {
    return Cases.of(Cases.STEP + "flow.pe=10 output.stations=[1,20] " + keys);
  }

  /** In the middle of the long zone every mode underflows, and Nu is back before its end. */
  @Test
  void aStretchWithoutANuDoesNotRestartTheEntrance() {
    String keys = "flow.pe=0.106 wall.kind=temperature wall.outer=isothermal channel.heated=";
    Solution series = Series.of(Cases.of(keys + 1000));
    assertThat(series.heatTransfer(500).nu()).isNaN();
    assertCovers(
        Cases.solve(Cases.of(keys + 100)).entranceLength(), series.entranceLength().valueOrNaN());
    assertThat(series.entranceLength().valueOrNaN()).isCloseTo(1.4647, within(1e-4));
  }

  /** The shorter zone ends before Nu settles, and the longer one soon after. */
  @Test
  void theEndOfAConductingWallDoesNotSettleNu() {
    String tube =
        "flow.pe=3560 wall.thickness=0.6 wall.conductivity=25 wall.heating=volume channel.heated=";
    Solution cut = Cases.solve(Cases.of(tube + 400));
    assertThat(cut.heatTransfer(380).nu()).isGreaterThan(1.02 * 48 / 11);
    assertThat(cut.entranceLength().whyMissing().orElseThrow()).contains("does not settle");
    assertCovers(
        Cases.solve(Cases.of(tube + 700)).entranceLength(),
        Series.of(Cases.of(tube + 2000)).entranceLength().valueOrNaN());
  }

  /** Far behind the source θ_w − θ_b is round-off, and Nu wanders in and out of its band. */
  @Test
  void aLocalSourceOnATemperatureWallKeepsItsEntranceLength() {
    Case problem =
        Cases.of(
            Cases.STEP
                + "flow.pe=54.9 channel.upstream=2 flow.kn=0.00542 flow.velocity=1-abs(r)^1.6 flow.source=exp(-(x-1-0.3*v)^2) output.stations=[0.688,6.364,15.48]");
    Quantity length = Cases.solve(problem).entranceLength();
    assertCovers(length, Series.of(problem).entranceLength().valueOrNaN());
    assertThat(length.valueOrNaN()).isCloseTo(6.01605, within(1e-4));
  }

  /** Once the entrance has died away, the shape of θ − θ_w behind a source is that of any other. */
  @Test
  void aFaintSourceFarDownstreamCountsLikeAStrongOne() {
    Case faint = withSource("flow.source=1e-7*exp(-(x-60)^2)");
    assertIsAsBehindAStrongSource(faint, 60);
    // The series cannot resolve this source, and must not report the entrance before it.
    assertThat(Series.of(faint).entranceLength().whyMissing().orElseThrow()).contains("too small");
  }

  private static void assertIsAsBehindAStrongSource(Case faint, double place) {
    Quantity found = Cases.solve(faint).entranceLength();
    Quantity strong = Series.of(withSource("flow.source=exp(-(x-40)^2)")).entranceLength();
    assertThat(found.valueOrNaN() - place)
        .isCloseTo(strong.valueOrNaN() - 40, within(found.errorOrNaN() + strong.errorOrNaN()));
  }

  @Test
  void aSourceFarBelowTheWallsRoundOffCountsToo() {
    assertIsAsBehindAStrongSource(withSource("flow.source=1e-20*exp(-(x-100)^2)"), 100);
  }

  @Test
  void aSourceThatNoMeshResolvesLeavesNone() {
    assertThat(
            Cases.solve(withSource("flow.source=1e-60*exp(-(x-300)^2)"))
                .entranceLength()
                .whyMissing()
                .orElseThrow())
        .contains("too small");
  }

  @Test
  void slightDissipationTakesOverBehindASource() {
    FemSolution fem = Cases.solve(withSource("flow.source=exp(-(x-1)^2) flow.br=1e-7"));
    double length = fem.entranceLength().valueOrNaN();
    assertThat(length).isBetween(25.0, 35.0);
    // Dissipation alone keeps up Nu = 48/5 in a tube.
    assertThat(fem.heatTransfer(length).nu()).isCloseTo(1.01 * 9.6, withinPercentage(0.05));
  }

  @Test
  void aNarrowSourceInALongZoneIsNotSteppedOver() {
    Case problem =
        withSource("flow.pe=1 wall.kind=flux wall.outer=insulated flow.source=exp(-(x-500)^2)");
    Quantity length = Cases.solve(problem).entranceLength();
    assertThat(length.valueOrNaN()).isBetween(500.0, 503.0);
    assertThat(Math.abs(Series.of(problem).heatTransfer(length.valueOrNaN()).nu() * 11 / 48 - 1))
        .isCloseTo(0.01, within(1e-5));
  }

  private static void assertCovers(Quantity found, double truth) {
    assertThat(found.valueOrNaN()).isCloseTo(truth, within(found.errorOrNaN()));
  }
}
