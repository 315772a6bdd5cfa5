package org.graetz.study.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graetz.analytic.Series;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.flow.ManufacturedFlow;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.solver.thermal.KnownSolution;
import org.graetz.solver.thermal.Manufactured;

/**
 * A mesh-convergence study: each level has cells half as large as the one before, or a higher
 * order.
 *
 * @param meshes the two coarsest of the first family, to show; none for a duct
 * @param exact what the true errors are measured against, if anything
 */
public record ConvergenceStudy(
    List<MeshFamily> families, List<Mesh> meshes, Optional<String> exact, List<String> warnings) {
  public static final int MOST_LEVELS = 8;

  private static final String MANUFACTURED = "the manufactured solution";

  /** With more pieces of wall profile, the series takes longer than the study. */
  private static final int MOST_SERIES_PANELS = 200;

  public static ConvergenceStudy of(
      Case problem, int levels, List<MeshFamily.Direction> directions, FemSettings settings) {
    requireLevels(levels);
    if (problem.isUnheated() && !problem.regime().isSolved()) {
      throw new BadInputException(
          "converge has nothing to refine: this case has no heating, and its developed flow is exact. Set flow.inlet = \"uniform\", or give physical.heat_flux or physical.wall_temperature.");
    }
    if (!applicable(problem).containsAll(directions)) {
      throw new BadInputException(
          problem.duct().isPresent()
              ? "--refine along and across do not apply to a duct, which has no mesh along the channel. Use both, which refines its section both ways, or order."
              : "--refine along and across need a generated grid, and mesh.file gives a general mesh. Use both or order.");
    }
    Optional<Solution> series =
        Series.whyNot(problem).isEmpty()
                && problem.wallFunction().panels().length < MOST_SERIES_PANELS
            ? Optional.of(Series.of(problem))
            : Optional.empty();
    return new MeshLadder(problem, levels, series, settings).study(directions);
  }

  /** The ways in which the mesh of a case can be refined. */
  public static List<MeshFamily.Direction> applicable(Case problem) {
    return problem.duct().isPresent() || problem.mesh().imported().isPresent()
        ? List.of(MeshFamily.Direction.BOTH, MeshFamily.Direction.ORDER)
        : List.of(MeshFamily.Direction.values());
  }

  public boolean isManufactured() {
    return exact.equals(Optional.of(MANUFACTURED));
  }

  private static void requireLevels(int levels) {
    if (levels < 3 || levels > MOST_LEVELS) {
      throw BadInputException.of(
          "--levels", levels, "give 3 to " + MOST_LEVELS + " meshes; an order needs three.");
    }
  }

  /**
   * The errors of the manufactured solution with the case's shape, flow, wall and elements, on even
   * grids.
   */
  public static ConvergenceStudy manufactured(Case problem, int levels, FemSettings settings) {
    requireLevels(levels);

    if (problem.duct().isPresent()) {
      throw new BadInputException(
          "--manufactured does not cover a duct: its made-up solution is that of a tube, plates or an annulus. Leave the flag out, to refine the duct's own section.");
    }
    KnownSolution exact =
        problem.neverDevelops() ? new ManufacturedFlow(problem) : new Manufactured(problem);
    int order = problem.mesh().orderOrDefault();
    boolean triangles = problem.mesh().element() == MeshOptions.Element.TRIANGLE;
    MemoryBudget.require(
        problem,
        4 << levels,
        Manufactured.evenLines(problem, 2 << levels).length - 1,
        order,
        triangles,
        settings);
    List<Mesh> meshes = new ArrayList<>();
    List<MeshFamily.Level> solved = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      double[] along = Grids.evenLines(0, Manufactured.LENGTH, 8 << level);
      Mesh mesh = Grids.of(along, Manufactured.evenLines(problem, 4 << level), triangles);
      KnownSolution.Result result = exact.solveOn(mesh, order, settings);
      double h = Math.pow(0.5, level);
      meshes.add(mesh);
      solved.add(
          new MeshFamily.Level(
              order, h, mesh.cellCount(), result.unknowns(), Optional.of(result.errors()), false));
    }
    List<String> warnings = new ArrayList<>(Notices.texts(Notices.of(problem)));
    if (problem.flow().pe() > 20) {
      warnings.add(
          "Convection dominates the coarse grids at this flow.pe, so the orders may reach p + 1 and p only on fine ones.");
    }
    if (problem.regime().expands()) {
      warnings.add(
          "The errors are those of θ. On fine grids its L2 order may sink from p + 1 toward p, because the wall laws read the pressure, which is one order lower.");
    }
    return new ConvergenceStudy(
        List.of(new MeshFamily(MeshFamily.Direction.BOTH, solved, List.of())),
        meshes.subList(0, 2),
        Optional.of(MANUFACTURED),
        warnings);
  }
}
