package org.graetz.solver.axial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.graetz.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PieceTest {
  /** For F = sin 3x, whose integral against an exponential is known. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.3, 5, 19, 40, 300, 1e7})
  void aProfileIsConvolvedWithModesOfEveryRate(double size) {
    for (Piece piece :
        Piece.heated(
            Cases.of("flow.pe=1 channel.heated=4 wall.profile=formula wall.formula=sin(3*x)")
                .mainWall())) {
      double x = 0.3 * piece.from + 0.7 * piece.to;
      for (double end : new double[] {piece.from, piece.to}) {
        double rate = end < x ? -size : size;
        DoubleUnaryOperator primitive =
            s ->
                3
                    * Math.exp(rate * (x - s))
                    * (3 * Math.sin(3 * s) - rate * Math.cos(3 * s))
                    / (rate * rate + 9);
        assertThat(piece.convolution(end, x).applyAsDouble(rate))
            .isCloseTo(
                primitive.applyAsDouble(x) - primitive.applyAsDouble(end),
                within(1e-9 / (1 + size)));
      }
      DoubleUnaryOperator ofValue =
          s ->
              Math.exp(-size * (x - s))
                  * (size * Math.sin(3 * s) - 3 * Math.cos(3 * s))
                  / (size * size + 9);
      assertThat(piece.integral(x, -size))
          .isCloseTo(ofValue.applyAsDouble(x) - ofValue.applyAsDouble(piece.from), within(1e-11));
    }
  }
}
