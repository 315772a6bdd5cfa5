package org.graetz.io.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graetz.io.vtk.LegacyArrays.Heading;
import org.graetz.io.vtk.raw.Cursor;
import org.graetz.io.vtk.raw.Source;

/** Reads the sections of a legacy file. */
final class LegacyFile {
  private final Source source;
  private final LegacyArrays arrays;
  private final Map<String, VtkArray> geometry = new HashMap<>();
  private final Map<String, CellList> lists = new HashMap<>();
  private final List<VtkArray> pointData = new ArrayList<>();
  private final List<VtkArray> cellData = new ArrayList<>();
  private final List<VtkArray> wholeData = new ArrayList<>();
  private List<VtkArray> data = wholeData;
  private int tuples;

  private LegacyFile(Source source, LegacyArrays arrays) {
    this.source = source;
    this.arrays = arrays;
  }

  static VtkGrid read(Source source, byte[] bytes) {
    Cursor cursor = new Cursor(source, bytes, 0, bytes.length);
    cursor.hasWord();
    String version = cursor.line();
    String title = cursor.line();
    String format = cursor.word().toUpperCase(Locale.ROOT);
    if (!List.of("ASCII", "BINARY").contains(format)
        || !cursor.word().equalsIgnoreCase("DATASET")) {
      throw source.damaged("its title is not followed by ASCII or BINARY and by a DATASET");
    }
    String kind = cursor.word().toUpperCase(Locale.ROOT);
    LegacyFile file =
        new LegacyFile(source, new LegacyArrays(source, cursor, format.equals("BINARY")));
    while (cursor.hasWord()) {
      file.section(file.arrays.heading());
    }
    // Older releases give only the name of the case or the patch as the title.
    boolean likeOlderOpenFoam =
        version.endsWith("2.0")
            && Stream.concat(file.wholeData.stream(), file.cellData.stream())
                .anyMatch(array -> array.name().matches("TimeValue|cellID|patchID"));
    return file.grid(kind, likeOlderOpenFoam || Pieces.hasOpenFoamsMark(title));
  }

  private void section(Heading heading) {
    String keyword = heading.keyword();
    switch (keyword) {
      case "POINTS" -> put(geometry, keyword, counted(heading, heading.word(2), 3));
      case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
          put(geometry, keyword, counted(heading, heading.word(2), 1));
      case "CELL_TYPES" -> put(geometry, keyword, counted(heading, "int", 1));
      case "DIMENSIONS", "ORIGIN", "SPACING", "ASPECT_RATIO" -> {
        String numbers = String.join(" ", heading.words().subList(1, heading.words().size()));
        VtkArray three = VtkArray.parsed(source, keyword, numbers, 3);
        put(geometry, keyword.replace("ASPECT_RATIO", "SPACING"), three);
      }
      case "CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS" ->
          put(lists, keyword, list(heading));
      case "POINT_DATA", "CELL_DATA" -> {
        data = keyword.equals("POINT_DATA") ? pointData : cellData;
        tuples = arrays.count(heading, 1);
      }
      case "FIELD" -> data.addAll(arrays.fields(heading));
      case "SCALARS" -> {
        if (arrays.comes("LOOKUP_TABLE")) {
          arrays.heading();
        }
        field(heading, 2, heading.word(3).isEmpty() ? 1 : arrays.count(heading, 3));
      }
      case "VECTORS", "NORMALS" -> field(heading, 2, 3);
      case "TENSORS6" -> field(heading, 2, 6);
      case "TENSORS" -> field(heading, 2, 9);
      case "TEXTURE_COORDINATES" -> field(heading, 3, arrays.count(heading, 2));
      case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" ->
          arrays.field(keyword, heading.word(2), 1, tuples);
      case "COLOR_SCALARS" -> arrays.field(keyword, "char", arrays.count(heading, 2), tuples);
      case "LOOKUP_TABLE" -> arrays.field(keyword, "char", 4, arrays.count(heading, 2));
      default ->
          throw source.damaged(
              Source.quoted(heading.word(0)) + " stands where a section should start");
    }
  }

  private <T> void put(Map<String, T> sections, String keyword, T section) {
    if (sections.put(keyword, section) != null) {
      throw source.damaged("it has " + keyword + " twice");
    }
  }

  private VtkArray counted(Heading heading, String type, int components) {
    return arrays.numbers(heading.keyword(), type, components, arrays.count(heading, 1));
  }

  private void field(Heading heading, int typeAt, int components) {
    arrays.field(heading.word(1), heading.word(typeAt), components, tuples).ifPresent(data::add);
  }

  private CellList list(Heading heading) {
    int count = arrays.count(heading, 1);
    int size = arrays.count(heading, 2);
    if (!arrays.comes("OFFSETS")) {
      double[] items = arrays.numbers(heading.keyword(), "int", 1, size).values();
      return CellList.ofLengths(source, count, items, 0, size);
    }
    double[] offsets = arrays.numbers("OFFSETS", arrays.heading().word(1), 1, count).values();
    if (!arrays.comes("CONNECTIVITY") || (count > 0 && offsets[0] != 0)) {
      throw source.damaged("its OFFSETS do not start at 0 or have no CONNECTIVITY behind them");
    }
    double[] items = arrays.numbers("CONNECTIVITY", arrays.heading().word(1), 1, size).values();
    return CellList.ofEnds(source, Arrays.copyOfRange(offsets, Math.min(1, count), count), items);
  }

  private VtkGrid grid(String kind, boolean byOpenFoam) {
    if (!kind.equals("POLYDATA") && !kind.equals("UNSTRUCTURED_GRID")) {
      Lattice lattice = Lattice.of(source, required("DIMENSIONS").values());
      VtkArray points = points(kind, lattice);
      return Pieces.checked(source, points, lattice.cells(), pointData, cellData, byOpenFoam);
    }
    VtkArray points = required("POINTS");
    CellsBuilder cells = new CellsBuilder(source, points.values().length / 3);
    if (kind.equals("POLYDATA")) {
      cells.addPolygonal(
          Stream.of("VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS")
              .map(name -> lists.getOrDefault(name, CellList.EMPTY))
              .toList());
    } else if (!lists.isEmpty() || geometry.containsKey("CELL_TYPES")) {
      CellList all = lists.getOrDefault("CELLS", CellList.EMPTY);
      cells.addAll(required("CELL_TYPES").values(), all, cell -> cells.addFaceStream(all, cell));
    }
    return Pieces.checked(source, points, cells.build(), pointData, cellData, byOpenFoam);
  }

  private VtkArray points(String kind, Lattice lattice) {
    return switch (kind) {
      case "STRUCTURED_GRID" -> {
        if (required("POINTS").values().length != 3 * lattice.pointCount()) {
          throw source.damaged("its POINTS do not fit its DIMENSIONS");
        }
        yield required("POINTS");
      }
      case "RECTILINEAR_GRID" ->
          lattice.points(
              Stream.of("X", "Y", "Z").map(axis -> required(axis + "_COORDINATES")).toList());
      case "STRUCTURED_POINTS" ->
          lattice.points(
              required("ORIGIN"),
              required("SPACING"),
              new double[3],
              new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
      default -> throw source.damaged("its DATASET is " + Source.quoted(kind));
    };
  }

  private VtkArray required(String keyword) {
    VtkArray section = geometry.get(keyword);
    if (section == null) {
      throw source.damaged("it has no " + keyword);
    }
    return section;
  }
}
