package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Workbooks and typed tables as people have them. At Pe = 100, Nu(5) = 4.9752 and Nu(20) = 4.3751.
 */
class TableLayoutsTest {
  static final String INPUTS = "src/test/resources/field-inputs/";
  private static final String COMPARE = "compare --json --set flow.pe=100 --data ";

  @TempDir Path folder;

  /** With a slash between blanks for the end of a line. */
  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), lines.replace(" / ", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"second-sheet", "merged-header", "quote", "phonetic", "line-break"})
  void anOrdinaryWorkbookIsRead(String name) {
    Run run = Run.of(COMPARE + INPUTS + name + ".xlsx").expect(0);
    assertThat(run.number("max_gap")).isLessThan(3e-4);
    assertThat((List<?>) run.json("points")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"rounded.csv, false", "rounded.xlsx, false", "trailing-zeros.xlsx, true"})
  void aCellHasThePrecisionThatItShows(String name, boolean disagrees) {
    assertThat(Run.of(COMPARE + INPUTS + name).expect(0).json("disagrees")).isEqualTo(disagrees);
  }

  @ParameterizedTest
  @CsvSource({"uncomputed.xlsx, B3", "uncomputed-zero.xlsx, C2"})
  void aFormulaThatWasNeverComputedIsRefusedWithItsCell(String name, String cell) {
    assertThat(Run.of(COMPARE + INPUTS + name).expect(2).err()).contains(cell, "never computed");
  }

  @Test
  void soIsOneInATableOfCases() {
    assertThat(
            Run.of("sweep --cases " + INPUTS + "cases-uncomputed.xlsx --out " + folder)
                .expect(2)
                .err())
        .contains("B3", "never computed");
  }

  @Test
  void aHiddenRowIsLeftOutAndNamed() {
    Run run = Run.of(COMPARE + INPUTS + "hidden-row.xlsx").expect(0);
    assertThat(run.number("max_gap")).isLessThan(3e-4);
    assertThat(run.out()).contains("hidden in the sheet: line 3");
  }

  @Test
  void aMarkdownTableMayHoldLatex() {
    assertThat(
            Run.of(
                    "compare --json "
                        + INPUTS
                        + "hot-tube.toml --data "
                        + INPUTS
                        + "readme-table.md")
                .expect(0)
                .number("max_gap"))
        .isLessThan(3e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mesh,Elements,Nu,Notes / fine,8000,6.02,used / medium,2000,6.08, / coarse,500,6.32,too coarse",
        "Mesh,Elements,Nu,Notes,By / fine,8000,6.02,took 3 h on 4 of 8 cores,me / medium,2000,6.08 / coarse,500,6.32,a,b",
        "Mesh Elements Nu Notes / fine 8000 6.02 used in the paper / medium 2000 6.08 / coarse 500 6.32 poor",
        "Pe;100 /  / Mesh;Elements;Nu;Notes / fine;8000;6,02;used / medium;2000;6,08; / coarse;500;6,32;x",
        "Some words. /  / | Mesh | Elements | Nu | / |:--|--:|--| / | **fine** | 8000 | 6.02 | / | medium | 2000 | 6.08 | / | coarse | $5\\times10^{2}$ | 6.32 | /  / More words."
      })
  void noRemarkHidesItsRow(String table) throws IOException {
    Run run = Run.of("gci --json --dim 2 " + file(table)).expect(0);
    assertThat(run.number("quantities", "Nu", "order")).isCloseTo(2, within(1e-9));
    assertThat(run.number("quantities", "Nu", "extrapolated")).isCloseTo(6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,Nu / 5,4.9752 / #10,9 / 20,4.3751|starts with # or %: line 3",
        "1,9 / x,Nu / 5,4.9752 / 20,4.3751|above the table: line 1",
        "x,Nu,note / 5,4.9752,\" / 10,9,\" / 20,4.3751,|spans several lines: line 2"
      })
  void noRowIsLeftOutWithoutAWord(String table, String word) throws IOException {
    assertThat(Run.of(COMPARE + file(table)).expect(0).out()).contains(word);
  }

  @Test
  void norIsACaseOfASweep() throws IOException {
    Path cases = file("run,flow.pe / first,10 / #2,20");
    assertThat(
            Run.of("sweep --job developed --cases " + cases + " --out " + folder.resolve("o"))
                .expect(0)
                .err())
        .contains("starts with # or %: line 3");
  }

  @Test
  void aCellThatIsMergedDownwardStandsForEachOfItsRows() throws IOException {
    Run.of(
            "sweep --job developed --set flow.pe=50 --cases "
                + INPUTS
                + "merged-cases.xlsx --out "
                + folder)
        .expect(0);
    assertThat(Rows.of(folder.resolve("results.csv")))
        .map(row -> row.get("flow.pe"))
        .containsExactly("10", "10", "200", "200");
  }

  @Test
  void aTableOfCasesMayHaveARowOfUnitsAndSaysWhatSetsNothing() throws IOException {
    Path cases = file("physical.velocity,Diameter (mm) / cm/s, / 5,1 / 10,2");
    Run run =
        Run.of(
            "sweep --job developed examples/water-tube.toml --cases "
                + cases
                + " --out "
                + folder.resolve("o"));
    assertThat(run.expect(0).err()).contains("set nothing: \"Diameter (mm)\"");
    assertThat(Rows.of(folder.resolve("o/results.csv")))
        .map(row -> row.get("physical.velocity"))
        .containsExactly("5 cm/s", "10 cm/s");
  }

  @Test
  void aQuotedCellMaySpanLines() throws IOException {
    Run.of("sweep --job developed --cases " + INPUTS + "newline-cases.csv --out " + folder)
        .expect(0);
    assertThat(folder.resolve("results.csv")).content().contains("\"first\nrun\"");
  }

  @Test
  void aUnitInTheHeaderOfATableOfCasesApplies() throws IOException {
    Run.of(
            "sweep %swarm-tube.toml --cases %slab-runs-keys.csv --out %s"
                .formatted(INPUTS, INPUTS, folder))
        .expect(0);
    assertThat(Rows.of(folder.resolve("stations.csv")))
        .map(row -> Math.round(100 * (Double.parseDouble(row.get("bulk_kelvin")) - 273.15)))
        .containsExactly(2290L, 2262L, 2311L, 2251L);
  }
}
