package org.graetz.fem;

import java.util.function.IntUnaryOperator;

/** The contraction for any cell or facet, and any coefficients. */
final class GeneralContraction extends Contraction {
  private final double[][][] halfway = new double[ORDERS * ORDERS][0][];
  private final double[][][] withTrial = new double[Shapes.DERIVATIVES][0][];

  GeneralContraction(Integrand integrand) {
    super(integrand);
  }

  /** The width of a cell's block with these fields in it. */
  private int width(int[] fields) {
    int width = 0;
    for (int field : fields) {
      width += integrand.shapes[field].size;
    }
    return width;
  }

  @Override
  void addResidual(int[] fields, double[] target, IntUnaryOperator startOfLane) {
    Coefficients bilinear = integrand.bilinear;
    for (int k = 0; k < bilinear.count; k++) {
      int pair = bilinear.used[k];
      Lanes.addProduct(
          integrand.linear.open(pair / integrand.slots),
          points.count,
          -1,
          bilinear.arrays[pair],
          integrand.state(pair % integrand.slots));
    }
    setTargets(startOfLane);
    int offset = 0;
    for (int field : fields) {
      takeLoads(field);
      Shapes shapes = integrand.shapes[field];
      for (int i = 0; i < shapes.size; i++) {
        for (int k = 0; k < reference.count; k++) {
          sum.addAll(shapes.byFunction[reference.used[k]][i], rows[reference.used[k]]);
        }
        emit(target, offset + i);
      }
      offset += shapes.size;
    }
    flush(target);
  }

  @Override
  void addMatrix(int[] fields, double[] target, IntUnaryOperator startOfLane) {
    setTargets(startOfLane);
    int width = width(fields);
    int row = 0;
    for (int test : fields) {
      int column = 0;
      for (int trial : fields) {
        takeBlock(test, trial);
        Shapes left = integrand.shapes[test];
        Shapes right = integrand.shapes[trial];
        if (reference.count > 0 && points.rule.side > 0) {
          addFactorised(left, right, target, row * width + column, width);
        } else if (reference.count > 0) {
          addDirectly(left, right, target, row * width + column, width);
        }
        column += right.size;
      }
      row += integrand.shapes[test].size;
    }
    flush(target);
  }

  /**
   * Each trial function first meets the coefficients, which leaves one sum for each derivative of
   * the test function, and not each pair.
   */
  private void addDirectly(Shapes left, Shapes right, double[] target, int corner, int width) {
    boolean[] onTest = new boolean[Shapes.DERIVATIVES];
    for (int k = 0; k < reference.count; k++) {
      onTest[reference.used[k] / Shapes.DERIVATIVES] = true;
    }
    for (int j = 0; j < right.size; j++) {
      for (int d = 0; d < Shapes.DERIVATIVES; d++) {
        if (onTest[d]) {
          applyToTrial(d, right, j);
        }
      }
      for (int i = 0; i < left.size; i++) {
        for (int d = 0; d < Shapes.DERIVATIVES; d++) {
          if (onTest[d]) {
            sum.addAll(left.byFunction[d][i], withTrial[d]);
          }
        }
        emit(target, corner + i * width + j);
      }
    }
  }

  private void applyToTrial(int testDerivative, Shapes right, int j) {
    if (withTrial[testDerivative].length == 0) {
      withTrial[testDerivative] = new double[points.rule.size()][points.capacity];
    }
    for (int q = 0; q < points.rule.size(); q++) {
      for (int d = 0, pair = testDerivative * Shapes.DERIVATIVES;
          d < Shapes.DERIVATIVES;
          d++, pair++) {
        if (reference.inUse[pair]) {
          sum.add(right.byFunction[d][j][q], rows[pair][q]);
        }
      }
      sum.sumInto(withTrial[testDerivative][q], points.lanes);
    }
  }

  /**
   * Sum factorisation on the square: first along η, then along ξ, which takes p⁵ operations a cell
   * and not p⁶. Nodes are numbered along ξ, so the entries come out side by side.
   */
  private void addFactorised(Shapes left, Shapes right, double[] target, int corner, int width) {
    for (int a = 0; a < left.product.length; a++) {
      for (int b = 0; b < right.product.length; b++) {
        sumAlongEta(left, a, right, b);
        for (int i = 0; i < left.product.length; i++) {
          for (int j = 0; j < right.product.length; j++) {
            sumAlongXi(left, i, right, j);
            emit(target, corner + left.product[i][a] * width + right.product[j][b]);
          }
        }
      }
    }
  }

  private void sumAlongEta(Shapes left, int a, Shapes right, int b) {
    int side = points.rule.side;
    for (int kind : kinds) {
      if (halfway[kind].length == 0) {
        halfway[kind] = new double[side][points.capacity];
      }
      for (int line = 0; line < side; line++) {
        addAlongEta(kind, left.factors, a, right.factors, b, line, side);
        sum.sumInto(halfway[kind][line], points.lanes);
      }
    }
  }

  private void sumAlongXi(Shapes left, int i, Shapes right, int j) {
    for (int kind : kinds) {
      addAll(left.factors[kind / ORDERS][i], right.factors[kind % ORDERS][j], halfway[kind], 0, 1);
    }
  }
}
