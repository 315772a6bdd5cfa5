package org.graetz.analytic;

import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One term Re(weight · R(r) e^(λx)) of a series, with what it adds to each reported value. */
final class Mode {
  final Complex lambda;
  final Complex bulk;
  final Complex flux;

  /** θ_w − θ_b. */
  final Complex excess;

  private final Spectrum spectrum;
  private final Complex weight;
  private RadialEquation.@Nullable Samples samples;

  /** {@code weight} takes the mode's trace, since it may depend on its scale. */
  Mode(Spectrum spectrum, Complex lambda, Function<RadialEquation.Trace, Complex> weight) {
    this.spectrum = spectrum;
    this.lambda = lambda;
    RadialEquation.Trace trace = spectrum.equation.solve(lambda);
    this.weight = weight.apply(trace);
    bulk = trace.bulk().multiply(this.weight);
    // What the wall prescribes gets nothing from a mode.
    flux = spectrum.fluxWall ? Complex.ZERO : trace.slope().multiply(this.weight);
    excess =
        (spectrum.fluxWall ? spectrum.wallTemperatureUnderFlux(lambda, trace) : Complex.ZERO)
            .subtract(trace.bulk())
            .multiply(this.weight);
  }

  /** Adds Re(amplitude · weight · R) at the grid's points, or the same of R′. */
  void addSamples(Complex amplitude, boolean slope, double[] target) {
    if (samples == null) {
      samples = new RadialEquation.Samples(RadialGrid.DEPTHS);
      spectrum.equation.solve(lambda, samples);
    }
    double[][] table = slope ? samples.slope : samples.value;
    Complex factor = amplitude.multiply(weight);
    double re = factor.getReal();
    double im = factor.getImaginary();
    for (int i = 0; i < target.length; i++) {
      target[i] += re * table[0][i] - im * table[1][i];
    }
  }
}
