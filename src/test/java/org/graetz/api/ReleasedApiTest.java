package org.graetz.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.GraetzCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiTest {
  @ParameterizedTest
  @MethodSource("org.graetz.Releases#all")
  void everyReleasedSignatureIsStillThere(Path release) throws Exception {
    Path classes =
        Path.of(GraetzCase.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(Signatures.under(classes))
        .containsAll(Files.readAllLines(release.resolve("api.txt")));
  }
}
