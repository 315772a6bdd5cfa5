package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.model.Case;
import org.graetz.result.Developed;
import org.graetz.result.Quantity;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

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
