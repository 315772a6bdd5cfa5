package org.graetz.solver.duct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.graetz.fem.Space;
import org.graetz.fem.element.Basis;
import org.graetz.mesh.Edges;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.result.duct.DuctBody;
import org.graetz.solver.outline.Chart;
import org.graetz.solver.outline.ChartedMesh;

/**
 * Small triangles over a whole section, with the weights that read a nodal field at their corners.
 */
final class SectionLattice implements DuctBody.Lattice {
  /** A figure cuts the section's width and height into about so many pieces. */
  private static final double PIECES = 30;

  private final Space elements;
  private final DoubleFunction<double[]> nodalAt;
  private final List<DuctBody.Node> nodes = new ArrayList<>();
  private final List<DuctBody.Triangle> triangles = new ArrayList<>();
  private final List<List<DuctBody.Node>> outlines = new ArrayList<>();
  private final List<Locator.Spot> spots = new ArrayList<>();
  private final Basis[] shapes;

  /**
   * {@code middle} is the mesh's z of the origin, and {@code nodalAt} gives θ at the nodes of the
   * elements.
   */
  SectionLattice(
      ChartedMesh charted,
      Locator locator,
      Space elements,
      double middle,
      int pieces,
      double[] velocity,
      DoubleFunction<double[]> nodalAt) {
    this.elements = elements;
    this.nodalAt = nodalAt;
    shapes = new Basis[] {new Basis(3, elements.order()), new Basis(4, elements.order())};
    SectionMesh section = charted.section();
    Mesh mesh = section.mesh();
    List<Chart.Image> corners =
        IntStream.range(0, 4 * mesh.cellCount())
            .mapToObj(i -> locator.imageOf(spot(i / 4, i % 2, i % 4 < 2 ? 0 : 1)))
            .toList();
    double width = (charted.isHalf() ? 2 : 1) * extent(corners, Chart.Image::y);
    double height = extent(corners, Chart.Image::z);
    ToIntBiFunction<Integer, Integer> parts =
        (from, to) ->
            Math.max(
                pieces,
                (int)
                    Math.ceil(
                        PIECES
                            * Math.hypot(
                                (corners.get(to).y() - corners.get(from).y()) / width,
                                (corners.get(to).z() - corners.get(from).z()) / height)));
    Set<Integer> outlined = outlinedFacets(section);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      int along =
          Math.max(
              parts.applyAsInt(4 * cell, 4 * cell + 1),
              parts.applyAsInt(4 * cell + 2, 4 * cell + 3));
      int across =
          Math.max(
              parts.applyAsInt(4 * cell, 4 * cell + 2),
              parts.applyAsInt(4 * cell + 1, 4 * cell + 3));
      int first = spots.size();
      for (int i = 0; i < (along + 1) * (across + 1); i++) {
        Locator.Spot spot =
            spot(
                cell,
                (double) (i % (along + 1)) / along,
                (double) Math.floorDiv(i, along + 1) / across);
        Chart.Image image = locator.imageOf(spot);
        spots.add(spot);
        nodes.add(
            new DuctBody.Node(
                image.y(), image.z() - middle, section.isFluid(cell) ? read(velocity, spot) : 0));
      }
      for (int side = 0; side < mesh.kind(cell).corners(); side++) {
        if (outlined.contains(Mesh.facet(cell, side))) {
          // A triangle lacks the square's third side, and has its fourth.
          int ofSquare = side + 1 == mesh.kind(cell).corners() ? 3 : side;
          int start = first + (ofSquare == 1 ? along : ofSquare == 2 ? across * (along + 1) : 0);
          int step = ofSquare % 2 == 0 ? 1 : along + 1;
          outlines.add(
              IntStream.rangeClosed(0, ofSquare % 2 == 0 ? along : across)
                  .mapToObj(k -> nodes.get(start + k * step))
                  .toList());
        }
      }
      for (int i = 0; i < along * across; i++) {
        int low = first + i + i / along;
        int high = low + along + 1;
        triangles.add(
            new DuctBody.Triangle(
                low, low + 1, high, section.isFluid(cell), section.conductivity(cell)));
        if (!spots.get(high).equals(spots.get(high + 1))) {
          triangles.add(
              new DuctBody.Triangle(
                  low + 1, high + 1, high, section.isFluid(cell), section.conductivity(cell)));
        }
      }
    }
    if (charted.isHalf()) {
      int count = nodes.size();
      nodes.addAll(mirrored(nodes));
      outlines.addAll(outlines.stream().map(SectionLattice::mirrored).toList());
      triangles.addAll(
          triangles.stream()
              .map(
                  half ->
                      new DuctBody.Triangle(
                          half.first() + count,
                          half.third() + count,
                          half.second() + count,
                          half.isFluid(),
                          half.conductivity()))
              .toList());
    }
  }

  private static List<DuctBody.Node> mirrored(List<DuctBody.Node> half) {
    return half.stream()
        .map(node -> new DuctBody.Node(0 - node.y(), node.z(), node.velocity()))
        .toList();
  }

  private static Set<Integer> outlinedFacets(SectionMesh section) {
    Edges edges = new Edges(section.mesh());
    Map<Integer, Integer> firstCell = new HashMap<>();
    Set<Integer> outlined = new HashSet<>();
    for (int facet : SectionMesh.facets(section.mesh()).toArray()) {
      int cell = Mesh.cellOf(facet);
      int other = firstCell.computeIfAbsent(edges.of(facet), edge -> cell);
      if (section.beyond(facet) != SectionMesh.Beyond.NO_WALL
          || !Objects.equals(section.solids().get(cell), section.solids().get(other))) {
        outlined.add(facet);
      }
    }
    return outlined;
  }

  /** A triangle is a squeezed form of the unit square. */
  private Locator.Spot spot(int cell, double s, double t) {
    return new Locator.Spot(cell, elements.mesh().kind(cell).corners() == 3 ? s * (1 - t) : s, t);
  }

  private static double extent(List<Chart.Image> points, ToDoubleFunction<Chart.Image> coordinate) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private double read(double[] field, Locator.Spot spot) {
    double[] local = new double[elements.dofCount(spot.cell())];
    Arrays.setAll(local, i -> field[elements.dof(spot.cell(), i)]);
    return shapes[elements.mesh().kind(spot.cell()).corners() - 3].combine(
        spot.xi(), spot.eta(), local);
  }

  /** A nodal field of the elements at each node of the lattice. */
  private double[] read(double[] field) {
    double[] values = spots.stream().mapToDouble(spot -> read(field, spot)).toArray();
    return IntStream.range(0, nodes.size())
        .mapToDouble(node -> values[node % values.length])
        .toArray();
  }

  @Override
  public List<DuctBody.Node> nodes() {
    return nodes;
  }

  @Override
  public List<DuctBody.Triangle> triangles() {
    return triangles;
  }

  @Override
  public double[] temperatures(double x) {
    return read(nodalAt.apply(x));
  }

  @Override
  public List<List<DuctBody.Node>> outlines() {
    return outlines;
  }
}
