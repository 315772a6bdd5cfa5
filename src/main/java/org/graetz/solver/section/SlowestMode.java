package org.graetz.solver.section;

import java.util.Arrays;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.SolveException;

/**
 * The mode θ·e^(−μx) that decays slowest in a section with an anchoring wall, with its shape.
 *
 * <p>This is residual inverse iteration (Neumaier 1985), with μ from the Rayleigh quotient. That is
 * never below the true μ. In a thin section many modes lie within a millionth of the slowest, so
 * the shift closes in on μ. It stays below it, where T has no negative eigenvalue, so that no
 * faster mode takes its place. Two or three factorisations do, where {@link SectionModes} would
 * take fifty.
 */
final class SlowestMode {
  private static final int STEPS_A_SHIFT = 7;

  /**
   * After those steps the quotient's error is a few per cent of its distance from the shift, so
   * this share of that distance is safe to keep.
   */
  private static final double KEPT = 0.2;

  /** A shift is kept while each step is below this share of the last. */
  private static final double FAST = 0.2;

  /** Closer than this share of μ, round-off in the matrix would rule. */
  private static final double CLOSEST = 1e-9;

  private static final double SETTLED = 1e-12;

  /** A step below this that no longer shrinks is round-off. */
  private static final double NOISE = 1e-7;

  private static final int MOST_STEPS = 300;

  private final SectionMatrices section;
  private final BlockMatrix exchange;

  Pencil.Split theta;
  double rate;

  /** The relative error that the iteration may have left in the rate. */
  double unsettled;

  /** −T(−μ)θ. */
  private double[] residual = {};

  SlowestMode(SectionMatrices section) {
    this.section = section;
    exchange = section.exchange.withoutZeros();
    Pencil pencil = section.pencil(0);
    // The mode may live in a narrow pocket, where the velocity would be a poor start.
    theta = pencil.substitute(section.space.areas());
    takeQuotient();
    double shift = 0;
    double tooHigh = Double.POSITIVE_INFINITY;
    double previous = Double.POSITIVE_INFINITY;
    int sinceShift = 0;
    for (int count = 0; count < MOST_STEPS; count++) {
      theta = theta.plus(pencil.substitute(residual));
      double size = theta.roundOff;
      double before = rate;
      takeQuotient();
      if (size < SETTLED || (size < NOISE && size > previous && sinceShift > 0)) {
        unsettled = Math.abs(rate / before - 1) + size * Math.min(1, rate / section.halfPe);
        return;
      }
      if (++sinceShift >= STEPS_A_SHIFT
          && size > FAST * previous
          && rate - shift > CLOSEST * rate) {
        double next = Math.min(rate - KEPT * (rate - shift), (shift + tooHigh) / 2);
        Pencil shifted = section.pencil(-next);
        if (shifted.negativeCount() == 0) {
          shift = next;
          pencil = shifted;
        } else {
          tooHigh = next;
        }
        sinceShift = 0;
      }
      previous = size;
    }
    throw new SolveException(
        "The slowest mode of this section was not found: its neighbours decay too nearly alike. Take a less slender section, or one without two chambers.");
  }

  /** The μ > 0 at which the equation holds in the mean, with θ itself as the weight. */
  private void takeQuotient() {
    double[] whole = theta.sum();
    double[] across = section.conduction.product().apply(theta.rest);
    double[] throughWalls = exchange.times(whole);
    double[] carried = section.convection.times(whole);
    double[] along = section.mass.times(whole);
    double k = Vectors.dot(theta.rest, across) + Vectors.dot(whole, throughWalls);
    double c = Vectors.dot(whole, carried);
    rate = 2 * k / (c + Math.sqrt(c * c + 4 * k * Vectors.dot(whole, along)));
    residual = new double[whole.length];
    Arrays.setAll(
        residual, i -> rate * (carried[i] + rate * along[i]) - across[i] - throughWalls[i]);
  }
}
