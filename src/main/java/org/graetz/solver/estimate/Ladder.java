package org.graetz.solver.estimate;

import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.graetz.model.basic.SolveException;

/**
 * Solves on ever finer levels until a pair of neighbours is good enough, and keeps the best pair.
 *
 * @param <S> a solution on one level
 * @param level solves on the level with this index
 * @param unknowns of a solution
 * @param end one past the index of the last level
 * @param mostUnknowns a level that would have more is not solved
 */
public record Ladder<S>(
    IntFunction<S> level, ToIntFunction<S> unknowns, int end, double mostUnknowns) {
  /** About how many times as many unknowns each level has as the one before. */
  private static final double GROWTH = 1.6;

  /**
   * A level that leaves more than this share of the error has stalled; two in a row end the climb.
   */
  private static final double STALL = 0.7;

  private static final int MOST_STALLS = 2;

  /** Two neighbours, and the index of the finer. */
  public record Pair<S>(S coarse, S fine, int index) {}

  /** Why a climb ended. */
  public enum End {
    GOOD_ENOUGH,
    LAST_LEVEL,
    FAILED,

    /** Finer levels were no better, so the fine one may be no better than the coarse one either. */
    STALLED
  }

  /**
   * The outcome of a climb.
   *
   * @param obstacle completes "Refinement stopped because", unless the pair is good enough
   */
  public record Climb<S>(Pair<S> best, Pair<S> finest, End end, String obstacle) {}

  /**
   * Starts with the level {@code first} and the one above it.
   *
   * @param miss by what factor a pair's errors are above their target
   * @param allowed the miss that is good enough
   */
  public Climb<S> climb(
      int first, ToDoubleFunction<Pair<S>> miss, ToDoubleFunction<Pair<S>> allowed) {
    Pair<S> latest = above(level.apply(first), first);
    Pair<S> best = latest;
    double least = miss.applyAsDouble(best);
    for (int stalls = 0; least > allowed.applyAsDouble(best); ) {
      if (stalls == MOST_STALLS) {
        return new Climb<>(
            best,
            latest,
            End.STALLED,
            "finer meshes no longer help, which round-off or a singular value at a station causes");
      }
      if (latest.index() + 1 >= end || GROWTH * unknowns.applyAsInt(latest.fine()) > mostUnknowns) {
        return new Climb<>(
            best, latest, End.LAST_LEVEL, "the finest mesh of the highest order is reached");
      }
      try {
        latest = above(latest.fine(), latest.index());
      } catch (SolveException failure) {
        return new Climb<>(best, latest, End.FAILED, obstacleOf(failure));
      }
      double latestMiss = miss.applyAsDouble(latest);
      stalls = latestMiss < STALL * least ? 0 : stalls + 1;
      if (latestMiss < least) {
        best = latest;
        least = latestMiss;
      }
    }
    return new Climb<>(best, latest, End.GOOD_ENOUGH, "");
  }

  public static String obstacleOf(SolveException failure) {
    return "the next mesh failed (" + failure.getMessage() + ")";
  }

  private Pair<S> above(S coarse, int index) {
    return new Pair<>(coarse, level.apply(index + 1), index + 1);
  }
}
