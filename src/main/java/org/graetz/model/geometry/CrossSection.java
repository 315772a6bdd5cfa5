package org.graetz.model.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graetz.model.basic.Span;
import org.graetz.model.formula.Piecewise;

/**
 * The stretch of r that the fluid fills, as it is solved. A side without a wall is an axis or a
 * plane of symmetry.
 *
 * @param axisymmetric whether every integral across it carries the weight r
 * @param faces the wetted face of each wall; the first is the one that [wall] describes
 */
public record CrossSection(boolean axisymmetric, Span fluid, List<Face> faces) {

  public CrossSection {
    faces = List.copyOf(faces);
  }

  /** The exponent m of the weight r^m. */
  public int m() {
    return axisymmetric ? 1 : 0;
  }

  /** The axis, the midplane, or the middle of an annular gap. */
  public double centre() {
    return faces.size() == 1 ? fluid.from() : 0.5 * (fluid.from() + fluid.to());
  }

  /** ⟨f⟩ of a function that these panels of the fluid resolve. */
  public double mean(DoubleUnaryOperator function, Piecewise panels) {
    return panels.integral(r -> weight(r) * function.applyAsDouble(r)) / area();
  }

  /** The r^m in every integral across the channel and along a wall. */
  public double weight(double r) {
    return axisymmetric ? r : 1;
  }

  /** The integral of the weight over a stretch of r. */
  public double area(Span stretch) {
    return stretch.length() * weight(0.5 * (stretch.from() + stretch.to()));
  }

  /** The fluid's area, by which an integral becomes a mean ⟨f⟩. */
  public double area() {
    return area(fluid);
  }
}
