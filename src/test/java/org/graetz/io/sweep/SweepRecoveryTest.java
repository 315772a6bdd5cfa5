package org.graetz.io.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graetz.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sweep does with a folder that a power cut or a small machine has left behind. */
class SweepRecoveryTest {
  /** The sweep that is saved in format-1. */
  private static final String SWEEP =
      "sweep --json --vary flow.pe=1,10 --method closed-form --set output.stations=[50] --out ";

  @TempDir Path folder;

  private Run sweep() {
    return Run.of(SWEEP + folder);
  }

  private Path firstCase() {
    return folder.resolve("cases/0000001.csv");
  }

  private void start(boolean released) throws IOException {
    if (released) {
      Files.createDirectories(folder.resolve("cases"));
      for (String name : List.of("manifest.toml", "cases/0000001.csv")) {
        Files.copy(Path.of("src/test/resources/format-1/sweep", name), folder.resolve(name));
      }
    }
    sweep().expect(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aZeroedBlockAnywhereIsSolvedAgain(boolean released) throws IOException {
    start(released);
    byte[] whole = Files.readAllBytes(firstCase());
    for (int from = 0; from < whole.length; from += 24) {
      byte[] damaged = whole.clone();
      Arrays.fill(damaged, from, Math.min(whole.length, from + 8), (byte) 0);
      Files.write(firstCase(), damaged);
      assertThat(Run.of("sweep --merge --out " + folder).expect(1).err())
          .contains("left out: case 1.");
      Run run = sweep().expect(0);
      assertThat(run.number("solved_now")).isEqualTo(1);
      assertThat(run.err()).contains("replaced by a new solve: case 1.");
      assertThat(folder.resolve("results.csv"))
          .content()
          .contains(",ok,4.3914286")
          .doesNotContain("\0");
    }
  }

  @Test
  void aChangedDigitOrAnotherCasesFileIsSolvedAgain() throws IOException {
    start(false);
    Files.writeString(firstCase(), Files.readString(firstCase()).replace("4.3914", "4.3915"));
    assertThat(sweep().number("solved_now")).isEqualTo(1);
    Files.writeString(firstCase(), Files.readString(folder.resolve("cases/0000002.csv")));
    assertThat(sweep().number("solved_now")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDamagedManifestStrandsNothing(boolean released) throws IOException {
    start(released);
    Path manifest = folder.resolve("manifest.toml");
    String whole = Files.readString(manifest);
    for (String damaged :
        List.of("", "\0".repeat(100), whole.substring(0, 40), whole.substring(0, 102))) {
      Files.writeString(manifest, damaged);
      assertThat(Run.of("sweep --merge --out " + folder).expect(2).err())
          .contains("repeat the command");
      Run run = sweep().expect(0);
      assertThat(run.number("solved_now")).isZero();
      assertThat(run.err()).contains("is restored");
      assertThat(run.err().contains("a sample")).isEqualTo(released);
      assertThat(Files.readString(manifest)).isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void withoutAManifestAnotherSweepIsStillRefused(boolean released) throws IOException {
    start(released);
    Files.delete(folder.resolve("cases/0000002.csv"));
    Files.writeString(folder.resolve("manifest.toml"), "");
    String before = Files.readString(firstCase());
    for (String change : List.of(" --set flow.br=0.001", " --method series", " --job developed")) {
      assertThat(Run.of(SWEEP + folder + change).expect(2).err()).contains("different sweep");
    }
    assertThat(Files.readString(firstCase())).isEqualTo(before);
  }

  /** The words are those of version 0.1.0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "failed,,,,,,,,,,\"A system of 9 unknowns needs about 2 GiB of memory, and 1 GiB are available.\",",
        "tolerance-not-met,4,,,,,,,,,,\"Refinement stopped because the next mesh failed (It needs about 2 GiB of memory, and 1 GiB are available.).\"",
        "failed,,,,,,,,,,The program failed on this case: java.lang.NullPointerException,",
        "failed,,,,,,,,,,\"The linear solve failed its residual check, with a backward error of 1e-03.\","
      })
  void aReleasedCaseThatTheMachineSpoiltIsSolvedAgain(String ending) throws IOException {
    start(true);
    Files.writeString(firstCase(), "result,1,1,closed-form," + ending + "\nend\n");
    assertThat(Run.of("sweep --json --merge --out " + folder).expect(1).number("finished"))
        .isEqualTo(2);
    assertThat(sweep().expect(0).number("solved_now")).isEqualTo(1);
  }

  @Test
  void aCaseThatDidNotFitIsSolvedAgainButBadInputIsNot() throws IOException, InterruptedException {
    String sweep =
        "sweep --json --set flow.pe=10 --set mesh.cells=[300,60] --vary flow.kn=0,-1 --out "
            + folder;
    Process small =
        Run.process(sweep, "-Xmx40m")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(small.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("results.csv")).content().contains("1,0,fem,failed", "more heap");
    assertThat(Run.of(sweep).expect(1).number("solved_now")).isEqualTo(1);
    assertThat(folder.resolve("results.csv")).content().contains("1,0,fem,ok");
  }
}
