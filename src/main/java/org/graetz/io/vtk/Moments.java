package org.graetz.io.vtk;

/**
 * Sums the size and the first moment of a cell over simplices. These are signed, so a cell need not
 * be convex, and are taken about the mean of its corners, so a cell far from the origin keeps its
 * digits.
 */
final class Moments {
  private final double[] points;
  private final VtkCells cells;
  private double[] x = {};
  private double[] y = {};
  private double[] z = {};
  private int[] path = {};
  private double size;
  private double momentX;
  private double momentY;
  private double momentZ;

  Moments(double[] points, VtkCells cells) {
    this.points = points;
    this.cells = cells;
  }

  /** Gives the size of a cell, and puts its centroid in its place. */
  double measure(int cell, double[] centroids) {
    Shape shape = cells.shapes[cell];
    int from = cells.starts[cell];
    int count = shape.corners > 0 ? shape.corners : cells.starts[cell + 1] - from;
    double reach = centre(from, count, centroids, 3 * cell);
    size = 0;
    momentX = 0;
    momentY = 0;
    momentZ = 0;
    switch (shape) {
      case VERTICES -> {}
      case LINE, POLYLINE -> addSegments(count);
      case TRIANGLE, QUADRILATERAL, PIXEL -> addPolygon(shape.faces, 0, count);
      case POLYGON -> addPolygon(path, 0, count);
      case STRIP -> {
        for (int first = 0; first + 3 <= count; first++) {
          addPolygon(path, first, first + 3);
        }
      }
      case POLYHEDRON -> addVolume(path, count);
      default -> addVolume(shape.faces, shape.faces.length);
    }
    double dx = momentX / size;
    double dy = momentY / size;
    double dz = momentZ / size;
    // A flat cell has only round-off for a size, which could put its centroid anywhere.
    if (dx * dx + dy * dy + dz * dz <= reach) {
      centroids[3 * cell] += dx;
      centroids[3 * cell + 1] += dy;
      centroids[3 * cell + 2] += dz;
    }
    return Math.abs(size);
  }

  /** Takes the corners about their mean, and gives the square of the farthest one's distance. */
  private double centre(int from, int count, double[] means, int at) {
    if (count > x.length) {
      x = new double[count];
      y = new double[count];
      z = new double[count];
      path = new int[count];
    }
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    int corners = 0;
    for (int i = 0; i < count; i++) {
      int node = cells.nodes[from + i];
      path[i] = node == Shape.END_OF_FACE ? node : i;
      if (node != Shape.END_OF_FACE) {
        x[i] = points[3 * node];
        y[i] = points[3 * node + 1];
        z[i] = points[3 * node + 2];
        sumX += x[i];
        sumY += y[i];
        sumZ += z[i];
        corners++;
      }
    }
    means[at] = sumX / Math.max(1, corners);
    means[at + 1] = sumY / Math.max(1, corners);
    means[at + 2] = sumZ / Math.max(1, corners);
    double reach = 0;
    for (int i = 0; i < count; i++) {
      if (path[i] != Shape.END_OF_FACE) {
        x[i] -= means[at];
        y[i] -= means[at + 1];
        z[i] -= means[at + 2];
        double square = x[i] * x[i] + y[i] * y[i] + z[i] * z[i];
        reach = square > reach ? square : reach;
      }
    }
    return reach;
  }

  private void add(double part, double atX, double atY, double atZ) {
    size += part;
    momentX += part * atX;
    momentY += part * atY;
    momentZ += part * atZ;
  }

  private void addSegments(int count) {
    for (int a = 0, b = 1; b < count; a++, b++) {
      double length = norm(x[b] - x[a], y[b] - y[a], z[b] - z[a]);
      add(length, (x[a] + x[b]) / 2, (y[a] + y[b]) / 2, (z[a] + z[b]) / 2);
    }
  }

  /** Triangles from the first corner, projected on the plane of the polygon. */
  private void addPolygon(int[] ring, int from, int to) {
    double normalX = 0;
    double normalY = 0;
    double normalZ = 0;
    for (int i = from + 2; i < to; i++) {
      normalX += cross(y, z, ring[from], ring[i - 1], ring[i]);
      normalY += cross(z, x, ring[from], ring[i - 1], ring[i]);
      normalZ += cross(x, y, ring[from], ring[i - 1], ring[i]);
    }
    double norm = norm(normalX, normalY, normalZ);
    for (int i = from + 2; i < to && norm > 0; i++) {
      int a = ring[from];
      int b = ring[i - 1];
      int c = ring[i];
      double along =
          normalX * cross(y, z, a, b, c)
              + normalY * cross(z, x, a, b, c)
              + normalZ * cross(x, y, a, b, c);
      add(
          along / norm / 2,
          (x[a] + x[b] + x[c]) / 3,
          (y[a] + y[b] + y[c]) / 3,
          (z[a] + z[b] + z[c]) / 3);
    }
  }

  private static double cross(double[] u, double[] v, int a, int b, int c) {
    return (u[b] - u[a]) * (v[c] - v[a]) - (v[b] - v[a]) * (u[c] - u[a]);
  }

  private static double norm(double a, double b, double c) {
    return Math.sqrt(a * a + b * b + c * c);
  }

  private void addVolume(int[] faces, int count) {
    for (int i = 0, first = 0; i < count; i++) {
      if (faces[i] == Shape.END_OF_FACE) {
        if (i - first >= 3) {
          addCone(faces, first, i);
        }
        first = i + 1;
      }
    }
  }

  /** Tetrahedra on each edge and the middle of a face, so that neighbours warp it alike. */
  private void addCone(int[] ring, int from, int to) {
    double[] xs = x;
    double[] ys = y;
    double[] zs = z;
    double midX = 0;
    double midY = 0;
    double midZ = 0;
    for (int i = from; i < to; i++) {
      midX += xs[ring[i]];
      midY += ys[ring[i]];
      midZ += zs[ring[i]];
    }
    double share = 1.0 / (to - from);
    midX *= share;
    midY *= share;
    midZ *= share;
    double ax = xs[ring[to - 1]];
    double ay = ys[ring[to - 1]];
    double az = zs[ring[to - 1]];
    for (int i = from; i < to; i++) {
      double bx = xs[ring[i]];
      double by = ys[ring[i]];
      double bz = zs[ring[i]];
      double triple =
          midX * (ay * bz - az * by) + midY * (az * bx - ax * bz) + midZ * (ax * by - ay * bx);
      add(
          triple * (1.0 / 6),
          0.25 * (midX + ax + bx),
          0.25 * (midY + ay + by),
          0.25 * (midZ + az + bz));
      ax = bx;
      ay = by;
      az = bz;
    }
  }
}
