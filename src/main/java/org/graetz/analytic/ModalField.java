package org.graetz.analytic;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A temperature field that is a sum of modes, each with an amplitude that depends on x. */
interface ModalField {
  /** The values of a cross-section that are linear in the field. */
  record Sums(double bulk, double flux, double excess) {
    Sums plus(Sums other) {
      return new Sums(bulk + other.bulk, flux + other.flux, excess + other.excess);
    }
  }

  /** The field or one of its derivatives. */
  enum Part {
    VALUE,
    D_X,
    D_R
  }

  List<Mode> modes();

  Complex[] amplitudes(double x);

  default Sums sums(double x) {
    Complex[] amplitudes = amplitudes(x);
    List<Mode> modes = modes();
    double bulk = 0;
    double flux = 0;
    double excess = 0;
    for (int k = amplitudes.length - 1; k >= 0; k--) {
      bulk += realProduct(amplitudes[k], modes.get(k).bulk);
      flux += realProduct(amplitudes[k], modes.get(k).flux);
      excess += realProduct(amplitudes[k], modes.get(k).excess);
    }
    return new Sums(bulk, flux, excess);
  }

  private static double realProduct(Complex a, Complex b) {
    return a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary();
  }

  /** At the points of {@link RadialGrid}. */
  default double[] profile(double x, Part part) {
    Complex[] amplitudes = amplitudes(x);
    double[] values = new double[RadialGrid.DEPTHS.length];
    for (int k = amplitudes.length - 1; k >= 0; k--) {
      Mode mode = modes().get(k);
      if (amplitudes[k].getReal() != 0 || amplitudes[k].getImaginary() != 0) {
        mode.addSamples(
            part == Part.D_X ? amplitudes[k].multiply(mode.lambda) : amplitudes[k],
            part == Part.D_R,
            values);
      }
    }
    return values;
  }
}
