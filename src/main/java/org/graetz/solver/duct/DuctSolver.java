package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.graetz.linalg.LinearSolveException;
import org.graetz.model.Case;
import org.graetz.model.SolveException;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.result.Developed;
import org.graetz.result.duct.DuctDetails;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.MemoryBudget;

/**
 * Solves a duct on meshes of rising order and ever deeper grading, until two in a row agree well
 * enough. The finer is reported, and their gap bounds its errors.
 */
public final class DuctSolver {
  /** The default's target for the bounds on Nu and Po. */
  private static final double DEFAULT_ACCURACY = 1e-6;

  /**
   * Each has at most a tenth of the error of the one before. The first two are for a user's mesh of
   * many cells.
   */
  private static final List<Level> LEVELS =
      List.of(
          new Level(2, 0.55, 1e-4),
          new Level(3, 0.55, 1e-5),
          new Level(5, 0.55, 1e-7),
          new Level(7, 0.55, 1e-9),
          new Level(9, 0.6, 1e-11),
          new Level(10, 0.85, 1e-13),
          new Level(10, 1.3, 1e-14));

  private static final int USUAL_FIRST = 2;

  /** A user's mesh of more cells starts at a lower order. */
  private static final int MANY_CELLS = 1500;

  /** Without a tolerance, a solve takes seconds. */
  private static final int DEFAULT_UNKNOWNS = 150_000;

  private static final double MARGIN = 2;

  /**
   * Two meshes may agree on one number by chance, so each bound has this share of the relative gap
   * in Po too.
   */
  private static final double SHARE_OF_PO = 0.1;

  /**
   * A value at one point converges more slowly than an integral does, so the largest velocity gets
   * this many times that gap.
   */
  private static final double PEAK_OVER_PO = 20;

  /** The least relative bound, for round-off. */
  private static final double FLOOR = 1e-12;

  /** A smaller Nu is judged as if it were this. */
  private static final double SMALL_NU = 0.01;

  private record Solved(DuctSolution solution, DuctSamples samples, double peak) {}

  private final Case problem;
  private final Function<Level, ChartedMesh> mesher;
  private final FemSettings settings;
  private final int first;

  public DuctSolver(Case problem, FemSettings settings) {
    this.problem = problem;
    this.settings = settings;
    Duct duct = problem.duct().orElseThrow();
    mesher =
        duct.outline() instanceof Outline.Trapezoid trapezoid
            ? level -> OutlineMesher.of(trapezoid, duct, level)
            : duct.outline() instanceof Outline.Ellipse ellipse
                ? level -> OutlineMesher.of(ellipse, level)
                : new CornerMesher(((Outline.Meshed) duct.outline()).cells())::at;
    first =
        duct.outline() instanceof Outline.Meshed given
                && given.cells().mesh().cellCount() > MANY_CELLS
            ? 0
            : USUAL_FIRST;
  }

  public Developed solve() {
    Solved rough = solve(LEVELS.get(first));
    Solved best = solve(LEVELS.get(first + 1));
    List<String> warnings = new ArrayList<>();
    for (int next = first + 2;
        next < LEVELS.size() && !isGoodEnough(state(best, best, rough, warnings));
        next++) {
      if (settings.tolerance().isEmpty()
          && best.solution().state.space(0).size() > DEFAULT_UNKNOWNS) {
        break;
      }
      try {
        Solved finer = solve(LEVELS.get(next));
        rough = best;
        best = finer;
      } catch (SolveException failure) {
        warnings.add("Refinement stopped, because the next mesh failed. " + failure.getMessage());
        break;
      }
    }
    Level usual = LEVELS.get(first + 1);
    Solved reported =
        problem.mesh().order().isEmpty()
            ? best
            : solve(new Level(problem.mesh().orderOrDefault(), usual.density(), usual.neglected()));
    if (settings.tolerance().isEmpty() && !isGoodEnough(state(reported, best, rough, warnings))) {
      warnings.add(
          "The default accuracy, 1e-6 in Nu and Po, is not reached. The error bars show what is.");
    }
    return state(reported, best, rough, warnings);
  }

  private Solved solve(Level level) {
    ChartedMesh mesh = mesher.apply(level);
    settings
        .log()
        .accept("Solving on " + mesh.mesh().cellCount() + " cells of order " + level.order());
    MemoryBudget.requireCells(mesh.mesh(), level.order(), settings);
    try {
      DuctSolution solution = new DuctSolution(problem, mesh, level.order(), settings);
      DuctSamples samples = new DuctSamples(solution, problem.slipLaw().jumpLength());
      return new Solved(solution, samples, samples.peak());
    } catch (LinearSolveException e) {
      throw new SolveException(e.getMessage() + " " + e.advice(), e);
    }
  }

  private boolean isGoodEnough(Developed state) {
    return settings.tolerance().isPresent()
        ? state.misses(settings.tolerance()).isEmpty()
        : !(state.nu().errorOrNaN()
                > DEFAULT_ACCURACY * Math.max(SMALL_NU, Math.abs(state.nu().valueOrNaN())))
            && state.duct().orElseThrow().poError() <= DEFAULT_ACCURACY * state.po();
  }

  private Developed state(Solved reported, Solved best, Solved rough, List<String> warnings) {
    DuctSolution own = reported.solution();
    double roundOff = FLOOR + best.solution().roundOff;
    double gapInPo = Math.abs(rough.solution().po() / best.solution().po() - 1);
    double share = roundOff + SHARE_OF_PO * gapInPo;
    ToDoubleFunction<ToDoubleFunction<Solved>> error =
        number -> {
          double value = number.applyAsDouble(best);
          return Math.abs(number.applyAsDouble(reported) - value)
              + MARGIN * Math.abs(number.applyAsDouble(rough) - value)
              + share * Math.abs(value);
        };
    double nu = own.nu();
    // Toward a pole round-off grows as Nu², and it stays where the heat that is released adds up to
    // nothing.
    double noise = roundOff * (nu * nu / 10 + (problem.flow().pressureWork() ? 10 : 0));
    return Developed.of(
        nu,
        error.applyAsDouble(one -> one.solution().nu()) + noise,
        own.po(),
        own.slipVelocity,
        reported.peak(),
        Double.isNaN(own.eigenvalue) ? List.of() : List.of(own.eigenvalue),
        new DuctDetails(
            error.applyAsDouble(one -> one.solution().po()),
            error.applyAsDouble(one -> one.solution().slipVelocity),
            error.applyAsDouble(Solved::peak) + PEAK_OVER_PO * gapInPo * reported.peak(),
            error.applyAsDouble(one -> one.solution().eigenvalue),
            own.heatedShare,
            "Finite elements of order "
                + own.state.space(0).order()
                + ", with "
                + own.state.space(0).size()
                + " unknowns a field"
                + (own.charted.isHalf() ? " on half of the section." : "."),
            Optional.of(reported.samples()),
            List.copyOf(warnings)));
  }
}
