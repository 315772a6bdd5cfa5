package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graetz.cli.TableLayoutsTest.INPUTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.Convergence;
import org.graetz.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mesh studies as papers and run logs lay them out. */
class GciTablesTest {
  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("meshes.csv"), lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "gci-across.csv --ratio 2, Nu at x=10, 4.64437",
    "gci-across.csv --ratio 2, Nu at x=40, 3.71024",
    "gci-named-levels.csv --ratio 2, Nu_10, 4.64437",
    "gci-named-levels.csv --ratio 2, Nu_40, 3.71024",
    "gci-across-counts.csv --dim 1, Nu at x=40, 3.71024",
    "gci-remarks.csv --dim 2, Nu, 6"
  })
  void eachHasOrderTwoAndItsLimit(String words, String name, double limit) {
    Run run = Run.of("gci --json " + INPUTS + words).expect(0);
    assertThat(run.number("quantities", name, "order")).isCloseTo(2, within(1e-9));
    assertThat(run.number("quantities", name, "extrapolated")).isCloseTo(limit, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh,nu;fine,4.37;coarse,4.52;medium,4.40|--ratio 2",
        "grid,nu;A,4.52;B,4.40;C,4.37|--ratio 2",
        "mesh,nu;80x20,4.37;40x10,4.40;20x5,4.52|''",
        "what,A,B,C;cells,100,400,1600;nu,4.52,4.40,4.37|--dim 2",
        "mesh,elements,nu;a,100,4.52;b,400,4.40;c,1600,4.37;Total,2100,13.29|--dim 2",
        "```csv;h,nu;4,4.52;2,4.40;1,4.37;```|''",
        "Mesh size,nu;10000,4.52;40000,4.40;160000,4.37|--dim 2",
        "grid,nu;100x10,4.52;100x20,4.40;100x40,4.37|''",
        "Elements,h (W/m2K),nu;100,5261,4.52;400,5225,4.40;1600,5216,4.37|--dim 2",
        "Mesh,No. of cells,nu;M1,100,4.52;M2,400,4.40;M3,1600,4.37|--dim 2",
        ",Mesh 1,Mesh 2,Mesh 3;Number of elements,1600,400,100;nu,4.37,4.40,4.52;h (W/m2K),5216,5225,5261|--dim 2",
        "h,0.4,0.2,0.1;nu,4.52,4.40,4.37|''",
        ",Fine,Medium,Coarse;nu,4.37,4.40,4.52|--ratio 2",
        "pe,cells,nu;9,100,4.52;9,400,4.40;9,1600,4.37;50,6400,7|--dim 2"
      })
  void theFinestMeshIsFoundWhereverItStands(String table, String flags) throws IOException {
    assertThat(
            Run.of("gci --json " + file(table) + " " + flags)
                .expect(0)
                .number("quantities", "nu", "extrapolated"))
        .isCloseTo(4.36, within(1e-9));
  }

  @Test
  void resultsNeverBecomeSizesByTheAdviceOfARefusal() {
    assertThat(Run.of("gci " + INPUTS + "gci-across.csv").expect(2).err()).contains("--ratio");
    assertThat(Run.of("gci --size coarse " + INPUTS + "gci-across.csv").expect(2).err())
        .contains("across the columns", "--ratio");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh,elements,nu;a,100,about 4.5;b,400,4.40;c,1600,4.37|line 2, column \"nu\"",
        "what,n10,n20,n40;h1,1,2,3;nu,4.52,NaN,4.37|line 3, column \"n20\""
      })
  void aCellThatIsNoNumberIsRefusedWithItsPlace(String table, String place) throws IOException {
    assertThat(Run.of("gci --dim 2 " + file(table)).expect(2).err()).contains(place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Grid size,nu;10000,4.37;40000,4.40;160000,4.52|''|Add --dim",
        "mesh,h (mm),nu;coarse,0.09,4.441;medium,0.06,4.396;fine,0.04,4.376|--ratio 2|Leave it out",
        "mesh,nu;n20,4.441;n30,4.396;n45,4.376|--ratio 2|needs no --ratio",
        "quantity,0.1,0.05,0.025;nu,4.52,4.40,4.37;po,63.2,63.8,63.95|--ratio 2|start that row with h"
      })
  void sizesThatAreInDoubtAreAskedAbout(String table, String flags, String question)
      throws IOException {
    assertThat(Run.of("gci " + file(table) + " " + flags).expect(2).err()).contains(question);
  }

  @Test
  void aLogOfRunsGivesTheCaseThatHasThreeMeshes() {
    Run run = Run.of("gci --json --dim 2 " + INPUTS + "gci-run-log.csv").expect(0);
    assertThat(run.number("quantities", "Nu_10", "order")).isCloseTo(2, within(1e-9));
    assertThat(run.number("quantities", "Nu_10", "gci")).isCloseTo(0.002686, within(5e-7));
    assertThat(run.err()).contains("Pe = 400", "line 5 (Pe = 200)", "line 6 (Pe = 800)");
  }

  /** The finest wall is 0.01 K from its limit, so the GCI is 0.0125 K on a rise of 5 K. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T_wall (K)|298|20degC",
        "T_wall|298|20degC",
        "Tpeak|298|20degC",
        "maxT|298|20degC",
        "areaAverage(T)|298|293.15",
        "outlet (degC)|25|293.3K"
      })
  void aTemperatureIsJudgedByItsRise(String name, int whole, String inlet) throws IOException {
    Path table = file("h,%s,nu;4,%s.30,4.52;2,%2$s.18,4.40;1,%2$s.15,4.37".formatted(name, whole));
    assertThat(Run.of("gci " + table).expect(0).err())
        .contains("looks small, so the GCI of \"" + name + "\" says");
    Run run = Run.of("gci --json --inlet-temperature " + inlet + " " + table).expect(0);
    assertThat(run.number("quantities", name, "gci")).isCloseTo(0.0025, within(1e-9));
    assertThat(run.number("quantities", "nu", "gci")).isCloseTo(0.0125 / 4.37, within(1e-9));
    assertThat(run.err()).doesNotContain("looks small");
    assertThat(Convergence.read(DataFile.of(table).inletTemperature(inlet)).trend(name).gci())
        .hasValueCloseTo(0.0025, within(1e-9));
  }

  @Test
  void aDifferenceOfTemperaturesIsNoAbsoluteOne() throws IOException {
    assertThat(
            Run.of(
                    "gci "
                        + file(
                            "h,dT (K),theta,Tw-Tb (degC),excess (K);4,4.52,1,3,3;2,4.40,1.2,2,2;1,4.37,1.25,1.75,1.75"))
                .expect(0)
                .err())
        .doesNotContain("looks small");
  }
}
