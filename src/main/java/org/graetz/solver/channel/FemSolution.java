package org.graetz.solver.channel;

import java.util.Optional;
import org.graetz.result.Solution;

/** A solution by finite elements. */
public interface FemSolution extends Solution {

  /** The mesh solution whose values are reported; empty for the modal route, which has no mesh. */
  Optional<MeshSolution> onMesh();

  /** The one of the warnings that says why a requested tolerance was not reached. */
  default Optional<String> missedTolerance() {
    return Optional.empty();
  }

  default boolean metTolerance() {
    return missedTolerance().isEmpty();
  }
}
