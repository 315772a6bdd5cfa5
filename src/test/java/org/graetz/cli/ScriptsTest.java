package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher, as unpacked from the archive with a script in place of Java; and the Slurm job. */
@EnabledOnOs(OS.LINUX)
class ScriptsTest {
  private static final String FAKE_JAVA =
      """
      #!/bin/sh
      echo "$*" >>"$JAVA_HOME/starts"
      case "$* $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS $(ulimit -v)" in
        *-Xbad* | *\\ 500000) echo 'Refused "this" \\ option' >&2; exit 1 ;;
        *-Xshare:dump*) for word; do case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac; done ;;
        *\\ run*) echo "pid=$$ $(locale charmap 2>&1) threads=$OMP_NUM_THREADS $*"; cat; exit 1 ;;
      esac
      """;

  @TempDir Path root;

  @BeforeEach
  void unpack() throws IOException {
    Files.copy(
        Path.of("scripts/graetz"),
        Files.createDirectories(root.resolve("scripts")).resolve("graetz"));
    Path jar =
        Files.writeString(Files.createDirectories(root.resolve("lib")).resolve("graetz.jar"), "");
    assertThat(jar.toFile().setLastModified(0)).isTrue();
    for (String version : List.of("17", "25")) {
      Path java = Files.createDirectories(root.resolve(version + "/bin")).resolve("java");
      assertThat(Files.writeString(java, FAKE_JAVA).toFile().setExecutable(true)).isTrue();
      Files.writeString(root.resolve(version + "/release"), "JAVA_VERSION=\"" + version + "\"\n");
    }
  }

  /** Runs a line of shell, in which $G is the launcher. */
  private Run shell(String line) throws IOException, InterruptedException {
    Path out = root.resolve("out");
    Path err = root.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", line)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", root.resolve("17").toString());
    builder.environment().put("G", root.resolve("scripts/graetz").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  @Test
  void anOrdinaryRunStartsJavaOnceAndBecomesIt() throws IOException, InterruptedException {
    shell("bash $G run; rm $JAVA_HOME/starts");
    Run run = shell("echo pid=$$; exec bash $G run <<<piped").expect(1);
    List<String> lines = run.out().lines().toList();
    assertThat(lines.get(1)).startsWith(lines.get(0) + " UTF-8 threads=1 ");
    assertThat(lines.get(2)).isEqualTo("piped");
    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(root.resolve("17/starts"))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS=-Xbad, 2",
    "JDK_JAVA_OPTIONS=-Xbad, 2",
    "_JAVA_OPTIONS=-Xbad, 2",
    "GRAETZ_JAVA_OPTS=-Xbad, 2",
    "ulimit -v 500000;, 3",
    "JAVA_HOME=/nowhere, 3"
  })
  void aJavaThatCannotStartIsExplained(String setting, int code)
      throws IOException, InterruptedException {
    shell("bash $G run");
    Run run = shell(setting + " bash $G run --json").expect(code);
    String cause = setting.split("[=;]", -1)[0];
    assertThat(run.err()).startsWith("error: ").contains(cause);
    assertThat((String) run.json("error")).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void aMissingLocaleGivesWayToUtf8(String setting) throws IOException, InterruptedException {
    assertThat(shell(setting + " bash $G run").out()).containsPattern("^pid=\\d+ UTF-8 ");
  }

  @Test
  void eachJavaKeepsItsOwnClassArchive() throws IOException, InterruptedException {
    for (String version : List.of("17", "25", "17")) {
      assertThat(shell("JAVA_HOME=" + root.resolve(version) + " bash $G run").out())
          .contains("graetz-" + version + ".jsa");
    }
    assertThat(Files.readString(root.resolve("17/starts"))).containsOnlyOnce("-Xshare:dump");
  }

  @Test
  void theLauncherFindsItsJarThroughALinkedFolder(@TempDir Path elsewhere)
      throws IOException, InterruptedException {
    Path link = Files.createSymbolicLink(elsewhere.resolve("bin"), root.resolve("scripts"));
    assertThat(shell("bash " + link.resolve("graetz") + " run").out())
        .contains(root.toRealPath().resolve("lib/graetz.jar").toString());
  }

  private Run task(int id, int from, int to, int step, int count)
      throws IOException, InterruptedException {
    return shell(
        "GRAETZ=echo SLURM_ARRAY_TASK_ID=%s SLURM_ARRAY_TASK_MIN=%s SLURM_ARRAY_TASK_MAX=%s SLURM_ARRAY_TASK_STEP=%s SLURM_ARRAY_TASK_COUNT=%s bash scripts/sweep.sbatch"
            .formatted(id, from, to, step, count));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0, 1", "0, 2", "1, 3", "10, 5"})
  void anArrayOfThreeRunsEachShardOnce(int from, int step)
      throws IOException, InterruptedException {
    List<String> shards = new ArrayList<>();
    for (int id = from; id <= from + 2 * step; id += step) {
      shards.add(task(id, from, from + 2 * step, step, 3).expect(0).out().split(" ", -1)[2]);
    }
    assertThat(shards).containsExactlyInAnyOrder("1/3", "2/3", "3/3");
  }

  @Test
  void anUnevenArrayIsRefused() throws IOException, InterruptedException {
    assertThat(task(1, 1, 7, 1, 3).expect(2).err()).contains("GRAETZ_SHARDS");
  }
}
