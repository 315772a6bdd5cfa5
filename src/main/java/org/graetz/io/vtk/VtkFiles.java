package org.graetz.io.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graetz.io.TextFiles;
import org.graetz.io.vtk.raw.Format;
import org.graetz.model.basic.BadInputException;

/** Reads VTK's legacy and XML files. */
public final class VtkFiles {
  private VtkFiles() {}

  /** Judges by the first bytes. Only a regular file is opened, as a look would use up a pipe. */
  public static boolean isVtk(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Format.of(stream.readNBytes(Format.HEAD_BYTES)) != Format.OTHER;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The grid in a file, which the flag {@code role} named. */
  public static VtkGrid read(Path file, String role) {
    try {
      return new FileTree().read(file, role);
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          TextFiles.source(role, file)
              + " does not fit in Java's memory. Write fewer fields or a part of the mesh, or allow"
              + " more memory, as with GRAETZ_JAVA_OPTS=-Xmx8g.",
          e);
    }
  }
}
