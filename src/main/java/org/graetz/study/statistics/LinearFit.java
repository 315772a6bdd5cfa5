package org.graetz.study.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A least-squares problem to first order about one point: the step to its minimum, the errors of
 * its unknowns, and which of those the data cannot tell apart.
 */
public final class LinearFit {
  /** A combination with this share of one unknown's effect goes with a correlation of 0.99. */
  private static final double NEARLY_NONE = 0.1;

  /** An unknown belongs to a combination if it has this share of the largest part in it. */
  private static final double TAKES_PART = 0.05;

  /** Of the slopes, each scaled to unit length. */
  private final SingularValueDecomposition parts;

  private final double[] lengths;

  /** How each unknown changes with each residual. */
  private final RealMatrix gains;

  private final double noise;

  /**
   * Of at least one unknown.
   *
   * @param slopes of the model over its deviations, for each unknown
   * @param noise the relative error of those. A combination of unknowns with less effect has none
   */
  public LinearFit(List<double[]> slopes, double noise) {
    this.noise = noise;
    int count = slopes.size();
    int rows = slopes.get(0).length;
    lengths = slopes.stream().mapToDouble(each -> new ArrayRealVector(each).getNorm()).toArray();
    // With fewer rows than unknowns, rows of zeros bring out the missing directions.
    RealMatrix scaled = MatrixUtils.createRealMatrix(Math.max(rows, count), count);
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < rows && lengths[j] > 0; i++) {
        scaled.setEntry(i, j, slopes.get(j)[i] / lengths[j]);
      }
    }
    parts = new SingularValueDecomposition(scaled);
    double[] inverse =
        Arrays.stream(parts.getSingularValues()).map(s -> s > noise ? 1 / s : 0).toArray();
    gains =
        diagonal(Arrays.stream(lengths).map(length -> length > 0 ? 1 / length : 0).toArray())
            .multiply(parts.getV())
            .multiply(diagonal(inverse))
            .multiply(parts.getUT())
            .getSubMatrix(0, count - 1, 0, rows - 1);
  }

  private static RealMatrix diagonal(double[] entries) {
    return MatrixUtils.createRealDiagonalMatrix(entries);
  }

  /** The change of the unknowns that removes most of these residuals. */
  public double[] step(double[] residuals) {
    return gains.operate(residuals);
  }

  /** By how much that step lowers their sum of squares. */
  public double gain(double[] residuals) {
    double[] along =
        parts.getUT().operate(Arrays.copyOf(residuals, parts.getU().getRowDimension()));
    return IntStream.range(0, rank()).mapToDouble(k -> along[k] * along[k]).sum();
  }

  /** How many combinations of the unknowns have an effect. */
  public int rank() {
    return (int) Arrays.stream(parts.getSingularValues()).filter(s -> s > noise).count();
  }

  /** The change of one unknown for a unit change of each residual. */
  public double[] errors(int unknown) {
    return gains.getRow(unknown);
  }

  public double deviation(int unknown) {
    return gains.getRowVector(unknown).getNorm();
  }

  /** How the unknowns move if this one is held a standard deviation off, and the rest refitted. */
  public double[] profile(int unknown) {
    return gains.operate(gains.getRowVector(unknown)).mapDivide(deviation(unknown)).toArray();
  }

  /**
   * The groups of unknowns that can make up for each other. One without any effect stands alone.
   *
   * @param isLoose whether an unknown's deviation is too large for its value to say anything
   */
  public List<List<Integer>> confused(IntPredicate isLoose) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int k = lengths.length - 1; k >= 0; k--) {
      double effect = parts.getSingularValues()[k];
      RealVector direction = parts.getV().getColumnVector(k);
      List<Integer> group =
          IntStream.range(0, lengths.length)
              .filter(j -> Math.abs(direction.getEntry(j)) > TAKES_PART * direction.getLInfNorm())
              .boxed()
              .toList();
      if (effect <= noise || (effect < NEARLY_NONE && group.stream().anyMatch(isLoose::test))) {
        List<Integer> others = group.stream().filter(j -> lengths[j] > 0).toList();
        group.stream().filter(j -> lengths[j] == 0).map(List::of).forEach(groups::add);
        if (others.size() > 1) {
          groups.add(others);
        }
      }
    }
    return groups.stream().distinct().toList();
  }
}
