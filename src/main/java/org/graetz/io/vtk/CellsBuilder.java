package org.graetz.io.vtk;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.graetz.io.vtk.raw.Source;

/** Gathers cells, and checks every index on the way. */
final class CellsBuilder {
  private static final List<Shape> POLYGONAL =
      List.of(Shape.VERTICES, Shape.POLYLINE, Shape.POLYGON, Shape.STRIP);

  private final Source source;
  private final int pointCount;
  private Shape[] shapes = {};
  private int[] starts = {0};
  private int[] nodes = {};
  private int count;
  private int size;

  CellsBuilder(Source source, int pointCount) {
    this.source = source;
    this.pointCount = pointCount;
  }

  /** The nodes of a polyhedron are left to {@code addFaces}. */
  void addAll(double[] types, CellList cells, IntConsumer addFaces) {
    if (types.length != cells.count()) {
      throw source.damaged("it has " + cells.count() + " cells and " + types.length + " types");
    }
    expect(types.length, cells.items().length - cells.gap() * types.length);
    for (int cell = 0; cell < types.length; cell++) {
      int type = CellList.index(source, types[cell], 256, "the type of a cell");
      Shape shape = Shape.of(type, cells.to(cell) - cells.from(cell), source);
      if (shape == Shape.POLYHEDRON) {
        addFaces.accept(cell);
        if (!Polyhedra.orient(nodes, starts[count], size)) {
          throw source.refusal(
              "has a polyhedron, cell "
                  + cell
                  + ", whose faces do not close. Write it again, or split it into tetrahedra.");
        }
      } else {
        addNodes(cells, cell);
      }
      end(shape);
    }
  }

  /** Vertices, lines, polygons and strips, which is the order of their cell data. */
  void addPolygonal(List<CellList> kinds) {
    for (int kind = 0; kind < kinds.size(); kind++) {
      CellList cells = kinds.get(kind);
      for (int cell = 0; cell < cells.count(); cell++) {
        addNodes(cells, cell);
        end(POLYGONAL.get(kind));
      }
    }
  }

  /** From a count of faces, and then each face behind its length. */
  void addFaceStream(CellList streams, int cell) {
    int from = streams.from(cell);
    if (from == streams.to(cell)) {
      throw source.damaged("the faces of the polyhedron that is cell " + cell + " are missing");
    }
    double[] items = streams.items();
    CellList faces = CellList.ofLengths(source, items[from], items, from + 1, streams.to(cell));
    for (int face = 0; face < faces.count(); face++) {
      addNodes(faces, face);
      add(Shape.END_OF_FACE);
    }
  }

  /** From the numbers of faces, which cells may share. */
  void addFaces(CellList owned, int cell, CellList faces) {
    for (int i = owned.from(cell); i < owned.to(cell); i++) {
      int face = CellList.index(source, owned.items()[i], faces.count(), "the index of a face");
      source.reserve(faces.to(face) - faces.from(face));
      addNodes(faces, face);
      add(Shape.END_OF_FACE);
    }
  }

  private void addNodes(CellList cells, int cell) {
    double[] items = cells.items();
    for (int i = cells.from(cell), to = cells.to(cell); i < to; i++) {
      add(CellList.index(source, items[i], pointCount, "the index of a point"));
    }
  }

  void expect(int moreCells, int moreNodes) {
    shapes = Arrays.copyOf(shapes, count + moreCells);
    starts = Arrays.copyOf(starts, count + moreCells + 1);
    nodes = Arrays.copyOf(nodes, size + moreNodes);
  }

  void add(int node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size + 16);
    }
    nodes[size++] = node;
  }

  /** Makes a cell of the nodes that were added since the last one. */
  void end(Shape shape) {
    if (count == shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * count + 16);
      starts = Arrays.copyOf(starts, shapes.length + 1);
    }
    shapes[count++] = shape;
    starts[count] = size;
  }

  VtkCells build() {
    return new VtkCells(Arrays.copyOf(shapes, count), starts, nodes);
  }
}
