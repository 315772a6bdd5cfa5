package org.graetz.fem.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HatFitTest {
  /** The integral of x⁴ against a hat is a second divided difference of x⁶/30. */
  @Test
  void aQuarticIsRecoveredOnUnevenFacets() {
    double[] ends = IntStream.range(0, 12).mapToDouble(i -> Math.pow(1.2, i)).toArray();
    IntToDoubleFunction slope =
        i -> (Math.pow(ends[i + 1], 6) - Math.pow(ends[i], 6)) / 30 / (ends[i + 1] - ends[i]);
    double[] moments = new double[ends.length];
    for (int i = 1; i + 1 < ends.length; i++) {
      moments[i] = slope.applyAsDouble(i) - slope.applyAsDouble(i - 1);
    }
    HatFit fit = new HatFit(ends, moments);
    assertThat(IntStream.range(0, 11).filter(fit::reaches)).containsExactly(3, 4, 5, 6, 7);
    assertThat(fit.at(3, 1.8)).isCloseTo(Math.pow(1.8, 4), within(1e-10));
    assertThat(fit.at(7, 4.2)).isCloseTo(Math.pow(4.2, 4), within(1e-9));
  }
}
