package org.graetz.model.wall;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelWallTest {
  private static final String BARE = "channel.upstream=0 channel.downstream=0";
  private static final String STEP = "wall.kind=temperature wall.outer=isothermal";

  private static ChannelWall wall(String keys) {
    return problem(keys).mainWall();
  }

  private static Set<Feature> features(String keys) {
    return problem(keys).wall().features(problem(keys).channel());
  }

  private static Case problem(String keys) {
    return Cases.of(
        "flow.pe=1 channel.upstream=2 channel.heated=10 channel.downstream=3 wall.kind=flux wall.outer=insulated "
            + keys);
  }

  private static WallFunction.Break step(double x) {
    return new WallFunction.Break(x, 0, 1, 0);
  }

  @Test
  void bothEndsBelongToTheHeatedZone() {
    ChannelWall wall = wall("wall.outer=isothermal");
    assertThat(Stream.of(-1, 0, 10, 11).map(wall::prescribesFluxAt))
        .containsExactly(false, true, true, false);
    assertThat(Stream.of(-1, 0, 10, 11).map(wall::prescribesTemperatureAt))
        .containsExactly(true, false, false, true);
    assertThat(wall.atOutlet()).isEqualTo(WallCondition.temperature());
    assertThat(wall("wall.outer=isothermal channel.downstream=0").atOutlet())
        .isEqualTo(WallCondition.flux());
  }

  @Test
  void anOuterConditionCountsOnlyWhereThereIsAnOuterZone() {
    assertThat(problem("").anchorsTemperature()).isFalse();
    assertThat(problem("wall.kind=temperature").anchorsTemperature()).isTrue();
    assertThat(problem("wall.outer=isothermal").anchorsTemperature()).isTrue();
    assertThat(problem("wall.outer=isothermal " + BARE).anchorsTemperature()).isFalse();
    assertThat(features("wall.outer=isothermal " + BARE)).containsOnly(Feature.FLUX_WALL);
    assertThat(features("wall.outer=isothermal"))
        .containsOnly(Feature.FLUX_WALL, Feature.TEMPERATURE_WALL, Feature.JUNCTION);
    assertThat(features("wall.profile=triangular"))
        .containsOnly(Feature.FLUX_WALL, Feature.VARYING_PROFILE);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, FLUX_STEP, false, false, false",
    "flow.kn=0.05 flow.slip=deissler, 0, FLUX_STEP, false, false, true",
    "flow.kn=0.05 flow.slip=deissler channel.downstream=0, 10, FLUX_STEP, false, false, false",
    STEP + ", 10, TEMPERATURE_STEP, false, true, false",
    STEP + " channel.downstream=0, 10, TEMPERATURE_STEP, false, false, false",
    STEP + " flow.kn=0.05, 0, JUMP_STEP, false, false, false",
    STEP + " flow.kn=0.05 flow.slip=deissler, 0, SMOOTHED_BY_JUMP, false, false, false",
    "wall.kind=temperature, 0, JUNCTION, true, false, false",
    "wall.kind=temperature, 5, TEMPERATURE_STEP, false, true, false",
    "wall.kind=temperature channel.upstream=0, 0, TEMPERATURE_STEP, false, true, false",
    "wall.kind=temperature flow.kn=0.05, 10, JUNCTION, false, false, false",
    "wall.outer=isothermal, 10, JUNCTION, true, false, false",
    "wall.outer=isothermal channel.downstream=0, 10, FLUX_STEP, false, false, false"
  })
  void namesWhatIsSingularAtAStep(
      String keys, double x, EdgeKind kind, boolean sharp, boolean gasSteps, boolean pole) {
    ChannelWall wall = wall(keys);
    assertThat(wall.edgeKind(step(x))).isEqualTo(kind);
    assertThat(
            List.of(
                wall.isSharpJunction(step(x)),
                wall.isTemperatureStep(step(x)),
                wall.isWallTemperaturePole(step(x))))
        .containsExactly(sharp, gasSteps, pole);
  }

  @Test
  void onlyAFluxWithoutAJumpHeatsTheInletItself() {
    assertThat(wall(BARE).isHeatedInlet(step(0))).isTrue();
    assertThat(wall(BARE).isHeatedInlet(step(5))).isFalse();
    assertThat(List.of("", BARE + " flow.kn=0.05", BARE + " " + STEP))
        .noneMatch(keys -> wall(keys).isHeatedInlet(step(0)));
  }

  @Test
  void aKinkIsRoughButIsNoStep() {
    WallFunction.Break kink = new WallFunction.Break(5, 1, 1, 2);
    assertThat(
            Stream.of(kink, step(5), step(10), new WallFunction.Break(5, 1, 1, 0))
                .map(wall(BARE)::isRough))
        .containsExactly(true, true, false, false);
    assertThat(wall(STEP).isTemperatureStep(kink)).isFalse();
    assertThat(wall("flow.kn=0.05 flow.slip=deissler").isWallTemperaturePole(kink)).isFalse();
  }
}
