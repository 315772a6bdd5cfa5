package org.graetz.io.vtk;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.io.TextFiles;
import org.graetz.io.vtk.raw.Element;
import org.graetz.io.vtk.raw.Format;
import org.graetz.io.vtk.raw.Source;
import org.graetz.io.vtk.raw.XmlOutline;
import org.graetz.model.basic.Numbers;

/** Reads a file and those that it names, as one grid. */
final class FileTree {
  private static final int MOST_MEBIBYTES = 1024;
  private static final int MOST_FILES = 10_000;

  /** A series names parallel files, and these name their pieces. */
  private static final int DEEPEST = 2;

  private final AtomicLong numbers = new AtomicLong();
  private final Set<Path> named = new HashSet<>();
  private final List<VtkGrid> pieces = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long bytesRead;

  VtkGrid read(Path file, String role) {
    add(file, role, 0);
    Source source = new Source(TextFiles.source(role, file), numbers);
    VtkGrid joined = Pieces.joined(source, pieces, notes);
    pieces.clear();
    return Ghosts.leftOut(source, joined);
  }

  private void add(Path file, String role, int depth) {
    Source source = new Source(TextFiles.source(role, file), numbers);
    byte[] bytes = Format.narrow(TextFiles.bytes(file, role, MOST_MEBIBYTES));
    bytesRead += bytes.length;
    if (bytesRead > (long) MOST_MEBIBYTES << 20) {
      throw source.refusal("brings the files to more than the limit of 1 GiB. Write fewer fields.");
    }
    switch (Format.of(bytes)) {
      case LEGACY -> pieces.add(LegacyFile.read(source, bytes));
      case XML -> {
        for (String name : addXml(source, XmlOutline.of(source, bytes))) {
          add(resolve(source, file, name, depth), source.name() + ": its part", depth + 1);
        }
      }
      case HDF ->
          throw source.refusal(
              "is a VTKHDF file, which is not read. Open it in ParaView, and save it as .vtu.");
      case OTHER ->
          throw source.refusal(
              "does not start as a VTK file does. Give a .vtu, .vtp, .pvd or legacy .vtk file.");
    }
  }

  /** Adds the pieces in the file, and gives the names of the files that hold further ones. */
  private List<String> addXml(Source source, Element root) {
    String type = root.attribute("type");
    if (!root.name().equals("VTKFile") || root.all(type).size() != 1) {
      throw source.damaged("it has not one data set of its type " + Source.quoted(type));
    }
    Element dataSet = root.all(type).get(0);
    return switch (type) {
      case "UnstructuredGrid", "PolyData", "StructuredGrid", "RectilinearGrid", "ImageData" -> {
        for (Element piece : dataSet.all("Piece")) {
          pieces.add(new XmlPiece(source, new XmlArrays(source, root), dataSet, piece).read());
        }
        yield List.of();
      }
      // FEniCSx names every piece once for each of its functions.
      case "PUnstructuredGrid", "PPolyData" ->
          dataSet.all("Piece").stream().map(piece -> piece.attribute("Source")).distinct().toList();
      case "Collection" -> lastStep(source, dataSet.all("DataSet"));
      case "vtkMultiBlockDataSet", "vtkPartitionedDataSet", "vtkPartitionedDataSetCollection" ->
          throw source.refusal(
              "is a multiblock file, whose blocks may overlap. Give one of the files that it names: "
                  + filesIn(dataSet).limit(20).collect(Collectors.joining(", "))
                  + (filesIn(dataSet).count() > 20 ? " and more." : "."));
      default ->
          throw source.refusal(
              "holds a data set of type "
                  + Source.quoted(type)
                  + ", which is not read. Apply Merge Blocks in ParaView, and save it as .vtu.");
    };
  }

  private static Stream<String> filesIn(Element block) {
    return Stream.concat(
        Stream.of(block.attribute("file")).filter(name -> !name.isEmpty()).map(Source::quoted),
        block.children().stream().flatMap(FileTree::filesIn));
  }

  private List<String> lastStep(Source source, List<Element> entries) {
    double[] times = entries.stream().mapToDouble(entry -> time(source, entry)).toArray();
    double last = Arrays.stream(times).max().orElse(0);
    Map<List<String>, String> parts = new LinkedHashMap<>();
    int atLast = 0;
    for (int i = 0; i < times.length; i++) {
      if (times[i] == last) {
        Element entry = entries.get(i);
        String file = entry.attribute("file");
        String part = entry.attributes().getOrDefault("part", file);
        parts.put(List.of(part, entry.attribute("group"), entry.attribute("name")), file);
        atLast++;
      }
    }
    long steps = Arrays.stream(times).distinct().count();
    notes.add(
        (steps == 1 ? "The only time step" : "The last of " + steps + " time steps")
            + " is read, at the time "
            + Numbers.plain(last)
            + ".");
    // FEniCSx lists the whole mesh again for each function that is written at one time.
    if (atLast > parts.size()) {
      notes.add(
          "Several files hold the same part at that time, and only the last is read: "
              + parts.values().stream().map(Source::quoted).collect(Collectors.joining(", "))
              + ".");
    }
    return List.copyOf(parts.values());
  }

  private static double time(Source source, Element entry) {
    String text = entry.attribute("timestep");
    double time = text.isBlank() ? 0 : VtkArray.parsed(source, "timestep", text, 1).values()[0];
    if (!Double.isFinite(time)) {
      throw source.damaged("a timestep is " + Source.quoted(text));
    }
    return time;
  }

  private Path resolve(Source source, Path file, String name, int depth) {
    String names = "names " + Source.quoted(name);
    Path part;
    try {
      part = file.resolveSibling(name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw source.damaged("it " + names + ", which is no path");
    }
    if (!Files.isRegularFile(part)) {
      throw source.refusal(
          names + ", which is missing or no regular file. Copy it there along with this file.");
    }
    if (depth == DEEPEST || !named.add(part.toAbsolutePath().normalize())) {
      throw source.refusal(
          names + " a second time, or through too many other files. Name each piece once.");
    }
    if (named.size() > MOST_FILES) {
      throw source.refusal("names more than " + MOST_FILES + " files. Merge them into one .vtu.");
    }
    return part;
  }
}
