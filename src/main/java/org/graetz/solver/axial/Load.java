package org.graetz.solver.axial;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.graetz.linalg.Vectors;

/**
 * A load on a section's nodes that goes along the channel as e^(iωx).
 *
 * @param parts the real and the imaginary one, by ω
 * @param weight how much its answer counts, up to 1, by ω
 */
public record Load(DoubleFunction<double[][]> parts, DoubleUnaryOperator weight) {
  public static Load fixed(double[] load) {
    return new Load(omega -> new double[][] {load, new double[load.length]}, omega -> 1);
  }

  /**
   * What a wave in the temperature of its walls puts on a section, from the products of the wave's
   * shape with M and with C.
   */
  public static Load wave(double[] conducted, double[] carried) {
    return new Load(
        omega ->
            new double[][] {Vectors.times(omega * omega, conducted), Vectors.times(omega, carried)},
        omega -> 1);
  }

  Load withWeight(DoubleUnaryOperator other) {
    return new Load(parts, other);
  }
}
