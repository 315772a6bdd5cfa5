package org.graetz.analytic.general;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.graetz.model.Case;
import org.graetz.model.basic.SolveException;
import org.graetz.model.wall.ChannelWall;

/**
 * Every mode R e^(λx) of a section in a {@link RitzBasis}: the roots of T(λ) = K + λC − λ²M, half
 * of which decay downstream and half upstream.
 *
 * <p>With λ = σ + μ and σ between the two halves, T(σ) and M are positive definite. Their Cholesky
 * factors then turn the problem into a symmetric one for 1/μ (Tisseur and Meerbergen 2001,
 * hyperbolic problems), whose vectors are complete however closely the roots cluster. They give
 * T(λ)⁻¹ = Σ μₖ Rₖ Rₖᵀ / (λₖ − λ).
 */
final class RitzModes {
  /** With more functions the dense eigenproblem takes minutes. */
  private static final int MOST_FUNCTIONS = 900;

  /** A smaller 1/μ, over the largest, is round-off. */
  private static final double LOST = 1e-17;

  final RitzBasis basis;

  /**
   * The first {@link RitzBasis#size} decay downstream, slowest first; the others upstream, slowest
   * last.
   */
  final double[] lambda;

  final double[] mu;

  /** A column for each mode: the coefficients of θ, and of θ_x. */
  final RealMatrix shapes;

  final RealMatrix slopes;

  final RealMatrix convection;

  /** The lower Cholesky factors of T(σ) and of M. */
  final RealMatrix rootOfShifted;

  final RealMatrix rootOfMass;

  private final Case problem;
  private final double leastResistance;

  /**
   * A given temperature is taken behind {@code leastResistance}. Round-off is least at distances
   * about 1/{@code shift}.
   */
  RitzModes(Case problem, int degree, double coarseness, double leastResistance, double shift) {
    this.problem = problem;
    this.leastResistance = leastResistance;
    double[] conductances = new double[2];
    problem
        .walls()
        .forEach(wall -> conductances[wall.face().normal() > 0 ? 1 : 0] = 1 / resistance(wall));
    basis = new RitzBasis(problem, degree, coarseness, conductances);
    int size = basis.size;
    if (size > MOST_FUNCTIONS) {
      throw new SolveException(
          "The series would need %s functions across this section, and takes at most %s. Use --method fem."
              .formatted(size, MOST_FUNCTIONS));
    }
    RealMatrix stiffness = gram(basis::rises, (panel, r) -> 1 / panel.resistance());
    for (ChannelWall wall : problem.walls()) {
      RealMatrix atOutside = MatrixUtils.createColumnRealMatrix(basis.values(outside(wall)));
      stiffness =
          stiffness.add(
              atOutside
                  .multiply(atOutside.transpose())
                  .scalarMultiply(
                      problem.crossSection().weight(wall.outside()) / resistance(wall)));
    }
    convection =
        gram(
            basis::values,
            (panel, r) ->
                panel.isFluid()
                    ? panel.width() * problem.flow().pe() / 2 * problem.velocity().at(r)
                    : 0);
    RealMatrix mass =
        gram(basis::values, (panel, r) -> panel.width() * panel.layer().conductivity());
    RealMatrix unshifted = stiffness;
    DoubleFunction<Optional<RealMatrix>> factorAt =
        at ->
            cholesky(
                unshifted.add(convection.scalarMultiply(at)).add(mass.scalarMultiply(-at * at)));
    double sigma = shift;
    while (factorAt.apply(2 * sigma).isEmpty() && sigma > LOST) {
      sigma /= 4;
    }
    rootOfShifted = factorAt.apply(sigma).orElseThrow(RitzModes::lost);
    rootOfMass = cholesky(mass).orElseThrow(RitzModes::lost);
    RealMatrix ofShifted = inverse(rootOfShifted);
    RealMatrix coupling = ofShifted.multiply(rootOfMass);
    RealMatrix symmetric = new BlockRealMatrix(2 * size, 2 * size);
    symmetric.setSubMatrix(
        coupling
            .multiply(coupling.transpose())
            .scalarMultiply(2 * sigma)
            .subtract(ofShifted.multiply(convection).multiply(ofShifted.transpose()))
            .getData(),
        0,
        0);
    symmetric.setSubMatrix(coupling.getData(), 0, size);
    symmetric.setSubMatrix(coupling.transpose().getData(), size, 0);
    var eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
    if (!eigen.decompose(new DMatrixRMaj(symmetric.getData()))) {
      throw lost();
    }
    int[] order =
        IntStream.range(0, 2 * size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
            .mapToInt(k -> k)
            .toArray();
    double least =
        LOST
            * Math.max(
                -eigen.getEigenvalue(order[0]).real, eigen.getEigenvalue(order[2 * size - 1]).real);
    RealMatrix vectors = new BlockRealMatrix(2 * size, 2 * size);
    mu = new double[2 * size];
    lambda = new double[2 * size];
    for (int k = 0; k < 2 * size; k++) {
      mu[k] = (k < size ? -1 : 1) / Math.max(least, Math.abs(eigen.getEigenvalue(order[k]).real));
      lambda[k] =
          k == 0 && !isAnchored() ? 0 : k < size ? Math.min(0, sigma + mu[k]) : sigma + mu[k];
      vectors.setColumn(k, Objects.requireNonNull(eigen.getEigenVector(order[k])).data);
    }
    shapes = ofShifted.transpose().multiply(vectors.getSubMatrix(0, size - 1, 0, 2 * size - 1));
    slopes =
        inverse(rootOfMass)
            .transpose()
            .multiply(vectors.getSubMatrix(size, 2 * size - 1, 0, 2 * size - 1))
            .add(shapes.scalarMultiply(sigma));
  }

  private static SolveException lost() {
    return new SolveException(
        "Round-off spoils the modes of this section, whose lengths or conductivities differ too widely. Use --method fem.");
  }

  boolean isAnchored() {
    return problem.walls().stream().anyMatch(wall -> !wall.heated().fixesFlux());
  }

  /** From the material on which the wall's condition acts to its given temperature. */
  double resistance(ChannelWall wall) {
    return Math.max(
        leastResistance,
        wall.heated().resistance()
            + (wall.solid().isPresent() ? 0 : problem.slipLaw().jumpLength()));
  }

  RitzBasis.Place outside(ChannelWall wall) {
    return basis.placeOf(wall.outside(), wall.solid().isEmpty());
  }

  /** The value of a linear functional on each mode. */
  double[] ofModes(double[] functional) {
    return shapes.preMultiply(functional);
  }

  private RealMatrix gram(
      Function<RitzBasis.Place, double[]> functions,
      ToDoubleBiFunction<Panels.Panel, Double> coefficient) {
    double[][] samples = basis.points.stream().map(functions).toArray(double[][]::new);
    DMatrixRMaj weighted = new DMatrixRMaj(samples);
    CommonOps_DDRM.multRows(
        basis.points.stream()
            .mapToDouble(
                at -> at.weight() * coefficient.applyAsDouble(basis.panels.get(at.panel()), at.r()))
            .toArray(),
        weighted);
    return fromDense(CommonOps_DDRM.multTransA(new DMatrixRMaj(samples), weighted, null));
  }

  private static Optional<RealMatrix> cholesky(RealMatrix matrix) {
    var factors = DecompositionFactory_DDRM.chol(matrix.getRowDimension(), true);
    return factors.decompose(new DMatrixRMaj(matrix.getData()))
        ? Optional.of(fromDense(factors.getT(null)))
        : Optional.empty();
  }

  static RealMatrix inverse(RealMatrix lower) {
    DMatrixRMaj inverse = new DMatrixRMaj(lower.getData());
    TriangularSolver_DDRM.invertLower(inverse.data, inverse.numRows);
    return fromDense(inverse);
  }

  private static RealMatrix fromDense(DMatrixRMaj matrix) {
    return new BlockRealMatrix(matrix.get2DData());
  }
}
