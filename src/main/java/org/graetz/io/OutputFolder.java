package org.graetz.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.graetz.model.basic.BadInputException;

/**
 * The folder under which all files are written. A file appears whole or not at all, and is on the
 * disk before its writer goes on.
 *
 * @param path the folder as the user knows it
 * @param destination where the files go: that folder, or a draft of it
 */
public record OutputFolder(Path path, Path destination) {

  /** Makes the folder at once, so that a wrong path is refused before the work and not after it. */
  public static OutputFolder create(Path path) {
    try {
      createDurably(path.toAbsolutePath());
      Files.delete(Files.createTempFile(path, ".probe", ".tmp"));
    } catch (IOException e) {
      throw new BadInputException(
          "--out \"%s\" cannot be written (%s). Name a folder that you may write to."
              .formatted(path, cause(e)),
          e);
    }
    return new OutputFolder(path, path);
  }

  private static void createDurably(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      createDurably(parent);
      Files.createDirectories(folder);
      syncEntries(parent);
    }
  }

  /** A new name survives a power cut only once its folder is synced. */
  private static void syncEntries(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    }
  }

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  public void write(String name, String text) {
    write(name, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void write(String name, Content content) {
    try {
      replace(destination.resolve(name), content);
    } catch (IOException e) {
      throw unwritable(path.resolve(name), e);
    }
  }

  static void replace(Path file, Content content) throws IOException {
    Path draft =
        file.resolveSibling(
            "."
                + file.getFileName()
                + "."
                + Long.toHexString(new SplittableRandom().nextLong())
                + ".tmp");
    try {
      try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(stream);
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      syncEntries(file.resolveSibling("."));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static BadInputException unwritable(Path file, IOException e) {
    return new BadInputException(
        "--out: \"%s\" cannot be written (%s). Free some space, or name another folder."
            .formatted(file, cause(e)),
        e);
  }

  public static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(
        e instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : e.getMessage());
  }
}
