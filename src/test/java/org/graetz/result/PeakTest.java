package org.graetz.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.analytic.ClosedForm;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Layer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The peak and the end loss. The survey of error bars holds them against the series too. */
class PeakTest {
  private static Solution solve(String keys) {
    return Cases.solve(Cases.of(keys));
  }

  private static void assertCovers(
      Measure measure, Solution solution, double truth, double widest) {
    Quantity found = measure.of(solution, 0);
    assertThat(found.errorOrNaN()).as("%s", found).isLessThanOrEqualTo(widest);
    assertThat(found.valueOrNaN()).isCloseTo(truth, within(found.errorOrNaN()));
  }

  /** No heat is conducted out, and the profile has all but developed: θ_w = 4L/Pe + 11/24. */
  @ParameterizedTest
  @ValueSource(doubles = {1, -2})
  void aUniformFluxPeaksAtTheOutlet(double flux) {
    Case problem =
        Cases.of("flow.pe=10 channel.upstream=infinite channel.downstream=0 wall.formula=" + flux);
    double truth = flux * (4.0 * 100 / 10 + 8.0 / 100 + 11.0 / 24);
    for (Solution solution : new Solution[] {Cases.solve(problem), Series.of(problem)}) {
      assertCovers(Measure.PEAK_TEMPERATURE, solution, truth, 1e-5);
      assertCovers(Measure.PEAK_X, solution, 100, 1e-4);
      // The outlet's θ_x = 4/Pe conducts 2/Pe in, against the wall's 100.
      assertCovers(Measure.END_LOSS, solution, -2.0 / 10 / 100, 1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "wall.profile=uniform, 1, 0, 0",
    "wall.profile=triangular, 2, 50, 0",
    "wall.formula=-3*(z>0.25)*(z<0.5)+(z>0.75), -3, 25, 1e-9",
    "wall.formula=z*(z<0.5), 0.5, 50, 1e-9",
    "wall.formula=sin(3*z), 1, 52.35987755982989, 1e-3",
    "channel.shape=plates opposite.kind=insulated channel.heated=infinite, 1, 0, 0",
    "wall.thickness=1 wall.conductivity=10, 1, 0, 0"
  })
  void aGivenTemperaturePeaksWhereItFirstReachesItsTop(
      String keys, double peak, double x, double widest) {
    Solution solution = solve("flow.pe=10 wall.kind=temperature output.stations=[10] " + keys);
    assertThat(Measure.PEAK_TEMPERATURE.of(solution, 0).valueOrNaN())
        .isCloseTo(peak, within(1e-10));
    Quantity place = Measure.PEAK_X.of(solution, 0);
    assertThat(place.errorOrNaN()).isLessThanOrEqualTo(widest);
    assertThat(place.valueOrNaN()).isCloseTo(x, within(widest));
  }

  /** The wall comes within round-off of the ambient temperature long before the end. */
  @Test
  void aFlatTopHasAWideBar() {
    Solution solution = solve("flow.pe=2 channel.downstream=0 wall.kind=convective wall.biot=5");
    assertCovers(Measure.PEAK_TEMPERATURE, solution, 1, 1e-8);
    assertCovers(Measure.PEAK_X, solution, 100, 100);
  }

  @Test
  void anEndlessWallOnlyApproachesItsPeak() {
    Solution solution =
        solve("flow.pe=50 channel.heated=infinite wall.kind=convective wall.biot=0.01");
    assertCovers(Measure.PEAK_TEMPERATURE, solution, 1, 1e-8);
    assertThat(Measure.PEAK_X.of(solution, 0).whyMissing().orElseThrow())
        .contains("only approaches");
  }

  @ParameterizedTest
  @CsvSource({
    "channel.heated=infinite, never settles",
    "channel.downstream=infinite wall.outer=convective wall.biot=1e-4 flow.source=0.001, has not settled",
    "channel.downstream=infinite flow.br=0.1, endless insulated zone",
    "flow.kn=0.05 flow.slip=deissler, without bound",
    "flow.kn=0.05 flow.slip=deissler wall.kind=temperature, without bound"
  })
  void anUnboundedTemperatureHasNoPeakButAScale(String keys, String reason) {
    Solution solution = solve("flow.pe=10 " + keys);
    assertThat(Measure.PEAK_TEMPERATURE.of(solution, 0).whyMissing().orElseThrow())
        .contains(reason);
    assertThat(Extremes.of(solution).largestDeparture())
        .isBetween(solution.heatTransfer(5).bulk(), 1e3);
  }

  @Test
  void aPeakFarUpstreamHasNoPlace() {
    Solution solution =
        solve(
            "flow.pe=10 channel.upstream=infinite channel.downstream=0 wall.kind=convective wall.outer=convective wall.biot=1 wall.formula=-1 flow.source=8");
    assertCovers(Measure.PEAK_TEMPERATURE, solution, 4, 1e-4);
    assertThat(Measure.PEAK_X.of(solution, 0).whyMissing()).isPresent();
  }

  /** The fluid needs some 1e7 half-widths to settle, which the series follows and no mesh does. */
  @Test
  void aPeakBeyondTheMeshIsWithheld() {
    Case problem =
        Cases.of(
            "flow.pe=100 channel.heated=infinite wall.kind=convective wall.outer=convective wall.biot=1e-4 flow.br=0.1");
    assertThat(Measure.PEAK_TEMPERATURE.of(Cases.solve(problem), 0).whyMissing().orElseThrow())
        .contains("has not settled");
    Solution series = Series.of(problem);
    // Friction's 4 Br leave through the wall.
    assertCovers(Measure.PEAK_TEMPERATURE, series, 1 + 0.4 / 1e-4, 1e-3);
    assertThat(Measure.PEAK_X.of(series, 0).whyMissing().orElseThrow()).contains("only approaches");
  }

  /** Far from its ends the tube has θ = 1 + S (1 − r²)/4. */
  @Test
  void theLargestDepartureMayLieInTheFluid() {
    Solution solution =
        solve("flow.pe=10 wall.kind=temperature wall.outer=isothermal flow.source=8");
    assertThat(Extremes.of(solution).largestDeparture()).isCloseTo(3, within(1e-6));
    assertThat(Measure.PEAK_TEMPERATURE.of(solution, 0).valueOrNaN()).isEqualTo(1);
  }

  /** The closed form's θ_w rises until g(x), the flux ahead, has begun to fall. */
  @Test
  void theClosedFormHasAPeakWithoutABar() {
    Solution form = ClosedForm.of(Cases.of("flow.pe=10 wall.profile=triangular"));
    Quantity peak = Measure.PEAK_TEMPERATURE.of(form, 0);
    assertThat(peak.errorOrNaN()).isNaN();
    assertThat(peak.valueOrNaN())
        .isCloseTo(
            IntStream.range(0, 2001)
                .mapToDouble(i -> form.heatTransfer(i / 20.0).wall())
                .max()
                .orElseThrow(),
            within(1e-4));
  }

  /** A search by brute force, which goes through the solids too. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  @Tag("slow")
  void noPointOfAWallOrASolidIsHotter(int seed) {
    Solution solution =
        solve(
            RandomCases.ofAnySection(new SplittableRandom(seed))
                + " channel.heated=400 channel.downstream=7");
    Quantity peak = Measure.PEAK_TEMPERATURE.of(solution, 0);
    double hottest = 0;
    for (int i = -50; i <= 2035; i++) {
      double x = Math.max(solution.extent().from(), i / 5.0);
      for (WallState wall : solution.heatTransfer(x).walls()) {
        hottest = Math.max(hottest, Math.abs(wall.temperature()));
      }
      for (Layer layer : solution.problem().radial().layers()) {
        Span solid = layer.span();
        for (int j = 1; j < 8 && !solid.equals(solution.problem().crossSection().fluid()); j++) {
          hottest =
              Math.max(
                  hottest,
                  Math.abs(solution.temperature(x, solid.from() + solid.length() * j / 8)));
        }
      }
    }
    assertThat(hottest).isLessThanOrEqualTo((1 + 2e-4) * Math.abs(peak.valueOrNaN()));
  }

  /**
   * A plug flow has the exact mean (2/Pe)·∫(1 − e^(−Pe (s + L_u)/2))·F ds, so that a share of
   * e^(−Pe (s + L_u)/2) of each part of the heat goes out by the inlet.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 0", "0.1, 10", "1, 3", "10, 0"})
  void aPlugFlowLosesAKnownShare(double pe, double upstream) {
    Case problem =
        Cases.of(
            "flow.velocity=1 channel.heated=20 flow.pe=" + pe + " channel.upstream=" + upstream);
    double truth = Math.exp(-pe / 2 * upstream) * -Math.expm1(-pe / 2 * 20) / (pe / 2 * 20);
    assertCovers(Measure.END_LOSS, Cases.solve(problem), truth, 1e-6);
    assertCovers(Measure.END_LOSS, Series.of(problem), truth, 1e-6);
  }

  @Test
  void closedEndsLoseNothing() {
    assertCovers(Measure.END_LOSS, solve("flow.pe=0.1 channel.ends=danckwerts"), 0, 0);
  }

  @Test
  void aStepAtTheInletHasNoEndLoss() {
    assertThat(
            Measure.END_LOSS
                .of(solve("flow.pe=10 channel.upstream=0 wall.kind=temperature"), 0)
                .whyMissing()
                .orElseThrow())
        .contains("channel.ends");
  }

  @Test
  void frictionAtTheCornerOfAUniformInletHasNoEndLossUnlessItIsFaint() {
    String keys =
        "flow.pe=20 flow.inlet=uniform channel.upstream=0 channel.heated=5 channel.downstream=0 flow.br=";
    assertThat(Measure.END_LOSS.of(solve(keys + 0.1), 0).whyMissing().orElseThrow())
        .contains("without bound");
    Solution faint = solve(keys + 1e-8);
    // The flow carries (Pe/2) θ_b/2 off, of the wall's 5.
    assertCovers(Measure.END_LOSS, faint, 1 - faint.heatTransfer(5).bulk(), 1e-3);
  }
}
