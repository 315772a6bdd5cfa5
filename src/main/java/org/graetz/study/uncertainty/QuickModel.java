package org.graetz.study.uncertainty;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Posedness;
import org.graetz.model.basic.Feature;
import org.graetz.result.Solution;
import org.graetz.result.notice.LawLimits;
import org.graetz.solver.accuracy.RefinementPlan;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.DrivenFlow;
import org.graetz.study.Method;

/**
 * Solves the variants of one case, once each and without error bars. Along a tube, plates or an
 * annulus they all get the cells of that case, stretched to fit. A mesh of its own for each would
 * add its changing error to their differences.
 */
public final class QuickModel {
  /** What these formulas make steep or kinked moves with the keys, and the cells would not. */
  private static final Set<Feature> MOVES_FREELY =
      EnumSet.of(Feature.USER_SOURCE, Feature.USER_VELOCITY, Feature.INLET_PROFILE);

  private final Case centre;
  private final BiFunction<Case, FemSettings, Variant> solver;

  private QuickModel(Case centre, BiFunction<Case, FemSettings, Variant> solver) {
    this.centre = centre;
    this.solver = solver;
  }

  /** Round a case whose flow is found. */
  public static QuickModel ofDeveloped(Case centre, Method method) {
    return new QuickModel(
        centre,
        (problem, settings) ->
            new Variant.OfDeveloped(problem, method.developed(problem, settings)));
  }

  /**
   * Round a case whose flow is found, and whose stations say where its mesh must be good.
   *
   * @param places carries the places of the probes into a variant
   * @param level of the case's {@link RefinementPlan}, from 0
   */
  public static QuickModel ofChannel(
      Function<Case, Morph> places, Case centre, Method method, int level, FemSettings settings) {
    BiFunction<Case, FemSettings, Solution> solver =
        method == Method.FEM
                && centre.duct().isEmpty()
                && centre.mesh().imported().isEmpty()
                && !Posedness.needsModes(centre)
            ? onOneMesh(centre, level, settings)
            : (problem, own) -> method.solve(problem, own.rough());
    return new QuickModel(
        centre,
        (problem, own) ->
            Variant.of(
                places.apply(problem), solver.apply(new Morph(centre, problem).withOutput(), own)));
  }

  private static BiFunction<Case, FemSettings, Solution> onOneMesh(
      Case centre, int level, FemSettings settings) {
    List<Resolution> levels = RefinementPlan.of(centre).meshes();
    MeshSolver ofCentre = new MeshSolver(centre.with(MeshOptions.DEFAULT), settings);
    Optional<Mesh> cells =
        Collections.disjoint(centre.features(), MOVES_FREELY)
            ? Optional.of(ofCentre.mesh(levels.get(level), 1, 1))
            : Optional.empty();
    return (problem, own) -> {
      MeshSolver solver = new MeshSolver(problem.with(MeshOptions.DEFAULT), own);
      return LawLimits.require(
          cells
              .flatMap(mesh -> new Morph(centre, problem).of(mesh, ofCentre.span(), solver.span()))
              .map(mesh -> solver.solveOn(mesh, levels.get(level).order()))
              .orElseGet(() -> solver.solveAt(levels.get(1))));
    };
  }

  Variant atCentre(FemSettings settings) {
    return solver.apply(centre, settings);
  }

  public Variant at(AdjustableCase keys, FemSettings settings) {
    return solver.apply(DrivenFlow.of(keys.stated()), settings);
  }
}
