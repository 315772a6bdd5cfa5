package org.graetz.study.runs;

import java.util.Optional;
import org.graetz.result.Measure;
import org.graetz.study.compare.Observation;
import org.graetz.study.compare.Observed;
import org.graetz.study.experiment.Run;
import org.graetz.study.experiment.SolvedRun;

/** A value that someone gives for one run. */
public record Claim(Run run, Column column, Observation observation) {
  /** Which friction factor a value of f·Re is of. Darcy's is four times Fanning's. */
  public enum Friction {
    DARCY,
    FANNING,
    UNSTATED
  }

  /** What a series of claims is of, under the name that the user knows. */
  public record Column(String name, Observed quantity, Friction friction) {
    public static Column of(Measure measure) {
      return new Column(measure.symbol(), new Observed.Result(measure), Friction.DARCY);
    }

    /** Empty for a value at a point. */
    public Optional<Measure> measure() {
      return quantity instanceof Observed.Result result
          ? Optional.of(result.measure())
          : Optional.empty();
    }
  }

  /** In a column that goes by its quantity's name. */
  public static Claim of(Run run, Observation observation) {
    Observed quantity = observation.quantity();
    return new Claim(run, new Column(quantity.column(), quantity, Friction.DARCY), observation);
  }

  public boolean isDeveloped() {
    return SolvedRun.isDeveloped(observation);
  }
}
