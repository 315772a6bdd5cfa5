package org.graetz.study.uncertainty;

import org.graetz.result.Measure;
import org.graetz.study.compare.Observed;
import org.graetz.study.compare.Place;

/** One number that is read off a solved case, in the same way off each of its variants. */
public interface Probe {
  /** NaN if it does not exist. */
  double of(Variant solved);

  /** A quantity at a place of the original case. */
  record At(Observed quantity, Place place) implements Probe {
    public At(Measure measure, Place place) {
      this(new Observed.Result(measure), place);
    }

    @Override
    public double of(Variant solved) {
      return solved.valueOf(quantity, place);
    }
  }
}
