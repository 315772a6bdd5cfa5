package org.graetz.io.gmsh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.graetz.io.NumberText;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Span;
import org.graetz.model.geometry.Layer;

/** Holds the materials that a mesh's surface groups name against the layers of the case. */
final class SurfaceGroups {
  static final String FLUID = ".*(fluid|liquid|water|(?<![a-z])(gas|air)(?![a-z])).*";
  static final String SOLID = ".*(solid|steel|copper|alumin|silicon|glass|metal).*";

  /** How far, in half-widths, a group may differ from a layer. */
  private static final double SAME = 1e-6;

  /** The stretch of r that each group fills. */
  private final Map<String, DoubleSummaryStatistics> reach = new TreeMap<>();

  /** {@code radius} gives the r of a node of the file. */
  SurfaceGroups(GmshFile file, IntToDoubleFunction radius) {
    for (GmshFile.Element cell : file.cells()) {
      for (String group : cell.groups()) {
        Arrays.stream(cell.nodes())
            .mapToDouble(radius)
            .forEach(reach.computeIfAbsent(group, absent -> new DoubleSummaryStatistics()));
      }
    }
  }

  static boolean says(String group, String words) {
    return group.toLowerCase(Locale.ROOT).matches(words);
  }

  /** Why the groups are not the case's layers, as a refusal of the file goes on. */
  Optional<String> misfit(Case problem) {
    return reach.entrySet().stream()
        .filter(group -> !fits(group.getKey(), span(group.getValue()), problem))
        .findFirst()
        .map(group -> describe(group.getKey(), span(group.getValue()), new CaseWords(problem)));
  }

  private String describe(String group, Span range, CaseWords words) {
    return words.problem().has(Feature.SOLID_WALL)
        ? "does not have the case's layers: its surface group %s fills %s, and the case has %s. Make %s agree with the mesh."
            .formatted(
                NumberText.quoted(group),
                words.stretch(range),
                words.layers(),
                words.thicknessKeys())
        : "has the surface groups %s, which look like a solid beside the fluid. Give %2$sthickness and %2$sconductivity, or put fluid into each group's name."
            .formatted(String.join(", ", reach.keySet()), words.key("wall.", "physical.wall_"));
  }

  private static Span span(DoubleSummaryStatistics range) {
    return new Span(range.getMin(), range.getMax());
  }

  /**
   * A group that is not named as a fluid, and does not fill the width, must lie in one of the
   * case's layers.
   */
  private static boolean fits(String group, Span range, Case problem) {
    Optional<Layer> holder =
        problem.radial().layers().stream()
            .filter(
                layer ->
                    range.from() > layer.span().from() - SAME
                        && range.to() < layer.span().to() + SAME)
            .findFirst();
    if (says(group, SOLID)) {
      return holder.filter(layer -> !layer.isFluid()).isPresent();
    }
    if (says(group, FLUID)) {
      return holder.filter(Layer::isFluid).isPresent();
    }
    boolean partial = range.length() < problem.radial().width().length() - SAME;
    return !partial || (problem.has(Feature.SOLID_WALL) && holder.isPresent());
  }
}
