package org.graetz.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that are read while this is open, on any thread, so that a run can keep from writing
 * over them. They are noted where they are read, so no kind of input can be forgotten.
 */
public final class InputFiles implements AutoCloseable {
  private static final Set<InputFiles> OPEN = ConcurrentHashMap.newKeySet();

  private final Set<Path> files = ConcurrentHashMap.newKeySet();

  private InputFiles() {}

  public static InputFiles watch() {
    InputFiles inputs = new InputFiles();
    OPEN.add(inputs);
    return inputs;
  }

  static void note(Path file) {
    OPEN.forEach(inputs -> inputs.files.add(file));
  }

  /** The path by which this file was read, which may lead through links. */
  Optional<Path> readAs(Path file) {
    return files.stream().filter(input -> areSame(input, file)).findFirst();
  }

  static boolean areSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  public void close() {
    OPEN.remove(this);
  }
}
