package org.graetz.solver.section;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.fem.element.LineBasis;
import org.graetz.fem.element.Quadrature;
import org.graetz.linalg.BandMatrix;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Pattern;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.Grading;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;
import org.graetz.solver.layout.LayeredMesh;

/**
 * Lagrange elements across the fluid and the solids. Nodes run by rising r, and integrals carry the
 * weight r^m. A jump between a solid and the gas lies across one thin cell, as in a {@link
 * LayeredMesh}.
 */
public final class LineSpace implements SectionSpace {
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

  private final Case problem;
  private final CrossSection section;
  private final Pattern pattern;
  private final int order;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private int firstFluid;
  private int lastFluid;

  /** Cells double in size away from the walls, at density 1. */
  public LineSpace(Case problem, int order, double wallCell, double density) {
    this.problem = problem;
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
    int count = cells.size();
    pattern =
        new Pattern(
            size(),
            IntStream.rangeClosed(0, count).map(cell -> cell * (order + 1)).toArray(),
            IntStream.range(0, count)
                .flatMap(cell -> IntStream.rangeClosed(cell * order, (cell + 1) * order))
                .toArray(),
            new double[count],
            new double[count]);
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

  @Override
  public int size() {
    return cells.size() * order + 1;
  }

  @Override
  public List<SectionWall> walls() {
    return problem.walls().stream().map(this::wall).toList();
  }

  private SectionWall wall(ChannelWall wall) {
    Face face = wall.face();
    Side outside = new Node(face.normal() > 0 ? size() - 1 : 0, wall.outside());
    double[] shares = wall.isHeatedWithin() ? volumes(face) : new double[size()];
    if (!wall.isHeatedWithin()) {
      shares[outside.nodes()[0]] = 1;
    }
    double[] heat = Vectors.times(section.weight(face.r()) / Vectors.sum(shares), shares);
    return new SectionWall(
        wall,
        wetted(face),
        outside,
        () -> heat,
        WallLaw.ofJump(problem),
        wall.developedLevel(),
        false);
  }

  /** ∫ w over the solid behind this face. */
  private double[] volumes(Face face) {
    return mass(
            cell ->
                !cell.isFluid()
                        && cell.along() > 0
                        && face.normal() * (cell.from() + cell.width() / 2 - face.r()) > 0
                    ? 1
                    : 0,
            point -> 1)
        .times(Vectors.filled(size(), 1));
  }

  @Override
  public List<Side> wetted() {
    return section.faces().stream().map(this::wetted).toList();
  }

  private Side wetted(Face face) {
    return new Node(order * (face.normal() > 0 ? lastFluid + 1 : firstFluid), face.r());
  }

  /** In one dimension a side is one node. */
  private final class Node implements Side {
    private final int node;
    private final double r;

    Node(int node, double r) {
      this.node = node;
      this.r = r;
    }

    @Override
    public int[] nodes() {
      return new int[] {node};
    }

    @Override
    public double[] lengths() {
      double[] lengths = new double[size()];
      lengths[node] = section.weight(r);
      return lengths;
    }

    @Override
    public BlockMatrix mass() {
      BlockMatrix mass = new BlockMatrix(pattern);
      // The node is the first of its cell, or the last of all.
      mass.values()[
              node < size() - 1 ? pattern.valueStart(node / order) : mass.values().length - 1] =
          section.weight(r);
      return mass;
    }

    @Override
    public double mean(double[] field, Density density) {
      return density.at(r, field[node], evaluate(field, r, true));
    }
  }

  @Override
  public int[] solidNodes() {
    return IntStream.range(0, size())
        .filter(node -> node < order * firstFluid || node > order * (lastFluid + 1))
        .toArray();
  }

  @Override
  public Conduction conductionAcross() {
    return conduction(Cell::across);
  }

  @Override
  public Conduction conductionInFluid() {
    return conduction(cell -> cell.isFluid() ? 1 : 0);
  }

  private Conduction conduction(ToDoubleFunction<Cell> conductivity) {
    BlockMatrix matrix =
        matrix(
            cell -> conductivity.applyAsDouble(cell) / cell.width(),
            point -> 1,
            basis -> basis.slope);
    return new Conduction(
        matrix,
        nodal -> {
          double[] product = new double[nodal.length];
          matrix.forEachEntry((i, j, entry) -> product[i] += entry * (nodal[j] - nodal[i]));
          return product;
        });
  }

  @Override
  public BlockMatrix conductionAlong() {
    return mass(Cell::along, point -> 1);
  }

  @Override
  public BlockMatrix mass(double[] field, Density density) {
    return mass(
        cell -> cell.isFluid() ? 1 : 0,
        point ->
            density.at(
                point.r(),
                combine(field, point.cell(), point.basis().value),
                combine(field, point.cell(), point.basis().slope)
                    / cells.get(point.cell()).width()));
  }

  @Override
  public double[] load(double[] field, Density density) {
    return mass(field, density).times(Vectors.filled(size(), 1));
  }

  private BlockMatrix mass(ToDoubleFunction<Cell> ofCell, ToDoubleFunction<Point> ofPoint) {
    return matrix(cell -> ofCell.applyAsDouble(cell) * cell.width(), ofPoint, basis -> basis.value);
  }

  private BlockMatrix matrix(
      ToDoubleFunction<Cell> ofCell,
      ToDoubleFunction<Point> ofPoint,
      Function<LineBasis, double[]> shapes) {
    BlockMatrix matrix = new BlockMatrix(pattern);
    for (Point point : points) {
      double factor = ofCell.applyAsDouble(cells.get(point.cell()));
      double weight = factor == 0 ? 0 : factor * point.weight() * ofPoint.applyAsDouble(point);
      double[] shape = shapes.apply(point.basis());
      for (int i = 0, entry = pattern.valueStart(point.cell()); i <= order; i++) {
        for (int j = 0; j <= order; j++) {
          matrix.values()[entry++] += weight * shape[i] * shape[j];
        }
      }
    }
    return matrix;
  }

  @Override
  public Factors factorise(BlockMatrix matrix, BitSet pinned) {
    BandMatrix.Factors factors = BandMatrix.of(matrix).factorise();
    return new Factors(
        load -> {
          double[] solution = load.clone();
          factors.solve(solution);
          return solution;
        },
        factors::negativeCount);
  }

  /** On a wetted face it is that of the gas. */
  public double value(double[] nodal, double r) {
    return evaluate(nodal, r, false);
  }

  private double evaluate(double[] nodal, double r, boolean slope) {
    boolean inFluid = section.fluid().contains(r);
    int index = inFluid ? firstFluid : 0;
    while (index < (inFluid ? lastFluid : cells.size() - 1) && cells.get(index + 1).from() <= r) {
      index++;
    }
    Cell cell = cells.get(index);
    LineBasis basis = new LineBasis(order).at((r - cell.from()) / cell.width());
    return slope
        ? combine(nodal, index, basis.slope) / cell.width()
        : combine(nodal, index, basis.value);
  }

  private double combine(double[] nodal, int cell, double[] shapes) {
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      sum += nodal[cell * order + i] * shapes[i];
    }
    return sum;
  }
}
