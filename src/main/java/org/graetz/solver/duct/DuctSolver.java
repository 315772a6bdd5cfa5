package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.result.Developed;
import org.graetz.result.duct.DuctDetails;
import org.graetz.solver.estimate.ErrorBudget;
import org.graetz.solver.estimate.Ladder;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.outline.Level;
import org.graetz.solver.outline.OutlineMesher;
import org.graetz.solver.outline.SectionMesher;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.Fields;

/**
 * Solves a duct on a {@link Ladder} of meshes of rising order and ever deeper grading, and reports
 * the fine level.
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

  /** Without a tolerance, a solve takes seconds. */
  private static final int DEFAULT_UNKNOWNS = 240_000;

  /** A smaller Nu is judged as if it were this. */
  private static final double SMALL_NU = 0.01;

  private record Solved(DuctSolution solution, Summit summit, double peak) {}

  private final Case problem;
  private final Function<Level, ChartedMesh> mesher;
  private final FemSettings settings;
  private final int first;

  public DuctSolver(Case problem, FemSettings settings) {
    this.problem = problem;
    this.settings = settings;
    Duct duct = problem.duct().orElseThrow();
    Function<Level, ChartedMesh> plain =
        level -> OutlineMesher.of(duct, level, Double.POSITIVE_INFINITY);
    mesher =
        duct.outline() instanceof Outline.Meshed || duct.substrate().isPresent()
            ? level -> new SectionMesher(plain.apply(level.ungraded()), problem).at(level)
            : plain;
    first = DuctSection.firstLevel(duct);
  }

  public Developed solve() {
    OptionalDouble tolerance = settings.tolerance();
    Ladder.Climb<Solved> climb =
        new Ladder<>(
                index -> solve(LEVELS.get(index)),
                level -> level.solution().unknowns,
                LEVELS.size(),
                tolerance.isPresent() ? Double.POSITIVE_INFINITY : DEFAULT_UNKNOWNS)
            .climb(first, pair -> miss(state(pair.fine(), pair, List.of())), pair -> 1);
    Ladder.Pair<Solved> pair = climb.best();
    Level usual = LEVELS.get(first + 1);
    Solved reported =
        problem.mesh().order().isEmpty()
            ? pair.fine()
            : solve(new Level(problem.mesh().orderOrDefault(), usual.density(), usual.neglected()));
    List<String> warnings = new ArrayList<>();
    if (climb.end() == Ladder.End.FAILED) {
      warnings.add("Refinement stopped, because " + climb.obstacle() + ".");
    }
    if (tolerance.isEmpty() && miss(state(reported, pair, warnings)) > 1) {
      warnings.add(
          "The default accuracy, 1e-6 in Nu and Po, is not reached. The error bars show what is.");
    }
    return state(reported, pair, warnings);
  }

  private Solved solve(Level level) {
    DuctSolution solution =
        DuctSection.solve(problem, mesher.apply(level), level.order(), settings, DuctSolution::new);
    Summit summit = new Summit(solution.state, Fields.U);
    return new Solved(solution, summit, summit.height());
  }

  /** By what factor the widest bar misses its target. */
  private double miss(Developed state) {
    DuctDetails bars = state.duct().orElseThrow();
    double nu = Math.abs(state.nu().valueOrNaN());
    DoubleStream shares =
        settings.tolerance().isEmpty()
            ? DoubleStream.of(
                state.nu().errorOrNaN() / Math.max(SMALL_NU, nu), bars.poError() / state.po())
            : DoubleStream.of(
                state.nu().errorOrNaN() / nu,
                bars.poError() / state.po(),
                bars.peakError() / state.centreVelocity(),
                state
                    .boundedEigenvalue()
                    .map(value -> value.errorOrNaN() / -value.valueOrNaN())
                    .orElse(0.0));
    return shares.filter(Double::isFinite).max().orElseThrow()
        / settings.tolerance().orElse(DEFAULT_ACCURACY);
  }

  private Developed state(Solved reported, Ladder.Pair<Solved> pair, List<String> warnings) {
    DuctSolution own = reported.solution();
    Solved coarse = pair.coarse();
    Solved fine = pair.fine();
    Solved partner = reported.equals(fine) ? coarse : fine;
    ErrorBudget budget = ErrorBudget.leaving(fine.solution().roundOff);
    // The error of Po is the square of an energy norm, so its gap cannot vanish by chance, as that
    // of another integral can.
    double gapInPo = Math.abs(coarse.solution().po() / fine.solution().po() - 1);
    ToDoubleFunction<ToDoubleFunction<DuctSolution>> bar =
        number -> {
          double value = number.applyAsDouble(own);
          double ofFine = number.applyAsDouble(fine.solution());
          return budget.bar(
              value,
              Math.abs(value - number.applyAsDouble(partner.solution())),
              Math.max(
                  Math.abs(number.applyAsDouble(coarse.solution()) - ofFine),
                  gapInPo * Math.abs(value)));
        };
    double peak = reported.peak();
    double gapInPeak =
        Math.max(Math.abs(coarse.peak() - fine.peak()), coarse.summit().gapNearPeak(fine.summit()));
    return Developed.of(
        own.nu(),
        bar.applyAsDouble(DuctSolution::nu) + budget.relative() * own.cancelled,
        own.po(),
        own.slipVelocity,
        peak,
        Double.isNaN(own.eigenvalue) ? List.of() : List.of(own.eigenvalue),
        new DuctDetails(
            bar.applyAsDouble(DuctSolution::po),
            bar.applyAsDouble(one -> one.slipVelocity),
            budget.bar(peak, Math.abs(peak - partner.peak()), gapInPeak),
            bar.applyAsDouble(one -> one.eigenvalue),
            own.heatedShare,
            "Finite elements of order %s, with %s unknowns a field%s"
                .formatted(
                    own.state.space(0).order(),
                    own.unknowns,
                    own.charted.isHalf() ? " on half of the section." : "."),
            Optional.of(new DuctSamples(own, problem.slipLaw().jumpLength())),
            List.copyOf(warnings)));
  }
}
