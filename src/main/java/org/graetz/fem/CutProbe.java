package org.graetz.fem;

import java.util.Arrays;
import org.graetz.fem.element.Basis;
import org.graetz.fem.element.LineBasis;
import org.graetz.fem.element.Quadrature;
import org.graetz.mesh.Mesh;

/**
 * Evaluates one field at the points of a rule on a cut of constant x through a cell, on one thread.
 * A cut through a rectangle has the same η in every cell, so its functions are tabulated.
 */
public final class CutProbe {
  private final Space space;
  private final double[] values;
  private final double[] remainders;
  private final Probe anywhere;
  private final double[] shares;
  private final int[][] nodeAt;

  /** By function and point. */
  private final double[][] alongEta;

  private final LineBasis alongXi;
  private final double[] found;
  private double xi = Double.NaN;

  /** The rule is one on a line. */
  public CutProbe(State state, int field, Quadrature rule) {
    space = state.space(field);
    values = state.values[field];
    remainders = state.remainders[field];
    anywhere = new Probe(state, field);
    shares = rule.xi;
    nodeAt = new Basis(4, space.order()).products();
    alongEta = Shapes.alongLine(space.order(), shares)[0];
    alongXi = new LineBasis(space.order());
    found = new double[shares.length];
  }

  /**
   * The values less a level, as {@link Probe#valueAbove} gives them. The cut must run through the
   * whole cell, and the next call overwrites the array.
   */
  public double[] valuesAbove(double level, int cell, double x, double fromR, double toR) {
    Mesh mesh = space.mesh();
    double left = mesh.x(mesh.node(cell, 0));
    double width = mesh.x(mesh.node(cell, 1)) - left;
    if (width > 0 && mesh.isUprightRectangle(cell)) {
      inRectangle(level, cell, (x - left) / width);
      return found;
    }
    for (int q = 0; q < found.length; q++) {
      found[q] = anywhere.valueAbove(level, cell, x, fromR + (toR - fromR) * shares[q]);
    }
    return found;
  }

  private void inRectangle(double level, int cell, double atXi) {
    if (atXi != xi) {
      xi = atXi;
      alongXi.at(xi);
    }
    double base = values[space.dof(cell, 0)];
    Arrays.fill(found, base - level);
    for (int j = 0; j < nodeAt.length; j++) {
      double rise = 0;
      for (int i = 0; i < nodeAt.length; i++) {
        int dof = space.dof(cell, nodeAt[i][j]);
        rise += alongXi.value[i] * (values[dof] - base + remainders[dof]);
      }
      for (int q = 0; q < found.length; q++) {
        found[q] += rise * alongEta[j][q];
      }
    }
  }
}
