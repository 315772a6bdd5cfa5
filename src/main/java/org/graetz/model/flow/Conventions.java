package org.graetz.model.flow;

import org.graetz.model.basic.BadInputException;
import org.graetz.model.fluid.Gas;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Plates;
import org.graetz.model.geometry.Tube;
import org.graetz.model.wall.WallCondition;

/** The scales on which other authors give Pe, Kn and Br. */
public record Conventions(Basis basis, Fixed fixed) {
  public static final Conventions OURS = new Conventions(Basis.DIAMETER, Fixed.MEAN_VELOCITY);

  /** Undamped, the fixed point of a strong creep oscillates. */
  private static final double DAMPING = 0.3;

  private static final int MOST_ITERATIONS = 2000;

  /**
   * The length on which Pe, Kn and a flux wall's Br are given. DIAMETER is ours: the tube's
   * diameter, or the plates' gap.
   */
  public enum Basis {
    DIAMETER,
    RADIUS,
    HYDRAULIC_DIAMETER
  }

  /** What stays the same as Kn changes. */
  public enum Fixed {
    MEAN_VELOCITY,
    PRESSURE_DROP
  }

  public Flow toOurs(Flow given, Geometry geometry, Gas gas, WallCondition heated) {
    double length =
        switch (basis) {
          case DIAMETER -> 1;
          case RADIUS -> 0.5;
          case HYDRAULIC_DIAMETER -> geometry.hydraulicDiameter() / 2;
        };
    Flow flow = given.scaled(1 / length, length, heated.givesHeat() ? length : 1);
    return switch (fixed) {
      case MEAN_VELOCITY -> flow;
      case PRESSURE_DROP -> atFixedPressureDrop(flow, geometry, gas, heated);
    };
  }

  /**
   * The given Pe is that of the flow without slip, and Br is on that flow's centreline velocity. A
   * coupled creep changes the mean velocity, and so the Br that drives it; the two are iterated
   * until they agree.
   */
  private static Flow atFixedPressureDrop(
      Flow given, Geometry geometry, Gas gas, WallCondition heated) {
    String key = "flow.fixed = \"pressure-drop\": ";
    if (!(geometry instanceof Tube || geometry instanceof Plates)
        || given.formulas().velocity().isPresent()) {
      throw new BadInputException(
          key
              + "that convention is defined for the parabola of a tube or of plates. Give Pe and Br on the mean velocity.");
    }
    int m = geometry instanceof Tube ? 1 : 0;
    double creep = given.creep() instanceof Creep.Given stated ? stated.velocity() : 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double gain = (1 + (3 + m) * given.slipLaw(gas).slipLength()) / (1 - creep);
      if (!(gain > 0 && Double.isFinite(gain))) {
        throw new BadInputException(
            key
                + "the pressure drop does not fix the velocity with this flow.creep and flow.kn. Lower them, or fix the mean velocity.");
      }
      Flow flow = given.scaled(gain, 1, Math.pow(2 * gain / (3 + m), 2));
      double miss = Parabola.of(m, flow, gas, heated).creep() - creep;
      if (Math.abs(miss) < 1e-14) {
        return flow;
      }
      creep += DAMPING * miss;
    }
    throw new BadInputException(
        key
            + "no coupled creep fits this pressure drop. Lower flow.kn, or give flow.creep as a number.");
  }

  /** A record's own equals takes 15 ms to link, which every run would pay. */
  public boolean areOurs() {
    return basis == OURS.basis && fixed == OURS.fixed;
  }
}
