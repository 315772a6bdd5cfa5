package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.analytic.Arkilic;
import org.graetz.model.Case;
import org.graetz.model.basic.GaussRule;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Measure;
import org.graetz.result.Solution;
import org.graetz.result.flow.FlowAtPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowAtPointTest {
  private static final String ENTRY =
      "flow.inlet=uniform flow.pe=14 channel.upstream=0 channel.heated=12 channel.downstream=0 output.stations=[1,10] ";
  private static final String GAS =
      "flow.compressible=true flow.pe=0.7 flow.kn=0.05 flow.omega=0.1 flow.viscous_heating=false wall.formula=\"0\" channel.upstream=0 channel.heated=40 channel.downstream=0 output.stations=[10,30] ";

  private static Hydrodynamics flowOf(Solution solution) {
    return solution.hydrodynamics().orElseThrow();
  }

  /** Of a function times the radius. */
  private static double integral(DoubleUnaryOperator function, double to) {
    GaussRule rule = new GaussRule(6);
    return IntStream.range(0, 400)
        .mapToDouble(
            i ->
                rule.integrate(
                    r -> r * function.applyAsDouble(r), to * i / 400, to * (i + 1) / 400))
        .sum();
  }

  @Test
  void theFlowEndsAsTheParabolaAlsoBeyondTheCutOfAnEndlessZone() {
    Solution solution = Cases.solve(Cases.of(ENTRY + "channel.heated=infinite"));
    Hydrodynamics flow = flowOf(solution);
    for (double x : new double[] {20, 10 * solution.extent().to()}) {
      for (double r : new double[] {0, 0.37, 0.9, 1}) {
        FlowAtPoint at = flow.at(x, r);
        assertThat(at.along()).isCloseTo(2 * (1 - r * r), within(1e-6));
        assertThat(at.across()).isCloseTo(0, within(1e-6));
        assertThat(at.pressure()).isCloseTo(8 * (10 - x), within(1e-6 * 8 * x));
      }
    }
  }

  @Test
  void whatSlowsDownOutsideARadiusCrossesItAndThePressureHasTheSectionsMean() {
    Hydrodynamics flow = flowOf(Cases.solve(Cases.of(ENTRY), 1e-5));
    assertThat(2 * integral(r -> flow.at(1, r).along(), 1)).isCloseTo(1, within(1e-6));
    assertThat(2 * integral(r -> flow.at(1, r).pressure(), 1))
        .isCloseTo(flow.section(1).pressure(), within(1e-7));
    double gained = integral(r -> flow.at(1.5, r).along() - flow.at(0.5, r).along(), 0.6);
    assertThat(
            integral(x -> x < 0.5 ? 0 : -0.6 * flow.at(x, 0.6).across() / x, 2)
                - integral(x -> x < 1.5 ? 0 : -0.6 * flow.at(x, 0.6).across() / x, 2))
        .isCloseTo(gained, within(1e-4 * gained));
  }

  @Test
  void onlyTheFluidHasValuesAndPlatesAreMirrored() {
    Hydrodynamics flow =
        flowOf(
            Cases.solve(
                Cases.of(ENTRY + "channel.shape=plates wall.thickness=0.5 wall.conductivity=2")));
    for (double[] at : new double[][] {{0, 1}, {0, -1}, {3, 1.2}, {-0.1, 0}, {12.1, 0}}) {
      assertThat(flow.at(at[0], at[1])).isEqualTo(FlowAtPoint.NONE);
      assertThat(flow.errorAt(at[0], at[1])).contains(FlowAtPoint.NONE);
    }
    FlowAtPoint above = flow.at(0.5, 0.6);
    assertThat(above.across()).isNegative();
    assertThat(flow.at(0.5, -0.6))
        .isEqualTo(new FlowAtPoint(above.along(), -above.across(), above.pressure()));
    assertThat(flow.at(3, 1).along()).isCloseTo(0, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ENTRY + "| 1e-6",
        ENTRY + "channel.shape=plates flow.kn=0.03 flow.pe=70 | 1e-7",
        GAS + "| 1e-6"
      })
  void theBarsCoverATighterSolve(String keys, double tolerance) {
    Case problem = Cases.of(keys);
    Hydrodynamics usual = flowOf(Cases.solve(problem));
    Hydrodynamics tight = flowOf(Cases.solve(problem, tolerance));
    Span fluid = problem.crossSection().fluid();
    double worst = 0;
    for (double x : new double[] {0, 1e-3, 0.02, 0.11, 0.5, 1, 2.3, 6, 10, 11.7, 12}) {
      for (double share : new double[] {0, 0.01, 0.23, 0.5, 0.77, 0.95, 0.999, 1}) {
        double r = fluid.from() + share * fluid.length();
        for (ToDoubleFunction<FlowAtPoint> part :
            List.<ToDoubleFunction<FlowAtPoint>>of(
                FlowAtPoint::along, FlowAtPoint::across, FlowAtPoint::pressure)) {
          double gap = part.applyAsDouble(usual.at(x, r)) - part.applyAsDouble(tight.at(x, r));
          double bars =
              part.applyAsDouble(usual.errorAt(x, r).orElseThrow())
                  + part.applyAsDouble(tight.errorAt(x, r).orElseThrow());
          double ratio = Math.abs(gap) / bars;
          worst = Double.isNaN(gap) ? worst : Math.max(worst, ratio);
        }
      }
    }
    assertThat(worst).isLessThanOrEqualTo(1);
  }

  @Test
  void aGasHasItsTrueVelocitiesWhichALongChannelsFormulaConfirms() {
    Case problem = Cases.of(GAS + "channel.heated=400 output.stations=[100,300]");
    FlowAtPoint solved = flowOf(Cases.solve(problem)).at(200, 0.6);
    FlowAtPoint formula = flowOf(new Arkilic(problem)).at(200, 0.6);
    assertThat(solved.along() / formula.along()).isCloseTo(1, within(1e-3));
    assertThat(solved.across() / formula.across()).isCloseTo(1, within(1e-2));
    assertThat(solved.pressure() / formula.pressure()).isCloseTo(1, within(1e-3));
  }

  @Test
  void thePascalsOfAPointAreThoseOfTheLastStationPlusItsOwn() {
    Case problem =
        Cases.of(
            "physical.fluid=air physical.diameter=4um physical.outlet_pressure=1bar physical.velocity=10m/s physical.inlet_temperature=300K physical.heat_flux=100W/m2 output.stations=[0,50]");
    Solution solution = Cases.solve(problem);
    PhysicalScales scales = problem.output().scales().orElseThrow();
    double mean = 2 * integral(r -> flowOf(solution).at(0, r).pressure(), 1);
    assertThat(
            Measure.PRESSURE_PASCAL.of(solution, 50).valueOrNaN() + scales.pressureScale() * mean)
        .isCloseTo(Measure.PRESSURE_PASCAL.of(solution, 0).valueOrNaN(), within(1e-3));
  }
}
