package org.graetz.study;

import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.basic.SolveException;
import org.graetz.model.flow.Compressible;
import org.graetz.result.Hydrodynamics;
import org.graetz.result.Solution;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;

/**
 * Finds the mass flow that a given pressure at the inlet drives, by the secant method on coarse
 * meshes and one last step on a finer one.
 */
final class MassFlowSearch {
  private static final Resolution COARSE = Resolution.of(3, 0.6, 0.5, 5);

  /** About the error of the coarse mesh. */
  private static final double CLOSE_ENOUGH = 1e-4;

  /** Between nearer mass flows, the change of mesh would spoil the slope. */
  private static final double LEAST_SECANT = 1e-3;

  /** The search starts no higher than this Mach number, at which no flow chokes. */
  private static final double SAFE_MACH = 0.25;

  /**
   * A flow that is too small, this close below one that fails, shows that the pressures cannot be
   * met.
   */
  private static final double CLOSED_BRACKET = 0.03;

  /** Below this share of the first guess, the pressure is linear in the mass flow. */
  private static final double SMALL_SHARE = 0.3;

  private static final int MOST_STEPS = 25;

  private final Case guess;
  private final double ratio;

  /** The meshes are small, and the caller may be one of many threads. */
  private final FemSettings settings = FemSettings.of(1, FemSettings.Backend.MULTIFRONTAL);

  /** {@code ratio} is the inlet's pressure over the outlet's. */
  MassFlowSearch(Case guess, double ratio) {
    this.guess = guess;
    this.ratio = ratio;
  }

  /** The case at that mass flow. */
  Case run() {
    double factor = Math.min(1, SAFE_MACH / guess.idealGas().orElseThrow().mach());
    double last = 0;
    double lastDrive = 0;
    double slope = Double.NaN;
    double failing = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      MeshSolver solver =
          new MeshSolver(guess.withFlowTimes(factor).with(MeshOptions.DEFAULT), settings);
      double drive;
      try {
        drive = drive(solver, COARSE);
      } catch (SolveException failure) {
        if (factor - last < CLOSED_BRACKET * factor || (last == 0 && step > 2)) {
          throw new SolveException(
              "No mass flow was found for physical.inlet_pressure. " + failure.getMessage(),
              failure);
        }
        failing = factor;
        factor = (last + factor) / 2;
        continue;
      }
      if (Math.abs(factor - last) > LEAST_SECANT * factor) {
        slope = (drive - lastDrive) / (factor - last);
      }
      if (Math.abs(drive - 1) < CLOSE_ENOUGH && slope > 0) {
        double found =
            factor + (1 - drive(solver, RefinementPlan.of(guess).meshes().get(0))) / slope;
        var pressure =
            new Compressible.InletPressure(
                ratio, factor * slope * (ratio * ratio - 1) / (2 * ratio));
        return guess
            .withFlowTimes(found)
            .compressed(guess.flow().compressibility().orElseThrow().drivenBy(pressure));
      }
      if (last > 0 && slope > 0 && factor < SMALL_SHARE && factor + (1 - drive) / slope <= 0) {
        throw new SolveException(
            "No mass flow was found for physical.inlet_pressure: thermal creep outweighs it, and would drive the gas backwards. Raise that pressure, or exchange the two ends.");
      }
      last = factor;
      lastDrive = drive;
      double next =
          slope > 0
              ? Math.max(factor / 4, factor + (1 - drive) / slope)
              : drive < 1 ? 2 * factor : factor / 2;
      factor = next < failing ? next : (factor + failing) / 2;
    }
    throw new SolveException(
        "No mass flow was found for physical.inlet_pressure in "
            + MOST_STEPS
            + " steps: the flow is at the edge of choking or of running backwards. Change the pressure, or give physical.mass_flow.");
  }

  /**
   * The difference of the squared pressures, over that of the given ones, on this mesh. It is
   * nearly proportional to the mass flow.
   */
  private double drive(MeshSolver solver, Resolution mesh) {
    Solution solution = solver.solveAt(mesh);
    double rise =
        solution.problem().idealGas().orElseThrow().epsilon()
            * solution
                .hydrodynamics()
                .orElseThrow()
                .total(Hydrodynamics.Total.PRESSURE_DROP)
                .valueOrNaN();
    return rise * (2 + rise) / ((ratio - 1) * (ratio + 1));
  }
}
