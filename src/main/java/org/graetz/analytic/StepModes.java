package org.graetz.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The decaying part of the response to a unit step: the residues of R e^(λx)/(λW) on one side of
 * it. The leading ones are summed one by one. Near the step no number of them is enough, so all the
 * rest are taken at once, as a contour integral round them. Its quadrature points then act as
 * further modes.
 *
 * <p>The contour is the hyperbola λ = centre + (focus − centre)·cosh(u + iα). As α falls to 0 it
 * closes on the real axis beyond the focus, and as α rises to π/2 it opens to the upright line
 * through the centre. If no pole lies within d of α, the midpoint rule in u with a step h errs by
 * about exp(−2πd/h) (Weideman and Trefethen, 2007).
 */
final class StepModes {
  /** Where the contour ends. It is the same on both sides, whose logarithmic tails then cancel. */
  private static final double FARTHEST = 1e13;

  /**
   * Without axial conduction there is one side only. Its tail falls as λ^(−1/3) at worst, and both
   * series would lack the same part of it, so the contour goes on until that is round-off.
   */
  private static final double FARTHEST_WITHOUT_CONDUCTION = 1e36;

  private record Hyperbola(double centre, double focus, double angle, double clearance) {}

  private StepModes() {}

  /**
   * Side −1 is downstream. The upstream terms carry their minus sign.
   *
   * @param accuracy the relative error that the quadrature may leave
   */
  static List<Mode> of(Spectrum spectrum, int side, int count, double accuracy) {
    List<Mode> modes = new ArrayList<>();
    if (side > 0 && spectrum.hasExtraPair()) {
      double focus = 2 * spectrum.belowUpstreamRoots();
      Optional<Complex> extra = spectrum.extraRoot();
      double bearing = extra.map(root -> root.divide(focus).acos().getReal()).orElse(0.0);
      double angle =
          bearing > Math.PI / 4 ? Math.min(Math.PI / 4, bearing / 2) : bearing / 2 + Math.PI / 4;
      if (extra.isPresent() && bearing > angle) {
        modes.add(
            new Mode(
                spectrum,
                extra.get(),
                trace -> spectrum.residueWeight(extra.get()).multiply(-2).divide(extra.get())));
      }
      addContour(spectrum, new Hyperbola(0, focus, angle, Math.PI / 8), accuracy, modes);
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
    addContour(
        spectrum,
        new Hyperbola(
            spectrum.root(side, count), spectrum.root(side, count + 1), Math.PI / 4, Math.PI / 4),
        accuracy,
        modes);
    return modes;
  }

  /** The branch in the upper half plane; its mirror image doubles the real part. */
  private static void addContour(
      Spectrum spectrum, Hyperbola path, double accuracy, List<Mode> modes) {
    double along = (path.focus() - path.centre()) * Math.cos(path.angle());
    double up = Math.abs(path.focus() - path.centre()) * Math.sin(path.angle());
    double farthest = spectrum.equation.conduction > 0 ? FARTHEST : FARTHEST_WITHOUT_CONDUCTION;
    double end =
        Math.log(
            2
                * (farthest - Math.abs(path.centre()) * Math.cos(path.angle()))
                / Math.abs(path.focus() - path.centre()));
    int points = (int) Math.ceil(-end * Math.log(accuracy) / (2 * Math.PI * path.clearance()));
    double step = end / points;
    for (int k = 0; k < points; k++) {
      double cosh = Math.cosh((k + 0.5) * step);
      double sinh = Math.sinh((k + 0.5) * step);
      Complex lambda = new Complex(path.centre() + along * cosh, up * sinh);
      Complex element = new Complex(up * cosh, -along * sinh).multiply(step / Math.PI);
      modes.add(
          new Mode(
              spectrum,
              lambda,
              trace -> element.divide(lambda).divide(spectrum.condition(lambda, trace))));
    }
  }
}
