package org.graetz.solver;

import java.util.Optional;
import org.graetz.linalg.LinearSolveException;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.notice.LawLimits;
import org.graetz.solver.accuracy.ModalRefinement;
import org.graetz.solver.accuracy.Refinement;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.duct.DuctRefinement;
import org.graetz.solver.system.FemSettings;

/** Solves one case by finite elements, with error bars. */
public final class FiniteElements {
  private FiniteElements() {}

  /** On the imported mesh or the case's own grid, or else on automatic meshes. */
  public static FemSolution solve(Case problem, FemSettings settings) {
    return LawLimits.require(onItsMeshes(problem, settings));
  }

  private static FemSolution onItsMeshes(Case problem, FemSettings settings) {
    Posedness.require(problem);
    Optional<Mesh> imported = problem.mesh().imported();
    boolean fixedMesh = imported.isPresent() || problem.mesh().cells().isPresent();
    if (fixedMesh && settings.tolerance().isPresent()) {
      throw new BadInputException(
          "--tol refines the mesh, but "
              + (imported.isPresent() ? "mesh.file" : "mesh.cells")
              + " fixes it. Remove one of them.");
    }
    if (!settings.estimates() && settings.tolerance().isPresent()) {
      throw new BadInputException(
          "--tol needs the error estimates that --no-estimate skips. Remove one of them.");
    }
    if (problem.duct().isPresent()) {
      return new DuctRefinement(problem, settings).run();
    }
    if (Posedness.needsModes(problem) && !fixedMesh) {
      return ModalRefinement.estimated(problem, settings);
    }
    MeshSolver solver = new MeshSolver(problem, settings);
    if (!fixedMesh && settings.estimates()) {
      return refined(solver, problem, settings);
    }
    MeshSolution solution =
        fixedMesh
            ? solver.solveOn(imported.orElseGet(solver::caseMesh), problem.mesh().orderOrDefault())
            : solver.solveAt(RefinementPlan.of(problem).alone(problem.mesh()));
    settings.timed("mean Nu and heat balance", solution::evaluated);
    return settings.estimates()
        ? judged(solution, settings)
        : solution.withWarning(FemSolution.NO_ESTIMATES);
  }

  /** The long cells of an endless zone can make the matrix singular where a shorter one is not. */
  private static FemSolution refined(MeshSolver solver, Case problem, FemSettings settings) {
    try {
      return new Refinement(solver, problem, settings).run();
    } catch (SolveException failure) {
      if (!(failure.getCause() instanceof LinearSolveException)) {
        throw failure;
      }
      return new Refinement(solver.shortened().orElseThrow(() -> failure), problem, settings).run();
    }
  }

  /** The same channel on automatic meshes shows the errors of a mesh that the user has fixed. */
  private static FemSolution judged(MeshSolution solution, FemSettings settings) {
    Case automatic = solution.problem().with(MeshOptions.DEFAULT);
    try {
      return new Refinement(new MeshSolver(automatic, settings), automatic, settings)
          .bound(solution);
    } catch (SolveException failure) {
      return solution.withWarning(
          "There are no error estimates, because the automatic meshes that would judge this one failed. "
              + failure.getMessage());
    }
  }
}
