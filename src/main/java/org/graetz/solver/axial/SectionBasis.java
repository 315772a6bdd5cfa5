package org.graetz.solver.axial;

import java.util.ArrayList;
import java.util.List;
import org.graetz.linalg.BlockMatrix;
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

  /** A symmetric matrix, by its rows up to the diagonal. */
  static final class Projected {
    private final List<double[]> rows = new ArrayList<>();

    double get(int i, int j) {
      return i < j ? rows.get(j)[i] : rows.get(i)[j];
    }
  }

  final Projected conduction = new Projected();
  final Projected convection = new Projected();
  final Projected mass = new Projected();

  /** ∫ u w along the heated sides. */
  final Projected side = new Projected();

  private final SectionMatrices section;
  private final BlockMatrix alongSide;
  private final double[] meanOnSide;
  private final List<double[]> fields = new ArrayList<>();

  /** Any zone's matrices serve, as only their walls differ. */
  public SectionBasis(SectionMatrices section) {
    this.section = section;
    alongSide = section.wall().outside().mass();
    double[] heat = section.wall().heat().get();
    meanOnSide = Vectors.times(1 / Vectors.sum(heat), heat);
    append(Vectors.filled(heat.length, 1), new double[heat.length]);
  }

  public int size() {
    return fields.size();
  }

  /** Adds what is new in a field, and tells whether anything was. */
  public boolean add(double[] given) {
    double[] field = given.clone();
    Vectors.add(field, -Vectors.dot(meanOnSide, field), fields.get(0));
    SectionSpace.Conduction across = section.space.conductionAcross();
    double before = 0;
    // The second pass removes the round-off of the first.
    for (int pass = 0; pass < 2; pass++) {
      double[] conducted = across.matrix().times(field);
      before = Math.max(before, Vectors.dot(field, conducted));
      double[] parts = project(conducted);
      parts[0] = 0;
      Vectors.add(field, -1, combine(parts));
    }
    double[] conducted = across.product().apply(field);
    double energy = Vectors.dot(field, conducted);
    if (!(energy > LEAST_NEW * LEAST_NEW * before)) {
      return false;
    }
    append(
        Vectors.times(1 / Math.sqrt(energy), field),
        Vectors.times(1 / Math.sqrt(energy), conducted));
    return true;
  }

  private void append(double[] field, double[] conducted) {
    fields.add(field);
    conduction.rows.add(project(conducted));
    conduction.rows.get(size() - 1)[0] = 0;
    convection.rows.add(project(section.convection.times(field)));
    mass.rows.add(project(section.mass.times(field)));
    side.rows.add(project(alongSide.times(field)));
    if (size() > 1) {
      side.rows.get(size() - 1)[0] = 0;
    }
  }

  /** The product of a load with each field. */
  public double[] project(double[] load) {
    double[] parts = new double[size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Vectors.dot(fields.get(i), load);
    }
    return parts;
  }

  /** The nodal field that has these coordinates. */
  public double[] combine(double[] coordinates) {
    double[] sum = new double[meanOnSide.length];
    for (int i = 0; i < coordinates.length; i++) {
      Vectors.add(sum, coordinates[i], fields.get(i));
    }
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
