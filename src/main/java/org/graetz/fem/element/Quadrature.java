package org.graetz.fem.element;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Points and weights on the unit line, triangle or square. */
public final class Quadrature {
  /** Threads may share a finished rule, but not the factory that makes it. */
  private static final Map<Integer, GaussIntegrator> RULES = new ConcurrentHashMap<>();

  public final double[] xi;
  public final double[] eta;
  public final double[] weight;

  /**
   * For a product rule on the square, the points in each direction, with ξ running fastest; else 0.
   */
  public final int side;

  private Quadrature(int size) {
    this(size, 0);
  }

  private Quadrature(int size, int side) {
    this.side = side;
    xi = new double[size];
    eta = new double[size];
    weight = new double[size];
  }

  public int size() {
    return weight.length;
  }

  /** Gauss–Legendre on [0, 1], exact to degree 2·points − 1. */
  public static Quadrature line(int points) {
    GaussIntegrator gauss =
        RULES.computeIfAbsent(points, count -> new GaussIntegratorFactory().legendre(count));
    Quadrature rule = new Quadrature(points);
    for (int q = 0; q < points; q++) {
      rule.xi[q] = 0.5 * (1 + gauss.getPoint(q));
      rule.weight[q] = 0.5 * gauss.getWeight(q);
    }
    return rule;
  }

  /** A rule for a weak form with elements of this order, a parabolic velocity and the weight r. */
  public static Quadrature cell(int corners, int order) {
    if (corners == 3 && order <= 2) {
      return radon();
    }
    Quadrature line = line(order + 2);
    Quadrature rule = new Quadrature(line.size() * line.size(), corners == 4 ? line.size() : 0);
    for (int q = 0; q < rule.size(); q++) {
      int i = q % line.size();
      int j = q / line.size();
      // On the triangle, the square is collapsed toward the corner (0, 1).
      double width = corners == 3 ? 1 - line.xi[j] : 1;
      rule.xi[q] = line.xi[i] * width;
      rule.eta[q] = line.xi[j];
      rule.weight[q] = line.weight[i] * line.weight[j] * width;
    }
    return rule;
  }

  /** One column of the square's rule, for what does not change along ξ. */
  public static Quadrature column(int order) {
    Quadrature line = line(order + 2);
    Quadrature rule = new Quadrature(line.size());
    for (int q = 0; q < rule.size(); q++) {
      rule.xi[q] = 0.5;
      rule.eta[q] = line.xi[q];
      rule.weight[q] = line.weight[q];
    }
    return rule;
  }

  /** Radon's seven points, exact to degree 5. */
  private static Quadrature radon() {
    Quadrature rule = new Quadrature(7);
    for (int q = 0; q < 6; q++) {
      double root = q < 3 ? -Math.sqrt(15) : Math.sqrt(15);
      double near = (6 + root) / 21;
      rule.xi[q] = q % 3 == 1 ? 1 - 2 * near : near;
      rule.eta[q] = q % 3 == 2 ? 1 - 2 * near : near;
      rule.weight[q] = (155 + root) / 2400;
    }
    rule.xi[6] = 1.0 / 3;
    rule.eta[6] = 1.0 / 3;
    rule.weight[6] = 9.0 / 80;
    return rule;
  }

  /** Gauss points on each piece of an edge. The cuts run from 0 to 1 along it. */
  public static Quadrature edge(int corners, int edge, double[] cuts, int points) {
    Quadrature line = line(points);
    Quadrature rule = new Quadrature((cuts.length - 1) * points);
    int end = (edge + 1) % corners;
    for (int q = 0; q < rule.size(); q++) {
      double width = cuts[q / points + 1] - cuts[q / points];
      double t = cuts[q / points] + width * line.xi[q % points];
      rule.xi[q] =
          Basis.cornerXi(corners, edge)
              + t * (Basis.cornerXi(corners, end) - Basis.cornerXi(corners, edge));
      rule.eta[q] = Basis.cornerEta(edge) + t * (Basis.cornerEta(end) - Basis.cornerEta(edge));
      rule.weight[q] = width * line.weight[q % points];
    }
    return rule;
  }
}
