package org.graetz.io.vtk;

import java.util.List;
import java.util.stream.DoubleStream;
import org.graetz.io.vtk.raw.Source;

/** A structured grid of so many points along each axis, of which the first runs fastest. */
record Lattice(Source source, int nx, int ny, int nz) {
  /** A round spacing does not show its digits, and VTK prints at least so many. */
  private static final Storage LEAST_STORAGE = new Storage(false, 6);

  static Lattice of(Source source, double... counts) {
    if (!DoubleStream.of(counts).allMatch(count -> count >= 1 && count == Math.rint(count))) {
      throw source.damaged("its extent or its dimensions are empty or not whole");
    }
    // Three coordinates and a cell of eight nodes for each point.
    source.reserve(11 * counts[0] * counts[1] * counts[2]);
    return new Lattice(source, (int) counts[0], (int) counts[1], (int) counts[2]);
  }

  int pointCount() {
    return nx * ny * nz;
  }

  VtkArray points(List<VtkArray> axes) {
    if (!axes.stream().map(axis -> axis.values().length).toList().equals(List.of(nx, ny, nz))) {
      throw source.damaged("its coordinates do not fit its dimensions");
    }
    double[] points = new double[3 * pointCount()];
    for (int i = 0; i < points.length; i++) {
      points[i] = axes.get(i % 3).values()[place(i / 3, i % 3)];
    }
    Storage storage = axes.stream().map(VtkArray::storage).reduce(Storage::with).orElseThrow();
    return new VtkArray("Points", 3, points, storage);
  }

  /** The direction is a matrix, row by row, and {@code first} is the place of the first point. */
  VtkArray points(VtkArray origin, VtkArray spacing, double[] first, double[] direction) {
    double[] points = new double[3 * pointCount()];
    for (int i = 0; i < points.length; i++) {
      points[i] = origin.values()[i % 3];
      for (int axis = 0; axis < 3; axis++) {
        double along = (first[axis] + place(i / 3, axis)) * spacing.values()[axis];
        points[i] += direction[3 * (i % 3) + axis] * along;
      }
    }
    Storage storage = LEAST_STORAGE.with(origin.storage()).with(spacing.storage());
    return new VtkArray("Points", 3, points, storage);
  }

  private int place(int point, int axis) {
    return axis == 0 ? point % nx : axis == 1 ? point / nx % ny : point / nx / ny;
  }

  VtkCells cells() {
    int[] counts = {nx, ny, nz};
    int[] strides = {1, nx, nx * ny};
    int[] corners = new int[8];
    int dimension = 0;
    for (int axis = 0; axis < 3; axis++) {
      if (counts[axis] > 1) {
        int known = 1 << dimension++;
        for (int corner = 0; corner < known; corner++) {
          corners[known + corner] = corners[corner] + strides[axis];
        }
      }
    }
    Shape shape = List.of(Shape.VERTICES, Shape.LINE, Shape.PIXEL, Shape.VOXEL).get(dimension);
    CellsBuilder cells = new CellsBuilder(source, pointCount());
    cells.expect(pointCount(), pointCount() << dimension);
    for (int point = 0; point < pointCount(); point++) {
      if (startsCell(point, 0, nx) && startsCell(point, 1, ny) && startsCell(point, 2, nz)) {
        for (int corner = 0; corner < 1 << dimension; corner++) {
          cells.add(point + corners[corner]);
        }
        cells.end(shape);
      }
    }
    return cells.build();
  }

  private boolean startsCell(int point, int axis, int count) {
    return count == 1 || place(point, axis) < count - 1;
  }
}
