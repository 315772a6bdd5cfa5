package org.graetz.solver.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.graetz.model.Notice;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.flow.FlowAtPoint;
import org.graetz.result.flow.FlowSection;
import org.graetz.result.peak.Neighbourhood;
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
        levels
            .bars(x, (solution, at) -> flowOf(solution).section(at), FlowSection::combine)
            .combine(new FlowSection(fromAround(x), 0, 0, 0, 0, 0, 0), Neighbourhood::wider));
  }

  /**
   * The centreline feels the errors of all the cells within about a half-width, however small those
   * at x are.
   */
  private double fromAround(double x) {
    double centre = levels.reported().problem().crossSection().centre();
    DoubleUnaryOperator gap =
        at ->
            Math.abs(
                flowOf(levels.fine()).at(at, centre).along()
                    - flowOf(levels.coarse()).at(at, centre).along());
    return levels.budget().discretisation(0, Neighbourhood.widest(Neighbourhood.of(x, 1).map(gap)));
  }

  @Override
  public FlowAtPoint at(double x, double r) {
    return flowOf(levels.reported()).at(x, r);
  }

  @Override
  public Optional<FlowAtPoint> errorAt(double x, double r) {
    return Optional.of(
        new FlowAtPoint(
            bar(x, r, FlowAtPoint::along),
            bar(x, r, FlowAtPoint::across),
            bar(x, r, FlowAtPoint::pressure)));
  }

  /** Round-off goes by the mean velocity, which is 1, where a value is smaller than that. */
  private double bar(double x, double r, ToDoubleFunction<FlowAtPoint> part) {
    Levels.Field field =
        (solution, at, across) -> part.applyAsDouble(flowOf(solution).at(at, across));
    double value = field.at(levels.reported(), x, r);
    return levels
        .budget()
        .bar(
            Math.max(1, Math.abs(value)),
            Math.abs(value - field.at(levels.partner(), x, r)),
            levels.gapAround(x, r, field));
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
