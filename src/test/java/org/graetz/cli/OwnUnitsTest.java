package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graetz.io.Csv;
import org.graetz.model.fluid.Water;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case in SI stays in SI, and Graetz reads the tables that it and its users write. */
class OwnUnitsTest {
  private static final String WATER =
      " --set physical.fluid=water --set physical.diameter=1mm --set physical.heated=10mm --set physical.upstream=2mm --set physical.downstream=2mm"
          + " --set physical.inlet_temperature=25degC --set physical.volume_flow=0.6mL/min ";
  private static final String HEATED = WATER + "--set physical.heat_flux=1kW/m2 ";

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), lines.replace(';', '\n'));
  }

  /**
   * From the full formulations: IAPWS-95, and the releases on viscosity (2008) and conductivity
   * (2011), by the Python package iapws.
   */
  @ParameterizedTest
  @CsvSource({
    "273.16, 999.84309, 1.791135e-3, 0.555674, 4219.417",
    "298.15, 997.04704, 8.900227e-4, 0.606515, 4181.319",
    "323.15, 988.03447, 5.465160e-4, 0.640620, 4181.345",
    "348.15, 974.84227, 3.774154e-4, 0.663560, 4193.206",
    "372.15, 959.06544, 2.845650e-4, 0.676827, 4214.532"
  })
  void waterHasItsReferenceProperties(
      double kelvin, double density, double viscosity, double conductivity, double specificHeat) {
    assertThat(Water.density(kelvin)).isCloseTo(density, withinPercentage(1e-3));
    assertThat(Water.viscosity(kelvin)).isCloseTo(viscosity, withinPercentage(0.05));
    assertThat(Water.conductivity(kelvin)).isCloseTo(conductivity, withinPercentage(0.05));
    assertThat(Water.specificHeat(kelvin)).isCloseTo(specificHeat, withinPercentage(0.05));
  }

  @Test
  void waterBoilsWhereItShouldAndAWallThatReachesThatIsWarnedOf() {
    assertThat(Water.boilingPoint(101_325)).isCloseTo(373.1243, within(0.01));
    assertThat(Water.boilingPoint(5e5)).isCloseTo(424.9811, within(0.01));
    String hot =
        "solve --json" + WATER + "--set physical.heat_flux=80kW/m2 --set output.stations=[0.5] ";
    assertThat(Run.of(hot).expect(0).err()).contains("would boil", "viscosity of water changes");
    assertThat(Run.of(hot + "--set physical.pressure=20bar").expect(0).err())
        .doesNotContain("boil");
    assertThat(Run.of("solve" + HEATED).expect(0).err()).doesNotContain("boil", "viscosity");
  }

  @Test
  void aVolumeFlowGivesTheVelocityAndViscousHeatingSwitchesOff() {
    Run run =
        Run.of("developed --json" + HEATED + "--set physical.viscous_heating=false").expect(0);
    assertThat(run.number("physical", "velocity"))
        .isCloseTo(1e-8 / (Math.PI * 0.25e-6), within(1e-12));
    assertThat(run.number("physical", "br")).isZero();
    assertThat(Run.of("developed --json --set flow.re=100").expect(0).number("case", "flow.pe"))
        .isEqualTo(70);
    Run.of("developed --set flow.re=100 --set flow.pe=3").expect(2);
  }

  @Test
  void theFilesOfASolveAreInUnitsAndReadBack() throws IOException {
    Run.of("solve" + HEATED + "--out " + folder).expect(0);
    assertThat(Rows.of(folder.resolve("sections.csv")).get(50))
        .containsKey("kelvin")
        .satisfies(row -> assertThat(Double.parseDouble(row.get("r_metres"))).isEqualTo(5e-4));
    Run back =
        Run.of("compare --json" + HEATED + "--data " + folder.resolve("stations.csv")).expect(0);
    assertThat(back.json("disagrees")).isEqualTo(false);
    assertThat(back.json("notes").toString()).contains("wall_kelvin in K", "overall_nu");
  }

  @Test
  void aRangeMayHaveUnits() throws IOException {
    Run.of(
            "sweep --job developed"
                + HEATED
                + "--vary physical.diameter=500um:2mm:3:log --out "
                + folder)
        .expect(0);
    List<Map<String, String>> rows = Rows.of(folder.resolve("results.csv"));
    assertThat(rows)
        .map(row -> row.get("physical.diameter"))
        .containsExactly("500 um", "1000 um", "2000 um");
    assertThat(Double.parseDouble(rows.get(1).get("h")))
        .isCloseTo(48.0 / 11 * 0.6065 / 1e-3, withinPercentage(0.02));
  }

  @Test
  void aWallTableMayBeInCelsiusAndMillimetresAndOutOfOrder() throws IOException {
    Run run =
        Run.of(
                "solve --json"
                    + WATER
                    + "--set physical.wall_temperature=30degC --set output.stations=[10] --set wall.table="
                    + file("x (mm),T_wall (degC);9.9,29;0.1,27"))
            .expect(0);
    assertThat(run.number("stations", 0, "wall_kelvin")).isCloseTo(301.15, within(1e-9));
    assertThat(run.json("notes").toString())
        .contains("sorted", "short of the start", "short of the end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1 4.37;0.2 4.40;0.4 4.52||column 2",
        "h,cells,nu;1,1600,4.37;2,400,4.40;4,100,4.52|--size h --dim 2|nu",
        "size_mm,nu;0.1,4.37;0.2,4.40;0.4,4.52||nu",
        "h,nu,change;0.4,4.52,;0.2,4.40,0.12;0.1,4.37,0.03||nu",
        "pe,h,nu;9,0.4,4.92;9,0.2,4.68;9,0.1,4.62;10,0.4,4.52;10,0.2,4.40;10,0.1,4.37||nu (pe = 10)",
        "a,b,order;7,1600,4.37;8,400,4.40;9,100,4.52|--size b --dim 2 --column order|order"
      })
  void gciFindsTheSameStudyInEveryTable(String table, @Nullable String flags, String name)
      throws IOException {
    Run run = Run.of("gci --json " + file(table) + " " + Objects.toString(flags, "")).expect(0);
    assertThat(run.number("quantities", name, "order")).isCloseTo(2, within(1e-9));
    assertThat(run.number("quantities", name, "extrapolated")).isCloseTo(4.36, within(1e-9));
  }

  @Test
  void anExactValueGivesOrdersAndNoGci() throws IOException {
    Run run =
        Run.of(
                "gci --json --exact 0 --out "
                    + folder
                    + " "
                    + file("h,e;0.4,1.55e-2;0.2,3.97e-3;0.1,1.0e-3"))
            .expect(0);
    assertThat(run.number("quantities", "e", "orders", 0)).isCloseTo(1.965, within(5e-4));
    assertThat(run.number("quantities", "e", "order")).isCloseTo(1.989, within(5e-4));
    assertThat(run.json("quantities", "e", "gci")).isEqualTo("null");
  }

  @Test
  void aRemarkIsCarriedAlongAndANearMissOfAKeyIsRefused() throws IOException {
    Run run =
        Run.of(
                "sweep --job developed --out "
                    + folder.resolve("out")
                    + " --cases "
                    + file("flow.pe,Remarks,nu;10,=base,4;10,again,5"))
            .expect(0);
    assertThat(Rows.of(folder.resolve("out/results.csv")).get(0))
        .containsEntry("Remarks", Csv.text("=base"))
        .containsEntry("table_nu", "4");
    assertThat(run.err()).doesNotContain("no effect");
    for (String miss : List.of("flow.knn", "Kn", "flow_kn")) {
      assertThat(
              Run.of(
                      "sweep --out "
                          + folder.resolve("no")
                          + " --cases "
                          + file("flow.pe," + miss + ";10,0.1"))
                  .expect(2)
                  .err())
          .contains("Unknown key");
    }
  }

  @Test
  void countsAreNeverTakenForSizes() throws IOException {
    assertThat(Run.of("gci --size nx " + file("nx,nu;10,4.38;20,4.40;40,4.48")).expect(2).err())
        .contains("Add --dim");
  }

  @Test
  void aTemperatureOffTheWallIsPointedOut() throws IOException {
    assertThat(
            Run.of(
                    "compare"
                        + HEATED
                        + "--data "
                        + file("% Length unit: mm;r,z,Tw (K);0.25,5,298.300"))
                .expect(0)
                .err())
        .contains("r = 250 µm, which is on no wall");
  }
}
