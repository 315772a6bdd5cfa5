package org.graetz.study.converge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.report.render.Digits;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Holds what converge offers to quote against the series, on seeded random cases. The study itself
 * is kept from seeing the series. {@code -Dsurvey.studies=200} makes it the benchmark.
 */
class GciSurveyTest {
  private static final int CASES = Integer.getInteger("survey.studies", 24);
  private static final long SEED = Long.getLong("survey.seed", 2000);

  private static final int ENOUGH_FOR_A_SHARE = 50;

  private final List<String> misses = new ArrayList<>();
  private final Map<GciVerdict, Integer> ofMeanNu = new EnumMap<>(GciVerdict.class);
  private int quotable;
  private int all;

  @Test
  @Tag("slow")
  void everyQuotedUncertaintyCoversTheTruthAndMostMeansHaveAQuotableGci() {
    new CaseRunner(2, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL))
        .forEach(
            CASES, index -> survey(RandomCases.withSeries(new SplittableRandom(SEED + index))));
    System.out.println(
        CASES
            + " cases, "
            + quotable
            + " of "
            + all
            + " GCIs quotable, "
            + misses.size()
            + " misses; mean Nu: "
            + ofMeanNu);
    assertThat(misses).isEmpty();
    int means = ofMeanNu.values().stream().mapToInt(count -> count).sum();
    assertThat(ofMeanNu.getOrDefault(GciVerdict.CONFIRMED, 0))
        .isGreaterThan(means >= ENOUGH_FOR_A_SHARE ? means / 2 : 0);
  }

  private void survey(String keys) {
    Case problem = Cases.of(keys);
    MeshFamily family =
        new MeshLadder(
                problem, 4, Optional.empty(), FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL))
            .study(List.of(MeshFamily.Direction.BOTH))
            .families()
            .get(0);
    Solution series = Series.of(problem);
    for (MeshFamily.Tracked tracked : family.quantities()) {
      String[] parts = tracked.name().split("\\(x=|\\)", -1);
      Quantity truth =
          Measure.valueOf(parts[0].toUpperCase(Locale.ROOT))
              .of(series, parts.length > 1 ? Double.parseDouble(parts[1]) : 0);
      judge(keys, tracked, truth);
    }
  }

  private synchronized void judge(String keys, MeshFamily.Tracked tracked, Quantity truth) {
    Quantity quoted = tracked.toQuote();
    double printed = Double.parseDouble(Digits.besideBar(quoted));
    boolean holds =
        Math.abs(quoted.valueOrNaN() - truth.valueOrNaN())
                <= quoted.errorOrNaN() + truth.errorOrNaN()
            && Math.abs(printed - truth.valueOrNaN())
                <= Double.parseDouble(Digits.bar(quoted)) + truth.errorOrNaN();
    if (!holds) {
      misses.add(
          "\n"
              + keys
              + ": "
              + tracked.name()
              + " is "
              + quoted
              + " by "
              + tracked.reference()
              + ", and the series gives "
              + truth);
    }
    all++;
    quotable += tracked.isQuotable() ? 1 : 0;
    if (tracked.name().equals("mean_nu")) {
      ofMeanNu.merge(tracked.analysis().orElseThrow().verdict(), 1, Integer::sum);
    }
  }
}
