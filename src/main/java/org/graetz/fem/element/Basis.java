package org.graetz.fem.element;

import java.util.Arrays;

/**
 * The Lagrange basis of any order on the unit triangle or square, with its values at one point (ξ,
 * η). Nodes are the corners, then each edge from its start, then the inside row by row.
 */
public final class Basis {
  public final double[] value;
  public final double[] dXi;
  public final double[] dEta;

  private final int corners;
  private final int order;
  private final int[] column;
  private final int[] row;
  private final LineBasis[] lines;
  private final SilvesterFactors[] factors;

  public Basis(int corners, int order) {
    this.corners = corners;
    this.order = order;
    int size = size(corners, order);
    value = new double[size];
    dXi = new double[size];
    dEta = new double[size];
    column = new int[size];
    row = new int[size];
    lines = new LineBasis[] {new LineBasis(order), new LineBasis(order)};
    factors = new SilvesterFactors[4];
    Arrays.setAll(factors, i -> new SilvesterFactors(order));
    for (int edge = 0; edge < corners; edge++) {
      int end = (edge + 1) % corners;
      for (int step = 0; step < order; step++) {
        int node = edgeNode(corners, order, edge, step);
        column[node] = cornerXi(corners, edge) * (order - step) + cornerXi(corners, end) * step;
        row[node] = cornerEta(edge) * (order - step) + cornerEta(end) * step;
      }
    }
    int node = corners * order;
    for (int j = 1; j < order; j++) {
      for (int i = 1; i < (corners == 3 ? order - j : order); i++) {
        column[node] = i;
        row[node++] = j;
      }
    }
  }

  public static int size(int corners, int order) {
    return corners == 3 ? (order + 1) * (order + 2) / 2 : (order + 1) * (order + 1);
  }

  public static int cornerXi(int corners, int corner) {
    return corner == 1 || (corner == 2 && corners == 4) ? 1 : 0;
  }

  public static int cornerEta(int corner) {
    return corner >= 2 ? 1 : 0;
  }

  /** The node that lies {@code step} of {@code order} steps along an edge. */
  public static int edgeNode(int corners, int order, int edge, int step) {
    return step == 0
        ? edge
        : step == order ? (edge + 1) % corners : corners + edge * (order - 1) + step - 1;
  }

  public int size() {
    return value.length;
  }

  /** The node at (ξ, η) = (i, j)/order. */
  public int nodeAt(int i, int j) {
    for (int node = 0; node < value.length; node++) {
      if (column[node] == i && row[node] == j) {
        return node;
      }
    }
    throw new IllegalArgumentException("No node at " + i + ", " + j);
  }

  /** On the square, the node of each product of a function of ξ and one of η. Else empty. */
  public int[][] products() {
    int[][] nodes = new int[corners == 4 ? order + 1 : 0][order + 1];
    for (int node = 0; corners == 4 && node < value.length; node++) {
      nodes[column[node]][row[node]] = node;
    }
    return nodes;
  }

  public double xi(int node) {
    return (double) column[node] / order;
  }

  public double eta(int node) {
    return (double) row[node] / order;
  }

  public Basis at(double xi, double eta) {
    if (corners == 3) {
      onTriangle(xi, eta);
    } else {
      onSquare(lines[0].at(xi), lines[1].at(eta));
    }
    return this;
  }

  /** The sum of the functions with these coefficients, at a point. */
  public double combine(double xi, double eta, double[] coefficients) {
    if (corners == 3 && order == 2) {
      return combineQuadratic(1 - xi - eta, xi, eta, coefficients);
    }
    double sum = 0;
    double[] a = factors[0].valuesAt(xi);
    double[] b = factors[1].valuesAt(eta);
    double[] c = factors[2].valuesAt(corners == 3 ? 1 - xi - eta : 1 - xi);
    if (corners == 3) {
      for (int node = 0; node < value.length; node++) {
        sum +=
            coefficients[node]
                * a[column[node]]
                * b[row[node]]
                * c[order - column[node] - row[node]];
      }
      return sum;
    }
    double[] d = factors[3].valuesAt(1 - eta);
    for (int node = 0; node < value.length; node++) {
      sum +=
          coefficients[node]
              * a[column[node]]
              * c[order - column[node]]
              * b[row[node]]
              * d[order - row[node]];
    }
    return sum;
  }

  /** Written out in barycentric coordinates, since the largest meshes are of this element. */
  private static double combineQuadratic(double a, double b, double c, double[] k) {
    return a * (k[0] * (2 * a - 1) + 4 * k[3] * b)
        + b * (k[1] * (2 * b - 1) + 4 * k[4] * c)
        + c * (k[2] * (2 * c - 1) + 4 * k[5] * a);
  }

  private void onSquare(LineBasis a, LineBasis b) {
    for (int node = 0; node < value.length; node++) {
      value[node] = a.value[column[node]] * b.value[row[node]];
      dXi[node] = a.slope[column[node]] * b.value[row[node]];
      dEta[node] = a.value[column[node]] * b.slope[row[node]];
    }
  }

  private void onTriangle(double xi, double eta) {
    SilvesterFactors a = factors[0];
    SilvesterFactors b = factors[1];
    SilvesterFactors c = factors[2];
    a.at(xi);
    b.at(eta);
    c.at(1 - xi - eta);
    for (int node = 0; node < value.length; node++) {
      int i = column[node];
      int j = row[node];
      int k = order - i - j;
      value[node] = a.value[i] * b.value[j] * c.value[k];
      dXi[node] = b.value[j] * (a.slope[i] * c.value[k] - a.value[i] * c.slope[k]);
      dEta[node] = a.value[i] * (b.slope[j] * c.value[k] - b.value[j] * c.slope[k]);
    }
  }

  /** The ξξ, ξη and ηη derivatives of each function, at the point last given to {@link #at}. */
  public double[][] secondDerivatives() {
    double[][] second = new double[3][value.length];
    for (int node = 0; node < value.length; node++) {
      int i = column[node];
      int j = row[node];
      if (corners == 4) {
        second[0][node] = lines[0].curvature[i] * lines[1].value[j];
        second[1][node] = lines[0].slope[i] * lines[1].slope[j];
        second[2][node] = lines[0].value[i] * lines[1].curvature[j];
        continue;
      }
      SilvesterFactors a = factors[0];
      SilvesterFactors b = factors[1];
      double c = factors[2].value[order - i - j];
      double slope = -factors[2].slope[order - i - j];
      double both = a.value[i] * b.value[j] * factors[2].curvature[order - i - j];
      second[0][node] = b.value[j] * (a.curvature[i] * c + 2 * a.slope[i] * slope) + both;
      second[1][node] =
          a.slope[i] * b.slope[j] * c
              + (a.slope[i] * b.value[j] + a.value[i] * b.slope[j]) * slope
              + both;
      second[2][node] = a.value[i] * (b.curvature[j] * c + 2 * b.slope[j] * slope) + both;
    }
    return second;
  }
}
