package org.graetz.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Substrate;
import org.graetz.report.OwnUnit;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a designer gives and reads, against calculations by hand. */
class DesignValuesTest {
  /** ρ = 1000, μ = 1e-3, k = 0.5 and c = 4000 in SI. */
  private static final String LIQUID =
      "fluid.density=1000kg/m3 fluid.viscosity=1mPa*s fluid.conductivity=0.5W/m/K fluid.specific_heat=4000J/kg/K physical.inlet_temperature=300K physical.heated=10mm ";

  private static final String ZONES =
      LIQUID + "physical.upstream=2mm physical.downstream=3mm channel.ends=danckwerts ";
  private static final String TUBE = ZONES + "physical.diameter=1mm physical.re=10 ";
  private static final String SINK =
      LIQUID
          + "physical.width=200um physical.height=400um physical.substrate_conductivity=silicon physical.base_thickness=200um physical.fin_thickness=100um physical.channels=30 physical.volume_flow=14.4mL/min physical.power=9W ";

  /** Of {@link #TUBE}, in m³/s. */
  private static final double FLOW = 0.01 * Math.PI * 0.25e-6;

  private static Solution solve(String keys) {
    return Cases.solve(Cases.of(keys));
  }

  private static void check(Measure measure, Solution solution, double expected, double widestBar) {
    Quantity found = measure.of(solution, 0);
    assertThat(found.valueOrNaN())
        .as(measure + " " + found)
        .isCloseTo(expected, within(found.errorOrNaN() + 1e-11 * Math.abs(expected)));
    assertThat(found.errorOrNaN()).as(measure + " bar").isLessThan(widestBar);
  }

  @Test
  void aToleranceThatTheDesignValuesMissNamesThem() {
    Solution sink = solve(SINK + "physical.upstream=0 physical.downstream=0");
    assertThat(Summary.of(sink, OptionalDouble.of(1e-8)).misses().orElseThrow())
        .contains("for thermal_resistance", "for mean_wall_kelvin", "for pumping_power")
        .doesNotContain("peak_kelvin");
    assertThat(Summary.of(sink, OptionalDouble.of(1e-3)).misses().orElse(""))
        .doesNotContain("thermal_resistance");
  }

  @Test
  void theWattsOfPlatesCountForEachMetreInAStudy() {
    Case plates = Cases.of(ZONES + "physical.gap=1mm physical.re=10 physical.heat_flux=1W/cm2");
    assertThat(OwnUnit.of(Measure.THERMAL_RESISTANCE, plates).symbol()).isEqualTo("K m/W");
  }

  @Test
  void aTubeHasThePressureOfPoiseuilleAndTheHeatThatItsFlowCarries() {
    Solution tube = solve(TUBE + "physical.power=0.1W physical.viscous_heating=false");
    double drop = 128 * 1e-3 * 0.015 * FLOW / (Math.PI * 1e-12);
    check(Measure.WHOLE_PRESSURE_DROP_PASCAL, tube, drop, 1e-9);
    check(Measure.PUMPING_POWER, tube, drop * FLOW, 1e-15);
    check(Measure.HEAT_RATE, tube, 0.1, 1e-9);
    check(Measure.OUTLET_KELVIN, tube, 300 + 0.1 / (4e6 * FLOW), 1e-3);
    check(
        Measure.THERMAL_RESISTANCE,
        tube,
        (Measure.PEAK_KELVIN.of(tube, 0).valueOrNaN() - 300) / 0.1,
        0.1);
    Solution series = Method.SERIES.solve(tube.problem(), FemSettings.defaults());
    double mean =
        IntStream.range(0, 2000)
            .mapToDouble(i -> series.heatTransfer((i + 0.5) / 100).wall())
            .average()
            .orElseThrow();
    check(Measure.MEAN_WALL_KELVIN, tube, 300 + mean * 0.1 / (Math.PI * 1e-5) * 1e-3, 2e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physical.wall_temperature=310K",
        "physical.wall_temperature=310K physical.outer_diameter=2mm physical.wall_conductivity=glass",
        "physical.wall_temperature=310K wall.outer=convective wall.biot=1e-8",
        "physical.ambient_temperature=310K physical.wall_h=500W/m2/K physical.outer_diameter=2mm physical.wall_conductivity=glass wall.outer=convective physical.upstream=0 physical.downstream=0.01um"
      })
  void aWallWithoutAGivenFluxPutsInWhatTheFlowCarriesOff(String wall) {
    Solution tube = solve(TUBE + wall);
    Quantity carried = Measure.OUTLET_KELVIN.of(tube, 0).scaled(4e6 * FLOW, -300 * 4e6 * FLOW);
    Quantity heat = Measure.HEAT_RATE.of(tube, 0);
    // Friction releases 4e-8 W, and the outer zones that are not insulated take 2e-7 W at most.
    assertThat(heat.valueOrNaN())
        .isCloseTo(carried.valueOrNaN(), within(heat.errorOrNaN() + carried.errorOrNaN() + 3e-7));
    assertThat(heat.errorOrNaN()).isLessThan(0.01 * heat.valueOrNaN());
  }

  @Test
  void frictionIsNoPartOfTheHeatRate() {
    Solution tube =
        solve(TUBE + "fluid.viscosity=1Pa*s physical.re=0.1 physical.wall_temperature=300.01K");
    double carried = 4e6 * 10 * FLOW * (Measure.OUTLET_KELVIN.of(tube, 0).valueOrNaN() - 300);
    double pumped = Measure.PUMPING_POWER.of(tube, 0).valueOrNaN();
    assertThat(pumped).isGreaterThan(0.5 * carried);
    check(Measure.HEAT_RATE, tube, carried - pumped, 0.01 * pumped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.diameter=1mm physical.power=2W|63661.977",
        "physical.diameter=1mm physical.power=2W physical.channels=4 wall.formula=z|31830.989",
        "physical.gap=1mm physical.power=2W/m|100",
        "physical.gap=1mm physical.power=-2W/m opposite.level=3|-50",
        "physical.diameter=3mm physical.inner_diameter=1mm physical.power=2W|15915.494",
        "physical.diameter=3mm physical.inner_diameter=1mm physical.power=2W wall.side=inner opposite.kind=insulated|63661.977",
        "physical.width=1mm physical.height=2mm physical.power=2W wall.insulated=top|40000"
      })
  void thePowerIsSpreadOverWhatIsHeated(String keys, double flux) {
    assertThat(Cases.load(ZONES + "physical.re=10 " + keys).scales().orElseThrow().heatFluxScale())
        .isCloseTo(flux, withinPercentage(1e-5));
  }

  @Test
  void platesCountForEachMetreOfDepth() {
    Solution plates =
        solve(
            ZONES
                + "physical.gap=1mm physical.re=20 physical.power=40W/m physical.viscous_heating=false");
    check(Measure.HEAT_RATE, plates, 40, 1e-6);
    check(Measure.OUTLET_KELVIN, plates, 301, 1e-3);
    check(Measure.PUMPING_POWER, plates, 12 * 1e-3 * 0.01 * 0.015 / 1e-6 * 1e-5, 1e-15);
    assertThat(Measure.THERMAL_RESISTANCE.unit(plates.problem())).isEqualTo("K m/W");
  }

  @Test
  void aGasIsPumpedByIsothermalCompression() {
    Case gas =
        Cases.of(
            "physical.fluid=argon physical.inlet_temperature=300K physical.diameter=10um physical.outlet_pressure=1bar physical.re=2 physical.channels=5 physical.heated=1mm");
    Solution flow = Method.ARKILIC.solve(gas, FemSettings.defaults());
    double inlet = Measure.INLET_PRESSURE_PASCAL.of(flow, 0).valueOrNaN();
    double mass = Measure.MASS_FLOW_RATE.of(flow, 0).valueOrNaN();
    assertThat(mass)
        .isCloseTo(
            5 * 2 * Math.PI * 1e-5 / 4 * gas.output().scales().orElseThrow().fluid().viscosity(),
            withinPercentage(1e-9));
    assertThat(Measure.WHOLE_PRESSURE_DROP_PASCAL.of(flow, 0).valueOrNaN())
        .isCloseTo(inlet - 1e5, withinPercentage(1e-9));
    assertThat(Measure.PUMPING_POWER.of(flow, 0).valueOrNaN())
        .isCloseTo(mass * 208.13 * 300 * Math.log(inlet / 1e5), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.heat_flux=1W/cm2 physical.heated=infinite|HEAT_RATE|an infinite zone",
        "physical.heat_flux=1W/cm2 physical.downstream=infinite|OUTLET_KELVIN|an infinite zone",
        "physical.heat_flux=1W/cm2 flow.velocity=1|PUMPING_POWER|flow.velocity",
        "physical.wall_temperature=310K wall.outer=isothermal|HEAT_RATE|has a step",
        "physical.wall_temperature=310K physical.upstream=0 channel.ends=fixed|THERMAL_RESISTANCE|meets the inlet's",
        "physical.heat_flux=1W/cm2 wall.formula=z-0.5|THERMAL_RESISTANCE|cannot be told from zero"
      })
  void whatDoesNotExistSaysWhy(String keys, Measure measure, String reason) {
    assertThat(measure.of(solve(TUBE + "mesh.cells=[20,4] " + keys), 0).whyMissing().orElseThrow())
        .contains(reason);
  }

  /** A rectangle of 2:1 has Po = 62.1922. */
  @Test
  void aSinkHasTheHeatAndThePumpingPowerOfAllItsChannels() {
    Solution sink =
        solve(SINK + "physical.upstream=0 physical.downstream=0 physical.viscous_heating=false");
    double drop = 62.192224587 * 1e-3 * 0.1 * 0.01 / (2 * Math.pow(800e-6 / 3, 2));
    check(Measure.HEAT_RATE, sink, 9, 1e-7);
    check(Measure.OUTLET_KELVIN, sink, 300 + 9 / (4e6 * 2.4e-7), 1e-3);
    check(Measure.WHOLE_PRESSURE_DROP_PASCAL, sink, drop, 1e-4 * drop);
    check(Measure.PUMPING_POWER, sink, drop * 2.4e-7, 1e-4 * drop * 2.4e-7);
    check(Measure.PO, sink, 62.192224587, 0.01);
  }

  /** The bulk gains 93.75 K, and the wetted wall is 1 mm round. */
  @Test
  void theDevelopedStateOfASinkCountsTheFluxOnItsUnderside() {
    Case sink = Cases.of(SINK + "physical.fin_thickness=200um physical.power=90W");
    Developed state = Method.FEM.developed(sink, FemSettings.defaults());
    double film = 90 / (30 * 1e-3 * 0.01) / Measure.DEVELOPED_H.of(state, sink).valueOrNaN();
    String warning =
        Notices.texts(state, sink).stream()
            .filter(text -> text.contains("changes by"))
            .findFirst()
            .orElseThrow();
    // The floor of the channel is a little hotter than the mean of its wall.
    assertThat(Double.parseDouble(warning.replaceAll(".*changes by ([\\d.]+) K.*", "$1")) - 93.75)
        .isBetween(film - 0.5, 1.1 * film);
  }

  @Test
  void aSinkSharesItsFlowAndItsPowerAmongItsChannels() {
    LoadedCase sink = Cases.load(SINK);
    PhysicalScales scales = sink.scales().orElseThrow();
    assertThat(scales.velocity()).isCloseTo(0.1, withinPercentage(1e-9));
    assertThat(scales.heatFluxScale()).isCloseTo(1e5, withinPercentage(1e-9));
    Substrate solid = sink.definition().duct().orElseThrow().substrate().orElseThrow();
    assertThat(new double[] {solid.conductivity(), solid.base(), solid.fin()})
        .containsExactly(new double[] {296, 1.5, 0.75}, within(1e-12));
    assertThat(sink.warnings())
        .singleElement()
        .asString()
        .contains("physical.upstream and physical.downstream", "36.67 mm");
    assertThat(sink.forDevelopedState().warnings()).isEmpty();
    assertThat(Cases.load(SINK + "physical.upstream=0 physical.downstream=0").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        TUBE + "physical.velocity=1m/s|exactly one of physical.velocity, physical.re",
        TUBE + "physical.re=0|physical.re = 0",
        TUBE
            + "physical.power=1W physical.heat_flux=1W/m2|exactly one of physical.heat_flux, physical.power",
        TUBE + "physical.power=1W physical.heated=infinite|a finite heated zone",
        TUBE + "physical.power=1W wall.formula=z-0.5|as much heat as they put in",
        TUBE + "physical.outer_diameter=1mm|above physical.diameter",
        TUBE + "physical.outer_diameter=2mm|physical.wall_conductivity is missing",
        TUBE + "physical.outer_diameter=2mm physical.wall_thickness=1mm|sets the same",
        TUBE
            + "physical.base_thickness=1mm|physical.base_thickness = \"1mm\": a substrate goes round",
        ZONES + "physical.gap=1mm physical.re=1 physical.power=1W|W/m",
        ZONES + "physical.gap=1mm physical.re=1 physical.channels=2|each metre of depth",
        ZONES
            + "physical.gap=1mm physical.re=1 physical.power=1W/m physical.opposite_heat_flux=1W/m2|both walls together",
        SINK + "physical.channels=2.5|a whole number",
        SINK + "physical.outer_diameter=2mm|a tube's solid wall",
        SINK + "physical.fin_thickness=0um|physical.fin_thickness",
        SINK + "physical.base_thickness=1m|must be from 1.334e-7 to 0.1333 m",
        SINK + "substrate.fin=1|sets the same",
        SINK + "physical.cover_conductivity=glass|Give physical.cover_thickness too"
      })
  void aConflictIsRefusedInTheUsersKeys(String keys, String reason) {
    assertThatThrownBy(() -> Cases.load(keys))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
