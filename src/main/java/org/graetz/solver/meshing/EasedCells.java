package org.graetz.solver.meshing;

import java.util.Collections;
import java.util.List;
import org.graetz.mesh.Grading;
import org.graetz.model.Case;

/** Lets the cells of a high order grow faster than the grading would, where that costs no digit. */
final class EasedCells {
  /**
   * Within a corner's layer, the cells of a gas are so many times as long and as high as others. At
   * the densities of its first levels they then grow about threefold, as rings do. Rings themselves
   * would leave the pressure on its inlet fifty times as uncertain.
   */
  private static final double STEEP_ALONG = 2.2;

  private static final double STEEP_ACROSS = 1.3;

  private final Case problem;
  private final double layer;
  private final double slack;
  private final boolean steep;

  /** {@code layer} is the width of the thinnest corner layer. */
  EasedCells(Case problem, Resolution resolution, double layer) {
    this.problem = problem;
    this.layer = layer;
    slack = resolution.slack();
    // Laws of temperature start on sparser meshes as it is.
    steep = resolution.order() > 2 && problem.regime().expands() && !problem.laws().vary();
  }

  void addAlong(Grading.Builder grid) {
    List<Double> stations = problem.stations();
    if (steep) {
      grid.ease(
          (x, size) ->
              size < Math.min(layer, EdgeCells.distanceToStation(stations, x) / 4)
                  ? STEEP_ALONG * size
                  : size);
    } else if (slack > 1) {
      double from = Math.min(0, Collections.min(stations));
      double to = Collections.max(stations);
      grid.ease((x, size) -> x < from || x > to ? slack * size : size);
    }
  }

  void addAcross(Grading.Builder grid) {
    if (steep) {
      grid.ease((r, size) -> size < layer ? STEEP_ACROSS * size : size);
    }
  }
}
