package org.graetz.solver.channel;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.graetz.result.Section;
import org.graetz.result.Solution;

/** A solution by finite elements. */
public interface FemSolution extends Solution {
  String NO_ESTIMATES =
      "The mesh is solved once, so there are no error estimates. Remove --no-estimate to get them.";

  /** The mesh solution whose values are reported; empty for the modal route, which has no mesh. */
  Optional<MeshSolution> onMesh();

  /** The most accurate of the levels that were solved. It has no error bars, so it is quick. */
  default FemSolution finest() {
    return this;
  }

  /** What the last correction with the residual could not remove, relative to the largest θ. */
  default double roundOff() {
    return 0;
  }

  /** The length of the cell at x; infinite for a solution that is exact along the channel. */
  default double cellLength(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The largest part of an error at the ends of the cells downstream that is still felt at x; zero
   * for a solution that is exact along the channel.
   *
   * @param rate at which the mode that carries it should decay against the flow
   */
  default double carriedUpstream(double x, double rate, DoubleUnaryOperator error) {
    return 0;
  }

  /**
   * What truncation and round-off leave unknown of each value of the section at x, however small
   * that value is.
   */
  default Section floor(double x, Section value) {
    return Section.filled(problem(), 0);
  }

  /** The same for θ at any one point, beyond that of the section's means. */
  default double floorAtPoint(double x) {
    return 0;
  }

  /** The one of the warnings that says why a requested tolerance was not reached. */
  default Optional<String> missedTolerance() {
    return Optional.empty();
  }

  default boolean metTolerance() {
    return missedTolerance().isEmpty();
  }
}
