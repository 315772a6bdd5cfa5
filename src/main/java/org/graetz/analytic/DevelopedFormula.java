package org.graetz.analytic;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.graetz.analytic.general.IntegratedState;
import org.graetz.model.Case;
import org.graetz.model.Posedness;
import org.graetz.model.Support;
import org.graetz.model.basic.Feature;
import org.graetz.result.Developed;

/**
 * The fully developed state by formula: a polynomial, or on a temperature wall without dissipation
 * the slowest mode.
 */
public final class DevelopedFormula {
  /** The outer zones and the entrance play no part in the developed state. */
  private static final Support SUPPORT =
      new Support("The classical developed state", Series.SUPPORT.features())
          .and(Feature.JUNCTION)
          .and(Feature.DEVELOPING_FLOW)
          .and(Feature.NO_HEATING)
          .and(Feature.INLET_PROFILE)
          .and(Feature.DANCKWERTS_ENDS)
          .and(Feature.OUTFLOW_ENDS);

  private DevelopedFormula() {}

  private record State(double nu, DoubleUnaryOperator shape) {}

  public static Developed of(Case problem) {
    Case anyEnds = problem.with(problem.channel().withFixedEnds());
    if (!Series.isGeneral(anyEnds)) {
      return of(anyEnds, true);
    }
    Series.supportFor(anyEnds)
        .and(Feature.JUNCTION)
        .and(Feature.DEVELOPING_FLOW)
        .and(Feature.NO_HEATING)
        .and(Feature.INLET_PROFILE)
        .require(anyEnds, "Use --method fem.");
    Posedness.requireDeveloped(problem);
    return IntegratedState.of(problem);
  }

  /** Without axial conduction, which is the limit Pe → ∞. */
  public static Developed classical(Case problem) {
    return of(problem, false);
  }

  private static Developed of(Case problem, boolean axialConduction) {
    SUPPORT.require(problem, "Use --method fem.");
    Posedness.requireDeveloped(problem);
    Spectrum spectrum = new Spectrum(problem, axialConduction);
    State state = state(problem, spectrum, problem.wallFunction().level().orElse(1));

    Developed found =
        Developed.of(
            problem.crossSection(),
            List.of(state.nu()),
            problem.radial().poiseuille(),
            IntStream.rangeClosed(1, Developed.EIGENVALUES)
                .mapToObj(n -> spectrum.root(-1, n))
                .toList(),
            problem.velocity()::at,
            state.shape());
    // A formula is exact but for round-off.
    return found.boundedBy(found, 1e-11);
  }

  /** Empty unless F is constant and Nu has a value to approach. */
  static OptionalDouble nu(Case problem, Spectrum spectrum) {
    OptionalDouble level = problem.wallFunction().level();
    double nu = level.isPresent() ? state(problem, spectrum, level.getAsDouble()).nu() : Double.NaN;
    return Double.isFinite(nu) && nu != 0 ? OptionalDouble.of(nu) : OptionalDouble.empty();
  }

  private static State state(Case problem, Spectrum spectrum, double level) {
    double diameter = problem.hydraulicDiameter();

    if (spectrum.fluxWall || !problem.source().vanishes()) {
      Quartic profile =
          spectrum.fluxWall ? Quartic.underFlux(problem, level, 1) : Quartic.onColdWall(problem);
      double flux =
          spectrum.fluxWall ? level : -problem.source().mean() / (problem.crossSection().m() + 1);
      return new State(
          diameter * flux / profile.excess() + 0.0,
          r -> (profile.wall() - profile.at(r)) / profile.excess());
    }
    Mode mode =
        new Mode(spectrum, new Complex(spectrum.root(-1, 1)), trace -> trace.bulk().reciprocal());
    double[] samples = new double[RadialGrid.DEPTHS.length];
    mode.addSamples(Complex.ONE, false, samples);
    return new State(-diameter * mode.flux.getReal(), r -> RadialGrid.interpolate(samples, r));
  }
}
