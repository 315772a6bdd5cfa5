package org.graetz.solver.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.graetz.fem.Probe;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.mesh.CornerRings;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Refined;
import org.graetz.mesh.SectionMesh;
import org.graetz.mesh.WallLayers;
import org.graetz.model.Case;

/**
 * Refines the mesh of a section with rings of cells in its corners, and with layers along its
 * walls. The section stays exactly what it was, and the fluid's cells come first.
 */
public final class SectionMesher {
  /**
   * The sizes of the cells that the layers of heat along a duct need.
   *
   * @param wetted across the fluid's walls
   * @param corner where two of those meet
   * @param outside across the heated sides of a solid
   */
  public record Layers(double wetted, double corner, double outside) {}

  private final ChartedMesh charted;
  private final List<Corners.Corner> corners;
  private final SectionMesh given;
  private final Mesh mesh;

  /** The same cells with straight edges, in which the rings are made. */
  private final Mesh straight;

  public SectionMesher(ChartedMesh charted, Case problem) {
    this.charted = charted;
    given = charted.section();
    corners =
        charted.chart().equals(Chart.FLAT)
            ? Corners.of(given, problem.anchorsTemperature())
            : List.of();
    mesh = given.mesh();
    straight =
        Mesh.of(
            IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::x).toArray(),
            IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::r).toArray(),
            IntStream.range(0, mesh.cellCount())
                .mapToObj(
                    cell ->
                        IntStream.range(0, mesh.kind(cell).corners())
                            .map(corner -> mesh.node(cell, corner))
                            .toArray())
                .toList());
  }

  /** For the developed state. */
  public ChartedMesh at(Level level) {
    return finished(ringed(Refined.none(straight), level, Double.POSITIVE_INFINITY));
  }

  /** For a duct along its length, with each cell at last cut into split × split. */
  public ChartedMesh at(Level level, Layers layers, int split) {
    Chart chart = charted.chart();
    Refined refined =
        ringed(
            new WallLayers(Refined.none(straight), given.wettedFacets()).opened(),
            level,
            layers.corner());
    refined =
        new WallLayers(refined, sectionOf(refined, refined.mesh()).wettedFacets())
            .downTo(
                (x, r) -> layers.wetted() * chart.wallStretch(x, r) / chart.at(x, r).determinant(),
                given::isFluid);
    if (!given.solids().isEmpty()) {
      refined =
          new WallLayers(refined, sectionOf(refined, refined.mesh()).heatedFacets())
              .downTo((x, r) -> layers.outside(), cell -> true);
    }
    return finished(split == 1 ? refined : refined.then(split(refined.mesh(), split)));
  }

  private Refined ringed(Refined refined, Level level, double largest) {
    List<CornerRings.Corner> rings = new ArrayList<>();
    for (Corners.Corner corner : corners) {
      double cell =
          Math.min(largest / corner.strength(), level.cellAt(corner.exponent(), corner.strength()));
      if (cell < corner.extent()) {
        rings.add(new CornerRings.Corner(corner.x(), corner.r(), cell));
      }
    }
    return CornerRings.in(refined, rings);
  }

  /** The new nodes are those of a Lagrange space on the old mesh. */
  private static Refined split(Mesh coarse, int pieces) {
    Space lattice = new Space(coarse, pieces);
    List<int[]> cells = new ArrayList<>();
    List<Integer> parents = new ArrayList<>();
    for (int cell = 0; cell < coarse.cellCount(); cell++) {
      int parent = cell;
      for (int[] part : Tiles.cells(coarse.kind(cell).corners(), pieces)) {
        cells.add(Arrays.stream(part).map(node -> lattice.dof(parent, node)).toArray());
        parents.add(cell);
      }
    }
    return new Refined(
        Mesh.of(lattice.interpolate((x, r) -> x), lattice.interpolate((x, r) -> r), cells),
        parents);
  }

  private ChartedMesh finished(Refined refined) {
    Mesh cut = refined.mesh();
    List<Integer> order =
        IntStream.range(0, cut.cellCount())
            .boxed()
            .sorted(Comparator.comparing(cell -> !given.isFluid(refined.parents().get(cell))))
            .toList();
    Refined sorted =
        refined.then(
            new Refined(
                Mesh.of(
                    IntStream.range(0, cut.nodeCount()).mapToDouble(cut::x).toArray(),
                    IntStream.range(0, cut.nodeCount()).mapToDouble(cut::r).toArray(),
                    order.stream()
                        .map(
                            cell ->
                                IntStream.range(0, cut.nodeCount(cell))
                                    .map(local -> cut.node(cell, local))
                                    .toArray())
                        .toList()),
                order));
    return new ChartedMesh(sectionOf(sorted, curved(sorted)), charted.chart(), charted.isHalf());
  }

  /** {@code shaped} has the cells of the refined mesh, straight or bent. */
  private SectionMesh sectionOf(Refined refined, Mesh shaped) {
    Map<Integer, Double> solids = new TreeMap<>();
    for (int cell = 0; cell < shaped.cellCount(); cell++) {
      int parent = refined.parents().get(cell);
      if (!given.isFluid(parent)) {
        solids.put(cell, given.conductivity(parent));
      }
    }
    return SectionMesh.of(shaped, facet -> given.beyond(parentOf(facet, refined)), solids);
  }

  private double length(int facet) {
    return Math.hypot(
        mesh.x(mesh.endOf(facet)) - mesh.x(mesh.startOf(facet)),
        mesh.r(mesh.endOf(facet)) - mesh.r(mesh.startOf(facet)));
  }

  /** The facet of the given mesh on which a free facet of the refined one lies. */
  private int parentOf(int facet, Refined refined) {
    double x = refined.mesh().alongFacet(facet, refined.mesh()::x)[1];
    double r = refined.mesh().alongFacet(facet, refined.mesh()::r)[1];
    int cell = refined.parents().get(Mesh.cellOf(facet));
    return IntStream.range(0, mesh.kind(cell).corners())
        .mapToObj(edge -> Mesh.facet(cell, edge))
        .min(
            Comparator.comparingDouble(
                own -> {
                  double[] xs = straight.alongFacet(own, straight::x);
                  double[] rs = straight.alongFacet(own, straight::r);
                  return Math.abs((xs[2] - xs[0]) * (r - rs[0]) - (rs[2] - rs[0]) * (x - xs[0]))
                      / length(own);
                }))
        .orElseThrow();
  }

  /**
   * Each node moves as its place in the straight parent does when that is bent. A piece of a
   * parabola is a parabola, so the wall is kept.
   */
  private Mesh curved(Refined refined) {
    if (IntStream.range(0, mesh.cellCount()).allMatch(cell -> mesh.kind(cell).order() == 1)) {
      return refined.mesh();
    }
    Space parents = new Space(mesh, 2);
    Space unbent = new Space(straight, 2);
    Space nodes = new Space(refined.mesh(), 2);
    List<DoubleBinaryOperator> axes = List.of((x, r) -> x, (x, r) -> r);
    double[][] flat = axes.stream().map(nodes::interpolate).toArray(double[][]::new);
    double[][] bent = new double[2][nodes.size()];
    for (int axis = 0; axis < 2; axis++) {
      double[] to = parents.interpolate(axes.get(axis));
      double[] from = unbent.interpolate(axes.get(axis));
      State shift = new State(false, unbent);
      Arrays.setAll(shift.values(0), dof -> to[dof] - from[dof]);
      Probe probe = new Probe(shift, 0);
      for (int cell = 0; cell < refined.mesh().cellCount(); cell++) {
        for (int local = 0; local < nodes.dofCount(cell); local++) {
          int node = nodes.dof(cell, local);
          bent[axis][node] =
              flat[axis][node]
                  + probe.valueAt(refined.parents().get(cell), flat[0][node], flat[1][node]);
        }
      }
    }
    return Mesh.of(
        bent[0],
        bent[1],
        IntStream.range(0, refined.mesh().cellCount())
            .mapToObj(
                cell ->
                    IntStream.range(0, nodes.dofCount(cell))
                        .map(local -> nodes.dof(cell, local))
                        .toArray())
            .toList());
  }
}
