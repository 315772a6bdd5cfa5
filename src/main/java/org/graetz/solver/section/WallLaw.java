package org.graetz.solver.section;

import org.graetz.model.Case;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;

/**
 * What ties the gas at a wall to a given temperature F: the wall's resistance R in series with the
 * temperature jump, whose θ_rr is taken from the energy equation. With q the flux into the gas,
 *
 * <pre>
 * ℓ q = F − θ + ε ((Pe/2) v θ_x − (1−t) θ_xx − S),     ℓ = R + 2 b1 Kn + mε
 * </pre>
 *
 * @param length ℓ; zero makes it a Dirichlet condition
 * @param conduction the factor 1 − t
 */
public record WallLaw(double length, double epsilon, double conduction) {

  /** No resistance at all. */
  public static final WallLaw NONE = new WallLaw(0, 0, 1);

  /** The jump alone, for which F is θ_w. */
  public static WallLaw ofJump(Case problem) {
    return ofJump(problem, 1);
  }

  /** The same where the mean free path is so many times the case's. */
  public static WallLaw ofJump(Case problem, double freePath) {
    SlipLaw law = problem.slipLaw().rarefied(freePath);
    return new WallLaw(
        law.ventcelLength(problem.crossSection().m()), law.secondOrderJump(), 1 - law.t());
  }

  /**
   * What lies between the face on which a wall's condition acts and the material at that face:
   * nothing for a solid.
   */
  public static WallLaw atOutside(Case problem, ChannelWall wall) {
    return wall.solid().isPresent() ? NONE : ofJump(problem);
  }

  /** In series with a condition that does not fix the flux. */
  public WallLaw behind(WallCondition condition) {
    return new WallLaw(length + condition.resistance(), epsilon, conduction);
  }

  public boolean isDirichlet() {
    return length == 0 && epsilon == 0;
  }

  /** F − θ, where {@code convection} is (Pe/2) v θ_x and {@code curvature} is θ_xx. */
  public double jump(double flux, double convection, double curvature, double source) {
    return length * flux - epsilon * (convection - conduction * curvature - source);
  }
}
