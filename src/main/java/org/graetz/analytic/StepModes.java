package org.graetz.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;

/**
 * The decaying part of the response to a unit step: the residues of R e^(λx)/(λW) on one side of
 * it. The leading ones are summed one by one. Near the step no number of them is enough, so all the
 * rest are taken at once, as a contour integral round them. Its quadrature points then act as
 * further modes.
 */
final class StepModes {
  /** Where the contour ends. It is the same on both sides, whose logarithmic tails then cancel. */
  private static final double FARTHEST = 1e13;

  private StepModes() {}

  /** Side −1 is downstream. The upstream terms carry their minus sign. */
  static List<Mode> of(Spectrum spectrum, int side, int count, int pointsPerPanel) {
    List<Mode> modes = new ArrayList<>();
    if (side > 0 && spectrum.hasExtraPair()) {
      double crossing = spectrum.belowUpstreamRoots();
      Optional<Complex> extra = spectrum.extraRoot();
      double bearing = extra.map(root -> root.subtract(crossing).getArgument()).orElse(0.0);
      double angle =
          bearing > Math.PI / 4 ? Math.min(Math.PI / 4, bearing / 2) : bearing / 2 + Math.PI / 4;
      if (extra.isPresent() && bearing > angle) {
        modes.add(
            new Mode(
                spectrum,
                extra.get(),
                trace -> spectrum.residueWeight(extra.get()).multiply(-2).divide(extra.get())));
      }
      addContour(spectrum, side, crossing, 0.5 * crossing, angle, 2 * pointsPerPanel, modes);
      return modes;
    }
    for (int n = 1; n <= count; n++) {
      double root = spectrum.root(side, n);
      modes.add(
          new Mode(
              spectrum,
              new Complex(root),
              trace -> new Complex(-side * spectrum.residueWeight(root) / root)));
    }
    double last = spectrum.root(side, count);
    double next = spectrum.root(side, count + 1);
    addContour(
        spectrum,
        side,
        0.5 * (last + next),
        0.25 * Math.abs(next - last),
        Math.PI / 4,
        pointsPerPanel,
        modes);
    return modes;
  }

  /**
   * A ray into the upper half plane, in panels that double; its mirror image doubles the real part.
   */
  private static void addContour(
      Spectrum spectrum,
      int side,
      double crossing,
      double firstPanel,
      double angle,
      int points,
      List<Mode> modes) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(points);
    Complex direction = new Complex(side * Math.cos(angle), Math.sin(angle));
    double end = FARTHEST - Math.abs(crossing) * Math.cos(angle);
    for (double from = 0; from < end; ) {
      double to = Math.min(end, Math.max(firstPanel, 2 * from));
      for (int q = 0; q < points; q++) {
        Complex lambda =
            direction.multiply(from + 0.5 * (to - from) * (1 + rule.getPoint(q))).add(crossing);
        Complex element =
            direction.multiply(new Complex(0, -0.5 * (to - from) * rule.getWeight(q) / Math.PI));
        modes.add(
            new Mode(
                spectrum,
                lambda,
                trace -> element.divide(lambda).divide(spectrum.condition(lambda, trace))));
      }
      from = to;
    }
  }
}
