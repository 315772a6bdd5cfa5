package org.graetz.solver.axial;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graetz.linalg.BlockMatrix;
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
  /** Wavenumbers are tried at this ratio. The fields of two neighbours serve those between. */
  private static final double STEP = 6;

  /** Each round more than halves the error. */
  private static final int MOST_ROUNDS = 30;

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
  public record Demand(Span wavenumbers, double tolerance, double nearest) {}

  private final SectionBasis basis;
  private final SectionMatrices section;

  /** A side that is held at a temperature leaves the constant out. */
  private final int first;

  private final double omega;
  private final BlockMatrix realPart;
  private final UnaryOperator<double[]> inverse;
  private final ComplexSymmetric small = new ComplexSymmetric();

  private Enrichment(SectionBasis basis, SectionMatrices section, double omega) {
    this.basis = basis;
    this.section = section;
    this.omega = omega;
    first = section.tie() == 0 ? 1 : 0;
    realPart = section.realPart(omega);
    inverse = section.realShift(omega);
  }

  /**
   * The load fixed + iω·carried + ω²·conducted.
   *
   * @param leads whether its answer must be accurate beside its own size at every wavenumber.
   *     Otherwise its size at the lowest is the measure
   */
  public static final class Load {
    private final double[] fixed;
    private final double[] carried;
    private final double[] conducted;
    private final boolean leads;

    /** The energy that its error is held against. */
    private double size;

    private Load(double[] fixed, double[] carried, double[] conducted, boolean leads) {
      this.fixed = fixed;
      this.carried = carried;
      this.conducted = conducted;
      this.leads = leads;
    }

    public static Load leading(double[] fixed) {
      return new Load(fixed, new double[fixed.length], new double[fixed.length], true);
    }

    /** That which a wave in the temperature of its walls puts on a fluid. */
    public static Load ofWallTemperature(double[] carried, double[] conducted) {
      return new Load(new double[carried.length], carried, conducted, true);
    }

    /** One whose answer to short waves counts for little. */
    public static Load minor(double[] fixed) {
      return new Load(fixed, new double[fixed.length], new double[fixed.length], false);
    }
  }

  /**
   * A basis for a side that is held must have only fields that vanish there, so such a zone comes
   * first.
   */
  public static void grow(
      SectionBasis basis, SectionMatrices section, List<Load> loads, Demand demand) {
    for (double omega = demand.wavenumbers().from();
        omega < demand.wavenumbers().to();
        omega *= STEP) {
      Enrichment wave = new Enrichment(basis, section, omega);
      double tolerance = demand.tolerance() * Math.sqrt(1 + omega * demand.nearest());
      loads.forEach(load -> wave.meet(load, tolerance));
    }
  }

  private void meet(Load load, double tolerance) {
    double[] loadRe = Vectors.plus(load.fixed, omega * omega, load.conducted);
    double[] loadIm = Vectors.times(omega, load.carried);
    double least = load.leads ? 0 : load.size;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[][] coordinates = answer(loadRe, loadIm);
      load.size = Math.max(least, energy(coordinates[0]) + energy(coordinates[1]));
      double[] re = basis.combine(coordinates[0]);
      double[] im = basis.combine(coordinates[1]);
      double[][] residual = {
        Vectors.plus(
            Vectors.plus(loadRe, -1, realPart.times(re)), omega, section.convection.times(im)),
        Vectors.plus(
            Vectors.plus(loadIm, -1, realPart.times(im)), -omega, section.convection.times(re))
      };
      boolean grew = false;
      for (double[] part : residual) {
        double[] lacking = inverse.apply(part);
        grew |=
            Vectors.dot(lacking, part) > tolerance * tolerance * load.size && basis.add(lacking);
      }
      if (!grew) {
        break;
      }
    }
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
    return sum + NEGLIGIBLE * NEGLIGIBLE * coordinates[0] * coordinates[0];
  }
}
