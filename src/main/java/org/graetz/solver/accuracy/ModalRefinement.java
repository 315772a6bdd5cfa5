package org.graetz.solver.accuracy;

import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.ModalSolution;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.section.WallLaw;
import org.graetz.solver.system.FemSettings;

/** Error bars for the modal route. */
public final class ModalRefinement {
  /** A station on the step itself is meshed for as if it lay this far from it. */
  private static final double NEAREST_STATION = 1e-4;

  /** With thinner cells at the wall, the dense eigenproblem loses its small roots to round-off. */
  private static final double THINNEST_CELL = 1e-5;

  private static final double WIDEST_WALL_CELL = 0.05;

  private ModalRefinement() {}

  public static FemSolution estimated(Case problem, FemSettings settings) {
    double nearest =
        problem.stations().stream()
            .mapToDouble(Math::abs)
            .map(x -> Math.max(x, NEAREST_STATION))
            .min()
            .orElseThrow();
    // The thermal layer at the nearest station, and the pair of upstream modes, which lives within
    // ε/ℓ of the wall.
    WallLaw law = WallLaw.ofJump(problem);
    double layer = Math.min(nearest, Math.sqrt(nearest / problem.flow().pe()));
    double wallCell =
        Math.max(
            THINNEST_CELL,
            Math.min(WIDEST_WALL_CELL, Math.min(0.5 * layer, law.epsilon() / law.length())));
    // As on a mesh, the levels differ in order, in their smallest cell and in their density.
    var fine = new ModalSolution(problem, 7, ErrorBudget.SATURATION * wallCell, 1.2);
    var result = new EstimatedSolution(fine, new ModalSolution(problem, 6, wallCell, 1), fine);
    double tolerance = settings.tolerance().orElse(Accuracy.DEFAULT.local());
    Accuracy.Worst worst = new Accuracy(tolerance, tolerance).worstOf(result);
    return worst.met()
        ? result
        : result.withRemark(
            "The tolerance %s is not met by the modes: %s."
                .formatted(Numbers.plain(tolerance), worst.describe()),
            settings.tolerance().isEmpty());
  }
}
