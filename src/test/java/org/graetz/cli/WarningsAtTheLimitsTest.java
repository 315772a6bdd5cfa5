package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graetz.cli.TableLayoutsTest.INPUTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Warnings in endless zones, at the corners of ducts, and in sweeps, each found and not found. */
class WarningsAtTheLimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "developed @duct-boils.toml --set physical.heat_flux=18W/cm2 --set physical.height=0.25mm|--set wall.perimeter=isoflux|would boil",
        "developed @duct-boils.toml|--set physical.heated=infinite|rises without bound",
        "developed examples/water-tube.toml --set physical.diameter=50um --set physical.heat_flux=2kW/m2|--set physical.velocity=5m/s|shaped by friction",
        "solve examples/water-tube.toml --set physical.heated=infinite --set physical.velocity=2m/s --set output.stations=[4,20]|--set physical.heat_flux=2MW/m2|would boil: it reaches",
        "solve @air-cooled.toml --set physical.heated=infinite --set output.stations=[20,360] --set physical.heat_flux=-1W/m2|--set physical.heat_flux=-1000W/m2|impossible",
        "solve @open-ends.toml --set physical.upstream=0 --set physical.wall_conductivity=copper --set physical.heated=infinite --set channel.ends=danckwerts|--set channel.ends=fixed|conducted out through the inlet",
        "solve examples/water-tube.toml --set wall.formula=(z<0.3)+(z>0.7) --set wall.outer=isothermal|--set wall.outer=insulated|The mean Nu covers"
      })
  void oneChangeDrawsTheWarning(String harmless, String change, String warning) {
    String words = harmless.replace("@", INPUTS);
    assertThat(Run.of(words).expect(0).err()).doesNotContain(warning);
    assertThat(Run.of(words + " " + change).expect(0).err()).containsOnlyOnce(warning);
  }

  @Test
  void frictionInAGasIsOneWarning() {
    assertThat(Run.of("solve examples/air-microtube.toml").expect(0).err().lines())
        .filteredOn(line -> line.contains("viscous_heating") || line.contains("pressure_work"))
        .hasSize(1);
  }

  @Test
  void aSweepTakesStationsWithUnits() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            Files.readString(Path.of("examples/water-tube.toml"))
                + "\n[sweep]\nvary = [\"physical.velocity=0.1 m/s\"]\nstations = \"1 mm:9 mm:3\"\n");
    Run.of("sweep " + study + " --out " + folder.resolve("o")).expect(0);
    assertThat(Rows.of(folder.resolve("o/stations.csv")))
        .map(row -> row.get("x"))
        .containsExactly("4", "20", "36");
  }

  @Test
  void aFileInTheWayOfASweepsReportStopsItAtOnce() throws IOException {
    Files.writeString(folder.resolve("report.html"), "mine");
    Run.of("sweep --vary flow.pe=1,2 --out " + folder).expect(2);
    assertThat(folder.toFile().list()).containsExactly("report.html");
  }
}
