package org.graetz.analytic.general;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;

/**
 * Integrates (r^m K R′)′ = r^m (K q R − s) from the side of least r to the other, as an
 * initial-value problem, by Dormand and Prince's Runge–Kutta pair of order 8.
 */
final class RadialIntegration {
  /** Prüfer's equation is singular on the axis, so it starts this far off. */
  private static final double OFF_AXIS = 1e-10;

  /** Keeps the integrator from chasing the digits of a value that passes through zero. */
  private static final double ABSOLUTE_SHARE = 0.01;

  private static final double LEAST_SIZE = 1e-20;

  private static final int MOST_EVALUATIONS = 2_000_000;

  private final Case problem;
  private final double tolerance;

  /** The right-hand side in one layer. */
  interface Slopes {
    void at(Layer layer, double r, double[] y, double[] slopes);
  }

  RadialIntegration(Case problem, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
  }

  /** The q of a mode R e^(λx). */
  double coefficient(Layer layer, double r, double lambda) {
    return lambda
        * (layer.isFluid() ? problem.flow().pe() / 2 * problem.velocity().at(r) - lambda : -lambda);
  }

  /**
   * Advances y from one r to another within a layer, and stops at each place where the velocity or
   * the source is rough.
   */
  void advance(Layer layer, double from, double to, Slopes slopes, double[] y) {
    DoubleStream stops =
        layer.isFluid()
            ? problem.source().across().panels().stream()
                .mapToDouble(r -> r)
                .filter(r -> r > from && r < to)
            : DoubleStream.empty();
    double start = from;
    for (double stop : DoubleStream.concat(stops, DoubleStream.of(to)).toArray()) {
      double origin = start;
      double width = stop - start;
      // Each stretch is integrated in its own coordinate, and sampled just inside its ends, where a
      // formula may step.
      FirstOrderDifferentialEquations equations =
          new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
              return y.length;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] rates) {
              slopes.at(
                  layer,
                  Math.max(Math.nextUp(origin), Math.min(Math.nextDown(stop), origin + t * width)),
                  state,
                  rates);
              for (int i = 0; i < rates.length; i++) {
                rates[i] *= width;
              }
            }
          };
      try {
        DormandPrince853Integrator integrator =
            new DormandPrince853Integrator(
                0, 0.5, ABSOLUTE_SHARE * tolerance * sizeOf(equations, y), tolerance);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.integrate(equations, 0, y, 1, y);
      } catch (MathIllegalStateException | MathIllegalArgumentException tooRough) {
        throw new SolveException(
            "The analytic developed state cannot be integrated near r = "
                + Numbers.rounded(origin, 4)
                + ". Use --method fem.",
            tooRough);
      }
      start = stop;
    }
  }

  /** The largest entry of the state, or of its change over the stretch. */
  private static double sizeOf(FirstOrderDifferentialEquations equations, double[] y) {
    double[] rates = new double[y.length];
    equations.computeDerivatives(0.37, y, rates);
    return DoubleStream.concat(Arrays.stream(y), Arrays.stream(rates))
        .map(Math::abs)
        .reduce(LEAST_SIZE, Math::max);
  }

  /** The wall on the side with this normal, if there is one. */
  Optional<ChannelWall> wallAt(int normal) {
    return problem.walls().stream().filter(wall -> wall.face().normal() == normal).findFirst();
  }

  /**
   * From the material at that side to the wall's given temperature; infinite where there is none.
   */
  double resistanceAt(int normal) {
    return wallAt(normal)
        .map(
            wall ->
                wall.heated().resistance()
                    + (wall.solid().isPresent() ? 0 : problem.slipLaw().jumpLength()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The n-th negative λ, from 1. Prüfer's angle ψ, with tan ψ = −R′/R, passes the far wall's angle
   * plus each multiple of π just once as λ falls, so no root is skipped.
   */
  double root(int n) {
    boolean anchored = problem.walls().stream().anyMatch(wall -> !wall.heated().fixesFlux());
    double turns = Math.PI * (anchored ? n - 1 : n);
    double near = -1 / (1 + problem.flow().pe());
    while (mismatch(near) > turns) {
      near /= 4;
    }
    double far = 2 * near;
    while (mismatch(far) < turns) {
      near = far;
      far *= 2;
    }
    return new BrentSolver(1e-15, 1e-300, 1e-300)
        .solve(300, lambda -> mismatch(lambda) - turns, far, near);
  }

  private double mismatch(double lambda) {
    List<Layer> layers = problem.radial().layers();
    double[] angle = {-Math.atan(1 / (layers.get(0).conductivity() * resistanceAt(-1)))};
    boolean round = problem.crossSection().axisymmetric();
    Slopes pruefer =
        (layer, r, y, slopes) -> {
          double sine = Math.sin(y[0]);
          double cosine = Math.cos(y[0]);
          slopes[0] =
              sine * sine
                  - coefficient(layer, r, lambda) * cosine * cosine
                  - (round ? sine * cosine / r : 0);
        };
    for (int index = 0; index < layers.size(); index++) {
      Layer layer = layers.get(index);
      if (index > 0) {
        angle[0] = acrossFace(angle[0], layers.get(index - 1).conductivity(), layer.conductivity());
      }
      advance(
          layer,
          round ? Math.max(OFF_AXIS, layer.span().from()) : layer.span().from(),
          layer.span().to(),
          pruefer,
          angle);
    }
    return angle[0]
        - Math.atan(1 / (layers.get(layers.size() - 1).conductivity() * resistanceAt(1)));
  }

  /**
   * K R′ is continuous, and R steps by the jump. Neither changes the sign of R′, so ψ stays between
   * the same multiples of π.
   */
  private double acrossFace(double angle, double before, double after) {
    double turns = Math.PI * Math.rint(angle / Math.PI);
    double flux = before * Math.sin(angle - turns);
    return turns
        + Math.atan2(flux / after, Math.cos(angle - turns) - problem.slipLaw().jumpLength() * flux);
  }
}
