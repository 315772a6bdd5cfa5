package org.graetz.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.graetz.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepWarningsTest {
  @TempDir Path folder;

  @Test
  void warningsAreGroupedAndSurviveAResumeAndAMerge() {
    String sweep =
        "sweep --json --job developed --set flow.pe=1 --vary flow.kn=0,0.2,0.3,0.4 --vary wall.n=1,2,3 --set wall.profile=uniform --out "
            + folder;
    Run first = Run.of(sweep).expect(0);
    assertThat(first.err().lines().filter(line -> line.startsWith("warning: ")))
        .satisfiesExactly(
            line -> assertThat(line).contains("wall.n is varied but has no effect"),
            line -> assertThat(line).contains("In 12 of 12 cases", "wall.n is ignored"),
            line ->
                assertThat(line)
                    .contains(
                        "In 9 of 12 cases",
                        "case 4 (flow.kn = 0.2, wall.n = 1, fem)",
                        "slip regime"));
    for (String again : List.of(sweep, "sweep --json --merge --out " + folder)) {
      assertThat(Run.of(again).expect(0).json("warnings")).isEqualTo(first.json("warnings"));
    }
  }

  @Test
  void aKeyIsIdleOnlyForTheMethodThatIgnoresIt() {
    assertThat(
            Run.of(
                    "sweep --json --set flow.pe=1 --set mesh.cells=[20,4] --vary mesh.order=1,2 --vary flow.br=0,1e-7 --method fem,closed-form --out "
                        + folder)
                .expect(0)
                .err())
        .contains("mesh.order is varied but has no effect on the job \"solve\" by closed-form:")
        .doesNotContain("flow.br is varied");
  }

  @Test
  void aKeyThatMovesOnlyValuesInSiIsNotIdle() {
    assertThat(
            Run.of(
                    "sweep --json examples/water-tube.toml --method closed-form --set physical.viscous_heating=false --vary physical.heat_flux=1W/cm2,2W/cm2 --out "
                        + folder)
                .expect(0)
                .err())
        .doesNotContain("has no effect");
  }

  @Test
  void aToleranceThatGovernsNothingIsNamed() {
    assertThat(
            Run.of(
                    "sweep --json --job developed --tol 1e-9 --set flow.pe=1 --vary flow.kn=0,0.01 --out "
                        + folder)
                .err())
        .contains("The tolerance is ignored");
  }
}
