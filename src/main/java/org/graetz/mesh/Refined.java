package org.graetz.mesh;

import java.util.List;
import java.util.stream.IntStream;

/** A mesh of straight cells, and for each of them the cell of a first mesh that it lies in. */
public record Refined(Mesh mesh, List<Integer> parents) {
  /** The first mesh itself. */
  public static Refined none(Mesh mesh) {
    return new Refined(mesh, IntStream.range(0, mesh.cellCount()).boxed().toList());
  }

  /** The same after one more refinement, whose parents are this mesh's cells. */
  public Refined then(Refined next) {
    return new Refined(next.mesh, next.parents.stream().map(parents::get).toList());
  }
}
