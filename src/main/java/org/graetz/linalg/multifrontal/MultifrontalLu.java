package org.graetz.linalg.multifrontal;

import java.util.Locale;
import java.util.function.Supplier;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.RefinedFactors;
import org.graetz.linalg.SparseSolver;
import org.graetz.linalg.Workers;

/**
 * A multifrontal LU for structurally symmetric matrices, with threshold pivoting, delayed pivots
 * and parallel subtrees.
 */
public final class MultifrontalLu implements SparseSolver {
  /** Below this many operations, loading OpenBLAS takes longer than it saves. */
  private static final double NATIVE_FROM_FLOPS = 4e8;

  private final Workers workers;
  private final double nativeFromFlops;

  public MultifrontalLu(Workers workers) {
    this(workers, NATIVE_FROM_FLOPS);
  }

  public MultifrontalLu(Workers workers, double nativeFromFlops) {
    this.workers = workers;
    this.nativeFromFlops = nativeFromFlops;
  }

  @Override
  public Analysis analyse(Pattern pattern) {
    EliminationTree tree = new EliminationTree(pattern, workers);
    DenseKernels kernels =
        tree.root.subtreeFlops >= nativeFromFlops ? OpenBlasKernels.orJava() : JavaKernels.INSTANCE;
    return new Analysis() {
      @Override
      public long bytesNeeded() {
        long widest = tree.root.widestFront;
        return 8 * tree.root.subtreeEntries
            + 32 * widest * widest * Math.min(4, workers.count())
            + (100L + 4L * workers.count()) * pattern.size();
      }

      @Override
      public String description() {
        return String.format(
            Locale.ROOT,
            "multifrontal LU, %s kernels, %d threads, %.1f million factor entries, %.2f GFLOP",
            kernels.name(),
            workers.count(),
            tree.root.subtreeEntries / 1e6,
            tree.root.subtreeFlops / 1e9);
      }

      @Override
      public Factors factorise(BlockMatrix matrix) {
        Factors factors =
            advised(
                kernels,
                () ->
                    new RefinedFactors(
                        matrix,
                        scale -> Factorisation.of(tree, matrix, scale, kernels, workers),
                        workers));
        return new Factors() {
          @Override
          public double solve(double[] rightHandSide, double[] solution) {
            return advised(kernels, () -> factors.solve(rightHandSide, solution));
          }

          @Override
          public void solveRoughly(double[] rightHandSide, double[] solution) {
            factors.solveRoughly(rightHandSide, solution);
          }

          @Override
          public void release() {
            factors.release();
          }
        };
      }
    };
  }

  private static <T> T advised(DenseKernels kernels, Supplier<T> work) {
    try {
      return work.get();
    } catch (LinearSolveException failure) {
      throw new LinearSolveException(failure, kernels.advice());
    }
  }
}
