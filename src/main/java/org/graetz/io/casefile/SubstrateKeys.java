package org.graetz.io.casefile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graetz.io.Spelling;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Shape;
import org.graetz.model.geometry.SolidRegions;
import org.graetz.model.geometry.Substrate;
import org.graetz.model.wall.Solid;

/** The keys of the solid round a duct. */
final class SubstrateKeys {
  private static final List<CaseKey> ALL =
      List.of(
          CaseKey.SUBSTRATE_CONDUCTIVITY,
          CaseKey.SUBSTRATE_BASE,
          CaseKey.SUBSTRATE_FIN,
          CaseKey.SUBSTRATE_COVER,
          CaseKey.SUBSTRATE_COVER_CONDUCTIVITY);
  private static final List<CaseKey> LENGTHS =
      List.of(CaseKey.SUBSTRATE_BASE, CaseKey.SUBSTRATE_FIN, CaseKey.SUBSTRATE_COVER);
  private static final String UNITS = " Values with units go under [physical].";

  private SubstrateKeys() {}

  /** Empty if the case has none of the keys, or a meshed section. */
  static Optional<Substrate> read(CaseInput input, Shape shape) {
    if (shape == Shape.MESH || ALL.stream().noneMatch(input::has)) {
      return Optional.empty();
    }
    if (!List.of(Shape.RECTANGLE, Shape.TRAPEZOID, Shape.TRIANGLE).contains(shape)) {
      input.forbid(
          ALL,
          "a substrate goes round a rectangle, a trapezoid or a triangle, and channel.shape is \"%s\". %s"
              .formatted(
                  Spelling.word(shape),
                  shape == Shape.ELLIPSE
                      ? "Draw the section with its solid in Gmsh, or remove the substrate."
                      : "Give this channel a solid by wall.thickness and wall.conductivity."));
    }
    input.forbid(
        CaseKey.WALL_INSULATED,
        "a substrate is heated on its underside, and passes the heat to every side that it touches. Remove one of them; without substrate.cover the top is insulated.");
    requireNoOtherWall(input);
    double conductivity = conductivity(input, CaseKey.SUBSTRATE_CONDUCTIVITY);
    CaseKey ofCover = CaseKey.SUBSTRATE_COVER_CONDUCTIVITY;
    if (!input.has(CaseKey.SUBSTRATE_COVER)) {
      input.forbid(ofCover, "there is no cover. Give substrate.cover too, or remove it.");
    }
    boolean covered =
        input
                .number(
                    CaseKey.SUBSTRATE_COVER,
                    "give a thickness in half hydraulic diameters." + UNITS)
                .orElse(0)
            != 0;
    return Optional.of(
        new Substrate(
            conductivity,
            length(
                input,
                CaseKey.SUBSTRATE_BASE,
                "a substrate needs the thickness of the solid under the channel"),
            length(
                input,
                CaseKey.SUBSTRATE_FIN,
                "a substrate needs the thickness of the solid between two channels"),
            covered
                ? length(input, CaseKey.SUBSTRATE_COVER, "give 0 for no cover, or its thickness")
                : 0,
            input.has(ofCover) ? conductivity(input, ofCover) : conductivity));
  }

  /** Empty for a mesh that is all fluid. */
  static Optional<SolidRegions> ofMesh(CaseInput input) {
    input.forbid(
        LENGTHS,
        "a meshed section has its solids as they are drawn. Remove it, and keep substrate.conductivity.");
    CaseKey cover = CaseKey.SUBSTRATE_COVER_CONDUCTIVITY;
    if (!input.hasAny(CaseKey.SUBSTRATE_CONDUCTIVITY, cover)) {
      return Optional.empty();
    }
    requireNoOtherWall(input);
    return Optional.of(
        new SolidRegions(
            conductivity(input, CaseKey.SUBSTRATE_CONDUCTIVITY),
            input.has(cover)
                ? OptionalDouble.of(conductivity(input, cover))
                : OptionalDouble.empty()));
  }

  private static void requireNoOtherWall(CaseInput input) {
    input.forbid(
        List.of(CaseKey.WALL_THICKNESS, CaseKey.WALL_CONDUCTIVITY),
        "the substrate is this channel's solid wall already. Remove one of them.");
    if (input.choice(CaseKey.WALL_HEATING, Solid.Heating.SURFACE) == Solid.Heating.VOLUME) {
      throw input.refusal(
          CaseKey.WALL_HEATING,
          "a substrate is heated on its underside, and heat that is released within it is not solved. Remove the key.");
    }
    if (input.choice(CaseKey.WALL_PERIMETER, Duct.Perimeter.ISOTHERMAL) == Duct.Perimeter.ISOFLUX) {
      throw input.refusal(
          CaseKey.WALL_PERIMETER,
          "with a substrate, conduction in the solid decides how the heat is spread round the channel. Remove one of them.");
    }
  }

  private static double conductivity(CaseInput input, CaseKey key) {
    return input.within(
        key,
        1e-3,
        1e6,
        "give the solid's conductivity over the fluid's, from 1e-3 to 1e6." + UNITS);
  }

  private static double length(CaseInput input, CaseKey key, String need) {
    return input.within(
        key, 1e-3, 1e3, need + ", from 1e-3 to 1000 half hydraulic diameters." + UNITS);
  }
}
