package org.graetz.solver.outline;

import org.graetz.model.Case;

/**
 * A smooth map from the coordinates of a mesh to the y and z of a section. It makes a curved wall
 * exact at any order.
 */
public interface Chart {
  /** A point and the derivatives of its coordinates by the mesh's two. */
  record Image(double y, double z, double yByX, double yByR, double zByX, double zByR) {
    public double determinant() {
      return yByX * zByR - yByR * zByX;
    }

    /** The gradient's y and z parts, from the derivatives by the mesh's coordinates. */
    public double[] gradient(double byX, double byR) {
      return new double[] {
        (byX * zByR - byR * zByX) / determinant(), (byR * yByX - byX * yByR) / determinant()
      };
    }
  }

  Chart FLAT = (x, r) -> new Image(x, r, 1, 0, 0, 1);

  Image at(double x, double r);

  /** The x and r that map to a point. */
  default double[] inverse(double y, double z) {
    return new double[] {y, z};
  }

  /**
   * The length of a wall over that of its facet. Under a chart that is not flat, walls run along
   * the mesh's x.
   */
  default double wallStretch(double x, double r) {
    Image image = at(x, r);
    return Math.hypot(image.yByX(), image.zByX());
  }

  /**
   * x is an angle along the longer axis, and r the share of the way across. The fields are smooth
   * in both, right up to the tips.
   */
  record OfEllipse(double a, double b) implements Chart {
    @Override
    public Image at(double x, double r) {
      double sin = Math.sin(x);
      double cos = Math.cos(x);
      return a >= b
          ? new Image(a * sin, b * cos * r, a * cos, 0, -b * sin * r, b * cos)
          : new Image(a * cos * r, -b * sin, -a * sin * r, a * cos, -b * cos, 0);
    }

    @Override
    public double[] inverse(double y, double z) {
      double along = a >= b ? y / a : -z / b;
      double across = a >= b ? z / b : y / a;
      double x = Math.asin(Math.max(-1, Math.min(1, along)));
      // Near a tip a point just outside has a large r, so the distance decides.
      return Math.hypot(along, across) > 1 + Case.ON_FACE
          ? new double[] {Double.NaN, Double.NaN}
          : new double[] {x, Math.max(-1, Math.min(1, across / Math.cos(x)))};
    }
  }
}
