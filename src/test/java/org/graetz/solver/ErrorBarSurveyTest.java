package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.Numbers;
import org.graetz.model.Quantity;
import org.graetz.model.Solution;
import org.graetz.model.Station;
import org.graetz.study.CaseRunner;
import org.graetz.study.Measure;
import org.junit.jupiter.api.Test;

/**
 * Holds the error bars of default solves against the series, on seeded random cases. The build runs
 * a few; {@code -Dsurvey.cases=200} makes it the benchmark.
 */
class ErrorBarSurveyTest {
  private static final int CASES = Integer.getInteger("survey.cases", 12);
  private static final long SEED = Long.getLong("survey.seed", 1000);

  private final List<String> misses = Collections.synchronizedList(new ArrayList<>());
  private final List<Double> overestimates = Collections.synchronizedList(new ArrayList<>());

  static String randomCase(SplittableRandom random) {
    DoubleBinaryOperator between =
        (low, high) ->
            Double.parseDouble(Numbers.rounded(low * Math.pow(high / low, random.nextDouble()), 3));
    double pe = between.applyAsDouble(0.01, 1e6);
    double br =
        random.nextBoolean()
            ? 0
            : (random.nextInt(4) == 0 ? -1 : 1) * between.applyAsDouble(1e-3, 0.2);
    int kind = random.nextInt(10);
    double length =
        kind < 3
            ? Double.parseDouble(Numbers.rounded(2 + 0.25 * pe, 3))
            : between.applyAsDouble(5, 300);
    String keys =
        "channel.shape="
            + (random.nextBoolean() ? "tube" : "plates")
            + " flow.pe="
            + pe
            + " flow.br="
            + br
            + " flow.kn="
            + (random.nextInt(3) == 0 ? 0 : between.applyAsDouble(2e-3, 0.1))
            + " flow.slip="
            + (random.nextInt(5) == 0 ? "deissler" : "first-order")
            + " flow.pressure_work="
            + (random.nextInt(6) == 0)
            + " output.stations=["
            + length * between.applyAsDouble(2e-3, 0.05)
            + ","
            + length * between.applyAsDouble(0.05, 0.6)
            + ","
            + length * between.applyAsDouble(0.6, 0.99)
            + "] ";
    if (kind < 3) {
      return keys + Cases.STEP;
    }
    String upstream =
        (br == 0 || kind == 3) && random.nextBoolean()
            ? "infinite"
            : String.valueOf(between.applyAsDouble(5, 200));
    String profile =
        List.of(
                "wall.profile=uniform",
                "wall.profile=uniform",
                "wall.profile=triangular",
                "wall.n=" + (random.nextInt(9) - 4),
                "wall.formula=1+0.5*sin(5*z)",
                "wall.points=[[0,1],[0.45,1.2],[0.45,0.6],[1,1]]")
            .get(random.nextInt(6));
    return keys
        + "channel.heated="
        + length
        + " channel.upstream="
        + upstream
        + " channel.downstream="
        + between.applyAsDouble(5, 200)
        + " "
        + profile
        + (kind == 3 ? " wall.kind=temperature wall.outer=isothermal" : "");
  }

  @Test
  void theTrueErrorIsNeverAboveTheReportedOneAndRarelyFarBelowIt() {
    new CaseRunner(2, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL))
        .forEach(CASES, index -> survey(randomCase(new SplittableRandom(SEED + index))));
    double median = overestimates.stream().sorted().toList().get(overestimates.size() / 2);
    System.out.printf(
        Locale.ROOT,
        "%d cases, %d values of Nu, %d misses, median overestimate %.2f%n",
        CASES,
        overestimates.size(),
        misses.size(),
        median);
    assertThat(misses).isEmpty();
    assertThat(median).isBetween(1.0, 20.0);
  }

  private void survey(String keys) {
    Case problem = Cases.of(keys);
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    String tolerance = System.getProperty("survey.tol");
    Solution fem =
        FiniteElements.solve(
            problem,
            Optional.empty(),
            tolerance == null ? settings : settings.withTolerance(Double.parseDouble(tolerance)));
    Solution series = Series.of(problem);
    fem.warnings().stream()
        .filter(warning -> warning.contains("is not"))
        .forEach(warning -> System.out.println(keys + ": " + warning));
    for (Measure measure : List.of(Measure.MEAN_NU, Measure.ENTRANCE_LENGTH)) {
      judge(keys, measure, 0, measure.of(fem, 0), measure.of(series, 0));
    }
    for (double x : problem.stations()) {
      Station found = Station.of(fem, x);
      Station exact = Station.of(series, x);
      for (Measure measure :
          List.of(Measure.NU, Measure.BULK, Measure.WALL, Measure.FLUX, Measure.ENTROPY_THERMAL)) {
        judge(keys, measure, x, measure.of(found, problem), measure.of(exact, problem));
      }
    }
  }

  private void judge(String keys, Measure measure, double x, Quantity found, Quantity exact) {
    if (!(found instanceof Quantity.Known)) {
      return;
    }
    double error = Math.abs(found.valueOrNaN() - exact.valueOrNaN());
    if (!(error <= found.errorOrNaN() + exact.errorOrNaN())) {
      misses.add(
          "\n"
              + keys
              + ": "
              + measure
              + " at "
              + x
              + " is "
              + found
              + ", and the series gives "
              + exact);
    }
    if ((measure == Measure.NU || measure == Measure.MEAN_NU) && error > 0) {
      overestimates.add(found.errorOrNaN() / error);
    }
  }
}
