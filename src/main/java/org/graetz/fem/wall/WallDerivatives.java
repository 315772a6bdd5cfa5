package org.graetz.fem.wall;

import org.graetz.fem.Probe;
import org.graetz.fem.element.Quadrature;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;

/**
 * The first two derivatives of a field along the wall. Those of the elements themselves are poor,
 * so these come from the L2 projection of the trace, over a few facets, onto one polynomial of
 * higher degree.
 */
public record WallDerivatives(double slope, double curvature) {

  /**
   * At x, from the facets {@code first} to {@code last} of the wall, on which the field must be
   * smooth.
   */
  public static WallDerivatives of(
      Probe probe, int order, WallLine wall, int first, int last, double x) {
    int width = Math.min(last - first + 1, order == 1 ? 6 : order == 2 ? 4 : 2);
    int degree = Math.min(width * order, Math.max(5, order + 3));
    int holder = wall.indexAt(x, false);
    int nearestNode = x < wall.middle(holder) ? holder : holder + 1;
    int from = Math.max(first, Math.min(last + 1 - width, nearestNode - width / 2));
    double centre = 0.5 * (wall.start(from) + wall.start(from + width));
    double half = 0.5 * (wall.start(from + width) - wall.start(from));
    double base = probe.at(Mesh.cellOf(wall.facet(from)), wall.start(from), wall.r()).value();
    double[][] here = legendre(degree, (x - centre) / half);
    Quadrature rule = Quadrature.line(degree + 1);
    double slope = 0;
    double curvature = 0;
    for (int index = from; index < from + width; index++) {
      double length = wall.start(index + 1) - wall.start(index);
      for (int q = 0; q < rule.size(); q++) {
        double at = wall.start(index) + length * rule.xi[q];
        double weighted =
            rule.weight[q]
                * length
                / half
                * (probe.at(Mesh.cellOf(wall.facet(index)), at, wall.r()).value() - base);
        double[] there = legendre(degree, (at - centre) / half)[0];
        for (int n = 1; n <= degree; n++) {
          slope += (n + 0.5) * weighted * there[n] * here[1][n];
          curvature += (n + 0.5) * weighted * there[n] * here[2][n];
        }
      }
    }
    return new WallDerivatives(slope / half, curvature / (half * half));
  }

  /** The Legendre polynomials up to this degree, and their first and second derivatives. */
  private static double[][] legendre(int degree, double t) {
    double[][] p = new double[3][degree + 1];
    p[0][0] = 1;
    p[0][1] = t;
    p[1][1] = 1;
    for (int n = 1; n < degree; n++) {
      p[0][n + 1] = ((2 * n + 1) * t * p[0][n] - n * p[0][n - 1]) / (n + 1);
      p[1][n + 1] = p[1][n - 1] + (2 * n + 1) * p[0][n];
      p[2][n + 1] = p[2][n - 1] + (2 * n + 1) * p[1][n];
    }
    return p;
  }
}
