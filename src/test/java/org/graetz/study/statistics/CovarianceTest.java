package org.graetz.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CovarianceTest {
  /** Against the inverse of the whole matrix, also where the shared errors dwarf the own. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void chiSquareIsThatOfTheWholeMatrix(int seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(9);
    int sources = seed % 6;
    double size = Math.pow(10, seed % 4);
    double[] own = random.doubles(count, 0.1, 2).toArray();
    double[] residuals = random.doubles(count, -3, 3).toArray();
    double[][] shared = new double[count][];
    Arrays.setAll(shared, i -> random.doubles(sources, -size, size).toArray());
    RealMatrix whole =
        MatrixUtils.createRealDiagonalMatrix(Arrays.stream(own).map(u -> u * u).toArray());
    if (sources > 0) {
      RealMatrix factor = MatrixUtils.createRealMatrix(shared);
      whole = factor.multiply(factor.transpose()).add(whole);
    }
    RealVector e = new ArrayRealVector(residuals);
    assertThat(new Covariance(own, shared).chiSquare(residuals))
        .isCloseTo(e.dotProduct(MatrixUtils.inverse(whole).operate(e)), withinPercentage(1e-5));
  }

  /** The 1 % and 99 % points of any table of χ². */
  @ParameterizedTest
  @CsvSource({"1, 6.635, 0.000157", "8, 20.090, 1.646", "30, 50.892, 14.953"})
  void theVerdictTurnsAtTheTabulatedPoints(int freedom, double upper, double lower) {
    assertThat(new ChiSquare(1.001 * upper, freedom).disagrees()).isTrue();
    assertThat(new ChiSquare(0.999 * upper, freedom).disagrees()).isFalse();
    assertThat(new ChiSquare(0.99 * lower, freedom).agreesTooWell()).isTrue();
    assertThat(new ChiSquare(1.01 * lower, freedom).agreesTooWell()).isFalse();
    assertThat(new ChiSquare(1.001 * upper, freedom).toString()).contains("p = 0.009");
  }
}
