package org.graetz.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.fluid.SlipLaw;

/**
 * The roots of W(λ), the wall condition applied to a mode. Each is isolated by counting its mode's
 * zeros, so none is skipped.
 */
final class Spectrum {
  final RadialEquation equation;
  final boolean fluxWall;
  private final SlipLaw law;
  private final List<Double> downstream = new ArrayList<>();
  private final List<Double> upstream = new ArrayList<>();

  Spectrum(Case problem, boolean axialConduction) {
    equation = new RadialEquation(problem, axialConduction);
    fluxWall = problem.wall().heated().fixesFlux();
    law = problem.slipLaw();
  }

  /** θ_w of a mode: R + 2 b1 Kn R′ − 4 b2 Kn² (R″ + t λ² R). */
  Complex wallTemperature(Complex lambda, RadialEquation.Trace mode) {
    Complex first = mode.value().add(mode.slope().multiply(law.jumpLength()));
    Complex rate =
        lambda
            .multiply(-equation.conduction * (1 - law.t()))
            .add(equation.halfPe * equation.flow.slipVelocity())
            .multiply(lambda);
    return first.subtract(
        mode.value()
            .multiply(rate)
            .subtract(mode.slope().multiply(equation.m))
            .multiply(law.secondOrderJump()));
  }

  Complex condition(Complex lambda, RadialEquation.Trace mode) {
    return fluxWall ? mode.slope() : wallTemperature(lambda, mode);
  }

  /** Whether the wall law adds two upstream modes, which Sturm's count does not see. */
  boolean hasExtraPair() {
    return !fluxWall && law.secondOrderJump() > 0 && equation.conduction > 0;
  }

  /**
   * How many roots lie between zero and λ, by Sturm's theorem. A flux wall's own root λ = 0 is not
   * counted.
   */
  private int rootsUpTo(double lambda) {
    RadialEquation.Trace mode = equation.solve(new Complex(lambda));
    boolean past =
        (condition(new Complex(lambda), mode).getReal() < 0) != (mode.value().getReal() < 0);
    return mode.zeros() + (past ? 1 : 0) - (fluxWall && lambda < 0 ? 1 : 0);
  }

  /** W in a scale that is continuous in λ, whatever the scale of the mode. */
  private double scaledCondition(double lambda) {
    RadialEquation.Trace mode = equation.solve(new Complex(lambda));
    double wavenumber =
        1
            + Math.sqrt(
                Math.abs(
                    lambda
                        * (equation.conduction * lambda
                            - equation.halfPe * equation.flow.slipVelocity())));
    return condition(new Complex(lambda), mode).getReal()
        / Math.hypot(mode.value().getReal(), mode.slope().getReal() / wavenumber);
  }

  /**
   * The n-th root from zero, counted from 1: negative on side −1, downstream, and positive on side
   * +1.
   */
  double root(int side, int n) {
    List<Double> found = side < 0 ? downstream : upstream;
    while (found.size() < n) {
      found.add(next(side, found));
    }
    return side * found.get(n - 1);
  }

  private double next(int side, List<Double> found) {
    int n = found.size() + 1;
    double last = n == 1 ? 0 : found.get(n - 2);
    double stride = n > 2 ? last - found.get(n - 3) : n == 2 ? last : 0.1 / (1 + equation.halfPe);
    double low = last;
    double high = last + 1.4 * stride;
    int atHigh = rootsUpTo(side * high);
    for (int tries = 0; atHigh != n || low == last; tries++) {
      if (tries > 400) {
        throw new SolveException("The series cannot isolate its mode " + n + ". Use --method fem.");
      }
      if (atHigh < n) {
        low = high;
        high = last + 2 * (high - last);
        atHigh = rootsUpTo(side * high);
        continue;
      }
      double middle = 0.5 * (low + high);
      int count = rootsUpTo(side * middle);
      if (count < n) {
        low = middle;
      } else {
        high = middle;
        atHigh = count;
      }
    }
    return new BrentSolver(2e-16, Double.MIN_NORMAL, 0)
        .solve(300, size -> scaledCondition(side * size), low, high);
  }

  /** 1/W′ at a real root, in the scale of {@link RadialEquation#solve} there, by a complex step. */
  double residueWeight(double root) {
    Complex shifted = new Complex(root, 1e-30 * Math.abs(root));
    return shifted.getImaginary() / condition(shifted, equation.solve(shifted)).getImaginary();
  }

  /** W/R at the wall, which does not depend on the mode's scale. */
  private Complex impedance(Complex lambda) {
    RadialEquation.Trace mode = equation.solve(lambda);
    return condition(lambda, mode).divide(mode.value());
  }

  private Complex impedanceSlope(Complex lambda) {
    Complex sum = Complex.ZERO;
    for (Complex turn : List.of(Complex.ONE, Complex.I, Complex.ONE.negate(), Complex.I.negate())) {
      Complex step = turn.multiply(3e-4 * lambda.getImaginary());
      sum = sum.add(impedance(lambda.add(step)).divide(step));
    }
    return sum.divide(4);
  }

  /** 1/W′ at a complex root. */
  Complex residueWeight(Complex root) {
    return impedanceSlope(root).multiply(equation.solve(root).value()).reciprocal();
  }

  /**
   * The upper root of the extra pair, unless the pair is real. A thin layer at the wall, with R′/R
   * = κ, gives the first guess.
   */
  Optional<Complex> extraRoot() {
    double length = law.jumpLength() + equation.m * law.secondOrderJump();
    double kappa =
        (length + Math.sqrt(length * length + 4 * law.secondOrderJump()))
            / (2 * law.secondOrderJump());
    double drift = 0.5 * equation.halfPe * equation.velocityAtDepth(Math.min(1, 0.5 / kappa));
    Complex lambda =
        new Complex(
            drift, Math.sqrt(Math.max(kappa * kappa - drift * drift, 0.04 * kappa * kappa)));
    for (int iteration = 0;
        iteration < 60 && lambda.getImaginary() > 1e-3 * lambda.abs();
        iteration++) {
      Complex step = impedance(lambda).divide(impedanceSlope(lambda));
      lambda =
          lambda.subtract(step.multiply(Math.min(1, 0.5 * lambda.getImaginary() / step.abs())));
      if (step.abs() < 1e-12 * lambda.abs()) {
        return Optional.of(lambda);
      }
    }
    return Optional.empty();
  }

  /** A positive λ below every real upstream root, for a spectrum that cannot be counted. */
  double belowUpstreamRoots() {
    double lambda = 0.01 / (1 + equation.halfPe);
    while (lambda < 1e12 && scaledCondition(1.05 * lambda) > 0) {
      lambda *= 1.05;
    }
    return 0.5 * lambda;
  }

  /**
   * The same under a given flux, of which the modes carry nothing. On the contour of their
   * remainder R′ is not zero, but its terms have no pole, and would leave only the gap in that
   * contour, exactly on a step.
   */
  Complex wallTemperatureUnderFlux(Complex lambda, RadialEquation.Trace mode) {
    return wallTemperature(
        lambda, new RadialEquation.Trace(mode.value(), Complex.ZERO, mode.bulk(), mode.zeros()));
  }
}
