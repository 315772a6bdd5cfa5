package org.graetz.solver.duct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graetz.Surveys.either;
import static org.graetz.Surveys.spread;

import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.Surveys;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every bar of seeded random ducts and heat sinks against the next level of the ladder. The
 * property survey.count takes so many seeds from 0 on.
 */
@Tag("slow")
class DuctSurveyTest {
  static IntStream seeds() {
    // In seed 159 two errors of the coarse level cancel in the flux, in 97 in a running mean, and
    // in 228 both bases miss the hottest point alike.
    return Integer.getInteger("survey.count") == null
        ? IntStream.of(14, 15, 16, 97, 159, 228)
        : IntStream.range(0, Integer.getInteger("survey.count"));
  }

  private static String section(Random random, boolean sink) {
    double aspect = spread(random, 0.05, 20);
    double angle =
        Math.min(90, Math.ceil(Math.toDegrees(Math.atan(2.2 * aspect))) + random.nextInt(50));
    String shape =
        switch (random.nextInt(sink ? 4 : 5)) {
          case 0, 1 -> "rectangle channel.aspect=" + aspect;
          case 2 -> "trapezoid channel.aspect=" + aspect + " channel.angle=" + angle;
          case 3 ->
              "triangle channel.angle=" + Numbers.rounded(Math.toDegrees(Math.atan(2 * aspect)), 4);
          default -> "ellipse channel.aspect=" + aspect;
        };
    String rest =
        sink
            ? " substrate.conductivity=%s substrate.base=%s substrate.fin=%s"
                    .formatted(
                        spread(random, 0.2, 2e4), spread(random, 0.1, 8), spread(random, 0.1, 5))
                + either(
                    random,
                    "",
                    "",
                    " substrate.cover=" + spread(random, 0.1, 8),
                    " substrate.cover=1 substrate.cover_conductivity=" + spread(random, 0.2, 300))
            : shape.startsWith("ellipse")
                ? ""
                : either(
                    random, "", "", " wall.insulated=[\"top\"]", " wall.insulated=[\"sides\"]");
    return "channel.shape=" + shape + rest;
  }

  static String keys(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean sink = seed % 2 == 1;
    double length = spread(random, 2, 500);
    String convective = "wall.kind=convective wall.biot=" + spread(random, 0.03, 100);
    String wall =
        either(
            random,
            "",
            "",
            "",
            sink ? "" : "wall.perimeter=isoflux",
            sink ? "" : "wall.perimeter=isoflux",
            "wall.kind=temperature",
            "wall.kind=temperature wall.outer=isothermal",
            "wall.outer=isothermal",
            convective);
    return String.join(
        " ",
        section(random, sink),
        wall,
        "flow.pe=" + spread(random, 1, 1e5),
        "channel.heated=" + length,
        "channel.upstream=" + either(random, "0", "" + spread(random, 1, 100)),
        "channel.downstream=" + either(random, "0", "" + spread(random, 1, 100), "infinite"),
        either(
            random,
            "",
            "",
            "channel.ends=fixed",
            "channel.ends=danckwerts",
            "channel.ends=outflow"),
        either(random, "", "", "flow.kn=" + spread(random, 1e-3, 0.1)),
        either(
            random,
            "",
            "",
            "flow.br=" + spread(random, 1e-3, 0.3),
            "flow.br=-0.05 flow.pressure_work=true"),
        either(
            random,
            "",
            "",
            "",
            "wall.profile=triangular",
            "wall.profile=exponential wall.n=3",
            "wall.profile=table wall.points=[[0,1],[0.4,1],[0.4,0.3],[1,2]]"),
        either(
            random,
            "",
            "",
            "output.stations=[%s,%s,%s]"
                .formatted(spread(random, 1e-3, 0.1) * length, length / 2, 0.999 * length)),
        "output.points=[[%s,0,0],[%s,0.1,0.2]]".formatted(length / 3, 0.9 * length));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noErrorIsAboveItsBar(int seed) {
    Case problem = Cases.of(keys(seed));
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    FemSolution solution = FiniteElements.solve(problem, settings);
    Map<String, Double> shares =
        Surveys.gapsOverBars(
            solution,
            new DuctRefinement(problem, settings)
                .solve(((DuctModes) solution.finest()).order() / 2 + 1));
    assertThat(shares).as(keys(seed)).hasSizeGreaterThan(5);
    // That level has an error too, of up to the saturation factor times this one's.
    shares.values().removeIf(share -> share <= 1 - ErrorBudget.SATURATION);
    assertThat(shares).as(keys(seed)).isEmpty();
  }
}
