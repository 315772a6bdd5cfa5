package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.List;
import org.graetz.fem.Space;
import org.graetz.fem.element.LineBasis;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.Span;
import org.graetz.solver.axial.SectionBasis;

/** θ along some facets of a section, as the elements give it between their nodes. */
final class SideCurve {
  /**
   * A facet whose nodes all lie this share of the range below the highest node cannot hold the top.
   */
  private static final double OUT_OF_REACH = 0.05;

  /**
   * Two of the nodes' spacings shrink to 1e-6 of themselves, and the top is then found to the
   * square of that.
   */
  private static final int HALVINGS = 20;

  /** By facet and node: the value of each field of the basis. */
  private final double[][][] nodes;

  private final LineBasis line;

  SideCurve(Space elements, int[] facets, SectionBasis basis) {
    line = new LineBasis(elements.order());
    nodes = new double[facets.length][][];
    for (int i = 0; i < facets.length; i++) {
      List<double[]> along = new ArrayList<>();
      elements.forEachNode(facets[i], (dof, y, z) -> along.add(basis.atNode(dof)));
      nodes[i] = along.toArray(double[][]::new);
    }
  }

  /** The least and the greatest θ of the field with these coordinates. */
  Span range(double[] coordinates) {
    double[][] values = new double[nodes.length][line.value.length];
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j < values[i].length; j++) {
        values[i][j] = Vectors.dot(nodes[i][j], coordinates);
        least = Math.min(least, values[i][j]);
        greatest = Math.max(greatest, values[i][j]);
      }
    }
    double reach = OUT_OF_REACH * (greatest - least);
    return new Span(-top(values, -1, -least, reach), top(values, 1, greatest, reach));
  }

  /** Of sign · θ, by bisection for a zero slope beside the highest node of each facet. */
  private double top(double[][] values, int sign, double highestNode, double reach) {
    double top = highestNode;
    for (double[] facet : values) {
      int order = facet.length - 1;
      int best = 0;
      for (int j = 1; j <= order; j++) {
        best = sign * facet[j] > sign * facet[best] ? j : best;
      }
      if (sign * facet[best] > highestNode - reach) {
        double from = Math.max(0, best - 1.0) / order;
        double to = Math.min(order, best + 1.0) / order;
        for (int i = 0; i < HALVINGS; i++) {
          boolean rises = sign * Vectors.dot(line.at((from + to) / 2).slope, facet) > 0;
          double middle = (from + to) / 2;
          from = rises ? middle : from;
          to = rises ? to : middle;
        }
        top = Math.max(top, sign * Vectors.dot(line.value, facet));
      }
    }
    return top;
  }
}
