package org.graetz.io.layout;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;

/** Finds which layout a file has. */
public final class Layouts {
  private static final int SIGNATURE_BYTES = 1000;
  private static final Pattern VTK = Pattern.compile("^# vtk DataFile|<VTKFile\\b");
  private static final Pattern XDMF = Pattern.compile("<Xdmf\\b|^\u0089HDF");

  private Layouts() {}

  /**
   * Every way to read the file.
   *
   * @param role the key or flag that named it
   * @param mostRows a text with far more lines is refused before they are split
   */
  public static List<Grid> read(Path file, String role, int mostMebibytes, int mostRows) {
    byte[] bytes = TextFiles.bytes(file, role, mostMebibytes);
    String source = TextFiles.source(role, file);
    if (Workbook.isZipped(bytes)) {
      return Workbook.read(source, bytes);
    }
    refuseFields(source, bytes);
    List<String> lines = TextFiles.plain(TextFiles.text(bytes, source)).lines().toList();
    long filled = lines.stream().filter(line -> !line.isBlank()).count();
    if (filled > 2L * mostRows + 1000) {
      throw tooLong(source, filled, mostRows);
    }
    return of(source, String.valueOf(file.getFileName()), lines);
  }

  public static List<Grid> of(String source, String fileName, List<String> lines) {
    Optional<Grid> marked =
        FluentPlot.read(source, lines)
            .or(() -> Tecplot.read(source, lines))
            .or(() -> DigitisedPlot.read(lines))
            .or(() -> OpenFoamSet.read(fileName, lines));
    if (marked.isPresent()) {
      return List.of(marked.get());
    }
    List<Grid> tables = Markdown.read(lines);
    return tables.isEmpty() ? PlainText.read(lines, PlainText.provenanceOf(lines)) : tables;
  }

  public static BadInputException tooLong(String source, long rows, int mostRows) {
    return new BadInputException(
        source + " has " + rows + " rows, and the limit is " + mostRows + ". Thin it out.");
  }

  private static void refuseFields(String source, byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    boolean vtk = VTK.matcher(start).find();
    if (vtk || XDMF.matcher(start).find()) {
      throw new BadInputException(
          source
              + (vtk
                  ? " is a VTK file, and a table is wanted here. Only compare --data, gci and solve --points read VTK, and not from a pipe."
                  : " is an XDMF or HDF5 file, which Graetz does not read. Write a VTU file: in FEniCSx with dolfinx.io.VTKFile, with ParaView's Save Data, or with meshio convert."));
    }
  }
}
