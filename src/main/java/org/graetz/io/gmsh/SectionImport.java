package org.graetz.io.gmsh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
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
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Rim;
import org.graetz.model.geometry.SolidRegions;

/**
 * Takes a Gmsh mesh as the cross-section of a duct. Unless the case has solids, every cell is
 * fluid. The box round the fluid is moved to the origin, and the fluid is scaled to a hydraulic
 * diameter of 2.
 */
public final class SectionImport {
  /**
   * With more bends than this that are each below about 30 degrees, straight edges probably stand
   * for a curve.
   */
  private static final int MOST_SLIGHT_BENDS = 5;

  private static final String UNHEATED = ".*(insulat|adiabat|symmetr|axis).*";

  private final GmshFile file;
  private final Map<List<Integer>, Set<String>> groupsOfLines = new HashMap<>();

  /** In the file's units. */
  private final SectionMesh section;

  private final Outline outline;
  private final List<String> insulated = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final String note;

  /** {@code asked} are the groups that wall.insulated names. */
  public SectionImport(GmshFile file, List<String> asked, Optional<SolidRegions> regions) {
    this.file = file;
    GmshCells cells = new GmshCells(file);
    Optional<SectionMaterials> materials = regions.map(given -> new SectionMaterials(cells, given));
    Map<Integer, Double> solids = materials.map(SectionMaterials::solids).orElse(Map.of());
    Span across = extentOfFluid(cells, 0, solids.keySet());
    Span up = extentOfFluid(cells, 1, solids.keySet());
    Function<Double, Mesh> scaled =
        factor ->
            cells.mesh(
                (a, b) -> factor * (a - (across.from() + across.to()) / 2),
                (a, b) -> factor * (b - (up.from() + up.to()) / 2));
    Mesh raw = scaled.apply(1.0);
    requireOnePiece(raw, cells);
    for (GmshFile.Element line : file.lines()) {
      groupsOfLines
          .computeIfAbsent(ends(line.nodes()[0], line.nodes()[1]), absent -> new TreeSet<>())
          .addAll(line.groups());
    }
    List<String> sides = groupsOf(raw, SectionMesh.freeFacets(raw));
    asked.forEach(name -> insulated.add(sideNamed(name, sides)));
    IntPredicate takesHeat = facet -> solids.isEmpty() || solids.containsKey(Mesh.cellOf(facet));
    List<String> heaters = solids.isEmpty() || !asked.isEmpty() ? List.of() : heaters(sides);
    section =
        SectionMesh.of(
            raw,
            facet -> {
              List<String> names = groupsOf(raw, IntStream.of(facet));
              boolean chosen =
                  heaters.isEmpty()
                      ? Collections.disjoint(names, insulated)
                      : !Collections.disjoint(names, heaters);
              return chosen && takesHeat.test(facet)
                  ? SectionMesh.Beyond.HEATED
                  : SectionMesh.Beyond.INSULATED;
            },
            solids);
    if (section.heated().isEmpty()) {
      throw new BadInputException(
          !heaters.isEmpty()
              ? "The curves of mesh.file that are named as heated, %s, lie on the fluid, which takes heat only through its solids. Name a free edge of a solid so."
                  .formatted(SectionMaterials.quoted(heaters))
              : asked.isEmpty()
                  ? "The solids of mesh.file have no free edge, so they take no heat. Leave a hole in them for the heater."
                  : "wall.insulated names every side of the %s, so it takes no heat. Leave at least one out."
                      .formatted(solids.isEmpty() ? "section" : "solid"));
    }

    Integration integration = new State(false, new Space(raw, 1)).integration(5);
    ToDoubleFunction<int[]> length = facets -> integration.overFacets(facets, (at, q) -> 1);
    double area = integration.overCells(section::isFluid, (at, q) -> 1);
    double perimeter = length.applyAsDouble(section.wettedFacets());
    double factor = perimeter / (2 * area);
    double heated = length.applyAsDouble(section.heatedFacets());
    double wetted =
        solids.isEmpty()
            ? heated
            : length.applyAsDouble(
                section.contacts().keySet().stream().mapToInt(facet -> facet).toArray());
    double conductance =
        solids.values().stream()
            .distinct()
            .mapToDouble(
                value ->
                    value
                        * integration.overCells(
                            cell -> value.equals(solids.get(cell)), (at, q) -> 1))
            .sum();
    outline =
        new Outline.Meshed(
            factor * across.length(),
            factor * up.length(),
            factor * factor * area,
            new SectionMesh(scaled.apply(factor), section.heated(), section.insulated(), solids),
            new Rim(factor * heated, factor * wetted, factor * factor * conductance),
            regions);

    String size =
        "its area is %s, its perimeter %s and its hydraulic diameter %s."
            .formatted(
                Numbers.rounded(area, 7),
                Numbers.rounded(perimeter, 7),
                Numbers.rounded(2 / factor, 7));
    note =
        materials
            .map(
                found ->
                    "%s In the file's units the box round the fluid is %s wide, %s %s, over a length of %s; every other free edge is insulated."
                        .formatted(
                            found.note(),
                            Numbers.rounded(across.length(), 7),
                            size,
                            whatIsHeated(heaters),
                            Numbers.rounded(heated, 7)))
            .orElse(
                "The section is what the %s cells of the mesh fill. In the file's units %s Every free edge is wall, and is heated unless wall.insulated names its group."
                    .formatted(raw.cellCount(), size));
    findCrack(cells, factor);
    warnOfNames(raw, heaters);
    warnOfShape(raw);
  }

  private static Span extentOfFluid(GmshCells cells, int axis, Set<Integer> solids) {
    DoubleSummaryStatistics range =
        IntStream.range(0, cells.file.cellCount())
            .filter(cell -> !solids.contains(cell))
            .flatMap(cell -> Arrays.stream(cells.file.cells().get(cell).nodes()))
            .mapToDouble(node -> cells.coordinate(axis, node))
            .summaryStatistics();
    return new Span(range.getMin(), range.getMax());
  }

  private List<String> groupsOf(Mesh mesh, IntStream facets) {
    return facets
        .mapToObj(
            facet ->
                groupsOfLines.getOrDefault(ends(mesh.startOf(facet), mesh.endOf(facet)), Set.of()))
        .flatMap(Set::stream)
        .distinct()
        .sorted()
        .toList();
  }

  /** Those that are named as heated, or else as the underside. */
  private static List<String> heaters(List<String> sides) {
    List<String> open = sides.stream().filter(side -> !SurfaceGroups.says(side, UNHEATED)).toList();
    List<String> named =
        open.stream()
            .filter(side -> GroupRole.isHeated(side.replaceAll("(?i)heat.?sink", "")))
            .toList();
    return named.isEmpty()
        ? open.stream()
            .filter(side -> SurfaceGroups.says(side, "(?!.*heated).*(bottom|underside).*"))
            .toList()
        : named;
  }

  private String whatIsHeated(List<String> heaters) {
    return "Heat enters the free edges of the solids"
        + (!heaters.isEmpty()
            ? " in " + SectionMaterials.quoted(heaters)
            : insulated.isEmpty()
                ? " all round"
                : " outside " + SectionMaterials.quoted(insulated));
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
        SectionMesh.facets(mesh).boxed().collect(Collectors.groupingBy(edges::of));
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

  private void findCrack(GmshCells cells, double factor) {
    Mesh mesh = section.mesh();
    double scale = 1e9 * factor;
    Set<List<Double>> places = new HashSet<>();
    for (int node : SectionMesh.freeFacets(mesh).map(mesh::startOf).distinct().toArray()) {
      if (!places.add(
          List.of(Math.rint(scale * mesh.x(node)) + 0.0, Math.rint(scale * mesh.r(node)) + 0.0))) {
        if (!section.solids().isEmpty()) {
          throw file.refusal(
              "has a crack at %s, across which no heat would pass. Let the surfaces share their nodes, as with BooleanFragments or Coherence in Gmsh."
                  .formatted(cells.place(node)));
        }
        warnings.add(
            "The mesh has a crack at %s, which is taken for a thin wall. If it is none, let the cells there share their nodes."
                .formatted(cells.place(node)));
        return;
      }
    }
  }

  private void warnOfNames(Mesh mesh, List<String> heaters) {
    boolean allFluid = section.solids().isEmpty();
    for (String side : groupsOf(mesh, Arrays.stream(section.heatedFacets()))) {
      if (SurfaceGroups.says(side, UNHEATED)) {
        warnings.add(
            "The group %s is a heated wall, whatever its name. Only wall.insulated makes a side insulated, and the mesh must be of the whole %s."
                .formatted(NumberText.quoted(side), allFluid ? "section" : "fluid"));
      }
    }
    IntStream ofFluid =
        Arrays.stream(section.wallFacets())
            .filter(facet -> !allFluid && section.isFluid(Mesh.cellOf(facet)));
    for (String side : groupsOf(mesh, ofFluid)) {
      if (heaters.contains(side) || SurfaceGroups.says(side, ".*(symmetr|axis).*")) {
        warnings.add(
            "Where the group %s bounds the fluid it is an insulated wall, whatever its name. Heat enters only the solids, and the mesh must be of the whole fluid."
                .formatted(NumberText.quoted(side)));
      }
    }
    List<String> surfaces =
        file.cells().stream().flatMap(cell -> cell.groups().stream()).distinct().sorted().toList();
    if (allFluid
        && (surfaces.size() > 1
            || surfaces.stream().anyMatch(name -> SurfaceGroups.says(name, ".*solid.*")))) {
      warnings.add(
          "Every cell is taken for fluid, in all of these groups: "
              + String.join(", ", surfaces)
              + ". If one is a solid, give substrate.conductivity.");
    }
    Set<List<Integer>> walls =
        IntStream.concat(
                Arrays.stream(section.wallFacets()),
                SectionMesh.facets(mesh).filter(facet -> !section.isFluid(Mesh.cellOf(facet))))
            .mapToObj(facet -> ends(mesh.startOf(facet), mesh.endOf(facet)))
            .collect(Collectors.toSet());
    file.lines().stream()
        .filter(line -> !walls.contains(ends(line.nodes()[0], line.nodes()[1])))
        .flatMap(line -> line.groups().stream())
        .distinct()
        .forEach(
            name ->
                warnings.add(
                    "The curve "
                        + NumberText.quoted(name)
                        + " runs inside the mesh, where it is no wall and plays no part. A wall has cells on one side only, so give a fin its thickness."));
    Set<String> inner =
        new TreeSet<>(file.lines().stream().flatMap(line -> line.groups().stream()).toList());
    inner.removeAll(groupsOf(mesh, Arrays.stream(section.wallFacets())));
    inner.stream()
        .filter(name -> !allFluid && GroupRole.isHeated(name))
        .forEach(
            name ->
                warnings.add(
                    "The curve %s is no free edge, so no heat is put in there, whatever its name."
                        .formatted(NumberText.quoted(name))));
  }

  private void warnOfShape(Mesh mesh) {
    int[] ofFluid = section.wettedFacets();
    int[] ofSolids =
        Arrays.stream(section.wallFacets())
            .filter(facet -> !section.isFluid(Mesh.cellOf(facet)))
            .toArray();
    long bends = slightBends(mesh, ofFluid) + slightBends(mesh, ofSolids);
    if (bends > MOST_SLIGHT_BENDS) {
      warnings.add(
          "The wall is a polygon with "
              + bends
              + " slight bends, and the error bars are for that polygon. If it stands for a curve, mesh it with cells of order 2 (gmsh -order 2).");
    } else if (section.isCurved()
        || Arrays.stream(ofFluid).anyMatch(facet -> Math.abs(section.turn(facet, facet)) > 1e-6)) {
      warnings.add(
          "The wall is made of the mesh's parabolas, and the error bars are for that shape. A finer mesh shows how near it is to the curve that you drew.");
    }
  }

  private long slightBends(Mesh mesh, int[] facets) {
    Map<Integer, Integer> byStart = new HashMap<>();
    Arrays.stream(facets).forEach(facet -> byStart.put(mesh.startOf(facet), facet));
    return Arrays.stream(facets)
        .filter(facet -> mesh.kind(Mesh.cellOf(facet)).order() == 1)
        .mapToDouble(
            facet -> Math.abs(section.turn(facet, byStart.getOrDefault(mesh.endOf(facet), facet))))
        .filter(turn -> turn > 1e-6 && turn < 0.55)
        .count();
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
