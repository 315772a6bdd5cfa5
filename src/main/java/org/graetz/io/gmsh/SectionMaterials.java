package org.graetz.io.gmsh;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.model.geometry.SolidRegions;

/**
 * Tells the fluid, the solids and the cover of a section apart by the names of its surface groups.
 */
final class SectionMaterials {
  private static final String FLUID = SurfaceGroups.FLUID + "|.*coolant.*";
  private static final String COVER = ".*(cover|(?<![a-z])lid(?![a-z])).*";

  private enum Material {
    FLUID,
    SOLID,
    COVER
  }

  private final GmshFile file;
  private final Map<Material, Set<String>> groups = new EnumMap<>(Material.class);
  private final Map<Integer, Double> solids = new TreeMap<>();

  SectionMaterials(GmshCells cells, SolidRegions given) {
    file = cells.file;
    Map<List<String>, Material> known = new HashMap<>();
    for (int cell = 0; cell < file.cellCount(); cell++) {
      GmshFile.Element element = file.cells().get(cell);
      if (element.groups().isEmpty()) {
        throw file.refusal(
            "has cells in no surface group, as at %s, so their material is not known. Name the fluid and each solid with Physical Surface in Gmsh."
                .formatted(cells.place(element.nodes()[0])));
      }
      Material material = known.computeIfAbsent(element.groups(), this::ofAll);
      if (material != Material.FLUID) {
        solids.put(
            cell,
            material == Material.COVER
                ? given.cover().orElse(given.conductivity())
                : given.conductivity());
      }
    }
    if (!groups.containsKey(Material.FLUID)) {
      throw file.refusal(
          "has no surface group that is named as a fluid. Put fluid into the name of each one that is; it has %s."
              .formatted(all()));
    }
    if (solids.isEmpty()) {
      throw file.refusal(
          "has no solid for substrate.conductivity: its surface groups are all named as fluids (%s). Mesh the solid too, or remove that key."
              .formatted(all()));
    }
    if (given.cover().isPresent() && !groups.containsKey(Material.COVER)) {
      throw file.refusal(
          "has no surface group with cover or lid in its name, for substrate.cover_conductivity. Rename one of %s, or remove that key."
              .formatted(all()));
    }
  }

  private Material ofAll(List<String> names) {
    Material material = of(names.get(0));
    if (names.stream().anyMatch(name -> of(name) != material)) {
      throw file.refusal(
          "has cells that are in all of the surface groups %s, which are not of one material. Put each cell into one group."
              .formatted(quoted(names)));
    }
    groups.computeIfAbsent(material, absent -> new TreeSet<>()).addAll(names);
    return material;
  }

  private Material of(String name) {
    boolean isCover = SurfaceGroups.says(name, COVER);
    if (!SurfaceGroups.says(name, FLUID)) {
      return isCover ? Material.COVER : Material.SOLID;
    }
    if (isCover || SurfaceGroups.says(name, SurfaceGroups.SOLID + "|.*(wall|substrate).*")) {
      throw file.refusal(
          "has the surface group %s, whose name may be a fluid's or a solid's. Rename it fluid, solid or cover."
              .formatted(NumberText.quoted(name)));
    }
    return Material.FLUID;
  }

  private String all() {
    return quoted(groups.values().stream().flatMap(Set::stream).toList());
  }

  static String quoted(Collection<String> names) {
    return names.stream().map(NumberText::quoted).collect(Collectors.joining(", "));
  }

  /** The conductivity of each cell that is not fluid. */
  Map<Integer, Double> solids() {
    return solids;
  }

  /** Which groups are taken for what, as a sentence. */
  String note() {
    return groups.entrySet().stream()
        .map(entry -> "the " + Spelling.word(entry.getKey()) + " is " + quoted(entry.getValue()))
        .collect(Collectors.joining("; ", "Of the mesh's surface groups, ", "."));
  }
}
