package org.graetz.model.geometry;

import org.graetz.mesh.SectionMesh;

/**
 * The wall of a duct, scaled to a hydraulic diameter of 2, so that its perimeter is twice its area.
 */
public sealed interface Outline {
  double width();

  double height();

  double area();

  /**
   * Upright and symmetric, with its wide side on top. It is a rectangle if both sides are equal,
   * and a triangle if the bottom is 0.
   */
  record Trapezoid(double width, double bottom, double height) implements Outline {
    /** From its bottom and its height, each over its top. */
    static Trapezoid of(double bottom, double height) {
      double scale =
          (1 + bottom + 2 * Math.hypot(height, (1 - bottom) / 2)) / ((1 + bottom) * height);
      return new Trapezoid(scale, scale * bottom, scale * height);
    }

    @Override
    public double area() {
      return (width + bottom) * height / 2;
    }

    /** At the top corners, in radians. */
    public double angle() {
      return Math.atan2(height, (width - bottom) / 2);
    }
  }

  /** By its two whole axes. */
  record Ellipse(double width, double height) implements Outline {
    static Ellipse of(double aspect) {
      // The perimeter by Gauss's arithmetic–geometric mean, for the half-axes 1 and aspect.
      double arithmetic = 1;
      double geometric = aspect;
      double sum = (1 + aspect * aspect) / 2;
      for (int step = 0; step < 12; step++) {
        double half = (arithmetic - geometric) / 2;
        geometric = Math.sqrt(arithmetic * geometric);
        arithmetic -= half;
        sum -= (1 << step) * half * half;
      }
      double scale = sum / (arithmetic * aspect);
      return new Ellipse(2 * scale, 2 * scale * aspect);
    }

    @Override
    public double area() {
      return Math.PI * width * height / 4;
    }
  }

  /**
   * What the fluid's cells of a mesh fill, and the box round that, whose centre is the mesh's
   * origin.
   */
  record Meshed(double width, double height, double area, SectionMesh cells, Rim rim)
      implements Outline {}
}
