package org.graetz.solver.axial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Columns;
import org.graetz.linalg.Vectors;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionSpace;

/**
 * A few nodal fields of a section, with its matrices projected on them. The first is the constant.
 * The others have a mean of zero on the heated sides, and are orthonormal in the energy of
 * conduction.
 */
public final class SectionBasis {
  /** A field of which less than this share is new is round-off. */
  private static final double LEAST_NEW = 1e-9;

  /**
   * A symmetric matrix of the section: its product with each field, and its projection by the rows
   * up to the diagonal.
   */
  final class Projected {
    final Columns products = new Columns();
    private final List<double[]> rows = new ArrayList<>();

    /**
     * {@code seesConstant} is false where the field's product with the constant is zero, but for
     * round-off.
     */
    private void append(double[] product, boolean seesConstant) {
      products.add(product);
      appendRow(product, seesConstant);
    }

    private void appendRow(double[] product, boolean seesConstant) {
      double[] row = project(product);
      row[0] = seesConstant ? row[0] : 0;
      rows.add(row);
    }

    double get(int i, int j) {
      return i < j ? rows.get(j)[i] : rows.get(i)[j];
    }

    /** Its nodal product with the field of these coordinates. */
    double[] times(double[] coordinates) {
      double[] product = new double[meanOnSide.length];
      products.addTo(product, 1, coordinates);
      return product;
    }

    /** Its quadratic form, of a field with these coordinates. */
    double of(double[] coordinates) {
      double sum = 0;
      for (int i = 0; i < coordinates.length; i++) {
        double[] row = rows.get(i);
        sum += coordinates[i] * (2 * Vectors.dot(row, coordinates) - row[i] * coordinates[i]);
      }
      return sum;
    }
  }

  final Projected conduction = new Projected();
  final Projected convection = new Projected();
  final Projected mass = new Projected();

  /** Conduction in the fluid alone. */
  private final Projected inFluid;

  /** ∫ u w along the heated sides. */
  final Projected side = new Projected();

  private final SectionMatrices section;
  private final double negligible;

  /** The round-off of the largest entry of the matrix of conduction. */
  private final double rounding;

  /** The mean K of the section, and at least 1. */
  private final double conductivity;

  private final SectionSpace.Conduction ofFluid;
  private final BlockMatrix carrying;
  private final BlockMatrix alongSide;
  private final double[] meanOnSide;
  private final Columns fields = new Columns();

  /**
   * Any zone's matrices serve, as only their walls differ.
   *
   * @param negligible the share of a field's energy that round-off may take
   */
  public SectionBasis(SectionMatrices section, double negligible) {
    this.section = section;
    this.negligible = negligible;
    rounding = Math.ulp(Vectors.largest(section.space.conductionAcross().matrix().values()));
    SectionSpace space = section.space;
    ofFluid =
        new SectionSpace.Conduction(
            space.conductionInFluid().matrix().withoutZeros(), space.conductionInFluid().product());
    inFluid = space.solidNodes().length == 0 ? conduction : new Projected();
    conductivity =
        Math.max(
            1,
            Vectors.sum(section.mass.times(Vectors.filled(space.size(), 1)))
                / Vectors.sum(space.areas()));
    carrying = section.convection.withoutZeros();
    alongSide = section.wall().outside().mass().withoutZeros();
    double[] heat = section.wall().heat().get();
    meanOnSide = Vectors.times(1 / Vectors.sum(heat), heat);
    append(Vectors.filled(heat.length, 1), new double[heat.length]);
  }

  public int size() {
    return fields.count();
  }

  /** Adds what is new in a field, and tells whether anything was. */
  public boolean add(double[] given) {
    double[] field = Vectors.plus(given, -Vectors.dot(meanOnSide, given), fields.get(0));
    double known = 0;
    // The second pass removes the round-off of the first.
    for (int pass = 0; pass < 2; pass++) {
      double[] parts = conduction.products.project(field);
      known += Vectors.dot(parts, parts);
      fields.addTo(field, -1, parts);
      // Conduction does not see a constant, so round-off would let one grow from field to field.
      Vectors.add(field, -Vectors.dot(meanOnSide, field), fields.get(0));
    }
    double[] conducted = conducted(section.space.conductionAcross(), field);
    double energy = Vectors.dot(field, conducted);
    if (!(energy > LEAST_NEW * LEAST_NEW * known)) {
      return false;
    }
    append(
        Vectors.times(1 / Math.sqrt(energy), field),
        Vectors.times(1 / Math.sqrt(energy), conducted));
    return true;
  }

  /** The matrix is ten times quicker than the differences, which only thin layers need. */
  private double[] conducted(SectionSpace.Conduction conduction, double[] field) {
    double[] quick = conduction.matrix().times(field);
    double size = Vectors.largest(field);
    return rounding * size * size < negligible * Vectors.dot(field, quick)
        ? quick
        : conduction.product().apply(field);
  }

  private void append(double[] field, double[] conducted) {
    fields.add(field);
    conduction.append(conducted, false);
    if (hasSolid()) {
      inFluid.appendRow(conducted(ofFluid, field), false);
    }
    convection.append(carrying.times(field), true);
    mass.append(section.mass.times(field), true);
    side.append(alongSide.times(field), size() == 1);
  }

  /** The product of a load with each field. */
  public double[] project(double[] load) {
    return fields.project(load);
  }

  private boolean hasSolid() {
    return !inFluid.equals(conduction);
  }

  /**
   * The square of a nodal error's gradient in the fluid, over that of an answer's in any material.
   * The energy of conduction would hide it beside a good conductor.
   *
   * @param answer by the coordinates of its parts
   */
  double shareInFluid(double[] error, double[][] answer, double energy) {
    return hasSolid()
        ? Vectors.dot(error, ofFluid.matrix().times(error))
            / (energy / conductivity + Arrays.stream(answer).mapToDouble(inFluid::of).sum())
        : 0;
  }

  /** ∫ |∇θ|² over the fluid, of the θ with these coordinates. */
  public double gradientsInFluid(double[] coordinates) {
    return inFluid.of(coordinates);
  }

  /** ∫ θ² over the fluid, as a function of θ's coordinates. */
  public ToDoubleFunction<double[]> squaresInFluid() {
    if (!hasSolid()) {
      return mass::of;
    }
    BlockMatrix matrix = section.space.mass(fields.get(0), (r, value, slope) -> 1).withoutZeros();
    Projected squares = new Projected();
    IntStream.range(0, size())
        .forEach(i -> squares.rows.add(Arrays.copyOf(project(matrix.times(fields.get(i))), i + 1)));
    return squares::of;
  }

  /** The nodal field that has these coordinates. */
  public double[] combine(double[] coordinates) {
    double[] sum = new double[meanOnSide.length];
    fields.addTo(sum, 1, coordinates);
    return sum;
  }

  /** The value of each field at one node. */
  public double[] atNode(int node) {
    double[] values = new double[size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = fields.get(i)[node];
    }
    return values;
  }
}
