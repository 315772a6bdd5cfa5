package org.graetz.fem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.graetz.linalg.Vectors;

/**
 * A function of the fields at each point of a batch, with its derivatives by them: forward
 * automatic differentiation. It works on whole batches and holds only the derivatives that exist,
 * so that a form costs little beside its element matrices. It is immutable.
 */
public final class Jet {
  private static final double[] ZERO = {};
  private static final double[][] CONSTANT = {};

  final double[] values;

  /** By the slot of a field and an operator. An empty or missing entry is zero. */
  final double[][] derivatives;

  Jet(double[] values, double[][] derivatives) {
    this.values = values;
    this.derivatives = derivatives;
  }

  /** These values, which depend on no field. */
  public static Jet of(double... values) {
    return new Jet(values, CONSTANT);
  }

  /** With one derivative that is not zero. */
  static Jet seeded(double[] values, int slot, double[] derivative) {
    double[][] derivatives = new double[slot + 1][];
    Arrays.fill(derivatives, ZERO);
    derivatives[slot] = derivative;
    return new Jet(values, derivatives);
  }

  public double at(int q) {
    return values[q];
  }

  /** d/dx, of a function of {@link Integrand#alongX}. */
  public Jet slope() {
    return of(derivative(0).length == 0 ? new double[values.length] : derivative(0));
  }

  private double[] derivative(int slot) {
    return slot < derivatives.length ? derivatives[slot] : ZERO;
  }

  public Jet plus(double constant) {
    return new Jet(sum(constant, 1, values), derivatives);
  }

  public Jet times(double constant) {
    return constant == 1
        ? this
        : chain(sum(0, constant, values), () -> Vectors.filled(values.length, constant));
  }

  public Jet plus(Jet other) {
    return chain(Vectors.plus(values, 1, other.values), this::ones, other, this::ones);
  }

  public Jet minus(Jet other) {
    return plus(other.times(-1));
  }

  public Jet times(Jet other) {
    return chain(addProduct(ZERO, values, other.values), () -> other.values, other, () -> values);
  }

  public Jet over(Jet other) {
    return times(other.inverse());
  }

  public Jet inverse() {
    return apply(x -> 1 / x, x -> -1 / (x * x));
  }

  public Jet sqrt() {
    return apply(Math::sqrt, x -> 0.5 / Math.sqrt(x));
  }

  /** Any function of one variable, with its derivative. */
  public Jet apply(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
    return chain(mapped(function), () -> mapped(derivative));
  }

  private double[] mapped(DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    Arrays.setAll(mapped, q -> function.applyAsDouble(values[q]));
    return mapped;
  }

  private double[] ones() {
    return Vectors.filled(values.length, 1);
  }

  private static double[] sum(double constant, double factor, double[] values) {
    return Vectors.plus(Vectors.filled(values.length, constant), factor, values);
  }

  private Jet chain(double[] result, Supplier<double[]> byThis) {
    return chain(result, byThis, of(result), byThis);
  }

  /** The chain rule, for a function of this and another. */
  private Jet chain(
      double[] result, Supplier<double[]> byThis, Jet other, Supplier<double[]> byOther) {
    double[] first = derivatives.length == 0 ? ZERO : byThis.get();
    double[] second = other.derivatives.length == 0 ? ZERO : byOther.get();
    double[][] chained = new double[Math.max(derivatives.length, other.derivatives.length)][];
    Arrays.setAll(
        chained,
        slot ->
            addProduct(addProduct(ZERO, derivative(slot), first), other.derivative(slot), second));
    return new Jet(result, chained);
  }

  /** Adds a · b into a sum, which it makes when it is first needed. */
  private double[] addProduct(double[] sum, double[] a, double[] b) {
    if (a.length == 0) {
      return sum;
    }
    double[] target = sum.length == 0 ? new double[values.length] : sum;
    Lanes.addProduct(target, values.length, 1, a, b);
    return target;
  }
}
