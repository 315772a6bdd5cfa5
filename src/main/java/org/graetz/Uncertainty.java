package org.graetz;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.graetz.result.Measure;
import org.graetz.study.compare.Place;
import org.graetz.study.uncertainty.Budget;
import org.graetz.study.uncertainty.Probe;
import org.graetz.study.uncertainty.Propagation;

/**
 * The standard uncertainty that the uncertain inputs or readings give to a number. It is no part of
 * that number's numerical error bar.
 *
 * @param standard one standard deviation, to first order, in the unit of the number
 * @param contributions the uncertainty that each key, or all "readings", would cause alone. Their
 *     squares add up to that of the whole
 */
public record Uncertainty(double standard, Map<String, Double> contributions) {
  static Uncertainty of(Budget budget) {
    return new Uncertainty(budget.total(), Collections.unmodifiableMap(budget.parts()));
  }

  static Optional<Uncertainty> of(Propagation all, Measure measure, Place place) {
    return Optional.ofNullable(all.results().get(new Probe.At(measure, place)))
        .map(spread -> of(spread.budget()))
        .filter(found -> Double.isFinite(found.standard()));
  }
}
