package org.graetz.solver.accuracy;

import java.util.List;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.solver.meshing.Resolution;

/**
 * The meshes through which a solve refines, of rising order and ever deeper grading. Neighbouring
 * ones differ in order, since a short stretch between two stations may have the same cells in both.
 * No level is less dense than the one before: longer cells would undo the gain of its order, on
 * which {@link ErrorBudget#SATURATION} rests.
 *
 * @param byDefault the target without a tolerance
 */
public record RefinementPlan(List<Resolution> meshes, Accuracy byDefault, Reported reported) {
  /** Which solution is reported, unless the case fixes the order. */
  public enum Reported {
    /** That of the default order. Under a tolerance, as {@link #COARSER_LEVEL}. */
    DEFAULT_ORDER,

    /** The coarser of two levels, with its close bars, if those meet the target. */
    COARSER_LEVEL,

    /** The last level, where one may gain less on the one before than close bars assume. */
    FINEST_LEVEL
  }

  /** Odd orders carry heat an order more accurately than even ones where convection dominates. */
  public static final RefinementPlan TEMPERATURE_ALONE =
      new RefinementPlan(
          List.of(
              Resolution.ringed(3, 1.15, 1, 1),
              Resolution.ringed(5, 1.15, 1, 0.3),
              Resolution.ringed(7, 1.15, 1, 0.1),
              Resolution.ringed(9, 1.2, 1, 0.03),
              Resolution.ringed(10, 1.5, 1.2, 0.01),
              Resolution.ringed(9, 2.6, 2, 2e-3),
              Resolution.ringed(10, 3.6, 2.8, 5e-4)),
          Accuracy.DEFAULT,
          Reported.DEFAULT_ORDER);

  /**
   * A flow has three fields to pay for, and its mass flow needs cells along the channel more than
   * across it. Quadratic Taylor–Hood elements would need millions of unknowns to keep that to its
   * target.
   */
  public static final RefinementPlan WITH_FLOW =
      new RefinementPlan(
          List.of(
              Resolution.of(4, 1.3, 0.7, 1),
              Resolution.of(6, 1.3, 0.7, 0.35),
              Resolution.of(7, 2, 0.8, 0.1),
              Resolution.of(8, 2.4, 1.2, 0.02),
              Resolution.of(7, 4.5, 2.2, 4e-3)),
          Accuracy.DEVELOPING_FLOW,
          Reported.COARSER_LEVEL);

  /** Laws of temperature make four fields of one system, so this starts an order lower. */
  private static final RefinementPlan WITH_LAWS =
      new RefinementPlan(
          List.of(
              Resolution.of(3, 1, 0.7, 1),
              Resolution.of(5, 1, 0.7, 0.35),
              Resolution.of(7, 1, 0.7, 0.1),
              Resolution.of(9, 1, 0.7, 0.03),
              Resolution.of(8, 2.4, 1.2, 0.01)),
          Accuracy.VARYING_PROPERTIES,
          Reported.FINEST_LEVEL);

  /** Whether a default solve reports one of these meshes, and not the case's order. */
  public boolean raisesOrder() {
    return reported != Reported.DEFAULT_ORDER;
  }

  /** The one mesh that gives about the default accuracy, for a solve without bars. */
  public Resolution alone(MeshOptions options) {
    return raisesOrder() && options.order().isEmpty()
        ? meshes.get(1).with(options.element())
        : Resolution.standard(options);
  }

  public static RefinementPlan of(Case problem) {
    return problem.laws().vary()
        ? WITH_LAWS
        : problem.regime().isSolved() ? WITH_FLOW : TEMPERATURE_ALONE;
  }
}
