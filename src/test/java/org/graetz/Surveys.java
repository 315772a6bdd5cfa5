package org.graetz;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;

/** What the surveys of error bars on seeded random cases share. */
public final class Surveys {
  private Surveys() {}

  /** Evenly in its logarithm, to three digits. */
  public static double spread(Random random, double least, double greatest) {
    return Double.parseDouble(
        Numbers.rounded(least * Math.pow(greatest / least, random.nextDouble()), 3));
  }

  public static String either(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Each number of a solution by its name. */
  public static Map<String, Quantity> numbers(Solution solution) {
    Summary summary = Summary.of(solution);
    Map<String, Quantity> numbers = new LinkedHashMap<>();
    summary.ofChannel().forEach((measure, value) -> numbers.put(measure.field(), value));
    for (Station station : summary.stations()) {
      for (Measure measure : Measure.reportedFor(solution.problem(), Measure.Scope.STATION)) {
        numbers.put(
            measure.field() + " at " + station.x(), measure.of(station, solution.problem()));
      }
    }
    summary.points().forEach(at -> numbers.put(at.point().toString(), at.temperature()));
    return numbers;
  }

  /** For each number that has a bar, its gap to that of a better solution over that bar. */
  public static Map<String, Double> gapsOverBars(Solution solution, Solution better) {
    Map<String, Quantity> truths = numbers(better);
    Map<String, Double> shares = new TreeMap<>();
    numbers(solution)
        .forEach(
            (name, own) -> {
              double gap = Math.abs(own.valueOrNaN() - truths.get(name).valueOrNaN());
              if (gap > 0 && !Double.isNaN(own.errorOrNaN())) {
                shares.put(name, gap / own.errorOrNaN());
              }
            });
    return shares;
  }
}
