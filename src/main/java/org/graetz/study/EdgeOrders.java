package org.graetz.study;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.mesh.Grading;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Solution;
import org.graetz.solver.FemSettings;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.MeshSolution;
import org.graetz.solver.Resolution;

/** How the error at a step falls on meshes that are uniform around it, and on graded ones. */
public record EdgeOrders(Measure measure, List<Level> uniform, List<Level> graded) {
  private static final int LEVELS = 4;

  /** The cells are 1/split of the coarsest level's. */
  public record Level(int split, int unknowns, double error) {}

  /** The mean order over the last two halvings. */
  public static double order(List<Level> levels) {
    return Math.log(levels.get(LEVELS - 3).error() / levels.get(LEVELS - 1).error()) / Math.log(4);
  }

  /** The error is that of the gas at the wall on a flux wall, and of the bulk on any other. */
  static EdgeOrders of(Case problem, double x, FemSettings settings) {
    boolean atWall = !problem.hasTemperatureWall();
    ToDoubleFunction<Solution> value =
        solution -> atWall ? solution.temperature(x, 1) : solution.heatTransfer(x).bulk();
    Case plain =
        problem
            .with(MeshOptions.DEFAULT.withStabilisation(MeshOptions.Stabilisation.NONE))
            .withStations(
                List.of(
                    x
                        + problem.cornerLayer()
                            * (x > 0 ? -1 : 1)
                            * Math.min(1, problem.channel().heated() / 2)));
    FiniteElements solver = new FiniteElements(plain, settings);
    MeshOptions.Element element = problem.mesh().element();
    int order = problem.mesh().orderOrDefault();
    double exact =
        value.applyAsDouble(
            solver.solveOn(
                solver.mesh(new Resolution(7, 1.3, 1.2, 1e-5, MeshOptions.Element.QUAD), 1, 1), 7));
    // Uniform within four cells of the step, at the scale of its corner layer, and coarser beyond.
    double cell = 0.5 * problem.cornerLayer();
    Grading.Builder along =
        new Grading.Builder(solver.span().from(), solver.span().to())
            .refineAt(solver.span().from(), cell)
            .cap(x - 4 * cell, x + 4 * cell, cell);
    problem.wallFunction().breaks().stream()
        .filter(at -> at.isStep() || problem.wallFunction().breaks().size() < 10)
        .forEach(at -> along.refineAt(at.x(), cell));
    Grading across = new Grading.Builder(0, 1).cap(1 - 2 * cell, 1, cell).build();
    Function<IntFunction<Mesh>, List<Level>> family =
        meshes ->
            IntStream.range(0, LEVELS)
                .map(level -> 1 << level)
                .mapToObj(
                    split -> {
                      MeshSolution solution = solver.solveOn(meshes.apply(split), order);
                      return new Level(
                          split,
                          solution.unknowns().orElseThrow(),
                          Math.abs(value.applyAsDouble(solution) - exact));
                    })
                .toList();
    return new EdgeOrders(
        atWall ? Measure.WALL : Measure.BULK,
        family.apply(
            split ->
                Grids.of(
                    along.build().lines(1, split),
                    across.lines(1, split),
                    element == MeshOptions.Element.TRIANGLE)),
        family.apply(
            split ->
                solver.mesh(
                    new Resolution(
                        order, 0.5 * split, 0.5 * split, 8 * Math.pow(split, -order - 1), element),
                    1,
                    1)));
  }
}
