package org.graetz.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.U;
import static org.graetz.solver.system.Fields.V;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.ReferenceCase;
import org.graetz.analytic.DevelopedFormula;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.solver.layout.LayeredMesh;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.ManufacturedTest;
import org.graetz.solver.thermal.VolumeTerms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DevelopingFlowTest {
  private static final double HALF_RE = 10;
  private static final double STEP = 1e-3;

  static List<ReferenceCase> references() {
    return ReferenceCase.of("developing-flow");
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesTheReferenceAndKeepsItsMass(ReferenceCase reference) {
    Summary summary = Summary.of(Cases.solve(reference.problem()));
    double allowed = 100 * (1e-3 + reference.uncertainty());
    assertThat(summary.ofChannel().get(Measure.FLOW_ENTRANCE_LENGTH).valueOrNaN())
        .isCloseTo(reference.value("flow_entrance_length"), withinPercentage(allowed));
    for (int i = 0; i < summary.stations().size(); i++) {
      Station station = summary.stations().get(i);
      for (Measure measure : List.of(Measure.NU, Measure.PO, Measure.CENTRE_VELOCITY)) {
        assertThat(measure.of(station, reference.problem()).valueOrNaN())
            .isCloseTo(reference.station(i, measure.field()), withinPercentage(allowed));
      }
      assertThat(station.flow().orElseThrow().massFlow().valueOrNaN()).isCloseTo(1, within(1e-6));
      assertThat(station.flow().orElseThrow().pressureDrop() instanceof Quantity.Missing)
          .as("the drop diverges without slip")
          .isEqualTo(reference.problem().flow().kn() == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.slip=karniadakis flow.creep=0.1",
        "flow.slip=deissler flow.br=0.05 flow.creep=coupled flow.local_creep=true flow.pressure_work=true",
        "flow.br=0.05 flow.creep=-0.2 flow.local_creep=true"
      })
  void farDownstreamItMeetsTheDevelopedState(String keys) {
    Case problem =
        Cases.of(
            "flow.pe=3 flow.kn=0.06 flow.inlet=uniform channel.upstream=0 channel.heated=20 channel.downstream=0 output.stations=[11,12] "
                + keys);
    List<Station> stations = Summary.of(Cases.solve(problem)).stations();
    Developed developed = DevelopedFormula.of(problem);
    assertThat(stations.get(1).nu().valueOrNaN())
        .isCloseTo(developed.nu().valueOrNaN(), withinPercentage(1e-3));
    assertThat(stations.get(1).flow().orElseThrow().po().valueOrNaN())
        .isCloseTo(developed.po(), withinPercentage(1e-3));
    assertThat(8 * stations.get(0).flow().orElseThrow().pressure().valueOrNaN())
        .isCloseTo(developed.po(), withinPercentage(1e-3));
  }

  @Test
  void aCouplingThatFailsGivesItsHistoryAndNoResult() {
    Case problem =
        Cases.of(
            "flow.pe=1000 flow.kn=0.05 flow.creep=-5 flow.local_creep=true channel.upstream=5 channel.heated=50 channel.downstream=5 mesh.cells=[30,6]");
    assertThatThrownBy(() -> Cases.solve(problem))
        .isInstanceOf(SolveException.class)
        .hasMessageContaining("Residual history");
  }

  /** Solenoidal for either m, from a stream function. */
  private static DoubleBinaryOperator exact(int field, int m) {
    return switch (field) {
      case U -> (x, r) -> 1 + Math.cos(x) * ((m + 1) * Math.cos(r) - r * Math.sin(r));
      case V -> (x, r) -> Math.sin(x) * r * Math.cos(r);
      default -> (x, r) -> Math.sin(2 * x) * Math.cos(r);
    };
  }

  /** The value, and the first and second derivatives in x and r, by differences of fourth order. */
  private static double[] jet(DoubleBinaryOperator f, double x, double r) {
    double[] jet = {f.applyAsDouble(x, r), 0, 0, 0, 0};
    for (int axis = 0; axis < 2; axis++) {
      double dx = axis == 0 ? STEP : 0;
      double[] at =
          IntStream.of(-2, -1, 1, 2)
              .mapToDouble(k -> f.applyAsDouble(x + k * dx, r + k * (STEP - dx)))
              .toArray();
      jet[1 + axis] = (at[0] - 8 * at[1] + 8 * at[2] - at[3]) / (12 * STEP);
      jet[3 + axis] = (16 * (at[1] + at[2]) - at[0] - at[3] - 30 * jet[0]) / (12 * STEP * STEP);
    }
    return jet;
  }

  private static double force(int field, int m, double x, double r) {
    double[] own = jet(exact(field, m), x, r);
    double viscous = own[3] + own[4] + m * own[2] / r - (field == V ? m * own[0] / (r * r) : 0);
    return HALF_RE
            * (exact(U, m).applyAsDouble(x, r) * own[1] + exact(V, m).applyAsDouble(x, r) * own[2])
        + jet(exact(P, m), x, r)[field == U ? 1 : 2]
        - viscous;
  }

  private static double[] errors(Case problem, Mesh mesh) {
    int m = problem.crossSection().m();
    double slip = problem.slipLaw().slipLength();
    Space space = new Space(mesh, 2);
    State state = new State(m == 1, space, space, space, new Space(mesh, 1));
    Stream.of(Boundary.values()).forEach(side -> state.fix(V, side, exact(V, m)));
    state.fix(U, Boundary.INLET, exact(U, m));
    state.guess(U, space.interpolate((x, r) -> 1));
    new Newton(
            state,
            new LinearSystem(state, FemSettings.defaults(), U, V, P),
            Newton.Stepping.WHOLE,
            FemSettings.defaults())
        .solve(
            share ->
                new FlowEquations(problem, Material.CONSTANT, 0, share)
                    .form(new LayeredMesh(problem, mesh))
                    .on(
                        mesh.facets(Boundary.INLET),
                        new VolumeTerms.Load(P, (at, q) -> exact(U, m).applyAsDouble(0, at.r(q))))
                    .inCells(new VolumeTerms.Load(U, (at, q) -> force(U, m, at.x(q), at.r(q))))
                    .inCells(new VolumeTerms.Load(V, (at, q) -> force(V, m, at.x(q), at.r(q))))
                    .on(
                        mesh.facets(Boundary.HIGH),
                        new VolumeTerms.Load(
                            U,
                            (at, q) ->
                                jet(exact(U, m), at.x(q), 1)[2]
                                    + jet(exact(V, m), at.x(q), 1)[1]
                                    + exact(U, m).applyAsDouble(at.x(q), 1) / slip))
                    .on(
                        mesh.facets(Boundary.OUTLET),
                        new VolumeTerms.Load(
                            U,
                            (at, q) ->
                                2 * jet(exact(U, m), 2, at.r(q))[1]
                                    - exact(P, m).applyAsDouble(2, at.r(q)))));
    return IntStream.of(U, V, P)
        .mapToDouble(
            field ->
                ErrorNorms.of(state, field, (x, r) -> jet(exact(field, m), x, r), x -> true).l2())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"tube, true", "tube, false", "plates, true", "plates, false"})
  void aManufacturedFlowConvergesAtOrdersThreeAndTwo(String shape, boolean triangles) {
    Case problem =
        Cases.of("flow.pe=20 gas.pr=1 flow.kn=0.05 flow.inlet=uniform channel.shape=" + shape);
    double[] coarse = errors(problem, ManufacturedTest.grid(12, triangles, true));
    double[] fine = errors(problem, ManufacturedTest.grid(24, triangles, true));
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(i -> Math.log(coarse[i] / fine[i]) / Math.log(2))
                .toArray())
        .containsExactly(new double[] {3, 3, 2}, within(0.1));
    assertThat(fine[0] + fine[1]).isLessThan(1e-5);
    assertThat(fine[2]).isLessThan(1e-3);
  }

  @Test
  void underALocalCreepTheFrictionGrowsWithoutBoundTowardAFluxStep() {
    Solution solution =
        Cases.solve(
            Cases.of(
                "flow.pe=2 flow.kn=0.05 flow.creep=0.1 flow.local_creep=true channel.upstream=2 channel.heated=3 channel.downstream=0 output.stations=[0,1e-4,1e-3,1e-2]"));
    DoubleFunction<Quantity> po = x -> Measure.PO.of(solution, x);
    assertThat(po.apply(0).whyMissing()).get().asString().contains("local creep is singular");
    double nearDecade = po.apply(1e-4).valueOrNaN() - po.apply(1e-3).valueOrNaN();
    double farDecade = po.apply(1e-3).valueOrNaN() - po.apply(1e-2).valueOrNaN();
    assertThat(nearDecade / farDecade)
        .as("a logarithm gains as much in each decade")
        .isBetween(0.9, 1.5);
  }
}
