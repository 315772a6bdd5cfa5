package org.graetz.solver.duct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.graetz.Cases;
import org.graetz.RandomCases;
import org.graetz.analytic.duct.DuctFormula;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Outline;
import org.graetz.result.Developed;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.duct.DuctField;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.CaseRunner;
import org.graetz.study.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DuctSolverTest {
  private static final int CASES = Integer.getInteger("survey.ducts", 80);
  private static final long SEED = Long.getLong("survey.seed", 1000);
  private static final List<Measure> NUMBERS =
      List.of(
          Measure.DEVELOPED_NU,
          Measure.DEVELOPED_PO,
          Measure.DEVELOPED_SLIP_VELOCITY,
          Measure.DEVELOPED_CENTRE_VELOCITY);

  private static Developed solve(String keys, Method method, FemSettings settings) {
    return method.developed(Cases.load(keys).definition(), settings);
  }

  private static Developed solve(String keys) {
    return solve(keys, Method.FEM, FemSettings.defaults());
  }

  /** Each number of the one is within both bars of the other's. */
  private static List<String> misses(String keys, Developed found, Developed truth) {
    Case problem = Cases.of(keys);
    List<String> misses = new ArrayList<>();
    BiConsumer<Quantity, Quantity> hold =
        (one, other) -> {
          if (!(Math.abs(one.valueOrNaN() - other.valueOrNaN())
              <= one.errorOrNaN() + other.errorOrNaN())) {
            misses.add("\n" + keys + ": " + one + " against " + other);
          }
        };
    NUMBERS.forEach(measure -> hold.accept(measure.of(found, problem), measure.of(truth, problem)));
    found
        .boundedEigenvalue()
        .ifPresent(value -> hold.accept(value, truth.boundedEigenvalue().orElseThrow()));
    return misses;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow.br=0.1 flow.kn=0.05",
        "flow.br=-0.05 flow.kn=0.05 flow.pressure_work=true wall.perimeter=isoflux",
        "wall.kind=temperature flow.kn=0.08",
        "wall.kind=temperature flow.br=1 flow.kn=0.02 flow.pressure_work=true"
      })
  void aCircleIsTheTube(String keys) {
    Developed circle = solve("flow.pe=3 channel.shape=ellipse channel.aspect=1 " + keys);
    Developed tube =
        solve(
            "flow.pe=3 " + keys.replace(" wall.perimeter=isoflux", ""),
            Method.SERIES,
            FemSettings.defaults());
    assertThat(circle.nu().valueOrNaN()).isCloseTo(tube.nu().valueOrNaN(), withinPercentage(1e-8));
    assertThat(circle.po()).isCloseTo(tube.po(), withinPercentage(1e-8));
    assertThat(circle.slipVelocity()).isCloseTo(tube.slipVelocity(), withinPercentage(1e-8));
    assertThat(circle.centreVelocity()).isCloseTo(tube.centreVelocity(), withinPercentage(1e-6));
    assertThat(circle.eigenvalues())
        .hasSize(keys.contains("br=") ? 0 : 1)
        .allSatisfy(
            value ->
                assertThat(value).isCloseTo(tube.eigenvalues().get(0), withinPercentage(1e-8)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rectangle channel.aspect=0.001 flow.kn=0.03 wall.insulated=top",
        "rectangle channel.aspect=3 flow.kn=0.05 flow.br=0.1 wall.perimeter=isoflux wall.insulated=bottom",
        "rectangle channel.aspect=0.4 flow.br=0.2 wall.kind=temperature wall.insulated=sides",
        "ellipse channel.aspect=1000 flow.br=0.1",
        "ellipse channel.aspect=0.3 flow.br=1 wall.kind=temperature",
        "triangle channel.angle=60 flow.br=-0.03 wall.perimeter=isoflux",
        "triangle channel.angle=60 flow.br=0.1 flow.pressure_work=true"
      })
  void theFormulasAndTheElementsAgreeWithinTheirBars(String shape) {
    String keys = "flow.pe=100 channel.shape=" + shape;
    Developed formula = solve(keys, Method.SERIES, FemSettings.defaults());
    Developed fem = solve(keys, Method.FEM, FemSettings.defaults().withTolerance(1e-7));
    assertThat(misses(keys, fem, formula)).isEmpty();
    assertThat(fem.misses(OptionalDouble.of(1e-7))).isEmpty();
    assertThat(formula.misses(OptionalDouble.of(2e-6))).isEmpty();
  }

  /**
   * The first end effect is of the order of the aspect, so two aspects extrapolate to the plates.
   */
  @Test
  void aSlenderRectangleTendsToThePlates() {
    String keys =
        "flow.pe=4 wall.kind=temperature flow.kn=0.04 channel.shape=rectangle channel.aspect=";
    double limit =
        2 * solve(keys + 0.001).nu().valueOrNaN() - solve(keys + 0.002).nu().valueOrNaN();
    assertThat(limit)
        .isCloseTo(
            solve(
                    "flow.pe=4 wall.kind=temperature flow.kn=0.04 channel.shape=plates flow.basis=hydraulic-diameter")
                .nu()
                .valueOrNaN(),
            withinPercentage(2e-3));
  }

  /** Po is an energy, so its error falls at twice the order of the elements. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void onACurvedWallTheErrorFallsAtTwiceTheOrder(int order) {
    Case problem = Cases.of("flow.pe=1 channel.shape=ellipse channel.aspect=0.5");
    Outline.Ellipse outline = (Outline.Ellipse) problem.duct().orElseThrow().outline();
    double[] errors =
        IntStream.of(8, 16)
            .mapToDouble(
                cells -> {
                  Mesh mesh =
                      Grids.of(
                          Grids.evenLines(0, Math.PI / 2, cells),
                          Grids.evenLines(-1, 1, cells),
                          false);
                  SectionMesh section =
                      SectionMesh.of(
                          mesh,
                          facet ->
                              mesh.r(mesh.startOf(facet)) == mesh.r(mesh.endOf(facet))
                                  ? SectionMesh.Beyond.HEATED
                                  : SectionMesh.Beyond.NO_WALL);
                  return Math.abs(
                      DuctSection.solve(
                                      problem,
                                      new ChartedMesh(
                                          section,
                                          new Chart.OfEllipse(
                                              outline.width() / 2, outline.height() / 2),
                                          true),
                                      order,
                                      FemSettings.defaults(),
                                      DuctSolution::new)
                                  .po()
                              / DuctFormula.of(problem).po()
                          - 1);
                })
            .toArray();
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(2 * order, within(0.2));
    assertThat(errors[1]).isLessThan(Math.pow(0.1, 2 * order));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "triangle channel.angle=40 wall.kind=temperature",
        "ellipse channel.aspect=3",
        "trapezoid channel.aspect=0.3 channel.angle=70 flow.kn=0.03 wall.insulated=top"
      })
  void theWallIsGoneRoundOnceAndItsFluxHasTheMeanOne(String shape) {
    String keys = "flow.pe=10 channel.shape=" + shape;
    double area = Cases.of(keys).duct().orElseThrow().outline().area();
    DuctField field = solve(keys).duct().orElseThrow().field().orElseThrow();
    List<DuctField.WallPoint> wall = field.wall();
    // The stretch from the last point round to the first is heated.
    double heated = 2 * wall.get(0).distance();
    double heat = heated * wall.get(0).flux();
    for (int i = 1; i < wall.size(); i++) {
      double step = wall.get(i).distance() - wall.get(i - 1).distance();
      heat += step * (wall.get(i).flux() + wall.get(i - 1).flux()) / 2;
      heated += step * ((wall.get(i).heated() ? 0.5 : 0) + (wall.get(i - 1).heated() ? 0.5 : 0));
    }
    assertThat(wall.get(wall.size() - 1).distance() + wall.get(0).distance())
        .isCloseTo(2 * area, withinPercentage(0.05));
    assertThat(heat).isCloseTo(heated, withinPercentage(1));
    assertThat(
            field.triangles(true).stream()
                .mapToDouble(
                    at ->
                        ((at.get(1).y() - at.get(0).y()) * (at.get(2).z() - at.get(0).z())
                                - (at.get(2).y() - at.get(0).y()) * (at.get(1).z() - at.get(0).z()))
                            / 2)
                .sum())
        .isCloseTo(area, withinPercentage(0.2));
  }

  /** The fastest point lies on a long plateau, where either level may overshoot. */
  @Test
  void theBarOfTheLargestVelocityCoversASlenderSection() {
    String keys = "channel.shape=trapezoid channel.aspect=0.0313 channel.angle=10.4436 flow.pe=1";
    assertThat(
            misses(
                keys,
                solve(keys),
                solve(keys, Method.FEM, FemSettings.defaults().withTolerance(1e-9))))
        .isEmpty();
  }

  /** {@code -Dsurvey.ducts=500} makes it the benchmark. */
  @Test
  @Tag("slow")
  void theBarsCoverOnRandomDucts() {
    List<String> misses = Collections.synchronizedList(new ArrayList<>());
    FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);
    new CaseRunner(2, settings)
        .forEach(
            CASES,
            index -> {
              String keys = RandomCases.ofDuct(new SplittableRandom(SEED + index));
              try {
                Developed found = solve(keys, Method.FEM, settings);
                misses.addAll(
                    misses(keys, found, solve(keys, Method.FEM, settings.withTolerance(1e-9))));
                found
                    .duct()
                    .orElseThrow()
                    .warnings()
                    .forEach(warning -> misses.add("\n" + keys + ": " + warning));
              } catch (SolveException failure) {
                misses.add("\n" + keys + ": " + failure.getMessage());
              }
            });
    assertThat(String.join("", misses)).isEmpty();
  }
}
