package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graetz.Surveys.either;
import static org.graetz.Surveys.spread;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.Surveys;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Extremes;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every bar of seeded random cases with laws of temperature against a solve of a higher order
 * than any of their levels. The viscosity at the wall is from 0.02 to 50 times the inlet's. The
 * property survey.count takes so many seeds from 0 on.
 */
@Tag("slow")
class PropertySurveyTest {
  static IntStream seeds() {
    // Seed 4 has a station on a kink, and 36 a wall that rises from the inlet's temperature; 9 is a
    // gas. In 83 and 90 the pressure drop starts in cells so short that round-off shows.
    return Integer.getInteger("survey.count") == null
        ? IntStream.of(4, 9, 36, 83, 90)
        : IntStream.range(0, Integer.getInteger("survey.count"));
  }

  private static String gas(Random random) {
    return String.join(
        " ",
        "flow.compressible=true",
        "channel.shape=" + either(random, "tube", "plates"),
        "flow.re=" + spread(random, 0.3, 8),
        "flow.kn=" + spread(random, 3e-3, 0.03),
        either(random, "", "flow.local_creep=true"),
        either(random, "", "wall.kind=temperature"));
  }

  private static String liquid(Random random) {
    String shape =
        either(
            random, "tube", "tube", "plates", "annulus channel.ratio=" + spread(random, 0.2, 0.8));
    return String.join(
        " ",
        "channel.shape=" + shape,
        shape.equals("tube") ? "" : either(random, "", "opposite.kind=insulated"),
        "flow.re="
            + either(
                random,
                "2000",
                "" + spread(random, 1, 2000),
                "" + spread(random, 10, 2000),
                "" + spread(random, 10, 2000)),
        "gas.pr=" + spread(random, 0.7, 30),
        either(
            random,
            "",
            "",
            "",
            "wall.kind=temperature",
            "wall.kind=temperature wall.outer=isothermal",
            "wall.kind=convective wall.biot=" + spread(random, 1, 100)),
        either(
            random,
            "",
            "",
            "",
            "wall.thickness=%s wall.conductivity=%s"
                .formatted(spread(random, 0.1, 0.45), spread(random, 1, 500))),
        either(random, "", "", "", "flow.inlet=uniform"),
        either(random, "", "", "channel.ends=danckwerts", "channel.ends=outflow"),
        either(random, "", "", "", "flow.kn=" + spread(random, 1e-3, 0.02)),
        either(random, "", "", "flow.br=" + spread(random, 1e-4, 3e-3)),
        either(random, "", "", "", "wall.profile=triangular"));
  }

  static String keys(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    boolean isGas = seed % 10 == 9;
    double length = spread(random, 5, 100);
    String channel =
        String.join(
            " ",
            isGas ? gas(random) : liquid(random),
            "channel.heated=" + length,
            "channel.upstream="
                + either(random, "0", "" + spread(random, 1, 20), "" + spread(random, 1, 20)),
            "channel.downstream=" + either(random, "0", "" + spread(random, 1, 20)),
            "output.points=[[%s,%s]]".formatted(length / 3, "R"));
    Case linear =
        Cases.of(
            channel.replaceAll(
                "flow.compressible=true|flow.local_creep=true|flow.inlet=uniform|output.points=.*",
                ""));
    channel =
        channel.replace(
            ",R]", "," + Numbers.rounded(linear.crossSection().fluid().to() - 0.3, 3) + "]");
    // The laws are in θ over the peak that constant properties give.
    double peak =
        Extremes.of(FiniteElements.solve(linear, FemSettings.defaults().withoutEstimates()))
            .ofFluid()
            .to();
    String theta = "theta/" + Numbers.rounded(peak, 3);
    if (isGas) {
      double rise = spread(random, 0.05, 1);
      return "%s flow.omega=%s properties.viscosity=(1+%s*%s)^0.7 properties.conductivity=(1+%s*%s)^0.8 properties.specific_heat=1+0.05*%s"
          .formatted(channel, Numbers.rounded(rise / peak, 3), rise, theta, rise, theta, theta);
    }
    double ratio =
        Double.parseDouble(
            either(
                random,
                "0.02",
                "50",
                "" + spread(random, 0.02, 50),
                "" + spread(random, 0.02, 50)));
    return String.join(
        " ",
        channel,
        "properties.viscosity=%s^(%s)".formatted(ratio, theta),
        either(
            random,
            "",
            "properties.density=1-0.03*" + theta,
            "properties.density=1/(1+%s*%s)".formatted(spread(random, 0.1, 1), theta)),
        either(
            random, "", "properties.conductivity=%s^(%s)".formatted(spread(random, 0.7, 2), theta)),
        either(
            random,
            "",
            "properties.specific_heat=%s^(%s)".formatted(spread(random, 0.8, 1.5), theta)));
  }

  static MeshSolution better(FemSolution solution, FemSettings settings) {
    MeshSolver solver = new MeshSolver(solution.problem(), settings);
    Resolution first = RefinementPlan.of(solution.problem()).meshes().get(0);
    int order = solution.finest().onMesh().orElseThrow().space().order();
    solver.solveLevel(Resolution.of(4, first.along(), first.across(), 0.5));
    return solver.solveLevel(
        Resolution.of(
            Math.max(7, order + 1),
            first.along(),
            first.across(),
            order == 5 ? 0.1 : order == 7 ? 0.03 : 0.01));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noErrorIsAboveItsBar(int seed) {
    FemSettings settings = FemSettings.defaults();
    FemSolution solution = FiniteElements.solve(Cases.of(keys(seed)), settings);
    Map<String, Double> shares = Surveys.gapsOverBars(solution, better(solution, settings));
    // The bar of the mass flow is its known error.
    shares.keySet().removeIf(name -> name.startsWith("mass_flow "));
    assertThat(shares).as(keys(seed)).hasSizeGreaterThan(20);
    System.out.printf(
        Locale.ROOT,
        "seed %d: %d numbers, largest gap %.2f bars%s%n",
        seed,
        shares.size(),
        Collections.max(shares.values()),
        solution.warnings().stream().anyMatch(warning -> warning.contains(" is not reached:"))
            ? ", short of its accuracy"
            : "");
    shares.values().removeIf(share -> share <= 1);
    assertThat(shares).as(keys(seed)).isEmpty();
  }
}
