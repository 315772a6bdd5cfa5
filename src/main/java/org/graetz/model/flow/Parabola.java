package org.graetz.model.flow;

import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.Gas;
import org.graetz.model.formula.Piecewise;
import org.graetz.model.wall.WallCondition;

/**
 * The developed velocity of a tube or of plates, with slip and creep: v = (3+m)/2 · χ (1−r²) + 1 −
 * χ.
 *
 * @param m 1 in a tube, and 0 between plates
 * @param creep u_c/U
 */
public record Parabola(int m, double chi, double creep) implements VelocityProfile {

  public static Parabola of(int m, Flow flow, Gas gas, WallCondition heated) {
    double denominator = 1 + (3 + m) * flow.slipLaw(gas).slipLength();
    BadInputException.require(
        denominator > 0,
        "flow.kn",
        flow.kn(),
        "the second-order slip law has no developed flow here. Lower flow.kn or gas.a2.");
    double creep =
        flow.creep() instanceof Creep.Given given
            ? given.velocity()
            : coupledCreep(m, flow, gas, heated, 1 / denominator);
    return new Parabola(m, (1 - creep) / denominator, creep);
  }

  /** Without creep, under this slip length. */
  public static Parabola slipping(int m, double slipLength) {
    return new Parabola(m, 1 / (1 + (3 + m) * slipLength), 0);
  }

  /** For formulas that hold for a parabola alone, and have refused every other case by now. */
  public static Parabola of(VelocityProfile velocity) {
    if (velocity instanceof Parabola parabola) {
      return parabola;
    }
    throw new IllegalStateException("A method for the parabola has accepted " + velocity.feature());
  }

  /** The factor c of the coupled creep law u_c = c θ_x. It needs a flux wall and Br ≠ 0. */
  public static double creepPerGradient(Flow flow, Gas gas) {
    return 3
        * (gas.gamma() - 1)
        / (2 * Math.PI * gas.gamma())
        * flow.kn()
        * flow.kn()
        * flow.pe()
        / flow.br();
  }

  /** The root, of the quadratic for u_c, that vanishes with Kn. */
  private static double coupledCreep(
      int m, Flow flow, Gas gas, WallCondition heated, double chiWithoutCreep) {
    String key = "flow.creep = \"coupled\"";
    if (!heated.givesHeat()) {
      throw new BadInputException(
          key
              + " needs wall.kind = \"flux\": a wall at one temperature drives no developed creep. Give u_c/U as a number.");
    }
    if (flow.br() == 0) {
      throw new BadInputException(
          key
              + " has no solution at flow.br = 0, where the creep is infinite. Set flow.br, or give u_c/U as a number.");
    }

    double perHeat = creepPerGradient(flow, gas) * 2 / flow.pe();
    double viscous = perHeat * 2 * flow.br() * (m + 1) * (3 + m) * chiWithoutCreep;
    double work = flow.pressureWork() ? viscous : 0;
    double a = viscous * chiWithoutCreep;
    double b = 2 * a - work + 1;
    double c = perHeat * (m + 1) + a - work;
    double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) {
      throw new BadInputException(
          "%s has no real solution at flow.kn = %s and flow.br = %s. Lower flow.kn or raise flow.br."
              .formatted(key, Numbers.plain(flow.kn()), Numbers.plain(flow.br())));
    }
    return 2 * c / (b + Math.sqrt(discriminant));
  }

  /** The v₀ of v = v₀ − c r². */
  @Override
  public double centre() {
    return curvature() + 1 - chi;
  }

  /** The c of v = v₀ − c r². */
  public double curvature() {
    return 0.5 * (3 + m) * chi;
  }

  @Override
  public double at(double r) {
    return curvature() * (1 - r) * (1 + r) + (1 - chi);
  }

  /** The velocity of the gas at the wall, creep included. */
  public double slipVelocity() {
    return 1 - chi;
  }

  @Override
  public double slope(double r) {
    return -2 * curvature() * r;
  }

  @Override
  public double pressureGradient() {
    return -2 * (m + 1) * curvature();
  }

  @Override
  public double meanSquaredSlope() {
    return (m + 1) * (3 + m) * chi * chi;
  }

  @Override
  public Piecewise panels(Span fluid) {
    return Piecewise.smooth(fluid);
  }

  @Override
  public double least() {
    return Math.min(slipVelocity(), centre());
  }

  @Override
  public Feature feature() {
    return Feature.PARABOLIC_FLOW;
  }
}
