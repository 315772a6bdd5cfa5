package org.graetz.solver.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Quantity;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.result.WallState;
import org.graetz.result.flow.FlowSection;
import org.graetz.solver.channel.FemSolution;

/**
 * A target for the relative errors of the mean Nu, and of Nu, the temperatures and the flow at the
 * stations.
 *
 * @param massFlow continuous pressures conserve mass only in the limit, so that is a target too
 */
public record Accuracy(double mean, double local, double massFlow) {
  public static final Accuracy DEFAULT = new Accuracy(2e-5, 2e-4);

  /** The corner of a uniform inlet makes each digit dearer. */
  public static final Accuracy DEVELOPING_FLOW = new Accuracy(1e-3, 1e-3);

  /**
   * These are targets for the errors of the coarser level, whose order is two below that of the
   * reported one.
   */
  static final Accuracy VARYING_PROPERTIES = new Accuracy(1e-3, 3e-3, 1e-5);

  /**
   * A temperature near zero has no relative error, so it is judged against this share of the
   * largest of its kind.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /** The same for Nu, where the flux passes through zero. */
  private static final double SMALL_NU = 0.01;

  /**
   * The same share, and the same Nu, for a wall that the heat has to cross the channel to reach.
   */
  private static final double BARELY_REACHED = 0.01;

  private static final double SMALL_OPPOSITE_NU = 0.3;

  /**
   * The temperatures that set the floors are taken here, clear of the edge at the end of the heated
   * zone.
   */
  private static final double NEAR_THE_END = 0.99;

  public Accuracy(double mean, double local) {
    this(mean, local, Math.min(local, 1e-6));
  }

  /** The estimate that misses its target by most. */
  public record Worst(String name, double relativeError, double overTarget) {
    public boolean met() {
      return overTarget <= 1;
    }

    boolean isUnbounded() {
      return Double.isInfinite(relativeError);
    }

    public String describe() {
      return "the "
          + name
          + (isUnbounded()
              ? " has no error bound"
              : " has an estimated relative error of " + Numbers.rounded(relativeError, 2));
    }
  }

  /** A value without a bound misses any target. */
  public Worst worstOf(Solution solution) {
    return Collections.max(judge(solution), Comparator.comparingDouble(Worst::overTarget));
  }

  /** For steering: a value without a bound would hide all progress in the others. */
  public Worst worstBoundedOf(Solution solution) {
    return judge(solution).stream()
        .filter(one -> !one.isUnbounded())
        .max(Comparator.comparingDouble(Worst::overTarget))
        .orElse(new Worst("solution", 0, 0));
  }

  /**
   * The solution, with a remark if it misses this target.
   *
   * @param promised whether the target is the user's tolerance
   * @param obstacle completes "Refinement stopped because"
   */
  public FemSolution judged(EstimatedSolution result, boolean promised, String obstacle) {
    Worst worst = promised ? worstOf(result) : worstBoundedOf(result.likely());
    if (worst.met()) {
      return result;
    }
    return promised
        ? result.withRemark(
            "The tolerance %s is not met: %s%s. This is the best result reached."
                .formatted(
                    Numbers.plain(local),
                    worst.describe(),
                    worstBoundedOf(result).met() ? "" : ". Refinement stopped because " + obstacle),
            false)
        : result.withRemark(
            "The default accuracy is not reached: %s. The error bars show what is reached."
                .formatted(worst.describe()),
            true);
  }

  private List<Worst> judge(Solution solution) {
    Quantity meanNu = solution.meanNu();
    List<Worst> all =
        new ArrayList<>(
            List.of(judge("mean Nu", meanNu.valueOrNaN(), meanNu.errorOrNaN(), 0, mean)));
    Section end =
        solution.heatTransfer(
            NEAR_THE_END * Math.min(solution.problem().channel().heated(), solution.extent().to()));
    Section start =
        solution.heatTransfer(
            (1 - NEAR_THE_END)
                * Math.min(solution.problem().channel().heated(), solution.extent().to()));
    double typicalFlux = Math.max(Math.abs(start.flux()), Math.abs(end.flux()));
    double least = leastTemperature(solution.problem());
    Optional<Hydrodynamics> flow = solution.hydrodynamics();
    for (double x : solution.problem().stations()) {
      Section value = solution.heatTransfer(x);
      Section error = solution.heatTransferError(x).orElseThrow();
      String place = " at x = " + LengthUnit.along(solution.problem()).text(x);
      all.add(
          judge(
              "Nu" + place,
              hasDiedOut(solution.problem(), 0, x, value, end) ? Double.NaN : value.nu(),
              error.nu(),
              SMALL_NU,
              local));
      all.add(
          judge(
              "bulk temperature" + place,
              value.bulk(),
              error.bulk(),
              // Between a wall that heats and one that cools, the bulk may stay at zero.
              Math.max(
                  Math.max(least, (x < 0 ? 1 : NEGLIGIBLE) * Math.abs(end.bulk())),
                  value.walls().size() > 1
                          && Math.abs(end.bulk()) < NEGLIGIBLE * Math.abs(end.wall())
                      ? BARELY_REACHED * Math.abs(end.wall())
                      : 0),
              local));
      all.add(
          judge(
              "wall temperature" + place,
              value.wall(),
              error.wall(),
              Math.max(
                  least,
                  x < 0
                      ? Math.abs(end.wall())
                      : Math.max(
                          NEGLIGIBLE * Math.abs(end.wall()), BARELY_REACHED * drivingAcross(end))),
              local));
      if (!solution.problem().isUnheated()) {
        judgeOtherFaces(solution.problem(), x, value, error, end, typicalFlux, all);
      }
      if (flow.isPresent()) {
        FlowSection moving = flow.get().section(x);
        FlowSection bound = flow.get().error(x).orElseThrow();
        all.add(judge("Po" + place, moving.po(), bound.po(), 0, local));
        all.add(judge("mass flow" + place, 1, Math.abs(moving.massFlow() - 1), 0, massFlow));
        all.add(
            judge(
                "centreline velocity" + place,
                moving.centreVelocity(),
                bound.centreVelocity(),
                0,
                local));
        all.add(
            judge(
                "pressure ratio" + place, moving.pressureRatio(), bound.pressureRatio(), 0, local));
      }
    }
    return all;
  }

  /**
   * A smaller θ is judged against this. Without heating that is 1 K, so that no mesh is refined for
   * the traces of friction.
   */
  private static double leastTemperature(Case problem) {
    return problem.isUnheated() ? 1 : NEGLIGIBLE * problem.inletSize();
  }

  /**
   * The opposite wall, and the solids. Heat may not have reached them yet, so they are judged
   * beside the main wall.
   */
  private void judgeOtherFaces(
      Case problem,
      double x,
      Section value,
      Section error,
      Section end,
      double typicalFlux,
      List<Worst> all) {
    String place = " at x = " + LengthUnit.along(problem).text(x);
    for (int index = 0; index < problem.walls().size(); index++) {
      WallState state = value.walls().get(index);
      WallState bound = error.walls().get(index);
      String which = index == 0 ? "" : "opposite ";
      double share = x < 0 ? 1 : index == 0 ? NEGLIGIBLE : BARELY_REACHED;
      all.add(
          judge(
              which + "outside temperature" + place,
              state.outside(),
              bound.outside(),
              Math.max(
                  share * Math.abs(end.wall()),
                  index == 0 ? BARELY_REACHED * drivingAcross(end) : 0),
              local));
      if (index > 0) {
        all.add(
            judge(
                which + "wall temperature" + place,
                state.temperature(),
                bound.temperature(),
                share * Math.abs(end.wall()),
                local));
        all.add(
            judge(
                which + "Nu" + place,
                hasDiedOut(problem, index, x, value, end) ? Double.NaN : state.nu(),
                bound.nu(),
                SMALL_OPPOSITE_NU,
                local));
      }
      if (index > 0 || problem.mainWall().hasSolid()) {
        all.add(
            judge(
                which + "flux" + place,
                state.flux(),
                bound.flux(),
                (problem.channel().isHeated(x) ? BARELY_REACHED : 1) * typicalFlux,
                local));
      }
    }
  }

  /**
   * The opposite wall's temperature where that wall does the heating, so that the main wall is the
   * one that the heat has to reach; else zero.
   */
  private static double drivingAcross(Section end) {
    return end.walls().size() > 1
            && Math.abs(end.flux()) < BARELY_REACHED * Math.abs(end.walls().get(1).flux())
        ? Math.abs(end.walls().get(1).temperature())
        : 0;
  }

  /**
   * Whether an unheated solid, or an opposite wall, passes so little heat that its Nu is a ratio of
   * traces.
   */
  private static boolean hasDiedOut(Case problem, int index, double x, Section value, Section end) {
    boolean passive =
        index > 0 || (problem.mainWall().hasSolid() && !problem.channel().isHeated(x));
    return passive
        && Math.abs(value.walls().get(index).excess()) < BARELY_REACHED * Math.abs(end.excess());
  }

  private static Worst judge(
      String name, double value, double error, double leastScale, double target) {
    if (!Double.isFinite(value) || error == 0) {
      return new Worst(name, 0, 0);
    }
    double scale = Math.max(Math.abs(value), Double.isNaN(leastScale) ? 0 : leastScale);
    double relative = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / scale;
    return new Worst(name, relative, relative / target);
  }
}
