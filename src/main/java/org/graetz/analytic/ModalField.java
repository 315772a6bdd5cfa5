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

  /** The real and the imaginary part for each mode in turn. */
  double[] amplitudes(double x);

  default Sums sums(double x) {
    double[] amplitudes = amplitudes(x);
    List<Mode> modes = modes();
    double bulk = 0;
    double flux = 0;
    double excess = 0;
    for (int k = modes.size() - 1; k >= 0; k--) {
      double re = amplitudes[2 * k];
      double im = amplitudes[2 * k + 1];
      if (re != 0 || im != 0) {
        Mode mode = modes.get(k);
        bulk += re * mode.bulk.getReal() - im * mode.bulk.getImaginary();
        flux += re * mode.flux.getReal() - im * mode.flux.getImaginary();
        excess += re * mode.excess.getReal() - im * mode.excess.getImaginary();
      }
    }
    return new Sums(bulk, flux, excess);
  }

  /** At the points of {@link RadialGrid}. */
  default double[] profile(double x, Part part) {
    double[] amplitudes = amplitudes(x);
    double[] values = new double[RadialGrid.DEPTHS.length];
    for (int k = modes().size() - 1; k >= 0; k--) {
      if (amplitudes[2 * k] != 0 || amplitudes[2 * k + 1] != 0) {
        Mode mode = modes().get(k);
        Complex amplitude = new Complex(amplitudes[2 * k], amplitudes[2 * k + 1]);
        mode.addSamples(
            part == Part.D_X ? amplitude.multiply(mode.lambda) : amplitude,
            part == Part.D_R,
            values);
      }
    }
    return values;
  }
}
