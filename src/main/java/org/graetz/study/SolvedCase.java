package org.graetz.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.graetz.analytic.ClosedForm;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Quantity;
import org.graetz.result.Solution;
import org.graetz.result.Station;
import org.graetz.result.Summary;
import org.graetz.result.notice.Notices;
import org.graetz.solver.channel.Diagnostics;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.channel.MeshSolution;
import org.graetz.solver.system.FemSettings;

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

  private static final String CANNOT_REFINE =
      "The tolerance is not met: this method cannot be refined, and has no error estimate that small. Use --method fem.";

  public static SolvedCase of(Case problem, Method method, FemSettings settings) {
    Solution solution = method.solve(problem, settings);
    return settings.timed("results", () -> judge(method, solution, settings.tolerance()));
  }

  private static SolvedCase judge(Method method, Solution solution, OptionalDouble tolerance) {
    Summary summary = Summary.of(solution, tolerance);
    Optional<String> verdict =
        solution instanceof FemSolution fem
            ? fem.missedTolerance()
            : Optional.of(CANNOT_REFINE)
                .filter(
                    text -> tolerance.isPresent() && !isNuWithin(summary, tolerance.getAsDouble()));
    Optional<Diagnostics> diagnostics = meshOf(solution).map(MeshSolution::diagnostics);
    Set<String> warnings = new LinkedHashSet<>();
    if (method == Method.CONSTANT_PROPERTIES) {
      warnings.add(
          "These results are those of the method constant-properties: it takes the inlet's properties everywhere, in place of the laws of the case.");
    }
    warnings.addAll(Notices.texts(solution));
    warnings.addAll(solution.warnings());
    verdict.ifPresent(warnings::remove);
    warnings.addAll(summary.warnings());
    diagnostics.flatMap(found -> undershoot(found, solution.problem())).ifPresent(warnings::add);
    verdict
        .map(text -> text + summary.misses().map(misses -> " " + misses).orElse(""))
        .or(summary::misses)
        .ifPresent(warnings::add);
    return new SolvedCase(
        method, solution, summary, diagnostics, verdict.isEmpty(), List.copyOf(warnings));
  }

  private static Optional<String> undershoot(Diagnostics found, Case problem) {
    double share = found.undershoot().orElse(0);
    return share > VISIBLE_UNDERSHOOT
        ? Optional.of(
            "The temperature undershoots by %s %% of its peak: the mesh is too coarse for this Pe. Refine it%s."
                .formatted(
                    Numbers.rounded(100 * share, 3),
                    found.stabilised() || problem.laws().vary()
                        ? ""
                        : ", or set mesh.stabilisation = \"supg\""))
        : Optional.empty();
  }

  private static boolean isNuWithin(Summary summary, double tolerance) {
    return Stream.concat(Stream.of(summary.meanNu()), summary.stations().stream().map(Station::nu))
        .filter(Quantity.Known.class::isInstance)
        .allMatch(nu -> nu.errorOrNaN() <= tolerance * Math.abs(nu.valueOrNaN()));
  }

  public Optional<MeshSolution> onMesh() {
    return meshOf(solution);
  }

  private static Optional<MeshSolution> meshOf(Solution solution) {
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
