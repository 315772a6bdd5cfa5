package org.graetz.fem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.graetz.fem.element.Quadrature;

/**
 * The contraction for one field on upright rectangles, with coefficients that do not change along
 * x. Each integral is then one along ξ, which is the same in every cell, times one along η. So one
 * column of points serves, and a cell's matrix takes p⁴ operations and not p⁵.
 */
final class SeparableContraction extends Contraction {

  private static final int FIELD = 0;

  /** The nodes along one side. */
  private final int side;

  /** The one-dimensional functions by order of derivative, function and point. */
  private final double[][][] functions;

  private final int[][] nodeAt;

  /** Each node's place along ξ, and along η. */
  private final int[] column;

  private final int[] row;

  /** The integrals along ξ of a function, and of two, by their orders of derivative. */
  private final double[][] single;

  private final double[][][][] paired;

  /** The integrals along η that go with each of {@link #paired}, by test and trial function. */
  private final double[][][][] alongEta = new double[ORDERS * ORDERS][0][][];

  /** What multiplies each derivative along η of the test function, by column and point. */
  private final double[][][][] fluxes;

  private final boolean[] hasFlux = new boolean[ORDERS];
  private final double[][] values;
  private final double[][][] differences;
  private final double[][] line;
  private final double[] atPoint;

  /** The integrand's points must be those of {@link Quadrature#column}. */
  SeparableContraction(Integrand integrand) {
    super(integrand);
    Quadrature rule = points.rule;
    nodeAt = integrand.shapes[FIELD].product;
    side = nodeAt.length;
    functions = Shapes.alongLine(side - 1, rule.eta);
    column = new int[side * side];
    row = new int[side * side];
    single = new double[ORDERS][side];
    paired = new double[ORDERS][ORDERS][side][side];
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        column[nodeAt[i][j]] = i;
        row[nodeAt[i][j]] = j;
      }
      for (int test = 0; test < ORDERS; test++) {
        integrateAlongXi(test, i, rule.weight);
      }
    }
    fluxes = new double[ORDERS][side][rule.size()][points.capacity];
    values = new double[side * side][points.capacity];
    differences = new double[side][side][points.capacity];
    line = new double[side][points.capacity];
    atPoint = new double[points.capacity];
  }

  private void integrateAlongXi(int test, int i, double[] weights) {
    for (int q = 0; q < weights.length; q++) {
      double weighted = weights[q] * functions[test][i][q];
      single[test][i] += weighted;
      for (int trial = 0; trial < ORDERS; trial++) {
        for (int j = 0; j < side; j++) {
          paired[test][trial][i][j] += weighted * functions[trial][j][q];
        }
      }
    }
  }

  @Override
  void addResidual(int[] fields, double[] target, IntUnaryOperator startOfLane) {
    Arrays.fill(hasFlux, false);
    takeLoads(FIELD);
    for (int k = 0; k < reference.count; k++) {
      addLoad(reference.used[k]);
    }
    takeBlock(FIELD, FIELD);
    integrand.copyValues(FIELD, values);
    for (int k = 0; k < reference.count; k++) {
      subtractOperator(reference.used[k]);
    }
    setTargets(startOfLane);
    for (int node = 0; node < row.length; node++) {
      for (int order = 0; order < ORDERS; order++) {
        if (hasFlux[order]) {
          sum.addAll(functions[order][row[node]], fluxes[order][column[node]]);
        }
      }
      emit(target, node);
    }
    flush(target);
  }

  private double[][][] fluxesOf(int testDerivative) {
    int order = Shapes.ORDER_IN_ETA[testDerivative];
    if (!hasFlux[order]) {
      hasFlux[order] = true;
      for (double[][] ofColumn : fluxes[order]) {
        for (double[] lanes : ofColumn) {
          Arrays.fill(lanes, 0);
        }
      }
    }
    return fluxes[order];
  }

  private void addLoad(int derivative) {
    double[][][] flux = fluxesOf(derivative);
    for (int i = 0; i < side; i++) {
      double integral = single[Shapes.ORDER_IN_XI[derivative]][i];
      for (int q = 0; q < flux[i].length; q++) {
        Lanes.addProduct(flux[i][q], points.lanes, integral, rows[derivative][q], points.ones);
      }
    }
  }

  private void subtractOperator(int pair) {
    int test = pair / Shapes.DERIVATIVES;
    int trial = pair % Shapes.DERIVATIVES;
    double[][] alongXi = paired[Shapes.ORDER_IN_XI[test]][Shapes.ORDER_IN_XI[trial]];
    double[][] ofTrial = functions[Shapes.ORDER_IN_ETA[trial]];
    double[][][] flux = fluxesOf(test);
    takeDifferences(trial);
    for (int i = 0; i < side; i++) {
      for (int b = 0; b < side; b++) {
        sum.addAll(alongXi[i], differences[b]);
        sum.sumInto(line[b], points.lanes);
      }
      for (int q = 0; q < flux[i].length; q++) {
        for (int b = 0; b < side; b++) {
          sum.add(ofTrial[b][q], line[b]);
        }
        sum.sumInto(atPoint, points.lanes);
        Lanes.addProduct(flux[i][q], points.lanes, -1, rows[pair][q], atPoint);
      }
    }
  }

  /**
   * The nodal values by row and column, less what this derivative does not see. That keeps the
   * digits of a small gradient in one direction beside a large one in the other.
   */
  private void takeDifferences(int derivative) {
    for (int b = 0; b < side; b++) {
      for (int j = 0; j < side; j++) {
        System.arraycopy(values[nodeAt[j][b]], 0, differences[b][j], 0, points.lanes);
        if (derivative > 0) {
          int origin = Shapes.ORDER_IN_XI[derivative] > 0 ? nodeAt[0][b] : nodeAt[j][0];
          Lanes.addProduct(differences[b][j], points.lanes, -1, values[origin], points.ones);
        }
      }
    }
  }

  @Override
  void addMatrix(int[] fields, double[] target, IntUnaryOperator startOfLane) {
    setTargets(startOfLane);
    takeBlock(FIELD, FIELD);

    for (int kind : kinds) {
      integrateAlongEta(kind);
    }
    for (int test = 0, entry = 0; test < row.length; test++) {
      for (int trial = 0; trial < row.length; trial++) {
        for (int kind : kinds) {
          sum.add(
              paired[kind / ORDERS][kind % ORDERS][column[test]][column[trial]],
              alongEta[kind][row[test]][row[trial]]);
        }
        emit(target, entry++);
      }
    }
    flush(target);
  }

  private void integrateAlongEta(int kind) {
    if (alongEta[kind].length == 0) {
      alongEta[kind] = new double[side][side][points.capacity];
    }
    for (int a = 0; a < side; a++) {
      for (int b = 0; b < side; b++) {
        addAlongEta(kind, functions, a, functions, b, 0, 1);
        sum.sumInto(alongEta[kind][a][b], points.lanes);
      }
    }
  }
}
