package org.graetz.study.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.MeshSplitter;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.Lazy;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Solution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.study.converge.MeshFamily.Direction;

/** The levels of a channel that is meshed along and across. */
final class ChannelLevels implements Levels {
  /** Halved twice, a mesh with so many unknowns has a million. */
  private static final int LARGE_MESH = 60_000;

  private final Case problem;
  private final int levels;
  private final MeshSolver solver;
  private final Baseline baseline;
  private final Optional<Lazy<ExactField>> field;
  private final List<String> warnings = new ArrayList<>();

  /** The values that solve reports. Every family goes through its mesh and its order. */
  private final MeshSolution ofSolve;

  private final int order;

  /** How often the mesh of solve is halved for the coarsest level. */
  private final int first;

  /** {@code series} is what the norms are measured against. */
  ChannelLevels(Case problem, int levels, Optional<Solution> series, FemSettings settings) {
    this.problem = problem;
    this.levels = levels;
    solver = new MeshSolver(problem, settings);
    baseline = Baseline.of(problem, settings);
    ofSolve = baseline.solved().onMesh().orElseThrow();
    order = ofSolve.space().order();
    first = baseline.resolution().isPresent() ? -coarserLevels() : 0;
    MemoryBudget.requireRefined(problem, halved(0, 0), 1 << (first + levels - 1), order, settings);
    warnings.addAll(ofSolve.warnings());
    boolean hasNorms = problem.walls().stream().noneMatch(ChannelLevels::hasTemperatureStep);
    if (!hasNorms && series.isPresent()) {
      warnings.add(
          "There are no error norms: at a step in wall temperature without a jump the H1 norm is infinite.");
    }
    field =
        series
            .filter(exact -> hasNorms)
            .map(exact -> new Lazy<>(() -> new ExactField(exact, solver)));
  }

  /**
   * Levels coarser than the mesh of solve are not exact halvings, so the three finest start from
   * it, unless they would take minutes. They would where solve has refined far or raised the order.
   */
  private int coarserLevels() {
    double unknowns = (double) halved(0, 0).nodeCount() * order * order;
    boolean raised = order > problem.mesh().orderOrDefault();
    return (levels > 3 ? 1 : 0)
        + (raised || unknowns > 4 * LARGE_MESH ? 2 : unknowns > LARGE_MESH ? 1 : 0);
  }

  /**
   * Beside a step in the fluid's temperature the gradient is not square-integrable, and the error
   * has no maximum that falls.
   */
  private static boolean hasTemperatureStep(ChannelWall wall) {
    boolean holdsSolid = wall.solid().isPresent() && wall.heated().fixesTemperature();
    return wall.function().breaks().stream()
        .anyMatch(at -> wall.isTemperatureStep(at) || (holdsSolid && at.isStep()));
  }

  @Override
  public Solution ofSolve() {
    return baseline.solved();
  }

  @Override
  public Optional<? extends Solution> reference() {
    return baseline.reference();
  }

  @Override
  public Stream<Solved> family(Direction direction) {
    if (direction == Direction.ORDER) {
      int lowest = problem.regime().isSolved() ? 2 : 1;
      int highest = Math.min(MeshOptions.HIGHEST_ORDER, lowest + levels + (first < 0 ? 0 : 1));
      return IntStream.rangeClosed(lowest, Math.max(order, highest))
          .mapToObj(each -> solve(halved(0, 0), each, each == order, direction));
    }
    return IntStream.range(first, first + levels)
        .mapToObj(
            times ->
                solve(
                    halved(
                        direction == Direction.ACROSS ? 0 : times,
                        direction == Direction.ALONG ? 0 : times),
                    order,
                    times == 0,
                    direction));
  }

  private Solved solve(Mesh mesh, int ofElements, boolean usedBySolve, Direction direction) {
    MeshSolution solution = usedBySolve ? ofSolve : solver.solveOn(mesh, ofElements);
    return new Solved(
        solution,
        ofElements,
        mesh.cellCount(),
        field
            .filter(exact -> direction.convergesToTruth())
            .map(exact -> solution.errorAgainst(exact.get(), solution.extent()::contains)),
        usedBySolve);
  }

  @Override
  public List<Mesh> coarsest() {
    return List.of(halved(first, first), halved(first + 1, first + 1));
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  /** Zero times is the mesh that solve uses; a negative count coarsens an automatic mesh. */
  private Mesh halved(int along, int across) {
    if (problem.mesh().imported().isPresent()) {
      return Stream.iterate(problem.mesh().imported().get(), MeshSplitter::split)
          .skip(along)
          .findFirst()
          .orElseThrow();
    }
    Optional<Resolution> automatic = baseline.resolution();
    if (automatic.filter(Resolution::rings).isPresent()) {
      return solver.mesh(automatic.get().coarsened(-along, -across), 1, 1);
    }
    MeshOptions options = problem.mesh();
    int splitAlong = 1 << Math.max(0, along);
    int splitAcross = 1 << Math.max(0, across);
    return automatic.isPresent()
        ? solver.mesh(
            automatic.get().coarsened(Math.max(0, -along), Math.max(0, -across)),
            splitAlong,
            splitAcross)
        : solver.grid(
            options.cells().orElseThrow(), options.orderOrDefault(), splitAlong, splitAcross);
  }
}
