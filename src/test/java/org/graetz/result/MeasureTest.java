package org.graetz.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.graetz.Cases;
import org.graetz.StubSolution;
import org.graetz.model.Case;
import org.graetz.model.geometry.Tube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
  /** A unit of θ is qa/k = 10 K, and a unit of Nu is k/2a = 25 W/(m²·K). */
  private static final String PHYSICAL =
      "fluid.density=1.2kg/m3 fluid.viscosity=2e-5Pa*s fluid.conductivity=0.025W/m/K fluid.specific_heat=1000J/kg/K"
          + " physical.inlet_temperature=300K physical.diameter=1mm physical.velocity=1m/s physical.heat_flux=500W/m2";

  private static StubSolution solution(String keys) {
    StubSolution stub = new StubSolution(keys);
    stub.values = x -> StubSolution.state(2, 3, 4, 1, 8, 6);
    stub.errors = x -> StubSolution.uniform(0.01);
    stub.meanNu = Quantity.of(5, 0.1);
    stub.entranceLength = Quantity.of(7, 0.2);
    stub.viscousSource = x -> Quantity.of(1, 0);
    return stub;
  }

  private static void check(Quantity found, double value, double error) {
    assertThat(new double[] {found.valueOrNaN(), found.errorOrNaN()})
        .containsExactly(new double[] {value, error}, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({
    "mean_nu, '', 5, 0.1",
    "mean_h, W/(m2 K), 125, 2.5",
    "entrance_length, '', 7, 0.2",
    "bulk, '', 2, 0.01",
    "bulk_kelvin, K, 320, 0.1",
    "wall_kelvin, K, 330, 0.1",
    "heat_flux, W/m2, 2000, 5",
    "h, W/(m2 K), 200, 0.25",
    "centre_velocity, '', 2, 0",
    "po, '', 64, 0"
  })
  void aValueAndItsBoundHaveTheUnit(String field, String unit, double value, double error) {
    Measure measure = Measure.named(field).orElseThrow();
    check(measure.of(solution(PHYSICAL), 4), value, error);
    assertThat(measure.unit()).isEqualTo(unit);
  }

  @Test
  void aPositionIsInHalfWidths() {
    assertThat(Measure.X_METRES.of(solution(PHYSICAL), 4).valueOrNaN()).isEqualTo(0.002);
  }

  @Test
  void theViscousEntropyIsTheSourceOverOmega() {
    StubSolution stub = solution("flow.pe=1 flow.br=0.1 output.omega=0.5");
    check(Measure.ENTROPY_VISCOUS.of(stub, 4), 2, 0);
    check(Measure.ENTROPY.of(stub, 4), 8, 0.01);
    check(Measure.BEJAN.of(stub, 4), 0.75, 0.01 * 2 / 64);
  }

  @Test
  void aDevelopingFlowGivesItsOwnValues() {
    StubSolution stub = solution("flow.pe=10 flow.inlet=uniform");
    stub.flow =
        Optional.of(
            new StubSolution.StubFlow(
                x -> StubSolution.moving(1.5, 80, 1),
                StubSolution.moving(0.1, 0.2, 0),
                Quantity.of(3, 0.3)));
    check(Measure.CENTRE_VELOCITY.of(stub, 4), 1.5, 0.1);
    check(Measure.PO.of(stub, 4), 80, 0.2);
    check(Measure.FLOW_ENTRANCE_LENGTH.of(stub, 4), 3, 0.3);
  }

  @Test
  void readsTheDevelopedState() {
    Developed state =
        Developed.of(
            new Tube().section(false), List.of(4.0), 32, List.of(), r -> 1.5 - r * r, r -> 0);
    Case problem = Cases.of(PHYSICAL);
    assertThat(
            Measure.in(Measure.Scope.DEVELOPED).stream()
                .map(
                    one ->
                        one.column()
                            + "="
                            + Math.round(10 * one.of(state, problem).valueOrNaN()) / 10.0))
        .contains("nu=4.0", "h=100.0", "po=32.0", "slip_velocity=0.5", "centre_velocity=1.5");
    assertThat(Measure.NU.whenDeveloped()).contains(Measure.DEVELOPED_NU);
    assertThat(Measure.DEVELOPED_NU.symbol()).isEqualTo("Nu");
  }

  @ParameterizedTest
  @CsvSource({
    "H, flow.pe=1, " + PHYSICAL + ", needs a physical case",
    "BEJAN, flow.pe=1 flow.br=1, flow.pe=1, needs output.omega",
    "PRESSURE, flow.pe=1, flow.pe=1 flow.inlet=uniform, developing flow only",
    "FLOW_ENTRANCE_LENGTH, flow.pe=1, flow.pe=1 flow.inlet=uniform, the flow is developed"
  })
  void isListedOnlyWhereItExists(Measure measure, String without, String with, String reason) {
    assertThat(Measure.reportedFor(Cases.of(with), measure.scope())).contains(measure);
    assertThat(Measure.reportedFor(Cases.of(without), measure.scope())).doesNotContain(measure);
    assertThat(measure.of(solution(without), 4).whyMissing().orElseThrow()).contains(reason);
  }

  @Test
  void aFieldMustBeAmongThoseOffered() {
    List<Measure> offered = List.of(Measure.NU, Measure.BULK);
    assertThat(Measure.require("--y", "bulk", offered)).isEqualTo(Measure.BULK);
    assertThatThrownBy(() -> Measure.require("--y", "po", offered))
        .hasMessageContaining("one of nu, bulk.");
  }
}
