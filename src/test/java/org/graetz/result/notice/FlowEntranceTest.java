package org.graetz.result.notice;

import static org.assertj.core.api.Assertions.assertThat;

import org.graetz.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowEntranceTest {
  private static final String DUCT =
      "channel.shape=rectangle channel.aspect=2 gas.pr=7 channel.upstream=0 channel.downstream=0 ";
  private static final String TUBE =
      "physical.fluid=water physical.inlet_temperature=300K physical.diameter=1mm physical.heat_flux=1W/cm2 physical.re=1000 ";

  /**
   * At Re = 400 the entrance is 0.0567 · 400 diameters, or 45 half-widths; in creeping flow 1.24.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        DUCT
            + "flow.re=400 channel.heated=75|roughly 45 half-widths.*Re = 400 from gas.pr = 7.*61 % of.*so is Nu.*",
        DUCT + "flow.re=400 channel.heated=75 channel.upstream=50|36 % of.*higher than this one.",
        DUCT
            + "flow.re=400 channel.heated=75 channel.downstream=infinite|a tenth of the heated zone.*",
        DUCT
            + "flow.re=0.001 channel.heated=1|roughly 1.2 half-widths.*more than the whole channel.*",
        TUBE + "|roughly 57 mm.*Set flow.inlet = \"uniform\".*"
      })
  void anEntranceOfMoreThanATenthIsNamed(String keys, String words) {
    assertThat(FlowEntrance.of(Cases.of(keys)).orElseThrow().text()).matches(".*" + words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DUCT + "flow.re=400 channel.heated=460",
        DUCT + "flow.re=400 channel.upstream=infinite",
        TUBE + "flow.inlet=uniform",
        TUBE + "physical.re=100",
        "flow.pe=1000"
      })
  void aShortOrASolvedOneIsNot(String keys) {
    assertThat(FlowEntrance.of(Cases.of(keys))).isEmpty();
  }
}
