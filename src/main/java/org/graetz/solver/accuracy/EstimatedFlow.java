package org.graetz.solver.accuracy;

import java.util.List;
import java.util.Optional;
import org.graetz.model.Notice;
import org.graetz.result.FlowSection;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.solver.channel.FemSolution;

/** A developing flow with its bounds, which are formed like those of the temperature. */
record EstimatedFlow(Judgement judgement) implements Hydrodynamics {
  private static Hydrodynamics flowOf(FemSolution solution) {
    return solution.hydrodynamics().orElseThrow();
  }

  @Override
  public FlowSection section(double x) {
    return flowOf(judgement.reported()).section(x);
  }

  @Override
  public Optional<FlowSection> error(double x) {
    Margins margins = judgement.margins();
    Hydrodynamics best = flowOf(judgement.best());
    Hydrodynamics rough = flowOf(judgement.rough());
    FlowSection gap =
        section(x)
            .combine(
                best.section(x),
                (a, b) -> margins.gap() * Math.abs(a - b) + margins.floor() * Math.abs(a));
    return judgement
        .neighbours(x)
        .mapToObj(
            at ->
                best.section(at)
                    .combine(rough.section(at), (a, b) -> judgement.spread() * Math.abs(a - b)))
        .reduce((a, b) -> a.combine(b, Judgement::widest))
        .map(spread -> spread.combine(gap, Double::sum));
  }

  @Override
  public Quantity total(Total which) {
    Quantity reported = flowOf(judgement.reported()).total(which);
    if (!(reported instanceof Quantity.Known known) || known.error().isPresent()) {
      return reported;
    }
    double best = flowOf(judgement.best()).total(which).valueOrNaN();
    double rough = flowOf(judgement.rough()).total(which).valueOrNaN();
    Margins margins = judgement.margins();
    return Quantity.of(
        known.value(),
        margins.gap() * Math.abs(known.value() - best)
            + judgement.spread() * Math.abs(best - rough)
            + margins.floor() * Math.abs(best));
  }

  @Override
  public Quantity entranceLength() {
    return judgement.crossing(
        solution -> flowOf(solution).entranceLength(),
        -judgement.reported().problem().channel().upstream(),
        (solution, x) -> flowOf(solution).section(x).centreVelocity());
  }

  @Override
  public List<Notice> notices() {
    return flowOf(judgement.reported()).notices();
  }
}
