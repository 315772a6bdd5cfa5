package org.graetz.solver.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.graetz.fem.element.LineBasis;
import org.graetz.fem.element.Quadrature;
import org.graetz.linalg.BandMatrix;
import org.graetz.mesh.Grading;
import org.graetz.model.Case;
import org.graetz.model.Feature;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Layer;
import org.graetz.model.geometry.Span;
import org.graetz.solver.LayeredMesh;

/**
 * Lagrange elements across the fluid and the solids. Nodes run by rising r, and integrals carry the
 * weight r^m. A jump between a solid and the gas lies across one thin cell, as in a {@link
 * LayeredMesh}.
 */
public final class SectionSpace {
  /** With the orders in use here, cells this wide resolve the slowest modes to round-off. */
  private static final double CORE_CELL = 0.3;

  /** A thick solid has slow modes of its own. */
  private static final int LEAST_CELLS_OF_THICK_SOLID = 4;

  /**
   * What {@link ProfileCells} may leave out. The quadrature still follows it, and thinner cells
   * would cost digits.
   */
  private static final double NEGLIGIBLE = 1e-9;

  /** The conductivities along and across the channel differ only in a jump. */
  private record Cell(double from, double width, double along, double across, boolean isFluid) {}

  /** A point of quadrature, whose weight includes r^m and leaves out the cell's width. */
  private record Point(int cell, double r, double weight, LineBasis basis) {}

  private final CrossSection section;
  private final int order;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private int firstFluid;
  private int lastFluid;

  /** Cells double in size away from the walls, at density 1. */
  public SectionSpace(Case problem, int order, double wallCell, double density) {
    this.section = problem.crossSection();
    this.order = order;
    for (Layer layer : problem.radial().layers()) {
      double[] lines = grade(problem, layer, wallCell).lines(density, 1);
      if (layer.isFluid()) {
        firstFluid = cells.size();
        add(lines, 0, layer);
        lastFluid = cells.size() - 1;
      } else {
        addSolid(problem, lines, layer);
      }
    }
    Quadrature rule =
        Quadrature.line(
            order + (problem.has(Feature.USER_VELOCITY) || problem.source().hasFormula() ? 6 : 3));
    for (int index = 0; index < cells.size(); index++) {
      addPoints(index, rule, problem.source().across().panels());
    }
  }

  /** On each piece that the panels of the velocity and the source cut from a cell. */
  private void addPoints(int index, Quadrature rule, List<Double> panels) {
    Cell cell = cells.get(index);
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    for (double r : panels) {
      cuts.add((r - cell.from()) / cell.width());
    }
    double from = 0;
    for (double to : cuts.subSet(0.0, false, 1.0, true)) {
      for (int q = 0; q < rule.size(); q++) {
        double t = from + (to - from) * rule.xi[q];
        double r = cell.from() + cell.width() * t;
        points.add(
            new Point(
                index,
                r,
                (to - from) * rule.weight[q] * section.weight(r),
                new LineBasis(order).at(t)));
      }
      from = to;
    }
  }

  private Grading grade(Case problem, Layer layer, double wallCell) {
    Span span = layer.span();
    Grading.Builder grid = new Grading.Builder(span.from(), span.to());
    if (layer.isFluid()) {
      section
          .faces()
          .forEach(face -> grid.refineAt(face.r(), wallCell * Math.min(1, Math.abs(face.r()))));
      ProfileCells.addTo(grid, problem, NEGLIGIBLE);
    } else if (section.axisymmetric() && span.from() > 0) {
      grid.refineAt(span.from(), CORE_CELL * span.from());
    }
    return grid.cap(
            span.from(),
            span.to(),
            layer.isFluid()
                ? CORE_CELL
                : Math.max(CORE_CELL, span.length()) / LEAST_CELLS_OF_THICK_SOLID)
        .build();
  }

  private void addSolid(Case problem, double[] lines, Layer layer) {
    Face face = problem.walls().get(layer.wall().getAsInt()).face();
    double gap = LayeredMesh.separatesByJump(problem) ? LayeredMesh.jumpCell(face) : 0;
    int besideFluid = face.normal() > 0 ? cells.size() : cells.size() + lines.length - 1;
    add(lines, face.normal() * gap, layer);
    if (gap > 0) {
      cells.add(
          besideFluid,
          new Cell(
              Math.min(face.r(), face.r() + face.normal() * gap),
              gap,
              0,
              gap / problem.slipLaw().jumpLength(),
              false));
    }
  }

  private void add(double[] lines, double shift, Layer layer) {
    for (int i = 1; i < lines.length; i++) {
      cells.add(
          new Cell(
              lines[i - 1] + shift,
              lines[i] - lines[i - 1],
              layer.conductivity(),
              layer.conductivity(),
              layer.isFluid()));
    }
  }

  int size() {
    return cells.size() * order + 1;
  }

  /** The node of the gas at a wetted face. */
  int gasNode(Face face) {
    return order * (face.normal() > 0 ? lastFluid + 1 : firstFluid);
  }

  /** The node on which the condition of the wall at this face acts. */
  int outsideNode(Face face) {
    return face.normal() > 0 ? size() - 1 : 0;
  }

  boolean isInFluid(int node) {
    return node >= order * firstFluid && node <= order * (lastFluid + 1);
  }

  /** ∫ K u′ w′, with the jumps. */
  BandMatrix conductionAcross() {
    return matrix(Cell::across, r -> 1, true);
  }

  /** ∫ K u w. */
  BandMatrix conductionAlong() {
    return matrix(Cell::along, r -> 1, false);
  }

  /** ∫ u′ w′ over the fluid. */
  BandMatrix stiffness() {
    return matrix(cell -> cell.isFluid() ? 1 : 0, r -> 1, true);
  }

  /** ∫ c u w over the fluid. */
  BandMatrix mass(DoubleUnaryOperator coefficient) {
    return matrix(cell -> cell.isFluid() ? 1 : 0, coefficient, false);
  }

  private BandMatrix matrix(
      ToDoubleFunction<Cell> ofCell, DoubleUnaryOperator coefficient, boolean slopes) {
    BandMatrix matrix = new BandMatrix(size(), order);
    for (Point point : points) {
      Cell cell = cells.get(point.cell());
      double factor = ofCell.applyAsDouble(cell) * (slopes ? 1 / cell.width() : cell.width());
      double weight =
          factor == 0 ? 0 : factor * point.weight() * coefficient.applyAsDouble(point.r());
      double[] shape = slopes ? point.basis().slope : point.basis().value;
      for (int i = 0; i <= order; i++) {
        for (int j = 0; j <= order; j++) {
          matrix.add(
              point.cell() * order + i, point.cell() * order + j, weight * shape[i] * shape[j]);
        }
      }
    }
    return matrix;
  }

  double[] ones() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** ∫ f w over the fluid, for each w. */
  double[] load(DoubleUnaryOperator f) {
    return mass(f).times(ones());
  }

  /** The load of a unit of heat that is spread evenly over the solid behind this face. */
  double[] spreadOverSolid(Face face) {
    double[] load =
        matrix(
                cell ->
                    !cell.isFluid()
                            && cell.along() > 0
                            && face.normal() * (cell.from() + cell.width() / 2 - face.r()) > 0
                        ? 1
                        : 0,
                r -> 1,
                false)
            .times(ones());
    double area = Arrays.stream(load).sum();
    return Arrays.stream(load).map(share -> share / area).toArray();
  }

  /** The mean ⟨f⟩ over the fluid. */
  double mean(DoubleUnaryOperator f) {
    return Arrays.stream(load(f)).sum() / section.area();
  }

  /** On a wetted face it is that of the gas. */
  public double value(double[] nodal, double r) {
    return evaluate(nodal, r, false);
  }

  double slope(double[] nodal, double r) {
    return evaluate(nodal, r, true);
  }

  private double evaluate(double[] nodal, double r, boolean slope) {
    boolean inFluid = section.fluid().contains(r);
    int index = inFluid ? firstFluid : 0;
    while (index < (inFluid ? lastFluid : cells.size() - 1) && cells.get(index + 1).from() <= r) {
      index++;
    }
    Cell cell = cells.get(index);
    LineBasis basis = new LineBasis(order).at((r - cell.from()) / cell.width());
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      sum += nodal[index * order + i] * (slope ? basis.slope[i] / cell.width() : basis.value[i]);
    }
    return sum;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
