package org.graetz.solver.duct;

import static org.graetz.fem.Operator.D_R;
import static org.graetz.fem.Operator.D_X;
import static org.graetz.fem.Operator.VALUE;
import static org.graetz.solver.system.Fields.THETA;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graetz.fem.Form;
import org.graetz.fem.Integrand;
import org.graetz.fem.Integration;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.fem.Term;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.SparseSolver;
import org.graetz.linalg.Vectors;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.Case;
import org.graetz.model.basic.Lazy;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;
import org.graetz.solver.section.SectionSpace;
import org.graetz.solver.section.SectionWall;
import org.graetz.solver.section.WallLaw;
import org.graetz.solver.system.FemSettings;
import org.graetz.solver.system.LinearSystem;
import org.graetz.solver.thermal.VolumeTerms;

/** Lagrange elements on the mesh of a duct's section, with the stretching of its chart. */
final class PlaneSpace implements SectionSpace {
  /**
   * A positive field may dip below zero by this share of its peak, from the elements' own error.
   */
  private static final double UNDERSHOOT = 0.01;

  final Space elements;

  private final SectionMesh section;
  private final Chart chart;

  /** Its one field takes whichever nodal values an integral is asked of. */
  private final State state;

  private final LinearSystem system;
  private final IntPredicate fluid;
  private final Conduction inFluid;
  private final Conduction across;
  private final SectionWall wall;
  private final Lazy<double[]> areas = new Lazy<>(SectionSpace.super::areas);

  PlaneSpace(Case problem, ChartedMesh charted, int order, FemSettings settings) {
    section = charted.section();
    chart = charted.chart();
    fluid = section::isFluid;
    double jump = problem.slipLaw().jumpLength();
    Map<Integer, Integer> contacts = section.contacts();
    boolean parted = jump > Contact.LEAST_JUMP && !contacts.isEmpty();
    elements = new Space(parted ? section.parted() : charted.mesh(), order);
    Contact contact = new Contact(elements, parted ? contacts : Map.of(), jump);
    state = new State(false, elements);
    system = new LinearSystem(state, settings, contact::joined, THETA);
    Term diffusion =
        chart.equals(Chart.FLAT) ? new VolumeTerms.Diffusion(THETA) : this::addDiffusion;
    Form ofFluid = new Form().inCells(fluid, diffusion);
    inFluid = new Conduction(matrix(ofFluid), nodal -> Vectors.times(-1, residual(nodal, ofFluid)));
    Form ofAll = withSolids(diffusion, k -> new VolumeTerms.Diffusion(THETA, k));
    across =
        contacts.isEmpty()
            ? inFluid
            : new Conduction(
                matrix(ofAll),
                nodal -> contact.addProduct(nodal, Vectors.times(-1, residual(nodal, ofAll))));
    contact.addTo(across.matrix());
    Side heated = new Facets(section.heatedFacets());

    wall =
        new SectionWall(
            problem.mainWall(),
            contacts.isEmpty()
                ? heated
                : new Facets(contacts.keySet().stream().mapToInt(facet -> facet).toArray()),
            heated,
            heated::lengths,
            new WallLaw(jump, 0, 1),
            1,
            problem.duct().orElseThrow().evensOut() && problem.wall().heated().givesHeat());
  }

  /** One term in the fluid, and one for each conductivity of the solids. */
  private Form withSolids(Term ofFluid, DoubleFunction<Term> ofSolid) {
    Form form = new Form().inCells(fluid, ofFluid);
    section.solids().values().stream()
        .distinct()
        .forEach(
            k ->
                form.inCells(
                    cell -> !fluid.test(cell) && section.conductivity(cell) == k,
                    ofSolid.apply(k)));
    return form;
  }

  private void addDiffusion(Integrand at) {
    for (int q = 0; q < at.count(); q++) {
      Chart.Image image = chart.at(at.x(q), at.r(q));
      double mixed =
          -(image.yByX() * image.yByR() + image.zByX() * image.zByR()) / image.determinant();
      at.bilinear(THETA, D_X, THETA, D_X)[q] +=
          (image.yByR() * image.yByR() + image.zByR() * image.zByR()) / image.determinant();
      at.bilinear(THETA, D_R, THETA, D_R)[q] +=
          (image.yByX() * image.yByX() + image.zByX() * image.zByX()) / image.determinant();
      at.bilinear(THETA, D_X, THETA, D_R)[q] += mixed;
      at.bilinear(THETA, D_R, THETA, D_X)[q] += mixed;
    }
  }

  private BlockMatrix matrix(Form form) {
    BlockMatrix matrix = new BlockMatrix(system.pattern);
    system.assembly.assemble(form, matrix);
    return matrix;
  }

  private double[] residual(double[] field, Form form) {
    state.guess(THETA, field);
    return system.assembly.assemble(form, null);
  }

  private static Term product(Integration.Density coefficient) {
    return at -> at.add(THETA, VALUE, at.given(q -> coefficient.at(at, q)), THETA, VALUE);
  }

  /** For each unit of the mesh's area. */
  private Integration.Density inCells(Density density) {
    return (at, q) -> {
      Chart.Image image = chart.at(at.x(q), at.r(q));
      return valueOf(density, image, at, q) * image.determinant();
    };
  }

  private static double valueOf(Density density, Chart.Image image, Integrand at, int q) {
    double[] gradient = image.gradient(at.state(THETA, D_X)[q], at.state(THETA, D_R)[q]);
    return density.at(
        Double.NaN, at.state(THETA, VALUE)[q], Math.sqrt(Vectors.dot(gradient, gradient)));
  }

  /** Some facets of the wall. */
  private final class Facets implements Side {
    private final int[] facets;

    private final Lazy<double[]> lengths;

    Facets(int[] facets) {
      this.facets = facets;
      lengths =
          new Lazy<>(
              () ->
                  system.assembly.assemble(
                      new Form().on(facets, new VolumeTerms.Load(THETA, this::stretch)), null));
    }

    @Override
    public double[] lengths() {
      return lengths.get();
    }

    private double stretch(Integrand at, int q) {
      return chart.wallStretch(at.x(q), at.r(q));
    }

    @Override
    public int[] nodes() {
      BitSet nodes = new BitSet();
      Arrays.stream(facets)
          .forEach(facet -> elements.forEachNode(facet, (dof, y, z) -> nodes.set(dof)));
      return nodes.stream().toArray();
    }

    @Override
    public BlockMatrix mass() {
      return matrix(new Form().on(facets, product(this::stretch)));
    }

    @Override
    public double mean(double[] field, Density density) {
      state.guess(THETA, field);
      Integration integration = state.integration(0);
      return integration.overFacets(
              facets,
              (at, q) -> valueOf(density, chart.at(at.x(q), at.r(q)), at, q) * stretch(at, q))
          / integration.overFacets(facets, this::stretch);
    }
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public double[] areas() {
    return areas.get();
  }

  @Override
  public List<SectionWall> walls() {
    return List.of(wall);
  }

  @Override
  public List<Side> wetted() {
    return List.of(new Facets(section.wettedFacets()));
  }

  /** The fluid's cells come first, and so do their nodes. */
  int fluidNodes() {
    return IntStream.range(0, elements.mesh().cellCount())
            .filter(fluid)
            .flatMap(
                cell ->
                    IntStream.range(0, elements.dofCount(cell))
                        .map(local -> elements.dof(cell, local)))
            .max()
            .orElseThrow()
        + 1;
  }

  @Override
  public int[] solidNodes() {
    return IntStream.range(fluidNodes(), size()).toArray();
  }

  @Override
  public Conduction conductionAcross() {
    return across;
  }

  @Override
  public Conduction conductionInFluid() {
    return inFluid;
  }

  @Override
  public BlockMatrix conductionAlong() {
    return matrix(
        withSolids(
            product((at, q) -> chart.at(at.x(q), at.r(q)).determinant()),
            k -> product((at, q) -> k)));
  }

  @Override
  public BlockMatrix mass(double[] field, Density density) {
    state.guess(THETA, field);
    return matrix(new Form().inCells(fluid, product(inCells(density))));
  }

  @Override
  public double[] load(double[] field, Density density) {
    return residual(
        field, new Form().inCells(fluid, new VolumeTerms.Load(THETA, inCells(density))));
  }

  /**
   * The sparse factors are pivoted, and show no inertia. But only a positive definite matrix of
   * conduction turns a positive source into a positive field.
   */
  @Override
  public Factors factorise(BlockMatrix matrix, BitSet pinned) {
    SparseSolver.Factors factors = system.factorise(matrix);
    return new Factors(
        load -> {
          // A pencil corrects its own solutions, with a better residual than the matrix has.
          double[] solution = new double[load.length];
          factors.solveRoughly(load, solution);
          return solution;
        },
        () -> {
          double[] source = areas().clone();
          pinned.stream().forEach(node -> source[node] = 0);
          DoubleSummaryStatistics range =
              Arrays.stream(system.step(factors, source)).summaryStatistics();
          return range.getMin() > -UNDERSHOOT * range.getMax() ? 0 : 1;
        });
  }
}
