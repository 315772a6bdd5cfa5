package org.graetz.solver.thermal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.Cases;
import org.graetz.analytic.Series;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.MeshSplitter;
import org.graetz.fem.Space;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Rectangle;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ManufacturedTest {
  private static final FemSettings SETTINGS = FemSettings.defaults();

  static Stream<Arguments> quadraticCases() {
    return Stream.of("tube", "plates")
        .flatMap(
            shape ->
                Stream.of(
                        "wall.kind=flux",
                        "wall.kind=temperature",
                        "wall.kind=temperature flow.kn=0.05",
                        "wall.kind=temperature flow.kn=0.05 flow.slip=deissler")
                    .flatMap(
                        wall ->
                            IntStream.range(0, 4)
                                .mapToObj(
                                    i ->
                                        Arguments.of(
                                            "flow.pe=3 channel.shape=" + shape + " " + wall,
                                            i % 2 == 0,
                                            i >= 2))));
  }

  /** The distortion keeps the sides in place, and leaves no cell a parallelogram. */
  public static Mesh grid(int across, boolean triangles, boolean distorted) {
    Mesh mesh =
        Grids.of(Grids.evenLines(0, 2, 2 * across), Grids.evenLines(0, 1, across), triangles);
    return distorted
        ? Rectangle.withSides(
            mesh.moved(
                (x, r) -> x + 0.09 * Math.sin(Math.PI * x) * Math.cos(2 * r),
                (x, r) -> r + 0.08 * Math.sin(Math.PI * r) * Math.sin(3 * x)),
            0,
            2,
            0,
            1)
        : mesh;
  }

  private static void assertOrders(
      String keys, Mesh coarse, Mesh fine, int order, double largestL2) {
    Manufactured exact = new Manufactured(Cases.of(keys));
    ErrorNorms before = exact.solveOn(coarse, order, SETTINGS).errors();
    ErrorNorms after = exact.solveOn(fine, order, SETTINGS).errors();
    assertThat(Math.log(before.l2() / after.l2()) / Math.log(2))
        .as("L2 order")
        .isCloseTo(order + 1, within(0.1));
    assertThat(Math.log(before.h1() / after.h1()) / Math.log(2))
        .as("H1 order")
        .isCloseTo(order, within(0.1));
    assertThat(after.l2()).isLessThan(largestL2);
  }

  @ParameterizedTest
  @MethodSource("quadraticCases")
  void quadraticElementsConvergeAtOrdersThreeAndTwo(
      String keys, boolean triangles, boolean distorted) {
    assertOrders(keys, grid(16, triangles, distorted), grid(32, triangles, distorted), 2, 5e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, 1e-3",
    "1, false, 1e-3",
    "3, true, 5e-8",
    "3, false, 5e-8",
    "4, true, 3e-10",
    "4, false, 3e-10"
  })
  void everyOrderConvergesAtItsRate(int order, boolean triangles, double largestL2) {
    assertOrders(
        "flow.pe=3", grid(16, triangles, true), grid(32, triangles, true), order, largestL2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stabilisationIsConsistent(boolean triangles) {
    assertOrders(
        "flow.pe=10 mesh.stabilisation=supg",
        grid(16, triangles, true),
        grid(32, triangles, true),
        3,
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void curvedCellsKeepTheOrder(boolean triangles) {
    Mesh straight = grid(2, triangles, false);
    Space nodes = new Space(straight, 2);
    List<int[]> cells =
        IntStream.range(0, straight.cellCount())
            .mapToObj(
                cell ->
                    IntStream.range(0, nodes.dofCount(cell)).map(i -> nodes.dof(cell, i)).toArray())
            .toList();
    Mesh curved =
        Rectangle.withSides(
            Mesh.of(
                nodes.interpolate((x, r) -> x + 0.05 * Math.sin(Math.PI * x) * Math.cos(3 * r)),
                nodes.interpolate((x, r) -> r + 0.05 * Math.sin(Math.PI * r) * Math.sin(3 * x)),
                cells),
            0,
            2,
            0,
            1);
    Mesh coarse = MeshSplitter.split(MeshSplitter.split(MeshSplitter.split(curved)));
    assertOrders("flow.pe=3 mesh.stabilisation=supg", coarse, MeshSplitter.split(coarse), 2, 1e-5);
  }

  @Test
  void aRisingOrderConvergesExponentiallyAtAFluxStep() {
    Case problem =
        Cases.of(
            "flow.pe=10 channel.upstream=infinite channel.heated=10 channel.downstream=5 output.stations=[0.01]");
    double exact = Series.of(problem).meanNu().valueOrNaN();
    MeshSolver solver = new MeshSolver(problem, SETTINGS);
    Mesh mesh = solver.mesh(new Resolution(4, 0.6, 0.6, 0.1, MeshOptions.Element.QUAD), 1, 1);
    double[] errors =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(
                order -> Math.abs(solver.solveOn(mesh, order).meanNu().valueOrNaN() / exact - 1))
            .toArray();
    for (int i = 1; i < errors.length; i++) {
      assertThat(errors[i]).isLessThan(errors[i - 1] / 5);
    }
    assertThat(errors[4]).isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wall.thickness=0.5 wall.conductivity=30",
        "wall.thickness=0.5 wall.conductivity=0.2 flow.kn=0.05 wall.kind=temperature mesh.element=triangle",
        "channel.shape=plates wall.kind=convective wall.biot=3 opposite.kind=flux opposite.thickness=0.4 opposite.conductivity=5 flow.kn=0.02 flow.velocity=2+r",
        "channel.shape=annulus channel.ratio=0.4 wall.side=inner wall.thickness=0.6 wall.conductivity=8 opposite.kind=convective opposite.biot=0.5 opposite.thickness=0.3 opposite.conductivity=2 flow.kn=0.05"
      })
  void theOrdersHoldAcrossTheFacesOfSolidsAndOnBothWalls(String keys) {
    Case problem = Cases.of("flow.pe=3 " + keys);
    IntFunction<Mesh> grid =
        cells ->
            Grids.of(
                Grids.evenLines(0, 2, 2 * cells),
                Manufactured.evenLines(problem, cells),
                keys.contains("triangle"));
    assertOrders("flow.pe=3 " + keys, grid.apply(16), grid.apply(32), 2, 5e-5);
  }
}
