package org.graetz.solver.section;

import org.graetz.linalg.Vectors;
import org.graetz.model.basic.SolveException;

/**
 * The mode θ·e^(−μx) that decays slowest behind a wall that evens out θ_w and loses heat. With θ_w
 * = 1, any μ below that of a temperature wall gives a θ, and a heat that the flow hands to the
 * wall. That heat rises with μ from zero to a pole, and must be what the wall loses.
 */
final class EvenWallMode {
  private static final double SETTLED = 1e-12;
  private static final int MOST_STEPS = 100;

  final Pencil.Split theta;
  final double rate;

  EvenWallMode(SectionMatrices section) {
    double lost =
        Vectors.sum(section.wall().outside().lengths()) / section.condition().resistance();
    double[] one = Vectors.filled(section.space.size(), 1);
    double[] carried = section.convection.times(one);
    double[] along = section.mass.times(one);
    // The Rayleigh quotient of a uniform θ is an upper bound.
    double c = Vectors.sum(carried);
    double high = 2 * lost / (c + Math.sqrt(c * c + 4 * lost * Vectors.sum(along)));
    double low = 0;
    double trial = Math.min(high, 1 / (1 + section.halfPe));
    for (int step = 0; step < MOST_STEPS; step++) {
      Pencil pencil = section.pencil(-trial);
      double next = Double.NaN;
      if (pencil.negativeCount() > 0) {
        high = trial;
      } else {
        double[] load = Vectors.times(trial, Vectors.plus(carried, trial, along));
        Pencil.Split rise = pencil.solve(load);
        double[] whole = Vectors.plus(rise.sum(), 1, one);
        double heat = Vectors.dot(load, whole);
        double slope =
            Vectors.dot(
                whole,
                Vectors.plus(
                    section.convection.times(whole), 2 * trial, section.mass.times(whole)));
        // Newton's method on the inverses of both, which are nearly linear up to the pole.
        next = trial / (1 + (heat / lost - 1) * heat / (slope * trial));
        double change = Math.abs(next / trial - 1);
        if (change < SETTLED || high - low < SETTLED * high) {
          theta = new Pencil.Split(1 + rise.level, rise.rest, change + rise.roundOff);
          rate = trial;
          return;
        }
        low = heat < lost ? trial : low;
        high = heat < lost ? high : trial;
      }
      trial = next > low && next < high ? next : low > 0 ? Math.sqrt(low * high) : high / 2;
    }
    throw new SolveException(
        "The slowest mode of this section was not found. Take a less slender section, or a smaller wall.loss.");
  }
}
