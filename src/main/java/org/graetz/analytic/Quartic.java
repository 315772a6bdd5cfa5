package org.graetz.analytic;

import org.graetz.model.Case;
import org.graetz.model.flow.Parabola;
import org.graetz.model.fluid.SlipLaw;

/**
 * The profile φ = c₀ + c₂r² + c₄r⁴ of a cross-section whose temperature varies slowly along the
 * channel.
 *
 * @param wall θ_w on the same scale, with the jump
 * @param bulk ⟨vφ⟩
 */
record Quartic(double c0, double c2, double c4, double wall, double bulk) {

  /**
   * Solves r⁻ᵐ(rᵐφ′)′ = convected·v − axial − heating·S, with c₀ = 0.
   *
   * @param convected (Pe/2) θ_x
   * @param axial θ_xx
   * @param heating 1 to take the case's source, and 0 to leave it out
   */
  static Quartic of(Case problem, double convected, double axial, double heating) {
    Parabola flow = Parabola.of(problem.velocity());
    int m = problem.crossSection().m();
    double c2 =
        (convected * flow.centre() - axial - heating * problem.source().at(0)) / (2 * (m + 1));
    double c4 =
        (-convected * flow.curvature()
                - heating * (problem.source().at(1) - problem.source().at(0)))
            / (4 * (m + 3));
    SlipLaw law = problem.slipLaw();
    double wall =
        c2
            + c4
            + law.jumpLength() * (2 * c2 + 4 * c4)
            - law.secondOrderJump() * (2 * c2 + 12 * c4 + law.t() * axial);
    double bulk =
        (m + 1)
            * (flow.centre() * (c2 / (m + 3) + c4 / (m + 5))
                - flow.curvature() * (c2 / (m + 5) + c4 / (m + 7)));
    return new Quartic(0, c2, c4, wall, bulk);
  }

  /** The developed profile under this wall flux, with or without the source, and with zero bulk. */
  static Quartic underFlux(Case problem, double flux, double heating) {
    return of(
            problem,
            (problem.crossSection().m() + 1) * flux + heating * problem.source().mean(),
            0,
            heating)
        .withBulk(0);
  }

  /** What the source keeps up when the wall is at zero. */
  static Quartic onColdWall(Case problem) {
    Quartic profile = of(problem, 0, 0, 1);
    return profile.withBulk(-profile.excess());
  }

  Quartic withBulk(double value) {
    return new Quartic(c0 + value - bulk, c2, c4, wall + value - bulk, value);
  }

  double at(double r) {
    return c0 + r * r * (c2 + c4 * r * r);
  }

  double slope(double r) {
    return r * (2 * c2 + 4 * c4 * r * r);
  }

  double excess() {
    return wall - bulk;
  }

  /** ⟨φ′²⟩. */
  double meanSquaredSlope(int m) {
    return (m + 1) * (4 * c2 * c2 / (m + 3) + 16 * c2 * c4 / (m + 5) + 16 * c4 * c4 / (m + 7));
  }
}
