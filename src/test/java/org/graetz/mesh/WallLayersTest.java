package org.graetz.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WallLayersTest {
  /**
   * The unit square, in shaken cells of which some are cut in two, and which may reach from wall to
   * wall.
   */
  private static Mesh shaken(Random random) {
    int along = 1 + random.nextInt(4);
    int across = 1 + random.nextInt(4);
    int count = (along + 1) * (across + 1);
    IntToDoubleFunction shake =
        node ->
            node % (along + 1) % along == 0 || node / (along + 1) % across == 0
                ? 0
                : 0.4 * (random.nextDouble() - 0.5);
    List<int[]> cells = new ArrayList<>();
    for (int i = 0; i < along * across; i++) {
      int low = i + i / along;
      int high = low + along + 1;
      cells.addAll(
          random.nextBoolean()
              ? List.of(new int[] {low, low + 1, high + 1, high})
              : List.of(new int[] {low, low + 1, high}, new int[] {low + 1, high + 1, high}));
    }
    return Mesh.of(
        IntStream.range(0, count)
            .mapToDouble(node -> (node % (along + 1) + shake.applyAsDouble(node)) / along)
            .toArray(),
        IntStream.range(0, count)
            .mapToDouble(
                node -> (Math.floorDiv(node, along + 1) + shake.applyAsDouble(node)) / across)
            .toArray(),
        cells);
  }

  private static double length(Mesh mesh, int facet) {
    return Math.hypot(
        mesh.x(mesh.endOf(facet)) - mesh.x(mesh.startOf(facet)),
        mesh.r(mesh.endOf(facet)) - mesh.r(mesh.startOf(facet)));
  }

  @Test
  void layersFillTheSameAreaWithoutCracksAndAreAsThinAsAsked() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Mesh given = shaken(random);
      double thickness = Math.pow(0.1, 1 + 3 * random.nextDouble());
      Refined opened =
          new WallLayers(Refined.none(given), SectionMesh.freeFacets(given).toArray()).opened();
      Refined layered =
          new WallLayers(opened, SectionMesh.freeFacets(opened.mesh()).toArray())
              .downTo((x, r) -> thickness, cell -> true);
      Mesh mesh = layered.mesh();
      double[] areas = new double[given.cellCount()];
      for (int cell = 0; cell < mesh.cellCount(); cell++) {
        assertThat(mesh.straightArea(cell)).isPositive();
        areas[layered.parents().get(cell)] += mesh.straightArea(cell);
      }
      assertThat(areas)
          .containsExactly(
              IntStream.range(0, areas.length).mapToDouble(given::straightArea).toArray(),
              within(1e-12));
      assertThat(SectionMesh.freeFacets(mesh).mapToDouble(facet -> length(mesh, facet)).sum())
          .isCloseTo(4, within(1e-12));
      // In a flat corner cell the nearer wall sets the depth, so the layer of the other is thicker.
      assertThat(
              SectionMesh.freeFacets(mesh)
                  .mapToDouble(facet -> mesh.straightArea(Mesh.cellOf(facet)) / length(mesh, facet))
                  .max()
                  .orElseThrow())
          .isLessThan(3 * thickness);
    }
  }
}
