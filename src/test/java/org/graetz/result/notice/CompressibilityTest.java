package org.graetz.result.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.PhysicalScales;
import org.junit.jupiter.api.Test;

class CompressibilityTest {
  private static final Fluid GAS =
      Cases.fluid(
          "gas", 1.2, 2e-5, 0.025, 1000, 6e-8, OptionalDouble.of(400), OptionalDouble.of(1e5));
  private static final Fluid LIQUID =
      Cases.fluid(
          "liquid", 1000, 1e-3, 0.6, 4200, 0, OptionalDouble.empty(), OptionalDouble.empty());

  private static PhysicalScales scales(Fluid fluid, double velocity) {
    return new PhysicalScales(fluid, 1e-5, velocity, 300, 15, true, true, 1, Optional.empty());
  }

  /** The pressure falls by 8μU/a = 80 Pa in each radius of the finite zones. */
  @Test
  void warnsWhenTheGasLosesATenthOfItsPressure() {
    Case longer =
        Cases.of("flow.pe=1 channel.upstream=30 channel.heated=100 channel.downstream=20");
    Case shorter =
        Cases.of("flow.pe=1 channel.upstream=infinite channel.heated=100 channel.downstream=20");
    assertThat(Compressibility.expansion(scales(GAS, 5), longer, 64))
        .get()
        .asString()
        .contains("falls by 12 %");
    assertThat(Compressibility.expansion(scales(GAS, 5), shorter, 64)).isEmpty();
    assertThat(Compressibility.expansion(scales(LIQUID, 5), longer, 64)).isEmpty();
  }

  @Test
  void warnsAboveMachThreeTenths() {
    assertThat(Compressibility.of(scales(GAS, 120), Cases.of("flow.pe=1"), 0)).isEmpty();
    assertThat(Compressibility.of(scales(GAS, 124), Cases.of("flow.pe=1"), 0))
        .singleElement()
        .asString()
        .contains("Mach number is 0.31,");
  }
}
