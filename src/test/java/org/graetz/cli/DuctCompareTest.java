package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas, correlations and tables along a duct, against values that Graetz did not make. */
class DuctCompareTest {
  private static final String RUNS = "src/test/resources/duct-runs/";
  private static final String RECTANGLE = "--set channel.shape=rectangle --set flow.pe=600 ";
  private static final String SQUARE =
      RECTANGLE
          + "--set channel.aspect=1 --set channel.heated=60 --set channel.upstream=5 --set channel.downstream=5 ";

  @TempDir Path folder;

  private static Run compare(String words) {
    return Run.of("compare --json " + words);
  }

  private String table(String text) throws IOException {
    return " --data " + Files.writeString(folder.resolve("table.csv"), text.replace(';', '\n'));
  }

  /** The first of the duct-entrance references, with its positions as x*. */
  @Test
  void aTableWithPositionsGoesAlongTheDuct() throws IOException {
    String rows = "x*,Nu,wall_max;0.002,9.16088,0.234372;0.0185,4.67088,0.576214;0.045,3.89969,";
    Run run = compare(SQUARE + "--within 0.003" + table(rows + "0.88")).expect(1);
    assertThat(run.json("worst", "quantity")).isEqualTo("wall_max");
    assertThat(run.number("max_gap")).isCloseTo(0.88 / 0.872885 - 1, within(2e-4));
    assertThat(run.number("quantities", 0, "max_gap")).isLessThan(2e-4);
  }

  @Test
  void aFormulaWithoutAPositionIsOfTheDevelopedStateAndSaysSo() {
    assertThat(Run.of("compare " + SQUARE + "--formula 3.608 --within 1e-4").expect(0).out())
        .contains("held against the developed state");
  }

  /** By hand, the formula gives 9.2324 and 4.7283 there. */
  @Test
  void leeAndGarimellaAreJudgedWithTheirRange() {
    Run run =
        compare(
                SQUARE.replace("heated=60", "heated=100")
                    + "--correlation lee-garimella --set output.stations=[2.4,22.2,90]")
            .expect(0);
    assertThat(run.number("points", 0, "reference")).isCloseTo(9.2324, within(1e-3));
    assertThat(run.number("points", 1, "gap")).isCloseTo(4.7283 / 4.67088 - 1, within(3e-4));
    assertThat(run.json("warnings").toString()).contains("1 of the 3 stations lie outside");
  }

  @Test
  void aRunUnderH2IsToldFromH1() {
    String words =
        RUNS + "rectangle.toml --within 0.01 --from 0.5mm --data " + RUNS + "rectangle-h2.csv";
    Run run = compare(words).expect(1);
    assertThat(run.json("diagnosis", 0, "cause")).isEqualTo("isoflux-perimeter");
    assertThat(run.number("diagnosis", 0, "remaining_gap")).isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--against series|--against series does not cover a duct",
        "--against closed-form|--against closed-form does not cover a duct",
        "--correlation hausen|which has a rectangle with a flux wall (H1)",
        "--correlation shah-london|has no form for this case",
        "--correlation lee-garimella --set wall.perimeter=isoflux|flux wall (H2)",
        "--correlation lee-garimella --set wall.insulated=top|insulated sides",
        "--correlation lee-garimella --quantity wall|gives the nu or the overall_nu",
        "--correlation lee-garimella --developed|does not tend to a developed Nu"
      })
  void whatDoesNotFitADuctIsRefusedByName(String words, String message) {
    assertThat(compare(SQUARE + words).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,theta;1,0.1;2,0.2|--radius 0|--radius and --mirror are for a tube",
        "x,r,theta;1,0,0.1;2,0,0.2||a point of a duct has x, y and z",
        "x,y,z,Nu;1,0,1,9;20,0,1,8||Give it with x alone",
        "x,y,z,theta;1,0,0,0.1;20,0,0,0.2|--up w|--up \"w\" is no coordinate",
        "x,y,z,theta;1,0,0,0.1;20,0,0,0.2|--centre 1|give the two coordinates",
        "x,theta;1,0.1;2,0.2||add the columns y and z"
      })
  void aTableThatCannotBePlacedIsRefused(String text, String words, String message)
      throws IOException {
    assertThat(compare(SQUARE + table(text) + " " + (words == null ? "" : words)).expect(2).err())
        .contains(message);
  }
}
