package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graetz.fem.Space;
import org.graetz.fem.element.LineBasis;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.GaussRule;

/**
 * The temperature jump between a gas and the solids that it touches, each of which has its own
 * nodes there: ∫ [u][w] / ℓ.
 */
final class Contact {
  /** A shorter jump changes no printed digit, and its conductance would cost digits. */
  static final double LEAST_JUMP = 1e-11;

  /** A facet of the gas: its nodes and then the solid's, and ∫ u w / ℓ along it. */
  private static final class Pair {
    final int facet;
    final int[] nodes;
    final double[][] conductance;

    Pair(int facet, int[] nodes, double[][] conductance) {
      this.facet = facet;
      this.nodes = nodes;
      this.conductance = conductance;
    }
  }

  private final List<Pair> pairs = new ArrayList<>();
  private final int width;

  /** {@code contacts} maps each facet of the gas to the solid's. */
  Contact(Space elements, Map<Integer, Integer> contacts, double jump) {
    width = elements.order() + 1;
    contacts.forEach(
        (gas, solid) -> {
          List<Integer> nodes = new ArrayList<>();
          elements.forEachNode(gas, (dof, y, z) -> nodes.add(dof));
          // The solid's facet runs the other way.
          elements.forEachNode(solid, (dof, y, z) -> nodes.add(width, dof));
          pairs.add(
              new Pair(
                  gas,
                  nodes.stream().mapToInt(node -> node).toArray(),
                  conductance(elements.mesh(), gas, jump)));
        });
  }

  private double[][] conductance(Mesh mesh, int facet, double jump) {
    double[] y = mesh.alongFacet(facet, mesh::x);
    double[] z = mesh.alongFacet(facet, mesh::r);
    LineBasis shape = new LineBasis(2);
    LineBasis basis = new LineBasis(width - 1);
    GaussRule rule = new GaussRule(width + 2);
    double[][] sums = new double[width][width];
    for (int q = 0; q < width + 2; q++) {
      double[] slope = shape.at(rule.point(q, 0, 1)).slope;
      double[] value = basis.at(rule.point(q, 0, 1)).value;
      double weight =
          rule.weight(q, 0, 1)
              / jump
              * Math.hypot(
                  slope[1] * (y[1] - y[0]) + slope[2] * (y[2] - y[0]),
                  slope[1] * (z[1] - z[0]) + slope[2] * (z[2] - z[0]));
      Arrays.setAll(sums, i -> Vectors.plus(sums[i], weight * value[i], value));
    }
    return sums;
  }

  /** The cells' blocks, and then one for each facet. */
  Pattern joined(Pattern cells) {
    int[] starts = Arrays.copyOf(cells.blockStart, cells.blockStart.length + pairs.size());
    Arrays.setAll(starts, i -> i < cells.blockStart.length ? starts[i] : starts[i - 1] + 2 * width);
    UnaryOperator<double[]> centres =
        of ->
            DoubleStream.concat(
                    Arrays.stream(of),
                    pairs.stream().mapToDouble(pair -> of[Mesh.cellOf(pair.facet)]))
                .toArray();
    return new Pattern(
        cells.size(),
        starts,
        IntStream.concat(
                Arrays.stream(cells.unknowns),
                pairs.stream().flatMapToInt(pair -> Arrays.stream(pair.nodes)))
            .toArray(),
        centres.apply(cells.centreX),
        centres.apply(cells.centreY));
  }

  /** Fills its blocks in a matrix of the joined pattern. */
  void addTo(BlockMatrix matrix) {
    int at = matrix.pattern().valueStart(matrix.pattern().blockCount() - pairs.size());
    for (Pair pair : pairs) {
      for (int i = 0; i < 2 * width; i++) {
        for (int j = 0; j < 2 * width; j++) {
          matrix.values()[at++] =
              ((i < width) == (j < width) ? 1 : -1) * pair.conductance[i % width][j % width];
        }
      }
    }
  }

  /** Adds its product with a field, formed from the jumps. */
  double[] addProduct(double[] field, double[] product) {
    double[] jumps = new double[width];
    for (Pair pair : pairs) {
      Arrays.setAll(jumps, i -> field[pair.nodes[i]] - field[pair.nodes[width + i]]);
      for (int i = 0; i < width; i++) {
        double heat = Vectors.dot(pair.conductance[i], jumps);
        product[pair.nodes[i]] += heat;
        product[pair.nodes[width + i]] -= heat;
      }
    }
    return product;
  }
}
