package org.graetz.study.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.study.compare.Gap;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.Sensitivities;
import org.graetz.study.uncertainty.UncertainKey;

/**
 * One reading as it is reported.
 *
 * @param ofModel the uncertainty of Graetz's value: from the inputs, and from any fitted keys
 * @param nusselts by each reduction that gives one
 * @param ownNu Graetz's value of what those aim at; NaN if there are none
 */
public record Reading(Residual residual, Budget ofModel, List<Nusselt> nusselts, double ownNu) {
  /** A Nu goes as one over a difference, and says nothing once that is within 2u of zero. */
  private static final double NEAR_POLE = 0.5;

  /**
   * The Nu of a reading.
   *
   * @param value NaN if the reading is too near to the bulk temperature to give one
   * @param isBent whether the first order is not enough for its uncertainty
   */
  public record Nusselt(Reduction.Kind kind, double value, Budget budget, boolean isBent) {}

  /**
   * Its own error counts as independent of the fitted keys' errors. Otherwise a fit that bends the
   * model to this reading would make its Nu look exact.
   */
  static Reading of(Residual residual, List<UncertainKey> fitted, boolean isWeighed) {
    SolvedRun run = residual.solved();
    List<UncertainKey> keys =
        Stream.concat(run.keys().uncertain().stream(), fitted.stream()).toList();
    Budget own =
        isWeighed
            ? Budget.of(new Budget.Source(Budget.READINGS, 0), residual.ofReading())
            : Budget.NONE;
    List<Reduction> reductions = run.probes().reductions(residual.index());
    List<Nusselt> nusselts = new ArrayList<>();
    for (Reduction each : reductions) {
      double nu = run.valueOf(each);
      double nudge = RunProbes.nudge(each);
      double slope = (run.valueOf(each.moved(nudge)) - nu) / nudge;
      Budget budget = own.times(slope).plus(1, residual.slopes().budget(each, keys));
      double ofReading = Math.abs(slope * residual.ofReading());
      // Even without a stated uncertainty, the digits of the reading limit its Nu.
      double share = Math.max(budget.total(), ofReading) / Math.abs(nu);
      nusselts.add(
          new Nusselt(
              each.kind(),
              share < NEAR_POLE ? nu : Double.NaN,
              budget,
              isWeighed && share < NEAR_POLE && share > Sensitivities.BENDS));
    }
    return new Reading(
        residual,
        residual.slopes().budget(residual.probe(), keys),
        nusselts,
        reductions.isEmpty() ? Double.NaN : run.valueOf(reductions.get(0).aim()));
  }

  public Gap gap() {
    return residual.gap();
  }

  public Run run() {
    return residual.solved().run();
  }

  public Case problem() {
    return residual.solved().problem();
  }

  /** The residual over its whole standard uncertainty. */
  public double deviations() {
    return gap().difference() / residual.total();
  }

  public Optional<Nusselt> nusselt(Reduction.Kind kind) {
    return nusselts.stream().filter(each -> each.kind() == kind).findFirst();
  }

  /** Such as "outside_kelvin at x = 5 mm in run A". */
  public String name() {
    double x = gap().x();
    return gap().quantity().column()
        + (Double.isNaN(x) ? "" : " at x = " + LengthUnit.along(problem()).text(x, 6))
        + run().place();
  }
}
