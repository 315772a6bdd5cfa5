package org.graetz.fem.wall;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.fem.Integration;
import org.graetz.fem.Space;
import org.graetz.fem.element.LineBasis;
import org.graetz.fem.element.Quadrature;
import org.graetz.linalg.BandMatrix;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;

/**
 * A function along a run of wall facets, in the trace of a space, recovered from its integrals
 * against that trace's basis.
 */
public final class WallTrace {
  private final Mesh mesh;
  private final WallLine wall;
  private final int first;
  private final int last;
  private final int order;
  private final double[] values;
  private final Optional<HatFit> hats;

  /**
   * The run is the facets from {@code first} to {@code last} of the wall; {@code moments} goes by
   * degree of freedom. They carry the weight r^m of the wall, and so does the function.
   */
  public WallTrace(Space space, WallLine wall, int first, int last, double[] moments) {
    this(space, wall, first, last, moments, OptionalDouble.empty());
  }

  /**
   * With a {@code start}, the function has that value at the first node, and that node's moment is
   * not used.
   */
  public WallTrace(
      Space space, WallLine wall, int first, int last, double[] moments, OptionalDouble start) {
    this.mesh = space.mesh();
    this.wall = wall;
    this.first = first;
    this.last = last;
    order = space.order();
    values = new double[(last - first + 1) * order + 1];
    BandMatrix mass = new BandMatrix(values.length, order);
    Quadrature rule = Quadrature.line(order + 2);
    LineBasis basis = new LineBasis(order);
    for (int index = first; index <= last; index++) {
      int here = index;
      int[] step = {0};
      space.forEachNode(
          wall.facet(index), (dof, x, r) -> values[place(here, step[0]++)] = moments[dof]);
      double[] x = mesh.alongFacet(wall.facet(index), mesh::x);
      for (int q = 0; q < rule.size(); q++) {
        double length =
            Math.abs(x[2] - x[0] + 4 * (1 - 2 * rule.xi[q]) * (x[1] - 0.5 * (x[0] + x[2])));
        basis.at(rule.xi[q]);
        for (int i = 0; i <= order; i++) {
          for (int j = 0; j <= order; j++) {
            mass.add(
                place(index, i),
                place(index, j),
                rule.weight[q] * length * basis.value[i] * basis.value[j]);
          }
        }
      }
    }
    hats =
        order == 2 && mesh.kind(Mesh.cellOf(wall.facet(first))).corners() == 3
            ? Optional.of(hatsOfMoments())
            : Optional.empty();
    if (start.isPresent()) {
      mass.pin(0, start.getAsDouble(), values);
    }
    mass.factorise().solve(values);
  }

  private HatFit hatsOfMoments() {
    double[] ends = new double[last - first + 2];
    double[] moments = new double[ends.length];
    Arrays.setAll(ends, end -> wall.start(first + end));
    for (int end = 1; end + 1 < ends.length; end++) {
      moments[end] = values[2 * end] + 0.5 * (values[2 * end - 1] + values[2 * end + 1]);
    }
    return new HatFit(ends, moments);
  }

  /** Where the node that lies so many steps from the start of a facet is kept. */
  private int place(int index, int step) {
    return (index - first) * order + (wall.runsBackwards() ? order - step : step);
  }

  /** The value at x, taken on the wall facet with this index, or on the nearest of the run. */
  public double at(int index, double x) {
    int inRun = Math.max(first, Math.min(last, index));
    if (hats.isPresent() && hats.get().reaches(inRun - first)) {
      return hats.get().at(inRun - first, x);
    }
    LineBasis basis =
        new LineBasis(order)
            .at(Integration.parameterAt(mesh.alongFacet(wall.facet(inRun), mesh::x), x));
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      sum += basis.value[i] * values[place(inRun, i)];
    }
    return sum;
  }
}
