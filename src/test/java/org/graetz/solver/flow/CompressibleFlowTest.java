package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.analytic.Arkilic;
import org.graetz.fem.ErrorNorms;
import org.graetz.mesh.Grids;
import org.graetz.model.Case;
import org.graetz.model.fluid.BuiltInGas;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompressibleFlowTest {
  private static final String GAS =
      "flow.compressible=true channel.upstream=0 channel.downstream=0 ";

  private static double at(Solution solution, Measure measure, double x) {
    return measure.of(solution, x).valueOrNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "channel.shape=tube flow.local_creep=true flow.slip=deissler",
    "channel.shape=plates wall.kind=temperature flow.local_creep=true",
    "channel.shape=tube wall.kind=convective wall.biot=2 mesh.element=triangle"
  })
  void manufacturedFieldsConvergeAtTheirOrders(String keys) {
    ManufacturedFlow exact =
        new ManufacturedFlow(Cases.of(GAS + "flow.pe=3 flow.kn=0.1 flow.omega=0.3 " + keys));
    IntFunction<List<ErrorNorms>> errors =
        cells ->
            exact
                .solveOn(
                    Grids.of(
                        Grids.evenLines(0, 2, 2 * cells),
                        Grids.evenLines(0, 1, cells),
                        keys.contains("triangle")),
                    2,
                    FemSettings.defaults())
                .byField();
    List<ErrorNorms> coarse = errors.apply(8);
    List<ErrorNorms> fine = errors.apply(16);
    for (int field = Fields.THETA; field <= Fields.P; field++) {
      // The wall laws read the pressure, which holds the other fields a little below p + 1 in L2.
      // On triangles the axial velocity falls short of the common bound, at 2.69.
      double leastGain = keys.contains("triangle") && field == Fields.U ? 0.6 : 0.75;
      double expected = field == Fields.P ? 1 : 2;
      assertThat(Math.log(coarse.get(field).h1() / fine.get(field).h1()) / Math.log(2))
          .as("H1 of field " + field)
          .isCloseTo(expected, within(0.15));
      assertThat(Math.log(coarse.get(field).l2() / fine.get(field).l2()) / Math.log(2))
          .as("L2 of field " + field)
          .isBetween(expected + leastGain, expected + 1.25);
      assertThat(fine.get(field).l2()).isLessThan(field == Fields.P ? 1e-3 : 3e-5);
    }
  }

  /**
   * With B switched off and Re fixed, ε falls as Kn², so the gap to the incompressible flow does
   * too. Slip is kept by its coefficients.
   */
  @ParameterizedTest
  @CsvSource({
    "channel.shape=tube",
    "channel.shape=plates wall.kind=temperature flow.slip=deissler"
  })
  void asEpsilonAndOmegaVanishTheFlowTurnsIncompressible(String keys) {
    double[] gaps = new double[2];
    for (int i = 0; i < 2; i++) {
      double kn = i == 0 ? 1e-2 : 1e-3;
      String common =
          keys
              + " channel.upstream=0 channel.downstream=0 channel.heated=6 output.stations=[3] flow.pe=2 mesh.order=4 mesh.cells=[16,6] flow.kn="
              + kn
              + " gas.a1="
              + 0.05 / kn
              + " gas.b1="
              + 0.08 / kn
              + (keys.contains("deissler")
                  ? " gas.a2=-" + 1e-3 / (kn * kn) + " gas.b2=-" + 2e-3 / (kn * kn)
                  : "");
      Solution gas =
          once(common + " flow.compressible=true flow.viscous_heating=false flow.omega=" + kn * kn);
      Solution liquid = once(common + " flow.inlet=uniform");
      gaps[i] =
          Stream.of(Measure.NU, Measure.BULK, Measure.CENTRE_VELOCITY)
              .mapToDouble(measure -> Math.abs(at(gas, measure, 3) / at(liquid, measure, 3) - 1))
              .max()
              .orElseThrow();
    }
    assertThat(gaps[1]).isLessThan(1e-4).isCloseTo(gaps[0] / 100, withinPercentage(5));
  }

  private static Solution once(String keys) {
    return FiniteElements.solve(Cases.of(keys), FemSettings.defaults().withoutEstimates());
  }

  @Test
  void aLongIsothermalChannelCarriesArkilicsMassFlow() {
    Measure massFlow = Measure.MASS_FLOW_PER_DEPTH;
    Case problem =
        Cases.of(
            "physical.gap=1um physical.heated=1mm physical.upstream=0 physical.downstream=0 physical.fluid=argon physical.inlet_pressure=3bar physical.outlet_pressure=1bar physical.inlet_temperature=300K physical.wall_temperature=300K output.stations=[500]");
    // Arkilic's formula, in SI.
    double gasConstant = 8314.462618 / 39.948;
    double viscosity = BuiltInGas.ARGON.viscosity(300);
    double freePath = viscosity / 1e5 * Math.sqrt(Math.PI * gasConstant * 300 / 2);
    double expected =
        1e10
            / (viscosity * gasConstant * 300 * 1e-3)
            * Math.pow(1e-6, 3)
            / 24
            * (3 * 3 - 1 + 12 * freePath / 1e-6 * (3 - 1));
    Solution fem = Cases.solve(problem);
    Quantity found = massFlow.of(fem, 0);
    assertThat(found.valueOrNaN()).isCloseTo(expected, withinPercentage(0.1));
    assertThat(found.errorOrNaN()).isStrictlyBetween(0.0, 1e-4 * expected);
    assertThat(at(fem, Measure.INLET_PRESSURE_PASCAL, 0)).isCloseTo(3e5, within(1.0));
    assertThat(at(new Arkilic(problem), massFlow, 0)).isCloseTo(expected, withinPercentage(1e-8));
    assertThat(at(new Arkilic(problem), Measure.PRESSURE_RATIO, 500))
        .isCloseTo(at(fem, Measure.PRESSURE_RATIO, 500), withinPercentage(0.1));
  }

  @Test
  void aLongIsothermalTubeCarriesArkilicsMassFlow() {
    Measure massFlow = Measure.MASS_FLOW_RATE;
    Case problem =
        Cases.of(
            "physical.diameter=2um physical.heated=1mm physical.upstream=0 physical.downstream=0 physical.fluid=argon physical.inlet_pressure=3bar physical.outlet_pressure=1bar physical.inlet_temperature=300K physical.wall_temperature=300K output.stations=[500]");
    double gasConstant = 8314.462618 / 39.948;
    double viscosity = BuiltInGas.ARGON.viscosity(300);
    double freePath = viscosity / 1e5 * Math.sqrt(Math.PI * gasConstant * 300 / 2);
    double expected =
        1e10
            / (viscosity * gasConstant * 300 * 1e-3)
            * Math.PI
            * Math.pow(1e-6, 4)
            / 16
            * (3 * 3 - 1 + 8 * freePath / 1e-6 * (3 - 1));
    assertThat(at(Cases.solve(problem), massFlow, 0)).isCloseTo(expected, withinPercentage(0.5));
    assertThat(at(new Arkilic(problem), massFlow, 0)).isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void secondOrderSlipFollowsTheLocalKnudsenNumber() {
    Case problem =
        Cases.of(
            GAS
                + "channel.heated=2000 flow.pe=0.02 flow.kn=0.15 flow.omega=1e-9 flow.slip=deissler flow.viscous_heating=false wall.kind=temperature output.stations=[1000]");
    Solution fem = Cases.solve(problem);
    for (Measure measure :
        List.of(
            Measure.PRESSURE_RATIO, Measure.PO, Measure.SLIP_VELOCITY, Measure.KN, Measure.MACH)) {
      assertThat(at(fem, measure, 1000))
          .as(measure.field())
          .isCloseTo(at(new Arkilic(problem), measure, 1000), withinPercentage(0.01));
    }
    assertThat(at(fem, Measure.PRESSURE_RATIO, 1000)).isGreaterThan(2);
    assertThat(Notices.texts(fem))
        .anyMatch(warning -> warning.contains("local Kn leaves the slip regime"));
  }

  /** The first law for the whole channel, from the reported numbers alone. */
  @Test
  void theTotalEnergyIsConservedInAFastFlow() {
    Solution fem =
        once(
            GAS
                + "channel.shape=plates channel.heated=40 wall.profile=formula wall.formula=if(x>10,if(x<20,1,0),0) flow.pe=14 flow.kn=0.03 flow.omega=0.01 mesh.order=4 output.stations=[40]");
    double shearWork = at(fem, Measure.SHEAR_WORK, 0);
    double kinetic = at(fem, Measure.KINETIC_ENERGY_GAIN, 0);
    // The enthalpy that leaves is (Pe/2) θ_b. Conduction and viscous stress at the ends make up the
    // rest.
    assertThat(7 * at(fem, Measure.BULK, 40))
        .isCloseTo(10 + shearWork - kinetic, withinPercentage(5));
    assertThat(fem.energyImbalance().orElseThrow()).isLessThan(1e-6);
    assertThat(Notices.texts(fem))
        .anyMatch(warning -> warning.contains("The Mach number reaches 0.39 at x = 40"));
  }
}
