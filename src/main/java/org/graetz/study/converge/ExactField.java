package org.graetz.study.converge;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.fem.ErrorNorms;
import org.graetz.fem.element.LineBasis;
import org.graetz.mesh.Mesh;
import org.graetz.model.MeshOptions;
import org.graetz.result.Solution;
import org.graetz.solver.channel.MeshSolver;
import org.graetz.solver.meshing.Resolution;

/**
 * The series as a field that is cheap to evaluate: interpolated by polynomials of degree 8 on a
 * grid that is graded far deeper than any mesh that it judges. It serves one thread.
 */
final class ExactField implements ErrorNorms.Exact {
  private static final int DEGREE = MeshOptions.HIGHEST_ORDER;
  private static final int NODES = DEGREE + 1;

  /** A cell's nodes keep this share of it from its sides, since θ may jump at a solid's face. */
  private static final double MARGIN = 0.01;

  private final Axis along;
  private final Axis across;

  /** By the node along the channel and the node across it. */
  private final double[][] values;

  ExactField(Solution series, MeshSolver solver) {
    Mesh grid = solver.mesh(Resolution.of(DEGREE, 1, 1, 2e-3), 1, 1);
    along = new Axis(IntStream.range(0, grid.nodeCount()).mapToDouble(grid::x));
    across = new Axis(IntStream.range(0, grid.nodeCount()).mapToDouble(grid::r));
    values =
        along
            .nodes()
            .mapToObj(x -> across.nodes().map(r -> series.temperature(x, r)).toArray())
            .toArray(double[][]::new);
  }

  @Override
  public double[] at(double x, double r) {
    Place inX = along.at(x);
    Place inR = across.at(r);
    double base = values[inX.first][inR.first];
    double[] found = {base, 0, 0};
    for (int i = 0; i < NODES; i++) {
      double[] line = values[inX.first + i];
      double value = 0;
      double slope = 0;
      for (int j = 0; j < NODES; j++) {
        value += inR.value[j] * (line[inR.first + j] - base);
        slope += inR.slope[j] * (line[inR.first + j] - base);
      }
      found[0] += inX.value[i] * value;
      found[1] += inX.slope[i] * value;
      found[2] += inX.value[i] * slope;
    }
    return found;
  }

  /** The functions of one cell of an axis at a point, from its first node on. */
  private static final class Place {
    double at = Double.NaN;
    int first;
    final double[] value = new double[NODES];
    final double[] slope = new double[NODES];
  }

  private static final class Axis {
    /** The points of a grid's cells share few coordinates, so the latest are kept by their hash. */
    private static final int REMEMBERED = 4093;

    private final double[] lines;
    private final LineBasis basis = new LineBasis(DEGREE);
    private final Place[] places =
        Stream.generate(Place::new).limit(REMEMBERED).toArray(Place[]::new);

    Axis(DoubleStream coordinates) {
      lines = coordinates.sorted().distinct().toArray();
    }

    private double start(int cell) {
      return lines[cell] + MARGIN * (lines[cell + 1] - lines[cell]);
    }

    private double length(int cell) {
      return (1 - 2 * MARGIN) * (lines[cell + 1] - lines[cell]);
    }

    DoubleStream nodes() {
      return IntStream.range(0, NODES * (lines.length - 1))
          .mapToDouble(
              node -> start(node / NODES) + length(node / NODES) * (node % NODES) / DEGREE);
    }

    Place at(double point) {
      Place place = places[Math.floorMod(Double.hashCode(point), REMEMBERED)];
      if (place.at != point) {
        int found = Arrays.binarySearch(lines, point);
        int cell = Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
        basis.at((point - start(cell)) / length(cell));
        place.at = point;
        place.first = NODES * cell;
        for (int i = 0; i < NODES; i++) {
          place.value[i] = basis.value[i];
          place.slope[i] = basis.slope[i] / length(cell);
        }
      }
      return place;
    }
  }
}
