package org.graetz.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SplittableRandom;
import org.graetz.model.BadInputException;

/** The folder under which all files are written. A file appears whole or not at all. */
public record OutputFolder(Path path) {

  /** Makes the folder at once, so that a wrong path is refused before the work and not after it. */
  public static OutputFolder create(Path path) {
    try {
      Files.createDirectories(path);
      Files.delete(Files.createTempFile(path, ".probe", ".tmp"));
    } catch (IOException e) {
      throw new BadInputException(
          "--out \""
              + path
              + "\" cannot be written ("
              + cause(e)
              + "). Name a folder that you may write to.",
          e);
    }
    return new OutputFolder(path);
  }

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  public void write(String name, String text) {
    write(name, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public void write(String name, Content content) {
    Path draft =
        path.resolve(
            "." + name + "." + Long.toHexString(new SplittableRandom().nextLong()) + ".tmp");
    try {
      try {
        try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(draft))) {
          content.writeTo(stream);
        }
        Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "--out: \""
              + path.resolve(name)
              + "\" cannot be written ("
              + cause(e)
              + "). Free some space, or name another folder.",
          e);
    }
  }

  static String cause(IOException e) {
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
