package org.graetz.io.vtk;

/**
 * The places and the sizes of all cells. Only those of the highest dimension have a size.
 *
 * @param dimension zero if there are no cells or only vertices
 * @param centroids triples of x, y and z, for the centre of each volume, area or length
 * @param pointShares what each point gets when every cell divides its size equally among its nodes
 */
@SuppressWarnings("ArrayRecordComponent")
public record CellGeometry(
    int dimension, double[] centroids, double[] sizes, double[] pointShares) {
  public static CellGeometry of(VtkGrid grid) {
    VtkCells cells = grid.cells();
    int dimension = 0;
    for (Shape shape : cells.shapes) {
      dimension = Math.max(dimension, shape.dimension);
    }
    double[] centroids = new double[3 * cells.count()];
    double[] sizes = new double[cells.count()];
    Moments moments = new Moments(grid.points(), cells);
    for (int cell = 0; cell < sizes.length; cell++) {
      double size = moments.measure(cell, centroids);
      sizes[cell] = cells.shapes[cell].dimension == dimension ? size : 0;
    }
    return new CellGeometry(dimension, centroids, sizes, shares(grid, sizes));
  }

  /** A node counts once, however often a collapsed cell or a polyhedron repeats it. */
  private static double[] shares(VtkGrid grid, double[] sizes) {
    int[] starts = grid.cells().starts;
    int[] nodes = grid.cells().nodes;
    double[] shares = new double[grid.pointCount()];
    boolean[] owed = new boolean[shares.length];
    for (int cell = 0; cell < sizes.length; cell++) {
      int distinct = 0;
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        if (nodes[i] != Shape.END_OF_FACE && !owed[nodes[i]]) {
          owed[nodes[i]] = true;
          distinct++;
        }
      }
      double share = sizes[cell] / distinct;
      for (int i = starts[cell]; i < starts[cell + 1]; i++) {
        if (nodes[i] != Shape.END_OF_FACE && owed[nodes[i]]) {
          owed[nodes[i]] = false;
          shares[nodes[i]] += share;
        }
      }
    }
    return shares;
  }
}
