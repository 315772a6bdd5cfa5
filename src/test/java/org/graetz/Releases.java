package org.graetz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The releases whose promises the tests hold, each as the folder of the files that it wrote. */
public final class Releases {
  private Releases() {}

  public static List<Path> all() {
    return List.of(
        Path.of("src/test/resources/format-1"), Path.of("src/test/resources/release-df698c0"));
  }

  /** The entries of the folder of this name, in every release that has one. */
  public static List<Path> entriesOf(String folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path release : all()) {
      if (Files.isDirectory(release.resolve(folder))) {
        try (Stream<Path> files = Files.list(release.resolve(folder))) {
          files.sorted().forEach(entries::add);
        }
      }
    }
    return entries;
  }
}
