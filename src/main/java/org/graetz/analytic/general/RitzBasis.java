package org.graetz.analytic.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.basic.GaussRule;

/**
 * Functions across a section, for the method of Rayleigh and Ritz: a constant, for each panel a
 * ramp that rises over it and then stays, and the integrals of Legendre's polynomials on it.
 *
 * <p>The coefficient of a ramp is a difference of temperatures, so neither a thin panel nor a good
 * conductor cancels any digits. The ramps start from the wall that is tied most strongly to its
 * temperature. If both are strong, they start from both, and all fall to zero over one panel in the
 * middle.
 */
final class RitzBasis {
  /** A place in a panel, with t from 0 to 1. As a point of quadrature its weight includes r^m. */
  record Place(int panel, double t, double r, double weight) {}

  final List<Panels.Panel> panels;
  final int size;

  /** Points of quadrature over the solids, and over the fluid on every panel of its formulas. */
  final List<Place> points = new ArrayList<>();

  private final int degree;

  /** Each panel has as many slots as the degree, of which a jump uses that of its ramp alone. */
  private final int slots;

  private final int[] used;

  /**
   * The panels before this one have ramps from the side of least r, and those after it from the
   * other.
   */
  private final int link;

  /** {@code conductances} are those of the two sides to a given temperature, by rising r. */
  RitzBasis(Case problem, int degree, double coarseness, double[] conductances) {
    this.degree = degree;
    panels = Panels.of(problem, coarseness);
    slots = 1 + panels.size() * degree;
    used =
        IntStream.range(0, slots)
            .filter(
                slot ->
                    slot == 0
                        || (slot - 1) % degree == 0
                        || panels.get((slot - 1) / degree).width() > 0)
            .toArray();
    size = used.length;
    link =
        Math.min(conductances[0], conductances[1]) > 1
            ? placeOf(problem.crossSection().centre(), true).panel()
            : conductances[0] > conductances[1] ? panels.size() : -1;
    GaussRule rule = new GaussRule(degree + 7);
    for (int index = 0; index < panels.size(); index++) {
      Panels.Panel panel = panels.get(index);
      DoubleStream inner =
          problem.source().across().panels().stream()
              .mapToDouble(r -> (r - panel.from()) / panel.width())
              .filter(t -> panel.isFluid() && t > 1e-12 && t < 1 - 1e-12);
      double[] cuts = DoubleStream.concat(DoubleStream.of(0, 1), inner).sorted().toArray();
      for (int q = 0; q < (cuts.length - 1) * (degree + 7); q++) {
        int piece = q / (degree + 7);
        double t = rule.point(q % (degree + 7), cuts[piece], cuts[piece + 1]);
        double r = panel.from() + t * panel.width();
        points.add(
            new Place(
                index,
                t,
                r,
                rule.weight(q % (degree + 7), cuts[piece], cuts[piece + 1])
                    * problem.crossSection().weight(r)));
      }
    }
  }

  /** The place of r, in the fluid or else in a solid. */
  Place placeOf(double r, boolean inFluid) {
    int nearest =
        IntStream.range(0, panels.size())
            .filter(
                index -> panels.get(index).width() > 0 && panels.get(index).isFluid() == inFluid)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    index ->
                        Math.max(
                            panels.get(index).from() - r,
                            r - panels.get(index).from() - panels.get(index).width())))
            .orElseThrow();
    double t = (r - panels.get(nearest).from()) / panels.get(nearest).width();
    // The ends of a thin panel are rounded, and a face must be exactly on one.
    return new Place(nearest, t < 1e-8 ? 0 : t > 1 - 1e-8 ? 1 : t, r, 0);
  }

  /** The coefficients of θ = 1. */
  double[] uniform() {
    double[] uniform = new double[slots];
    uniform[0] = 1;
    if (link >= 0 && link < panels.size()) {
      uniform[1 + link * degree] = 1;
    }
    return ofUsed(uniform);
  }

  double[] values(Place at) {
    double t = at.t();
    double low = at.panel() < link ? 1 : at.panel() == link ? 1 - t : 0;
    double[] values = ramps(at.panel(), low, 1 - low, t, 1 - t);
    values[0] = link < 0 ? 1 : low;
    double[] legendre = legendre(2 * t - 1);
    for (int n = 1; n < degree; n++) {
      values[1 + at.panel() * degree + n] = (legendre[n + 1] - legendre[n - 1]) / (4 * n + 2);
    }
    return ofUsed(values);
  }

  /** The derivatives by t. */
  double[] rises(Place at) {
    double low = at.panel() == link ? -1 : 0;
    double[] rises = ramps(at.panel(), low, -low, 1, -1);
    rises[0] = low;
    System.arraycopy(legendre(2 * at.t() - 1), 1, rises, 2 + at.panel() * degree, degree - 1);
    return ofUsed(rises);
  }

  /**
   * On a panel, the ramps that have ended are {@code low} or {@code high}, by their side, and its
   * own is rising or falling.
   */
  private double[] ramps(int panel, double low, double high, double rising, double falling) {
    double[] entries = new double[slots];
    for (int ramp = 0; ramp < panels.size(); ramp++) {
      entries[1 + ramp * degree] =
          ramp == link
              ? high
              : ramp == panel
                  ? (ramp < link ? rising : falling)
                  : ramp < link ? (ramp < panel ? low : 0) : ramp > panel ? high : 0;
    }
    return entries;
  }

  private double[] legendre(double s) {
    double[] p = new double[degree + 1];
    p[0] = 1;
    p[1] = s;
    for (int n = 1; n < degree; n++) {
      p[n + 1] = ((2 * n + 1) * s * p[n] - n * p[n - 1]) / (n + 1);
    }
    return p;
  }

  private double[] ofUsed(double[] entries) {
    return Arrays.stream(used).mapToDouble(index -> entries[index]).toArray();
  }

  /** ∫ f w over the places, for each function w. */
  double[] load(ToDoubleFunction<Place> f) {
    double[] load = new double[size];
    for (Place at : points) {
      double weighted =
          panels.get(at.panel()).width() == 0
              ? 0
              : f.applyAsDouble(at) * at.weight() * panels.get(at.panel()).width();
      double[] values = weighted == 0 ? new double[0] : values(at);
      for (int i = 0; i < values.length; i++) {
        load[i] += weighted * values[i];
      }
    }
    return load;
  }

  boolean isFluid(Place at) {
    return panels.get(at.panel()).isFluid();
  }
}
