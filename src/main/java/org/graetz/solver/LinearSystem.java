package org.graetz.solver;



import org.graetz.fem.Assembly;
import org.graetz.fem.Form;
import org.graetz.fem.State;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.SparseSolver;
import org.graetz.model.Numbers;
import org.graetz.model.SolveException;

/** Assembles, factorises and solves for some fields of a state, within the memory that there is. */
final class LinearSystem {
  private static final int MOST_CORRECTIONS = 12;
  

  final Assembly assembly;
  private final FemSettings settings;
  private final SparseSolver.Analysis analysis;
  private double backwardError;

  LinearSystem(State state, FemSettings settings, int... fields) {
    this.settings = settings;
    assembly = settings.timed("numbering", () -> new Assembly(state, settings.workers(), fields));
    Pattern pattern = assembly.pattern();
    analysis = settings.timed("ordering", () -> settings.solver().analyse(pattern));
    settings.log().accept("  " + analysis.description());
    
    MemoryBudget.require(
        "A system of " + pattern.size() + " unknowns",
        analysis.bytesNeeded() + 8.0 * pattern.valueStart(pattern.blockCount()),
        settings);
  }

  /** The factors of the form's derivative at the state, and the residual there. */
  static final class Linearisation {
    final SparseSolver.Factors factors;
    final double[] residual;

    Linearisation(SparseSolver.Factors factors, double[] residual) {
      this.factors = factors;
      this.residual = residual;
    }
  }

  Linearisation linearise(Form form) {

    BlockMatrix matrix = new BlockMatrix(assembly.pattern());
    double[] residual = settings.timed("assembly", () -> assembly.assemble(form, matrix));
    return new Linearisation(
        settings.timed("factorisation", () -> analysis.factorise(matrix)), residual);
  }

  double[] residual(Form form) {
    return settings.timed("residual", () -> assembly.assemble(form, null));
  }

  double[] step(SparseSolver.Factors factors, double[] residual) {
    double[] step = new double[residual.length];
    backwardError =
        Math.max(
            backwardError, settings.timed("substitution", () -> factors.solve(residual, step)));
    return step;
  }

  double backwardError() {
    return backwardError;
  }

  /**
   * Solves a linear form for one field. The matrix's rounding spoils the first solution in
   * stretched cells, so it is corrected with the residual of the form itself. Returns the error
   * that is left, relative to the field's largest value.
   */
  double solve(Form form, int field) {
    Linearisation linear = linearise(form);
    assembly.advance(step(linear.factors, linear.residual), 1);
    double previous = 1;
    for (int correction = 1; ; correction++) {
      double[] step = step(linear.factors, residual(form));
      assembly.advance(step, 1);
      double size = assembly.relativeSize(step, field);
      double left = size * Math.min(1, size / previous);
      if (left < 1e-16 || size < 1e-14) {
        return left;
      }
      if (!(size < 0.5 * previous) || correction == MOST_CORRECTIONS) {
        if (!(size < 1e-7)) {
          throw new SolveException(
              "Round-off spoils the solution on this mesh: it is uncertain by "
                  + Numbers.rounded(size, 1)
                  + " of its size. The cells are too stretched; shorten the channel, or move stations off the edges.");
        }
        return size;
      }
      previous = size;
    }
  }
}
