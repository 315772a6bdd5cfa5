package org.graetz.io.vtk;

/** The shapes and the nodes of a grid's cells. A polyhedron has its nodes face by face. */
public final class VtkCells {
  final Shape[] shapes;
  final int[] starts;
  final int[] nodes;

  VtkCells(Shape[] shapes, int[] starts, int[] nodes) {
    this.shapes = shapes;
    this.starts = starts;
    this.nodes = nodes;
  }

  public int count() {
    return shapes.length;
  }
}
