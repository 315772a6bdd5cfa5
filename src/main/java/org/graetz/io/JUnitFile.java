package org.graetz.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.graetz.model.basic.BadInputException;

/**
 * The file of --junit. It is written before a run has read its inputs, so it is their content that
 * keeps them safe: only an empty file or a JUnit report is ever replaced.
 */
public record JUnitFile(Path path) {
  private static final int OPENING_BYTES = 1000;
  private static final Pattern REPORT =
      Pattern.compile("\\s*+(?:<\\?xml[^>]*+>\\s*+)?<testsuites?\\b");

  /** Whole or not at all. */
  public void write(String xml) {
    try {
      Path file = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      if (Files.exists(file) && !isReplaceable(file)) {
        throw refusal("is there already and is no JUnit report, so it is left as it is");
      }
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      OutputFolder.replace(file, stream -> stream.write(xml.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw refusal("cannot be written (" + OutputFolder.cause(e) + ")");
    }
  }

  private static boolean isReplaceable(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      String opening = new String(stream.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8);
      return opening.isEmpty() || REPORT.matcher(opening).lookingAt();
    }
  }

  /** Refuses a file that the run is to read. */
  public void requireNot(Path input) {
    if (InputFiles.areSame(path, input)) {
      throw refusal("is an input of this run, so it is left as it is");
    }
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(
        "--junit \"%s\" %s. Name another file, such as graetz.xml.".formatted(path, problem));
  }
}
