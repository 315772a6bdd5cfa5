package org.graetz.solver.accuracy;

import java.util.List;
import java.util.Optional;
import org.graetz.model.Notice;
import org.graetz.result.FlowSection;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.solver.channel.FemSolution;

/** A solved flow with its bars. */
record EstimatedFlow(Levels levels) implements Hydrodynamics {
  private static Hydrodynamics flowOf(FemSolution solution) {
    return solution.hydrodynamics().orElseThrow();
  }

  @Override
  public FlowSection section(double x) {
    return flowOf(levels.reported()).section(x);
  }

  @Override
  public Optional<FlowSection> error(double x) {
    return Optional.of(
        levels.bars(x, (solution, at) -> flowOf(solution).section(at), FlowSection::combine));
  }

  @Override
  public Quantity total(Total which) {
    return levels.bounded(solution -> flowOf(solution).total(which), 0);
  }

  @Override
  public Quantity entranceLength() {
    return levels.crossing(
        solution -> flowOf(solution).entranceLength(),
        -levels.reported().problem().channel().upstream(),
        (solution, x) -> flowOf(solution).section(x).centreVelocity());
  }

  @Override
  public List<Notice> notices() {
    return flowOf(levels.reported()).notices();
  }
}
