package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.Cases.load;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Substrate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of a heat sink, and of a duct along its length. Nothing is solved. */
class SubstrateKeysTest {
  private static final String DUCT = "flow.pe=100 channel.shape=rectangle channel.aspect=2 ";
  private static final String SINK =
      DUCT + "substrate.conductivity=200 substrate.base=1 substrate.fin=0.5 ";
  private static final String L_SHAPE =
      "flow.pe=1 channel.shape=mesh mesh.file=meshes/l-section.msh ";

  @Test
  void aSinkHasInsulatedEndsAndItsKeysGiveItAgain() {
    LoadedCase loaded = load(SINK + "substrate.cover=2 output.points=[[5,1,-2.5]]");
    Case sink = loaded.definition();
    assertThat(sink.duct().orElseThrow().substrate()).contains(new Substrate(200, 1, 0.5, 2, 200));
    assertThat(sink.channel().ends()).isEqualTo(Channel.Ends.DANCKWERTS);
    assertThat(sink.duct().orElseThrow().rim().heated()).isCloseTo(2, within(1e-14));
    assertThat(loaded.warnings()).isEmpty();
    Posedness.require(sink);
    Case again = load(loaded.toml().replace(" ", "").replace('\n', ' ')).definition();
    assertThat(again.channel()).isEqualTo(sink.channel());
    assertThat(again.output().points()).containsExactly(new Output.Point(5, 1, -2.5));
  }

  @Test
  void onlyTheDevelopedStateCallsTheLengthsIdle() {
    LoadedCase loaded = load(DUCT + "channel.heated=20 output.points=[[5,0]]");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.forDevelopedState().warnings())
        .singleElement()
        .asString()
        .contains("channel.heated, output.points");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        DUCT + "substrate.base=1|substrate.conductivity is missing",
        DUCT + "substrate.conductivity=2 substrate.base=1|substrate.fin is missing",
        SINK + "substrate.base=0|substrate.base = 0",
        SINK + "substrate.cover=-1|substrate.cover = -1",
        SINK + "substrate.cover_conductivity=1|there is no cover",
        SINK + "channel.shape=ellipse|channel.shape is \"ellipse\"",
        "flow.pe=1 substrate.fin=1|wall.thickness",
        SINK + "wall.insulated=top|wall.insulated",
        SINK + "wall.perimeter=isoflux|wall.perimeter",
        SINK + "wall.heating=volume|wall.heating",
        SINK + "wall.thickness=1|wall.thickness = 1",
        DUCT + "output.points=[[5,0]]|[x, y, z]",
        DUCT + "output.points=[[5,0,0,0]]|[x, y, z]",
        DUCT + "output.points=[[500,0,0]]|output.points has x = 500",
        DUCT + "output.points=[[5,0.76,0]]|1.5 wide and 3 high",
        SINK + "output.points=[[5,0,1.51]]|outside the fluid and the solids",
        "flow.pe=1 output.points=[[5,0,0]]|[x, r]",
        "flow.pe=1 channel.shape=triangle channel.angle=60 output.points=[[5,1,-1]]|outside the channel"
      })
  void whatCannotBeSolvedAlongTheDuctIsRefusedByName(String keys, String reason) {
    assertThatThrownBy(() -> Posedness.require(load(keys).definition()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aVeryLongTableIsRefusedAlongADuctAlone() {
    String table =
        IntStream.rangeClosed(0, 2001)
            .mapToObj(i -> "[" + i / 2001.0 + "," + i % 2 + "]")
            .collect(Collectors.joining(",", "wall.points=[", "]"));
    Posedness.require(load("flow.pe=1 " + table).definition());
    assertThatThrownBy(() -> Posedness.require(load(DUCT + table).definition()))
        .hasMessageContaining("2001 pieces");
  }

  @Test
  void aMeshHoldsThePointsOfItsCellsAndOfItsWall() {
    Duct shape = load(L_SHAPE).definition().duct().orElseThrow();
    double half = shape.outline().width() / 2;
    for (double reach : new double[] {0.5, 1, 1.001}) {
      long corners =
          IntStream.range(0, 4)
              .filter(
                  i ->
                      shape.contains(
                          (i < 2 ? reach : -reach) * half,
                          (i % 2 == 0 ? reach : -reach) * half,
                          1e-9))
              .count();
      assertThat(corners).isEqualTo(reach > 1 ? 0 : 3);
    }
  }
}
