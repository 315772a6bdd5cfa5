package org.graetz.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.graetz.fem.ErrorNorms;
import org.graetz.model.Quantity;

/**
 * One family of a convergence study: its levels, coarsest first, and how each quantity fares on
 * them.
 */
public record MeshFamily(Direction direction, List<Level> levels, List<Tracked> quantities) {

  /** What is refined. */
  public enum Direction {
    BOTH,
    ALONG,
    ACROSS,
    ORDER
  }

  /**
   * One solve.
   *
   * @param h the cell size relative to the coarsest level's, in the refined direction
   * @param norms the error against the exact solution, where there is one
   */
  public record Level(int order, double h, int cells, int unknowns, Optional<ErrorNorms> norms) {}

  /**
   * One quantity, by level.
   *
   * @param analysis empty for a rising order, where errors fall exponentially and have no order in
   *     h
   */
  public record Tracked(
      String name,
      List<Double> values,
      Optional<GridConvergence> analysis,
      Optional<Quantity> exact) {
    public OptionalDouble trueError() {
      return exact
          .map(
              known ->
                  OptionalDouble.of(Math.abs(values.get(values.size() - 1) - known.valueOrNaN())))
          .orElse(OptionalDouble.empty());
    }

    /**
     * Whether the exact value lies within the GCI of the finest one. There is no answer where it
     * misses by less than its own error bound.
     */
    public Optional<Boolean> covered() {
      if (exact.isEmpty() || analysis.isEmpty() || analysis.get().band().isEmpty()) {
        return Optional.empty();
      }
      double miss = trueError().orElseThrow() - analysis.get().band().orElseThrow();
      return miss > 0 && miss <= exact.get().errorOrNaN()
          ? Optional.empty()
          : Optional.of(miss <= 0);
    }
  }

  /** The order of a norm between a level and the one before it. */
  public OptionalDouble orderOf(ToDoubleFunction<ErrorNorms> norm, int level) {
    if (level == 0 || direction == Direction.ORDER || levels.get(level).norms().isEmpty()) {
      return OptionalDouble.empty();
    }
    Level fine = levels.get(level);
    Level coarse = levels.get(level - 1);
    return OptionalDouble.of(
        Math.log(
                norm.applyAsDouble(coarse.norms().orElseThrow())
                    / norm.applyAsDouble(fine.norms().orElseThrow()))
            / Math.log(coarse.h() / fine.h()));
  }
}
