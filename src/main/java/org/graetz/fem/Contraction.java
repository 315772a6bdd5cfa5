package org.graetz.fem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Integrates the coefficients of an integrand against the basis functions, into the cells'
 * residuals and matrices.
 */
abstract sealed class Contraction permits GeneralContraction, SeparableContraction {
  /** A value, a slope and a curvature. */
  static final int ORDERS = 3;

  static final int PAIRS = Shapes.DERIVATIVES * Shapes.DERIVATIVES;

  /** A cell's entries are written so many at a time, since one lane's lie far from the next's. */
  private static final int WAITING = 32;

  final Integrand integrand;
  final Points points;
  final Lanes sum = new Lanes();

  /** The weighted coefficients of the reference derivatives, or of pairs of them. */
  final Coefficients reference;

  /** Those in use, with a row of lanes for each point. */
  final double[][][] rows = new double[PAIRS][][];

  /** The {@linkplain #kindOf kinds} of the pairs in the block in hand. */
  int[] kinds = {};

  /** Sums that wait to be added, by lane, with the entry that each is for. */
  private final double[][] waiting;

  private final int[] offsets = new int[WAITING];
  private int count;
  private final int[] targets;

  Contraction(Integrand integrand) {
    this.integrand = integrand;
    points = integrand.points;
    reference = new Coefficients(PAIRS, points);
    waiting = new double[WAITING][points.capacity];
    targets = new int[points.capacity];
  }

  /**
   * Adds each cell's residual, for these fields in turn, to {@code target} from that cell's start
   * on. It is formed from the gradients at the points and not from the matrix, whose rounding would
   * cost five digits in a stretched cell.
   */
  abstract void addResidual(int[] fields, double[] target, IntUnaryOperator startOfLane);

  /** Adds each cell's matrix to its row-major block in {@code target}. */
  abstract void addMatrix(int[] fields, double[] target, IntUnaryOperator startOfLane);

  final void setTargets(IntUnaryOperator startOfLane) {
    for (int lane = 0; lane < points.lanes; lane++) {
      targets[lane] = startOfLane.applyAsInt(lane);
    }
  }

  /** Puts the linear part of one field's equation into {@link #rows}, by derivative. */
  final void takeLoads(int field) {
    reference.clear();
    for (int operator = 0; operator < Operator.COUNT; operator++) {
      int slot = field * Operator.COUNT + operator;
      if (integrand.linear.inUse[slot]) {
        toReference(integrand.linear.arrays[slot], Operator.VALUE.slot, operator);
      }
    }
    splitReference();
  }

  /** Puts one block of the matrix into {@link #rows}, by pair of derivatives. */
  final void takeBlock(int test, int trial) {
    reference.clear();
    gatherBlock(integrand.bilinear, test, trial);
    gatherBlock(integrand.jacobian, test, trial);
    splitReference();
    kinds =
        Arrays.stream(reference.used, 0, reference.count)
            .map(Contraction::kindOf)
            .distinct()
            .toArray();
  }

  /** Pairs of derivatives are of one kind if they have the same orders along ξ. */
  private static int kindOf(int pair) {
    return ORDERS * Shapes.ORDER_IN_XI[pair / Shapes.DERIVATIVES]
        + Shapes.ORDER_IN_XI[pair % Shapes.DERIVATIVES];
  }

  /**
   * Adds to the sum in hand the integrals of one kind, along one line of points, with the functions
   * a and b of η.
   */
  final void addAlongEta(
      int kind, double[][][] left, int a, double[][][] right, int b, int first, int step) {
    for (int k = 0; k < reference.count; k++) {
      int pair = reference.used[k];
      if (kindOf(pair) == kind) {
        addAll(
            left[Shapes.ORDER_IN_ETA[pair / Shapes.DERIVATIVES]][a],
            right[Shapes.ORDER_IN_ETA[pair % Shapes.DERIVATIVES]][b],
            rows[pair],
            first,
            step);
      }
    }
  }

  private void gatherBlock(Coefficients coefficients, int test, int trial) {
    for (int k = 0; k < coefficients.count; k++) {
      int testSlot = coefficients.used[k] / integrand.slots;
      int trialSlot = coefficients.used[k] % integrand.slots;
      if (testSlot / Operator.COUNT == test && trialSlot / Operator.COUNT == trial) {
        toReference(
            coefficients.arrays[coefficients.used[k]],
            testSlot % Operator.COUNT,
            trialSlot % Operator.COUNT);
      }
    }
  }

  /** Applies the chain rule to both operators. */
  private void toReference(double[] coefficient, int first, int second) {
    double[][] left = points.chain(first);
    double[][] right = points.chain(second);
    for (int pair = 0; pair < PAIRS; pair++) {
      double[] a = left[pair / Shapes.DERIVATIVES];
      double[] b = right[pair % Shapes.DERIVATIVES];
      if (a.length > 0 && b.length > 0) {
        Lanes.addProduct(reference.open(pair), points.count, coefficient, points.weight, a, b);
      }
    }
  }

  private void splitReference() {
    for (int k = 0; k < reference.count; k++) {
      rows[reference.used[k]] = reference.rows(reference.used[k]);
    }
  }

  /**
   * Adds to the sum in hand every {@code step}th row from {@code first} on, each times two
   * functions.
   */
  final void addAll(double[] left, double[] right, double[][] from, int first, int step) {
    for (int q = 0; q < left.length; q++) {
      sum.add(left[q] * right[q], from[first + q * step]);
    }
  }

  /** Adds the sum in hand to one entry of each cell, by the next {@link #flush} at the latest. */
  final void emit(double[] target, int offset) {
    if (sum.sumInto(waiting[count], points.lanes)) {
      offsets[count++] = offset;
    }
    if (count == WAITING) {
      flush(target);
    }
  }

  final void flush(double[] target) {
    for (int lane = 0; lane < points.lanes; lane++) {
      int start = targets[lane];
      for (int k = 0; k < count; k++) {
        target[start + offsets[k]] += waiting[k][lane];
      }
    }
    count = 0;
  }
}
