package org.graetz.solver.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.junit.jupiter.api.Test;

class CornersTest {
  /** Four squares round the origin. */
  private static double exponentAtCentre(Map<Integer, Double> solids) {
    Mesh mesh = Grids.of(new double[] {-1, 0, 1}, new double[] {-1, 0, 1}, false);
    return Corners.of(SectionMesh.of(mesh, facet -> SectionMesh.Beyond.INSULATED, solids), false)
        .stream()
        .filter(corner -> corner.x() == 0 && corner.r() == 0)
        .mapToDouble(Corners.Corner::exponent)
        .min()
        .orElseThrow();
  }

  @Test
  void aGoodConductorRoundARightAngleHasTwoThirds() {
    assertThat(exponentAtCentre(Map.of(1, 1e4, 2, 1e4, 3, 1e4))).isCloseTo(2.0 / 3, within(0.006));
  }

  /** Kellogg's checkerboard has α = (4/π)·atan(1/√K). */
  @Test
  void aCheckerboardHasKelloggsExponentOrIsRefused() {
    assertThat(exponentAtCentre(Map.of(0, 9.0, 3, 9.0)))
        .isCloseTo(4 / Math.PI * Math.atan(1 / 3.0), within(0.006));
    assertThatThrownBy(() -> exponentAtCentre(Map.of(0, 200.0, 3, 200.0)))
        .hasMessageContaining("touch in a single point");
  }
}
