package org.graetz.solver.system;

import static org.graetz.solver.system.Fields.THETA;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.graetz.fem.Form;
import org.graetz.fem.State;
import org.graetz.linalg.SparseSolver;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Gas;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.Wall;

/**
 * Solves cases that differ only in Br with one assembly and one factorisation. In a given flow Br
 * only loads the equation, so θ is the field without dissipation plus Br times that of the
 * dissipation. That sum takes the place of the first substitution, and is then corrected with the
 * case's own residual like any other solution. Neither part depends on the case that it was first
 * formed for, so the digits do not depend on what ran before.
 */
public final class Superposition {
  /** The meshes of a default solve: two judges, the one reported, and a finer one. */
  private static final int MESHES_KEPT = 4;

  /** Larger factors would crowd the solves that follow. */
  private static final int MOST_UNKNOWNS = 70_000;

  /** All of a case that its equation depends on, apart from Br. */
  private record Family(
      Channel channel,
      Flow unheated,
      Gas gas,
      Wall wall,
      Optional<Wall> opposite,
      MeshOptions.Stabilisation stabilisation,
      boolean fixedMesh,
      List<Double> stations,
      int order) {
    static Family of(Case problem, int order) {
      return new Family(
          problem.channel(),
          problem.flow().withBr(0),
          problem.gas(),
          problem.wall(),
          problem.opposite(),
          problem.mesh().stabilisation(),
          problem.mesh().isFixed(),
          problem.stations(),
          order);
    }
  }

  private static final class Parts {
    final Family family;
    final Mesh mesh;
    final SparseSolver.Factors factors;
    final double[] unheated;
    final double[] perBrinkman;

    Parts(
        Family family,
        Mesh mesh,
        SparseSolver.Factors factors,
        double[] unheated,
        double[] perBrinkman) {
      this.family = family;
      this.mesh = mesh;
      this.factors = factors;
      this.unheated = unheated;
      this.perBrinkman = perBrinkman;
    }
  }

  /** Soft, so that they give way before memory runs out. */
  @SuppressWarnings("ThreadLocalUsage") // The factors must go when their sweep does.
  private final ThreadLocal<Deque<SoftReference<Parts>>> newestFirst =
      ThreadLocal.withInitial(ArrayDeque::new);

  /** Whether Br changes nothing but the loads, on a mesh that is small enough to keep. */
  public static boolean suits(Case problem, State state) {
    return problem.flow().br() != 0
        && problem.flow().creep() instanceof Creep.Given
        && !problem.regime().isSolved()
        && state.size() <= MOST_UNKNOWNS;
  }

  /**
   * The first step from a state that is zero but for its prescribed values.
   *
   * @param systemAt sets up the same mesh for another Br
   */
  public LinearSystem.Start start(Case problem, State state, DoubleFunction<Posed> systemAt) {
    Parts parts = partsOf(Family.of(problem, state.space(THETA).order()), state.mesh(), systemAt);
    double br = problem.flow().br();
    double[] step = new double[parts.unheated.length];
    Arrays.setAll(step, i -> parts.unheated[i] + br * parts.perBrinkman[i]);
    return new LinearSystem.Start(parts.factors, step);
  }

  /** A form, and the system of the state that it is to be solved for. */
  public record Posed(LinearSystem system, Form form) {}

  private Parts partsOf(Family family, Mesh mesh, DoubleFunction<Posed> systemAt) {
    Deque<SoftReference<Parts>> kept = newestFirst.get();
    for (SoftReference<Parts> reference : kept) {
      Parts earlier = reference.get();
      if (earlier != null && earlier.family.equals(family) && earlier.mesh.hasCellsOf(mesh)) {
        kept.remove(reference);
        kept.addFirst(reference);
        return earlier;
      }
    }
    if (kept.size() == MESHES_KEPT) {
      kept.removeLast();
    }
    Posed unheated = systemAt.apply(0);
    Posed heated = systemAt.apply(1);
    LinearSystem system = unheated.system();
    LinearSystem.Linearisation linear = system.linearise(unheated.form());
    double[] load = heated.system().residual(heated.form());
    Arrays.setAll(load, i -> load[i] - linear.residual[i]);
    Parts parts =
        new Parts(
            family,
            mesh,
            linear.factors,
            system.step(linear.factors, linear.residual),
            system.step(linear.factors, load));
    kept.addFirst(new SoftReference<>(parts));
    return parts;
  }
}
