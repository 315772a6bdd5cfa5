package org.graetz.solver.section;

import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.Posedness;
import org.graetz.model.basic.Feature;
import org.graetz.model.wall.Wall;
import org.graetz.result.Developed;
import org.graetz.solver.estimate.ErrorBudget;

/** The fully developed state by finite elements across the section, the velocity included. */
public final class DevelopedSection {
  /** The developed profiles are smooth up to the wall, so the cells need hardly shrink there. */
  private static final double WALL_CELL = 0.15;

  private final LineSpace space;
  private final SectionMatrices section;
  private final SectionState state;

  private DevelopedSection(Case problem, int order, double density) {
    space = new LineSpace(problem, order, WALL_CELL, density);
    SectionFlow flow =
        problem.has(Feature.USER_VELOCITY)
            ? SectionFlow.given(
                problem, space, problem.source().developedAt(problem.channel()).orElseThrow())
            : SectionFlow.solved(problem, space);
    section = new SectionMatrices(problem, Wall::heated, space, flow);
    state = SectionState.developed(section);
  }

  /** Two levels are at round-off already, so there is no ladder to climb. */
  public static Developed of(Case problem) {
    Posedness.requireDeveloped(problem);
    SectionState coarse = new DevelopedSection(problem, 6, 1.5).state;
    DevelopedSection fine = new DevelopedSection(problem, 7, 2);
    ErrorBudget budget = ErrorBudget.leaving(fine.state.roundOff());
    return fine.developed(problem)
        .withBars(
            wall -> {
              double nu = fine.state.nusselt(wall);
              return budget.bar(
                  Math.abs(nu) + fine.state.cancelled(wall),
                  Math.abs(nu - coarse.nusselt(wall)),
                  0);
            });
  }

  private Developed developed(Case problem) {
    SectionFlow flow = section.flow;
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
