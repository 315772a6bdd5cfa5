package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say about their own numbers. */
class VerdictsTest {
  @TempDir Path folder;

  @Test
  void thePrintedIntervalHoldsTheTruth() {
    String[] row =
        Run.of("solve --set flow.pe=1000")
            .expect(0)
            .out()
            .lines()
            .filter(line -> line.strip().startsWith("5 "))
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" +", -1);
    assertThat(row[4]).matches("9\\.29\\d");
    assertThat(Double.parseDouble(row[4])).isCloseTo(9.29506, within(Double.parseDouble(row[5])));
  }

  @Test
  void eachNumberThatMissesTheToleranceIsNamed() {
    Run run = Run.of("solve --json --set flow.pe=100 --set output.stations=[-1,0.001] --tol 1e-6");
    for (String field : List.of("bulk", "wall", "flux", "nu", "entropy_thermal", "entropy")) {
      for (int station = 0; station < 2; station++) {
        boolean misses =
            run.number("stations", station, field + "_error")
                > 1e-6 * Math.abs(run.number("stations", station, field));
        String named = "for " + field + " at x = " + (station == 0 ? "-1[, ]" : "(-1, )?0.001 ");
        assertThat(Pattern.compile(named).matcher(run.err()).find()).as(named).isEqualTo(misses);
      }
    }
    assertThat(run.err()).contains("for bulk at x = -1", "for entrance_length");
    assertThat(run.err().lines().filter(line -> line.contains("tolerance"))).hasSize(1);
  }

  @Test
  void aMissingBoundMeetsNoTolerance() {
    assertThat(Run.of("solve --method closed-form --set flow.pe=1 --tol 0.5").expect(1).err())
        .contains("mean_nu (no error bound)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cells,nu;18000,6.063;8000,5.972;4500,5.863|--dim 2|true|plausible",
        "cells,nu;18000,6.063;8000,5.972;4500,5.863|--dim 2 --order 4|false|far from the expected",
        "cells,nu;18000,6.0042;4500,5.9624;980,6.0909|--dim 2|false|oscillate",
        "cells,nu;80000,4.66;110000,4.5402;230000,4.4154;370000,4.3859|--dim 3|false|below 1.3",
        "h,nu;1,2.001;2,2.004;4,2.016;8,2.064||true|steady",
        "h,nu;1,2.001;2,2.004;4,2.016;8,2.032||false|not steady",
        "h,nu;1,2.00001;2,2.00256;4,2.65536||false|far from the expected"
      })
  void gciSaysWhetherItsIndexCanBeQuoted(String table, String flags, boolean quotable, String why)
      throws IOException {
    Path file = Files.writeString(folder.resolve("grids.csv"), table.replace(';', '\n'));
    Run run = Run.of("gci --json " + file + " " + Objects.toString(flags, "")).expect(0);
    assertThat(run.json("quantities", "nu", "quotable")).isEqualTo(quotable);
    assertThat(run.json("quantities", "nu", "verdict").toString()).contains(why);
  }

  @ParameterizedTest
  @CsvSource({
    "1:2:2, at every point of the map, everywhere",
    "300:400:2, at no point of the map, nowhere",
    "20:100:2, where flow.pe is below the boundary, below"
  })
  void validitySaysWhichSideIsValid(String range, String sentence, String word) {
    assertThat(
            Run.of(
                    "validity --set flow.br=0.1 --x flow.pe="
                        + range
                        + " --y channel.heated=100,120")
                .expect(0)
                .out())
        .contains("within 1 % " + sentence)
        .containsPattern("100.0 .*" + word);
  }

  @ParameterizedTest
  @CsvSource({"4.4, where-known", "44, nowhere-known"})
  void validityClaimsNothingForACaseWithoutAnError(String nu, String word) {
    Run run =
        Run.of(
                "validity --json --error 0.5 --x flow.pe=10,20,200 --y flow.kn=0,0.01 --formula "
                    + nu
                    + "+0*sqrt(100-pe)")
            .expect(0);
    assertThat(run.json("valid")).isEqualTo(List.of(word, word));
    assertThat(run.json("verdict").toString()).contains("Nothing is known at 2 of the 6 points");
  }

  @Test
  void validityPassesOverNoStationInSilence() {
    String map = "validity --quantity nu --error 0.05 --x flow.pe=10,40 --y flow.kn=0,0.001 ";
    assertThat(
            Run.of(map + "--set output.stations=[1,50] --formula 48/11+0*sqrt(x-30)")
                .expect(2)
                .err())
        .contains("no value at x = 1");
    assertThat(
            Run.of(map + "--set wall.kind=temperature --set output.stations=[0,5] --formula 3.7")
                .expect(0)
                .err())
        .contains("does not count");
  }

  @Test
  void validityPassesOnThatItsKeyIsIgnored() {
    assertThat(
            Run.of("validity --set wall.profile=uniform --x flow.pe=1,2 --y wall.n=1,2")
                .expect(0)
                .err())
        .contains("wall.n is ignored");
  }

  @Test
  void aMissOutsideTheHeatedZoneIsNotBlamedOnAnotherReading() {
    assertThat(
            Run.of("compare --set flow.pe=10 --set output.stations=[-90,50] --formula 48/11")
                .expect(0)
                .err())
        .doesNotContain("but it fits");
  }

  @Test
  void aFluidThatAColdRoomCoolsIsNoUndershoot() {
    Run run =
        Run.of("solve --set flow.pe=10 --set wall.loss=0.02 --set wall.ambient=-1 --no-estimate");
    assertThat(run.expect(0).err()).doesNotContain("undershoots");
  }

  @Test
  void noMessageAdvisesWhatIsSet() {
    assertThat(
            Run.of("solve --set flow.pe=1e5 --set mesh.cells=[12,3] --set mesh.stabilisation=supg")
                .err())
        .contains("undershoots")
        .doesNotContain("supg");
    assertThat(
            Run.of(
                    "solve --set flow.pe=1 --set flow.kn=0.05 --set flow.slip=karniadakis --set wall.kind=temperature")
                .expect(2)
                .err())
        .contains("wall.outer = ")
        .doesNotContain("wall.kind = ");
  }
}
