package org.graetz.study.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.graetz.DataFile;
import org.graetz.ExperimentVerdict;
import org.graetz.FitResult;
import org.graetz.GraetzCase;
import org.graetz.Result;
import org.graetz.SolveMethod;
import org.graetz.Surveys;
import org.graetz.UncertainValue;
import org.graetz.analytic.Series;
import org.graetz.cli.Run;
import org.graetz.io.casefile.CaseLoader;
import org.graetz.io.sweep.StudyFile;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whether the statistics keep their promises, on seeded synthetic experiments. Each is the guide's
 * rig at another flow and loss, solved by the series, with noise in its readings and its inputs.
 * -Dexperiments=1000 gives the figures of the manual.
 */
@Tag("slow")
class CalibrationTest {
  private static final Path FILE = Path.of("examples/experiment/rig.toml");
  private static final GraetzCase RIG = GraetzCase.read(FILE);
  private static final double[] MILLIMETRES = {5, 15, 28, 41, 54, 67, 80, 95};
  private static final double NOISE = 0.1;
  private static final String LOSS = "physical.wall_h";
  private static final String INLET = "physical.inlet_temperature";

  @TempDir Path folder;

  /** The rig with its diameter, its flow and its power off by so many of their uncertainties. */
  private static GraetzCase drawn(GraetzCase rig, double flow, double... errors) {
    return rig.set("physical.diameter", 500 + 5 * errors[0] + " um")
        .set("physical.mass_flow", flow * (1 + 0.01 * errors[1]) + " g/min")
        .set("physical.power", 1.5 * (1 + 0.005 * errors[2]) + " W");
  }

  private static Result bySeries(GraetzCase rig) {
    GraetzCase exact = rig;
    for (String key : List.of("diameter", "mass_flow", "power")) {
      exact = exact.set("uncertainty.physical." + key, 0);
    }
    return exact.solve(SolveMethod.SERIES);
  }

  private DataFile table(int seed, double[] kelvin) {
    try {
      return DataFile.of(
          Files.writeString(
              folder.resolve(seed + ".csv"),
              IntStream.range(0, kelvin.length)
                  .mapToObj(i -> MILLIMETRES[i] + "," + kelvin[i] + "," + NOISE + "\n")
                  .collect(Collectors.joining("", "x (mm),T_outside (K),sigma\n", ""))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Outcome(
      double chiSquare,
      boolean rejected,
      boolean holdsLoss,
      boolean holdsInlet,
      boolean findsError) {}

  private Outcome experiment(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double flow = Surveys.spread(random, 0.8, 4);
    double loss = Surveys.spread(random, 30, 120);
    GraetzCase rig = RIG.set(LOSS, loss + " W/(m2 K)");
    Solution truth =
        Series.of(
            CaseLoader.load(
                    StudyFile.read(FILE)
                        .base()
                        .set(LOSS + "=" + loss + " W/(m2 K)")
                        .set("physical.mass_flow=" + flow + " g/min"))
                .definition());
    double[] readings =
        Arrays.stream(MILLIMETRES)
            .map(
                x ->
                    Measure.OUTSIDE_KELVIN.of(truth, 4 * x).valueOrNaN()
                        + NOISE * random.nextGaussian())
            .toArray();
    GraetzCase stated =
        drawn(rig, flow, random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    ExperimentVerdict right = stated.judgeExperiment(table(seed, readings));
    FitResult fit =
        stated
            .set(LOSS, "10 W/(m2 K)")
            .set(INLET, "21 degC")
            .fit(table(seed, readings), LOSS, INLET);

    // The error is planted in one reading, or in every other experiment in all of them.
    int bad = random.nextInt(readings.length);
    double sign = random.nextBoolean() ? 1 : -1;
    for (int i = 0; i < readings.length; i++) {
      double total = Math.hypot(NOISE, right.points().get(i).ofModel().standard());
      readings[i] += i == bad || seed % 2 == 0 ? 6 * sign * total : 0;
    }
    return new Outcome(
        right.chiSquare().orElseThrow(),
        right.disagrees(),
        holds(fit, LOSS, loss),
        holds(fit, INLET, 293.15),
        stated.judgeExperiment(table(seed, readings)).disagrees());
  }

  @Test
  void rightExperimentsPassAndWrongOnesFail() {
    int count = Integer.getInteger("experiments", 36);
    List<Outcome> all =
        IntStream.rangeClosed(1, count).parallel().mapToObj(this::experiment).toList();
    ToIntFunction<Predicate<Outcome>> tally = which -> (int) all.stream().filter(which).count();
    int rejected = tally.applyAsInt(Outcome::rejected);
    int holdLoss = tally.applyAsInt(Outcome::holdsLoss);
    int holdInlet = tally.applyAsInt(Outcome::holdsInlet);
    int found = tally.applyAsInt(Outcome::findsError);
    double chiSquare = all.stream().mapToDouble(Outcome::chiSquare).average().orElseThrow();
    System.out.printf(
        "%d experiments: %d rejected, mean chi-square %.2f; 2u holds the loss in %d and the inlet in %d; %d planted errors found%n",
        count, rejected, chiSquare, holdLoss, holdInlet, found);
    assertLikely(rejected, count, 0.01);
    assertLikely(holdLoss, count, 0.9545);
    assertLikely(holdInlet, count, 0.9545);
    assertThat(found).isGreaterThanOrEqualTo((int) (0.95 * count));
    assertThat(chiSquare).isCloseTo(8, within(3 * Math.sqrt(16.0 / count)));
  }

  private static boolean holds(FitResult fit, String key, double truth) {
    UncertainValue found = fit.parameter(key).orElseThrow();
    return Math.abs(found.value() - truth) <= 2 * found.uncertainty().standard();
  }

  /** Within the range that chance keeps to in 99 of 100 such series. */
  private static void assertLikely(int hits, int count, double chance) {
    BinomialDistribution counts = new BinomialDistribution(null, count, chance);
    assertThat(hits)
        .isBetween(
            counts.inverseCumulativeProbability(0.005), counts.inverseCumulativeProbability(0.995));
  }

  /** The draws are Sobol's, since it takes thousands of random ones to settle to a few per cent. */
  @Test
  void propagatedUncertaintiesAreThoseOfMonteCarlo() {
    int draws = Integer.getInteger("draws", 255);
    Result linear = RIG.solve();
    Map<String, SummaryStatistics> samples = new TreeMap<>();
    Map<String, Double> expected = new TreeMap<>();
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(3);
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    // Its first point is the corner, which no normal number has.
    List<double[]> errors =
        Stream.generate(sequence::nextVector)
            .skip(1)
            .limit(draws)
            .map(point -> Arrays.stream(point).map(normal::inverseCumulativeProbability).toArray())
            .toList();
    for (Run solved :
        errors.parallelStream()
            .map(each -> new Run(0, bySeries(drawn(RIG, 1, each)).toJson(), ""))
            .toList()) {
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
