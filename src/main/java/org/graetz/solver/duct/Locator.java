package org.graetz.solver.duct;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.fem.element.Basis;
import org.graetz.mesh.Mesh;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;

/**
 * Finds the cell of a section's mesh that holds a point, and the place in it. One thread at a time
 * may use it.
 */
final class Locator {
  /**
   * A point that lies no further than this from a cell, in half hydraulic diameters, is on its
   * side.
   */
  private static final double ON_SIDE = 1e-8;

  /** A curved side bulges past its cell's nodes by less than this share of the cell's size. */
  private static final double BULGE = 0.15;

  /** A point of the reference cell. */
  record Spot(int cell, double xi, double eta) {}

  private final ChartedMesh charted;
  private final Mesh mesh;
  private final Probe probe;

  /** The least and the greatest x, and then r, of each cell. */
  private final double[][] boxes;

  Locator(ChartedMesh charted) {
    this.charted = charted;
    mesh = charted.mesh();
    probe = new Probe(new State(false, new Space(mesh, 1)), 0);
    boxes = IntStream.range(0, mesh.cellCount()).mapToObj(this::box).toArray(double[][]::new);
  }

  private double[] box(int cell) {
    DoubleSummaryStatistics r =
        IntStream.range(0, mesh.nodeCount(cell))
            .mapToDouble(local -> mesh.r(mesh.node(cell, local)))
            .summaryStatistics();
    double slack =
        ON_SIDE
            + (mesh.kind(cell).order() == 1
                ? 0
                : BULGE * (r.getMax() - r.getMin() + mesh.greatestX(cell) - mesh.leastX(cell)));
    return new double[] {
      mesh.leastX(cell) - slack,
      mesh.greatestX(cell) + slack,
      r.getMin() - slack,
      r.getMax() + slack
    };
  }

  /**
   * The first cell that holds it, so the fluid before a solid; or else the nearest that all but
   * does.
   */
  Optional<Spot> find(double y, double z) {
    double[] at = charted.chart().inverse(charted.isHalf() ? Math.abs(y) : y, z);
    Optional<Spot> nearest = Optional.empty();
    double least = ON_SIDE;
    for (int cell = 0; cell < boxes.length; cell++) {
      double[] box = boxes[cell];
      boolean mayBeNearer =
          nearest.isEmpty()
              || (least > 0
                  && charted.section().isFluid(cell)
                      == charted.section().isFluid(nearest.get().cell()));
      if (mayBeNearer && at[0] >= box[0] && at[0] <= box[1] && at[1] >= box[2] && at[1] <= box[3]) {
        probe.at(cell, at[0], at[1]);
        Spot spot = new Spot(cell, probe.xi(), probe.eta());
        Spot inside = clamped(spot);
        double distance =
            inside.equals(spot) && Double.isFinite(spot.xi())
                ? 0
                : Math.hypot(
                    probe.atReference(cell, inside.xi(), inside.eta()).x() - at[0],
                    probe.r() - at[1]);
        if (distance < least) {
          least = distance;
          nearest = Optional.of(inside);
        }
      }
    }
    return nearest;
  }

  private Spot clamped(Spot spot) {
    double xi = Math.max(0, Math.min(1, spot.xi()));
    double eta = Math.max(0, Math.min(1, spot.eta()));
    double excess = mesh.kind(spot.cell()).corners() == 3 ? Math.max(1, xi + eta) : 1;
    return new Spot(spot.cell(), xi / excess, eta / excess);
  }

  Chart.Image imageOf(Spot spot) {
    probe.atReference(spot.cell(), spot.xi(), spot.eta());
    return charted.chart().at(probe.x(), probe.r());
  }

  /** The spot this share of the way along a facet. */
  Spot onFacet(int facet, double share) {
    int corners = mesh.kind(Mesh.cellOf(facet)).corners();
    int start = Mesh.edgeOf(facet);
    int end = (start + 1) % corners;
    return new Spot(
        Mesh.cellOf(facet),
        (1 - share) * Basis.cornerXi(corners, start) + share * Basis.cornerXi(corners, end),
        (1 - share) * Basis.cornerEta(start) + share * Basis.cornerEta(end));
  }
}
