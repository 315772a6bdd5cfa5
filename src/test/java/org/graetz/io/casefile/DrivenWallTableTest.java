package org.graetz.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.io.sweep.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrivenWallTableTest {
  @Test
  void positionsThatDependOnAFlowNotYetFoundAreSpreadOverTheZoneWithAWarning(@TempDir Path folder)
      throws IOException {
    Path table = Files.writeString(folder.resolve("wall.csv"), "x*,f\n0,0\n0.25,1\n1,1\n");
    LoadedCase loaded =
        CaseLoader.load(
            StudyFile.read(Path.of("examples/gas-pressures.toml"))
                .base()
                .set("wall.table=" + table));
    double length = loaded.definition().channel().heated();
    assertThat(loaded.definition().wallFunction().value(length / 8)).isCloseTo(0.5, within(1e-12));
    assertThat(loaded.warnings())
        .anyMatch(
            warning -> warning.contains("Its last row is taken for the end of the heated zone"));
  }
}
