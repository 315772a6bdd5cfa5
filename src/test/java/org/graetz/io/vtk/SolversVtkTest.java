package org.graetz.io.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unedited files of OpenFOAM and FEniCSx, on a tube of 1 mm by 30 mm. */
class SolversVtkTest {
  private static final double RADIUS = 5e-4;
  private static final double HALF_ANGLE = Math.toRadians(1);

  private static VtkGrid read(String name) {
    Path file = Path.of("src/test/resources/solver-runs", name);
    assertThat(VtkFiles.isVtk(file)).isTrue();
    return VtkFiles.read(file, "--data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"internal.vtu", "n1_100.vtk"})
  void theWedgeOfOpenFoamHasItsVolumeAndItsCentroids(String name) {
    VtkGrid grid = read("openfoam-1912/" + name);
    CellGeometry geometry = CellGeometry.of(grid);
    assertThat(grid.byOpenFoam()).isTrue();
    assertThat(grid.cellData()).extracting(VtkArray::name).containsExactly("T", "U");
    assertThat(grid.pointData()).extracting(VtkArray::components).containsExactly(1, 3);
    assertThat(grid.cellData().get(0).storage()).isEqualTo(new Storage(true, 6));
    double volume = 0.03 * RADIUS * RADIUS * Math.sin(2 * HALF_ANGLE) / 2;
    assertThat(Arrays.stream(geometry.sizes()).sum()).isCloseTo(volume, withinPercentage(1e-3));
    assertThat(geometry.centroids()[1])
        .isCloseTo(2.0 / 3 * RADIUS / 5 * Math.cos(HALF_ANGLE), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"heated.vtp", "heated_100.vtk"})
  void thePatchOfOpenFoamHasItsFaces(String name) {
    VtkGrid grid = read("openfoam-1912/" + name);
    assertThat(grid.byOpenFoam()).isTrue();
    assertThat(grid.cellData().get(0).values()).hasSize(20).contains(296.286, 299.627);
    assertThat(CellGeometry.of(grid).sizes()[0])
        .isCloseTo(1e-3 * 2 * RADIUS * Math.sin(HALF_ANGLE), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"T.pvd", "T000000.pvtu", "T_p0_000000.vtu"})
  void theQuadraticTrianglesOfFenicsxFillThePlane(String name) {
    VtkGrid grid = read("fenicsx/" + name);
    assertThat(grid.byOpenFoam()).isFalse();
    assertThat(grid.cellData()).isEmpty();
    assertThat(grid.pointData()).extracting(VtkArray::name).containsExactly("T");
    assertThat(grid.pointData().get(0).values()).hasSize(549).startsWith(297.7822455087064);
    assertThat(Arrays.stream(CellGeometry.of(grid).pointShares()).sum())
        .isCloseTo(0.03 * RADIUS, withinPercentage(1e-10));
  }

  @Test
  void aSeriesSaysWhichStepIsRead() {
    assertThat(read("fenicsx/T.pvd").notes())
        .containsExactly("The only time step is read, at the time 0.");
  }
}
