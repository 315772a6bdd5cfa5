package org.graetz.study.converge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.ErrorNorms;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;
import org.graetz.study.converge.MeshFamily.Direction;
import org.graetz.study.converge.MeshFamily.Reference;

/** Solves the levels of a convergence study, and tracks its quantities across them. */
final class MeshLadder {
  private static final int MOST_STATIONS = 12;

  /** Levels that differ by less than this share differ by the round-off of their solves. */
  private static final double NOISE = 2e-11;

  /** Halved twice, a mesh with so many unknowns has a million. */
  private static final int LARGE_MESH = 60_000;

  private record Item(Measure measure, double x) {}

  private final Case problem;

  private final int levels;
  private final MeshSolver solver;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Optional<Solution> series;
  private final Baseline baseline;
  private final Map<Item, Optional<Quantity>> exactValues = new HashMap<>();
  private final Map<Item, Optional<Quantity>> accurateValues = new HashMap<>();
  private final LevelMeshes meshes;

  /** The values that solve reports. Every family goes through its mesh and its order. */
  private final MeshSolution ofSolve;

  private final int order;

  /** How often the mesh of solve is halved for the coarsest level. */
  private final int first;

  MeshLadder(Case problem, int levels, Optional<Solution> series, FemSettings settings) {
    this.problem = problem;
    this.levels = levels;
    this.series = series;

    solver = new MeshSolver(problem, settings);
    baseline = Baseline.of(problem, settings);
    ofSolve = baseline.solved().onMesh().orElseThrow();
    order = ofSolve.space().order();
    meshes = new LevelMeshes(problem, solver, baseline.resolution());
    first = meshes.canCoarsen() ? -coarserLevels() : 0;
    MemoryBudget.requireRefined(
        problem, meshes.halved(0, 0), 1 << (first + levels - 1), order, settings);
    warnings.addAll(Notices.texts(baseline.solved()));
    warnings.addAll(ofSolve.warnings());
    listItems();
  }

  /**
   * Levels coarser than the mesh of solve are not exact halvings, so the three finest start from
   * it, unless they would take minutes. They would where solve has refined far or raised the order.
   */
  private int coarserLevels() {
    double unknowns = (double) meshes.halved(0, 0).nodeCount() * order * order;
    boolean raised = order > problem.mesh().orderOrDefault();
    return (levels > 3 ? 1 : 0)
        + (raised || unknowns > 4 * LARGE_MESH ? 2 : unknowns > LARGE_MESH ? 1 : 0);
  }

  private List<Double> trackedStations() {
    List<Double> stations = problem.stations();
    if (problem.output().stations().isEmpty()) {
      return List.of(stations.get(0), stations.get(3), stations.get(5));
    }
    if (stations.size() > MOST_STATIONS) {
      warnings.add("Only the first " + MOST_STATIONS + " stations are tracked.");
    }
    return stations.stream().distinct().limit(MOST_STATIONS).toList();
  }

  private void listItems() {
    if (!problem.isUnheated()) {
      items.add(new Item(Measure.MEAN_NU, 0));
    }
    if (problem.regime().expands()) {
      Measure driven =
          problem.flow().compressibility().orElseThrow().given().isEmpty()
              ? Measure.INLET_PRESSURE_RATIO
              : problem.shape() == Shape.TUBE
                  ? Measure.MASS_FLOW_RATE
                  : Measure.MASS_FLOW_PER_DEPTH;
      items.add(new Item(driven, 0));
    } else if (problem.regime().entersUniform()) {
      items.add(new Item(Measure.FLOW_ENTRANCE_LENGTH, 0));
    }
    for (double x : trackedStations()) {
      List<Measure> measures =
          new ArrayList<>(
              List.of(
                  Measure.NU,
                  Measure.BULK,
                  problem.mainWall().prescribesFluxAt(x) ? Measure.WALL : Measure.FLUX));
      if (!problem.mainWall().prescribesFluxAt(x)
          && !problem.mainWall().prescribesTemperatureAt(x)) {
        measures.add(Measure.WALL);
      }
      if (problem.mainWall().solid().isPresent()
          && !problem.mainWall().conditionAt(x).fixesTemperature()) {
        measures.add(Measure.OUTSIDE);
      }
      for (ChannelWall opposite : problem.walls().subList(1, problem.walls().size())) {
        measures.add(
            opposite.prescribesFluxAt(x) && opposite.function().value(x) == 0
                ? Measure.OPPOSITE_WALL
                : Measure.OPPOSITE_NU);
      }
      if (problem.isUnheated()) {
        measures.clear();
      }
      if (problem.regime().isSolved()) {
        measures.addAll(List.of(Measure.PO, Measure.CENTRE_VELOCITY));
      }
      if (problem.regime().expands()) {
        measures.add(Measure.PRESSURE_RATIO);
      }
      measures.forEach(measure -> items.add(new Item(measure, x)));
    }
  }

  ConvergenceStudy study(List<Direction> directions) {
    if (problem.mesh().imported().isPresent()
        && (directions.contains(Direction.ALONG) || directions.contains(Direction.ACROSS))) {
      throw new BadInputException(
          "--refine along and across need a generated grid, and mesh.file gives a general mesh. Use both or order.");
    }
    boolean hasNorms = problem.walls().stream().noneMatch(MeshLadder::hasTemperatureStep);
    if (!hasNorms && series.isPresent()) {
      warnings.add(
          "There are no error norms: at a step in wall temperature without a jump the H1 norm is infinite.");
    }
    Optional<ExactField> field =
        series
            .filter(exact -> hasNorms && directions.stream().anyMatch(Direction::convergesToTruth))
            .map(exact -> new ExactField(exact, solver));
    List<MeshFamily> families =
        directions.stream().map(direction -> family(direction, field)).toList();
    series.ifPresent(exact -> warnings.addAll(exact.warnings()));
    return new ConvergenceStudy(
        families,
        List.of(meshes.halved(first, first), meshes.halved(first + 1, first + 1)),
        series.map(exact -> "the series"),
        List.copyOf(warnings));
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

  private MeshFamily family(Direction direction, Optional<ExactField> field) {
    boolean byOrder = direction == Direction.ORDER;
    int lowest = problem.regime().isSolved() ? 2 : 1;
    int highest =
        Math.max(order, Math.min(MeshOptions.HIGHEST_ORDER, lowest + levels + (first < 0 ? 0 : 1)));
    List<MeshFamily.Level> solved = new ArrayList<>();
    List<List<Quantity>> values = new ArrayList<>();
    for (int level = 0; level < (byOrder ? highest - lowest + 1 : levels); level++) {
      int halvings = first + level;
      Mesh mesh =
          byOrder
              ? meshes.halved(0, 0)
              : meshes.halved(
                  direction == Direction.ACROSS ? 0 : halvings,
                  direction == Direction.ALONG ? 0 : halvings);
      boolean usedBySolve = byOrder ? lowest + level == order : halvings == 0;
      MeshSolution solution =
          usedBySolve ? ofSolve : solver.solveOn(mesh, byOrder ? lowest + level : order);
      Optional<ErrorNorms> norms =
          field
              .filter(exact -> direction.convergesToTruth())
              .map(exact -> solution.errorAgainst(exact, solution.extent()::contains));
      double cellRatio = solved.isEmpty() ? 1 : (double) solved.get(0).cells() / mesh.cellCount();
      solved.add(
          new MeshFamily.Level(
              solution.space().order(),
              direction == Direction.BOTH ? Math.sqrt(cellRatio) : cellRatio,
              mesh.cellCount(),
              solution.unknowns().orElseThrow(),
              norms,
              usedBySolve));
      values.add(items.stream().map(item -> item.measure().of(solution, item.x())).toList());
    }
    List<MeshFamily.Tracked> tracked = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      List<Quantity> byLevel = values.stream().map(level -> level.get(index)).toList();
      track(items.get(i), byLevel, solved, direction).ifPresent(tracked::add);
    }
    return new MeshFamily(direction, solved, tracked);
  }

  private Optional<MeshFamily.Tracked> track(
      Item item, List<Quantity> byLevel, List<MeshFamily.Level> solved, Direction direction) {
    if (byLevel.stream().anyMatch(Quantity.Missing.class::isInstance)) {
      warnings.add(whyUntracked(item));
      return Optional.empty();
    }
    List<Double> values = byLevel.stream().map(Quantity::valueOrNaN).toList();
    Optional<Quantity> exact = exactValues.computeIfAbsent(item, wanted -> bounded(series, wanted));
    Optional<Reference> reference = reference(item, exact);
    Optional<GridConvergence> found =
        switch (direction) {
          case ORDER -> Optional.empty();
          case ALONG, ACROSS -> Optional.of(analyse(values, solved).with(GciVerdict.ONE_DIRECTION));
          case BOTH -> Optional.of(judged(analyse(values, solved), reference));
        };
    Optional<Quantity> truth = exact.filter(known -> direction.convergesToTruth());
    return Optional.of(
        new MeshFamily.Tracked(item.measure(), item.x(), values, found, truth, reference));
  }

  private GridConvergence analyse(List<Double> values, List<MeshFamily.Level> solved) {
    List<GridConvergence.Sample> samples =
        IntStream.range(0, values.size())
            .mapToObj(level -> new GridConvergence.Sample(solved.get(level).h(), values.get(level)))
            .toList();
    return GridConvergence.of(
        samples, NOISE * Math.abs(values.get(0)), GridConvergence.ExpectedOrder.ofElements(order));
  }

  /** Each level would put a pole at a place of its own, so the reason is that of solve. */
  private String whyUntracked(Item item) {
    String place =
        item.measure().isLocal() ? " at x = " + LengthUnit.along(problem).text(item.x()) : "";
    return item.measure()
        .of(baseline.solved(), item.x())
        .whyMissing()
        .orElse(
            "%s%s has no value on some of the levels, so their family leaves it out."
                .formatted(item.measure().field(), place));
  }

  /** One of the study's own levels cannot confirm its GCI. */
  private static GridConvergence judged(GridConvergence found, Optional<Reference> reference) {
    if (reference.isEmpty()) {
      return found;
    }
    GridConvergence held = found.heldAgainst(reference.get().value());
    return reference.get().source() == Reference.Source.SOLVE && held.verdict().isQuotable()
        ? held.with(GciVerdict.UNCONFIRMED)
        : held;
  }

  /** The series or the solution of high order, whichever has the smaller bound; or else solve's. */
  private Optional<Reference> reference(Item item, Optional<Quantity> exact) {
    Optional<Quantity> accurate =
        accurateValues.computeIfAbsent(item, wanted -> bounded(baseline.reference(), wanted));
    return Stream.of(
            from(Reference.Source.SERIES, exact), from(Reference.Source.HIGHER_ORDER, accurate))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(known -> known.value().errorOrNaN()))
        .or(() -> from(Reference.Source.SOLVE, bounded(Optional.of(baseline.solved()), item)));
  }

  private static Optional<Reference> from(Reference.Source source, Optional<Quantity> value) {
    return value.map(known -> new Reference(source, known));
  }

  private static Optional<Quantity> bounded(Optional<? extends Solution> solution, Item item) {
    return solution
        .map(known -> item.measure().of(known, item.x()))
        .filter(value -> Double.isFinite(value.errorOrNaN()));
  }
}
