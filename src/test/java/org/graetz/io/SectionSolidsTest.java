package org.graetz.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graetz.Cases;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.model.Case;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Rim;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solid regions in a section that Gmsh has meshed. */
class SectionSolidsTest {
  private static final String MESH =
      "flow.pe=50 channel.heated=8 channel.upstream=0 channel.downstream=0 channel.shape=mesh mesh.file=meshes/heat-sink.msh ";
  private static final String SOLIDS = "substrate.conductivity=20 substrate.cover_conductivity=2 ";
  private static final String BUILT_IN =
      "flow.pe=50 channel.heated=8 channel.upstream=0 channel.downstream=0 channel.shape=rectangle channel.aspect=2 substrate.base=1.5 substrate.fin=1.5 substrate.cover=0.75 ";

  @TempDir Path folder;

  /**
   * Heat is only put in, so no true temperature is below the inlet's. The fluid there meets a hot
   * solid in a step.
   */
  @Test
  void theBarsOfPointsOnTheInletPlaneReachTheInletsTemperature() {
    Solution sink =
        Cases.solve(
            Cases.of(
                "channel.shape=mesh mesh.file=src/test/resources/rounded-slot.msh physical.width=0.4mm physical.heated=10mm physical.upstream=0 physical.downstream=0 physical.substrate_conductivity=copper physical.fluid=water physical.inlet_temperature=300K physical.re=100 physical.power=2W output.points=[[0,0.2671,-0.428],[0,-0.2936,0.4385]]"));
    assertThat(PointTemperature.of(sink))
        .hasSize(2)
        .allSatisfy(
            point -> {
              Quantity theta = point.temperature();
              assertThat(theta.valueOrNaN() + theta.errorOrNaN()).isPositive();
              assertThat(theta.errorOrNaN()).isLessThan(0.02 * sink.heatTransfer(0).wall());
            });
  }

  private static double[] sizes(Case problem) {
    Duct duct = problem.duct().orElseThrow();
    Rim rim = duct.rim();
    return new double[] {
      duct.outline().width(),
      duct.outline().height(),
      duct.flowArea(),
      rim.heated(),
      rim.wetted(),
      rim.solidConductance()
    };
  }

  private String renamed(String from, String to) throws IOException {
    String text =
        Files.readString(Path.of("meshes/heat-sink.msh")).replace('"' + from + '"', '"' + to + '"');
    return MESH + "mesh.file=" + Files.writeString(folder.resolve("renamed.msh"), text) + " ";
  }

  @Test
  void aMeshedSinkHasTheSizesOfTheBuiltInOne() {
    LoadedCase meshed = Cases.load(MESH + SOLIDS + "output.points=[[1,1.5,-3]]");
    assertThat(sizes(meshed.definition()))
        .containsExactly(sizes(Cases.of(BUILT_IN + SOLIDS)), within(1e-11));
    assertThat(meshed.definition().channel().ends()).isEqualTo(Channel.Ends.DANCKWERTS);
    assertThat(meshed.warnings()).isEmpty();
    assertThat(meshed.notes().get(0))
        .contains(
            "the solid is \"silicon\"; the cover is \"cover\"",
            "in \"heated\", over a length of 400;");
    Posedness.require(meshed.definition());
    assertThat(sizes(Cases.of(meshed.toml().replace(" ", ""))))
        .containsExactly(sizes(meshed.definition()));
  }

  @Test
  void aMeshedSinkHasTheTemperaturesOfTheBuiltInOne() {
    Solution meshed = Cases.solve(Cases.of(MESH + SOLIDS + "output.stations=[4]"));
    Solution builtIn = Cases.solve(Cases.of(BUILT_IN + SOLIDS + "output.stations=[4]"));
    for (Measure measure : List.of(Measure.NU, Measure.OUTSIDE, Measure.PEAK_TEMPERATURE)) {
      Quantity one = measure.of(meshed, 4);
      Quantity other = measure.of(builtIn, 4);
      assertThat(one.valueOrNaN())
          .as(measure.field())
          .isCloseTo(
              other.valueOrNaN(),
              within(Math.min(2e-4 * other.valueOrNaN(), one.errorOrNaN() + other.errorOrNaN())));
    }
  }

  @Test
  void aPhysicalWidthIsThatOfTheFluid() {
    LoadedCase sink =
        Cases.load(
            "mesh.file=meshes/heat-sink.msh physical.width=200um physical.substrate_conductivity=silicon physical.fluid=water physical.inlet_temperature=300K physical.re=10 physical.heated=10mm physical.power=1W");
    assertThat(sink.scales().orElseThrow().heatFluxScale())
        .isCloseTo(1 / (400e-6 * 0.01), within(1e-4));
  }

  /** The cell is 3 wide and 5.25 high. */
  @ParameterizedTest
  @CsvSource({
    "Underside, '', 3",
    "base, '', 16.5",
    "unheated_bottom, '', 16.5",
    "heated, wall.insulated=top, 13.5"
  })
  void theNamesOfTheCurvesOrTheCaseSayWhatIsHeated(String name, String keys, double length)
      throws IOException {
    assertThat(
            Cases.of(renamed("heated", name) + SOLIDS + keys).duct().orElseThrow().rim().heated())
        .isCloseTo(length, within(1e-11));
  }

  @Test
  void withoutTheKeyAllIsFluidAndAWarningNamesIt() {
    LoadedCase loaded = Cases.load(MESH);
    assertThat(loaded.definition().has(Feature.SUBSTRATE)).isFalse();
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("give substrate.conductivity");
  }

  @ParameterizedTest
  @CsvSource({
    "fluid, channel, '', named as a fluid",
    "silicon, liquid_metal, '', a fluid's or a solid's",
    "cover, solid, '', cover or lid",
    "top, top, substrate.base=1, as they are drawn",
    "top, top, wall.perimeter=isoflux, wall.perimeter"
  })
  void whatIsUnclearIsRefused(String from, String to, String keys, String reason)
      throws IOException {
    String all = renamed(from, to) + SOLIDS + keys;
    assertThatThrownBy(() -> Cases.load(all))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }
}
