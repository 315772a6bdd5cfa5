package org.graetz.fem;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graetz.fem.element.Basis;
import org.graetz.fem.element.LineBasis;
import org.graetz.fem.element.Quadrature;

/**
 * A basis tabulated at the points of a rule on the reference cell. Its derivatives there go by
 * number: the value, ξ, η, ξξ, ξη and ηη.
 */
final class Shapes {
  static final int DERIVATIVES = 6;
  static final int[] ORDER_IN_XI = {0, 1, 0, 2, 1, 0};
  static final int[] ORDER_IN_ETA = {0, 0, 1, 0, 1, 2};

  /** The rules for whole cells and facets are few, and every solve needs the same ones. */
  private static final Map<Key, Shapes> SHARED = new ConcurrentHashMap<>();

  private record Key(int corners, int order, DoubleBuffer xi, DoubleBuffer eta) {}

  final int size;

  /** By derivative, point and function. */
  final double[][][] byPoint;

  /** By derivative, function and point. */
  final double[][][] byFunction;

  /**
   * For a product rule on the square: the one-dimensional factors by order of derivative, function
   * and point. Any other rule has no points here.
   */
  final double[][][] factors;

  /** On the square: the function that is the product of factor i in ξ and factor j in η. */
  final int[][] product;

  /** For a rule that will come again. */
  static Shapes shared(int corners, int order, Quadrature rule) {
    return SHARED.computeIfAbsent(
        new Key(corners, order, DoubleBuffer.wrap(rule.xi), DoubleBuffer.wrap(rule.eta)),
        key -> new Shapes(corners, order, rule));
  }

  Shapes(int corners, int order, Quadrature rule) {
    Basis basis = new Basis(corners, order);
    size = basis.size();
    byPoint = new double[DERIVATIVES][rule.size()][];
    byFunction = new double[DERIVATIVES][size][rule.size()];
    for (int q = 0; q < rule.size(); q++) {
      double[][] second = basis.at(rule.xi[q], rule.eta[q]).secondDerivatives();
      double[][] all = {
        basis.value.clone(), basis.dXi.clone(), basis.dEta.clone(), second[0], second[1], second[2]
      };
      for (int d = 0; d < DERIVATIVES; d++) {
        byPoint[d][q] = all[d];
        for (int i = 0; i < size; i++) {
          byFunction[d][i][q] = all[d][i];
        }
      }
    }
    factors = alongLine(order, Arrays.copyOf(rule.xi, rule.side));
    product = basis.products();
  }

  /** The functions of a line at these points, by order of derivative, function and point. */
  static double[][][] alongLine(int order, double[] points) {
    double[][][] table = new double[3][order + 1][points.length];
    LineBasis line = new LineBasis(order);
    for (int q = 0; q < points.length; q++) {
      line.at(points[q]);
      for (int i = 0; i <= order; i++) {
        table[0][i][q] = line.value[i];
        table[1][i][q] = line.slope[i];
        table[2][i][q] = line.curvature[i];
      }
    }
    return table;
  }
}
