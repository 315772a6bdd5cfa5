package org.graetz.solver.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.estimate.Ladder;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * Refines a channel until its errors meet their target. It climbs the levels of a {@link
 * RefinementPlan}, on which errors fall exponentially, and a pair of them bounds the errors of a
 * mesh of a fixed order, the default included. Where the order is free, the coarser of the pair is
 * reported, whose error the finer gives closely; its own could only be bounded by their gap, which
 * is hundreds of times too large.
 */
public final class Refinement {
  /**
   * About the relative error of the plan's first meshes, to skip those that cannot meet a
   * tolerance.
   */
  private static final double[] TYPICAL_ERROR = {2e-5, 1e-6, 3e-8};

  /** With less to spare than this, sparser meshes save too little to repay the times they miss. */
  private static final double LEAST_MARGIN = 3;

  /** Without a tolerance, a solve takes seconds: no more levels of the plan, and no larger ones. */
  private static final int DEFAULT_LEVELS = 4;

  private static final double DEFAULT_UNKNOWNS = 500_000;

  /**
   * The density of a fixed order rises by a factor in this range: worth a solve, and not a leap.
   */
  private static final double LEAST_STEP = 1.3;

  private static final double GREATEST_STEP = 2.5;

  /** At the greatest step, this many refinements multiply the unknowns by 40 and by 60,000. */
  private static final int DEFAULT_STEPS = 2;

  private static final int MOST_STEPS = 6;

  /** A tighter tolerance is not refined for. */
  private static final double LEAST_TOLERANCE = 10 * ErrorBudget.ROUND_OFF;

  private final MeshSolver solver;
  private final Case problem;
  private final FemSettings settings;
  private final boolean hasTolerance;
  private final boolean freeOrder;
  private final Accuracy target;
  private final RefinementPlan plan;
  private final Ladder<MeshSolution> ladder;
  private Resolution reportedResolution;
  private String obstacle = "";

  public Refinement(MeshSolver solver, Case problem, FemSettings settings) {
    this.solver = solver;
    this.problem = problem;
    this.settings = settings;
    hasTolerance = settings.tolerance().isPresent();
    reportedResolution = Resolution.standard(problem.mesh());
    plan = RefinementPlan.of(problem);
    freeOrder = (hasTolerance || plan.raisesOrder()) && problem.mesh().order().isEmpty();
    target =
        hasTolerance
            ? new Accuracy(settings.tolerance().getAsDouble(), settings.tolerance().getAsDouble())
            : plan.byDefault();
    ladder =
        new Ladder<>(
            index -> solver.solveLevel(resolution(index)),
            solution -> solution.state.size(),
            hasTolerance ? plan.meshes().size() : DEFAULT_LEVELS,
            hasTolerance ? Double.POSITIVE_INFINITY : DEFAULT_UNKNOWNS);
  }

  public FemSolution run() {
    return onSparseMeshes().orElseGet(this::onPlannedMeshes);
  }

  private FemSolution onPlannedMeshes() {
    // A fixed order needs levels that leave it a part of the tolerance.
    Ladder.Climb<MeshSolution> climb =
        climb(pair -> hasTolerance && !freeOrder ? ErrorBudget.SATURATION : 1);
    boolean takesFinest = plan.reported() == RefinementPlan.Reported.FINEST_LEVEL;
    // A default solve is far from round-off, so a finer level that disagrees more shows that the
    // closer pair agrees by chance.
    Ladder.Pair<MeshSolution> pair = takesFinest && !hasTolerance ? climb.finest() : climb.best();
    EstimatedSolution result;
    if (takesFinest && freeOrder) {
      result = atLevel(pair.fine(), pair.index(), pair);
    } else {
      result = freeOrder ? atLevel(pair.coarse(), pair.index() - 1, pair) : atFixedOrder(pair);
      // The fine level is the better one, unless the ladder has shown that it need not be.
      if (problem.mesh().order().isEmpty()
          && climb.end() != Ladder.End.STALLED
          && !worstOf(result).met()) {
        result = atLevel(pair.fine(), pair.index(), pair);
      }
    }
    logReport(pair.coarse(), pair.fine());
    return target.judged(result, hasTolerance, obstacle);
  }

  /** Bars for a solution on a mesh of the user's, from levels that are better than it. */
  public FemSolution bound(MeshSolution fixed) {
    Ladder.Pair<MeshSolution> pair =
        climb(levels -> Math.min(1, worstOf(estimated(fixed, levels)).overTarget())).best();
    return new EstimatedSolution(Levels.of(fixed, pair.coarse(), pair.fine(), true));
  }

  /** The mesh whose values {@link #run} has reported. */
  public Resolution reportedResolution() {
    return reportedResolution;
  }

  /** Orders 7 and 9 on deeply graded meshes, whatever that takes and gives. */
  public FemSolution ofHighestOrder() {
    Ladder.Pair<MeshSolution> pair = ladder.climb(2, levels -> 0, levels -> 0).best();
    return estimated(pair.fine(), pair);
  }

  private static EstimatedSolution estimated(
      MeshSolution reported, Ladder.Pair<MeshSolution> pair) {
    return new EstimatedSolution(reported, pair.coarse(), pair.fine());
  }

  /** {@code allowed} is the factor by which a pair may miss the target. */
  private Ladder.Climb<MeshSolution> climb(ToDoubleFunction<Ladder.Pair<MeshSolution>> allowed) {
    int first = firstLevel();
    ToDoubleFunction<Ladder.Pair<MeshSolution>> miss =
        pair -> assess(() -> worstOf(estimated(pair.fine(), pair)));
    ToDoubleFunction<Ladder.Pair<MeshSolution>> reachable =
        pair ->
            Math.max(
                allowed.applyAsDouble(pair),
                Math.max(LEAST_TOLERANCE, 2 * Levels.missOfMassFlow(pair.fine())) / target.local());
    Ladder.Climb<MeshSolution> climb;
    try {
      climb = ladder.climb(first, miss, reachable);
    } catch (SolveException tooMuch) {
      if (first == 0 || !freeOrder) {
        throw tooMuch;
      }
      climb = ladder.climb(0, miss, reachable);
    }
    double ofMassFlow = Levels.missOfMassFlow(climb.best().fine());
    obstacle =
        climb.end() != Ladder.End.GOOD_ENOUGH
            ? climb.obstacle()
            : 2 * ofMassFlow > target.local()
                ? "the mass flow that the two pressures drive is found only to about %s; give physical.mass_flow to get further"
                    .formatted(Numbers.rounded(ofMassFlow, 1))
                : LEAST_TOLERANCE > target.local()
                    ? "round-off keeps the error bars from going much below %s of their values"
                        .formatted(Numbers.plain(LEAST_TOLERANCE))
                    : "this order would need too many cells";
    return climb;
  }

  private int firstLevel() {
    // A fixed order needs levels that are better than it: the plan's orders start 3, 5, 7, 9.
    int first = (problem.mesh().orderOrDefault() - 1) / 2;
    while (first + 1 < TYPICAL_ERROR.length && TYPICAL_ERROR[first] > target.local()) {
      first++;
    }
    return first;
  }

  private Resolution resolution(int index) {
    return plan.meshes()
        .get(index)
        .with(freeOrder ? problem.mesh().element() : MeshOptions.Element.QUAD);
  }

  /**
   * A first pair that would be far better than the tolerance is tried with fewer cells. An error
   * falls as their size to the order plus one, and as the depth, which goes back to that of the
   * level before at most. Only a pair that meets the tolerance is used, so no case ends worse for
   * it.
   */
  private Optional<FemSolution> onSparseMeshes() {
    int first = firstLevel();
    double margin = target.local() / TYPICAL_ERROR[Math.min(first, TYPICAL_ERROR.length - 1)];
    if (!freeOrder || plan.raisesOrder() || first == 0 || margin < LEAST_MARGIN) {
      return Optional.empty();
    }
    double ofCells = Math.pow(margin, 1.0 / (resolution(first).order() + 1));
    double ofDepth = Math.min(margin, resolution(first - 1).depth() / resolution(first).depth());
    List<Resolution> sparse =
        Stream.of(first, first + 1)
            .map(index -> resolution(index).withSlack(ofCells, ofDepth))
            .toList();
    try {
      List<MeshSolution> levels = sparse.stream().map(solver::solveLevel).toList();
      for (int i = 0; i < levels.size(); i++) {
        EstimatedSolution result =
            new EstimatedSolution(levels.get(i), levels.get(0), levels.get(1));
        if (assess(() -> target.worstOf(result)) <= 1) {
          reportedResolution = sparse.get(i);
          logReport(levels.get(0), levels.get(1));
          return Optional.of(result);
        }
      }
    } catch (SolveException failure) {
      settings.log().accept("  Those meshes fail");
    }
    return Optional.empty();
  }

  private void logReport(MeshSolution coarse, MeshSolution fine) {
    settings
        .log()
        .accept(
            "Reporting order %d, with bars from orders %d and %d"
                .formatted(
                    reportedResolution.order(), coarse.space().order(), fine.space().order()));
  }

  /**
   * A tolerance is a promise about the reported bars. The default accuracy is about the errors
   * themselves.
   */
  private Accuracy.Worst worstOf(EstimatedSolution solution) {
    return target.worstBoundedOf(hasTolerance ? solution : solution.likely());
  }

  /** By what factor the worst estimate misses its target. */
  private double assess(Supplier<Accuracy.Worst> estimate) {
    Accuracy.Worst worst = settings.timed("error estimates", estimate);
    settings.log().accept("  At worst, " + worst.describe());
    return worst.overTarget();
  }

  private EstimatedSolution atLevel(MeshSolution level, int index, Ladder.Pair<MeshSolution> pair) {
    reportedResolution = resolution(index);
    return estimated(level, pair);
  }

  private EstimatedSolution atFixedOrder(Ladder.Pair<MeshSolution> pair) {
    MeshSolution reported = solver.solveAt(reportedResolution);
    // Below the fine level's own bar, a finer mesh of the fixed order cannot show a gain.
    double allowed = Math.max(1, worstOf(estimated(pair.fine(), pair)).overTarget());
    for (int step = 0; step < (hasTolerance ? MOST_STEPS : DEFAULT_STEPS); step++) {
      EstimatedSolution candidate = estimated(reported, pair);
      double miss = assess(() -> worstOf(candidate));
      // The error falls as h^(p+1), and the next mesh is sized for half the target.
      double factor =
          Math.max(
              LEAST_STEP,
              Math.min(GREATEST_STEP, Math.pow(2 * miss, 1.0 / (reportedResolution.order() + 1))));
      if (miss <= allowed || factor * factor * reported.state.size() > ladder.mostUnknowns()) {
        break;
      }
      try {
        reported = solver.solveAt(reportedResolution.finer(factor));
        reportedResolution = reportedResolution.finer(factor);
      } catch (SolveException failure) {
        obstacle = Ladder.obstacleOf(failure);
        break;
      }
    }

    return estimated(reported, pair);
  }
}
