package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The studies warn of the physics as solve does. */
class StudyNoticesTest {
  private static final String WATER =
      " --json examples/water-tube.toml --set physical.velocity=2mm/s --set physical.upstream=1mm --set physical.heated=2mm --set physical.downstream=1mm --set physical.stations=[\"1mm\"]";
  private static final String HOT = " --set physical.heat_flux=100kW/m2";

  private static List<String> ofWater(String command) {
    return ((List<?>) Run.of(command).expect(0).json("warnings"))
        .stream().map(String::valueOf).filter(text -> text.contains("water")).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "converge --levels 3 --refine both",
        "converge --levels 3 --refine both --set mesh.cells=[24,6]",
        "edge"
      })
  void aStudyHasTheWordsOfSolve(String study) {
    String keys = study.contains("--set") ? study.substring(study.indexOf(" --set")) : "";
    List<String> ofSolve = ofWater("solve" + WATER + HOT + keys);
    assertThat(ofSolve).hasSize(2).first().asString().contains("would boil");
    assertThat(ofWater(study + WATER + HOT)).isEqualTo(ofSolve);
  }

  @Test
  void aMapHasOneWarningOfEachKindThatItsCasesDraw() {
    String map =
        "validity --formula 48/11 --error 5 --y physical.diameter=0.4mm,0.5mm --x physical.heat_flux=";
    assertThat(ofWater(map + "10kW/m2,100kW/m2" + WATER))
        .satisfiesExactly(
            boils -> assertThat(boils).contains("would boil"),
            changes -> assertThat(changes).contains("viscosity"));
    assertThat(ofWater(map + "10W/m2,20W/m2" + WATER)).isEmpty();
  }
}
