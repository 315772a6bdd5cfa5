package org.graetz.model;

import java.util.Optional;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;

/** The Mach numbers at which a compressible flow draws a warning, and has no result. */
public final class GasLimits {
  public static final String AGAINST_CHOKING =
      "Lower flow.pe, flow.kn or flow.omega; in a physical case, lower the flow or the inlet's pressure, or raise the outlet's.";

  /** Above this, inertia and the outlet's condition shape the flow. */
  private static final double HIGH_MACH = 0.3;

  private GasLimits() {}

  /**
   * That of an isothermal gas, which a narrow channel's is close to. An adiabatic one chokes later,
   * at 1.
   */
  private static double chokingMach(Case problem) {
    return 1 / Math.sqrt(problem.gas().gamma());
  }

  /** {@code how} goes on from "the gas". */
  public static SolveException choked(Case problem, String how) {
    return new SolveException(
        """
        The flow would choke, so there is no result: the gas %s, and a channel with an imposed \
        outlet pressure is solved only below Mach 1/√γ = %s. %s"""
            .formatted(how, Numbers.rounded(chokingMach(problem), 3), AGAINST_CHOKING));
  }

  /** For the highest Mach number of a cross-section, and where it is. */
  public static void requireUnchoked(Case problem, double mach, double x) {
    if (mach >= chokingMach(problem)) {
      throw choked(
          problem,
          "reaches Mach %s at x = %s"
              .formatted(Numbers.rounded(mach, 3), LengthUnit.along(problem).text(x, 4)));
    }
  }

  public static Optional<Notice> noticeAt(Case problem, double mach, double x) {
    return Optional.of(
            Notice.of(
                Notice.Kind.FAST_GAS,
                "The Mach number reaches %s at x = %s. Above 0.3 the results depend on the outlet's condition, which takes the pressure as uniform there, and the flow nears choking.",
                Numbers.rounded(mach, 2),
                LengthUnit.along(problem).text(x, 4)))
        .filter(notice -> mach > HIGH_MACH);
  }
}
