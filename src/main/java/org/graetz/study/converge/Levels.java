package org.graetz.study.converge;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.fem.ErrorNorms;
import org.graetz.mesh.Mesh;
import org.graetz.result.Solution;
import org.graetz.study.converge.MeshFamily.Direction;

/** The meshes of a convergence study, and the solutions on them. */
sealed interface Levels permits ChannelLevels, SectionLevels {
  /** As in {@link MeshFamily.Level}. */
  record Solved(
      Solution solution, int order, int cells, Optional<ErrorNorms> norms, boolean usedBySolve) {}

  /** What a default solve reports. */
  Solution ofSolve();

  /** A solution with error bars, of a higher order than the meshes that are halved. */
  Optional<? extends Solution> reference();

  /** Coarsest first. Each is solved as it is read, since together they may not fit the memory. */
  Stream<Solved> family(Direction direction);

  /** The first two meshes along the channel, to show. A duct has none. */
  List<Mesh> coarsest();

  List<String> warnings();
}
