package org.graetz.linalg.ejml;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.decomposition.LUSparseDecomposition_F64;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.LinearSolveException;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.RefinedFactors;
import org.graetz.linalg.SparseSolver;
import org.graetz.linalg.Substitution;
import org.graetz.linalg.Workers;
import org.graetz.linalg.multifrontal.EliminationTree;

/**
 * EJML's left-looking LU with partial pivoting, as a second opinion. It has no ordering of its own,
 * so it gets ours.
 */
public final class EjmlLu implements SparseSolver {

  @Override
  public Analysis analyse(Pattern pattern) {
    EliminationTree tree = new EliminationTree(pattern, Workers.ONE);
    return new Analysis() {
      @Override
      public long bytesNeeded() {
        // Twelve bytes an entry, in arrays that double as they grow, and the triplets beside them.
        return 36 * tree.root.subtreeEntries + 28L * pattern.valueStart(pattern.blockCount());
      }

      @Override
      public String description() {
        return "EJML's sparse LU, in Java, 1 thread";
      }

      @Override
      public Factors factorise(BlockMatrix matrix) {
        return new RefinedFactors(
            matrix, scale -> decompose(matrix, scale, tree.position), Workers.ONE);
      }
    };
  }

  private static Substitution decompose(BlockMatrix matrix, double[] scale, int[] position) {
    int size = position.length;
    var triplets = new DMatrixSparseTriplet(size, size, matrix.values().length);
    matrix.forEachEntry(
        (row, column, value) ->
            triplets.addItem(position[row], position[column], scale[row] * scale[column] * value));
    DMatrixSparseCSC compressed =
        DConvertMatrixStruct.convert(triplets, new DMatrixSparseCSC(size, size));
    CommonOps_DSCC.duplicatesAdd(compressed, null);
    var solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(compressed)) {
      throw new LinearSolveException("The matrix is singular: a column has no pivot.");
    }
    LUSparseDecomposition_F64<DMatrixSparseCSC> lu = solver.getDecomposition();
    DMatrixSparseCSC upper = lu.getUpper(null);
    double smallestPivot = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      smallestPivot = Math.min(smallestPivot, Math.abs(upper.get(i, i)));
    }
    return new Substitution(
        position,
        smallestPivot,
        (b, x) -> solver.solve(DMatrixRMaj.wrap(size, 1, b), DMatrixRMaj.wrap(size, 1, x)),
        List.of());
  }
}
