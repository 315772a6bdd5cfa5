package org.graetz.solver.outline;

import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;

/**
 * A mesh of a section, with the map that takes it there.
 *
 * @param isHalf whether it covers only y ≥ 0 of a symmetric section
 */
public record ChartedMesh(SectionMesh section, Chart chart, boolean isHalf) {
  public Mesh mesh() {
    return section.mesh();
  }
}
