package org.graetz.io.vtk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.io.vtk.raw.Element;
import org.graetz.io.vtk.raw.Source;

/** Reads one Piece of the data set in an XML file. */
record XmlPiece(Source source, XmlArrays arrays, Element dataSet, Element piece) {
  VtkGrid read() {
    return switch (dataSet.name()) {
      case "UnstructuredGrid" -> unstructured(points(count("NumberOfPoints")));
      case "PolyData" -> polygonal(points(count("NumberOfPoints")));
      default -> structured();
    };
  }

  private VtkGrid unstructured(VtkArray points) {
    int count = count("NumberOfCells");
    double[] types = indices("Cells", "types", count);
    CellList nodes = list("Cells", "connectivity", "offsets", count);
    CellsBuilder cells = new CellsBuilder(source, points.values().length / 3);
    if (piece.array("Cells", "polyhedron_offsets").isPresent()) {
      CellList faces = list("Cells", "face_connectivity", "face_offsets", XmlArrays.ANY_COUNT);
      CellList owned = list("Cells", "polyhedron_to_faces", "polyhedron_offsets", count);
      cells.addAll(types, nodes, cell -> cells.addFaces(owned, cell, faces));
    } else {
      CellList streams = faceStreams(count);
      cells.addAll(types, nodes, cell -> cells.addFaceStream(streams, cell));
    }
    return grid(points, cells.build());
  }

  private CellList faceStreams(int count) {
    if (piece.array("Cells", "faceoffsets").isEmpty()) {
      return CellList.ofEnds(source, new double[count], new double[0]);
    }
    double[] ends = indices("Cells", "faceoffsets", count);
    for (int cell = 0; cell < count; cell++) {
      if (ends[cell] == -1) {
        ends[cell] = cell == 0 ? 0 : ends[cell - 1];
      }
    }
    return CellList.ofEnds(source, ends, indices("Cells", "faces", XmlArrays.ANY_COUNT));
  }

  private VtkGrid polygonal(VtkArray points) {
    CellsBuilder cells = new CellsBuilder(source, points.values().length / 3);
    cells.addPolygonal(
        Stream.of("Verts", "Lines", "Polys", "Strips")
            .map(kind -> list(kind, "connectivity", "offsets", count("NumberOf" + kind)))
            .toList());
    return grid(points, cells.build());
  }

  private VtkGrid structured() {
    double[] extent = numbers(piece, "Extent", "", 6).values();
    Lattice lattice =
        Lattice.of(
            source,
            extent[1] - extent[0] + 1,
            extent[3] - extent[2] + 1,
            extent[5] - extent[4] + 1);
    VtkArray points =
        switch (dataSet.name()) {
          case "StructuredGrid" -> points(lattice.pointCount());
          case "RectilinearGrid" ->
              lattice.points(
                  piece.arrays("Coordinates").stream()
                      .map(axis -> arrays.read(axis, XmlArrays.ANY_COUNT))
                      .toList());
          default ->
              lattice.points(
                  numbers(dataSet, "Origin", "0 0 0", 3),
                  numbers(dataSet, "Spacing", "1 1 1", 3),
                  new double[] {extent[0], extent[2], extent[4]},
                  numbers(dataSet, "Direction", "1 0 0 0 1 0 0 0 1", 9).values());
        };
    return grid(points, lattice.cells());
  }

  private VtkArray numbers(Element element, String key, String usual, int count) {
    return VtkArray.parsed(source, key, element.attributes().getOrDefault(key, usual), count);
  }

  private VtkGrid grid(VtkArray points, VtkCells cells) {
    return Pieces.checked(
        source,
        points,
        cells,
        fields("PointData", points.values().length / 3),
        fields("CellData", cells.count()),
        Pieces.hasOpenFoamsMark(arrays.root().attribute("!")));
  }

  private List<VtkArray> fields(String section, int tuples) {
    return piece.arrays(section).stream().map(array -> arrays.read(array, tuples)).toList();
  }

  private VtkArray points(int count) {
    List<VtkArray> found = fields("Points", count);
    if (found.isEmpty() && count == 0) {
      return Pieces.NO_POINTS;
    }
    if (found.size() != 1 || found.get(0).components() != 3) {
      throw source.damaged("its Points are not one array of three components");
    }
    return found.get(0);
  }

  private CellList list(String section, String items, String offsets, int count) {
    double[] ends = indices(section, offsets, count);
    double last = ends.length == 0 ? 0 : ends[ends.length - 1];
    int total = CellList.index(source, last, Integer.MAX_VALUE, "the last offset");
    return CellList.ofEnds(source, ends, indices(section, items, total));
  }

  private double[] indices(String section, String name, int count) {
    Optional<VtkArray> array = piece.array(section, name).map(found -> arrays.read(found, count));
    if (array.isEmpty() ? count != 0 : array.get().components() != 1) {
      throw source.damaged("its " + section + " lack a plain array \"" + name + "\"");
    }
    return array.map(VtkArray::values).orElse(new double[0]);
  }

  private int count(String key) {
    return source.count(piece.attributes().getOrDefault(key, "0"), key);
  }
}
