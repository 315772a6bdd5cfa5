package org.graetz.io.gmsh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.fem.Integration;
import org.graetz.fem.Space;
import org.graetz.fem.State;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.mesh.Edges;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.SectionMesh;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Rim;

/**
 * Takes a Gmsh mesh as the cross-section of a duct: every cell is fluid, and every free edge is
 * wall. It is moved to the origin and scaled to a hydraulic diameter of 2.
 */
public final class SectionImport {
  /**
   * With more bends than this that are each below about 30 degrees, straight edges probably stand
   * for a curve.
   */
  private static final int MOST_SLIGHT_BENDS = 5;

  private final GmshFile file;
  private final SectionMesh section;
  private final Outline outline;
  private final List<String> insulated = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final String note;

  /** {@code asked} are the groups that wall.insulated names. */
  public SectionImport(GmshFile file, List<String> asked) {
    this.file = file;
    GmshCells cells = new GmshCells(file);
    double[][] box = cells.bounds;
    Function<Double, Mesh> scaled =
        factor ->
            cells.mesh(
                (a, b) -> factor * (a - (box[0][0] + box[0][1]) / 2),
                (a, b) -> factor * (b - (box[1][0] + box[1][1]) / 2));
    Mesh raw = scaled.apply(1.0);
    requireOnePiece(raw, cells);
    Integration integration = new State(false, new Space(raw, 1)).integration(5);
    double area = integration.overCells((at, q) -> 1);
    double perimeter = integration.overFacets(SectionMesh.freeFacets(raw).toArray(), (at, q) -> 1);
    double factor = perimeter / (2 * area);

    Mesh mesh = scaled.apply(factor);
    Map<List<Integer>, Set<String>> groups = new HashMap<>();
    for (GmshFile.Element line : file.lines()) {
      groups
          .computeIfAbsent(ends(line.nodes()[0], line.nodes()[1]), absent -> new TreeSet<>())
          .addAll(line.groups());
    }
    IntFunction<Set<String>> groupsOf =
        facet -> groups.getOrDefault(ends(mesh.startOf(facet), mesh.endOf(facet)), Set.of());
    List<String> sides =
        SectionMesh.freeFacets(mesh)
            .mapToObj(groupsOf)
            .flatMap(Set::stream)
            .distinct()
            .sorted()
            .toList();
    asked.forEach(name -> insulated.add(sideNamed(name, sides)));
    section =
        SectionMesh.of(
            mesh,
            facet ->
                Collections.disjoint(groupsOf.apply(facet), insulated)
                    ? SectionMesh.Beyond.HEATED
                    : SectionMesh.Beyond.INSULATED);
    outline =
        new Outline.Meshed(
            factor * (box[0][1] - box[0][0]),
            factor * (box[1][1] - box[1][0]),
            factor * factor * area,
            section,
            Rim.bare(factor * integration.overFacets(section.heatedFacets(), (at, q) -> 1)));
    if (section.heated().isEmpty()) {
      throw new BadInputException(
          "wall.insulated names every side of the section, so it takes no heat. Leave at least one out.");
    }
    note =
        """
        The section is what the %s cells of the mesh fill. In the file's units its area is %s, \
        its perimeter %s and its hydraulic diameter %s. Every free edge is wall, and is heated \
        unless wall.insulated names its group."""
            .formatted(
                mesh.cellCount(),
                Numbers.rounded(area, 7),
                Numbers.rounded(perimeter, 7),
                Numbers.rounded(2 / factor, 7));
    warnOfDoubts(mesh, sides, cells);
  }

  private static List<Integer> ends(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }

  /** By its name in any letter case, or by the number of a group without one. */
  private static String sideNamed(String name, List<String> sides) {
    if (sides.contains(name)) {
      return name;
    }
    for (String side : sides) {
      if (side.equalsIgnoreCase(name) || side.equals("curve " + name)) {
        return side;
      }
    }
    throw new BadInputException(
        "wall.insulated has %s, which is no group on the wall of mesh.file.%s%s"
            .formatted(
                NumberText.quoted(name),
                Spelling.suggestion(name, sides),
                sides.isEmpty()
                    ? " It has none: name the sides with Physical Curve in Gmsh."
                    : " They are " + String.join(", ", sides) + "."));
  }

  private void requireOnePiece(Mesh mesh, GmshCells cells) {
    Edges edges = new Edges(mesh);
    Map<Integer, List<Integer>> facetsAt =
        IntStream.range(0, mesh.cellCount())
            .flatMap(
                cell ->
                    IntStream.range(0, mesh.kind(cell).corners())
                        .map(edge -> Mesh.facet(cell, edge)))
            .boxed()
            .collect(Collectors.groupingBy(edges::of));
    for (List<Integer> facets : facetsAt.values()) {
      if (facets.size() > 2
          || (facets.size() == 2 && mesh.startOf(facets.get(0)) == mesh.startOf(facets.get(1)))) {
        throw cells.overlap(mesh.startOf(facets.get(0)));
      }
    }
    BitSet reached = new BitSet();
    reached.set(0);
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      int cell = open.pop();
      for (int edge = 0; edge < mesh.kind(cell).corners(); edge++) {
        for (int facet : facetsAt.getOrDefault(edges.of(Mesh.facet(cell, edge)), List.of())) {
          if (!reached.get(Mesh.cellOf(facet))) {
            reached.set(Mesh.cellOf(facet));
            open.push(Mesh.cellOf(facet));
          }
        }
      }
    }
    if (reached.cardinality() < mesh.cellCount()) {
      throw file.refusal(
          "is in several pieces, one of them near "
              + cells.place(mesh.node(reached.nextClearBit(0), 0))
              + ". Mesh one section, whose surfaces share their nodes.");
    }
  }

  private void warnOfDoubts(Mesh mesh, List<String> sides, GmshCells cells) {
    Set<List<Double>> places = new HashSet<>();
    for (int node : SectionMesh.freeFacets(mesh).map(mesh::startOf).distinct().toArray()) {
      if (!places.add(
          List.of(Math.rint(1e9 * mesh.x(node)) + 0.0, Math.rint(1e9 * mesh.r(node)) + 0.0))) {
        warnings.add(
            "The mesh has a crack at %s, which is taken for a thin wall. If it is none, let the cells there share their nodes."
                .formatted(cells.place(node)));
        break;
      }
    }
    for (String side : sides) {
      if (!insulated.contains(side)
          && side.toLowerCase(Locale.ROOT).matches(".*(insulat|adiabat|symmetr|axis).*")) {
        warnings.add(
            "The group %s is a heated wall, whatever its name. Only wall.insulated makes a side insulated, and the mesh must be of the whole section."
                .formatted(NumberText.quoted(side)));
      }
    }
    List<String> surfaces =
        file.cells().stream().flatMap(cell -> cell.groups().stream()).distinct().sorted().toList();
    if (surfaces.size() > 1
        || surfaces.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("solid"))) {
      warnings.add(
          "Every cell is taken for fluid, in all of these groups: "
              + String.join(", ", surfaces)
              + ". If one is a solid, mesh the fluid alone.");
    }
    Set<List<Integer>> free =
        SectionMesh.freeFacets(mesh)
            .mapToObj(facet -> ends(mesh.startOf(facet), mesh.endOf(facet)))
            .collect(Collectors.toSet());
    file.lines().stream()
        .filter(line -> !free.contains(ends(line.nodes()[0], line.nodes()[1])))
        .flatMap(line -> line.groups().stream())
        .distinct()
        .forEach(
            name ->
                warnings.add(
                    "The curve "
                        + NumberText.quoted(name)
                        + " runs inside the mesh, where it is no wall and plays no part. A wall has cells on one side only, so give a fin its thickness."));
    int bends = 0;
    for (List<Integer> loop : section.loops()) {
      for (int i = 0; i < loop.size(); i++) {
        double turn = Math.abs(section.turn(loop.get(i), loop.get((i + 1) % loop.size())));
        bends +=
            mesh.kind(Mesh.cellOf(loop.get(i))).order() == 1 && turn > 1e-6 && turn < 0.55 ? 1 : 0;
      }
    }
    if (bends > MOST_SLIGHT_BENDS) {
      warnings.add(
          "The wall is a polygon with "
              + bends
              + " slight bends, and the error bars are for that polygon. If it stands for a curve, mesh it with cells of order 2 (gmsh -order 2).");
    } else if (section.isCurved()) {
      warnings.add(
          "The wall is made of the mesh's parabolas, and the error bars are for that shape. A finer mesh shows how near it is to the curve that you drew.");
    }
  }

  public Outline outline() {
    return outline;
  }

  /** The groups that take no heat, as the file spells them. */
  public List<String> insulated() {
    return List.copyOf(insulated);
  }

  /** How the file was read. */
  public String note() {
    return note;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
