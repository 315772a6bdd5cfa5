package org.graetz.solver.duct;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.graetz.linalg.Workers;
import org.graetz.model.Case;
import org.graetz.model.Output;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Duct;
import org.graetz.model.wall.ChannelWall;
import org.graetz.solver.accuracy.Accuracy;
import org.graetz.solver.accuracy.EstimatedSolution;
import org.graetz.solver.axial.Enrichment;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.estimate.Ladder;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.outline.Level;
import org.graetz.solver.outline.OutlineMesher;
import org.graetz.solver.outline.SectionMesher;
import org.graetz.solver.system.FemSettings;

/**
 * Solves a duct along its length on a {@link Ladder}, each level of which has a higher order, a
 * deeper grading and a fuller basis. It reports the fine level.
 */
public final class DuctRefinement {
  /** The default's target for the bars. The errors are some thirty times smaller. */
  private static final Accuracy DEFAULT_ACCURACY = new Accuracy(1e-3, 3e-3);

  /**
   * One level.
   *
   * @param layer the thickness of the cells at a wall, over the length that it must resolve
   * @param basis see {@link Enrichment.Demand#tolerance}
   */
  private record Rung(Level level, double layer, double basis) {}

  private static final List<Rung> RUNGS =
      List.of(
          new Rung(new Level(2, 0.55, 1), 40, 1e-1),
          new Rung(new Level(3, 0.55, 1e-1), 20, 4e-2),
          new Rung(new Level(4, 0.55, 1e-2), 8, 1.5e-2),
          new Rung(new Level(6, 0.55, 3e-4), 3, 3e-3),
          new Rung(new Level(8, 0.55, 5e-6), 1.1, 5e-4),
          new Rung(new Level(10, 0.6, 1e-7), 0.4, 8e-5),
          new Rung(new Level(10, 0.95, 2e-9), 0.15, 1.5e-5));

  /**
   * Without a tolerance, a solve takes seconds: no more levels, and none with more {@link
   * DuctModes#work}.
   */
  private static final int DEFAULT_RUNGS = 3;

  private static final int DEFAULT_WORK = 500_000;

  /**
   * No shorter length is resolved, since round-off in thinner layers would make the matrix
   * singular.
   */
  private static final double SHORTEST = 3e-7;

  private final Case problem;
  private final Duct duct;
  private final FemSettings settings;
  private final Accuracy target;
  private final int first;

  public DuctRefinement(Case problem, FemSettings settings) {
    this.problem = problem;
    this.settings = settings;
    duct = problem.duct().orElseThrow();
    first = DuctSection.firstLevel(duct);
    target =
        settings.tolerance().isPresent()
            ? new Accuracy(settings.tolerance().getAsDouble(), settings.tolerance().getAsDouble())
            : DEFAULT_ACCURACY;
  }

  public FemSolution run() {
    Rung usual = RUNGS.get(first + 1);
    Supplier<DuctModes> ofOwnOrder =
        () -> solve(usual, problem.mesh().order().orElse(usual.level().order()), 1);
    if (!settings.estimates()) {
      return ofOwnOrder.get().withoutEstimates();
    }
    boolean hasTolerance = settings.tolerance().isPresent();
    // The two small levels together take less time than the one above them.
    Workers.Pair<Below, DuctModes> lowest =
        settings.workers().pair(this::solveBelow, () -> solve(first + 1));
    Optional<DuctModes> rough = lowest.first().rough();
    Ladder.Climb<DuctModes> climb =
        new Ladder<>(
                index ->
                    index == first
                        ? lowest.first().coarse()
                        : index == first + 1 ? lowest.second() : solve(index),
                DuctModes::work,
                hasTolerance ? RUNGS.size() : first + DEFAULT_RUNGS,
                hasTolerance ? Double.POSITIVE_INFINITY : DEFAULT_WORK)
            .climb(first, pair -> miss(estimated(pair.fine(), pair, rough)), pair -> 1);
    Ladder.Pair<DuctModes> pair = climb.best();
    DuctModes reported = problem.mesh().order().isEmpty() ? pair.fine() : ofOwnOrder.get();
    return target.judged(
        estimated(reported, pair, rough),
        hasTolerance,
        climb.end() == Ladder.End.GOOD_ENOUGH
            ? "mesh.order fixes the mesh of a duct"
            : climb.obstacle());
  }

  /** The coarse level of the first pair, and the one below that if there is one. */
  private record Below(Optional<DuctModes> rough, DuctModes coarse) {}

  private Below solveBelow() {
    return new Below(first == 0 ? Optional.empty() : Optional.of(solve(first - 1)), solve(first));
  }

  /** One level above a default solve, whose bars would be too wide to confirm a mesh study. */
  public FemSolution reference() {
    Workers.Pair<DuctModes, DuctModes> pair =
        settings.workers().pair(() -> solve(first + 1), () -> solve(first + 2));
    return new EstimatedSolution(pair.second(), pair.first(), pair.second());
  }

  private EstimatedSolution estimated(
      DuctModes reported, Ladder.Pair<DuctModes> pair, Optional<DuctModes> rough) {
    EstimatedSolution solution = new EstimatedSolution(reported, pair.coarse(), pair.fine());
    return rough.filter(level -> pair.index() == first + 1).map(solution::above).orElse(solution);
  }

  private double miss(EstimatedSolution solution) {
    Accuracy.Worst worst = settings.timed("error estimates", () -> target.worstBoundedOf(solution));
    settings.log().accept("  At worst, " + worst.describe());
    return worst.overTarget();
  }

  /**
   * On a graded mesh whose cells are each cut into split × split, in a basis whose error is far
   * below that mesh's.
   */
  public DuctModes onSplitMesh(int order, int split) {
    Rung usual = RUNGS.get(DuctSection.USUAL_FIRST_LEVEL + 1);
    return solve(
        new Rung(
            usual.level(), usual.layer(), RUNGS.get(DuctSection.USUAL_FIRST_LEVEL + 3).basis()),
        order,
        split);
  }

  /** On one level of the ladder, from 0. */
  DuctModes solve(int index) {
    return solve(RUNGS.get(index), RUNGS.get(index).level().order(), 1);
  }

  private DuctModes solve(Rung rung, int order, int split) {
    double nearest = Math.min(problem.cornerLayer(), nearestToBreak());
    // Where a value is singular, the error falls only as the size of the cells at the wall.
    double deeper = isSingular() ? Math.sqrt(rung.level().neglected()) / 4 : 1;
    DoubleUnaryOperator cellFor = length -> rung.layer() * Math.max(SHORTEST, length);
    boolean hasSolid = problem.mainWall().hasSolid();
    // In a corner the shear vanishes, so its layer is thicker. A solid takes what is singular away
    // from the fluid.
    var layers =
        new SectionMesher.Layers(
            cellFor.applyAsDouble(nearest * (hasSolid ? 1 : deeper)),
            cellFor.applyAsDouble(3 * Math.pow(nearest, 0.75)),
            cellFor.applyAsDouble(Math.min(1, nearestToBreak()) * deeper));
    ChartedMesh mesh =
        new SectionMesher(OutlineMesher.of(duct, rung.level().ungraded(), layers.wetted()), problem)
            .at(rung.level().amid(duct.flowArea()), layers, split);
    double longest =
        Math.max(
            1 + problem.flow().pe(),
            Math.min(
                problem.channel().span().length(),
                (1 + problem.flow().pe()) * duct.flowArea() * duct.flowArea()));
    double finest =
        Math.min(layers.wetted(), hasSolid ? layers.outside() : 1) / (split * order * order);

    var demand =
        new Enrichment.Demand(
            new Span(1 / longest, 3 / Math.min(1, finest)),
            rung.basis(),
            isSingular() ? nearest : nearestToBreak());
    return DuctSection.solve(
        problem,
        mesh,
        order,
        settings,
        section ->
            new DuctModes(
                new ReducedSection(section, demand, Math.min(1, nearestToBreak()), settings)));
  }

  private DoubleStream reportedPlaces() {
    return DoubleStream.concat(
        problem.stations().stream().mapToDouble(x -> x),
        problem.output().points().stream().mapToDouble(Output.Point::x));
  }

  /**
   * The distance of the nearest station or point that is not on one, and at most a share of the
   * heated zone.
   */
  private double nearestToBreak() {
    return reportedPlaces()
        .map(problem::distanceToBreak)
        .filter(distance -> distance > 0)
        .reduce(problem.channel().heated() / 10, Math::min);
  }

  /**
   * Whether a station lies on a step, θ goes as the root of the distance from a junction, or Nu is
   * 0/0 where a solid is heated from a fixed inlet on.
   */
  private boolean isSingular() {
    ChannelWall wall = problem.mainWall();
    return reportedPlaces()
            .anyMatch(
                x ->
                    wall.function().breakAt(x).filter(wall::isRough).isPresent()
                        || (x == 0 && wall.steps(wall.function().breaks().get(0))))
        || (wall.hasSolid() && problem.channel().upstream() == 0 && problem.channel().fixesInlet())
        || (problem.has(Feature.JUNCTION)
            && (wall.holdsOutside(wall.heated()) || wall.holdsOutside(wall.outer())));
  }
}
