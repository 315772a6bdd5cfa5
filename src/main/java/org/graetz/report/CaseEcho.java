package org.graetz.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.CaseKey;
import org.graetz.io.casefile.LoadedCase;
import org.graetz.io.json.Json;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.Wall;
import org.graetz.study.compare.Criterion;

/** The case as every report repeats it. */
public final class CaseEcho {
  private CaseEcho() {}

  /**
   * The case under "case", with its keys by their full names, and what was converted or derived in
   * reading it.
   */
  public static void addTo(Json json, LoadedCase loaded) {
    addTo(json, loaded, Optional.empty());
  }

  /** The same, with the order of the elements that a solve has come to use. */
  public static void addTo(Json json, LoadedCase loaded, Optional<Integer> orderUsed) {
    Json keys = new Json();
    loaded.resolved().forEach((key, value) -> keys.put(key.key(), value));
    orderUsed.ifPresent(order -> keys.put(CaseKey.MESH_ORDER.key(), order));
    json.put("case", keys).putTexts("notes", loaded.notes());
    Case problem = loaded.definition();
    problem.idealGas().ifPresent(gas -> json.put("compressible", compressible(problem, gas)));
    loaded.scales().ifPresent(scales -> json.put("physical", physical(loaded, scales)));
  }

  private static Json compressible(Case problem, IdealGas gas) {
    return new Json()
        .put("re", gas.reynolds())
        .put("mach", gas.mach())
        .put("epsilon", gas.epsilon())
        .put("omega", gas.omega())
        .put("b", problem.heating().scale());
  }

  private static Json physical(LoadedCase loaded, PhysicalScales scales) {
    Flow flow = loaded.definition().flow();
    Fluid fluid = scales.fluid();
    Json given = new Json();
    loaded.input().values().forEach((key, value) -> given.put(key.key(), Optional.of(value)));
    return new Json()
        .put("pe", flow.pe())
        .put("kn", flow.kn())
        .put("br", flow.br())
        .put("re", scales.reynolds())
        .put("mach", scales.mach())
        .put("pr", fluid.prandtl())
        .put("half_width", scales.halfWidth())
        .put("velocity", scales.velocity())
        .put("inlet_temperature", scales.inletTemperature())
        .put("temperature_scale", scales.temperatureScale())
        .put("fluid", fluid.name())
        .put("properties", Spelling.word(fluid.laws().taken()))
        .put("properties_temperature", fluid.laws().kelvin())
        .put("density", fluid.density())
        .put("viscosity", fluid.viscosity())
        .put("conductivity", fluid.conductivity())
        .put("specific_heat", fluid.specificHeat())
        .put("mean_free_path", fluid.meanFreePath())
        .put("given", given);
  }

  /** Such as "Tube, flux wall: Pe = 100, Kn = 0, Br = 0.1". */
  public static String title(Case problem) {
    String shape = problem.geometry().title();
    if (problem.duct().isPresent()) {
      return shape
          + (problem.isUnheated() ? ", no heating" : describe(problem.duct().get(), problem.wall()))
          + ": "
          + problem.flow().describe(5);
    }
    String side =
        problem.shape() != Shape.ANNULUS
            ? ""
            : problem.mainWall().face().normal() > 0 ? "outer " : "inner ";
    String walls =
        problem.isUnheated()
            ? "no heating"
            : side
                + describe(problem.wall())
                + " wall"
                + (problem.walls().size() == 1
                    ? ""
                    : ", "
                        + problem
                            .opposite()
                            .filter(other -> !other.equals(problem.wall()))
                            .map(CaseEcho::describe)
                            .orElse("same")
                        + " opposite");
    return shape
        + ", "
        + walls
        + (problem.regime().expands() ? ", compressible" : "")
        + (problem.laws().vary() ? ", variable properties" : "")
        + (problem.has(Feature.USER_VELOCITY) ? ", given velocity" : "")
        + (problem.source().hasFormula() ? ", source" : "")
        + (problem.inletProfile().isPresent() ? ", inlet profile" : "")
        + ": "
        + problem.flow().describe(5);
  }

  /** With the heated length too, in half-widths a. */
  public static String titleWithLength(Case problem) {
    return title(problem)
        + (problem.channel().endlessHeating()
            ? ", endless heating"
            : ", L/a = " + Numbers.rounded(problem.channel().heated(), 5));
  }

  private static String describe(Duct duct, Wall wall) {
    String condition =
        wall.heated().fixesTemperature()
            ? " (T)"
            : !wall.heated().givesHeat()
                ? ""
                : duct.perimeter() == Duct.Perimeter.ISOFLUX ? " (H2)" : " (H1)";
    return duct.substrate()
            .map(
                solid ->
                    " in a substrate of K = %s%s, %s wall on its underside"
                        .formatted(
                            Numbers.rounded(solid.conductivity(), 4),
                            solid.cover() > 0 ? " with a cover" : "",
                            describe(wall)))
            .orElse(
                (duct.rim().hasSolid() ? " with solids, " : ", ")
                    + describe(wall)
                    + " wall"
                    + (duct.rim().hasSolid() ? "" : condition))
        + (duct.insulated().isEmpty()
            ? ""
            : ", insulated " + String.join(" and ", duct.insulated()));
  }

  private static String describe(Wall wall) {
    return (wall.heated().losesHeat() ? "heat-losing " : "")
        + (wall.solid().isPresent() ? "solid " : "")
        + (wall.level() != 0 || !wall.heated().givesHeat()
            ? wall.heated().kindWord()
            : wall.heated().losesHeat() ? "unheated" : "insulated");
  }

  /** The title and the notes, a line each. */
  public static String text(LoadedCase loaded) {
    List<String> lines = new ArrayList<>(List.of(title(loaded.definition())));
    loaded.scales().ifPresent(scales -> lines.add(describe(loaded.definition(), scales)));
    lines.addAll(loaded.notes());
    return String.join("\n", lines) + "\n";
  }

  private static String describe(Case problem, PhysicalScales scales) {
    String diameter = Numbers.rounded(2e6 * scales.halfWidth(), 5);
    OptionalDouble mach = scales.mach();
    return "%s at %s m/s%s: Re = %s%s, Pr = %s"
        .formatted(
            scales.fluid().name(),
            Numbers.rounded(scales.velocity(), 4),
            problem.duct().isPresent() ? ", hydraulic diameter " + diameter + " µm" : "",
            Numbers.rounded(scales.reynolds(), 4),
            mach.isPresent() ? ", Mach = " + Numbers.rounded(mach.getAsDouble(), 3) : "",
            Numbers.rounded(scales.fluid().prandtl(), 3));
  }

  /** A length in half-widths, and for a physical case in metres too. */
  public static Json putLength(Json json, LoadedCase loaded, String name, double halfWidths) {
    json.put(name, halfWidths);
    loaded
        .scales()
        .ifPresent(scales -> json.put(name + "_metres", halfWidths * scales.halfWidth()));
    return json;
  }

  /** Names the mesh keys that are given, but are not among those that a method reads. */
  public static Optional<String> idleMeshKeys(LoadedCase loaded, String why, CaseKey... read) {
    List<String> idle =
        Stream.of(
                CaseKey.MESH_ORDER,
                CaseKey.MESH_ELEMENT,
                CaseKey.MESH_CELLS,
                CaseKey.MESH_FILE,
                CaseKey.MESH_STABILISATION)
            .filter(key -> loaded.input().has(key) && !List.of(read).contains(key))
            .map(CaseKey::key)
            .toList();
    return idle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s %s ignored, because %s."
                .formatted(String.join(", ", idle), idle.size() == 1 ? "is" : "are", why));
  }

  /** The warnings of reading the case, and then these. */
  public static List<String> warnings(LoadedCase loaded, List<String> others) {
    return Stream.concat(loaded.warnings().stream(), others.stream()).distinct().toList();
  }

  /** The limit that a comparison was held to, if it has one. */
  public static void putLimit(Json json, Criterion criterion) {
    if (criterion.limit().isEmpty()) {
      return;
    }
    Criterion.Limit limit = criterion.limit().get();
    json.put("within", limit.size()).put("norm", Spelling.word(criterion.norm()));
    if (!limit.isShare()) {
      json.put("within_unit", limit.unit());
    }
  }
}
