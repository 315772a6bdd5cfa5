package org.graetz.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.result.Station;

/**
 * Finds out whether a formula that misses one Nu fits another mean of it, or fits with Pe on
 * another length.
 */
public final class OtherReadings {
  private static final List<Measure> KINDS =
      List.of(Measure.NU, Measure.LOG_MEAN_NU, Measure.RUNNING_MEAN_NU, Measure.OVERALL_NU);

  /** Correlations are good to a few per cent, and to 10 or 20 % at the ends of their range. */
  private static final double MISS = 0.03;

  private static final double FIT = 0.2;

  /** Another reading must shrink the gap by this factor. */
  private static final double GAIN = 2.5;

  /** A length on which Pe may be meant, over the width 2a. */
  private record Length(String name, double factor) {}

  private record Reading(Measure kind, Length length, double gap) {}

  private OtherReadings() {}

  public static Optional<String> hint(Solution fem, UserFormula formula, Comparison found) {
    double gap = found.largestGap();
    if (!(gap > MISS) || !KINDS.contains(formula.measure())) {
      return Optional.empty();
    }
    Case problem = fem.problem();
    List<Length> lengths =
        List.of(
            new Length("", 1),
            new Length("the half-width", 0.5),
            new Length("the hydraulic diameter", problem.hydraulicDiameter() / 2));
    List<Station> stations =
        found.counted().stream()
            .filter(Gap::hasBothValues)
            .map(Gap::x)
            .filter(x -> x > 0 && problem.channel().isHeated(x))
            .map(x -> Station.of(fem, x))
            .toList();
    // A miss outside the heated zone is not one that another reading explains.
    double own = worst(formula, stations, formula.measure(), 1, problem);
    double miss = own < gap ? own : gap;
    if (miss <= MISS) {
      return Optional.empty();
    }
    List<Reading> fits = new ArrayList<>();
    for (Length length :
        formula.uses("pe") || formula.uses("re") ? lengths : lengths.subList(0, 1)) {
      for (Measure kind : KINDS) {
        double worst = worst(formula, stations, kind, length.factor(), problem);
        if (worst < Math.min(FIT, miss / GAIN)) {
          fits.add(new Reading(kind, length, worst));
        }
      }
    }
    return fits.stream()
        .min(Comparator.comparingDouble(Reading::gap))
        .map(best -> describe(best, formula));
  }

  private static double worst(
      UserFormula formula, List<Station> stations, Measure kind, double factor, Case problem) {
    return stations.stream()
        .mapToDouble(
            station ->
                Math.abs(
                    formula.value(station.x(), factor) / kind.of(station, problem).valueOrNaN()
                        - 1))
        .max()
        .orElse(Double.NaN);
  }

  private static String describe(Reading best, UserFormula formula) {
    Measure asked = formula.measure();
    String fit =
        "The formula misses %s, but it fits %s within %s %%"
            .formatted(
                asked.column(),
                best.kind() == asked ? "it" : best.kind().column(),
                Numbers.rounded(100 * best.gap(), 2));
    return fit
        + (best.length().factor() == 1
            ? "."
            : " if its Pe and Re are on %s. Here pe and re are on %s, so write %s*pe for its Pe."
                .formatted(
                    best.length().name(),
                    formula.pecletLength(),
                    Numbers.plain(best.length().factor())))
        + (best.kind() == asked
            ? ""
            : " If that is what it is for, add --quantity " + best.kind().column() + ".");
  }
}
