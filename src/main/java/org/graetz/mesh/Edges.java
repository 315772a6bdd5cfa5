package org.graetz.mesh;

/** A number for each edge of a mesh, shared by the facets on both sides of it. */
public final class Edges {
  private final int[] edgeOfFacet;
  private final int[] uses;
  private int count;

  public Edges(Mesh mesh) {
    edgeOfFacet = new int[4 * mesh.cellCount()];
    // Each node heads a linked list of the edges that lead from it to a higher node. Links count
    // from 1.
    int[] head = new int[mesh.nodeCount()];
    int[] next = new int[edgeOfFacet.length];
    int[] farEnd = new int[edgeOfFacet.length];
    uses = new int[edgeOfFacet.length];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      link(mesh, cell, head, next, farEnd);
    }
  }

  private void link(Mesh mesh, int cell, int[] head, int[] next, int[] farEnd) {
    int corners = mesh.kind(cell).corners();
    for (int side = 0; side < corners; side++) {
      int start = mesh.node(cell, side);
      int end = mesh.node(cell, side + 1 == corners ? 0 : side + 1);
      int low = Math.min(start, end);
      int high = Math.max(start, end);
      int edge = head[low] - 1;
      while (edge >= 0 && farEnd[edge] != high) {
        edge = next[edge] - 1;
      }
      if (edge < 0) {
        edge = count++;
        farEnd[edge] = high;
        next[edge] = head[low];
        head[low] = edge + 1;
      }
      uses[edge]++;
      edgeOfFacet[Mesh.facet(cell, side)] = edge;
    }
  }

  public int count() {
    return count;
  }

  public int of(int facet) {
    return edgeOfFacet[facet];
  }

  /** How many cells have this facet's edge: one on the boundary, and two inside. */
  public int cellsAt(int facet) {
    return uses[edgeOfFacet[facet]];
  }
}
