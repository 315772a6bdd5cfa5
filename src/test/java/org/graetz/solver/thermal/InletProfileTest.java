package org.graetz.solver.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Span;
import org.graetz.result.Measure;
import org.graetz.result.PointTemperature;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InletProfileTest {
  private static final String SHORT =
      "flow.pe=20 channel.upstream=0 channel.heated=10 channel.downstream=0 output.stations=[0,0.02,0.5,3,9] ";
  private static final List<Measure> OF_HEAT =
      List.of(
          Measure.BULK,
          Measure.WALL,
          Measure.FLUX,
          Measure.NU,
          Measure.RUNNING_MEAN_NU,
          Measure.LOG_MEAN_NU,
          Measure.OVERALL_NU,
          Measure.APPARENT_NU,
          Measure.ENTROPY_THERMAL,
          Measure.MEAN_NU,
          Measure.END_LOSS,
          Measure.PEAK_TEMPERATURE,
          Measure.PEAK_X);

  private static Solution solve(String keys) {
    return Cases.solve(Cases.of(SHORT + keys));
  }

  private static void covers(Quantity found, double exact) {
    assertThat(found.valueOrNaN()).isCloseTo(exact, within(found.errorOrNaN() + 1e-14));
    assertThat(found.errorOrNaN()).isLessThan(2e-3 * Math.max(1, Math.abs(exact)));
  }

  private static Quantity at(Solution solution, double x, double r) {
    return PointTemperature.at(solution, new Output.Point(x, r));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.inlet_profile=r^2-r^4/4",
        "flow.inlet_profile=if(r<1,r^2-r^4/4,0.75+ln(r)/k) parameters.k=5 wall.thickness=0.4 wall.conductivity=5"
      })
  void theDevelopedProfileOfAFluxTubeStaysDeveloped(String keys) {
    Solution solution = solve(keys);
    for (double x : solution.problem().stations()) {
      covers(Measure.NU.of(solution, x), 48.0 / 11);
      covers(Measure.BULK.of(solution, x), 7.0 / 24 + x / 5);
    }
    covers(solution.meanNu(), 48.0 / 11);
    covers(Measure.END_LOSS.of(solution, 0), 0);
    if (solution.problem().mainWall().solid().isPresent()) {
      covers(Measure.APPARENT_NU.of(solution, 3), 48.0 / 11);
    }
  }

  /** At Pe = 1/√5 the first mode of an isothermal tube is elementary, and has the rate √5. */
  @ParameterizedTest
  @CsvSource({"0,wall.formula=0", "1,"})
  void aGraetzModeDecaysAtItsRate(int wall, String keys) {
    Solution solution =
        solve(
            "flow.pe=%s wall.kind=temperature channel.heated=infinite flow.inlet_profile=%s-(1-r^2)*exp(-r^2/2) %s"
                .formatted(1 / Math.sqrt(5), wall, keys == null ? "" : keys));
    double bulk = 2 * (10 - 16 * Math.exp(-0.5));
    double nu = 4 * Math.exp(-0.5) / bulk;
    for (double x : new double[] {0.02, 0.5, 3}) {
      covers(at(solution, x, 0), wall - Math.exp(-Math.sqrt(5) * x));
      covers(Measure.NU.of(solution, x), nu);
      covers(Measure.RUNNING_MEAN_NU.of(solution, x), nu);
      covers(Measure.LOG_MEAN_NU.of(solution, x), 0.5);
    }
  }

  /** A plug flow between insulated plates, whose modes are cosines. */
  @Test
  void twoStreamsMixAsTheirFourierSeriesSays() {
    Solution solution =
        solve(
            "channel.shape=plates flow.velocity=1 wall.formula=0 channel.heated=40 flow.inlet_profile=r<0.3");
    for (double x : new double[] {0.02, 0.5, 3}) {
      for (double r : new double[] {-1, -0.4, 0.29, 0.3, 0.35, 1}) {
        double exact =
            0.65
                + IntStream.rangeClosed(1, 3000)
                    .mapToDouble(n -> n * Math.PI / 2)
                    .map(
                        k ->
                            Math.sin(1.3 * k)
                                / k
                                * Math.cos(k * (r + 1))
                                * Math.exp((5 - Math.hypot(5, k)) * x))
                    .sum();
        covers(at(solution, x, r), exact);
      }
    }
    assertThat(at(solution, 0, 0.3).whyMissing()).isPresent();
    assertThat(Measure.ENTROPY_THERMAL.of(solution, 0).whyMissing()).isPresent();
    assertThat(solution.extremes().ofFluid().to()).isCloseTo(1, within(1e-6));
  }

  /** The equation is linear, so a uniform inlet only moves the zero of θ. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "channel.upstream=1",
        "wall.kind=temperature",
        "wall.kind=temperature flow.kn=0.05",
        "wall.kind=convective wall.biot=2",
        "wall.thickness=0.3 wall.conductivity=4"
      })
  void aUniformProfileLeavesEveryRatioAsItIs(String keys) {
    Solution plain = solve(keys);
    Solution shifted = solve(keys + " flow.inlet_profile=0.4");
    for (Measure measure : OF_HEAT) {
      if (measure.field().endsWith("nu") || measure == Measure.END_LOSS) {
        for (double x : plain.problem().stations()) {
          agree(measure + " at " + x, measure.of(plain, x), measure.of(shifted, x));
        }
      }
    }
  }

  private static void agree(String what, Quantity one, Quantity other) {
    assertThat(one.whyMissing().isPresent()).as(what).isEqualTo(other.whyMissing().isPresent());
    if (one instanceof Quantity.Known) {
      assertThat(one.valueOrNaN())
          .as(what)
          .isCloseTo(other.valueOrNaN(), within(one.errorOrNaN() + other.errorOrNaN()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.inlet_profile=3*exp(-((r-0.6)/0.02)^2)",
        "flow.inlet_profile=2*(r<0.5) flow.pe=100",
        "flow.inlet_profile=r^2 wall.kind=temperature flow.br=0.1",
        "flow.inlet_profile=1+r wall.outer=isothermal channel.upstream=0.5 output.stations=[-0.5,-0.45,1]",
        "flow.inlet_profile=50*(1-r^2) channel.upstream=100 output.stations=[-99.5,-90,1]",
        "flow.inlet_profile=r^2 wall.thickness=0.5 wall.conductivity=10 channel.ends=outflow",
        "flow.inlet_profile=(r_outer-r)/2 channel.shape=annulus channel.ratio=0.5 wall.kind=convective wall.biot=3 flow.kn=0.02",
      })
  void theBarsCoverATighterSolve(String keys) {
    Case problem = Cases.of(SHORT + keys);
    Solution usual = Cases.solve(problem);
    Solution tight = Cases.solve(problem, 1e-5);
    assertThat(usual.energyImbalance().orElseThrow()).isLessThan(1e-5);
    Span width = problem.radial().width();
    for (double x : problem.stations()) {
      for (Measure measure : OF_HEAT) {
        agree(measure + " at " + x, measure.of(usual, x), measure.of(tight, x));
      }
      for (double share : new double[] {0, 0.31, 0.49, 0.6, 0.97, 1}) {
        double r = width.from() + share * width.length();
        agree("θ at " + x + ", " + r, at(usual, x, r), at(tight, x, r));
      }
    }
  }

  @Test
  void aProfileThatMissesItsWallHasNoMeanNuAndNoEndLoss() {
    Solution step = solve("wall.kind=temperature wall.formula=0 flow.inlet_profile=1");
    assertThat(step.meanNu().whyMissing().orElseThrow()).contains("step in wall temperature");
    assertThat(Measure.FLUX.of(step, 0).whyMissing()).isPresent();
    assertThat(solve("flow.inlet_profile=1e-9*r^2").meanNu().whyMissing()).isPresent();
    Solution steep = solve("wall.kind=temperature wall.formula=0 flow.inlet_profile=sqrt(1-r^2)");
    assertThat(Measure.FLUX.of(steep, 0).whyMissing()).isPresent();
    Solution before = solve("wall.outer=isothermal channel.upstream=1 flow.inlet_profile=1");
    assertThat(Measure.END_LOSS.of(before, 0).whyMissing().orElseThrow()).contains("in a step");
    assertThat(Measure.FLUX.of(before, -1).whyMissing()).isPresent();
  }

  @Test
  void aPhysicalCaseSaysWhatItsUnitIsAndChecksTheInletsTemperatures() {
    String keys =
        "physical.fluid=water physical.diameter=1mm physical.velocity=0.01m/s physical.inlet_temperature=300K channel.upstream=0 flow.inlet_profile=90*exp(-(10*r)^2)";
    assertThat(Cases.load(keys).notes()).anyMatch(note -> note.contains("one unit is 1 K"));
    assertThat(Notices.texts(Cases.solve(Cases.of(keys))))
        .anyMatch(text -> text.contains("would boil: it reaches 390 K"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "channel.upstream=infinite | finite distance",
        "channel.ends=danckwerts | outflow",
        "flow.compressible=true flow.kn=0.01 flow.omega=0.1 | flow.compressible",
        "flow.kn=0.01 flow.slip=deissler | second-order",
        "channel.shape=ellipse channel.aspect=0.5 | ellipse",
        "flow.inlet_profile=x | x",
        "flow.inlet_profile=1/(r-0.5) | finite",
        "flow.inlet_profile=r<1 wall.thickness=0.1 wall.conductivity=2 | meets a solid",
        "flow.br=0 | series"
      })
  void whatCannotTakeItIsRefusedByName(String keys, String words) {
    assertThatThrownBy(() -> Series.of(Cases.of(SHORT + "flow.inlet_profile=r^2 " + keys)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("flow.inlet_profile")
        .hasMessageContaining(words);
  }
}
