package org.graetz.io.vtk;

import java.util.List;

/**
 * The mesh and the fields of a VTK file.
 *
 * @param points triples of x, y and z
 * @param notes whole sentences on how the file was read
 * @param byOpenFoam whether it bears OpenFOAM's marks, so that its pressure may be kinematic
 */
@SuppressWarnings("ArrayRecordComponent")
public record VtkGrid(
    double[] points,
    Storage pointStorage,
    VtkCells cells,
    List<VtkArray> pointData,
    List<VtkArray> cellData,
    List<String> notes,
    boolean byOpenFoam) {
  public int pointCount() {
    return points.length / 3;
  }
}
