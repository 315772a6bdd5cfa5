package org.graetz.io.benchmark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.verify.Check;

/**
 * Finds the benchmarks: the TOML files of benchmarks/verify beside the program, or else the copies
 * inside its jar.
 */
public final class Catalogue {
  private static final String FOLDER = "benchmarks/verify";

  private Catalogue() {}

  /**
   * The checks of the named benchmarks, files or folders; of every built-in benchmark if none is
   * named.
   */
  public static List<Check> load(List<String> names) {
    try {
      Path program =
          Path.of(Catalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path beside = program.resolveSibling("..").resolve(FOLDER).normalize();
      if (Files.isDirectory(beside)) {
        return load(beside, names);
      }
      try (FileSystem jar = FileSystems.newFileSystem(program)) {
        return load(jar.getPath(FOLDER), names);
      }
    } catch (IOException | URISyntaxException e) {
      throw new BadInputException(
          "The benchmarks cannot be read (" + e.getMessage() + "). Build the program again.", e);
    }
  }

  private static List<Check> load(Path builtIn, List<String> names) {
    List<Path> known = tomlFiles(builtIn);
    List<Path> files = new ArrayList<>(names.isEmpty() ? known : List.of());
    for (String name : names) {
      Optional<Path> match =
          known.stream().filter(file -> nameOf(file).equalsIgnoreCase(name)).findFirst();
      if (match.isEmpty() && !Files.exists(Path.of(name))) {
        List<String> knownNames = known.stream().map(Catalogue::nameOf).toList();
        throw new BadInputException(
            "There is no benchmark or file %s.%s The built-in ones are %s."
                .formatted(
                    NumberText.quoted(name),
                    Spelling.suggestion(name, knownNames),
                    String.join(", ", knownNames)));
      }
      files.addAll(match.map(List::of).orElseGet(() -> tomlFiles(Path.of(name))));
    }
    return files.stream()
        .distinct()
        .flatMap(file -> new BenchmarkFile(file).checks().stream())
        .toList();
  }

  /** The TOML files of a folder by name, or the file itself. */
  public static List<Path> tomlFiles(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    String source = TextFiles.source("The folder", path);
    List<Path> found =
        TextFiles.filesIn(path, source).stream()
            .filter(file -> file.toString().endsWith(".toml"))
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException(source + " has no .toml files. Name one that has.");
    }
    return found;
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.toml$", "");
  }
}
