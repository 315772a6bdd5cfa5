package org.graetz.solver.section;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.mesh.Grading;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.formula.Piecewise;

/**
 * The cells across the fluid that the user's velocity and source need, wherever their thin layers
 * and kinks are.
 */
public final class ProfileCells {
  /** A panel takes a polynomial of degree 12, which so many cells match. */
  private static final double CELLS_A_PANEL = 2;

  private ProfileCells() {}

  /**
   * Panels pile up without end at a point where a formula is not smooth. Those on which the
   * formula's change, times the panel's width, is below {@code negligible} of its size are left to
   * the cell beside them.
   */
  public static void addTo(Grading.Builder grid, Case problem, double negligible) {
    HeatSource source = problem.source();
    if (!problem.has(Feature.USER_VELOCITY) && !source.hasFormula()) {
      return;
    }
    List<Double> breaks = source.across().breaks();
    double width = problem.crossSection().fluid().length();
    breaks.subList(1, breaks.size() - 1).forEach(r -> grid.refineAt(r, width));
    follow(grid, source.across(), problem.velocity()::at, negligible);
    for (double x : source.samplePlaces()) {
      double size = source.magnitude(x);
      follow(grid, source.across(), r -> size == 0 ? 0 : source.at(x, r) / size, negligible);
    }
  }

  /** For any function across the channel, over its size. */
  public static void follow(
      Grading.Builder grid, Piecewise pieces, DoubleUnaryOperator relative, double negligible) {
    List<Double> ends = pieces.panels();
    for (int i = 1; i < ends.size(); i++) {
      double from = ends.get(i - 1);
      double width = ends.get(i) - from;
      // Third differences, since every element follows a parabola.
      double[] values =
          IntStream.range(0, 7)
              .mapToDouble(k -> relative.applyAsDouble(from + width * (k + 0.5) / 7))
              .toArray();
      double roughness =
          IntStream.range(0, 4)
              .mapToDouble(
                  k -> Math.abs(values[k + 3] - 3 * values[k + 2] + 3 * values[k + 1] - values[k]))
              .sum();
      if (roughness * width > negligible) {
        grid.cap(from, from + width, width / CELLS_A_PANEL);
      }
    }
  }
}
