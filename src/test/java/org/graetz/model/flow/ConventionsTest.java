package org.graetz.model.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.graetz.Cases;
import org.graetz.model.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConventionsTest {
  private static Flow ours(Conventions.Basis basis, Conventions.Fixed fixed, String keys) {
    Case given = Cases.of("flow.pe=10 flow.kn=0.05 flow.br=0.1 " + keys);
    return new Conventions(basis, fixed)
        .toOurs(given.flow(), given.geometry(), given.gas(), given.mainWall().heated());
  }

  private static void check(Flow flow, double... peKnBr) {
    assertThat(new double[] {flow.pe(), flow.kn(), flow.br()})
        .containsExactly(peKnBr, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "DIAMETER, wall.kind=flux, 10, 0.05, 0.1",
    "RADIUS, wall.kind=flux, 20, 0.025, 0.05",
    "RADIUS, wall.kind=temperature, 20, 0.025, 0.1",
    "HYDRAULIC_DIAMETER, channel.shape=tube, 10, 0.05, 0.1",
    "HYDRAULIC_DIAMETER, channel.shape=plates, 5, 0.1, 0.2"
  })
  void convertsTheLength(Conventions.Basis basis, String keys, double pe, double kn, double br) {
    check(ours(basis, Conventions.Fixed.MEAN_VELOCITY, keys), pe, kn, br);
  }

  /**
   * Slip speeds a tube up by 1 + 8 Kn and plates by 1 + 6 Kn; their centrelines ran at 2 and 3/2 of
   * the mean.
   */
  @ParameterizedTest
  @CsvSource({
    "channel.shape=tube, 1.4, 2",
    "channel.shape=plates, 1.3, 1.5",
    "flow.creep=0.2, 1.75, 2"
  })
  void aFixedPressureDropDrivesMoreFlow(String keys, double gain, double centre) {
    check(
        ours(Conventions.Basis.DIAMETER, Conventions.Fixed.PRESSURE_DROP, keys),
        10 * gain,
        0.05,
        0.1 * Math.pow(gain / centre, 2));
  }

  @Test
  void aCoupledCreepKeepsThePressureGradient() {
    Case problem =
        Cases.of(
            "flow.pe=10 flow.kn=0.05 flow.br=0.01 flow.creep=coupled flow.fixed=pressure-drop");
    assertThat(Parabola.of(problem.velocity()).creep()).isPositive();
    assertThat(problem.velocity().pressureGradient() * problem.flow().pe())
        .isCloseTo(-8 * 10, within(1e-10));
  }

  @Test
  void refusesACreepThatCarriesTheWholeFlow() {
    assertThatThrownBy(
            () -> Cases.of("flow.pe=10 flow.kn=0.05 flow.creep=1 flow.fixed=pressure-drop"))
        .hasMessageContaining("does not fix the velocity");
  }
}
