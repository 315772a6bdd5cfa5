package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graetz.model.basic.Numbers;
import org.graetz.report.render.Digits;
import org.graetz.result.Quantity;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study quotes what solve reports, or better, and in the units of its case. */
class ConvergeAroundSolveTest {
  private static final String STUDY = "converge --levels 3 --refine both ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "examples/developing-flow.toml|1",
        "--set flow.pe=10 --set flow.br=1e-6 --set wall.kind=temperature --set output.stations=[1e-4,10,20,30,90]|0.0001"
      })
  @Tag("slow")
  void whereSolveRaisesTheOrderItsMeshIsTheFinestLevel(String problem, double x) {
    Run solve = Run.of("solve --json " + problem).expect(0);
    Run study = Run.of(STUDY + "--json " + problem).expect(0);
    String nu = "nu(x=" + Numbers.plain(x) + ")";
    assertThat(study.number("levels", 2, "order"))
        .isGreaterThan(2)
        .isEqualTo(solve.number("case", "mesh.order"));
    assertThat(study.number("levels", 2, "unknowns")).isEqualTo(solve.number("unknowns"));
    assertThat(
            ((List<?>) study.json("warnings"))
                .stream().map(String::valueOf).filter(text -> !text.contains("has no GCI")))
        .allMatch(solve.json("warnings").toString()::contains);
    assertThat(study.json("levels", 2, "used_by_solve")).isEqualTo(true);
    assertThat(study.number("quantities", nu, "finest"))
        .isEqualTo(solve.number("stations", 0, "nu"));
    assertThat(study.number("quantities", nu, "uncertainty"))
        .isLessThanOrEqualTo(solve.number("stations", 0, "nu_error"));
  }

  @Test
  @Tag("slow")
  void aGasHasTheDigitsOfSolve() {
    Run study = Run.of(STUDY + "examples/gas-pressures.toml").expect(0);
    Run solve = Run.of("solve --json examples/gas-pressures.toml").expect(0);
    Quantity mean = Quantity.of(solve.number("mean_nu"), solve.number("mean_nu_error"));
    assertThat(study.out())
        .containsPattern(
            "mean_nu +%s +%s +error bar of solve"
                .formatted(Digits.besideBar(mean), Digits.bar(mean)))
        .containsPattern("nu\\(x=2 mm\\) +0.14006 ");
  }

  @Test
  void aPhysicalCaseIsShownInKelvinAndJudgedByItsRise() throws IOException {
    Run run =
        Run.of(
                STUDY
                    + "examples/water-tube.toml --set physical.velocity=5mm/s --set physical.stations=[\"5mm\"] --out "
                    + folder)
            .expect(0);
    assertThat(run.out())
        .contains("bulk(x=5 mm) (K)", "of the rise", "max error (K)")
        .doesNotContain("x=20");
    assertThat(folder.resolve("tables.md")).content().doesNotContain("x/a =", "θ");
    assertThat(folder.resolve("both-errors.data.csv")).content().contains("x = 5");
    Run json = new Run(0, Files.readString(folder.resolve("result.json")), "");
    double kelvin = json.number("quantities", "wall(x=20)", "physical", "finest");
    Run series =
        Run.of(
            "solve --json --method series examples/water-tube.toml --set physical.velocity=5mm/s --set physical.stations=[\"5mm\"]");
    double uncertainty = json.number("quantities", "wall(x=20)", "physical", "uncertainty");
    assertThat(kelvin)
        .isCloseTo(
            series.number("stations", 0, "wall_kelvin"),
            within(uncertainty + series.number("stations", 0, "wall_kelvin_error")));
    Map<String, String> row =
        Rows.of(folder.resolve("both-gci.csv")).stream()
            .filter(each -> each.get("quantity").equals("wall(x=20)"))
            .findFirst()
            .orElseThrow();
    double theta = Double.parseDouble(row.get("finest"));
    assertThat(293.15 + theta * json.number("physical", "temperature_scale"))
        .isCloseTo(kelvin, within(1e-9));
    double correction = Math.abs(Double.parseDouble(row.get("extrapolated")) - theta);
    assertThat(Double.parseDouble(row.get("GCI (%)")))
        .isCloseTo(125 * correction / theta, withinPercentage(1));
  }
}
