package org.graetz.io.gmsh;

import java.util.Arrays;
import org.graetz.fem.CellChecks;
import org.graetz.mesh.Edges;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;

/**
 * The rectangle that a mesh of a channel fills. A side is numbered 2·axis, plus 1 at that axis's
 * greater end.
 */
record BoundingBox(GmshCells cells) {

  double extent(int axis) {
    return cells.bounds[axis][1] - cells.bounds[axis][0];
  }

  /** The side that all these nodes lie on, or −1. */
  int sideOf(int... nodes) {
    double tolerance = 1e-9 * Math.min(extent(0), extent(1));
    for (int side = 0; side < 4; side++) {
      int axis = side / 2;
      double bound = cells.bounds[axis][side % 2];
      if (Arrays.stream(nodes)
          .allMatch(
              node ->
                  Math.abs(cells.coordinate(axis, node) - bound)
                      <= tolerance + 1e-13 * Math.abs(bound))) {
        return side;
      }
    }
    return -1;
  }

  /** Refuses cells that leave a hole or a crack in the rectangle, or that overlap. */
  void requireFilled() {
    Mesh mesh = cells.mesh();
    for (int facet : SectionMesh.freeFacets(mesh).toArray()) {
      int cell = Mesh.cellOf(facet);
      int middle =
          mesh.kind(cell).order() == 2
              ? mesh.node(cell, mesh.kind(cell).corners() + Mesh.edgeOf(facet))
              : mesh.startOf(facet);
      if (sideOf(mesh.startOf(facet), mesh.endOf(facet), middle) < 0) {
        throw cells.file.refusal(
            """
              is not the case's channel: element %s has a free edge at %s, off the sides of the \
              rectangle. Mesh one straight channel, without holes or cracks; a solid and the \
              fluid must share their nodes."""
                .formatted(cells.file.cells().get(cell).tag(), cells.place(mesh.startOf(facet))));
      }
    }
    if (Math.abs(mesh.straightArea() / (extent(0) * extent(1)) - 1) > 1e-8) {
      throw cells.overlap(CellChecks.firstFold(mesh, new Edges(mesh)));
    }
  }
}
