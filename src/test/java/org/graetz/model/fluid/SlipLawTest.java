package org.graetz.model.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.graetz.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipLawTest {
  private static SlipLaw law(String keys) {
    return Cases.of("flow.pe=1 " + keys).slipLaw();
  }

  /** σ_v = 0.8 gives a1 = 3/2, and σ_T = 0.5 with γ = 1.5 and Pr = 0.6 gives b1 = 3 · 1.2/0.6. */
  @ParameterizedTest
  @CsvSource({
    "first-order, 0, 0, 0",
    "karniadakis, 0.75, 3, 0",
    "deissler, -1.125, -3.3890625, 0.5"
  })
  void eachModelHasItsCoefficients(String model, double a2, double b2, double t) {
    SlipLaw law =
        law(
            "flow.kn=0.1 gas.sigma_v=0.8 gas.sigma_t=0.5 gas.gamma=1.5 gas.pr=0.6 flow.slip="
                + model);
    assertThat(new double[] {law.a1(), law.a2(), law.b1(), law.b2(), law.t()})
        .containsExactly(new double[] {1.5, a2, 6, b2, t}, within(1e-14));
  }

  @Test
  void givenCoefficientsSetTheLengths() {
    SlipLaw law = law("flow.kn=0.1 flow.slip=deissler gas.a1=1.5 gas.a2=-2 gas.b1=3 gas.b2=-5");
    assertThat(
            new double[] {
              law.slipLength(),
              law.jumpLength(),
              law.secondOrderJump(),
              law.ventcelLength(1),
              law.ventcelLength(0)
            })
        .containsExactly(new double[] {0.38, 0.6, -0.2, 0.4, 0.6}, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({
    "flow.kn=0, false",
    "flow.kn=0.1, true",
    "flow.kn=0.1 gas.b1=0, false",
    "flow.kn=0.1 gas.b1=0 flow.slip=deissler, true"
  })
  void eitherOrderMakesAJump(String keys, boolean jumps) {
    assertThat(law(keys).hasJump()).isEqualTo(jumps);
  }
}
