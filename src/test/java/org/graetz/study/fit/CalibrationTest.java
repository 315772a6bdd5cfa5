package org.graetz.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.graetz.DataFile;
import org.graetz.ExperimentVerdict;
import org.graetz.FitResult;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.graetz.Surveys;
import org.graetz.UncertainValue;
import org.graetz.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whether the statistics keep their promises, on seeded synthetic experiments. Each is the guide's
 * rig at another flow and loss, solved by the series, with noise in its readings and its inputs.
 * -Dexperiments=1000 and -Ddraws=4000 give the figures of the manual.
 */
@Tag("slow")
class CalibrationTest {
  private static final GraetzCase RIG = GraetzCase.read(Path.of("examples/experiment/rig.toml"));
  private static final double[] MILLIMETRES = {5, 15, 28, 41, 54, 67, 80, 95};
  private static final double NOISE = 0.1;
  private static final String LOSS = "physical.wall_h";
  private static final String INLET = "physical.inlet_temperature";

  @TempDir Path folder;

  /** The rig with each uncertain input drawn round its value, as the case file says. */
  private static GraetzCase drawn(GraetzCase rig, double flow, Random random) {
    return rig.set("physical.diameter", 500 + 5 * random.nextGaussian() + " um")
        .set("physical.mass_flow", flow * (1 + 0.01 * random.nextGaussian()) + " g/min")
        .set("physical.power", 1.5 * (1 + 0.005 * random.nextGaussian()) + " W");
  }

  private static Result bySeries(GraetzCase rig) {
    GraetzCase exact = rig;
    for (String key : List.of("diameter", "mass_flow", "power")) {
      exact = exact.set("uncertainty.physical." + key, 0);
    }
    return exact.solve(SolveMethod.SERIES);
  }

  private DataFile table(double[] kelvin) throws IOException {
    return DataFile.of(
        Files.writeString(
            folder.resolve("readings.csv"),
            IntStream.range(0, kelvin.length)
                .mapToObj(i -> MILLIMETRES[i] + "," + kelvin[i] + "," + NOISE + "\n")
                .collect(Collectors.joining("", "x (mm),T_outside (K),sigma\n", ""))));
  }

  @Test
  void rightExperimentsPassAndWrongOnesFail() throws IOException {
    int count = Integer.getInteger("experiments", 36);
    int rejected = 0;
    int found = 0;
    int[] held = new int[2];
    SummaryStatistics chiSquares = new SummaryStatistics();
    for (int seed = 1; seed <= count; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      double flow = Surveys.spread(random, 0.8, 4);
      double loss = Surveys.spread(random, 30, 120);
      GraetzCase rig = RIG.set(LOSS, loss + " W/(m2 K)");
      Result truth = bySeries(rig.set("physical.mass_flow", flow + " g/min"));
      double[] readings =
          Arrays.stream(MILLIMETRES)
              .map(
                  x ->
                      truth.value("outside_kelvin", 4 * x).orElseThrow().value()
                          + NOISE * random.nextGaussian())
              .toArray();
      GraetzCase stated = drawn(rig, flow, random);

      ExperimentVerdict right = stated.judgeExperiment(table(readings));
      rejected += right.disagrees() ? 1 : 0;
      chiSquares.addValue(right.chiSquare().orElseThrow());

      FitResult fit =
          stated.set(LOSS, "10 W/(m2 K)").set(INLET, "21 degC").fit(table(readings), LOSS, INLET);
      held[0] += holds(fit, LOSS, loss);
      held[1] += holds(fit, INLET, 293.15);

      // The error is planted in one reading, or in every other experiment in all of them.
      int bad = random.nextInt(readings.length);
      double sign = random.nextBoolean() ? 1 : -1;
      for (int i = 0; i < readings.length; i++) {
        double total = Math.hypot(NOISE, right.points().get(i).ofModel().standard());
        readings[i] += i == bad || seed % 2 == 0 ? 6 * sign * total : 0;
      }
      found += stated.judgeExperiment(table(readings)).disagrees() ? 1 : 0;
    }
    System.out.printf(
        "%d experiments: %d rejected, mean chi-square %.2f; 2u holds the loss in %d and the inlet in %d; %d planted errors found%n",
        count, rejected, chiSquares.getMean(), held[0], held[1], found);
    assertLikely(rejected, count, 0.01);
    assertLikely(held[0], count, 0.9545);
    assertLikely(held[1], count, 0.9545);
    assertThat(found).isGreaterThanOrEqualTo((int) (0.95 * count));
    assertThat(chiSquares.getMean()).isCloseTo(8, within(3 * Math.sqrt(16.0 / count)));
  }

  private static int holds(FitResult fit, String key, double truth) {
    UncertainValue found = fit.parameter(key).orElseThrow();
    return Math.abs(found.value() - truth) <= 2 * found.uncertainty().standard() ? 1 : 0;
  }

  /** Within the range that chance keeps to in 99 of 100 such series. */
  private static void assertLikely(int hits, int count, double chance) {
    BinomialDistribution counts = new BinomialDistribution(null, count, chance);
    assertThat(hits)
        .isBetween(
            counts.inverseCumulativeProbability(0.005), counts.inverseCumulativeProbability(0.995));
  }

  /** Chance alone moves the deviation of 2,000 draws by 1.6 %. */
  @Test
  void propagatedUncertaintiesAreThoseOfMonteCarlo() {
    int draws = Integer.getInteger("draws", 2000);
    Result linear = RIG.solve();
    Map<String, SummaryStatistics> samples = new TreeMap<>();
    Map<String, Double> expected = new TreeMap<>();
    Random random = new Random(1);
    for (int draw = 0; draw < draws; draw++) {
      Run solved = new Run(0, bySeries(drawn(RIG, 1, random)).toJson(), "");
      for (String name :
          List.of(
              "mean_nu",
              "mean_h",
              "peak_kelvin",
              "outlet_kelvin",
              "heat_rate",
              "thermal_resistance",
              "pressure_drop_pascal")) {
        samples.computeIfAbsent(name, any -> new SummaryStatistics()).addValue(solved.number(name));
        expected.put(
            name,
            linear
                .uncertainty(name.replaceFirst("^pressure", "whole_pressure"))
                .orElseThrow()
                .standard());
      }
      for (int i = 0; i < linear.stations().size(); i++) {
        for (String name : List.of("nu", "apparent_nu", "h", "bulk_kelvin", "outside_kelvin")) {
          samples
              .computeIfAbsent(name + i, any -> new SummaryStatistics())
              .addValue(solved.number("stations", i, name));
          expected.put(
              name + i,
              linear.uncertainty(name, linear.stations().get(i)).orElseThrow().standard());
        }
      }
    }
    samples.forEach(
        (name, sample) ->
            System.out.printf(
                "%s: u over Monte Carlo %.4f%n",
                name, expected.get(name) / sample.getStandardDeviation()));
    samples.forEach(
        (name, sample) ->
            assertThat(expected.get(name))
                .as(name)
                .isCloseTo(sample.getStandardDeviation(), withinPercentage(5)));
  }
}
