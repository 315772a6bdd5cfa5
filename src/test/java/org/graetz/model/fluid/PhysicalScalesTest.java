package org.graetz.model.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.wall.WallCondition;
import org.junit.jupiter.api.Test;

class PhysicalScalesTest {
  private static final Case TUBE = Cases.of("flow.pe=1 channel.shape=tube");
  private static final Case PLATES = Cases.of("flow.pe=1 channel.shape=plates");
  private static final Fluid GAS =
      Cases.fluid(
          "gas", 1.2, 2e-5, 0.025, 1000, 6e-8, OptionalDouble.of(400), OptionalDouble.of(1e5));
  private static final Fluid LIQUID =
      Cases.fluid(
          "liquid", 1000, 1e-3, 0.6, 4200, 0, OptionalDouble.empty(), OptionalDouble.empty());

  private static PhysicalScales scales(Fluid fluid, double halfWidth, double velocity) {
    return new PhysicalScales(fluid, halfWidth, velocity, 300, 15, true, true, 1, Optional.empty());
  }

  private static void check(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-11));
  }

  @Test
  void theDimensionlessNumbersAreOnTheWidth() {
    PhysicalScales scales = scales(GAS, 1e-4, 5);
    check(GAS.prandtl(), 0.8);
    check(GAS.knudsen(1e-4), 3e-4);
    check(scales.reynolds(), 60);
    check(scales.peclet(), 48);
    check(scales.omega(), 0.05);
    check(scales.mach().orElseThrow(), 0.0125);
    assertThat(scales(LIQUID, 1e-4, 5).mach()).isEmpty();
  }

  /** 3750 W/m² make 15 K, and μU² = 5e-4 W/m. */
  @Test
  void eachWallHasItsOwnBrinkmanNumber() {
    PhysicalScales scales = scales(GAS, 1e-4, 5);
    check(GAS.temperatureScaleOfFlux(3750, 1e-4), 15);
    check(scales.heatFluxScale(), 3750);
    check(scales.brinkman(WallCondition.flux().heatingPerBrinkman()), 5e-4 / (2e-4 * 3750));
    check(scales.brinkman(WallCondition.temperature().heatingPerBrinkman()), 5e-4 / (0.025 * 15));
    check(scales.coefficientScale(TUBE.geometry()), 125);
    check(scales.coefficientScale(PLATES.geometry()), 62.5);
  }

  /** Poiseuille's U = G a²/8μ in a tube, and G a²/3μ between plates. */
  @Test
  void theVelocityFollowsFromAMassFlowOrAGradient() {
    check(GAS.velocityOfMassFlow(6e-8 * Math.PI, TUBE.geometry(), 1e-4), 5);
    check(GAS.velocityOfMassFlow(1.2e-3, PLATES.geometry(), 1e-4), 5);
    check(GAS.velocityOfGradient(8e4, TUBE.velocity().pressureGradient(), 1e-4), 5);
    check(GAS.velocityOfGradient(3e4, PLATES.velocity().pressureGradient(), 1e-4), 5);
  }
}
