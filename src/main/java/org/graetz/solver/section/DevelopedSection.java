package org.graetz.solver.section;

import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.Feature;
import org.graetz.model.Posedness;
import org.graetz.model.wall.Wall;
import org.graetz.result.Developed;

/** The fully developed state by finite elements across the section, the velocity included. */
public final class DevelopedSection {
  /** The developed profiles are smooth up to the wall, so the cells need hardly shrink there. */
  private static final double WALL_CELL = 0.15;

  /** The relative round-off of Nu. */
  private static final double ROUND_OFF = 1e-10;

  private DevelopedSection() {}

  /** The error bound of Nu comes from a second, coarser solve. */
  public static Developed of(Case problem) {
    Posedness.requireDeveloped(problem);
    return solve(problem, 7, 2).boundedBy(solve(problem, 6, 1.5), ROUND_OFF);
  }

  private static Developed solve(Case problem, int order, double density) {
    LineSpace space = new LineSpace(problem, order, WALL_CELL, density);
    SectionFlow flow =
        problem.has(Feature.USER_VELOCITY)
            ? SectionFlow.given(
                problem, space, problem.source().developedAt(problem.channel()).orElseThrow())
            : SectionFlow.solved(problem, space);
    SectionMatrices section = new SectionMatrices(problem, Wall::heated, space, flow);
    SectionState state = SectionState.developed(section);
    double[] belowWall = state.belowWall(0);
    double excess = state.excess(0);
    return Developed.of(
        problem.crossSection(),
        IntStream.range(0, problem.walls().size()).mapToObj(state::nusselt).toList(),
        2 * Math.pow(problem.hydraulicDiameter(), 2) * flow.gradient,
        IntStream.rangeClosed(1, Developed.EIGENVALUES)
            .mapToObj(n -> new SectionModes(section).downstream(n, SectionModes.TO_ROUND_OFF))
            .toList(),
        r -> flow.velocity.at(r, space.value(flow.field, r), 0),
        r -> space.value(belowWall, r) / excess);
  }
}
