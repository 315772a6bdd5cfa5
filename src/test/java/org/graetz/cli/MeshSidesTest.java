package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which way up a mesh is read, and the words in which a case hears of its mesh. */
class MeshSidesTest {
  private static final String INPUTS = " src/test/resources/field-inputs/";
  private static final String FLOOR = INPUTS + "floor.toml";
  private static final String SOLID_BELOW =
      " --set mesh.file=" + INPUTS.strip() + "solid-below.msh";
  private static final String STRIPS = INPUTS + "strips.toml";

  @TempDir Path folder;

  private String meshOf(String problem) {
    Run.of("mesh --set mesh.cells=[12,8] --out " + folder + problem).expect(0);
    return " --set mesh.file=" + folder.resolve("mesh.msh");
  }

  @Test
  void aMeshWithoutNamesIsTurnedToWhereItsSolidLies() {
    Run run = Run.of("solve --json" + FLOOR + SOLID_BELOW).expect(0);
    double series = Run.of("solve --json --method series" + FLOOR).number("stations", 0, "nu");
    assertThat(series).isCloseTo(10.03, within(0.005));
    assertThat(run.number("stations", 0, "nu")).isCloseTo(series, within(0.02));
    assertThat(run.json("notes").toString())
        .contains("turned over", "[wall] is its side at y = -1.5");
  }

  @Test
  void aMeshThatFitsAsItLiesIsNotTurned() {
    assertThat(Run.of("mesh" + FLOOR + meshOf(FLOOR)).expect(0).out())
        .doesNotContain("turned over");
  }

  @Test
  void namesThatPutTheSolidOnTheOtherSideAreRefused() {
    String plates =
        " --set flow.pe=5 --set channel.shape=plates --set opposite.kind=insulated --set %1$s.thickness=0.5 --set %1$s.conductivity=9";
    assertThat(
            Run.of("mesh" + plates.formatted("wall") + meshOf(plates.formatted("opposite")))
                .expect(2)
                .err())
        .contains("solid on the other side", "group names");
  }

  @Test
  void aSolidThatFitsNeitherWayIsRefused() {
    String thicker = " --set wall.thickness=0.6 --set channel.heated=8.32";
    assertThat(Run.of("mesh" + FLOOR + SOLID_BELOW + thicker).expect(2).err())
        .contains("no line of cell edges")
        .doesNotContain("other side");
  }

  @Test
  void aPhysicalCaseHearsOfItsMeshInItsOwnKeysAndUnits() {
    String file = meshOf(STRIPS);
    assertThat(Run.of("mesh" + STRIPS + file).expect(0).out())
        .contains("one of its units as 100 µm", "area = 2 mm²");
    assertThat(Run.of("mesh" + STRIPS + file + " --set physical.heated=6mm").expect(2).err())
        .contains("It is 10 mm long", "r = -100 to 100 µm", "set physical.upstream = \"2 mm\"")
        .doesNotContain("half-width", "channel.heated");
    String solid = " --set physical.wall_thickness=50um --set physical.wall_conductivity=silicon";
    assertThat(Run.of("mesh" + STRIPS + file + solid).expect(2).err())
        .contains("a solid in r = 100 to 150 µm", "physical.wall_thickness");
  }
}
