package org.graetz.solver.duct;

import java.util.function.Function;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.wall.Wall;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.section.SectionFlow;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/**
 * A duct's section on one mesh, with its flow. The developed state and the solve along the duct
 * both start from it.
 */
final class DuctSection {
  /** A user's mesh of more cells starts two levels down a ladder, at the lowest order. */
  private static final int MANY_CELLS = 1500;

  static final int USUAL_FIRST_LEVEL = 2;

  final Case problem;
  final ChartedMesh charted;
  final PlaneSpace space;
  final SectionFlow flow;

  /** Under the heated zone's wall. */
  final SectionMatrices heated;

  private DuctSection(Case problem, ChartedMesh charted, int order, FemSettings settings) {
    this.problem = problem;
    this.charted = charted;
    space = new PlaneSpace(problem, charted, order, settings);
    flow = SectionFlow.solved(problem, space);
    heated = new SectionMatrices(problem, Wall::heated, space, flow);
  }

  static int firstLevel(Duct duct) {
    return duct.outline() instanceof Outline.Meshed given
            && given.cells().mesh().cellCount() > MANY_CELLS
        ? 0
        : USUAL_FIRST_LEVEL;
  }

  /** Solves for the flow, and then for the temperature by {@code heat}. */
  static <T> T solve(
      Case problem,
      ChartedMesh mesh,
      int order,
      FemSettings settings,
      Function<DuctSection, T> heat) {
    settings.log().accept("Solving on " + mesh.mesh().cellCount() + " cells of order " + order);
    MemoryBudget.requireCells(mesh.mesh(), order, settings);
    try {
      return heat.apply(new DuctSection(problem, mesh, order, settings));
    } catch (LinearSolveException e) {
      throw new SolveException(e.getMessage() + " " + e.advice(), e);
    }
  }

  /** At each node, over its mean. */
  double[] velocity() {
    return Vectors.times(flow.gradient, flow.field);
  }

  double po() {
    return 8 * flow.gradient;
  }

  /** The wall's shear balances the pressure, and the perimeter is twice the area. */
  double slipVelocity() {
    return problem.slipLaw().slipLength() * flow.gradient / 2;
  }
}
