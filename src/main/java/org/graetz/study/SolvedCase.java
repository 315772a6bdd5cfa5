package org.graetz.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.analytic.ClosedForm;
import org.graetz.model.Numbers;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.result.notice.Notices;
import org.graetz.solver.Diagnostics;
import org.graetz.solver.FemSettings;
import org.graetz.solver.FemSolution;
import org.graetz.solver.MeshSolution;

/**
 * A case solved by one method, with all that is said of it: the same for solve, a sweep and the
 * Java API.
 *
 * @param diagnostics present for finite elements on a mesh
 * @param metTolerance false if a tolerance was set and not reached
 */
public record SolvedCase(
    Method method,
    Solution solution,
    Summary summary,
    Optional<Diagnostics> diagnostics,
    boolean metTolerance,
    List<String> warnings) {

  /** An undershoot of more than this share of the peak shows in the printed digits. */
  private static final double VISIBLE_UNDERSHOOT = 1e-3;

  public static SolvedCase of(Problem problem, Method method, FemSettings settings) {
    Solution solution = method.solve(problem, settings);
    return settings.timed("results", () -> judge(method, solution, settings.tolerance()));
  }

  private static SolvedCase judge(Method method, Solution solution, OptionalDouble tolerance) {
    Summary summary = Summary.of(solution, tolerance);
    List<String> warnings = new ArrayList<>(Notices.texts(solution));
    warnings.addAll(summary.warnings());
    if (!(solution instanceof FemSolution fem)) {
      boolean met = tolerance.isEmpty() || isNuWithin(summary, tolerance.getAsDouble());
      if (!met) {
        warnings.add(
            "The tolerance is not met: this method cannot be refined, and has no error estimate that small. Use --method fem.");
      }
      return new SolvedCase(
          method, solution, summary, Optional.empty(), met, List.copyOf(warnings));
    }
    Optional<Diagnostics> diagnostics = fem.onMesh().map(MeshSolution::diagnostics);
    diagnostics
        .filter(found -> found.undershoot().orElse(0) > VISIBLE_UNDERSHOOT)
        .ifPresent(
            found ->
                warnings.add(
                    "The temperature undershoots by "
                        + Numbers.rounded(100 * found.undershoot().orElseThrow(), 3)
                        + " % of its peak: the mesh is too coarse for this Pe. Refine it"
                        + (found.stabilised() ? "." : ", or set mesh.stabilisation = \"supg\".")));
    return new SolvedCase(
        method, solution, summary, diagnostics, fem.metTolerance(), List.copyOf(warnings));
  }

  private static boolean isNuWithin(Summary summary, double tolerance) {
    return Stream.concat(Stream.of(summary.meanNu()), summary.stations().stream().map(Station::nu))
        .filter(Quantity.Known.class::isInstance)
        .allMatch(nu -> nu.errorOrNaN() <= tolerance * Math.abs(nu.valueOrNaN()));
  }

  public Optional<MeshSolution> onMesh() {
    return solution instanceof FemSolution fem ? fem.onMesh() : Optional.empty();
  }

  /** The means Nu₀ and Nu∞ between which the closed form lies. */
  public record Limits(Quantity conduction, Quantity developed) {}

  public Optional<Limits> limits() {
    return solution instanceof ClosedForm form && method == Method.CLOSED_FORM
        ? Optional.of(
            new Limits(
                form.inLimit(ClosedForm.Limit.CONDUCTION).meanNu(),
                form.inLimit(ClosedForm.Limit.DEVELOPED).meanNu()))
        : Optional.empty();
  }
}
