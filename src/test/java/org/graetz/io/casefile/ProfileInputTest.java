package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.graetz.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileInputTest {
  @ParameterizedTest
  @CsvSource({
    "wall.profile=exponential, such as wall.n = 2",
    "opposite.profile=exponential, such as opposite.n = 2",
    "wall.profile=table, either wall.points or wall.table",
    "opposite.profile=table, either opposite.points or opposite.table"
  })
  void theAdviceNamesTheKeysOfTheWallThatLacksThem(String profile, String advice) {
    assertThatThrownBy(
            () -> Cases.of("flow.pe=1 channel.shape=plates opposite.kind=flux " + profile))
        .hasMessageContaining(advice);
  }
}
