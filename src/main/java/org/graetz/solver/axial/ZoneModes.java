package org.graetz.solver.axial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.SolveException;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.section.SectionMatrices;

/**
 * Every solution of −Mθ″ + Cθ′ + Kθ = b·F(x) + s in a basis, under the wall condition of one zone:
 *
 * <pre>
 * θ = G(x)·φ₀ + F(x)·θ_F + θ_s + Σ tₖ(x) φₖ,     G′ = λ₀G + γ_F·F + γ_s,     tₖ′ = λₖ tₖ + βₖ F′
 * </pre>
 *
 * θ_F and θ_s are the developed states of the wall and of the source, and G the steady rise between
 * flux walls. So the modes carry only what is not yet developed, and keep their digits however far
 * that decays. The slowest mode φ₀ is the constant, with λ₀ = 0, unless a flux wall loses heat. G
 * then holds what would be the difference of two numbers of the size of 1/Bi.
 *
 * <p>Half of the λ are negative or zero, and half positive. For a σ between those, K + σC − σ²M =
 * RRᵀ is positive definite. With M = SSᵀ, the 1/(λ − σ) are then the eigenvalues of the symmetric
 *
 * <pre>
 * | R⁻¹(2σM − C)R⁻ᵀ   R⁻¹S |          p = Rᵀφ
 * | (R⁻¹S)ᵀ            0    |  for    q = Sᵀ(φ′ − σφ)
 * </pre>
 */
final class ZoneModes {
  /**
   * A field of very thin layers has a mass near the round-off of the others', so each gains the
   * first of these shares of its own that makes M positive definite.
   */
  private static final double[] SPARE_MASSES = {1e-13, 1e-12, 1e-11, 1e-10};

  private static final double LEAST_SHIFT = 1e-30;

  /**
   * The zone has the coordinates from {@code first} to before {@code end}. Vectors have all those
   * of the basis.
   */
  final int first;

  final int end;

  /**
   * The downstream modes, from the slowest to the fastest, and then the upstream ones from the
   * fastest.
   */
  final double[] rates;

  final double[] forcing;
  final double[][] shapes;

  /** Mφ′, the heat that each conducts along the channel. */
  final double[][] heats;

  final double[] ofWall;
  final double[] ofSource;
  final double risePerLevel;
  final double riseOfSource;

  /** λ₀ and φ₀, whose mean on the heated sides is 1, and Mφ₀. */
  final double rateOfRise;

  final double[] ofRise;
  final double[] massOfRise;

  /** The field of the zone that is nearest to the constant, in the norm of M. */
  final double[] nearestToOne;

  private final SectionBasis basis;
  private final int size;

  /** Whether F is a flux, so that G takes part. */
  private final boolean rises;

  /**
   * @param held how many of the basis's first fields are uniform on the heated sides
   */
  ZoneModes(SectionBasis basis, int held, SectionMatrices section) {
    this.basis = basis;
    WallCondition condition = section.condition();
    rises = condition.givesHeat();
    double film = 1 / (condition.resistance() + section.jumpAtOutside());
    double tie = section.tie();
    first = !rises && tie == 0 ? 1 : 0;
    end = tie == 0 ? held : basis.size();
    size = end - first;
    // A θ_w that evens out follows the mean of the gas beside it, which only the constant has.
    DMatrixRMaj k =
        matrix(
            (i, j) ->
                basis.conduction.get(i, j)
                    + (rises && i + j == 0
                        ? film * basis.side.get(0, 0)
                        : tie == 0 ? 0 : basis.side.get(i, j) / tie));
    DMatrixRMaj c = matrix(basis.convection::get);
    DMatrixRMaj m =
        DoubleStream.of(SPARE_MASSES)
            .mapToObj(
                spare -> matrix((i, j) -> basis.mass.get(i, j) * (i == j && i > 0 ? 1 + spare : 1)))
            .filter(mass -> lower(mass).isPresent())
            .findFirst()
            .orElseThrow(ZoneModes::failure);
    double shift = shift(k, c, m);
    DMatrixRMaj r = lower(pencil(k, c, m, shift)).orElseThrow(ZoneModes::failure);
    DMatrixRMaj inverseR = r.copy();
    TriangularSolver_DDRM.invertLower(inverseR.data, size);
    DMatrixRMaj s = lower(m).orElseThrow(ZoneModes::failure);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
    if (!eigen.decompose(linearised(inverseR, s, CommonOps_DDRM.add(2 * shift, m, -1, c, null)))) {
      throw failure();
    }
    int[] order =
        IntStream.range(0, 2 * size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
            .mapToInt(i -> i)
            .toArray();

    double[] one = new double[basis.size()];
    one[0] = 1;
    ofRise =
        condition.losesHeat()
            ? slowest(inverseR, Objects.requireNonNull(eigen.getEigenVector(order[0])))
            : one;
    massOfRise = times(basis.mass, ofRise);
    double[] carried = times(basis.convection, ofRise);
    rateOfRise = condition.losesHeat() ? rayleighRate(k, carried) : 0;
    // The heat that a unit G′ takes up.
    double[] stored = Vectors.plus(carried, -rateOfRise, massOfRise);
    double[] onWall = basis.project(section.wall().heat().get());
    double[] heat =
        Vectors.times(rises ? condition.shareThrough(section.jumpAtOutside()) : 0, onWall);
    double[] released = basis.project(section.flow.released.get());
    if (condition.ambient() != 0) {
      Vectors.add(released, film * condition.ambient(), onWall);
    }
    risePerLevel = heat[0] / stored[0];
    riseOfSource = rises ? released[0] / stored[0] : 0;
    ofWall = rises ? developed(k, Vectors.plus(heat, -risePerLevel, stored)) : one;
    ofSource = developed(k, Vectors.plus(released, -riseOfSource, stored));
    nearestToOne = first == 0 ? one : solved(s, times(basis.mass, one));
    // A unit step of F adds this θ and this θ′, which the modes must take back.
    double[] step = first == 0 ? ofWall : nearestToOne;
    double[] slope =
        first == 0
            ? Vectors.times(risePerLevel, ofRise)
            : solved(s, times(basis.convection, Vectors.plus(step, -1, one)));
    double[] stepInP = CommonOps_DDRM.multTransA(r, column(step), null).data;
    double[] stepInQ =
        CommonOps_DDRM.multTransA(s, column(Vectors.plus(slope, -shift, step)), null).data;
    rates = new double[2 * size];
    forcing = new double[2 * size];
    shapes = new double[2 * size][];
    heats = new double[2 * size][];
    for (int mode = 0; mode < rates.length; mode++) {
      double[] vector = Objects.requireNonNull(eigen.getEigenVector(order[mode])).data;
      DMatrixRMaj p = DMatrixRMaj.wrap(size, 1, Arrays.copyOf(vector, size));
      DMatrixRMaj q = DMatrixRMaj.wrap(size, 1, Arrays.copyOfRange(vector, size, 2 * size));
      // Round-off may turn the sign of the least, whose modes are too fast to matter.
      double inverse =
          Math.copySign(
              Math.max(LEAST_SHIFT, Math.abs(eigen.getEigenvalue(order[mode]).real)),
              mode < size ? -1 : 1);
      DMatrixRMaj shape = CommonOps_DDRM.multTransA(inverseR, p, null);
      rates[mode] = mode < size ? Math.min(0, shift + 1 / inverse) : shift + 1 / inverse;
      shapes[mode] = placed(shape.data);
      heats[mode] =
          placed(
              CommonOps_DDRM.add(
                      shift,
                      CommonOps_DDRM.mult(m, shape, null),
                      CommonOps_DDRM.mult(s, q, null),
                      null)
                  .data);
      forcing[mode] = -Vectors.dot(p.data, stepInP) - Vectors.dot(q.data, stepInQ);
    }
    if (rises) {
      forcing[0] *= shapes[0][0];
      rates[0] = rateOfRise;
      shapes[0] = ofRise;
      heats[0] = Vectors.times(rateOfRise, massOfRise);
    }
  }

  /** The shape of an eigenvector, with a mean of 1 on the heated sides. */
  private double[] slowest(DMatrixRMaj inverseR, DMatrixRMaj vector) {
    double[] shape = CommonOps_DDRM.multTransA(inverseR, column(vector.data), null).data;
    return placed(Vectors.times(1 / shape[0], shape));
  }

  /** λ₀ by its Rayleigh quotient, which keeps its digits however slow it is. */
  private double rayleighRate(DMatrixRMaj k, double[] carried) {
    double lost =
        Vectors.dot(column(ofRise).data, CommonOps_DDRM.mult(k, column(ofRise), null).data);
    double c = Vectors.dot(ofRise, carried);
    return -2 * lost / (c + Math.sqrt(c * c + 4 * lost * Vectors.dot(ofRise, massOfRise)));
  }

  private DMatrixRMaj column(double[] vector) {
    return DMatrixRMaj.wrap(size, 1, Arrays.copyOfRange(vector, first, end));
  }

  /** Solves L·Lᵀ·θ = load in the zone's fields. */
  private double[] solved(DMatrixRMaj factor, double[] load) {
    double[] theta = column(load).data;
    TriangularSolver_DDRM.solveL(factor.data, theta, size);
    TriangularSolver_DDRM.solveTranL(factor.data, theta, size);
    return placed(theta);
  }

  private static SolveException failure() {
    return new SolveException(
        "Round-off spoils the modes of this section. Bring its conductivities, its thicknesses or flow.pe nearer to 1.");
  }

  private interface Entries {
    double at(int row, int column);
  }

  private DMatrixRMaj matrix(Entries entry) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    Arrays.setAll(matrix.data, at -> entry.at(first + at / size, first + at % size));
    return matrix;
  }

  private double[] times(SectionBasis.Projected matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        product[i] += matrix.get(i, j) * vector[j];
      }
    }
    return product;
  }

  private double[] placed(double[] own) {
    double[] all = new double[basis.size()];
    System.arraycopy(own, 0, all, first, size);
    return all;
  }

  /**
   * From Kθ = load. Between flux walls G has taken all that loads the constant, which stays zero.
   */
  private double[] developed(DMatrixRMaj k, double[] load) {
    DMatrixRMaj regular = k.copy();
    regular.add(0, 0, rises ? 1 : 0);
    return solved(
        lower(regular).orElseThrow(ZoneModes::failure),
        IntStream.range(0, end).mapToDouble(i -> rises && i == 0 ? 0 : load[i]).toArray());
  }

  private static DMatrixRMaj pencil(DMatrixRMaj k, DMatrixRMaj c, DMatrixRMaj m, double rate) {
    return CommonOps_DDRM.add(k, rate, CommonOps_DDRM.add(c, -rate, m, null), null);
  }

  /** Cholesky's factor, if the matrix is positive definite. */
  private static Optional<DMatrixRMaj> lower(DMatrixRMaj matrix) {
    var cholesky = new CholeskyDecompositionInner_DDRM(true);
    return cholesky.decompose(matrix.copy()) ? Optional.of(cholesky.getT(null)) : Optional.empty();
  }

  /**
   * Well below the slowest upstream rate, and between the slow rates, which go as 1/Pe, and 1. So
   * round-off harms neither end of the spectrum much.
   */
  private double shift(DMatrixRMaj k, DMatrixRMaj c, DMatrixRMaj m) {
    double shift = 1 / Math.sqrt(1 + basis.convection.get(0, 0) / basis.mass.get(0, 0));
    while (shift > LEAST_SHIFT && lower(pencil(k, c, m, 2 * shift)).isEmpty()) {
      shift /= 4;
    }
    return shift;
  }

  private DMatrixRMaj linearised(DMatrixRMaj inverseR, DMatrixRMaj s, DMatrixRMaj damping) {
    DMatrixRMaj whole = new DMatrixRMaj(2 * size, 2 * size);
    DMatrixRMaj coupling = CommonOps_DDRM.mult(inverseR, s, null);
    DMatrixRMaj own =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(inverseR, damping, null), inverseR, null);
    CommonOps_DDRM.insert(
        CommonOps_DDRM.add(0.5, own, 0.5, CommonOps_DDRM.transpose(own, null), null), whole, 0, 0);
    CommonOps_DDRM.insert(coupling, whole, 0, size);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(coupling, null), whole, size, 0);
    return whole;
  }

  boolean goesDownstream(int mode) {
    return mode < size;
  }
}
