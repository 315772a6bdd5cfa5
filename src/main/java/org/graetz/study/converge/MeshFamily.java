package org.graetz.study.converge;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.graetz.fem.ErrorNorms;
import org.graetz.model.basic.Numbers;
import org.graetz.result.Measure;
import org.graetz.result.Quantity;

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
    ORDER;

    /**
     * Refining one direction alone leaves the other's error, so its limit is not the exact value.
     */
    public boolean convergesToTruth() {
      return this == BOTH || this == ORDER;
    }
  }

  /**
   * One solve.
   *
   * @param h the cell size relative to the coarsest level's, in the refined direction
   * @param norms the error against the exact solution, where there is one
   * @param usedBySolve whether solve reports the values of this very mesh
   */
  public record Level(
      int order,
      double h,
      int cells,
      int unknowns,
      Optional<ErrorNorms> norms,
      boolean usedBySolve) {}

  /** The more accurate value that a quantity is held against. */
  public record Reference(Source source, Quantity value) {
    /** Where it comes from. */
    public enum Source {
      SERIES,
      HIGHER_ORDER,

      /** What solve reports, with its error bar, where nothing more accurate can be had. */
      SOLVE
    }
  }

  /**
   * One quantity, by level.
   *
   * @param x its station, if it has one
   * @param analysis empty for a rising order, where errors fall exponentially and have no order in
   *     h
   */
  public record Tracked(
      Measure measure,
      double x,
      List<Double> values,
      Optional<GridConvergence> analysis,
      Optional<Quantity> exact,
      Optional<Reference> reference) {

    /** Such as "mean_nu" or "nu(x=10)", with x in half-widths. */
    public String name() {
      return measure.isLocal() ? measure.field() + "(x=" + Numbers.plain(x) + ")" : measure.field();
    }

    public double finest() {
      return values.get(values.size() - 1);
    }

    /** Whether something more accurate than the levels is known. */
    public boolean hasFinerReference() {
      return reference.filter(known -> known.source() != Reference.Source.SOLVE).isPresent();
    }

    public boolean isQuotable() {
      return analysis.filter(found -> found.verdict().isQuotable()).isPresent();
    }

    /**
     * The finest value with the one uncertainty to quote: its GCI if that is quotable, and else its
     * gap to the reference plus the bar of that. Without either it has no bound.
     */
    public Quantity toQuote() {
      double bound =
          isQuotable()
              ? analysis.orElseThrow().band().orElseThrow()
              : reference
                  .map(Reference::value)
                  .map(known -> Math.abs(finest() - known.valueOrNaN()) + known.errorOrNaN())
                  .orElse(Double.NaN);
      return Quantity.ofFinite(finest(), bound, "");
    }

    public OptionalDouble trueError() {
      return exact
          .map(known -> OptionalDouble.of(Math.abs(finest() - known.valueOrNaN())))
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
