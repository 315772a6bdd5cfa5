package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final String SWEEP =
      "sweep --set mesh.cells=[40,8] --vary flow.pe=0.1:1000:12:log --vary flow.kn=0,0.05,-1 --method fem,closed-form --out ";

  @TempDir Path folder;

  private Path unbroken() {
    Path out = folder.resolve("whole");
    Run.of(SWEEP + out).expect(1);
    return out.resolve("results.csv");
  }

  @Test
  void aCaseThatFailsGetsItsRowAndTheRestGoOn() throws IOException {
    List<String> lines = Files.readAllLines(unbroken());
    assertThat(lines).hasSize(73);
    assertThat(lines.get(0))
        .startsWith("case,flow.pe,flow.kn,method,status,mean_nu,mean_nu_error,");
    assertThat(lines.get(5)).startsWith("3,0.1,-1,fem,failed,,").contains("flow.kn = -1");
    double solved =
        Run.of("solve --json --set mesh.cells=[40,8] --set flow.pe=1000 --set flow.kn=0.05")
            .number("mean_nu");
    assertThat(lines.get(69)).startsWith("35,1000,0.05,fem,ok," + solved);
  }

  @Test
  void shardsMergeToTheUnbrokenRunAndAMissingOneIsNamed() {
    Path out = folder.resolve("shards");
    for (int shard : new int[] {4, 1, 2}) {
      Run.of(SWEEP + out + " --shard " + shard + "/4");
    }
    assertThat(Run.of("sweep --merge --out " + out).expect(1).err())
        .contains("Unfinished shards: 3/4.");
    Run.of(SWEEP + out + " --shard 3/4");
    assertThat(Run.of("sweep --json --merge --out " + out).json("missing_shards"))
        .isEqualTo(List.of());
    assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(unbroken());
  }

  @Test
  void stepsOfBrGetTheSameDigitsHoweverTheyAreSharedOut() {
    String sweep =
        "sweep --set mesh.cells=[30,6] --vary flow.br=-0.1:0.2:7 --vary flow.pe=3,30 --out ";
    Path whole = folder.resolve("whole");
    Path shards = folder.resolve("shards");
    Run.of(sweep + whole + " --threads 1").expect(0);
    for (int shard : new int[] {3, 1, 2}) {
      Run.of(sweep + shards + " --threads 2 --shard " + shard + "/3");
    }
    Run.of("sweep --merge --out " + shards).expect(0);
    assertThat(shards.resolve("results.csv")).hasSameBinaryContentAs(whole.resolve("results.csv"));
  }

  @Test
  void aKilledSweepResumesWithNothingLostOrRepeated() throws IOException, InterruptedException {
    Path out = folder.resolve("killed");
    Random random = new Random(5);
    for (int kill = 0; kill < 3; kill++) {
      long goal = finished(out) + 1 + random.nextInt(5);
      Process process =
          Run.process(SWEEP + out)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      while (process.isAlive() && finished(out) < goal) {
        Thread.sleep(2);
      }
      process.destroyForcibly().waitFor();
    }
    long before = finished(out);
    assertThat(Run.of(SWEEP + out + " --json").number("solved_now")).isEqualTo(36.0 - before);
    assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(unbroken());
  }

  private static long finished(Path out) {
    String[] names = out.resolve("cases").toFile().list();
    return names == null ? 0 : Stream.of(names).filter(name -> name.endsWith(".csv")).count();
  }

  @Test
  void aFolderWithAnotherSweepIsRefusedAndLeftAlone() throws IOException {
    Path results = unbroken();
    String before = Files.readString(results);
    assertThat(Run.of(SWEEP + results.getParent() + " --set flow.br=0.1").expect(2).err())
        .contains("different sweep");
    assertThat(results).hasContent(before);
  }

  @Test
  void aTableOfCasesRunsRowByRow() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("cases.csv"), "Channel.Shape;flow.kn\ntube;0,0\nplates;\n");
    Run.of(
            "sweep --job developed --method analytic --set flow.pe=1 --cases "
                + table
                + " --out "
                + folder.resolve("out"))
        .expect(0);
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("1,tube,0,series,ok,4.363636", "2,plates,0,series,ok,8.235294");
  }

  /** The saved folder is of format 1, which every later release must open. */
  @Test
  void aSavedSweepOfTheFirstFormatResumes() throws IOException {
    Path saved = Path.of("src/test/resources/format-1/sweep");
    Files.createDirectories(folder.resolve("cases"));
    for (String name : List.of("manifest.toml", "cases/0000001.csv")) {
      Files.copy(saved.resolve(name), folder.resolve(name));
    }
    Run resumed =
        Run.of(
                "sweep --json --vary flow.pe=1,10 --method closed-form --set output.stations=[50] --out "
                    + folder)
            .expect(0);
    assertThat(resumed.number("solved_now")).isEqualTo(1);
    assertThat(resumed.err()).contains("An earlier release solved 1 of the cases");
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .hasSize(3)
        .contains(
            Files.readAllLines(saved.resolve("cases/0000001.csv"))
                .get(0)
                .substring("result,".length())
                // It has no peak_temperature, peak_x and end_loss, which come before the reason.
                .replace(",,The closed form", ",,,,,The closed form"));
  }
}
