package org.graetz.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.graetz.fem.element.Quadrature;
import org.graetz.mesh.CornerRings;
import org.graetz.mesh.Grids;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Slicer;
import org.graetz.mesh.WallLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAQuadraticAndItsGradientInEveryCell(boolean triangles) {
    Mesh mesh = Patches.skewed(triangles);
    Probe probe =
        new Probe(Patches.holding(mesh, 2, (x, r) -> 7 + x * x - 3 * x * r + 2 * r * r), 0);
    Slicer slicer = new Slicer(mesh, new WallLine(mesh));
    for (double x : new double[] {0, 0.3, 0.7, 1.6, 2.4, 3}) {
      for (double r : new double[] {0, 0.1, 0.35, 0.6, 0.95, 1}) {
        int cell = slicer.cellAt(x, r);
        double value = 7 + x * x - 3 * x * r + 2 * r * r;
        assertThat(probe.valueAt(cell, x, r)).isCloseTo(value, within(1e-11));
        probe.at(cell, x, r);
        assertThat(new double[] {probe.value(), probe.dx(), probe.dr()})
            .containsExactly(new double[] {value, 2 * x - 3 * r, 4 * r - 3 * x}, within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsACubicOnCutsThroughRectanglesAndRings(boolean triangles) {
    DoubleBinaryOperator cubic = (x, r) -> 7 + x * x * r - 3 * x * r + 2 * r * r * r;
    Mesh mesh =
        CornerRings.around(
            List.of(new CornerRings.Corner(1, 1, 0.05)),
            Grids.of(new double[] {0, 0.4, 1, 3}, new double[] {0, 0.3, 0.7, 1}, triangles));
    Quadrature rule = Quadrature.line(4);
    CutProbe probe = new CutProbe(Patches.holding(mesh, 3, cubic), 0, rule);
    Slicer slicer = new Slicer(mesh, new WallLine(mesh));
    for (double x : new double[] {0, 0.3, 0.98, 1, 2.4, 3}) {
      slicer.slice(
          x,
          false,
          (cell, from, to) ->
              assertThat(probe.valuesAbove(5, cell, x, from, to))
                  .containsExactly(
                      Arrays.stream(rule.xi)
                          .map(share -> cubic.applyAsDouble(x, from + share * (to - from)) - 5)
                          .toArray(),
                      within(1e-12)));
    }
  }
}
