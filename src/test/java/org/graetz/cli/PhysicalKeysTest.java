package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.GraetzCase;
import org.graetz.io.casefile.CaseInput;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A physical case is read, and refused, in the keys and units that its user gave. */
class PhysicalKeysTest {
  private static final String INPUTS = "src/test/resources/field-inputs/";
  private static final String WATER = "examples/water-tube.toml";
  private static final String DERIVED =
      "half-widths|channel\\.(upstream|heated|downstream|ratio|aspect)|flow\\.(pe|kn|br|omega|compressible)"
          + "|output\\.stations|gas\\.pr|(wall|opposite)\\.(thickness|conductivity|biot|level)";

  @TempDir Path folder;

  private static Run run(String words) {
    return Run.of(
        words
            .replace("WATER", WATER)
            .replace("GAS", "examples/gas-pressures.toml")
            .replace("INPUTS/", INPUTS)
            .replace(" ~", " --set physical."));
  }

  @Test
  void readsUnitsWithHyphens() {
    assertThat(run("developed --json INPUTS/hyphen-units.toml").expect(0).number("nu"))
        .isCloseTo(7.8535026, within(5e-8));
  }

  /** A tilde stands for --set physical. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          solve INPUTS/annulus-solid.toml; physical.wall_thickness = "1 mm": the inner wall's radius is 0.5 mm.
          solve WATER ~wall_conductivity=copper; physical.wall_thickness is missing: a solid wall needs it beside physical.wall_conductivity.
          developed GAS; There is no developed state with physical.inlet_pressure = "3 bar"
          solve WATER ~wall_thickness=1mm; physical.wall_conductivity is missing
          solve WATER ~wall_thickness=100cm ~wall_conductivity=copper; from 2.5e-9 to 25 cm.
          solve WATER ~heated=0; physical.heated = 0: it must be above zero.
          solve WATER ~upstream=-1mm; from 2.5e-7 to 2.5e8 mm.
          solve WATER ~upstream=infinite; Give a finite physical.upstream, physical.viscous_heating = false
          solve WATER ~stations=["30mm"]; physical.stations has x = 30 mm, outside the channel. Give positions from -5 mm to 25 mm.
          solve WATER --set output.points=[["3mm","0.3mm"]]; r = 300 µm, outside the channel. Give r from 0 µm to 250 µm.
          solve WATER --set output.points=["3mm"]; output.points = ["3mm"]: give pairs
          solve WATER ~inner_diameter=0.1um; from 0.5 to 499.9 um.
          solve WATER ~velocity=30m/s --set flow.inlet=uniform; Lower physical.velocity
          solve WATER ~heated=infinite --set wall.n=2; physical.heated = "infinite" needs
          solve WATER --set wall.outer=convective; physical.wall_h is missing
          solve WATER ~opposite_heat_flux=5W/m2; physical.opposite_heat_flux = "5W/m2": a tube has one wall
          solve WATER ~fluid=air ~pressure=1Pa; (from physical.diameter = "0.5 mm" and physical.pressure = "1Pa")
          solve WATER --set fluid.viscosity=1e5Pa*s; fluid.viscosity = "1e5Pa*s"): give a Prandtl number
          solve GAS ~upstream=infinite; Give physical.upstream, physical.heated and physical.downstream as lengths.
          solve WATER --method closed-form ~wall_thickness=1um ~wall_conductivity=glass; a solid wall (physical.wall_thickness)
          developed examples/etched-channel.toml ~height=1mm; its sides meet at a height of 0.14144 mm.
          developed INPUTS/hyphen-units.toml ~wall_h=1e12W/m2K; from 3.375e-8 to 3.375e9 W/m2K.
          """)
  void aRefusalNamesTheUsersKeysAndUnits(String command, String expected) {
    assertThat(run(command).expect(2).err()).contains(expected).doesNotContainPattern(DERIVED);
  }

  @Test
  void aKeyWithoutUnitsKeepsItsName() {
    assertThat(
            run("solve WATER --set wall.thickness=1e4 --set wall.conductivity=2").expect(2).err())
        .contains("wall.thickness = 10000: ", "1000 half-widths");
    assertThat(run("solve WATER --set output.stations=[3000]").expect(2).err())
        .contains("output.stations has x = 750 mm")
        .containsOnlyOnce("A number without a unit counts half-widths.");
    assertThat(run("solve --set flow.pe=1 --set wall.conductivity=2").expect(2).err())
        .doesNotContain("physical.");
  }

  @ParameterizedTest
  @CsvSource({"velocity, 1e-12, mm/s", "upstream, -1, in", "wall_conductivity, 1e9, W/m-K"})
  void theLimitsThatARefusalGivesAreTheTrueOnes(String key, String number, String unit) {
    String start = "physical." + key + "=";
    CaseInput input =
        StudyFile.read(Path.of(WATER))
            .base()
            .set("physical.viscous_heating=false")
            .set("physical.wall_thickness=1mm")
            .set("physical.wall_conductivity=copper");
    String message =
        run("solve WATER ~wall_thickness=1mm ~wall_conductivity=copper ~"
                + key
                + "="
                + number
                + unit)
            .expect(2)
            .err();
    Matcher range = Pattern.compile("from (\\S+) to (\\S+) " + unit).matcher(message);
    assertThat(range.find()).as(message).isTrue();
    for (int end = 1; end <= 2; end++) {
      double limit = Double.parseDouble(range.group(end));
      assertThat(CaseLoader.load(input.set(start + limit + unit)).scales()).isPresent();
      double beyond = limit * (end == 1 ? 0.998 : 1.002);
      assertThatThrownBy(() -> CaseLoader.load(input.set(start + beyond + unit)))
          .hasMessageStartingWith("physical." + key);
    }
  }

  /** The search for its mass flow would end with a refusal of its Reynolds number. */
  @Test
  void aGasIsRefusedADevelopedStateBeforeItsFlowIsSought() {
    assertThat(run("developed GAS ~diameter=100um ~inlet_pressure=6bar").expect(2).err())
        .contains("There is no developed state");
  }

  @Test
  void aWallTableIsToldInLengths() throws IOException {
    Path table = Files.writeString(folder.resolve("q.csv"), "x (mm),flux (W/m2)\n0,100\n10,200\n");
    assertThat(run("solve WATER --set wall.table=" + table).expect(2).err())
        .contains("from x = 0 mm to 10 mm", "end at 20 mm (physical.heated)");
  }

  @Test
  void theLibraryAndASweepRefuseInTheSameWords() {
    String advice = "Give a finite physical.upstream";
    assertThatThrownBy(
            () -> GraetzCase.read(Path.of(WATER)).set("physical.upstream", "infinite").solve())
        .hasMessageContaining(advice);
    assertThat(run("sweep WATER --vary physical.upstream=infinite --out " + folder).expect(1).err())
        .contains(advice);
  }

  @Test
  void pointsMayBeLengths() {
    String solve = "solve WATER --json --method series --set output.points=";
    Run bare = run(solve + "[[20,0.5],[40,0]]").expect(0);
    Run lengths = run(solve + "[[\"5mm\",\"125um\"],[\"1cm\",0]]").expect(0);
    assertThat(lengths.json("points")).isNotNull().isEqualTo(bare.json("points"));
    assertThat(lengths.json("case", "output.points")).isEqualTo(bare.json("case", "output.points"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "developed", "field"})
  void everyJobOfASweepWarnsOfThePhysics(String job) {
    String sweep = "sweep WATER --job " + job + " --vary physical.heat_flux=5kW/m2,";
    assertThat(run(sweep + "300kW/m2 --out " + folder.resolve("hot")).expect(0).err())
        .containsPattern("In case 2 \\(physical.heat_flux = 300.*boil");
    assertThat(run(sweep + "6kW/m2 --out " + folder.resolve("mild")).expect(0).err())
        .doesNotContain("boil");
  }

  @Test
  void theTablesOfASweepHaveUnits() {
    run("sweep WATER --vary physical.velocity=0.1m/s,0.2m/s ~stations=[\"5mm\"] --out " + folder)
        .expect(0);
    assertThat(folder.resolve("stations.tex"))
        .content()
        .contains("(mm)", "(K)", "$5$")
        .doesNotContain("x/a", "theta");
  }
}
