package org.graetz.solver.system;

import java.util.function.UnaryOperator;
import org.graetz.fem.Assembly;
import org.graetz.fem.Form;
import org.graetz.fem.State;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.SparseSolver;
import org.graetz.linalg.Workers;
import org.graetz.model.basic.Numbers;
import org.jspecify.annotations.Nullable;

/** Assembles, factorises and solves for some fields of a state, within the memory that there is. */
public final class LinearSystem {
  /** Each correction at least halves the error, and most gain five digits or more. */
  private static final int MOST_CORRECTIONS = 12;

  /** A relative correction that is a few dozen roundings of the largest value. */
  private static final double AT_ROUND_OFF = 1e-14;

  /** A solution that stays more uncertain than this is refused; a better one widens its bars. */
  private static final double WORST_ROUND_OFF = 1e-7;

  /** No solver takes less than this, so a system can be refused by it before it is analysed. */
  private static final double LEAST_BYTES_AN_UNKNOWN = 200;

  public final Assembly assembly;
  public final Pattern pattern;
  private final FemSettings settings;
  private SparseSolver.@Nullable Analysis analysis;
  private double backwardError;

  public LinearSystem(State state, FemSettings settings, int... fields) {
    this(state, settings, UnaryOperator.identity(), fields);
  }

  /**
   * {@code coupling} may add blocks behind those of the cells, which are then the caller's to fill.
   */
  public LinearSystem(
      State state, FemSettings settings, UnaryOperator<Pattern> coupling, int... fields) {
    this.settings = settings;
    assembly = settings.timed("numbering", () -> new Assembly(state, settings.workers(), fields));
    pattern = coupling.apply(assembly.pattern());
    requireMemory(LEAST_BYTES_AN_UNKNOWN * assembly.pattern().size());
  }

  private void requireMemory(double besidesMatrix) {

    MemoryBudget.require(
        "A system of " + pattern.size() + " unknowns",
        besidesMatrix + 8.0 * pattern.valueStart(pattern.blockCount()),
        settings);
  }

  private SparseSolver.Analysis analysis() {
    if (analysis == null) {
      SparseSolver.Analysis found =
          settings.timed("ordering", () -> settings.solver().analyse(pattern));
      settings.log().accept("  " + found.description());
      requireMemory((double) found.bytesNeeded());
      analysis = found;
    }
    return analysis;
  }

  /** The factors of the form's derivative at the state, and the residual there. */
  public static final class Linearisation {
    public final SparseSolver.Factors factors;
    public final double[] residual;
    private final BlockMatrix matrix;

    Linearisation(BlockMatrix matrix, SparseSolver.Factors factors, double[] residual) {
      this.matrix = matrix;
      this.factors = factors;
      this.residual = residual;
    }

    /** Leaves the memory of the matrix and its factors to the next. */
    public void release() {
      factors.release();
      matrix.release();
    }
  }

  /**
   * The first time, the ordering runs beside the assembly, and each fills the other's serial
   * stretches.
   */
  public Linearisation linearise(Form form) {
    Workers.Pair<BlockMatrix, double[]> assembled =
        settings
            .workers()
            .pair(this::analysis, () -> settings.timed("assembly", () -> assemble(form)))
            .second();
    return new Linearisation(assembled.first(), factorise(assembled.first()), assembled.second());
  }

  public SparseSolver.Factors factorise(BlockMatrix matrix) {
    return settings.timed("factorisation", () -> analysis().factorise(matrix));
  }

  private Workers.Pair<BlockMatrix, double[]> assemble(Form form) {
    BlockMatrix matrix = BlockMatrix.borrowing(assembly.pattern());
    return new Workers.Pair<>(matrix, assembly.assemble(form, matrix));
  }

  public double[] residual(Form form) {
    return settings.timed("residual", () -> assembly.assemble(form, null));
  }

  public double[] step(SparseSolver.Factors factors, double[] residual) {
    double[] step = new double[residual.length];
    backwardError =
        Math.max(
            backwardError, settings.timed("substitution", () -> factors.solve(residual, step)));
    return step;
  }

  public double backwardError() {
    return backwardError;
  }

  /** The first step toward the solution of a linear form, and the factors that correct it. */
  public static final class Start {
    final SparseSolver.Factors factors;
    final double[] step;

    Start(SparseSolver.Factors factors, double[] step) {
      this.factors = factors;
      this.step = step;
    }
  }

  /**
   * Solves a linear form for one field. The matrix's rounding spoils the first solution in
   * stretched cells, so it is corrected with the residual of the form itself. Returns the error
   * that is left, relative to the field's largest value.
   */
  public double solve(Form form, int field) {
    Linearisation linear = linearise(form);
    double[] first = new double[linear.residual.length];
    settings.timed(
        "substitution",
        () -> {
          linear.factors.solveRoughly(linear.residual, first);
          return first;
        });
    double left = solve(form, field, new Start(linear.factors, first));
    linear.release();
    return left;
  }

  public double solve(Form form, int field, Start start) {
    assembly.advance(start.step, 1);
    double previous = 1;
    for (int correction = 1; ; correction++) {
      double[] step = step(start.factors, residual(form));
      assembly.advance(step, 1);
      double size = assembly.relativeSize(step, field);
      double left = size * Math.min(1, size / previous);
      if (left < AT_ROUND_OFF / 100 || size < AT_ROUND_OFF) {
        return left;
      }
      if (!(size < 0.5 * previous) || correction == MOST_CORRECTIONS) {
        if (!(size < WORST_ROUND_OFF)) {
          throw new LinearSolveException(
              "Round-off spoils the solution on this mesh: it is uncertain by %s of its size."
                  .formatted(Numbers.rounded(size, 1)),
              "The cells are too stretched; shorten the channel, or move stations off the edges.");
        }
        return size;
      }
      previous = size;
    }
  }
}
