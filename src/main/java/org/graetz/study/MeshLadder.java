package org.graetz.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.analytic.Series;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.MeshSplitter;
import org.graetz.mesh.Mesh;
import org.graetz.model.BadInputException;
import org.graetz.model.Case;
import org.graetz.model.Flow;
import org.graetz.model.MeshOptions;
import org.graetz.model.Numbers;
import org.graetz.model.Posedness;
import org.graetz.model.Quantity;
import org.graetz.model.Singularities;
import org.graetz.model.Wall;
import org.graetz.solver.FemSettings;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.MemoryBudget;
import org.graetz.solver.MeshSolution;
import org.graetz.solver.Resolution;

/** Solves the levels of a convergence study, and tracks its quantities across them. */
final class MeshLadder {
  private static final int MOST_STATIONS = 12;

  private record Item(String name, Measure measure, double x) {}

  private final Problem problem;
  private final Case definition;
  private final int levels;
  private final FiniteElements solver;
  private final int order;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Optional<Series> series;
  private final Map<Item, Quantity> exactValues = new HashMap<>();

  MeshLadder(Problem problem, int levels, FemSettings settings) {
    this.problem = problem;
    this.levels = levels;
    List<Double> stations = problem.definition().stations();
    if (problem.definition().output().stations().isEmpty()) {
      stations = List.of(stations.get(0), stations.get(3), stations.get(5));
    }
    if (stations.size() > MOST_STATIONS) {
      warnings.add("Only the first " + MOST_STATIONS + " stations are tracked.");
    }
    definition =
        problem
            .definition()
            .withStations(stations.stream().distinct().limit(MOST_STATIONS).toList());
    solver = new FiniteElements(definition, settings);
    order = definition.mesh().orderOrDefault();
    MemoryBudget.requireRefined(definition, mesh(0, 0), 1 << (levels - 1), order, settings);
    series =
        Series.whyNot(definition).isEmpty() && definition.wallFunction().panels().length < 200
            ? Optional.of(Series.of(definition))
            : Optional.empty();
    warnings.addAll(Posedness.warnings(definition));
    listItems();
  }

  private void listItems() {
    items.add(new Item("mean_nu", Measure.MEAN_NU, 0));
    if (definition.flow().inlet() == Flow.Inlet.UNIFORM) {
      items.add(new Item("flow_entrance_length", Measure.FLOW_ENTRANCE_LENGTH, 0));
    }
    for (double x : definition.stations()) {
      List<Measure> measures =
          new ArrayList<>(
              List.of(
                  Measure.NU,
                  Measure.BULK,
                  definition.wallKindAt(x) == Wall.Kind.FLUX ? Measure.WALL : Measure.FLUX));
      if (definition.flow().develops()) {
        measures.addAll(List.of(Measure.PO, Measure.CENTRE_VELOCITY));
      }
      measures.forEach(
          measure ->
              items.add(new Item(measure.field() + "(x=" + Numbers.plain(x) + ")", measure, x)));
    }
  }

  /** The coarsest mesh, halved so many times along and across. */
  private Mesh mesh(int along, int across) {
    if (problem.importedMesh().isPresent()) {
      return Stream.iterate(problem.importedMesh().get(), MeshSplitter::split)
          .skip(along)
          .findFirst()
          .orElseThrow();
    }
    return definition
        .mesh()
        .cells()
        .map(cells -> solver.grid(cells, order, 1 << along, 1 << across))
        .orElseGet(
            () ->
                solver.mesh(
                    new Resolution(order, 1, 1, 1, definition.mesh().element()),
                    1 << along,
                    1 << across));
  }

  ConvergenceStudy study(List<MeshFamily.Direction> directions) {
    if (problem.importedMesh().isPresent()
        && (directions.contains(MeshFamily.Direction.ALONG)
            || directions.contains(MeshFamily.Direction.ACROSS))) {
      throw new BadInputException(
          "--refine along and across need a generated grid, and mesh.file gives a general mesh. Use both or order.");
    }
    // Beside a step in the gas temperature the gradient is not square-integrable, and the error has
    // no maximum that falls.
    boolean hasNorms =
        definition.wallFunction().breaks().stream()
            .noneMatch(at -> Singularities.isTemperatureStep(definition, at));
    if (!hasNorms && series.isPresent()) {
      warnings.add(
          "There are no error norms: at a step in wall temperature without a jump the H1 norm is infinite.");
    }
    Optional<ExactField> field =
        series
            .filter(exact -> hasNorms && directions.stream().anyMatch(MeshLadder::convergesToTruth))
            .map(exact -> new ExactField(exact, solver));
    List<MeshFamily> families =
        directions.stream().map(direction -> family(direction, field)).toList();
    series.ifPresent(exact -> warnings.addAll(exact.warnings()));
    return new ConvergenceStudy(
        families,
        List.of(mesh(0, 0), mesh(1, 1)),
        series.map(exact -> "the series"),
        List.copyOf(warnings));
  }

  /** Refining one direction alone leaves the other's error, so its limit is not the exact value. */
  private static boolean convergesToTruth(MeshFamily.Direction direction) {
    return direction == MeshFamily.Direction.BOTH || direction == MeshFamily.Direction.ORDER;
  }

  private MeshFamily family(MeshFamily.Direction direction, Optional<ExactField> field) {
    boolean byOrder = direction == MeshFamily.Direction.ORDER;
    int lowest = definition.flow().develops() ? 2 : 1;
    List<MeshFamily.Level> solved = new ArrayList<>();
    List<List<Quantity>> values = new ArrayList<>();
    for (int level = 0;
        level < (byOrder ? Math.min(levels + 2, MeshOptions.HIGHEST_ORDER + 1 - lowest) : levels);
        level++) {
      Mesh mesh =
          mesh(
              byOrder || direction == MeshFamily.Direction.ACROSS ? 0 : level,
              byOrder || direction == MeshFamily.Direction.ALONG ? 0 : level);
      MeshSolution solution = solver.solveOn(mesh, byOrder ? lowest + level : order);
      warnings.addAll(solution.warnings());
      Optional<ErrorNorms> norms =
          field
              .filter(exact -> convergesToTruth(direction))
              .map(exact -> solution.errorAgainst(exact, solution.extent()::contains));
      solved.add(
          new MeshFamily.Level(
              solution.space().order(),
              byOrder ? 1 : Math.pow(0.5, level),
              mesh.cellCount(),
              solution.unknowns().orElseThrow(),
              norms));
      values.add(items.stream().map(item -> item.measure().of(solution, item.x())).toList());
    }
    List<MeshFamily.Tracked> tracked = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      track(
              items.get(i),
              values.stream().map(level -> level.get(index)).toList(),
              solved,
              direction)
          .ifPresent(tracked::add);
    }
    return new MeshFamily(direction, solved, tracked);
  }

  private Optional<MeshFamily.Tracked> track(
      Item item,
      List<Quantity> byLevel,
      List<MeshFamily.Level> solved,
      MeshFamily.Direction direction) {
    for (Quantity value : byLevel) {
      if (value instanceof Quantity.Missing missing) {
        warnings.add(missing.reason());
        return Optional.empty();
      }
    }
    List<Double> values = byLevel.stream().map(Quantity::valueOrNaN).toList();
    List<GridConvergence.Sample> samples =
        IntStream.range(0, values.size())
            .mapToObj(level -> new GridConvergence.Sample(solved.get(level).h(), values.get(level)))
            .toList();
    Optional<Quantity> exact =
        series
            .filter(known -> convergesToTruth(direction))
            .map(
                known ->
                    exactValues.computeIfAbsent(
                        item, wanted -> wanted.measure().of(known, wanted.x())))
            .filter(Quantity.Known.class::isInstance);
    return Optional.of(
        new MeshFamily.Tracked(
            item.name(),
            values,
            direction == MeshFamily.Direction.ORDER
                ? Optional.empty()
                : Optional.of(GridConvergence.of(samples, 2e-11 * Math.abs(values.get(0)))),
            exact));
  }
}
