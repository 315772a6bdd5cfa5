package org.graetz.study.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The covariance V = diag(own²) + S·Sᵀ of residuals that each have an error of their own, and share
 * some others. V itself is never formed, so the residuals may be many.
 */
public final class Covariance {
  private final double[] own;

  /** S over the own errors, above the identity; empty if nothing is shared. */
  private final Optional<RealMatrix> stacked;

  private final Optional<DecompositionSolver> solver;

  /**
   * Of at least one residual.
   *
   * @param own the standard deviation of each residual's own error, above zero
   * @param shared for each residual, its change for one standard deviation of each shared error
   */
  public Covariance(double[] own, double[][] shared) {
    this.own = own;
    int count = shared[0].length;
    double[][] rows = new double[count == 0 ? 0 : own.length + count][count];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < count; k++) {
        rows[i][k] = i < own.length ? shared[i][k] / own[i] : i - own.length == k ? 1 : 0;
      }
    }
    stacked = count == 0 ? Optional.empty() : Optional.of(new Array2DRowRealMatrix(rows, false));
    solver = stacked.map(matrix -> new QRDecomposition(matrix).getSolver());
  }

  /**
   * The likeliest errors that would give these residuals e, in standard deviations: first each
   * one's own, and then the shared ones with their signs reversed. They are linear in e, and their
   * squares add up to eᵀV⁻¹e.
   */
  public double[] whiten(double[] residuals) {
    double[] scaled = new double[stacked.map(RealMatrix::getRowDimension).orElse(own.length)];
    Arrays.setAll(scaled, i -> i < own.length ? residuals[i] / own[i] : 0);
    RealVector all = new ArrayRealVector(scaled, false);
    return solver
        .map(shared -> all.subtract(stacked.orElseThrow().operate(shared.solve(all))).toArray())
        .orElse(scaled);
  }

  public double chiSquare(double[] residuals) {
    return Arrays.stream(whiten(residuals)).map(each -> each * each).sum();
  }
}
