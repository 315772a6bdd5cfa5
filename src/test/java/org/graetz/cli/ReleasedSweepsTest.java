package org.graetz.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders that earlier releases wrote. */
class ReleasedSweepsTest {
  @TempDir Path released;
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "format-1/sweeps/solve,stations.csv",
    "format-1/sweeps/physical,stations.csv",
    "format-1/sweeps/developed,profiles.csv",
    "format-1/sweeps/field,field.csv",
    "release-df698c0/sweeps/solid,stations.csv",
    "release-df698c0/sweeps/annulus,stations.csv",
    "release-df698c0/sweeps/gas,stations.csv",
    "release-df698c0/sweeps/duct,profiles.csv"
  })
  void aFinishedSweepReopensWithItsTablesAndSolvesNothing(String name, String detail)
      throws IOException {
    String command = unpack(name);
    for (String words : List.of(command, "sweep --merge --json --out " + folder)) {
      Files.delete(folder.resolve("results.csv"));
      Files.delete(folder.resolve(detail));
      assertThat(Run.of(words).expect(0).number("solved_now")).isZero();
      holdsTheReleasedCells("results.csv");
      holdsTheReleasedCells(detail);
    }
  }

  private void holdsTheReleasedCells(String table) throws IOException {
    List<Map<String, String>> before = Rows.of(released.resolve(table));
    List<Map<String, String>> now = Rows.of(folder.resolve(table));
    assertThat(now).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(now.get(i).keySet()).containsSubsequence(before.get(i).keySet());
      assertThat(now.get(i)).containsAllEntriesOf(before.get(i));
    }
  }

  @Test
  void anUnfinishedSweepGainsTheNewColumnsForItsNewCasesOnly() throws IOException {
    String command = unpack("format-1/sweeps/physical");
    for (String name : List.of("cases/0000002.csv", "results.csv", "stations.csv")) {
      Files.delete(folder.resolve(name));
    }
    assertThat(Run.of(command).expect(0).number("solved_now")).isEqualTo(1);
    Run solve =
        Run.of(
                command.replaceFirst("^sweep", "solve").replaceFirst("--vary \\S+", "")
                    + "/solve --set physical.heat_flux=600W/m2")
            .expect(0);

    List<Map<String, String>> results = Rows.of(folder.resolve("results.csv"));
    List<Map<String, String>> stations = Rows.of(folder.resolve("stations.csv"));
    assertThat(results.get(0))
        .containsAllEntriesOf(Rows.of(released.resolve("results.csv")).get(0))
        .containsEntry("mean_h", "");
    List<Map<String, String>> before = Rows.of(released.resolve("stations.csv"));
    assertThat(stations.get(0))
        .containsAllEntriesOf(before.get(0))
        .containsEntry("bejan", "")
        .containsEntry("wall_kelvin", "");
    assertThat(Double.parseDouble(results.get(1).get("mean_h"))).isEqualTo(solve.number("mean_h"));
    for (String column : List.of("bejan", "wall_kelvin")) {
      assertThat(Double.parseDouble(stations.get(1).get(column)))
          .isEqualTo(solve.number("stations", 0, column));
    }
    for (String column : List.of("nu", "wall", "centre_velocity", "po", "entropy")) {
      assertThat(Double.parseDouble(stations.get(1).get(column)))
          .isCloseTo(Double.parseDouble(before.get(1).get(column)), withinPercentage(1e-8));
    }
  }

  /** Makes one copy to compare with and one to work in, and returns the sweep's command. */
  private String unpack(String name) throws IOException {
    Path saved = Path.of("src/test/resources", name);
    try (Stream<Path> files = Files.walk(saved)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = saved.relativize(file).toString();
        for (Path copy : List.of(released, folder)) {
          Files.createDirectories(copy.resolve("cases"));
          try (InputStream raw = Files.newInputStream(file);
              InputStream plain = path.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            Files.copy(plain, copy.resolve(path.replace(".gz", "")));
          }
        }
      }
    }
    return Files.readString(saved.resolve("command.txt")).strip() + " --json --out " + folder;
  }
}
