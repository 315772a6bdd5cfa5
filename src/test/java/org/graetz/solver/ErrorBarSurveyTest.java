package org.graetz.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the error bars against the truth, on seeded random cases of every kind. {@code
 * -Dsurvey.cases=3000} makes it the benchmark.
 */
class ErrorBarSurveyTest {
  private static final int CASES = Integer.getInteger("survey.cases", 200);
  private static final int GASES = Integer.getInteger("survey.gases", 6);
  private static final long SEED = Long.getLong("survey.seed", 1000);

  /** The kinds of case, with their shares in per cent. */
  private enum Kind {
    TUBE_OR_PLATES(45),
    ANY_SECTION(22),
    OUTSIDE(10),
    FIXED_MESH(10),
    CREEP(7),
    JUNCTION(5),
    DEVELOPING(1);
    final int share;

    Kind(int share) {
      this.share = share;
    }

    String draw(SplittableRandom random) {
      return switch (this) {
        case TUBE_OR_PLATES -> RandomCases.withSeries(random);
        case ANY_SECTION -> RandomCases.ofAnySection(random);
        case OUTSIDE -> RandomCases.seenFromOutside(random);
        case FIXED_MESH -> RandomCases.onFixedMesh(random);
        case CREEP -> RandomCases.withCreep(random);
        case JUNCTION -> RandomCases.withJunction(random);
        case DEVELOPING -> RandomCases.withDevelopingFlow(random);
      };
    }
  }

  /** The kinds whose truth is a series, which is exact enough to judge a tolerance by. */
  private static final List<Kind> UNDER_A_TOLERANCE =
      List.of(Kind.TUBE_OR_PLATES, Kind.OUTSIDE, Kind.TUBE_OR_PLATES, Kind.ANY_SECTION);

  private final BarSurvey survey = new BarSurvey();

  @Test
  @Tag("slow")
  void byDefault() {
    List<String> cases = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (int index = 0; index < Math.max(1, CASES * kind.share / 100); index++) {
        cases.add(
            kind.draw(
                new SplittableRandom(
                    SEED + index + 100_000L * kind.share + kind.name().length() * 10_000_000L)));
      }
    }
    // A long survey then shows a fault of any kind early.
    Collections.shuffle(cases, new Random(SEED));
    holdBars(cases, OptionalDouble.empty());
    assertThat(survey.medianOverestimate()).isBetween(1.0, 5.0);
    assertThat(survey.inaccurate).hasSizeLessThanOrEqualTo(CASES / 100);
  }

  @Test
  @Tag("slow")
  void inACompressibleGas() {
    holdBars(
        LongStream.range(0, GASES)
            .mapToObj(index -> RandomCases.withGas(new SplittableRandom(SEED + index)))
            .toList(),
        OptionalDouble.empty());
    assertThat(survey.medianOverestimate()).isBetween(1.0, 30.0);
  }

  /** The looser tolerance starts on meshes with slack. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-6})
  @Tag("slow")
  void underATolerance(double tolerance) {
    holdBars(
        LongStream.range(0, Math.max(10, CASES / 10))
            .mapToObj(
                index ->
                    UNDER_A_TOLERANCE
                        .get((int) index % UNDER_A_TOLERANCE.size())
                        .draw(new SplittableRandom(SEED + index)))
            .toList(),
        OptionalDouble.of(tolerance));
    assertThat(survey.medianOverestimate()).isBetween(1.0, 5.0);
  }

  /** The long cells of sparse meshes make the first case singular, and the second miss. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=0.0677 flow.kn=0.05 wall.formula=1.5+sin(12*z) output.stations=[-0.00059,0.166]",
        "flow.pe=0.03 output.stations=[0.001,0.5]"
      })
  void aLooseToleranceIsMetWhereSparseMeshesDoNotServe(String keys) {
    survey.survey(
        "channel.heated=1 channel.upstream=infinite channel.downstream=infinite " + keys,
        OptionalDouble.of(1e-5));
    assertThat(survey.misses).isEmpty();
    assertThat(survey.inaccurate).isEmpty();
  }

  /** The error of the integral of θ_w gathers at x = 0, and three meshes agree on it by chance. */
  @Test
  void theBarOfTheOverallNuCoversAKinkUnderASecondOrderJump() {
    survey.survey(
        "channel.shape=tube flow.pe=2520 flow.kn=0.0723 flow.slip=deissler flow.pressure_work=false"
            + " output.stations=[0.06699,12.201,20.349] channel.heated=21 channel.upstream=infinite"
            + " channel.downstream=108 wall.profile=triangular",
        OptionalDouble.empty());
    assertThat(survey.misses).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Upstream values that are round-off, or beyond the cut.
        Cases.STEP + "flow.pe=183000 flow.kn=0.00556 output.stations=[-0.0365,1]",
        "flow.pe=672 channel.heated=47.4 channel.upstream=infinite flow.kn=0.0702 flow.velocity=1 output.stations=[-0.303]",
        // Orders 3 and 5 are off alike at a point in the core, and at one near a wall.
        "channel.shape=plates flow.pe=217000 flow.kn=0.0203 flow.slip=deissler output.stations=[5.4058,25.972,111.891] channel.heated=151 channel.upstream=6.74 channel.downstream=46 wall.formula=1+0.5*sin(5*z) wall.kind=temperature wall.outer=isothermal",
        "channel.shape=plates flow.pe=780 channel.heated=infinite channel.upstream=infinite flow.kn=0.0094 wall.kind=convective wall.outer=convective wall.biot=0.00136 opposite.kind=flux opposite.heating=volume opposite.thickness=0.203 opposite.conductivity=367 opposite.level=0 output.stations=[5.36,49.58,120.6]",
        // A solid hid the fluid's thin layer at the cut, whose wiggles reached every mesh alike.
        "flow.pe=2530 channel.heated=infinite channel.upstream=10 flow.kn=0.0525 wall.kind=convective wall.outer=convective wall.biot=1.71e-4 wall.thickness=1.03 wall.conductivity=19.7 flow.velocity=1-abs(r)^1.6 flow.source=0.2*v output.stations=[-0.081,1]",
        // A level of higher order but longer cells was no better than the one before.
        Cases.STEP
            + "channel.shape=plates flow.pe=131 flow.kn=0.0466 output.stations=[0.50808,17.1216,34.104]",
        "channel.shape=plates flow.pe=10900 flow.br=-0.112 output.stations=[0.027946,2.6062,7.3319] channel.heated=7.85 channel.upstream=15.7 channel.downstream=50.3",
        // Only the finite elements can still tell the bulk from the wall's temperature.
        Cases.STEP + "flow.pe=5.13 flow.velocity=1 output.stations=[3.42,31.635,76.95]",
        // The peak lies where linear elements sag, and not on the node that is highest.
        "flow.pe=685 flow.br=0.00355 flow.kn=0.0116 flow.pressure_work=false output.stations=[3.2634,10.8339,110.838] channel.heated=147 channel.upstream=32.7 channel.downstream=39.4 wall.profile=triangular mesh.cells=[107,28] mesh.order=1 mesh.element=triangle",
        // The true peak lies between two nodes, on both of which linear elements are close.
        "channel.shape=plates flow.pe=3.56 channel.heated=101 wall.n=2 channel.upstream=10 channel.downstream=infinite flow.kn=0.0296 wall.heating=volume wall.thickness=0.264 wall.conductivity=0.0375 opposite.kind=flux opposite.thickness=2.01 opposite.conductivity=0.742 opposite.level=1 flow.velocity=1-cosh(200*r)/cosh(200) output.stations=[4.04,37.37,90.9] mesh.cells=[126,21] mesh.order=1 mesh.element=triangle",
        // Beside a pole of Nu, quadratic elements would need millions of unknowns.
        Cases.STEP + "flow.pe=80.2 flow.br=0.0828 output.stations=[16.8181]"
      })
  void casesThatARandomSurveyFoundHardHold(String keys) {
    survey.survey(keys, OptionalDouble.empty());
    assertThat(survey.misses).isEmpty();
    assertThat(survey.inaccurate).isEmpty();
  }

  /**
   * The flux goes as ln|x| there, down to a resistance that is far thinner than any other layer.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wall.profile=triangular wall.kind=convective wall.biot=1e6 output.stations=[2]",
        "wall.profile=triangular wall.kind=convective wall.biot=1e4 wall.thickness=0.5 wall.conductivity=0.05 output.stations=[2]",
        "wall.profile=triangular wall.kind=temperature output.stations=[5.0000001]",
        "wall.formula=1+0.01*abs(z-0.5) wall.kind=convective wall.biot=1e4 output.stations=[5]"
      })
  void aStationOrAPeakOnAKinkIsResolved(String keys) {
    survey.survey(
        "flow.pe=10 channel.heated=10 channel.upstream=0 channel.downstream=0 " + keys,
        OptionalDouble.empty());
    assertThat(survey.misses).isEmpty();
    assertThat(survey.inaccurate).isEmpty();
  }

  /** Both series leave θ_w − θ_b at 9e-12 there, and would agree on Nu = −1,700. */
  @Test
  @Tag("slow")
  void theSeriesGivesNoNuFromADifferenceThatIsAllError() {
    Solution series =
        Series.of(
            Cases.of(
                "flow.pe=0.618 channel.heated=127 channel.upstream=10 channel.downstream=infinite channel.ends=danckwerts wall.kind=temperature wall.outer=isothermal flow.velocity=1-cosh(200*r)/cosh(200) flow.source=exp(-(x-1-0.3*v)^2) output.stations=[5,47]"));
    assertThat(Measure.NU.of(series, 5)).isInstanceOf(Quantity.Known.class);
    assertThat(Measure.NU.of(series, 47)).isInstanceOf(Quantity.Missing.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // The rounding of the inlet's θ, read before the mesh, and of two heats that nearly cancel.
        Cases.STEP
            + "flow.pe=883000 flow.br=0.00646 flow.kn=0.0108 flow.slip=deissler flow.pressure_work=false output.stations=[-0.249,1]",
        "flow.pe=0.733 channel.heated=4.63 channel.upstream=10 channel.downstream=0 flow.kn=0.0142 wall.heating=volume wall.thickness=2.8 wall.conductivity=655 flow.source=0.2*v output.stations=[0.1852,1.7131,4.167]",
        // Round-off in needlessly thin cells hid from the levels, or made the matrix singular.
        "flow.pe=88.6 channel.heated=26.4 channel.upstream=infinite channel.downstream=infinite wall.heating=volume wall.thickness=0.0484 wall.conductivity=8000 output.stations=[0]",
        "channel.shape=annulus channel.ratio=0.1 wall.side=inner flow.pe=1.19 channel.heated=4.74 channel.upstream=2 channel.downstream=10 wall.heating=volume wall.thickness=0.178 wall.conductivity=0.787 opposite.kind=flux opposite.thickness=0.0316 opposite.conductivity=1590 opposite.level=-0.3 output.stations=[0]",
        "flow.pe=22.9 channel.heated=20.3 wall.n=2 channel.upstream=2 channel.downstream=infinite wall.heating=volume wall.thickness=0.0791 wall.conductivity=38.1 flow.source=exp(-(x-1-0.3*v)^2) output.stations=[20.3]",
        // Only the finite elements tell this peak, at the end of the heating, from the far end.
        "flow.pe=0.973 channel.heated=4.57 wall.profile=triangular channel.upstream=2 channel.downstream=infinite channel.ends=danckwerts flow.kn=0.0241 wall.heating=volume wall.thickness=0.965 wall.conductivity=8530 output.stations=[-0.0683,4.92]",
        // A long cell behind the last station sends orders 3 and 5 the same error in the entropy.
        "flow.pe=0.514 channel.heated=98.9 channel.upstream=2 channel.downstream=3 flow.kn=0.0845 wall.thickness=0.305 wall.conductivity=3670 flow.velocity=1-cosh(200*r)/cosh(200) output.stations=[3.956,36.593,89.01]",
        // Here it was the two series that agreed by chance.
        "channel.shape=plates flow.pe=11.8 channel.heated=6 wall.profile=triangular channel.upstream=2 channel.downstream=infinite wall.kind=temperature wall.outer=isothermal wall.thickness=0.0704 wall.conductivity=0.0411 opposite.kind=convective opposite.outer=convective opposite.biot=2.29e-4 opposite.level=-0.3 flow.velocity=1-cosh(200*r)/cosh(200) flow.source=exp(-(x-1-0.3*v)^2) output.stations=[3]"
      })
  @Tag("slow")
  void anErrorThatTwoSolutionsShareIsInTheBar(String keys) {
    survey.survey(keys, OptionalDouble.empty());
    assertThat(survey.misses).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1+z, false", "exp(-z), false", "1, true", "1+(1-z)^2, true"})
  void aWallTemperatureThatSlopesIntoTheOutletLeavesNoFluxThere(String formula, boolean finite) {
    Case problem =
        Cases.of(
            "flow.pe=3 channel.heated=3 channel.upstream=1 channel.downstream=0 output.stations=[3]"
                + " wall.kind=temperature wall.formula="
                + formula);
    assertThat(Double.isFinite(Cases.solve(problem).heatTransfer(3).flux())).isEqualTo(finite);
  }

  /**
   * Here the series' own bars were too narrow: of means, a wall that stays cold, and a slight flux
   * behind a solid.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.pe=544 channel.heated=82.6 channel.upstream=10 channel.downstream=10 flow.kn=0.0339 wall.kind=temperature wall.outer=isothermal wall.thickness=0.586 wall.conductivity=0.0151 flow.source=exp(-(x-1-0.3*v)^2) output.stations=[3.304,30.562,74.34]",
        "flow.pe=2.06 channel.heated=79.3 channel.upstream=infinite channel.downstream=0 channel.ends=danckwerts flow.kn=0.0696 wall.kind=temperature wall.outer=isothermal wall.thickness=1.54 wall.conductivity=0.0233 flow.source=exp(-(x-1-0.3*v)^2) output.stations=[29.341,71.37]",
        "channel.shape=annulus channel.ratio=0.6 wall.side=inner flow.pe=405 channel.heated=18.8 wall.profile=triangular channel.upstream=10 channel.downstream=infinite wall.kind=convective wall.outer=convective wall.biot=0.00181 wall.thickness=1.29 wall.conductivity=3.8 opposite.kind=temperature opposite.outer=isothermal opposite.thickness=0.0374 opposite.conductivity=2.41 opposite.level=1 flow.source=0.2*v output.stations=[0.752,16.92]",
        "channel.shape=plates flow.pe=55 channel.heated=23.6 channel.upstream=2 channel.downstream=3 wall.kind=convective wall.outer=convective wall.biot=7.18e-6 wall.thickness=0.0317 wall.conductivity=379 opposite.kind=temperature opposite.outer=isothermal opposite.level=1 output.stations=[0.944]",
        "channel.shape=plates flow.pe=2.18 channel.heated=51.3 wall.n=2 channel.upstream=2 channel.downstream=3 channel.ends=danckwerts wall.kind=temperature wall.outer=isothermal opposite.kind=convective opposite.outer=convective opposite.biot=2.11e-6 opposite.thickness=0.104 opposite.conductivity=0.176 opposite.level=1 output.stations=[2.052,18.981]"
      })
  @Tag("slow")
  void theSeriesAgreesWithATightSolve(String keys) {
    survey.survey(keys, OptionalDouble.of(1e-6));
    assertThat(survey.misses).isEmpty();
  }

  /** At the first station the sawtooth of order 7 has a node, and that of order 9 has none. */
  @Test
  @Tag("slow")
  void theBarOfTheBulkHoldsWhatLongCellsSendUpstream() {
    survey.survey(
        "channel.shape=plates flow.pe=739000 flow.br=0.00527 output.stations=[0.0390156,1.10532,5.15328] channel.heated=7.32 channel.upstream=6.16 channel.downstream=7.76 wall.formula=1+0.5*sin(5*z)",
        OptionalDouble.of(1e-6));
    assertThat(survey.misses).isEmpty();
  }

  /** The last cells are so long that θ sags there, behind a top that the truth does not have. */
  @Test
  @Tag("slow")
  void aCoarseMeshPlacesNoPeakThatIsOnlyApproached() {
    Case problem =
        Cases.of(
            "channel.shape=annulus channel.ratio=0.9 wall.side=inner flow.pe=3.95 channel.heated=infinite channel.upstream=infinite flow.kn=0.0216 wall.heating=volume wall.thickness=0.12 wall.conductivity=0.0207 opposite.kind=temperature opposite.outer=isothermal opposite.thickness=0.651 opposite.conductivity=0.199 opposite.level=-0.3 output.stations=[0.3352,3.1006,7.542] mesh.cells=[152,16] mesh.order=1 mesh.element=triangle");
    Solution fem = Cases.solve(problem);
    assertThat(Measure.PEAK_TEMPERATURE.of(fem, 0)).isInstanceOf(Quantity.Known.class);
    assertThat(Measure.PEAK_X.of(fem, 0)).isInstanceOf(Quantity.Missing.class);
  }

  /** θ_w − θ_b changes its sign behind the last point of the quadrature. */
  @Test
  void aPoleJustBeforeAStationLeavesItNoRunningMean() {
    Case problem =
        Cases.of(
            "channel.shape=annulus channel.ratio=0.35 wall.side=inner flow.pe=9.12 channel.heated=8.73"
                + " wall.profile=triangular channel.upstream=10 channel.downstream=10"
                + " channel.ends=danckwerts opposite.kind=flux opposite.thickness=0.0361"
                + " opposite.conductivity=30.1 opposite.level=0.5 output.stations=[0.3492,3.2301,7.857]");
    Solution fem =
        FiniteElements.solve(problem, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL));
    assertThat(fem.heatTransfer(0.3).excess()).isNegative();
    assertThat(fem.heatTransfer(0.3492).excess()).isPositive();
    assertThat(fem.runningMeans(0.3492).length()).isInstanceOf(Quantity.Missing.class);
  }

  /** The pole lies 0.024 behind the station, in a cell of 30. Orders 9 and 10 give the value. */
  @Test
  void theRunningMeanFollowsNuUpToAPoleJustBehindAStation() {
    Case problem =
        Cases.of(
            "channel.shape=plates flow.pe=91.2 flow.br=0.082 flow.kn=0.0936 output.stations=[101.53] channel.heated=143 channel.upstream=120 channel.downstream=32 wall.kind=temperature wall.outer=isothermal");
    Quantity mean = Cases.solve(problem).runningMeans(101.53).length();
    double truth = Series.of(problem).runningMeans(101.53).length().valueOrNaN();
    assertThat(truth).isCloseTo(-0.6336104, within(1e-7));
    assertThat(mean.valueOrNaN())
        .isCloseTo(truth, within(mean.errorOrNaN()))
        .isCloseTo(truth, within(1e-4));
  }

  @Test
  void aPoleIsNamedWhereTheExcessVanishes() {
    Solution fem =
        Cases.solve(
            Cases.of("flow.pe=100 channel.heated=40 wall.profile=formula wall.formula=1-3*z"));
    Matcher named =
        Pattern.compile("near x = ([.\\d]+), where Nu has a pole")
            .matcher(fem.meanNu().whyMissing().orElseThrow());
    assertThat(named.find()).isTrue();
    double x = Double.parseDouble(named.group(1));
    assertThat(fem.heatTransfer(x - 0.1).excess()).isPositive();
    assertThat(fem.heatTransfer(x + 0.1).excess()).isNegative();
  }

  /** With hardly any flow, θ_w − θ_b changes its sign only 4e-5 before the heating ends. */
  @Test
  void aPoleJustBeforeTheEndBehindASolidLeavesNoMeanNu() {
    Solution fem =
        Cases.solve(
            Cases.of(
                "flow.pe=1e-4 channel.upstream=infinite channel.heated=20 channel.downstream=infinite wall.kind=temperature wall.outer=isothermal wall.thickness=1 wall.conductivity=1e6 output.stations=[10]"));
    assertThat(fem.heatTransfer(19.999).excess()).isPositive();
    assertThat(fem.heatTransfer(20).excess()).isNegative();
    assertThat(fem.meanNu().whyMissing().orElseThrow())
        .contains("near x = 20, where Nu has a pole");
    assertThat(fem.runningMeans(10).length().valueOrNaN()).isCloseTo(5.40307, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "1.0105, 0.001, 1, 0",
    "1.009, 0.001, 0, 0",
    "1.0105, 0.002, 0, 1",
    "1.02, 0.002, 1, 1"
  })
  void theSurveyGivesASharpTruthNoAllowanceAndCountsTheOthers(
      double truth, double ofTruth, int misses, int withoutTruth) {
    survey.judge(
        "",
        Cases.of("flow.pe=1"),
        new Readings.Key(Optional.of(Measure.NU), 1, 0),
        Quantity.of(1, 0.01),
        Quantity.of(truth, ofTruth));
    assertThat(survey.misses).hasSize(misses);
    assertThat(survey.withoutTruth).hasValue(withoutTruth);
  }

  /** The true error is never above the reported one. */
  private void holdBars(List<String> cases, OptionalDouble tolerance) {
    new CaseRunner(2, FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL))
        .forEach(
            cases.size(),
            index -> {
              try {
                survey.survey(cases.get(index), tolerance);
              } catch (SolveException | BadInputException failure) {
                survey.miss(cases.get(index) + ": " + failure.getMessage());
              }
            });
    System.out.printf(
        Locale.ROOT,
        "%d cases, %d values with a truth, %d without, %d withheld, %d misses, median overestimate %.2f, %d of raised order, %d short of their accuracy %s%n",
        cases.size(),
        survey.compared.get(),
        survey.withoutTruth.get(),
        survey.withheld.get(),
        survey.misses.size(),
        survey.medianOverestimate(),
        survey.raised.get(),
        survey.inaccurate.size(),
        survey.inaccurate);
    assertThat(String.join("", survey.misses)).isEmpty();
    assertThat(survey.withheld.get())
        .isLessThanOrEqualTo((survey.compared.get() + survey.withoutTruth.get()) / 200);
    assertThat(survey.withoutTruth.get())
        .isLessThan(survey.compared.get() * (tolerance.isEmpty() ? 1 : 2));
  }
}
