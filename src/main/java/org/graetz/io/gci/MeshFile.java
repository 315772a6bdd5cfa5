package org.graetz.io.gci;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.graetz.io.NumberText;
import org.graetz.io.table.GciTable;
import org.graetz.io.vtk.VtkFiles;

/**
 * What one file says of one mesh. A new kind of file needs only to give one of these in {@link
 * #read}.
 *
 * @param values its results, by name
 * @param lines its results along a line, by name
 */
record MeshFile(Path path, Fineness fineness, Map<String, Result> values, Map<String, Line> lines) {
  /**
   * What tells how fine the mesh is.
   *
   * @param size of a cell
   * @param cells the count of all of them
   * @param tally a count of faces or rows, which grows as the mesh is refined
   * @param tallied what that counts
   */
  record Fineness(
      OptionalDouble size, OptionalDouble cells, OptionalDouble tally, String tallied) {}

  /**
   * One number.
   *
   * @param blur how far its digits, or its interpolation, may have moved it
   * @param drift how much it still changes at the end of a history
   */
  record Result(double value, double blur, double drift) {}

  /** What it holds, for a message. */
  String listing() {
    List<String> names = List.copyOf(lines.isEmpty() ? values.keySet() : lines.keySet());
    return "%s%s in \"%s\""
        .formatted(
            names.isEmpty() ? "no result" : NumberText.quoted(names),
            lines.isEmpty() ? "" : " along a line",
            path);
  }

  static MeshFile read(Path file, GciTable.Picks picks, List<String> warnings) {
    return VtkFiles.isVtk(file)
        ? new MeshField(file, picks, warnings).read()
        : new MeshTable(file, picks, warnings).read();
  }
}
