package org.graetz.study.diagnose;

import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallFunction;
import org.graetz.study.compare.Comparison;
import org.graetz.study.compare.Gap;
import org.graetz.study.compare.Tally;

/**
 * The points of a wall at which the true solution is singular, so that every mesh has a large error
 * beside them.
 */
public final class Corners {
  /** A place lies beside one if it is within so many cells, or else half-widths. */
  private static final double CELLS = 2.5;

  private static final double HALF_WIDTHS = 0.5;

  /** But never further than this share of the length that is judged. */
  private static final double FURTHEST = 0.1;

  private final double[] xs;
  private final double reach;

  private Corners(DoubleStream xs, Tally tally) {
    this.xs = xs.toArray();
    double length = tally.range().length();
    reach =
        length > 0 && tally.gaps().size() > 1
            ? Math.min(FURTHEST * length, Math.max(HALF_WIDTHS, CELLS * Shift.cell(tally, false)))
            : 0;
  }

  /** The steps of a temperature, and the inlet if the flow is judged. A step of a flux is mild. */
  static Corners sharp(Case problem, Comparison comparison) {
    return of(problem, comparison, wall -> !wall.heated().givesHeat() || wall.changesKind());
  }

  /** The steps of a flux too. */
  public static Corners all(Case problem, Comparison comparison) {
    return of(problem, comparison, wall -> true);
  }

  private static Corners of(Case problem, Comparison comparison, Predicate<ChannelWall> which) {
    boolean ofFlow =
        comparison.tallies().stream()
            .anyMatch(each -> each.quantity().isField() && !each.quantity().isJudgedByTheRise());
    return new Corners(
        DoubleStream.concat(
            problem.walls().stream()
                .filter(which)
                .flatMap(wall -> wall.function().breaks().stream())
                .filter(WallFunction.Break::isStep)
                .mapToDouble(WallFunction.Break::x),
            DoubleStream.of(problem.channel().span().from()).filter(inlet -> ofFlow)),
        comparison.tallyOf(comparison.worst()));
  }

  public boolean isBeside(Gap gap) {
    for (double x : xs) {
      if (Math.abs(gap.x() - x) < reach) {
        return true;
      }
    }
    return false;
  }
}
