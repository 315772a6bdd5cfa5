package org.graetz.solver.axial;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graetz.linalg.ComplexSymmetric;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.Span;
import org.graetz.solver.section.SectionMatrices;

/**
 * Grows a basis until it holds a section's answer to heating of every wavelength. A load g·e^(iωx)
 * has the answer T⁻¹g, with T = K + iωC + ω²M.
 *
 * <p>The basis gives its own answer, which leaves a residual r. With the real P = K + ωC + ω²M, the
 * field P⁻¹r is what the basis lacks, and r·P⁻¹r the square of its error. So no complex matrix of
 * the whole section is factorised, and no field is added that is not needed.
 */
public final class Enrichment {
  /**
   * The logarithms of the ratio of two wavenumbers, and of the tolerance, have this product.
   * Between wavenumbers that close, the error stays near that at either.
   */
  private static final double SPACING = 5.5;

  /** A round divides the error by this or more, so the last need not be checked. */
  private static final double GAIN_OF_ROUND = 2.5;

  private static final int MOST_ROUNDS = 30;

  /** With a looser tolerance the wavenumbers would lie decades apart. */
  private static final double LOOSEST = 0.1;

  /** A part of an answer below this share of the whole is round-off. */
  private static final double NEGLIGIBLE = 1e-6;

  /**
   * What a basis must hold.
   *
   * @param wavenumbers from the longest wave that the channel has to the shortest that the mesh
   *     resolves
   * @param tolerance the relative error of an answer, in the root of its energy. Means over the
   *     section get its square
   * @param nearest the shortest length of interest. A step puts ever less into shorter waves, which
   *     may be as much less accurate
   */
  public record Demand(Span wavenumbers, double tolerance, double nearest) {
    public Demand within(double other) {
      return new Demand(wavenumbers, Math.min(LOOSEST, other), nearest);
    }
  }

  private final SectionBasis basis;
  private final SectionMatrices section;

  /** A side that is held at a temperature leaves the constant out. */
  private final int first;

  private final double omega;

  private final UnaryOperator<double[]> inverse;
  private final ComplexSymmetric small = new ComplexSymmetric();

  private Enrichment(
      SectionBasis basis, SectionMatrices section, double omega, UnaryOperator<double[]> inverse) {
    this.basis = basis;
    this.section = section;
    this.omega = omega;
    this.inverse = inverse;
    first = section.tie() == 0 ? 1 : 0;
  }

  /**
   * A basis for a side that is held must have only fields that vanish there, so such a zone comes
   * first.
   *
   * @param leading loads whose answers must be accurate beside their own size at every wavenumber
   * @param minor loads whose answers count only beside their size at the lowest. Above that they
   *     are tried all at once, in a mixture that keeps changing
   */
  public static void grow(
      SectionBasis basis,
      SectionMatrices section,
      List<Load> leading,
      List<double[]> minor,
      Demand demand) {
    double ratio = Math.exp(-SPACING / Math.log(demand.tolerance()));
    double lowest = demand.wavenumbers().from();
    Enrichment longest = new Enrichment(basis, section, lowest, section.realShift(lowest));
    longest.meetAll(leading, demand.tolerance());
    List<double[]> alike =
        minor.stream()
            .map(
                load ->
                    Vectors.times(
                        1
                            / Math.sqrt(
                                longest.meet(
                                    Load.fixed(load).parts().apply(lowest), demand.tolerance(), 0)),
                        load))
            .toList();
    for (double top = lowest * ratio * ratio;
        top < ratio * demand.wavenumbers().to();
        top *= ratio * ratio) {
      UnaryOperator<double[]> inverse = section.realShift(top);
      // The one between comes second, when it needs few fields or none.
      for (double omega : new double[] {top, top / ratio}) {
        Enrichment wave = new Enrichment(basis, section, omega, inverse);
        double tolerance = demand.tolerance() * Math.sqrt(1 + omega * demand.nearest());
        wave.meetAll(leading, tolerance);
        wave.meet(mixture(alike, omega), tolerance, alike.size() * alike.size());
      }
    }
  }

  /** Each load with a phase of its own. */
  private static double[][] mixture(List<double[]> loads, double omega) {
    double[][] sum = new double[2][loads.get(0).length];
    for (int i = 0; i < loads.size(); i++) {
      Vectors.add(sum[0], Math.cos(i * Math.log(omega)), loads.get(i));
      Vectors.add(sum[1], Math.sin(i * Math.log(omega)), loads.get(i));
    }
    return sum;
  }

  private void meetAll(List<Load> loads, double tolerance) {
    for (Load load : loads) {
      double own = tolerance / load.weight().applyAsDouble(omega);
      if (own < 1) {
        meet(load.parts().apply(omega), own, 0);
      }
    }
  }

  /** Returns the energy that the error was held against, which is at least {@code least}. */
  private double meet(double[][] parts, double tolerance, double least) {
    double[] loadRe = parts[0];
    double[] loadIm = parts[1];
    double size = least;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[][] coordinates = answer(loadRe, loadIm);
      size = Math.max(least, energy(coordinates[0]) + energy(coordinates[1]));
      double[][] residual = {
        residual(loadRe, coordinates[0], coordinates[1], omega),
        residual(loadIm, coordinates[1], coordinates[0], -omega)
      };
      boolean again = false;
      for (double[] part : residual) {
        double[] lacking = inverse.apply(part);
        double share =
            Math.max(
                Vectors.dot(lacking, part) / size, basis.shareInFluid(lacking, coordinates, size));
        double miss = Math.sqrt(share) / tolerance;
        again |= miss > 1 && basis.add(lacking) && miss > GAIN_OF_ROUND;
      }
      if (!again) {
        break;
      }
    }
    return size;
  }

  /** One part of g − Tθ, from that part of θ and from the other, which C turns into it. */
  private double[] residual(double[] load, double[] own, double[] other, double turn) {
    double[] residual = load.clone();
    basis.conduction.products.addTo(residual, -1, own);
    basis.mass.products.addTo(residual, -omega * omega, own);
    basis.convection.products.addTo(residual, turn, other);
    if (first == 0 && Double.isFinite(section.tie())) {
      basis.side.products.addTo(residual, -1 / section.tie(), own);
    }
    return residual;
  }

  /** The real and the imaginary coordinates. */
  private double[][] answer(double[] loadRe, double[] loadIm) {
    int count = basis.size() - first;
    for (int i = small.size(); i < count; i++) {
      int row = first + i;
      small.append(
          IntStream.rangeClosed(first, row).mapToDouble(j -> real(row, j)).toArray(),
          IntStream.rangeClosed(first, row)
              .mapToDouble(j -> omega * basis.convection.get(row, j))
              .toArray());
    }
    double[] re = Arrays.copyOfRange(basis.project(loadRe), first, basis.size());
    double[] im = Arrays.copyOfRange(basis.project(loadIm), first, basis.size());
    small.solve(re, im);
    double[][] coordinates = new double[2][basis.size()];
    System.arraycopy(re, 0, coordinates[0], first, count);
    System.arraycopy(im, 0, coordinates[1], first, count);
    return coordinates;
  }

  private double real(int i, int j) {
    return basis.conduction.get(i, j)
        + omega * omega * basis.mass.get(i, j)
        + (first == 0 ? basis.side.get(i, j) / section.tie() : 0);
  }

  /**
   * That of conduction across the section. The constant is in the basis anyway, and would hide the
   * rest.
   */
  private double energy(double[] coordinates) {
    double sum = 0;
    for (int i = 1; i < coordinates.length; i++) {
      sum += coordinates[i] * coordinates[i];
    }
    return Double.MIN_NORMAL + sum + NEGLIGIBLE * NEGLIGIBLE * coordinates[0] * coordinates[0];
  }
}
