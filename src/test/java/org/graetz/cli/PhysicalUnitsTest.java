package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Physical cases against values worked out in SI, without the dimensionless groups. */
class PhysicalUnitsTest {
  private static final String FLUID =
      " fluid.density=1.2kg/m3 fluid.viscosity=2e-5Pa*s fluid.conductivity=0.025W/m/K fluid.specific_heat=1000J/kg/K physical.inlet_temperature=300K ";

  private static Run run(String command, String keys) {
    return Run.of(command + " --json" + (" " + keys.strip()).replaceAll("\\s+", " --set "));
  }

  /**
   * One quantity in the usual units of its kind, the other keys that it needs, and what it must
   * give.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          physical.diameter; 0.0508m 5.08cm 50.8mm 50800um 5.08e7nm 2in; physical.velocity=1mm/s; half_width; 0.0254
          physical.inlet_temperature; 293.15K 20degC 68degF; physical.gap=1mm physical.velocity=1m/s; inlet_temperature; 293.15
          physical.velocity; 0.2m/s 20cm/s 200mm/s 2e5um/s; physical.gap=1mm; velocity; 0.2
          physical.mass_flow; 1e-6kg/s 1e-3g/s 1mg/s 1000ug/s 0.0036kg/h 3.6g/h 0.06g/min 60mg/min; physical.diameter=2mm; velocity; 0.26525823849
          physical.mass_flow; 0.006kg/(m*s) 6g/(m*s) 6000mg/(m*s) 0.006kg/s/m 6g/s/m; physical.gap=1mm; velocity; 5
          physical.pressure_gradient; 2400Pa/m 2.4kPa/m 0.0024MPa/m 0.024bar/m 2.4Pa/mm 0.0024kPa/mm 0.024mbar/mm; physical.gap=1mm; velocity; 10
          physical.heat_flux; 500W/m2 0.5kW/m2 5e-4MW/m2 0.05W/cm2 50mW/cm2 5e-4W/mm2; physical.gap=1mm physical.velocity=1m/s; temperature_scale; 10
          fluid.density; 800kg/m3 0.8g/cm3 800g/L; physical.gap=1mm physical.velocity=1mm/s; density; 800
          fluid.viscosity; 0.002Pa*s 2mPa*s 2000uPa*s 2cP 0.002kg/(m*s); physical.gap=1mm physical.velocity=1m/s; viscosity; 0.002
          fluid.conductivity; 0.6W/(m*K) 600mW/(m*K) 0.6W/m/K; physical.gap=1mm physical.velocity=1m/s; conductivity; 0.6
          fluid.specific_heat; 4200J/(kg*K) 4.2kJ/(kg*K) 4200J/kg/K 4.2kJ/kg/K; physical.gap=1mm physical.velocity=1m/s; specific_heat; 4200
          """)
  void everyUnitHasItsSize(
      String key, String quantities, String others, String field, double value) {
    checkUnits(FLUID + others, key, quantities, field, value);
  }

  /** A mole of argon, 39.948 g, fills 22.41396954 L at 0 °C and one atmosphere. */
  @ParameterizedTest
  @CsvSource(
      "101325Pa 1013.25hPa 101.325kPa 0.101325MPa 1.01325bar 1013.25mbar 1atm 760Torr 14.695948776psi")
  void everyUnitOfPressureHasItsSize(String quantities) {
    checkUnits(
        "physical.fluid=argon physical.inlet_temperature=0degC physical.gap=1mm physical.velocity=1m/s",
        "physical.pressure",
        quantities,
        "density",
        39.948 / 22.41396954);
  }

  private static void checkUnits(
      String others, String key, String quantities, String field, double value) {
    String keys = others + " physical.heat_flux=100W/m2 " + key + "=";
    List<String> equals = List.of(quantities.split(" ", -1));
    for (String quantity : equals) {
      assertThat(
              run("developed --method analytic", keys + quantity)
                  .expect(0)
                  .number("physical", field))
          .as(quantity)
          .isCloseTo(value, withinPercentage(1e-7));
    }
    String si = equals.get(0).replaceFirst("^[\\d.]+(e-?\\d+)?", "");
    assertThat(run("developed", keys + "1furlong").expect(2).err())
        .contains("The units are " + si + ", ");
  }

  /**
   * A flow of 10 m/s, given in three ways. Its slip profile is u ∝ a² − r² + 2aλ. The bulk
   * temperature at 1 mm follows from the wall's heat, the dissipation and axial conduction. The
   * wall's excess comes from integrating ρ c_p u T_x = k ∇²T + μ u′² across the channel, and adding
   * Smoluchowski's jump.
   */
  @ParameterizedTest
  @CsvSource({
    "diameter, velocity=10m/s, 319.4792, 18981.481, 0.8332819, 40e-6",
    "diameter, mass_flow=1.5079644737e-8kg/s, 319.4792, 18981.481, 0.8332819, 40e-6",
    "diameter, pressure_gradient=3333333.3333Pa/m, 319.4792, 18981.481, 0.8332819, 40e-6",
    "gap, velocity=10m/s, 309.4849, 9278.513, 0.9018938, 80e-6",
    "gap, mass_flow=4.8e-4kg/s/m, 309.4849, 9278.513, 0.9018938, 80e-6",
    "gap, pressure_gradient=-1304347.8261Pa/m, 309.4849, 9278.513, 0.9018938, 80e-6"
  })
  void aFluxWallGivesTheResultsOfTheEquationsInSi(
      String width,
      String flow,
      double bulk,
      double kelvinPerMetre,
      double wallExcess,
      double hydraulicDiameter) {
    Run run =
        run(
                "solve",
                FLUID
                    + "physical."
                    + width
                    + "=40um physical."
                    + flow
                    + " fluid.mean_free_path=1um fluid.speed_of_sound=400m/s physical.heat_flux=2kW/m2 physical.upstream=0.2mm physical.heated=2mm physical.downstream=0.2mm physical.stations=[\"1mm\",\"1.5mm\"]")
            .expect(0);
    assertThat(
            Stream.of("pe", "kn", "br", "re", "mach", "pr")
                .mapToDouble(name -> run.number("physical", name))
                .toArray())
        .containsExactly(new double[] {19.2, 0.025, 0.025, 24, 0.025, 0.8}, within(1e-8));
    double solvedBulk = run.number("stations", 0, "bulk_kelvin");
    assertThat(run.number("stations", 1, "x_metres")).isCloseTo(1.5e-3, within(1e-15));
    // The hand value takes the gradient at the inlet as developed, which costs a few millikelvin.
    assertThat(solvedBulk).isCloseTo(bulk, within(5e-3));
    assertThat(run.number("stations", 1, "bulk_kelvin") - solvedBulk)
        .isCloseTo(0.5e-3 * kelvinPerMetre, withinPercentage(1e-4));
    assertThat(run.number("stations", 0, "wall_kelvin") - solvedBulk)
        .isCloseTo(wallExcess, withinPercentage(1e-3));
    assertThat(run.number("stations", 0, "heat_flux")).isCloseTo(2000, within(1e-8));
    assertThat(run.number("stations", 0, "h")).isCloseTo(2000 / wallExcess, withinPercentage(1e-3));
    assertThat(run.number("mean_h"))
        .isCloseTo(run.number("mean_nu") * 0.025 / hydraulicDiameter, withinPercentage(1e-8));
    assertThat(run.number("mean_h") * wallExcess / 2000)
        .as("the entrance adds a little")
        .isBetween(1.0, 1.05);
  }

  /** At Pe = 1000 the developed Nu is Graetz's 3.6568 or 7.5407, on 1 mm or on 2 mm. */
  @ParameterizedTest
  @CsvSource({"diameter, 91.420", "gap, 94.259"})
  void aColdWallDrawsTheTextbookFlux(String width, double h) {
    Run run =
        run(
                "solve",
                FLUID
                    + "physical."
                    + width
                    + "=1mm fluid.density=2500kg/m3 physical.velocity=1cm/s fluid.viscosity=2mPa*s physical.wall_temperature=280K physical.heated=0.3m physical.stations=[\"0.2m\"]")
            .expect(0);
    assertThat(run.number("physical", "br")).isCloseTo(-4e-7, withinPercentage(1e-8));
    assertThat(run.number("stations", 0, "wall_kelvin")).isCloseTo(280, within(1e-9));
    assertThat(run.number("stations", 0, "h")).isCloseTo(h, withinPercentage(0.02));
    assertThat(run.number("stations", 0, "heat_flux"))
        .isCloseTo(h * (280 - run.number("stations", 0, "bulk_kelvin")), withinPercentage(0.02));
  }
}
