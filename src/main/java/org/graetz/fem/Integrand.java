package org.graetz.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.graetz.linalg.Vectors;

/**
 * The coefficients of a weak form at the quadrature points of some cells or of a facet. Fields go
 * by their index in the state. The form reads a(u, w) = l(w), and its residual is l(w) − a(u, w).
 */
public final class Integrand {
  final Points points;
  final Shapes[] shapes;

  /**
   * By slot, which is a field and an operator; by test slot · {@link #slots} + trial slot for the
   * bilinear parts.
   */
  final Coefficients linear;

  final Coefficients bilinear;
  final Coefficients jacobian;
  final int slots;
  boolean needsMatrix;

  /** What rounding took from each field's values, if gradients are to get that back; else empty. */
  double[][] remainders = {};

  private final List<Space> spaces;
  private final double[][] state;
  private final Coefficients current;
  private final Coefficients derivatives;
  private final double[][][] nodal;
  private final boolean[] gathered;
  private final double[] row;
  private final Lanes sum = new Lanes();

  /** {@code shapesOfOrder} tabulates the elements of an order at the points' rule. */
  Integrand(
      Points points, List<Space> spaces, double[][] state, IntFunction<Shapes> shapesOfOrder) {
    this.points = points;
    this.spaces = spaces;
    this.state = state;
    int fields = spaces.size();
    shapes = new Shapes[fields];
    nodal = new double[fields][][];
    gathered = new boolean[fields];
    for (int field = 0; field < fields; field++) {
      int twin = spaces.indexOf(spaces.get(field));
      shapes[field] = twin < field ? shapes[twin] : shapesOfOrder.apply(spaces.get(field).order());
      nodal[field] = new double[shapes[field].size][points.capacity];
    }
    slots = fields * Operator.COUNT;
    linear = new Coefficients(slots, points);
    bilinear = new Coefficients(slots * slots, points);
    jacobian = new Coefficients(slots * slots, points);
    current = new Coefficients(slots, points);
    derivatives = new Coefficients(fields * Shapes.DERIVATIVES, points);
    row = new double[points.capacity];
  }

  /** Goes to the first {@code lanes} cells of its points. */
  void moveTo(int lanes) {
    points.moveTo(lanes);
    linear.clear();
    bilinear.clear();
    jacobian.clear();
    current.clear();
    derivatives.clear();
    Arrays.fill(gathered, false);
  }

  public int count() {
    return points.count;
  }

  public double x(int q) {
    return points.x[q];
  }

  public double r(int q) {
    return points.r[q];
  }

  /** The second coordinate of a point on its reference cell. */
  public double eta(int q) {
    return points.rule.eta[q / points.lanes];
  }

  /** The quadrature weight, with r^m. */
  public double weight(int q) {
    return points.weight[q];
  }

  public double cellLengthAlong(int q, double alongX, double alongR) {
    return points.lengthAlong(q, alongX, alongR);
  }

  private static int slot(int field, Operator operator) {
    return field * Operator.COUNT + operator.slot;
  }

  /** The coefficients of ∫ c · op(w), for a term to add to. */
  public double[] linear(int test, Operator onTest) {
    return linear.open(slot(test, onTest));
  }

  /** The coefficients of ∫ c · op(w) · op(u). */
  public double[] bilinear(int test, Operator onTest, int trial, Operator onTrial) {
    return bilinear.open(slot(test, onTest) * slots + slot(trial, onTrial));
  }

  /** A given function of the point. */
  public Jet given(IntToDoubleFunction ofPoint) {
    double[] values = new double[points.count];
    Arrays.setAll(values, ofPoint);
    return Jet.of(values);
  }

  public Jet constant(double value) {
    return Jet.of(Vectors.filled(points.count, value));
  }

  /**
   * The operator applied to a field of the state, as a variable that terms are differentiated by.
   */
  public Jet field(int field, Operator operator) {
    double[] values = Arrays.copyOf(state(field, operator), points.count);
    return needsMatrix ? Jet.seeded(values, slot(field, operator), points.ones) : Jet.of(values);
  }

  /** A field's value as a function of x, so that any function of it has a {@link Jet#slope}. */
  public Jet alongX(int field) {
    return Jet.seeded(
        Arrays.copyOf(state(field, Operator.VALUE), points.count), 0, state(field, Operator.D_X));
  }

  /** Adds ∫ f · op(w) to the left-hand side, and its derivatives to the matrix. */
  public void add(int test, Operator onTest, Jet f) {
    Lanes.addProduct(linear(test, onTest), points.count, -1, f.values, points.ones);
    addDerivatives(slot(test, onTest), f, () -> points.ones);
  }

  /** The same for ∫ c · op(w) · op(u), which needs no state where c depends on none. */
  public void add(int test, Operator onTest, Jet c, int trial, Operator onTrial) {
    Lanes.addProduct(
        bilinear(test, onTest, trial, onTrial), points.count, 1, c.values, points.ones);
    addDerivatives(slot(test, onTest), c, () -> state(trial, onTrial));
  }

  private void addDerivatives(int test, Jet of, Supplier<double[]> factor) {
    for (int trial = 0; trial < of.derivatives.length; trial++) {
      if (of.derivatives[trial].length > 0) {
        Lanes.addProduct(
            jacobian.open(test * slots + trial),
            points.count,
            1,
            of.derivatives[trial],
            factor.get());
      }
    }
  }

  /** The operator applied to a field of the state. */
  public double[] state(int field, Operator operator) {
    return state(slot(field, operator));
  }

  double[] state(int slot) {
    return current.inUse[slot] ? current.arrays[slot] : evaluate(slot);
  }

  private double[] evaluate(int slot) {
    double[][] chain = points.chain(slot % Operator.COUNT);
    double[] values = current.open(slot);
    for (int d = 0; d < Shapes.DERIVATIVES; d++) {
      if (chain[d].length > 0) {
        Lanes.addProduct(values, points.count, 1, chain[d], derivative(slot / Operator.COUNT, d));
      }
    }
    return values;
  }

  private double[] derivative(int field, int d) {
    int slot = field * Shapes.DERIVATIVES + d;
    if (derivatives.inUse[slot]) {
      return derivatives.arrays[slot];
    }
    double[][] local = nodal[field];
    for (int lane = 0; !gathered[field] && lane < points.lanes; lane++) {
      gather(field, lane);
    }
    gathered[field] = true;
    double[] values = derivatives.open(slot);
    for (int q = 0; q < points.rule.size(); q++) {
      double[] table = shapes[field].byPoint[d][q];
      sum.add(d == 0 ? 1 : 0, local[0]);
      for (int i = 1; i < table.length; i++) {
        sum.add(table[i], local[i]);
      }
      sum.sumInto(row, points.lanes);
      System.arraycopy(row, 0, values, q * points.lanes, points.lanes);
    }
    return values;
  }

  /** Writes a field's nodal values, by node and lane. */
  void copyValues(int field, double[][] target) {
    Space space = spaces.get(field);
    for (int lane = 0; lane < points.lanes; lane++) {
      for (int i = 0; i < target.length; i++) {
        target[i][lane] = state[field][space.dof(points.cells[lane], i)];
      }
    }
  }

  /**
   * The first node's value, and the others less it: differences keep the digits of a small gradient
   * on a large value.
   */
  private void gather(int field, int lane) {
    Space space = spaces.get(field);
    int cell = points.cells[lane];
    double[][] local = nodal[field];
    double base = state[field][space.dof(cell, 0)];
    local[0][lane] = base;
    for (int i = 1; i < local.length; i++) {
      local[i][lane] = state[field][space.dof(cell, i)] - base;
    }
    for (int i = 1; remainders.length > 0 && i < local.length; i++) {
      local[i][lane] +=
          remainders[field][space.dof(cell, i)] - remainders[field][space.dof(cell, 0)];
    }
  }
}
