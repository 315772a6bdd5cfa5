package org.graetz.result.peak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourhoodTest {
  private static final Case TUBE = Cases.of("flow.pe=1 channel.heated=10");

  /** The nearest break is the end of heating at x = 10. */
  @ParameterizedTest
  @CsvSource({"6, 0.5, 0.25", "6, 100, 1", "9.6, 100, 0.1"})
  void itReachesBothWaysWithinHalfACellAndAQuarterOfTheWayToABreak(
      double x, double cell, double reach) {
    double[] places = Neighbourhood.along(TUBE, x, cell).toArray();
    assertThat(places[0]).isEqualTo(x);
    assertThat(x - Arrays.stream(places).min().orElseThrow()).isBetween(0.8 * reach, reach);
    assertThat(Arrays.stream(places).max().orElseThrow() - x).isBetween(0.8 * reach, reach);
  }

  @Test
  void aGapThatVanishesAtAPointIsSeenAlongAndAcrossButNotNearTheWall() {
    assertThat(Neighbourhood.widest(TUBE, 5, 0.8, 1, (x, r) -> Math.abs(x - 5)))
        .isBetween(0.4, 0.5);
    assertThat(Neighbourhood.widest(TUBE, 5, 0.8, 1, (x, r) -> Math.abs(r - 0.8)))
        .isBetween(0.08, 0.1);
  }

  @Test
  void onlyThePointItselfMustHaveAValue() {
    assertThat(Neighbourhood.widest(DoubleStream.of(1, Double.NaN, 3, 2))).isEqualTo(3);
    assertThat(Neighbourhood.widest(DoubleStream.of(Double.NaN, 3))).isNaN();
  }
}
