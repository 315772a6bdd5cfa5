package org.graetz.solver.section;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.graetz.linalg.BlockMatrix;

/**
 * Finite elements on a cross-section of one dimension or of two: all that the section's equations
 * need to know of its shape. Vectors hold nodal values, and u and w are trial and test functions.
 */
public interface SectionSpace {
  /**
   * A function of a point, and of a field's value and slope there. In two dimensions the slope is
   * the size of the gradient, and there is no r.
   */
  interface Density {
    double at(double r, double value, double slope);
  }

  /** A part of the section's boundary, or of the face between the fluid and a solid. */
  interface Side {
    int[] nodes();

    /** ∫ u w along it. */
    BlockMatrix mass();

    /** ∫ w along it. */
    double[] lengths();

    double mean(double[] field, Density density);
  }

  /**
   * A matrix ∫ K ∇u·∇w.
   *
   * @param product with a field, formed from its differences. The matrix's own rounding would swamp
   *     it in a thin cell or in a good conductor
   */
  record Conduction(BlockMatrix matrix, UnaryOperator<double[]> product) {}

  /**
   * The factors of a symmetric matrix.
   *
   * @param negativeCount of its eigenvalues. In two dimensions it only tells none from some
   */
  record Factors(UnaryOperator<double[]> solution, IntSupplier negativeCount) {}

  int size();

  /** Those that may take heat, the main one first. */
  List<SectionWall> walls();

  /** All that the fluid touches. */
  List<Side> wetted();

  /** The nodes that the fluid does not have. */
  int[] solidNodes();

  /** Over the fluid, the solids and the jumps between them. */
  Conduction conductionAcross();

  Conduction conductionInFluid();

  /** ∫ K u w, over the fluid and the solids. */
  BlockMatrix conductionAlong();

  /** ∫ density · u w over the fluid. */
  BlockMatrix mass(double[] field, Density density);

  /** ∫ density · w over the fluid. */
  double[] load(double[] field, Density density);

  /** Of a matrix in which the pinned nodes are isolated. */
  Factors factorise(BlockMatrix matrix, BitSet pinned);

  /** ∫ w over the fluid. */
  default double[] areas() {
    return load(new double[size()], (r, value, slope) -> 1);
  }
}
