package org.graetz.solver.flow;

import static org.graetz.solver.system.Fields.P;
import static org.graetz.solver.system.Fields.THETA;
import static org.graetz.solver.system.Fields.U;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.State;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on the flow, with continuation in the strength of the nonlinear terms where it
 * fails at once.
 */
public final class Newton {
  /**
   * Within the noise, a step that is more than this share of the last one shows that round-off is
   * reached.
   */
  private static final double STALLED = 0.5;

  /** Old factors are kept while each step is below this share of the last. */
  private static final double GAIN_OF_OLD_FACTORS = 0.1;

  /** The relative step that ends the iteration. The next would be below round-off. */
  private static final double CONVERGED = 1e-10;

  /** A stage of the continuation only has to give the next one a start. */
  private static final double STAGE_CONVERGED = 1e-3;

  /** Below this relative step, round-off in stretched cells may stall the iteration, harmlessly. */
  private static final double NOISE = 1e-7;

  /** A step of this many times the velocity has left Newton's basin. */
  private static final double RUNAWAY = 100;

  /** After a larger relative step, the old factors are too far from the new Jacobian. */
  private static final double REUSE_FACTORS_BELOW = 0.03;

  /**
   * The stride of the continuation grows slowly after a success, and shrinks fast after a failure.
   */
  private static final double STRIDE_GROWTH = 1.5;

  private static final double STRIDE_CUT = 3;

  private static final int MOST_ITERATIONS = 25;
  private static final int MOST_FAILURES = 6;

  /** How far the iteration trusts its steps. */
  enum Stepping {
    /** The velocity settles last. */
    WHOLE(Double.POSITIVE_INFINITY, 3, false),

    /**
     * A steep law of temperature is far from linear over a long step, and θ may be unsettled in a
     * flow that is settled.
     */
    DAMPED(0.4, 8, true);

    /** Relative to the size of the fields. */
    private final double longestStep;

    /** So many of the first steps may grow before they shrink. */
    private final int freeIterations;

    private final boolean watchesTheta;

    Stepping(double longestStep, int freeIterations, boolean watchesTheta) {
      this.longestStep = longestStep;
      this.freeIterations = freeIterations;
      this.watchesTheta = watchesTheta;
    }
  }

  private final State state;
  private final LinearSystem system;
  private final Stepping stepping;
  private final FemSettings settings;
  private final List<String> history = new ArrayList<>();

  /** The factors in use, while they serve. */
  private LinearSystem.@Nullable Linearisation linear;

  Newton(State state, LinearSystem system, Stepping stepping, FemSettings settings) {
    this.stepping = stepping;
    this.state = state;
    this.system = system;
    this.settings = settings;
  }

  /** {@code forms} gives the equations at a share, from 0 to 1, of their nonlinear terms. */
  public void solve(DoubleFunction<Form> forms) {
    if (!reaches(forms, share -> {})) {
      throw failure("Lower flow.pe or the creep.");
    }
  }

  public SolveException failure(String advice) {
    return new SolveException(
        "Newton's method did not converge on the flow, so there is no result. "
            + advice
            + " Residual history, by the share of the nonlinear terms:\n"
            + String.join("\n", history));
  }

  /**
   * As {@link #solve}. Until a share has converged, {@code restart} may put a guess for the next
   * one into the state.
   */
  public boolean reaches(DoubleFunction<Form> forms, DoubleConsumer restart) {
    double reached = 0;
    double stride = 1;
    for (int failures = 0; reached < 1; ) {
      double share = Math.min(1, reached + stride);
      double[][] saved =
          IntStream.rangeClosed(0, P)
              .mapToObj(field -> state.values(field).clone())
              .toArray(double[][]::new);
      if (converges(forms.apply(share), share)) {
        reached = share;
        stride *= STRIDE_GROWTH;
        continue;
      }
      if (++failures == MOST_FAILURES) {
        return false;
      }
      for (int field = 0; field <= P; field++) {
        state.guess(field, saved[field]);
      }
      stride = (share - reached) / STRIDE_CUT;
      if (reached == 0) {
        restart.accept(stride);
      }
    }
    return true;
  }

  private boolean converges(Form form, double share) {
    List<String> residuals = new ArrayList<>();
    try {
      return iterate(form, share == 1 ? CONVERGED : STAGE_CONVERGED, residuals);
    } catch (LinearSolveException singular) {
      residuals.add("singular");
      return false;
    } finally {
      forgetFactors();
      history.add("  " + Numbers.rounded(share, 3) + ": " + String.join(", ", residuals));
      settings.log().accept("  Newton residuals at share" + history.get(history.size() - 1));
    }
  }

  private void forgetFactors() {
    if (linear != null) {
      linear.release();
      linear = null;
    }
  }

  private boolean iterate(Form form, double goal, List<String> residuals) {

    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] residual;
      if (linear == null) {
        linear = system.linearise(form);
        residual = linear.residual;
      } else {
        residual = system.residual(form);
      }
      residuals.add(Numbers.rounded(Math.sqrt(Vectors.dot(residual, residual)), 2));
      double[] step = system.step(linear.factors, residual);
      double size =
          Math.max(
              system.assembly.relativeSize(step, U),
              stepping.watchesTheta ? system.assembly.relativeSize(step, THETA, 1) : 0);
      if (!(size < RUNAWAY)
          || (iteration > stepping.freeIterations && size > previous && size > NOISE)) {
        return false;
      }
      system.assembly.advance(step, Math.min(1, stepping.longestStep / size));
      if (size < goal || (size < NOISE && size > STALLED * previous)) {
        return true;
      }
      // Near the solution the old factors serve, as long as they gain a digit a step.
      if (size > REUSE_FACTORS_BELOW || (size > GAIN_OF_OLD_FACTORS * previous && size > NOISE)) {
        forgetFactors();
      }
      previous = size;
    }
    return false;
  }
}
