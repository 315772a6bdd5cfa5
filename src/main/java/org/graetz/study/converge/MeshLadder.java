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
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.notice.Notices;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.converge.MeshFamily.Direction;
import org.graetz.study.converge.MeshFamily.Reference;

/** Solves the levels of a convergence study, and tracks its quantities across them. */
final class MeshLadder {
  private static final int MOST_STATIONS = 12;

  /** Levels that differ by less than this share differ by the round-off of their solves. */
  private static final double NOISE = 2e-11;

  private record Item(Measure measure, double x) {}

  private final Case problem;
  private final Levels levels;
  private final List<Item> items = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Optional<Solution> series;
  private final Map<Item, Optional<Quantity>> exactValues = new HashMap<>();
  private final Map<Item, Optional<Quantity>> accurateValues = new HashMap<>();

  MeshLadder(Case problem, int count, Optional<Solution> series, FemSettings settings) {
    this.problem = problem;
    levels =
        problem.duct().isPresent()
            ? new SectionLevels(problem, count, settings)
            : new ChannelLevels(problem, count, series, settings);
    this.series = series;
    warnings.addAll(Notices.texts(levels.ofSolve()));
    warnings.addAll(levels.warnings());
    listItems();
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
    if (problem.duct().isPresent()) {
      // Its velocity is found on the same mesh, and is the same at every station.
      items.add(new Item(Measure.PO, problem.stations().get(0)));
      if (!problem.isUnheated() && problem.wall().heated().givesHeat()) {
        items.add(new Item(Measure.PEAK_TEMPERATURE, 0));
      }
    } else if (problem.regime().expands()) {
      Measure driven =
          problem.flow().compressibility().orElseThrow().given().isEmpty()
              ? Measure.INLET_PRESSURE_RATIO
              : problem.shape() == Shape.TUBE
                  ? Measure.MASS_FLOW_RATE
                  : Measure.MASS_FLOW_PER_DEPTH;
      items.add(new Item(driven, 0));
    } else if (problem.regime().entersUniform() && !problem.neverDevelops()) {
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
      if (problem.mainWall().hasSolid() && !problem.mainWall().conditionAt(x).fixesTemperature()) {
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
    List<MeshFamily> families = directions.stream().map(this::family).toList();
    series.ifPresent(exact -> warnings.addAll(exact.warnings()));
    return new ConvergenceStudy(
        families, levels.coarsest(), series.map(exact -> "the series"), List.copyOf(warnings));
  }

  private MeshFamily family(Direction direction) {
    List<MeshFamily.Level> solved = new ArrayList<>();
    List<List<Quantity>> values = new ArrayList<>();
    levels
        .family(direction)
        .forEachOrdered(
            level -> {
              double cellRatio =
                  solved.isEmpty() ? 1 : (double) solved.get(0).cells() / level.cells();
              solved.add(
                  new MeshFamily.Level(
                      level.order(),
                      direction == Direction.BOTH ? Math.sqrt(cellRatio) : cellRatio,
                      level.cells(),
                      level.solution().unknowns().orElseThrow(),
                      level.norms(),
                      level.usedBySolve()));
              values.add(
                  items.stream()
                      .map(item -> item.measure().of(level.solution(), item.x()))
                      .toList());
            });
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
        samples,
        NOISE * Math.abs(values.get(0)),
        GridConvergence.ExpectedOrder.ofElements(solved.get(0).order()));
  }

  /** Each level would put a pole at a place of its own, so the reason is that of solve. */
  private String whyUntracked(Item item) {
    String place =
        item.measure().isLocal() ? " at x = " + LengthUnit.along(problem).text(item.x()) : "";
    return item.measure()
        .of(levels.ofSolve(), item.x())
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
        accurateValues.computeIfAbsent(item, wanted -> bounded(levels.reference(), wanted));
    return Stream.of(
            from(Reference.Source.SERIES, exact), from(Reference.Source.HIGHER_ORDER, accurate))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(known -> known.value().errorOrNaN()))
        .or(() -> from(Reference.Source.SOLVE, bounded(Optional.of(levels.ofSolve()), item)));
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
