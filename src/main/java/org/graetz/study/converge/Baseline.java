package org.graetz.study.converge;

import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.SolveException;
import org.graetz.result.notice.LawLimits;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.accuracy.Refinement;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * What a convergence study is built around, and what it is held against.
 *
 * @param solved what a default solve reports
 * @param resolution the mesh of those values; empty if the case fixes its mesh
 * @param reference a more accurate solution with error bars, on automatic meshes; empty if those
 *     cannot be solved, or if solve is at their order already
 */
public record Baseline(
    FemSolution solved, Optional<Resolution> resolution, Optional<FemSolution> reference) {

  public static Baseline of(Case problem, FemSettings settings) {
    if (problem.mesh().isFixed()) {
      return new Baseline(
          FiniteElements.solve(problem, settings),
          Optional.empty(),
          ofHighOrder(problem, settings));
    }
    Refinement refinement = refinement(problem, settings);
    FemSolution solved = LawLimits.require(refinement.run());
    Resolution resolution = refinement.reportedResolution();
    boolean isOwnReference =
        RefinementPlan.of(problem).raisesOrder() && problem.mesh().order().isEmpty();
    Optional<FemSolution> reference =
        isOwnReference ? Optional.empty() : ofHighOrder(problem, settings);
    return new Baseline(
        solved,
        Optional.of(resolution),
        reference.filter(
            other -> other.onMesh().orElseThrow().space().order() > resolution.order()));
  }

  /** A solved flow has no such reference, since its highest orders would take minutes. */
  private static Optional<FemSolution> ofHighOrder(Case problem, FemSettings settings) {
    try {
      Refinement automatic = refinement(problem.with(MeshOptions.DEFAULT), settings);
      return Optional.of(
          RefinementPlan.of(problem).raisesOrder() ? automatic.run() : automatic.ofHighestOrder());
    } catch (SolveException tooLargeOrTooFine) {
      return Optional.empty();
    }
  }

  private static Refinement refinement(Case problem, FemSettings settings) {
    return new Refinement(new MeshSolver(problem, settings), problem, settings);
  }
}
