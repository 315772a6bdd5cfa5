package org.graetz.solver.accuracy;

import org.graetz.model.flow.Compressible;
import org.graetz.result.Hydrodynamics;
import org.graetz.solver.channel.FemSolution;

/**
 * The factors on the gap to the best solution, and on that one's own uncertainty; and the least
 * relative error.
 */
record Margins(double gap, double spread, double floor) {
  /**
   * With these factors no true error of the error-bar survey is above its bound. The floor covers
   * the cut of endless zones and round-off.
   */
  static final Margins SAFE = new Margins(1.3, 2, 2e-12);

  /** The best solution's error is a small part of its gap to the rough one. */
  static final Margins LIKELY = new Margins(1.05, 0.15, 0);

  /** Values change with the mass flow by at most about this power, as dissipation does. */
  private static final double POWER_OF_MASS_FLOW = 2;

  /**
   * Where the mass flow was found from two pressures, what is uncertain in it adds to the floor.
   */
  static Margins safeFor(FemSolution best, FemSolution rough) {
    return new Margins(
        SAFE.gap,
        SAFE.spread,
        SAFE.floor
            + missOfMassFlow(best)
            + POWER_OF_MASS_FLOW * Math.abs(massFlow(best) - massFlow(rough)));
  }

  /** The part of that floor which no finer mesh removes. */
  static double missOfMassFlow(FemSolution solution) {
    return POWER_OF_MASS_FLOW * Math.abs(massFlow(solution) - 1);
  }

  private static double massFlow(FemSolution solution) {
    return solution
            .problem()
            .flow()
            .compressibility()
            .filter(law -> !law.frozen())
            .flatMap(Compressible::given)
            .isEmpty()
        ? 1
        : solution.hydrodynamics().orElseThrow().total(Hydrodynamics.Total.MASS_FLOW).valueOrNaN();
  }
}
