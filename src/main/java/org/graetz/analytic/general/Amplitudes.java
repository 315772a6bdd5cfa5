package org.graetz.analytic.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graetz.analytic.axial.Convolution;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;

/**
 * How strong each mode is at any x: its exact response to the heating, plus what the inlet and the
 * outlet add.
 *
 * <p>A mode that decays within the channel is written as its settled response, which follows F, and
 * a decaying rest that follows dF. So the rest keeps its digits however small it becomes. A slower
 * mode takes F itself.
 */
final class Amplitudes {
  /** A mode is slow if it decays by less than this many e-folds over the length of interest. */
  private static final double SLOW = 0.1;

  /** The convolutions of one forcing with a range of modes. */
  private record Part(Forcing forcing, int from, int to, boolean slow, Convolution convolution) {}

  private final Case problem;
  private final RitzModes modes;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Forcing, double[]> weights = new HashMap<>();

  /** The wall whose F the settled responses add up to everywhere, if they do. */
  private final Optional<Forcing> uniformLevel;

  private double[] ofEnds;

  Amplitudes(Case problem, RitzModes modes, double length) {
    this.problem = problem;
    this.modes = modes;
    int size = modes.basis.size;
    int slowDown =
        (int) IntStream.range(0, size).filter(k -> -modes.lambda[k] * length < SLOW).count();
    int slowUp =
        (int) IntStream.range(size, 2 * size).filter(k -> modes.lambda[k] * length < SLOW).count();
    int[] bounds = {0, slowDown, size, 2 * size - slowUp, 2 * size};
    List<Forcing> forcings = Forcing.of(problem, modes);
    for (Forcing forcing : forcings) {
      weights.put(forcing, modes.ofModes(forcing.load));
      for (int range = 0; range < 4; range++) {
        boolean slow = range == 0 || range == 3;
        List<Complex> rates =
            Arrays.stream(modes.lambda, bounds[range], bounds[range + 1])
                .mapToObj(Complex::new)
                .toList();
        parts.add(
            new Part(
                forcing,
                bounds[range],
                bounds[range + 1],
                slow,
                new Convolution(
                    slow ? forcing.pieces : forcing.pieces.differential(),
                    range < 2 ? -1 : 1,
                    rates)));
      }
    }
    boolean oneTemperature =
        problem.walls().stream()
                .filter(wall -> !wall.heated().fixesFlux())
                .map(wall -> List.of(wall.wall().profile(), wall.wall().level()))
                .distinct()
                .count()
            == 1;
    boolean noOtherHeat =
        problem.source().vanishes()
            && !problem.has(Feature.HEAT_LOSS)
            && problem.walls().stream()
                .allMatch(wall -> !wall.heated().fixesFlux() || wall.wall().level() == 0);
    uniformLevel =
        forcings.stream()
            .findFirst()
            .filter(first -> oneTemperature && noOtherHeat && slowDown + slowUp == 0);
    ofEnds = new double[2 * size];
    ofEnds = matchEnds();
  }

  /** The uniform temperature that the modes are added to. */
  double level(double x) {
    return uniformLevel.map(forcing -> forcing.function.applyAsDouble(x)).orElse(0.0);
  }

  double[] at(double x) {
    double[] amplitudes = new double[modes.lambda.length];
    Arrays.setAll(amplitudes, k -> ofEnds[k] == 0 ? 0 : ofEnds[k] * decay(k, x));
    for (Part part : parts) {
      double[] integrals = part.convolution().at(x);
      double[] weight = Objects.requireNonNull(weights.get(part.forcing()));
      double settled = uniformLevel.isPresent() ? 0 : part.forcing().pieces.valueAt(x);
      for (int k = part.from(); k < part.to(); k++) {
        double integral = Math.signum(modes.mu[k]) * integrals[2 * (k - part.from())];
        amplitudes[k] +=
            weight[k]
                * modes.mu[k]
                * (part.slow() ? integral : (settled + integral) / modes.lambda[k]);
      }
    }
    return amplitudes;
  }

  /** Of a mode that starts at the inlet or at the outlet. */
  private double decay(int mode, double x) {
    Span span = problem.channel().span();
    return Math.exp(
        Math.min(
            0, modes.lambda[mode] * (x - (mode < modes.basis.size ? span.from() : span.to()))));
  }

  /**
   * Each finite end gives as many conditions as modes start there. They are scaled so that all
   * weigh alike.
   */
  private double[] matchEnds() {
    Span span = problem.channel().span();
    int size = modes.basis.size;
    int first = Double.isFinite(span.from()) ? 0 : size;
    int last = Double.isFinite(span.to()) ? 2 * size : size;
    double[] added = new double[2 * size];
    if (first == last) {
      return added;
    }
    DMatrixRMaj matrix = new DMatrixRMaj(last - first, last - first);
    DMatrixRMaj load = new DMatrixRMaj(last - first, 1);
    for (int row = first; row < last; row += size) {
      double x = row == 0 ? span.from() : span.to();
      EndCondition end = row == 0 ? inlet(x) : outlet(x);
      double[] reached = end.ofModes().operate(at(x));
      for (int i = 0; i < size; i++) {
        load.set(row - first + i, end.wanted().getEntry(i) - reached[i]);
      }
      for (int k = first; k < last; k++) {
        double decay = decay(k, x);
        for (int i = 0; i < size; i++) {
          matrix.set(row - first + i, k - first, decay * end.ofModes().getEntry(i, k));
        }
      }
    }
    DMatrixRMaj solved = new DMatrixRMaj(last - first, 1);
    CommonOps_DDRM.solve(matrix, load, solved);
    System.arraycopy(solved.data, 0, added, first, last - first);
    return added;
  }

  /** What each mode gives to the conditions of one end, and what they must add up to. */
  private record EndCondition(RealMatrix ofModes, RealVector wanted) {}

  /** θ = 0, or Danckwerts's Cθ = Mθ_x. */
  private EndCondition inlet(double x) {
    boolean fixed = problem.channel().fixesInlet();
    RealMatrix ofValue =
        fixed
            ? modes.rootOfShifted.transpose()
            : RitzModes.inverse(modes.rootOfMass).multiply(modes.convection);
    RealMatrix ofModes = ofValue.multiply(modes.shapes);
    return new EndCondition(
        fixed ? ofModes : ofModes.subtract(modes.rootOfMass.transpose().multiply(modes.slopes)),
        ofValue.operate(uniform(-level(x))));
  }

  private EndCondition outlet(double x) {
    RealMatrix ofSlope = modes.rootOfMass.transpose();
    return new EndCondition(
        ofSlope.multiply(modes.slopes),
        ofSlope.operate(uniform(problem.balance().outletGradient(x))));
  }

  private RealVector uniform(double value) {
    return new ArrayRealVector(modes.basis.uniform()).mapMultiply(value);
  }
}
