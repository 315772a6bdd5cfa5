package org.graetz.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.fem.CellChecks;
import org.graetz.mesh.CellKind;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/**
 * The cells of a Gmsh file in their own plane, all counter-clockwise, with a centre added to each
 * 8-node quadrilateral.
 */
final class GmshCells {
  final GmshFile file;

  /** The two axes of the file that span the plane. */
  final int[] axes;

  /** The least and greatest coordinate of the cells, by axis of the plane. */
  final double[][] bounds = new double[2][];

  GmshCells(GmshFile file) {
    this.file = file;
    double[][] ranges = new double[3][];
    Arrays.setAll(
        ranges,
        axis -> {
          var range =
              file.cells().stream()
                  .flatMapToInt(cell -> Arrays.stream(cell.nodes()))
                  .mapToDouble(node -> file.coordinates()[axis][node])
                  .summaryStatistics();
          return new double[] {range.getMin(), range.getMax()};
        });
    ToDoubleFunction<Integer> extent = axis -> ranges[axis][1] - ranges[axis][0];
    int flat = Collections.min(List.of(2, 1, 0), Comparator.comparingDouble(extent));
    axes = IntStream.range(0, 3).filter(axis -> axis != flat).toArray();
    if (extent.applyAsDouble(flat)
        >= 1e-6 * Math.min(extent.applyAsDouble(axes[0]), extent.applyAsDouble(axes[1]))) {
      throw file.refusal("does not span a coordinate plane. Draw the channel in the x-y plane.");
    }
    Arrays.setAll(bounds, i -> ranges[axes[i]]);
  }

  /** In the file's own coordinates. */
  Mesh mesh() {
    return mesh((a, b) -> a, (a, b) -> b);
  }

  /**
   * With each node at the x and r that these give for its two coordinates. The file's nodes keep
   * their numbers.
   */
  Mesh mesh(DoubleBinaryOperator toX, DoubleBinaryOperator toR) {
    int count = file.nodeCount();
    double[] x =
        new double
            [count + (int) file.cells().stream().filter(cell -> cell.nodes().length == 8).count()];
    double[] r = new double[x.length];
    for (int node = 0; node < count; node++) {
      x[node] = toX.applyAsDouble(coordinate(0, node), coordinate(1, node));
      r[node] = toR.applyAsDouble(coordinate(0, node), coordinate(1, node));
    }
    List<int[]> cells = new ArrayList<>();
    for (GmshFile.Element cell : file.cells()) {
      int[] nodes = Arrays.copyOf(cell.nodes(), cell.nodes().length == 8 ? 9 : cell.nodes().length);
      if (cell.nodes().length == 8) {
        nodes[8] = count++;
        // Where the serendipity map puts the centre.
        for (int i = 0; i < 8; i++) {
          x[nodes[8]] += (i < 4 ? -0.25 : 0.5) * x[nodes[i]];
          r[nodes[8]] += (i < 4 ? -0.25 : 0.5) * r[nodes[i]];
        }
      }
      cells.add(nodes);
    }
    Mesh asGiven = Mesh.of(x, r, cells);
    for (int cell = 0; cell < cells.size(); cell++) {
      if (asGiven.straightArea(cell) < 0) {
        cells.set(cell, reversed(cells.get(cell)));
      }
    }
    Mesh mesh = Mesh.of(x, r, cells);
    Optional<Integer> tangled = CellChecks.firstTangled(mesh);
    if (tangled.isPresent()) {
      GmshFile.Element cell = file.cells().get(tangled.get());
      throw new BadInputException(
          "%s: element %s, at %s, is tangled or flat: its Jacobian is not positive throughout. Mesh it again."
              .formatted(file.source(), cell.tag(), place(cell.nodes()[0])));
    }
    return mesh;
  }

  private static int[] reversed(int[] nodes) {
    int corners = CellKind.withNodes(nodes.length).corners();
    int[] reversed = nodes.clone();
    for (int i = 0; i < corners; i++) {
      reversed[i] = nodes[(corners - i) % corners];
      if (nodes.length > corners) {
        reversed[corners + i] = nodes[2 * corners - 1 - i];
      }
    }
    return reversed;
  }

  double coordinate(int axis, int node) {
    return file.coordinates()[axes[axis]][node];
  }

  char axisName(int axis) {
    return "xyz".charAt(axes[axis]);
  }

  BadInputException overlap(int node) {
    return file.refusal("is tangled: its cells overlap, near " + place(node) + ". Mesh it again.");
  }

  /** A node's position, in the file's coordinates. */
  String place(int node) {
    return "(%s, %s)"
        .formatted(
            Numbers.rounded(coordinate(0, node), 6), Numbers.rounded(coordinate(1, node), 6));
  }
}
