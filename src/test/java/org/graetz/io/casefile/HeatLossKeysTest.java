package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a half-width of 1 mm, k = 0.5 W/(m K) and 1000 W/m², one unit of θ is 2 K. */
class HeatLossKeysTest {
  private static final String FLOW =
      "fluid.density=1000kg/m3 fluid.viscosity=0.001Pa*s fluid.conductivity=0.5W/(m*K) fluid.specific_heat=4000J/(kg*K)"
          + " physical.inlet_temperature=300K physical.velocity=0.01m/s physical.viscous_heating=false"
          + " physical.upstream=0mm physical.heated=20mm physical.downstream=0mm ";
  private static final String TUBE = FLOW + "physical.diameter=2mm physical.heat_flux=1000W/m2 ";
  private static final String PLATES = FLOW + "physical.gap=2mm physical.heat_flux=1000W/m2 ";
  private static final String ROOM =
      "physical.wall_h=50W/(m2*K) physical.ambient_temperature=296K ";

  private static void assertLoses(WallCondition condition, double biot, double ambient) {
    assertThat(condition.givesHeat()).isTrue();
    assertThat(1 / condition.resistance()).isCloseTo(biot, within(1e-12));
    assertThat(condition.ambient()).isCloseTo(ambient, within(1e-12));
  }

  @Test
  void aFilmAndARoomBesideAFluxAreALoss() {
    Case problem = Cases.of(TUBE + ROOM);
    assertLoses(problem.wall().heated(), 0.1, -2);
    assertThat(problem.wall().outer()).isEqualTo(problem.wall().heated());
  }

  @Test
  void aFilmOfZeroIsThePlainWall() {
    assertThat(Cases.of(TUBE + ROOM + "physical.wall_h=0W/(m2*K)").wall())
        .isEqualTo(Cases.of(TUBE).wall());
  }

  @Test
  void withoutItsTemperatureTheRoomHasTheInlets() {
    LoadedCase loaded = Cases.load(TUBE + "physical.wall_h=50W/(m2*K)");
    assertLoses(loaded.definition().wall().heated(), 0.1, 0);
    assertThat(loaded.notes())
        .anyMatch(note -> note.contains("Without physical.ambient_temperature"));
  }

  @Test
  void theFilmOfConvectiveOuterZonesIsNoLoss() {
    Case problem = Cases.of(TUBE + "physical.wall_h=50W/(m2*K) wall.outer=convective");
    assertThat(problem.wall().heated()).isEqualTo(WallCondition.flux());
    assertThat(problem.wall().outer()).isEqualTo(new WallCondition.Convective(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "opposite.level=0.5, 0.1, -2",
    "physical.opposite_h=100W/(m2*K), 0.2, -2",
    "opposite.kind=insulated, 0, 0",
    "opposite.kind=insulated physical.opposite_h=100W/(m2*K), 0.2, -2",
    "physical.opposite_heat_flux=10W/m2, 0, 0",
    "physical.opposite_heat_flux=10W/m2 physical.opposite_h=100W/(m2*K) physical.opposite_temperature=310K, 0.2, 5"
  })
  void theOppositeWallCopiesTheLossOrHasItsOwn(String keys, double biot, double ambient) {
    assertLoses(Cases.of(PLATES + ROOM + keys).walls().get(1).heated(), biot, ambient);
  }

  /** The flow's ṁc is 0.04π W/K. */
  @ParameterizedTest
  @CsvSource({"0.5, true", "0, false"})
  void theHeatRateIsWhatTheFlowCarriesOff(double watts, boolean hasShare) {
    Case problem =
        Cases.of(
            FLOW
                + ROOM
                + "physical.diameter=2mm channel.ends=danckwerts physical.power="
                + watts
                + "W");
    Solution solution = Cases.solve(problem);
    Quantity heat = Measure.HEAT_RATE.of(solution, 0);
    Quantity carried =
        Measure.OUTLET_KELVIN.of(solution, 0).scaled(1, -300).scaled(0.04 * Math.PI, 0);
    assertThat(heat.valueOrNaN())
        .isCloseTo(carried.valueOrNaN(), within(heat.errorOrNaN() + carried.errorOrNaN()))
        .isLessThan(watts - 0.01);
    assertThat(problem.isUnheated()).isFalse();
    assertThat(Measure.reportedFor(problem, Measure.Scope.CHANNEL).contains(Measure.AMBIENT_LOSS))
        .isEqualTo(hasShare);
  }

  @Test
  void theResolvedKeysGiveTheSameWalls() {
    LoadedCase loaded = Cases.load(PLATES + ROOM + "physical.opposite_h=0W/(m2*K)");
    CaseInput again = CaseInput.EMPTY;
    for (var entry : ResolvedKeys.of(loaded.definition(), loaded.input()).entrySet()) {
      again =
          entry.getValue().isPresent() ? again.with(entry.getKey(), entry.getValue().get()) : again;
    }
    assertThat(CaseLoader.load(again).definition().statedWalls())
        .isEqualTo(loaded.definition().statedWalls());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.ambient_temperature=296K | physical.wall_h",
        ROOM + "physical.wall_h=-1W/(m2*K) | or 0 for a wall that loses no heat",
        ROOM + "wall.loss=1 | sets the same",
        ROOM + "wall.outer=convective | physical.wall_h acts in the outer zones too",
        ROOM + "physical.wall_temperature=320K | exactly one of"
      })
  void keysThatDoNotFitAreRefusedInTheirOwnWords(String keys, String words) {
    assertThatThrownBy(() -> Cases.load(TUBE + keys)).hasMessageContaining(words);
  }
}
