package org.graetz.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.graetz.model.Case;
import org.graetz.model.basic.Span;

/**
 * The modes that a finite inlet and outlet add to the endless field, so that θ = 0 at one and θ_x
 * is the developed gradient at the other. They are not orthogonal, so their amplitudes come from
 * weighted residuals, and converge only as a power of their number.
 */
final class EndMatching implements ModalField {
  /** An end farther than this many e-folds from all that is heated or reported has no effect. */
  private static final double OUT_OF_REACH = 36;

  private final List<Mode> modes = new ArrayList<>();
  private final List<Double> origins = new ArrayList<>();
  private final int atInlet;
  private final double[] weights;

  /**
   * {@code bias} is 1 for the best weights. Another value gives the same limit by another path,
   * which shows how far off it is.
   */
  EndMatching(Case problem, Spectrum spectrum, EndlessField endless, int count, double bias) {
    Span span = problem.channel().span();
    boolean conducts = spectrum.equation.conduction > 0;
    double upstreamRate =
        Double.isInfinite(span.from()) && Double.isInfinite(span.to())
            ? 1
            : conducts ? spectrum.root(1, 1) : Double.POSITIVE_INFINITY;
    if (Double.isFinite(span.from())
        && (problem.flow().br() != 0 || -span.from() * upstreamRate < OUT_OF_REACH)) {
      for (int n = spectrum.fluxWall ? 0 : 1; n <= count; n++) {
        add(spectrum, n == 0 ? 0 : spectrum.root(-1, n), span.from());
      }
    }
    atInlet = modes.size();
    double lastOfInterest =
        Math.max(problem.channel().heated(), Collections.max(problem.stations()));
    // Friction can put the peak temperature at the outlet, which shapes it unless it has developed.
    boolean holdsPeak =
        problem.flow().br() != 0
            && spectrum.fluxWall
            && problem.channel().downstream() * -spectrum.root(-1, 1) < OUT_OF_REACH;
    if (conducts
        && Double.isFinite(span.to())
        && (holdsPeak || (span.to() - lastOfInterest) * upstreamRate < OUT_OF_REACH)) {
      for (int n = 1; n <= count; n++) {
        add(spectrum, spectrum.root(1, n), span.to());
      }
    }
    weights = modes.isEmpty() ? new double[0] : match(problem, spectrum, endless, bias);
  }

  private void add(Spectrum spectrum, double lambda, double origin) {
    modes.add(
        new Mode(
            spectrum,
            new Complex(lambda),
            trace ->
                new Complex(
                    1
                        / Math.hypot(
                            trace.value().abs(), trace.slope().abs() / (1 + Math.abs(lambda))))));
    origins.add(origin);
  }

  private double[] match(Case problem, Spectrum spectrum, EndlessField endless, double bias) {
    int size = modes.size();
    Span span = problem.channel().span();
    RadialEquation equation = spectrum.equation;
    double[] mean = RadialGrid.meanWeights(problem.crossSection());
    double[][] shapes = new double[size][mean.length];
    for (int k = 0; k < size; k++) {
      modes.get(k).addSamples(Complex.ONE, false, shapes[k]);
    }
    double outletFlux =
        problem.channel().downstream() == 0
            ? problem.wallFunction().value(problem.channel().heated())
            : 0;
    double outletGradient =
        spectrum.fluxWall
            ? ((equation.m + 1) * outletFlux + problem.source().mean()) / equation.halfPe
            : 0;
    double[] inletMiss = atInlet > 0 ? endless.profile(span.from(), Part.VALUE) : new double[0];
    double[] outletMiss =
        atInlet < size
            ? Arrays.stream(endless.profile(span.to(), Part.D_X))
                .map(slope -> slope - outletGradient)
                .toArray()
            : new double[0];
    double[][] matrix = new double[size][size];
    double[] load = new double[size];
    for (int row = 0; row < size; row++) {
      boolean inlet = row < atInlet;
      double[] test = new double[mean.length];
      for (int i = 0; i < test.length; i++) {
        // At the inlet this weight makes the modes orthogonal both without conduction and without
        // flow.
        test[i] =
            mean[i]
                * shapes[row][i]
                * (inlet
                    ? equation.halfPe * equation.velocityAtDepth(RadialGrid.DEPTHS[i])
                        - bias * equation.conduction * rate(row)
                    : 1);
      }
      double scale = 1 / (dot(test, shapes[row]) * (inlet ? 1 : rate(row)));
      load[row] = -scale * dot(test, inlet ? inletMiss : outletMiss);
      for (int k = 0; k < size; k++) {
        matrix[row][k] =
            scale
                * dot(test, shapes[k])
                * (inlet ? decay(k, span.from()) : rate(k) * decay(k, span.to()));
      }
    }
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(load, false))
        .toArray();
  }

  private double rate(int mode) {
    return modes.get(mode).lambda.getReal();
  }

  private double decay(int mode, double x) {
    return Math.exp(rate(mode) * (x - origins.get(mode)));
  }

  private static double dot(double[] a, double[] b) {
    return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
  }

  @Override
  public List<Mode> modes() {
    return modes;
  }

  @Override
  public double[] amplitudes(double x) {
    double[] amplitudes = new double[2 * weights.length];
    for (int k = 0; k < weights.length; k++) {
      amplitudes[2 * k] = weights[k] * decay(k, x);
    }
    return amplitudes;
  }

  /** The length over which the fastest of the inlet's modes decays; zero without any. */
  double finestAtInlet() {
    return atInlet == 0 ? 0 : -1 / rate(atInlet - 1);
  }
}
