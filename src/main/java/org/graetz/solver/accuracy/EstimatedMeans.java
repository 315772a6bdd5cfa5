package org.graetz.solver.accuracy;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.result.Quantity;
import org.graetz.result.RunningMeans;
import org.graetz.result.Section;
import org.graetz.solver.channel.FemSolution;

/** The means of Nu along the channel, with their bounds. */
final class EstimatedMeans {
  /**
   * Errors of opposite sign cancel in a mean, so two means can agree by chance. Their gap counts as
   * at least this share of the mean gap of the local values.
   */
  private static final double UNCANCELLED_SHARE = 0.05;

  private static final int GAP_SAMPLES = 20;

  /**
   * Samples sit this far into their stretch: off its middle, where grid lines and stations tend to
   * be.
   */
  private static final double SAMPLE_OFFSET = 0.37;

  private final Judgement judgement;
  private final FemSolution reported;
  private final FemSolution best;
  private final FemSolution rough;
  private final Margins margins;

  EstimatedMeans(Judgement judgement) {
    this.judgement = judgement;
    reported = judgement.reported();
    best = judgement.best();
    rough = judgement.rough();
    margins = judgement.margins();
  }

  Quantity meanNu() {
    return mean(FemSolution::meanNu, reported.problem().channel().heated());
  }

  RunningMeans runningMeans(double x) {
    RunningMeans[] of = {reported.runningMeans(x), best.runningMeans(x), rough.runningMeans(x)};
    Function<FemSolution, RunningMeans> means =
        solution -> of[solution == reported ? 0 : solution == best ? 1 : 2];
    Quantity overall = mean(means.andThen(RunningMeans::overall), x);
    if (overall instanceof Quantity.Known known && known.value() != 0) {
      double share = uncancelledShare(Section::flux, x) + uncancelledShare(Section::excess, x);
      overall = Quantity.of(known.value(), known.errorOrNaN() + share * Math.abs(known.value()));
    }
    return new RunningMeans(mean(means.andThen(RunningMeans::length), x), overall);
  }

  /** The least relative error of the integral of a local value over this length from x = 0. */
  private double uncancelledShare(ToDoubleFunction<Section> local, double length) {
    double gaps = 0;
    double sum = 0;
    for (int i = 0; i < GAP_SAMPLES; i++) {
      // x grows as t³, so that the samples reach the start of heating, where the error gathers.
      double t = (i + SAMPLE_OFFSET) / GAP_SAMPLES;
      double x = t * t * t * length;
      double value = local.applyAsDouble(best.heatTransfer(x));
      gaps += t * t * Math.abs(value - local.applyAsDouble(reported.heatTransfer(x)));
      gaps += t * t * Math.abs(value - local.applyAsDouble(rough.heatTransfer(x)));
      sum += t * t * value;
    }
    double share = UNCANCELLED_SHARE * gaps / Math.abs(sum);
    return Double.isFinite(share) ? share : 0;
  }

  /** A mean of Nu over this length from x = 0. */
  private Quantity mean(Function<FemSolution, Quantity> of, double length) {
    Quantity ofBest = of.apply(best);
    if (!(ofBest instanceof Quantity.Known known)) {
      return ofBest;
    }
    double value = of.apply(reported).valueOrNaN();
    double error =
        judgement.gap() * Math.abs(value - known.value())
            + judgement.spread() * Math.abs(known.value() - of.apply(rough).valueOrNaN())
            + margins.floor() * Math.abs(value);
    error +=
        UNCANCELLED_SHARE
            * (reported == best ? 1 : Math.min(1, judgement.spread()))
            * IntStream.range(0, GAP_SAMPLES)
                .mapToDouble(i -> (i + SAMPLE_OFFSET) / GAP_SAMPLES * length)
                .map(x -> Math.abs(best.heatTransfer(x).nu() - rough.heatTransfer(x).nu()))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    return Double.isFinite(error)
        ? Quantity.of(value, error)
        : new Quantity.Missing(
            "There is no mean Nu: meshes of different order disagree on whether it exists.");
  }
}
