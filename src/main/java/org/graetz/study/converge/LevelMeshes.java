package org.graetz.study.converge;

import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.fem.MeshSplitter;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;

/**
 * The meshes of a convergence study, by how often they are halved along and across. Zero times is
 * the mesh that solve uses; a negative count coarsens an automatic mesh.
 */
final class LevelMeshes {
  private final Case problem;
  private final MeshSolver solver;

  /** Empty where the case fixes its mesh. */
  private final Optional<Resolution> automatic;

  LevelMeshes(Case problem, MeshSolver solver, Optional<Resolution> automatic) {
    this.problem = problem;
    this.solver = solver;
    this.automatic = automatic;
  }

  boolean canCoarsen() {
    return automatic.isPresent();
  }

  Mesh halved(int along, int across) {
    if (problem.mesh().imported().isPresent()) {
      return Stream.iterate(problem.mesh().imported().get(), MeshSplitter::split)
          .skip(along)
          .findFirst()
          .orElseThrow();
    }
    if (automatic.filter(Resolution::rings).isPresent()) {
      return solver.mesh(automatic.get().coarsened(-along, -across), 1, 1);
    }
    MeshOptions options = problem.mesh();
    int splitAlong = 1 << Math.max(0, along);
    int splitAcross = 1 << Math.max(0, across);
    return automatic.isPresent()
        ? solver.mesh(
            automatic.get().coarsened(Math.max(0, -along), Math.max(0, -across)),
            splitAlong,
            splitAcross)
        : solver.grid(
            options.cells().orElseThrow(), options.orderOrDefault(), splitAlong, splitAcross);
  }
}
