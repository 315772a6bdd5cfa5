package org.graetz.fem;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.graetz.fem.element.Quadrature;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.Mesh;

/** Takes one thread through the cells and facets of a mesh, with the fields of one state. */
public final class Integration {
  static final int BATCH = 128;

  /** For facets, and a few cells, a larger workspace costs more than it saves. */
  private static final int FEW = 32;

  /** A facet's data are not polynomials in general, and facets are few. */
  private static final int EXTRA_FACET_POINTS = 5;

  private static final int RECTANGLE = 2;

  /** Whether the terms are to add their derivatives too. */
  boolean needsMatrix;

  /**
   * Whether gradients get back what rounding took from the state in its last step. The flux through
   * a thin cell needs that where θ is large, but a further step would count it twice.
   */
  boolean usesRemainders;

  private final State state;
  private final int order;
  private final Mesh mesh;
  private final CellMap map;

  /**
   * For triangles, for quadrilaterals, and for rectangles that are integrated direction by
   * direction.
   */
  private final Contraction[] byShape = new Contraction[RECTANGLE + 1];

  private final Contraction[] byEdge = new Contraction[8];

  /** {@code extraOrder} raises the quadrature above what a weak form needs. */
  Integration(State state, int extraOrder) {
    this.state = state;
    int highest = 0;
    for (Space space : state.spaces) {
      highest = Math.max(highest, space.order());
    }
    order = highest + extraOrder;
    mesh = state.mesh();
    map = new CellMap(mesh);
  }

  private Contraction create(Quadrature rule, int corners, int edge, int capacity) {
    return new GeneralContraction(integrand(rule, corners, edge, capacity));
  }

  private Integrand integrand(Quadrature rule, int corners, int edge, int capacity) {
    Integrand integrand =
        new Integrand(
            new Points(rule, corners, edge, state.m, map, capacity),
            state.spaces,
            state.values,
            // Only a facet that is cut has a rule of its own, and it goes alone.
            degree ->
                capacity == 1
                    ? new Shapes(corners, degree, rule)
                    : Shapes.shared(corners, degree, rule));
    if (usesRemainders) {
      integrand.remainders = state.remainders;
    }
    return integrand;
  }

  /** Whether terms that are {@linkplain Term#isUniformAlong uniform along x} gain by that. */
  boolean canSeparate() {
    return state.spaces.size() == 1 && !usesRemainders;
  }

  /**
   * Visits, in batches, the cells of this range that pass the filter.
   *
   * @param separable whether the visitor's terms are all uniform along x, and {@link #canSeparate}
   */
  void forCells(
      int from, int to, IntPredicate filter, boolean separable, Consumer<Contraction> visitor) {
    int[] lanes = new int[byShape.length];
    for (int cell = from; cell < to; cell++) {
      if (filter.test(cell)) {
        int shape =
            separable && mesh.isUprightRectangle(cell) ? RECTANGLE : mesh.kind(cell).corners() - 3;
        ofShape(shape, lanes[shape]).points.cells[lanes[shape]++] = cell;
        if (lanes[shape] == BATCH) {
          visit(byShape[shape], BATCH, visitor);
          lanes[shape] = 0;
        }
      }
    }
    visitRest(byShape, lanes, visitor);
  }

  /** With room for one more cell. It starts small, since many meshes have few cells of a shape. */
  private Contraction ofShape(int shape, int filled) {
    Contraction known = byShape[shape];
    if (known == null || known.points.capacity == filled) {
      int capacity = known == null ? FEW : BATCH;
      byShape[shape] =
          shape == RECTANGLE
              ? new SeparableContraction(integrand(Quadrature.column(order), 4, -1, capacity))
              : create(Quadrature.cell(shape + 3, order), shape + 3, -1, capacity);
      if (known != null) {
        System.arraycopy(known.points.cells, 0, byShape[shape].points.cells, 0, filled);
      }
    }
    return byShape[shape];
  }

  /**
   * Visits the facets, with points on each of the pieces that the cuts make. Uncut ones go in
   * batches.
   */
  void forFacets(int[] facets, Form.Cuts cuts, Consumer<Contraction> visitor) {

    int[] lanes = new int[byEdge.length];
    for (int facet : facets) {
      int corners = mesh.kind(Mesh.cellOf(facet)).corners();
      int edge = Mesh.edgeOf(facet);
      double[] x = mesh.alongFacet(facet, mesh::x);
      double[] ends = cuts.between(Math.min(x[0], x[2]), Math.max(x[0], x[2]));
      int kind = 4 * (corners - 3) + edge;
      if (ends.length > 2) {
        Contraction single = create(edgeRule(corners, edge, x, ends), corners, edge, 1);
        single.integrand.points.cells[0] = Mesh.cellOf(facet);
        visit(single, 1, visitor);
        continue;
      }
      if (byEdge[kind] == null) {
        byEdge[kind] = create(edgeRule(corners, edge, x, ends), corners, edge, FEW);
      }
      byEdge[kind].integrand.points.cells[lanes[kind]++] = Mesh.cellOf(facet);
      if (lanes[kind] == FEW) {
        visit(byEdge[kind], FEW, visitor);
        lanes[kind] = 0;
      }
    }
    visitRest(byEdge, lanes, visitor);
  }

  private void visitRest(Contraction[] batches, int[] lanes, Consumer<Contraction> visitor) {
    for (int kind = 0; kind < lanes.length; kind++) {
      if (lanes[kind] > 0) {
        visit(batches[kind], lanes[kind], visitor);
      }
    }
  }

  private void visit(Contraction batch, int lanes, Consumer<Contraction> visitor) {
    batch.integrand.needsMatrix = needsMatrix;
    batch.integrand.moveTo(lanes);
    visitor.accept(batch);
  }

  private Quadrature edgeRule(int corners, int edge, double[] x, double[] ends) {
    double[] along = new double[ends.length];
    for (int i = 1; i + 1 < ends.length; i++) {
      along[i] = parameterAt(x, ends[i]);
    }
    along[ends.length - 1] = 1;
    Arrays.sort(along);
    return Quadrature.edge(corners, edge, along, order + EXTRA_FACET_POINTS);
  }

  /** Where, from 0 to 1, the parabola through a facet's start, middle and end takes this value. */
  public static double parameterAt(double[] values, double target) {
    double bulge = 4 * (values[1] - 0.5 * (values[0] + values[2]));
    double slope = values[2] - values[0] + bulge;
    double rise = target - values[0];
    return rise == 0
        ? 0
        : 2 * rise / (slope + Math.copySign(Math.sqrt(slope * slope - 4 * bulge * rise), slope));
  }

  /** A function of the point and the state there. */
  public interface Density {
    double at(Integrand integrand, int q);
  }

  /** The integral over these facets of a function of the fields. */
  public double overFacets(int[] facets, Function<Integrand, Jet> function) {
    double[] sum = {0};
    forFacets(facets, Form.UNCUT, batch -> sum[0] += total(batch.integrand, function));
    return sum[0];
  }

  public double overCells(IntPredicate region, Function<Integrand, Jet> function) {
    double[] sum = {0};
    forCells(
        0, mesh.cellCount(), region, false, batch -> sum[0] += total(batch.integrand, function));
    return sum[0];
  }

  private static double total(Integrand integrand, Function<Integrand, Jet> function) {
    return Vectors.dot(function.apply(integrand).values, integrand.points.weight);
  }

  public double overCells(Density density) {
    return overCells(Form.EVERYWHERE, density);
  }

  public double overCells(IntPredicate region, Density density) {
    return overCells(region, at -> at.given(q -> density.at(at, q)));
  }

  public double overFacets(int[] facets, Density density) {
    return overFacets(facets, at -> at.given(q -> density.at(at, q)));
  }
}
