package org.graetz.study.converge;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.result.Solution;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.channel.FemSolution;
import org.graetz.solver.duct.DuctModes;
import org.graetz.solver.duct.DuctRefinement;
import org.graetz.solver.system.FemSettings;
import org.graetz.study.converge.MeshFamily.Direction;

/** The levels of a duct. It is exact along the channel, so they are meshes of its section. */
final class SectionLevels implements Levels {
  private static final int MOST_LEVELS = 5;

  private final int levels;
  private final int order;
  private final DuctRefinement solver;
  private final FemSolution ofSolve;
  private final Optional<FemSolution> reference;

  SectionLevels(Case problem, int levels, FemSettings settings) {
    if (levels > MOST_LEVELS) {
      throw BadInputException.of(
          "--levels",
          levels,
          "give 3 to "
              + MOST_LEVELS
              + " meshes for a duct; each takes over four times as long as the one before. Raise mesh.order for a smaller error.");
    }
    this.levels = levels;
    order = problem.mesh().orderOrDefault();
    ofSolve = FiniteElements.solve(problem, settings);
    solver = new DuctRefinement(problem, settings);
    reference =
        Optional.of(solver.reference())
            .filter(known -> known.finest() instanceof DuctModes fine && fine.order() > order);
  }

  @Override
  public Solution ofSolve() {
    return ofSolve;
  }

  @Override
  public Optional<FemSolution> reference() {
    return reference;
  }

  @Override
  public Stream<Solved> family(Direction direction) {
    return direction == Direction.ORDER
        ? IntStream.rangeClosed(1, Math.max(order, levels + 1)).mapToObj(each -> solve(each, 1))
        : IntStream.range(0, levels).mapToObj(times -> solve(order, 1 << times));
  }

  private Solved solve(int ofElements, int split) {
    DuctModes solution = solver.onSplitMesh(ofElements, split);
    return new Solved(solution, ofElements, solution.cells(), Optional.empty(), false);
  }

  @Override
  public List<Mesh> coarsest() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return ofSolve.warnings();
  }
}
