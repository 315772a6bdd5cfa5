package org.graetz.study.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.graetz.DevelopedState;
import org.graetz.Estimate;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.graetz.Uncertainty;
import org.graetz.cli.Run;
import org.graetz.io.Csv;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** First-order uncertainties against exact derivatives, and against solves of their own. */
class PropagationTest {
  private static final String RIG = "src/test/resources/field-inputs/rig.toml";

  private static GraetzCase rig() {
    return GraetzCase.read(Path.of(RIG)).set("physical.viscous_heating", false);
  }

  /** A station keeps its place in metres, where the case has a size. */
  private static double halfWidth(Result result) {
    return result.stationNames().contains("x_metres")
        ? result.value("x_metres", 1).orElseThrow().value()
        : 1;
  }

  private static double u(Optional<Uncertainty> found) {
    return found.orElseThrow().standard();
  }

  /** The rise is q·πDL/(ṁ·c_p), and the pressure drop goes as ṁ/D⁴. */
  @Test
  void aHeatBalanceHasItsExactBudget() {
    Result result =
        rig()
            .set("uncertainty.physical.diameter", "5 um")
            .set("uncertainty.physical.mass_flow", "2 %")
            .set("uncertainty.physical.heat_flux", "1500 W/m2")
            .set("uncertainty.fluid.specific_heat", "0.5%")
            .solve();
    double rise = result.value("outlet_kelvin").orElseThrow().value() - 293.15;
    Map<String, Double> parts = result.uncertainty("outlet_kelvin").orElseThrow().contributions();
    assertThat(parts.get("physical.diameter")).isCloseTo(0.01 * rise, withinPercentage(0.1));
    assertThat(parts.get("physical.mass_flow")).isCloseTo(0.02 * rise, withinPercentage(0.1));
    assertThat(parts.get("physical.heat_flux")).isCloseTo(0.03 * rise, withinPercentage(0.1));
    assertThat(parts.get("fluid.specific_heat")).isCloseTo(0.005 * rise, withinPercentage(0.1));
    assertThat(u(result.uncertainty("pressure_drop_pascal")))
        .isCloseTo(
            Math.hypot(0.04, 0.02) * result.value("pressure_drop_pascal").orElseThrow().value(),
            withinPercentage(0.1));
    // A station stays at its 5 mm, where the bulk has risen by a twentieth.
    assertThat(
            result
                .uncertainty("bulk_kelvin", 20)
                .orElseThrow()
                .contributions()
                .get("physical.diameter"))
        .isCloseTo(0.01 * rise / 20, withinPercentage(1));
    assertThat(result.value("outlet_kelvin").orElseThrow().error().orElseThrow()).isLessThan(1e-6);
  }

  /** The series has no mesh, so its central difference is a second opinion on the stretched one. */
  @ParameterizedTest
  @CsvSource({
    "flow.pe, 40, 1e-6",
    "flow.pe, 40, 0.02",
    "flow.kn, 0.03, 0.05",
    "wall.thickness, 0.5, 0.03",
    "wall.conductivity, 8, 1e-4",
    "channel.heated, 30, 0.003",
    "gas.sigma_t, 0.8, 0.02"
  })
  void aSlopeIsThatOfTheSeries(String key, double value, double share) {
    GraetzCase tube =
        GraetzCase.create()
            .set("flow.pe", 40)
            .set("flow.kn", 0.03)
            .set("flow.br", 0.05)
            .set("wall.thickness", 0.5)
            .set("wall.conductivity", 8)
            .set("channel.heated", 30)
            .set("channel.upstream", 10)
            .set("channel.downstream", 10)
            .stations(2, 27)
            .set(key, value);
    Result found = tube.set("uncertainty." + key, share * value).solve();
    Result above = tube.set(key, 1.01 * value).solve(SolveMethod.SERIES);
    Result below = tube.set(key, 0.99 * value).solve(SolveMethod.SERIES);
    for (String name : List.of("nu", "outside")) {
      double slope =
          (above.value(name, 27).orElseThrow().value()
                  - below.value(name, 27).orElseThrow().value())
              / 0.02;
      assertThat(u(found.uncertainty(name, 27)))
          .as(name)
          .isCloseTo(Math.abs(slope) * share, withinPercentage(1));
    }
    assertThat(found.warnings()).noneMatch(warning -> warning.contains("first order"));
  }

  /** Po = 64/(1 + 8·Kn). */
  @ParameterizedTest
  @CsvSource({"0.002, false", "0.03, true"})
  void aBendDrawsAWarning(double deviation, boolean warns) {
    DevelopedState state =
        GraetzCase.create()
            .set("flow.pe", 100)
            .set("flow.kn", 0.05)
            .set("uncertainty.flow.kn", deviation)
            .developed();
    assertThat(u(state.uncertainty("po")))
        .isCloseTo(512 / 1.96 * deviation, withinPercentage(warns ? 4 : 0.02));
    assertThat(state.warnings().toString().contains("first order is not enough for po"))
        .isEqualTo(warns);
  }

  @Test
  void aKeyAtTheEndOfItsRangeIsVariedToOneSide() {
    DevelopedState state =
        GraetzCase.create().set("flow.pe", 100).set("uncertainty.flow.kn", 0.001).developed();
    assertThat(u(state.uncertainty("po"))).isCloseTo(0.512, withinPercentage(0.1));
    assertThat(state.warnings()).noneMatch(warning -> warning.contains("not enough"));
    assertThat(state.warnings().toString()).contains("flow.kn = 0 lies within its uncertainty");
  }

  @Test
  void aSensorAtTheOutletAndOnTheOutsideStaysThere() {
    GraetzCase tube =
        rig()
            .set("physical.downstream", "0 mm")
            .set("physical.stations", "[\"100 mm\"]")
            .set("output.points", "[[\"100 mm\", \"400 um\"]]")
            .set("uncertainty.physical.heated", "1 mm")
            .set("uncertainty.physical.diameter", "1 %");
    Run json = new Run(0, tube.solve().toJson(), "");
    assertThat(json.number("stations", 0, "bulk_kelvin_uncertainty"))
        .isCloseTo(json.number("outlet_kelvin_uncertainty"), withinPercentage(0.01));
    assertThat(json.number("points", 0, "temperature_kelvin_uncertainty"))
        .isCloseTo(json.number("stations", 0, "outside_kelvin_uncertainty"), withinPercentage(0.1));
  }

  @Test
  void aHeatSinkHasTheSlopesOfItsOwnSolves() {
    GraetzCase sink = GraetzCase.read(Path.of("examples/heat-sink.toml"));
    ToDoubleFunction<String> resistance =
        width ->
            sink.set("physical.width", width)
                .solve()
                .value("thermal_resistance")
                .orElseThrow()
                .value();
    double change = (resistance.applyAsDouble("210 um") - resistance.applyAsDouble("190 um")) / 20;
    for (double micrometres : new double[] {0.05, 4}) {
      assertThat(
              u(
                  sink.set("uncertainty.physical.width", micrometres + " um")
                      .solve()
                      .uncertainty("thermal_resistance")))
          .isCloseTo(micrometres * Math.abs(change), withinPercentage(2));
    }
  }

  /** Every result against two whole solves at 1 % to either side, as far as their bars tell. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "gas-pressures, gas.sigma_v, 0.9, ''", "hot-water, physical.inlet_temperature, 293, K",
    "developing-flow, flow.kn, 0.04, ''", "annulus, channel.ratio, 0.4, ''",
    "electro-osmotic, flow.pe, 20, ''", "temperature-step, flow.pe, 5, ''",
    "gmsh-channel, flow.pe, 10, ''", "etched-channel, channel.angle, 54.7, ''",
    "stepped-flux, flow.pe, 50, ''", "air-microtube, physical.pressure, 1, bar"
  })
  void everyKindOfCaseHasTheSlopesOfItsOwnSolves(
      String example, String key, double value, String unit) {
    DoubleFunction<GraetzCase> at =
        factor ->
            GraetzCase.read(Path.of("examples", example + ".toml"))
                .set(key, factor * value + " " + unit);
    Result found = at.apply(1).set("uncertainty." + key, "0.3 %").solve();
    Result above = at.apply(1.01).solve();
    Result below = at.apply(0.99).solve();
    Map<String, Function<Result, Optional<Estimate>>> values = new TreeMap<>();
    Map<String, Optional<Uncertainty>> uncertainties = new TreeMap<>();
    for (String name : found.names()) {
      values.put(name, result -> result.value(name));
      uncertainties.put(name, found.uncertainty(name));
    }
    for (String name : found.stationNames()) {
      for (double x : found.stations()) {
        values.put(
            name + " at " + x,
            result -> result.value(name, x * (halfWidth(found) / halfWidth(result))));
        uncertainties.put(name + " at " + x, found.uncertainty(name, x));
      }
    }
    values.values().removeIf(read -> read.apply(above).isEmpty() || read.apply(below).isEmpty());
    assertThat(values).hasSizeGreaterThan(10);
    values.forEach(
        (name, read) -> {
          Estimate high = read.apply(above).orElseThrow();
          Estimate low = read.apply(below).orElseThrow();
          double change = 0.15 * Math.abs(high.value() - low.value());
          double bars = 0.15 * (high.error().orElse(0) + low.error().orElse(0));
          assertThat(u(uncertainties.get(name)))
              .as(name)
              .isCloseTo(change, within(0.02 * change + bars + 1e-10 * Math.abs(high.value())));
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "physical.diameter=0.01|a number with its unit",
        "physical.diameter=5K|a number with its unit",
        "physical.diameter=-1%|not negative",
        "physical.inlet_temperature=1%|a share of 20 degC says nothing",
        "physical.velocity=1%|does not give that key",
        "flow.pe=1%|uncertainty.flow.pe = \"1%\": the case does not give that key",
        "physical.fluid=1%|is not one finite number",
        "mesh.order=1|no continuous quantity",
        "physical.diamter=1%|uncertainty.physical.diameter"
      })
  void anUncertaintyThatCannotBeReadIsRefused(String key, String why) {
    assertThat(Run.of("solve " + RIG + " --set uncertainty." + key).expect(2).err()).contains(why);
  }

  @Test
  void aSweepHasTheUncertaintyOfEachCase(@TempDir Path out) throws IOException {
    Run.of(
            "sweep --job developed --set flow.pe=100 --vary flow.kn=0.025,0.05 --set uncertainty.flow.kn=1% --out "
                + out)
        .expect(0);
    List<List<String>> rows = Csv.parse(Files.readString(out.resolve("results.csv")));
    assertThat(Double.parseDouble(rows.get(2).get(rows.get(0).indexOf("po_uncertainty"))))
        .isCloseTo(512 / 1.96 * 5e-4, withinPercentage(0.01));
    assertThat(Files.readString(out.resolve("results.tex")))
        .contains("numerical error alone", "0.13");
  }

  @Test
  void aCommandThatHasNoUseForThemSaysSo() {
    String keys = " --set flow.pe=100 --set uncertainty.flow.pe=1%";
    assertThat(Run.of("compare --formula 4" + keys).expect(0).err()).contains("play no part");
    assertThat(Run.of("solve" + keys).expect(0).err()).doesNotContain("play no part");
    assertThat(Run.of("solve --json --set flow.pe=100").out()).doesNotContain("uncertain");
  }
}
