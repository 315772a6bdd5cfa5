package org.graetz.solver.section;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.graetz.linalg.BandMatrix;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;

/**
 * Every root of the quadratic eigenproblem K + λC − λ²M, complex ones too, with its part in the
 * response to a unit step.
 */
public final class ModalSpectrum {
  /** Round-off leaves far less of the unit step than this, and a missed root far more. */
  private static final double WORST_MISMATCH = 1e-6;

  /** The term Re(shape · e^(λx)) of θ, by its nodal values. */
  public static final class Mode {
    public final Complex lambda;
    public final double[] real;
    public final double[] imaginary;

    Mode(Complex lambda, Complex[] shape) {
      this.lambda = lambda;
      real = Arrays.stream(shape).mapToDouble(Complex::getReal).toArray();
      imaginary = Arrays.stream(shape).mapToDouble(Complex::getImaginary).toArray();
    }
  }

  private final BandMatrix stiffness;
  private final BandMatrix convection;
  private final BandMatrix mass;
  private final int size;
  private final int band;

  private ModalSpectrum(SectionMatrices section) {
    stiffness = BandMatrix.of(section.conduction.matrix().plus(1, section.exchange));
    convection = BandMatrix.of(section.convection);
    mass = BandMatrix.of(section.mass);
    size = mass.size();
    band = mass.halfWidth();
  }

  /** The residues of T(λ)⁻¹ e / (ℓλ), where e picks the wall node. */
  public static List<Mode> ofStep(SectionMatrices section, double ventcelLength) {
    ModalSpectrum spectrum = new ModalSpectrum(section);
    List<Mode> residues =
        spectrum.roughRoots().stream().map(root -> spectrum.polish(root, ventcelLength)).toList();
    for (int node = 0; node < spectrum.size; node++) {
      // With the residue 1 at λ = 0 they must cancel, for θ to be continuous at the step. A missed
      // root breaks that.
      double sum = 1;
      for (Mode mode : residues) {
        sum += mode.real[node];
      }
      if (!(Math.abs(sum) < WORST_MISMATCH)) {
        throw new SolveException(
            "The modes of the cross-section are incomplete at this flow.pe and flow.kn: they miss the step by "
                + Numbers.rounded(Math.abs(sum), 2)
                + ". Try --method series.");
      }
    }
    return residues;
  }

  /** From the companion matrix, balanced so that small roots survive beside large ones. */
  private List<Complex> roughRoots() {
    DMatrixRMaj inverseMass = dense(mass);
    CommonOps_DDRM.invert(inverseMass);
    DMatrixRMaj scaled = CommonOps_DDRM.mult(inverseMass, dense(stiffness), null);
    double scale = Math.sqrt(CommonOps_DDRM.elementMaxAbs(scaled));
    CommonOps_DDRM.scale(1 / scale, scaled);
    DMatrixRMaj companion = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      companion.set(i, size + i, scale);
    }
    CommonOps_DDRM.insert(scaled, companion, size, 0);
    CommonOps_DDRM.insert(
        CommonOps_DDRM.mult(inverseMass, dense(convection), null), companion, size, size);
    var eigen = DecompositionFactory_DDRM.eig(2 * size, false, false);
    if (!eigen.decompose(companion)) {
      throw new SolveException(
          "The eigenproblem of the cross-section did not converge. Try --method series.");
    }
    return IntStream.range(0, 2 * size)
        .mapToObj(
            i -> {
              Complex_F64 root = eigen.getEigenvalue(i);
              return new Complex(root.real, root.imaginary);
            })
        .toList();
  }

  private DMatrixRMaj dense(BandMatrix matrix) {
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        dense.set(i, j, matrix.get(i, j) / Math.sqrt(stiffness.get(i, i) * stiffness.get(j, j)));
      }
    }
    return dense;
  }

  /** Nonlinear inverse iteration. */
  private Mode polish(Complex root, double ventcelLength) {
    Complex lambda = root;
    Complex[] shape = new Complex[size];
    Arrays.setAll(shape, node -> new Complex(1 + Math.sin(7.0 * node)));
    for (int iteration = 0; iteration < 3; iteration++) {
      Complex[] pushed = derivativeTimes(lambda, shape);
      Complex[] next = solve(lambda, pushed);
      if (iteration > 0) {
        lambda = lambda.subtract(dot(shape, pushed).divide(dot(next, pushed)));
      }
      Complex largest = Collections.max(List.of(next), Comparator.comparingDouble(Complex::abs));
      Arrays.setAll(shape, node -> next[node].divide(largest));
    }
    Complex weight =
        shape[size - 1].divide(
            dot(shape, derivativeTimes(lambda, shape)).multiply(lambda).multiply(ventcelLength));
    Arrays.setAll(shape, node -> shape[node].multiply(weight));
    return new Mode(lambda, shape);
  }

  /** (C − 2λM) times the vector. */
  private Complex[] derivativeTimes(Complex lambda, Complex[] vector) {
    Complex[] product = new Complex[size];
    for (int i = 0; i < size; i++) {
      product[i] = Complex.ZERO;
      for (int j = Math.max(0, i - band); j <= Math.min(size - 1, i + band); j++) {
        product[i] =
            product[i].add(
                lambda.multiply(-2 * mass.get(i, j)).add(convection.get(i, j)).multiply(vector[j]));
      }
    }
    return product;
  }

  /** T(λ)⁻¹ times the vector, by symmetric elimination in the band. */
  private Complex[] solve(Complex lambda, Complex[] vector) {
    Complex[][] upper = new Complex[size][band + 1];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= Math.min(band, size - 1 - i); k++) {
        upper[i][k] =
            lambda
                .multiply(-mass.get(i, i + k))
                .add(convection.get(i, i + k))
                .multiply(lambda)
                .add(stiffness.get(i, i + k));
      }
    }
    Complex[] x = vector.clone();
    for (int i = 0; i < size; i++) {
      if (upper[i][0].abs() == 0) {
        upper[i][0] = new Complex(1e-30);
      }
      int reach = Math.min(band, size - 1 - i);
      for (int k = 1; k <= reach; k++) {
        Complex factor = upper[i][k].divide(upper[i][0]);
        x[i + k] = x[i + k].subtract(factor.multiply(x[i]));
        for (int j = k; j <= reach; j++) {
          upper[i + k][j - k] = upper[i + k][j - k].subtract(factor.multiply(upper[i][j]));
        }
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = Math.min(band, size - 1 - i); k >= 1; k--) {
        x[i] = x[i].subtract(upper[i][k].multiply(x[i + k]));
      }
      x[i] = x[i].divide(upper[i][0]);
    }
    return x;
  }

  private static Complex dot(Complex[] a, Complex[] b) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}
