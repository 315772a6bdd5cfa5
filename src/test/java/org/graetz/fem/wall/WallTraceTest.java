package org.graetz.fem.wall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.graetz.fem.Form;
import org.graetz.fem.Operator;
import org.graetz.fem.Patches;
import org.graetz.fem.State;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.WallLine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallTraceTest {
  /**
   * The facets of the two sides run in opposite directions. The run leaves out the first, which
   * ends at x = 0.7.
   */
  @ParameterizedTest
  @CsvSource({"HIGH, false", "HIGH, true", "LOW, false", "LOW, true"})
  void recoversACubicFromItsMomentsOnEitherSide(Boundary side, boolean triangles) {
    DoubleUnaryOperator cubic = x -> 1 - 2 * x + x * x * x;
    Mesh mesh = Patches.skewed(triangles);
    State state = Patches.holding(mesh, 3, (x, r) -> 0);
    WallLine line = new WallLine(mesh, mesh.facets(side));
    assertThat(line.runsBackwards()).isEqualTo(side == Boundary.HIGH);
    Form load =
        new Form()
            .on(
                line.facets(1, 3),
                at -> {
                  for (int q = 0; q < at.count(); q++) {
                    at.linear(0, Operator.VALUE)[q] += cubic.applyAsDouble(at.x(q));
                  }
                });
    WallTrace trace =
        new WallTrace(
            state.space(0), line, 1, 2, state.residualAt(load, 0, state.mesh().facets(side)));
    for (double x : new double[] {0.7, 0.9, 1.7, 2, 2.2, 3}) {
      assertThat(trace.at(line.indexAt(x, true), x))
          .isCloseTo(cubic.applyAsDouble(x), within(1e-11));
    }
  }
}
