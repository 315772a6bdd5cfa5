package org.graetz.fem.wall;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graetz.fem.element.Quadrature;

/**
 * A function along a wall, from its integrals against the hat functions of the facets' ends. On
 * quadratic triangles the moments of a flux swing between ends and middles, but these sums of them
 * do not. Near each place, one polynomial matches a few of them.
 */
final class HatFit {
  /** A polynomial of degree 4 is two orders better than the elements. */
  static final int HATS = 5;

  private static final Quadrature RULE = Quadrature.line(4);

  private final double[] ends;
  private final double[] moments;

  /** The first and last hats are halves, whose moments take in what lies beyond, and are unused. */
  HatFit(double[] ends, double[] moments) {
    this.ends = ends;
    this.moments = moments;
  }

  /** Whether there are whole hats on both sides of this facet. */
  boolean reaches(int facet) {
    return facet > HATS / 2 && facet + 1 < ends.length - 1 - HATS / 2;
  }

  double at(int facet, double x) {
    double width = ends[facet + 1] - ends[facet];
    double share = (x - ends[facet]) / width;
    return (1 - share) * about(facet, x, width) + share * about(facet + 1, x, width);
  }

  /** The value at x of the polynomial that matches the hats round one end. */
  private double about(int end, double x, double unit) {
    DMatrixRMaj powers = new DMatrixRMaj(HATS, HATS);
    DMatrixRMaj given = new DMatrixRMaj(HATS, 1);
    for (int row = 0; row < HATS; row++) {
      int peak = end - HATS / 2 + row;
      given.set(row, moments[peak] / unit);
      for (int foot : new int[] {peak - 1, peak + 1}) {
        double run = (ends[peak] - ends[foot]) / unit;
        for (int q = 0; q < RULE.size(); q++) {
          double place = (ends[foot] - x) / unit + RULE.xi[q] * run;
          for (int power = 0; power < HATS; power++) {
            powers.add(
                row, power, RULE.weight[q] * Math.abs(run) * RULE.xi[q] * Math.pow(place, power));
          }
        }
      }
    }
    DMatrixRMaj coefficients = new DMatrixRMaj(HATS, 1);
    CommonOps_DDRM.solve(powers, given, coefficients);
    return coefficients.get(0);
  }
}
