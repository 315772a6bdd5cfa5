package org.graetz.cli.compare;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.io.JUnitFile;
import org.graetz.report.Checked;
import org.graetz.report.JUnitXml;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the verdict goes as JUnit XML. No run leaves the verdict of an earlier one there. */
public final class JUnitOption {
  private static final String FLAG = "--junit";

  @Option(
      names = FLAG,
      paramLabel = "FILE",
      description = "Write the verdict as JUnit XML, for Jenkins, GitLab and the like.")
  @Nullable Path file;

  /** Before the work, so that a wrong path costs no time and a killed run shows as an error. */
  public void begin(List<String> words) {
    recordError(words, "The run has not finished.");
  }

  public void finish(String command, Checked report, List<String> warnings) {
    if (file != null) {
      new JUnitFile(file).write(JUnitXml.of(command, report.checks(), warnings));
    }
  }

  /**
   * From the words of the command line, since parsing may fail before it reaches the flag.
   *
   * @param words the first is the command
   */
  public static void recordError(List<String> words, String message) {
    List<String> parts = new ArrayList<>();
    for (String word : words) {
      parts.addAll(word.startsWith("--") ? List.of(word.split("=", 2)) : List.of(word));
    }
    int flag = parts.lastIndexOf(FLAG);
    if (flag < 1 || flag + 1 == parts.size() || parts.get(flag + 1).matches("--.*|-h")) {
      return;
    }
    Optional<JUnitFile> named = path(parts.get(flag + 1)).map(JUnitFile::new);
    if (named.isPresent()) {
      for (int i = 1; i < parts.size(); i++) {
        if (!parts.get(i - 1).equals(FLAG)) {
          path(parts.get(i)).ifPresent(named.get()::requireNot);
        }
      }
      named.get().write(JUnitXml.ofError(words.get(0), message));
    }
  }

  private static Optional<Path> path(String word) {
    try {
      return Optional.of(Path.of(word));
    } catch (InvalidPathException notOne) {
      return Optional.empty();
    }
  }
}
