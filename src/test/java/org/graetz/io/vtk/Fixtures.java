package org.graetz.io.vtk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;

/** The files that write_fixtures.py has had real programs write. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources/vtk");

  private Fixtures() {}

  static Stream<String> matching(String pattern) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      List<String> names = files.map(file -> file.getFileName().toString()).sorted().toList();
      return names.stream().filter(name -> name.matches(pattern));
    }
  }

  static VtkGrid read(String name) {
    return read(FOLDER.resolve(name));
  }

  static VtkGrid read(Path file) {
    return VtkFiles.read(file, "--data");
  }

  /** One letter for each byte. */
  static String text(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name), ISO_8859_1);
  }

  static double[] values(List<VtkArray> arrays, String name) {
    return arrays.stream()
        .filter(array -> array.name().equals(name))
        .findFirst()
        .orElseThrow()
        .values();
  }

  static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--data \"" + file + "\"")
        .hasMessageContainingAll(words);
  }
}
