package org.graetz.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseVector;
import org.graetz.linalg.ejml.EjmlLu;
import org.graetz.linalg.multifrontal.EliminationTree;
import org.graetz.linalg.multifrontal.MultifrontalLu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every sparse solver must do, with MTJ's pivoted band LU as the oracle. */
class SparseSolverContractTest {
  static Stream<SparseSolver> solvers() {
    return Stream.of(
        new MultifrontalLu(Workers.ONE, Double.POSITIVE_INFINITY),
        new MultifrontalLu(Workers.of(3), 0),
        new EjmlLu());
  }

  /** Square cells on a graded grid, with {@code fields} unknowns at each corner. */
  private static Pattern grid(int along, int across, int fields) {
    int cells = along * across;
    int[] unknowns = new int[4 * fields * cells];
    double[] x = new double[cells];
    double[] y = new double[cells];
    int next = 0;
    for (int cell = 0; cell < cells; cell++) {
      int corner = cell / across * (across + 1) + cell % across;
      for (int node : new int[] {corner, corner + 1, corner + across + 1, corner + across + 2}) {
        for (int field = 0; field < fields; field++) {
          unknowns[next++] = fields * node + field;
        }
      }
      int column = cell / across;
      x[cell] = Math.pow(1.2, column);
      y[cell] = Math.pow(0.5, cell % across);
    }
    return new Pattern(
        fields * (along + 1) * (across + 1),
        IntStream.rangeClosed(0, cells).map(cell -> 4 * fields * cell).toArray(),
        unknowns,
        x,
        y);
  }

  private interface Entry {
    double at(int i, int j);
  }

  private static BlockMatrix fill(Pattern pattern, Entry entry) {
    BlockMatrix matrix = new BlockMatrix(pattern);
    for (int block = 0; block < pattern.blockCount(); block++) {
      int width = pattern.width(block);
      for (int k = 0; k < width * width; k++) {
        matrix.values()[pattern.valueStart(block) + k] = entry.at(k / width, k % width);
      }
    }
    return matrix;
  }

  /** The third field has a zero block, and no coupling to the other two at its own node. */
  private static BlockMatrix saddlePoint(Pattern pattern, Random random) {
    return fill(
        pattern,
        (i, j) ->
            (i % 3 == 2 && j % 3 == 2) || (i / 3 == j / 3 && (i % 3 == 2 || j % 3 == 2))
                ? 0
                : random.nextGaussian() + (i == j ? 5 : 0));
  }

  private static void assertMatchesOracle(
      SparseSolver.Factors factors, BlockMatrix matrix, int band, Random random) {
    int size = matrix.pattern().size();
    double[] b = random.doubles(size, -1, 1).toArray();
    BandMatrix oracle = new BandMatrix(size, band, band);
    matrix.forEachEntry(oracle::add);
    DenseVector expected = new DenseVector(size);
    oracle.solve(new DenseVector(b), expected);
    double[] x = new double[size];
    assertThat(factors.solve(b, x)).isLessThan(1e-13);
    assertThat(x)
        .containsExactly(
            expected.getData(),
            within(1e-8 * expected.norm(no.uib.cipr.matrix.Vector.Norm.Infinity)));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void reusesOneAnalysisAndEachSetOfFactors(SparseSolver solver) {
    Random random = new Random(1);
    Pattern pattern = grid(90, 60, 1);
    SparseSolver.Analysis analysis = solver.analyse(pattern);
    for (double diagonal : new double[] {4, 0}) {
      BlockMatrix matrix = fill(pattern, (i, j) -> i == j ? diagonal : random.nextGaussian());
      SparseSolver.Factors factors = analysis.factorise(matrix);
      assertMatchesOracle(factors, matrix, 62, random);
      assertMatchesOracle(factors, matrix, 62, random);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesSaddlePointsWhosePivotsMustBeDelayed(SparseSolver solver) {
    Random random = new Random(2);
    BlockMatrix matrix = saddlePoint(grid(25, 14, 3), random);
    assertMatchesOracle(solver.analyse(matrix.pattern()).factorise(matrix), matrix, 50, random);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void refusesSingularMatrices(SparseSolver solver) {
    for (int side : new int[] {1, 7, 50}) {
      Pattern pattern = grid(side, side, 1);
      for (Entry entry :
          List.<Entry>of(
              (i, j) -> i == j ? 0.3 : -0.1, (i, j) -> 0, (i, j) -> 1, (i, j) -> Double.NaN)) {
        assertThatThrownBy(() -> solver.analyse(pattern).factorise(fill(pattern, entry)))
            .isInstanceOf(LinearSolveException.class)
            .hasMessageContaining("singular");
      }
    }
  }

  @Property(tries = 60, seed = "7")
  void solvesScatteredPatternsWithSkippedUnknowns(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 120) int size) {
    Random random = new Random(seed);
    int[] unknowns = new int[4 * size];
    for (int block = 0; block < size; block++) {
      unknowns[4 * block] = block;
      unknowns[4 * block + 1] = Pattern.SKIPPED;
      unknowns[4 * block + 2] = (block + 1) % size;
      unknowns[4 * block + 3] = (block + 2 + random.nextInt(Math.min(6, size - 2))) % size;
    }
    double[] x =
        IntStream.range(0, size).mapToDouble(block -> block + 3 * random.nextGaussian()).toArray();
    var pattern =
        new Pattern(
            size,
            IntStream.rangeClosed(0, size).map(block -> 4 * block).toArray(),
            unknowns,
            x,
            random.doubles(size).toArray());
    BlockMatrix matrix = fill(pattern, (i, j) -> random.nextGaussian());
    solvers()
        .forEach(
            solver ->
                assertMatchesOracle(
                    solver.analyse(pattern).factorise(matrix), matrix, size - 1, random));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.POSITIVE_INFINITY})
  void givesTheSameDigitsOnAnyNumberOfThreads(double nativeFromFlops) {
    Random random = new Random(3);
    Pattern pattern = grid(130, 130, 3);
    assertSameDigits(
        fill(pattern, (i, j) -> random.nextGaussian() + (i == j ? 4 : 0)), nativeFromFlops, random);
    // In a saddle point, pivots are also delayed from one thread's subtree to another's.
    assertSameDigits(saddlePoint(pattern, random), nativeFromFlops, random);
  }

  private static void assertSameDigits(BlockMatrix matrix, double nativeFromFlops, Random random) {
    double[] b = random.doubles(matrix.pattern().size()).toArray();
    double[][] solutions = new double[2][b.length];
    new MultifrontalLu(Workers.ONE, nativeFromFlops)
        .analyse(matrix.pattern())
        .factorise(matrix)
        .solve(b, solutions[0]);
    new MultifrontalLu(Workers.of(4), nativeFromFlops)
        .analyse(matrix.pattern())
        .factorise(matrix)
        .solve(b, solutions[1]);
    assertThat(Arrays.equals(solutions[0], solutions[1])).isTrue();
  }

  @Test
  void fillGrowsAsNLogNOnStronglyGradedGrids() {
    long coarse = new EliminationTree(grid(64, 64, 1), Workers.ONE).root.subtreeEntries;
    long fine = new EliminationTree(grid(256, 256, 1), Workers.ONE).root.subtreeEntries;
    // George's bound for nested dissection is 7.75 N log2(n) entries in each factor; a band would
    // grow 64 times.
    assertThat(fine).isLessThan((long) (2 * 7.75 * 257 * 257 * 8)).isLessThan(26 * coarse);
  }

  @Test
  void centresThatAreAllDifferentStillGiveASmallFill() {
    Pattern grid = grid(300, 300, 1);
    Random random = new Random(4);
    // More distinct coordinates than a box has bits for.
    double[] x =
        IntStream.range(0, grid.blockCount())
            .map(cell -> cell / 300)
            .mapToDouble(column -> column + 0.4 * random.nextDouble())
            .toArray();
    double[] y =
        IntStream.range(0, grid.blockCount())
            .mapToDouble(cell -> cell % 300 + 0.4 * random.nextDouble())
            .toArray();
    Pattern jittered = new Pattern(grid.size(), grid.blockStart, grid.unknowns, x, y);
    assertThat((double) new EliminationTree(jittered, Workers.ONE).root.subtreeEntries)
        .isLessThan(1.2 * new EliminationTree(grid, Workers.ONE).root.subtreeEntries);
    BlockMatrix matrix = fill(jittered, (i, j) -> i == j ? 4 : random.nextDouble() - 1);
    double[] exact = random.doubles(grid.size()).toArray();
    assertThat(solveFor(exact, matrix, new MultifrontalLu(Workers.of(2))))
        .containsExactly(exact, within(1e-13));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsTheDigitsOfEachFieldWhateverItsUnit(SparseSolver solver) {
    Pattern pattern = grid(14, 14, 2);
    for (double unit : new double[] {1e-8, 1e-12, 1e-20}) {
      Random random = new Random(6);
      double[] scale = {1, unit};
      BlockMatrix matrix =
          fill(
              pattern,
              (i, j) -> scale[i % 2] * scale[j % 2] * (random.nextGaussian() + (i == j ? 8 : 0)));
      double[] exact =
          IntStream.range(0, pattern.size())
              .mapToDouble(i -> (1 + random.nextDouble()) / scale[i % 2])
              .toArray();
      double[] found = solveFor(exact, matrix, solver);
      for (int i = 0; i < exact.length; i++) {
        assertThat(found[i] / exact[i]).isCloseTo(1, within(1e-12));
      }
    }
  }

  /** Solves for the right-hand side that this solution makes. */
  private static double[] solveFor(double[] exact, BlockMatrix matrix, SparseSolver solver) {
    double[] b = new double[exact.length];
    matrix.forEachEntry((row, column, value) -> b[row] += value * exact[column]);
    double[] found = new double[exact.length];
    solver.analyse(matrix.pattern()).factorise(matrix).solve(b, found);
    return found;
  }
}
