package org.graetz.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.Agreement;
import org.graetz.Estimate;
import org.graetz.GraetzCase;
import org.graetz.GraetzException;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.junit.jupiter.api.Test;

/** From outside the package, as a user's code is. */
class LibraryTest {
  @Test
  void theExampleOfTheManualRuns() {
    // example starts
    GraetzCase tube = GraetzCase.create().set("flow.pe", 100).set("flow.br", 0.1).stations(2, 37);
    Result fem = tube.tolerance(1e-5).solve();
    Estimate meanNu = fem.meanNu().orElseThrow();
    Agreement exact = fem.compareWith(tube.solve(SolveMethod.SERIES));
    Agreement approximate = fem.compareWith(tube.solve(SolveMethod.CLOSED_FORM));
    // example ends
    assertThat(meanNu.value()).isCloseTo(3.092612669297, within(meanNu.error().orElseThrow()));
    assertThat(fem.bulk(37).orElseThrow().value()).isCloseTo(5.863979363133, within(1e-4));
    assertThat(exact.disagrees()).isFalse();
    assertThat(approximate.largestGap()).isCloseTo(0.2025, within(1e-3));
    assertThat(approximate.largestGapAt()).isEqualTo(2);
    assertThat(fem.toJson()).contains("\"mean_nu_error\"");
  }

  @Test
  void theManualShowsThatExample() throws IOException {
    String source = Files.readString(Path.of("src/test/java/org/graetz/api/LibraryTest.java"));
    String example =
        source.substring(
            source.indexOf("starts\n") + "starts\n".length(), source.indexOf("// example ends"));
    assertThat(Path.of("docs/library.md")).content().containsIgnoringWhitespaces(example);
  }

  @Test
  void failuresAreOneKindOfException() {
    assertThatThrownBy(() -> GraetzCase.create().set("flow.p", 1))
        .isInstanceOfSatisfying(GraetzException.class, e -> assertThat(e.isBadInput()).isTrue());
    assertThatThrownBy(
            () -> GraetzCase.create().set("flow.pe", 1).set("mesh.cells", "[90000, 90000]").solve())
        .isInstanceOfSatisfying(GraetzException.class, e -> assertThat(e.isBadInput()).isFalse());
  }
}
