package org.graetz.solver.layout;

import org.graetz.fem.element.Quadrature;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;
import org.graetz.model.geometry.CrossSection;

/** Means over the fluid in cross-sections of a mesh. */
public final class Sections {
  /** A function of a point in a known cell. */
  public interface Local {
    double at(int cell, double x, double r);
  }

  /** Takes a quadrature point, whose weight is its share of the mean. */
  public interface Visitor {
    void accept(int cell, double r, double weight);
  }

  public final LayeredMesh layers;

  public final Slicer slicer;
  private final CrossSection section;

  /** On each cell's part of a cross-section. */
  public final Quadrature rule;

  /**
   * Exact on a grid for the square of a field of this order, and for its product with a parabola.
   */
  public Sections(CrossSection section, LayeredMesh layers, int order) {
    int degree = Math.max(2 * order, order + 2) + (section.axisymmetric() ? 1 : 0);
    this.section = section;
    this.layers = layers;
    slicer = new Slicer(layers.mesh, mainWall());
    rule = Quadrature.line(degree / 2 + 1);
  }

  public WallLine mainWall() {
    return layers.wetted.get(0);
  }

  /** Visits the fluid's cells that the cross-section passes through. */
  public void forEachCut(double x, boolean before, Slicer.Piece piece) {
    slicer.slice(
        x,
        before,
        (cell, fromR, toR) -> {
          if (layers.fluid.test(cell)) {
            piece.accept(cell, fromR, toR);
          }
        });
  }

  public void forEachPoint(double x, boolean before, Visitor visitor) {
    forEachCut(
        x,
        before,
        (cell, fromR, toR) -> {
          for (int q = 0; q < rule.size(); q++) {
            double r = fromR + (toR - fromR) * rule.xi[q];
            visitor.accept(cell, r, (toR - fromR) * weight(q, r) / section.area());
          }
        });
  }

  /** That of a point of the rule at r, on a cut of unit length. */
  public double weight(int q, double r) {
    return rule.weight[q] * section.weight(r);
  }

  public double mean(double x, boolean before, Local function) {
    double[] sum = {0};
    forEachPoint(x, before, (cell, r, weight) -> sum[0] += weight * function.at(cell, x, r));
    return sum[0];
  }
}
