package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graetz.io.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureCommandsTest {
  @TempDir Path folder;

  private List<List<String>> data(String figure) throws IOException {
    return Csv.parse(Files.readString(folder.resolve(figure + ".data.csv")));
  }

  @Test
  void solveDrawsNuAgainstXStar() throws IOException {
    Run run =
        Run.of(
                "solve --set flow.pe=100 --set output.stations=[5] --json --figure-style journal --out "
                    + folder)
            .expect(0);
    List<List<String>> rows = data("nusselt-log");
    assertThat(rows.get(0)).containsExactly("curve", "x*", "Nu");
    assertThat(rows)
        .filteredOn(row -> row.get(0).equals("stations"))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(Double.parseDouble(row.get(1))).isCloseTo(5 / 2.0 / 100, within(1e-15));
              assertThat(Double.parseDouble(row.get(2))).isEqualTo(run.number("stations", 0, "nu"));
            });
    assertThat(Files.readString(folder.resolve("nusselt-log.svg")))
        .contains(">x*<")
        .doesNotContain("Tube");
  }

  @Test
  void aSweepIsLabelledInSymbols() throws IOException {
    Run.of("sweep --vary flow.pe=1,2,3 --vary flow.br=-0.01,0 --method closed-form --out " + folder)
        .expect(0);
    List<List<String>> rows = data("sweep");
    assertThat(rows.get(0)).containsExactly("curve", "Pe", "Nu_m");
    assertThat(rows.get(1).get(0)).isEqualTo("Br = −0.01, closed-form");
  }

  @Test
  void closeValuesOfASweepKeepTheirOwnCurvesAndRows() throws IOException {
    Run.of(
            "sweep --vary flow.pe=1,2,3 --vary flow.br=0.1,0.1000001 --method closed-form --out "
                + folder)
        .expect(0);
    assertThat(data("sweep").stream().skip(1).map(row -> row.get(0)).distinct())
        .containsExactly("Br = 0.1, closed-form", "Br = 0.1000001, closed-form");
    assertThat(folder.resolve("results.tex")).content().contains("$0.1$", "$0.1000001$");
  }

  @Test
  void aKeyWhoseNameBeginsAnotherIsNotTakenForTheAxis() throws IOException {
    Run.of(
            "sweep --set flow.pe=10 --set wall.profile=formula --set wall.formula=1+a*z+a2*z^2 --vary parameters.a=0,1 --vary parameters.a2=0,1,2 --out "
                + folder)
        .expect(0);
    assertThat(data("sweep").stream().skip(1).map(row -> row.get(0)).distinct())
        .containsExactly("a = 0, finite elements", "a = 1, finite elements");
  }

  @Test
  void aSweepDrawsNoLineAcrossAPole() throws IOException {
    // The developed Nu is 48/(11 + 48 Br).
    Run.of(
            "sweep --set flow.pe=10 --job developed --vary flow.br=-0.4,-0.3,-0.2,-0.1 --out "
                + folder)
        .expect(0);
    assertThat(data("sweep").stream().map(row -> row.get(1)))
        .containsExactly("Br", "-0.4", "-0.3", "", "-0.2", "-0.1");
  }

  @Test
  void aPhysicalValidityMapIsLabelledInSymbols() throws IOException {
    Run.of(
            "validity examples/water-tube.toml --formula 4.364 --error 0.5 --x physical.velocity=0.01m/s:0.2m/s:2 --y physical.diameter=0.4mm:0.5mm:2 --out "
                + folder)
        .expect(0);
    assertThat(data("validity").get(0)).startsWith("curve", "U (m/s)", "D (mm)");
    assertThat(folder.resolve("errors.tex")).content().contains("$U$ (m/s) & $D$ (mm)");
    // A warning in a comment may name a key as its remedy.
    assertThat(Files.readAllLines(folder.resolve("boundary.tex")))
        .filteredOn(line -> !line.startsWith("%"))
        .isNotEmpty()
        .noneMatch(line -> line.contains("physical."));
  }

  @Test
  void aStyleMustBeKnownAndHaveAFolder() {
    assertThat(Run.of("solve --set flow.pe=1 --figure-style paper --out " + folder).expect(2).err())
        .contains("journal");
    assertThat(Run.of("solve --set flow.pe=1 --figure-style journal").expect(2).err())
        .contains("--out");
  }
}
