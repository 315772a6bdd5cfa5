package org.graetz.io.vtk;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.graetz.io.vtk.raw.Source;

/** Checks the pieces of a grid, and joins them. */
final class Pieces {
  static final VtkArray NO_POINTS = new VtkArray("Points", 3, new double[0], new Storage(false, 1));

  /** Up to here the moment of a volume cannot overflow. */
  private static final double FARTHEST = 1e60;

  private static final Pattern OPENFOAM = Pattern.compile("\\b(case|patch|time)='");

  private Pieces() {}

  static boolean hasOpenFoamsMark(String titleOrComment) {
    return OPENFOAM.matcher(titleOrComment).find();
  }

  static VtkGrid checked(
      Source source,
      VtkArray points,
      VtkCells cells,
      List<VtkArray> pointData,
      List<VtkArray> cellData,
      boolean byOpenFoam) {
    for (double coordinate : points.values()) {
      if (!(Math.abs(coordinate) < FARTHEST)) {
        throw source.damaged("a point has the coordinate " + coordinate);
      }
    }
    return new VtkGrid(
        points.values(),
        points.storage(),
        cells,
        checked(source, pointData, points.values().length / 3, "points"),
        checked(source, cellData, cells.count(), "cells"),
        List.of(),
        byOpenFoam);
  }

  private static List<VtkArray> checked(
      Source source, List<VtkArray> arrays, int tuples, String places) {
    Map<String, VtkArray> byName = new LinkedHashMap<>();
    for (VtkArray array : arrays) {
      String name = Source.quoted(array.name());
      if (array.values().length != (long) tuples * array.components()) {
        throw source.damaged(name + " does not have a value for each of " + tuples + " " + places);
      }
      VtkArray namesake = byName.putIfAbsent(array.name(), array);
      if (namesake != null && !Arrays.equals(namesake.values(), array.values())) {
        throw source.refusal(
            "has two different arrays " + name + " on its " + places + ". Rename one of them.");
      }
    }
    return List.copyOf(byName.values());
  }

  static VtkGrid joined(Source source, List<VtkGrid> all, List<String> earlierNotes) {
    List<VtkGrid> pieces = all.stream().filter(piece -> piece.pointCount() > 0).toList();
    if (pieces.isEmpty()) {
      throw source.refusal("holds no points. Write it again with the mesh and its fields.");
    }
    List<String> notes = new ArrayList<>(earlierNotes);
    if (all.size() > 1) {
      notes.add("The grid is joined from " + all.size() + " pieces.");
    }
    if (pieces.stream().anyMatch(Pieces::hasSplitCells)) {
      notes.add(
          "Some cells share a cellID, so they are parts of a polyhedron and repeat its value,"
              + " which belongs to the centre of the whole.");
    }
    VtkArray points =
        joined(
            pieces.stream()
                .map(piece -> new VtkArray("Points", 3, piece.points(), piece.pointStorage()))
                .toList());
    return new VtkGrid(
        points.values(),
        points.storage(),
        pieces.size() == 1 ? pieces.get(0).cells() : cells(source, pieces),
        fields(pieces, VtkGrid::pointData, VtkGrid::pointCount, notes),
        fields(pieces, VtkGrid::cellData, piece -> piece.cells().count(), notes),
        notes,
        pieces.stream().anyMatch(VtkGrid::byOpenFoam));
  }

  private static boolean hasSplitCells(VtkGrid piece) {
    for (VtkArray array : piece.cellData()) {
      if (array.name().equals("cellID")) {
        double[] ids = array.values().clone();
        Arrays.sort(ids);
        for (int i = 1; i < ids.length; i++) {
          if (ids[i] == ids[i - 1]) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static VtkCells cells(Source source, List<VtkGrid> pieces) {
    CellsBuilder joined = new CellsBuilder(source, 0);
    joined.expect(
        pieces.stream().mapToInt(piece -> piece.cells().count()).sum(),
        pieces.stream().mapToInt(piece -> piece.cells().nodes.length).sum());
    int first = 0;
    for (VtkGrid piece : pieces) {
      VtkCells cells = piece.cells();
      for (int cell = 0; cell < cells.count(); cell++) {
        for (int i = cells.starts[cell]; i < cells.starts[cell + 1]; i++) {
          joined.add(cells.nodes[i] == Shape.END_OF_FACE ? cells.nodes[i] : first + cells.nodes[i]);
        }
        joined.end(cells.shapes[cell]);
      }
      first += piece.pointCount();
    }
    return joined.build();
  }

  private static List<VtkArray> fields(
      List<VtkGrid> all,
      Function<VtkGrid, List<VtkArray>> data,
      ToIntFunction<VtkGrid> tuples,
      List<String> notes) {
    List<VtkGrid> pieces = all.stream().filter(piece -> tuples.applyAsInt(piece) > 0).toList();
    Map<String, VtkArray[]> byName = new LinkedHashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (VtkArray part : data.apply(pieces.get(i))) {
        byName.computeIfAbsent(part.name(), name -> new VtkArray[pieces.size()])[i] = part;
      }
    }
    List<VtkArray> fields = new ArrayList<>();
    byName.forEach(
        (name, parts) -> {
          for (int i = 0; i < parts.length; i++) {
            if (parts[i] == null && Ghosts.isMark(name)) {
              parts[i] = Ghosts.unmarked(name, tuples.applyAsInt(pieces.get(i)));
            }
            if (parts[i] == null || parts[i].components() != parts[0].components()) {
              notes.add(Source.quoted(name) + " is left out, as it is not alike in all pieces.");
              return;
            }
          }
          fields.add(joined(List.of(parts)));
        });
    return fields;
  }

  private static VtkArray joined(List<VtkArray> parts) {
    VtkArray first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    DoubleBuffer values =
        DoubleBuffer.allocate(parts.stream().mapToInt(part -> part.values().length).sum());
    parts.forEach(part -> values.put(part.values()));
    Storage storage = parts.stream().map(VtkArray::storage).reduce(first.storage(), Storage::with);
    return new VtkArray(first.name(), first.components(), values.array(), storage);
  }
}
