package org.graetz.study.uncertainty;

import org.graetz.model.Case;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;
import org.graetz.study.compare.Values;

/** A solved case, which may differ in its keys from the original one. It has no error bars. */
public sealed interface Variant {
  Case problem();

  /** At a place that is given in the original case. */
  double valueOf(Observed quantity, Place place);

  /** {@code morph} leads from the original case to that of the solution. */
  static Variant of(Morph morph, Solution solution) {
    return new OfChannel(morph, solution, Values.plain(solution));
  }

  /** Solved along the channel. */
  record OfChannel(Morph morph, Solution solution, Values values) implements Variant {
    @Override
    public Case problem() {
      return morph.to();
    }

    @Override
    public double valueOf(Observed quantity, Place place) {
      return quantity.equals(new Observed.Result(Measure.DEVELOPED_NU))
          ? solution.developedNu().orElse(Double.NaN)
          : values.valueOf(quantity, morph.of(place));
    }
  }

  /** Solved for its developed state. */
  record OfDeveloped(Case problem, Developed state) implements Variant {
    @Override
    public double valueOf(Observed quantity, Place place) {
      return ((Observed.Result) quantity).measure().of(state, problem).valueOrNaN();
    }
  }
}
