package org.graetz.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graetz.linalg.multifrontal.MultifrontalLu;
import org.junit.jupiter.api.Test;

/** Memory that is handed on must change no digit, and must not be read again. */
class SpareArraysTest {
  private static final int CELLS = 3000;

  /** A chain of blocks of two, with a solution that depends on the diagonal. */
  private static BlockMatrix chain(double diagonal) {
    Pattern pattern =
        new Pattern(
            CELLS + 1,
            IntStream.rangeClosed(0, CELLS).map(i -> 2 * i).toArray(),
            IntStream.range(0, 2 * CELLS).map(i -> (i + 1) / 2).toArray(),
            IntStream.range(0, CELLS).asDoubleStream().toArray(),
            new double[CELLS]);
    BlockMatrix matrix = BlockMatrix.borrowing(pattern);
    for (int entry = 0; entry < 4 * CELLS; entry++) {
      matrix.values()[entry] += entry % 4 == 0 || entry % 4 == 3 ? diagonal : -1;
    }
    return matrix;
  }

  private static SparseSolver.Factors factorsOf(BlockMatrix matrix) {
    return new MultifrontalLu(Workers.ONE).analyse(matrix.pattern()).factorise(matrix);
  }

  private static double[] solved(SparseSolver.Factors factors) {
    double[] x = new double[CELLS + 1];
    factors.solve(Vectors.filled(x.length, 1), x);
    return x;
  }

  @Test
  void factorsInUseKeepTheirMemoryWhileOthersComeAndGo() {
    SparseSolver.Factors kept = factorsOf(chain(2));
    double[] first = solved(kept);
    assertThat(first[CELLS / 2]).isCloseTo(0.5, within(1e-14));
    for (int diagonal : new int[] {5, 3, 2}) {
      BlockMatrix matrix = chain(diagonal);
      SparseSolver.Factors other = factorsOf(matrix);
      assertThat(solved(other)[CELLS / 2]).isCloseTo(0.5 / (diagonal - 1), within(1e-14));
      Arrays.fill(matrix.values(), Double.NaN);
      other.release();
      other.release();
      matrix.release();
    }
    assertThat(solved(kept)).containsExactly(first);
    assertThat(solved(factorsOf(chain(2)))).containsExactly(first);
  }

  @Test
  void releasedFactorsRefuseToSolve() {
    SparseSolver.Factors factors = factorsOf(chain(2));
    factors.release();
    assertThatThrownBy(() -> solved(factors)).isInstanceOf(IllegalStateException.class);
  }
}
