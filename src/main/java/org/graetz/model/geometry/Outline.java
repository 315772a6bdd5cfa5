package org.graetz.model.geometry;

import java.util.Optional;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;

/**
 * The wall of a duct, scaled to a hydraulic diameter of 2, so that its perimeter is twice its area.
 */
public sealed interface Outline {
  double width();

  double height();

  double area();

  /** Whether a point lies inside, or within about this distance of the wall. */
  boolean contains(double y, double z, double slack);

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

    @Override
    public boolean contains(double y, double z, double slack) {
      double across = bottom + (width - bottom) * (z / height + 0.5);
      return Math.abs(z) <= height / 2 + slack
          && (Math.abs(y) - across / 2) * Math.sin(angle()) <= slack;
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

    @Override
    public boolean contains(double y, double z, double slack) {
      return Math.hypot(y / (width / 2 + slack), z / (height / 2 + slack)) <= 1;
    }
  }

  /**
   * What the fluid's cells of a mesh fill, and the box round that, whose centre is the mesh's
   * origin.
   */
  record Meshed(
      double width,
      double height,
      double area,
      SectionMesh cells,
      Rim rim,
      Optional<SolidRegions> solids)
      implements Outline {
    /** Each parabola of the boundary counts as so many chords. */
    private static final int CHORDS = 64;

    /**
     * The solids count too. A ray from a point inside crosses the boundary an odd number of times.
     */
    @Override
    public boolean contains(double y, double z, double slack) {
      Mesh mesh = cells.mesh();
      boolean inside = false;
      for (int facet : cells.wallFacets()) {
        double[] ys = mesh.alongFacet(facet, mesh::x);
        double[] zs = mesh.alongFacet(facet, mesh::r);
        double sag =
            Math.hypot(ys[1] - (ys[0] + ys[2]) / 2, zs[1] - (zs[0] + zs[2]) / 2)
                / (CHORDS * CHORDS);
        for (int chord = 0; chord < CHORDS; chord++) {
          double fromY = at(ys, chord) - y;
          double fromZ = at(zs, chord) - z;
          double toY = at(ys, chord + 1) - y;
          double toZ = at(zs, chord + 1) - z;
          double length = Math.hypot(toY - fromY, toZ - fromZ);
          double cross = fromY * toZ - fromZ * toY;
          double near = slack + sag;
          if (Math.abs(cross) <= near * length && fromY * toY + fromZ * toZ <= near * length) {
            return true;
          }
          inside ^= (fromZ > 0) != (toZ > 0) && (cross > 0) == (toZ > 0);
        }
      }
      return inside;
    }

    private static double at(double[] nodes, int chord) {
      double t = (double) chord / CHORDS;
      return nodes[0] * (1 - t) * (1 - 2 * t)
          + 4 * nodes[1] * t * (1 - t)
          + nodes[2] * t * (2 * t - 1);
    }
  }
}
