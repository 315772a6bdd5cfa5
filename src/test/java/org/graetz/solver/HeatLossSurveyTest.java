package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.Surveys;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.result.Developed;
import org.graetz.result.Quantity;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bars of seeded random walls that lose heat against the series. */
class HeatLossSurveyTest {
  private static final int CASES = Integer.getInteger("survey.cases", 40);
  private static final long SEED = Long.getLong("survey.seed", 7000);

  private static String keys(int index) {
    return RandomCases.withLoss(new SplittableRandom(SEED + index));
  }

  @Test
  @Tag("slow")
  void alongTheChannel() {
    BarSurvey survey = new BarSurvey();
    IntStream.range(0, CASES).forEach(index -> survey.survey(keys(index), OptionalDouble.empty()));
    System.out.printf(
        "%s values against a sharper truth, %s within both bars%n",
        survey.compared, survey.withoutTruth);
    assertThat(survey.misses).isEmpty();
    assertThat(survey.compared.get()).isGreaterThan(10 * CASES);
  }

  /** Those without a series are held against a far tighter solve. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wall.loss=0.5 wall.ambient=2 wall.outer=isothermal",
        "wall.loss=300 wall.ambient=-2 flow.kn=0.02",
        "wall.loss=3000 wall.ambient=0.01 channel.upstream=0",
        "wall.loss=0.2 wall.ambient=1 flow.inlet_profile=r^2 wall.thickness=0.3 wall.conductivity=5",
        "wall.loss=0.2 wall.ambient=1 flow.inlet=uniform flow.kn=0.03 flow.br=0.02",
        "wall.loss=0.2 wall.ambient=-1 mesh.cells=[60,10] wall.profile=triangular",
        "wall.loss=2 wall.ambient=1 wall.formula=0"
      })
  @Tag("slow")
  void besideOtherFeatures(String keys) {
    BarSurvey survey = new BarSurvey();
    survey.survey(
        "flow.pe=30 channel.heated=10 channel.upstream=3 channel.downstream=3 output.stations=[0.3,5,11] "
            + keys,
        OptionalDouble.empty());
    assertThat(survey.misses).isEmpty();
    assertThat(survey.compared.get()).isPositive();
  }

  /** A round duct shares no numerics with the series of a tube. */
  @Test
  @Tag("slow")
  void alongADuct() {
    SoftAssertions softly = new SoftAssertions();
    for (int index = 0; index < CASES / 2; index++) {
      Random random = new Random(new SplittableRandom(SEED + index).nextLong());
      double length = Surveys.spread(random, 3, 200);
      String keys =
          "flow.pe=%s channel.heated=%s output.stations=[%s,%s] wall.loss=%s wall.ambient=%s "
                  .formatted(
                      Surveys.spread(random, 1, 3000),
                      length,
                      0.04 * length,
                      0.9 * length,
                      random.nextBoolean()
                          ? Surveys.spread(random, 1e-10, 1e-3)
                          : Surveys.spread(random, 1e-3, 30),
                      Surveys.either(random, "0", "0.7", "-2"))
              + Surveys.either(random, "channel.upstream=2", "channel.upstream=10")
              + Surveys.either(
                  random,
                  " channel.downstream=0",
                  " channel.downstream=5",
                  " channel.downstream=infinite")
              + Surveys.either(random, "", " channel.ends=danckwerts", " channel.ends=outflow")
              + Surveys.either(random, "", " flow.kn=0.04")
              + Surveys.either(random, "", " flow.br=0.05")
              + Surveys.either(random, "", " wall.n=2", " wall.profile=triangular");
      Map<String, Quantity> duct =
          Surveys.numbers(
              Cases.solve(
                  Cases.of(
                      keys
                          + " channel.shape=ellipse channel.aspect=1"
                          + Surveys.either(random, "", " wall.perimeter=isoflux"))));
      Surveys.numbers(Series.of(Cases.of(keys)))
          .forEach(
              (name, truth) -> {
                Quantity found = Objects.requireNonNull(duct.get(name));
                if (found.errorOrNaN() + truth.errorOrNaN() >= 0) {
                  softly
                      .assertThat(Math.abs(found.valueOrNaN() - truth.valueOrNaN()))
                      .as("%s: %s is %s, and by the series %s", keys, name, found, truth)
                      .isLessThanOrEqualTo(found.errorOrNaN() + truth.errorOrNaN());
                }
              });
    }
    softly.assertAll();
  }

  @Test
  void inTheDevelopedState() {
    for (int index = 0; index < CASES; index++) {
      Case problem = Cases.of(keys(index).replace("exp(-(x-1-0.3*v)^2)", "v"));
      Developed fem = Method.FEM.developed(problem, FemSettings.defaults());
      Developed series = Method.SERIES.developed(problem, FemSettings.defaults());
      for (int wall = 0; wall < problem.walls().size(); wall++) {
        Quantity one = fem.nus().get(wall);
        Quantity other = series.nus().get(wall);
        assertThat(Math.abs(one.valueOrNaN() - other.valueOrNaN()))
            .as(keys(index))
            .isLessThanOrEqualTo(one.errorOrNaN() + other.errorOrNaN());
      }
    }
  }
}
