package org.graetz.study.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.graetz.mesh.Grading;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.StackedGrading;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Face;
import org.graetz.result.Solution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * How the error near a step falls on meshes that are uniform around it, and on graded ones.
 *
 * @param measure says which error that is
 */
public record EdgeOrders(String measure, List<Level> uniform, List<Level> graded) {
  private static final int LEVELS = 4;

  /** The cells are 1/split of the coarsest level's. */
  public record Level(int split, int unknowns, double error) {}

  /** The mean order over the last two halvings. */
  public static double order(List<Level> levels) {
    return Math.log(levels.get(LEVELS - 3).error() / levels.get(LEVELS - 1).error()) / Math.log(4);
  }

  /**
   * The value at the step itself converges too well, by symmetry, so the error is taken over the
   * corner layer.
   */
  private static double error(Solution solution, Solution exact, double x, boolean alongWall) {
    double largest = 0;
    double squares = 0;
    double weights = 0;
    for (int ring = 0; ring < 48; ring++) {
      double radius = 0.9 * exact.problem().radial().cornerLayer() * Math.pow(0.8, ring);
      for (int ray = 0; ray < (alongWall ? 2 : 12); ray++) {
        double angle = alongWall ? Math.PI * ray : Math.PI * (ray + 0.5) / 12;
        double atX = x + radius * Math.cos(angle);
        Face face = exact.problem().mainWall().face();
        double atR = face.r() - face.normal() * radius * Math.sin(angle);
        double error = Math.abs(solution.temperature(atX, atR) - exact.temperature(atX, atR));
        largest = Math.max(largest, error);
        squares += radius * radius * error * error;
        weights += radius * radius;
      }
    }
    return alongWall ? largest : Math.sqrt(squares / weights);
  }

  private static Grading uniformAtWalls(Case problem, Span layer, double cell) {
    Grading.Builder grid = new Grading.Builder(layer.from(), layer.to());
    problem.walls().stream()
        .flatMap(wall -> Stream.of(wall.face().r(), wall.outside()))
        .forEach(r -> grid.cap(r - 2 * cell, r + 2 * cell, cell));
    return grid.build();
  }

  static EdgeOrders of(Case problem, double x, FemSettings settings) {
    // At a step in the fluid's temperature the largest error never falls.
    boolean alongWall =
        !problem.mainWall().holdsGas(problem.wall().heated())
            && !(problem.channel().hasOuterZone()
                && problem.mainWall().holdsGas(problem.wall().outer()));
    Case plain =
        problem
            .with(MeshOptions.DEFAULT.withStabilisation(MeshOptions.Stabilisation.NONE))
            .withStations(
                List.of(
                    x
                        + problem.radial().cornerLayer()
                            * (x > 0 ? -1 : 1)
                            * Math.min(1, problem.channel().heated() / 2)));
    MeshSolver solver = new MeshSolver(plain, settings);
    MeshOptions.Element element = problem.mesh().element();
    int order = problem.mesh().orderOrDefault();
    Solution exact =
        solver.solveOn(
            solver.mesh(new Resolution(7, 1, 1, 1e-4, MeshOptions.Element.QUAD), 1, 1), 7);
    // Uniform within four cells of the step, at the scale of its corner layer, and coarser beyond.
    double cell = 0.5 * problem.radial().cornerLayer();
    Grading.Builder along =
        new Grading.Builder(solver.span().from(), solver.span().to())
            .refineAt(solver.span().from(), cell)
            .cap(x - 4 * cell, x + 4 * cell, cell);
    problem.wallFunction().breaks().stream()
        .filter(at -> at.isStep() || problem.wallFunction().breaks().size() < 10)
        .forEach(at -> along.refineAt(at.x(), cell));
    StackedGrading across =
        new StackedGrading(
            problem.radial().layers().stream()
                .map(layer -> uniformAtWalls(problem, layer.span(), cell))
                .toList());
    BiFunction<Integer, Mesh, Level> level =
        (split, mesh) -> {
          MeshSolution solution = solver.solveOn(mesh, order);
          int unknowns = solution.unknowns().orElseThrow();
          return new Level(split, unknowns, error(solution, exact, x, alongWall));
        };
    boolean triangles = element == MeshOptions.Element.TRIANGLE;
    List<Level> uniform = new ArrayList<>();
    List<Level> graded = new ArrayList<>();
    for (int split = 1; uniform.size() < LEVELS; split *= 2) {
      Mesh mesh = Grids.of(along.build().lines(1, split), across.lines(1, split), triangles);
      uniform.add(level.apply(split, mesh));
    }
    for (int split = 1; graded.size() < LEVELS; split *= 2) {
      Resolution resolution =
          new Resolution(order, 0.7 * split, 0.7 * split, 4 * Math.pow(split, -order), element);
      graded.add(level.apply(split, solver.mesh(resolution, 1, 1)));
    }
    return new EdgeOrders(
        alongWall
            ? "largest error of the fluid's temperature at the wall"
            : "RMS error of the temperature",
        List.copyOf(uniform),
        List.copyOf(graded));
  }
}
