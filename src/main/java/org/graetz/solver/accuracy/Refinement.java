package org.graetz.solver.accuracy;

import java.util.function.ToDoubleFunction;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Numbers;
import org.graetz.model.SolveException;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * Refines until the error estimates meet their target. It goes through the meshes of a {@link
 * RefinementPlan}, on which errors fall exponentially, and keeps the best pair of neighbours. That
 * pair judges a mesh of a fixed order, the default included. Under a tolerance the finer of the
 * pair judges the coarser, whose error it then knows closely; its own could only be bounded by
 * their gap, which is hundreds of times too large.
 */
public final class Refinement {
  /**
   * About the relative error of the plan's first meshes, to skip those that cannot meet a
   * tolerance.
   */
  private static final double[] TYPICAL_ERROR = {2e-5, 1e-6, 3e-8};

  /** Without a tolerance, a solve takes seconds: no more meshes of the plan, and no larger ones. */
  private static final int DEFAULT_MESHES = 4;

  private static final double DEFAULT_UNKNOWNS = 500_000;

  /** About how many more unknowns each mesh of a plan has than the one before. */
  private static final double GROWTH = 1.6;

  /** Judges may use this share of the target, which leaves the rest to the mesh that they judge. */
  private static final double JUDGES_SHARE = 0.4;

  /**
   * A mesh that leaves more than this share of the error has stalled; two in a row end the search.
   */
  private static final double STALL = 0.7;

  private static final int MOST_STALLS = 2;

  /**
   * Within this factor of the judges' own error, a finer mesh of the fixed order cannot show a
   * gain.
   */
  private static final double NEAR_JUDGES = 1.5;

  /**
   * The density of a fixed order rises by a factor in this range: worth a solve, and not a leap.
   */
  private static final double LEAST_STEP = 1.3;

  private static final double GREATEST_STEP = 2.5;

  /** At the greatest step, this many refinements multiply the unknowns by 40 and by 60,000. */
  private static final int DEFAULT_STEPS = 2;

  private static final int MOST_STEPS = 6;

  /** Ten times the floor of the error bounds: a tighter tolerance is not refined for. */
  private static final double LEAST_TOLERANCE = 10 * Margins.SAFE.floor();

  /**
   * A bar is typically three times its error, so one that is this far above the target is pointed
   * out.
   */
  private static final double WIDE_BAR = 5;

  /** Two neighbours of the plan, and the place in it of the finer. */
  private record Judges(MeshSolution best, MeshSolution rough, int index) {
    EstimatedSolution judge(MeshSolution reported) {
      return new EstimatedSolution(reported, best, rough);
    }

    EstimatedSolution ownEstimate() {
      return judge(best);
    }
  }

  private final MeshSolver solver;
  private final Case problem;
  private final FemSettings settings;
  private final boolean hasTolerance;
  private final boolean freeOrder;
  private final Accuracy target;
  private final RefinementPlan plan;
  private Resolution reportedResolution;
  private String obstacle = "the finest mesh of the highest order is reached";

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
  }

  public FemSolution run() {
    Judges judges = findJudges(pair -> freeOrder ? 1 : JUDGES_SHARE);
    EstimatedSolution result = freeOrder ? ofFreeOrder(judges) : atFixedOrder(judges);
    // Where quadratic elements would need too many cells, the judges have the answer already.
    if (!freeOrder
        && problem.mesh().order().isEmpty()
        && !worstOf(result).met()
        && worstOf(judges.ownEstimate()).met()) {
      result = judges.ownEstimate();
      reportedResolution = resolution(judges.index());
    }
    return hasTolerance ? withToleranceVerdict(result) : withDefaultVerdict(result);
  }

  /** Bounds for a solution on a mesh of the user's, from judges that are better than it. */
  public FemSolution judge(MeshSolution fixed) {
    Judges judges =
        findJudges(pair -> JUDGES_SHARE * Math.min(1, worstOf(pair.judge(fixed)).overTarget()));
    return EstimatedSolution.ofFixedMesh(fixed, judges.best(), judges.rough());
  }

  private EstimatedSolution ofFreeOrder(Judges judges) {
    boolean coarserServes = !plan.raisesOrder() && worstOf(judges.judge(judges.rough())).met();
    reportedResolution = resolution(judges.index() - (coarserServes ? 1 : 0));
    return judges.judge(coarserServes ? judges.rough() : judges.best());
  }

  /** The mesh whose values {@link #run} has reported. */
  public Resolution reportedResolution() {
    return reportedResolution;
  }

  /** Orders 7 and 9 on deeply graded meshes, whatever that takes and gives. */
  public FemSolution ofHighestOrder() {
    MeshSolution rough = solver.solveAt(plan.meshes().get(2));
    MeshSolution best = solver.solveAt(plan.meshes().get(3));
    return new EstimatedSolution(best, best, rough);
  }

  private FemSolution withToleranceVerdict(EstimatedSolution result) {
    Accuracy.Worst worst = target.worstOf(result);
    return worst.met()
        ? result
        : result.withRemark(
            "The tolerance "
                + Numbers.plain(target.local())
                + " is not met: "
                + worst.describe()
                + (worstOf(result).met() ? "" : ". Refinement stopped because " + obstacle)
                + ". This is the best result reached.",
            false);
  }

  private FemSolution withDefaultVerdict(EstimatedSolution result) {
    Accuracy.Worst worst = worstOf(result);
    Accuracy.Worst widest = target.worstBoundedOf(result);
    if (worst.met() && widest.overTarget() > WIDE_BAR) {
      return result.withRemark(
          "The default accuracy is likely, but the error bars do not show it: "
              + widest.describe()
              + " at most. --tol narrows them.",
          true);
    }
    return worst.met()
        ? result
        : result.withRemark(
            "The default accuracy is not reached: "
                + worst.describe()
                + ". The error bars show what is reached.",
            true);
  }

  /** {@code goodEnough} is the factor by which a pair's own errors may miss the target. */
  private Judges findJudges(ToDoubleFunction<Judges> goodEnough) {
    // A fixed order needs judges that are better than it: the plan's orders start 3, 5, 7, 9.
    int first = (problem.mesh().orderOrDefault() - 1) / 2;
    while (first + 1 < TYPICAL_ERROR.length && TYPICAL_ERROR[first] > target.local()) {
      first++;
    }
    try {
      return searchFrom(first, goodEnough);
    } catch (SolveException tooMuch) {
      if (first == 0 || !freeOrder) {
        throw tooMuch;
      }
      return searchFrom(0, goodEnough);
    }
  }

  /**
   * The best pair of neighbours from this mesh of the plan on, or the first that is good enough.
   */
  private Judges searchFrom(int first, ToDoubleFunction<Judges> goodEnough) {
    Judges latest = next(solver.solveAt(resolution(first)), first + 1);
    Judges chosen = latest;
    double miss = assess(chosen.ownEstimate());
    double atFloor = LEAST_TOLERANCE / target.local();
    if (atFloor > 1) {
      obstacle =
          "round-off keeps the error bars from going much below "
              + Numbers.plain(LEAST_TOLERANCE)
              + " of their values";
    }
    double ofMassFlow = Margins.missOfMassFlow(chosen.best());
    if (2 * ofMassFlow > target.local()) {
      atFloor = Math.max(atFloor, 2 * ofMassFlow / target.local());
      obstacle =
          "the mass flow that the two pressures drive is found only to about "
              + Numbers.rounded(ofMassFlow, 1)
              + "; give physical.mass_flow to get further";
    }
    int end = hasTolerance ? plan.meshes().size() : DEFAULT_MESHES;
    int stalls = 0;
    for (int index = first + 2;
        index < end && miss > Math.max(atFloor, goodEnough.applyAsDouble(chosen));
        index++) {
      if (!isAffordable(latest.best(), GROWTH)) {
        break;
      }
      try {
        latest = next(latest.best(), index);
      } catch (SolveException e) {
        noteFailure(e);
        break;
      }
      double latestMiss = assess(latest.ownEstimate());
      stalls = latestMiss < STALL * miss ? 0 : stalls + 1;
      if (latestMiss < miss) {
        chosen = latest;
        miss = latestMiss;
      }
      if (stalls == MOST_STALLS) {
        obstacle =
            "finer meshes no longer help, which round-off or a singular value at a station causes";
        break;
      }
    }
    return chosen;
  }

  private Judges next(MeshSolution rough, int index) {
    return new Judges(solver.solveAt(resolution(index)), rough, index);
  }

  private Resolution resolution(int index) {
    return plan.meshes()
        .get(index)
        .with(freeOrder ? problem.mesh().element() : MeshOptions.Element.QUAD);
  }

  private void noteFailure(SolveException failure) {
    obstacle = "the next mesh failed (" + failure.getMessage() + ")";
  }

  /**
   * A tolerance is a promise about the reported bounds. The default accuracy is about the errors
   * themselves.
   */
  private Accuracy.Worst worstOf(EstimatedSolution solution) {
    return target.worstBoundedOf(hasTolerance ? solution : solution.withoutMargins());
  }

  /** By what factor the worst estimate misses its target. */
  private double assess(EstimatedSolution solution) {
    Accuracy.Worst worst = settings.timed("error estimates", () -> worstOf(solution));
    settings.log().accept("  At worst, " + worst.describe());
    return worst.overTarget();
  }

  private boolean isAffordable(MeshSolution last, double growth) {
    return hasTolerance || growth * last.unknowns().orElseThrow() < DEFAULT_UNKNOWNS;
  }

  private EstimatedSolution atFixedOrder(Judges judges) {
    MeshSolution reported = solver.solveAt(reportedResolution);
    double ofJudges = worstOf(judges.ownEstimate()).overTarget();
    for (int step = 0; step < (hasTolerance ? MOST_STEPS : DEFAULT_STEPS); step++) {
      double miss = assess(judges.judge(reported));
      // The error falls as h^(p+1), and the next mesh is sized for half the target.
      double wanted = Math.pow(2 * miss, 1.0 / (reportedResolution.order() + 1));
      double factor = Math.max(LEAST_STEP, Math.min(GREATEST_STEP, wanted));
      if (miss <= 1 || miss <= NEAR_JUDGES * ofJudges || !isAffordable(reported, factor * factor)) {
        break;
      }
      try {
        reported = solver.solveAt(reportedResolution.finer(factor));
        reportedResolution = reportedResolution.finer(factor);
      } catch (SolveException e) {
        noteFailure(e);
        break;
      }
    }
    settings
        .log()
        .accept(
            "Reporting order "
                + reportedResolution.order()
                + ", judged by orders "
                + judges.rough().space().order()
                + " and "
                + judges.best().space().order());
    return judges.judge(reported);
  }
}
