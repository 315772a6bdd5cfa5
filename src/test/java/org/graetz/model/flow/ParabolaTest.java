package org.graetz.model.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParabolaTest {
  /** At Kn = 0.05 the slip length is 0.1, so χ = 0.7/1.4 in a tube and 0.65/1.3 between plates. */
  @ParameterizedTest
  @CsvSource({"tube, 0.3, 1.5, 1.25, -1, -4, 2", "plates, 0.35, 1.25, 1.0625, -0.75, -1.5, 0.75"})
  void slipAndCreepFlattenTheProfile(
      String shape,
      double creep,
      double centre,
      double halfway,
      double slope,
      double gradient,
      double squaredSlope) {
    Parabola v =
        Parabola.of(
            Cases.of("flow.pe=1 flow.kn=0.05 channel.shape=" + shape + " flow.creep=" + creep)
                .velocity());
    assertThat(
            new double[] {
              v.chi(),
              v.slipVelocity(),
              v.least(),
              v.centre(),
              v.at(0.5),
              v.slope(0.5),
              v.pressureGradient(),
              v.meanSquaredSlope()
            })
        .containsExactly(
            new double[] {0.5, 0.5, 0.5, centre, halfway, slope, gradient, squaredSlope},
            within(1e-14));
    assertThat(v.feature()).isEqualTo(Feature.PARABOLIC_FLOW);
  }

  /**
   * u_c = 3(γ−1)/(2πγ) · Kn² Pe θ_x/Br, with θ_x = (2/Pe)(m + 1 + ⟨S⟩) and ⟨S⟩ by Simpson's rule.
   */
  @ParameterizedTest
  @CsvSource({"tube, 1, false", "tube, 1, true", "plates, 0, false", "plates, 0, true"})
  void aCoupledCreepSatisfiesItsLaw(String shape, int m, boolean work) {
    Case problem =
        Cases.of(
            "flow.pe=7 flow.kn=0.08 flow.br=0.03 flow.creep=coupled channel.shape="
                + shape
                + " flow.pressure_work="
                + work);
    DoubleUnaryOperator weighted = r -> (m + 1) * Math.pow(r, m) * problem.source().at(r);
    double source =
        (weighted.applyAsDouble(0) + 4 * weighted.applyAsDouble(0.5) + weighted.applyAsDouble(1))
            / 6;
    double gradient = 2.0 / 7 * (m + 1 + source);
    assertThat(Parabola.of(problem.velocity()).creep())
        .isCloseTo(1.2 / (2.8 * Math.PI) * 0.0064 * 7 * gradient / 0.03, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource({
    "flow.kn=0.25 flow.slip=karniadakis gas.a1=1 gas.a2=3, no developed flow",
    "flow.kn=0.1 flow.br=0.1 flow.creep=coupled wall.kind=temperature, needs wall.kind",
    "flow.kn=0.1 flow.creep=coupled, no solution at flow.br = 0",
    "flow.kn=0.1 flow.br=1e-5 flow.creep=coupled, no real solution"
  })
  void refusesAFlowThatDoesNotExist(String keys, String reason) {
    assertThatThrownBy(() -> Cases.of("flow.pe=1 " + keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
