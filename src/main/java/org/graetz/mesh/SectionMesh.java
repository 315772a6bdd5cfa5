package org.graetz.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A mesh of a duct's section, whose x and r stand for the two coordinates across it, with the
 * facets of its wall. A free facet of neither kind is a line of symmetry.
 *
 * @param solids the conductivity, over the fluid's, of each cell that is not fluid
 */
public record SectionMesh(
    Mesh mesh, Set<Integer> heated, Set<Integer> insulated, Map<Integer, Double> solids) {
  /** What lies beyond a free facet. */
  public enum Beyond {
    HEATED,
    INSULATED,
    NO_WALL
  }

  /** All of fluid. */
  public static SectionMesh of(Mesh mesh, IntFunction<Beyond> ofFreeFacet) {
    return of(mesh, ofFreeFacet, Map.of());
  }

  public static SectionMesh of(
      Mesh mesh, IntFunction<Beyond> ofFreeFacet, Map<Integer, Double> solids) {
    Map<Beyond, Set<Integer>> facets =
        freeFacets(mesh)
            .boxed()
            .collect(
                Collectors.groupingBy(ofFreeFacet::apply, Collectors.toCollection(TreeSet::new)));
    return new SectionMesh(
        mesh,
        facets.getOrDefault(Beyond.HEATED, Set.of()),
        facets.getOrDefault(Beyond.INSULATED, Set.of()),
        solids);
  }

  /** Those that belong to one cell alone. */
  public static IntStream freeFacets(Mesh mesh) {
    Edges edges = new Edges(mesh);
    return facets(mesh).filter(facet -> edges.cellsAt(facet) == 1);
  }

  public static IntStream facets(Mesh mesh) {
    return IntStream.range(0, mesh.cellCount())
        .flatMap(
            cell ->
                IntStream.range(0, mesh.kind(cell).corners()).map(edge -> Mesh.facet(cell, edge)));
  }

  public boolean isFluid(int cell) {
    return !solids.containsKey(cell);
  }

  public double conductivity(int cell) {
    return solids.getOrDefault(cell, 1.0);
  }

  /** Each facet of the fluid that touches a solid, and the solid's facet that it touches. */
  public Map<Integer, Integer> contacts() {
    Edges edges = new Edges(mesh);
    Map<Integer, Integer> ofSolid = new HashMap<>();
    facets(mesh)
        .filter(facet -> !isFluid(Mesh.cellOf(facet)))
        .forEach(facet -> ofSolid.put(edges.of(facet), facet));
    Map<Integer, Integer> contacts = new TreeMap<>();
    facets(mesh)
        .filter(facet -> isFluid(Mesh.cellOf(facet)) && ofSolid.containsKey(edges.of(facet)))
        .forEach(facet -> contacts.put(facet, ofSolid.get(edges.of(facet))));
    return contacts;
  }

  /**
   * The fluid alone, with what touches a solid as its heated wall. Its cells must come first, and
   * keep their numbers.
   */
  public SectionMesh fluid() {
    Set<Integer> contacts = contacts().keySet();
    return solids.isEmpty()
        ? this
        : of(
            withNodes(mesh.cellCount() - solids.size(), cell -> 0),
            facet -> contacts.contains(facet) ? Beyond.HEATED : beyond(facet));
  }

  /** The same cells, of which the solids share no node with the fluid. */
  public Mesh parted() {
    return withNodes(mesh.cellCount(), cell -> isFluid(cell) ? 0 : mesh.nodeCount());
  }

  /** The first cells, on a list of the nodes that is written out twice. */
  private Mesh withNodes(int cells, IntUnaryOperator shift) {
    int count = mesh.nodeCount();
    return Mesh.of(
        IntStream.range(0, 2 * count).mapToDouble(node -> mesh.x(node % count)).toArray(),
        IntStream.range(0, 2 * count).mapToDouble(node -> mesh.r(node % count)).toArray(),
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    IntStream.range(0, mesh.nodeCount(cell))
                        .map(local -> mesh.node(cell, local) + shift.applyAsInt(cell))
                        .toArray())
            .toList());
  }

  /** The facets of the fluid's cells on any wall or solid. */
  public int[] wettedFacets() {
    return IntStream.concat(
            Arrays.stream(wallFacets()).filter(facet -> isFluid(Mesh.cellOf(facet))),
            contacts().keySet().stream().mapToInt(facet -> facet))
        .toArray();
  }

  public Beyond beyond(int facet) {
    return heated.contains(facet)
        ? Beyond.HEATED
        : insulated.contains(facet) ? Beyond.INSULATED : Beyond.NO_WALL;
  }

  public int[] heatedFacets() {
    return heated.stream().mapToInt(facet -> facet).toArray();
  }

  public int[] wallFacets() {
    return Stream.concat(heated.stream(), insulated.stream()).mapToInt(facet -> facet).toArray();
  }

  /** By how many radians the wall turns left from the end of one facet to the start of the next. */
  public double turn(int before, int after) {
    return Math.IEEEremainder(heading(after, 0) - heading(before, 1), 2 * Math.PI);
  }

  public boolean isCurved() {
    return Arrays.stream(wallFacets()).anyMatch(facet -> Math.abs(turn(facet, facet)) > 1e-6);
  }

  private double heading(int facet, double share) {
    ToDoubleFunction<double[]> slope =
        at -> at[2] - at[0] + 4 * (1 - 2 * share) * (at[1] - (at[0] + at[2]) / 2);
    return Math.atan2(
        slope.applyAsDouble(mesh.alongFacet(facet, mesh::r)),
        slope.applyAsDouble(mesh.alongFacet(facet, mesh::x)));
  }

  /** The free facets in closed loops, each with the cells on its left. */
  public List<List<Integer>> loops() {
    Map<Integer, Deque<Integer>> byStart = new TreeMap<>();
    freeFacets(mesh)
        .forEach(
            facet ->
                byStart
                    .computeIfAbsent(mesh.startOf(facet), node -> new ArrayDeque<>())
                    .add(facet));
    List<List<Integer>> loops = new ArrayList<>();
    for (Deque<Integer> first : byStart.values()) {
      List<Integer> loop = new ArrayList<>();
      for (Integer facet = first.poll();
          facet != null;
          facet = byStart.getOrDefault(mesh.endOf(facet), first).poll()) {
        loop.add(facet);
      }
      if (!loop.isEmpty()) {
        loops.add(loop);
      }
    }
    return loops;
  }
}
