package org.graetz.io.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.graetz.io.Spelling;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.Fluid;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.WallMaterial;
import org.graetz.model.geometry.Shape;

/** Turns the SI keys of the walls and of a substrate into their dimensionless ones. */
final class PhysicalWalls {
  private static final Map<CaseKey, CaseKey> CONDUCTIVITIES =
      new TreeMap<>(
          Map.of(
              CaseKey.PHYSICAL_WALL_CONDUCTIVITY, CaseKey.WALL_CONDUCTIVITY,
              CaseKey.PHYSICAL_OPPOSITE_CONDUCTIVITY, CaseKey.OPPOSITE_CONDUCTIVITY,
              CaseKey.PHYSICAL_SUBSTRATE_CONDUCTIVITY, CaseKey.SUBSTRATE_CONDUCTIVITY,
              CaseKey.PHYSICAL_COVER_CONDUCTIVITY, CaseKey.SUBSTRATE_COVER_CONDUCTIVITY));
  private static final Map<CaseKey, CaseKey> THICKNESSES =
      new TreeMap<>(
          Map.of(
              CaseKey.PHYSICAL_WALL_THICKNESS, CaseKey.WALL_THICKNESS,
              CaseKey.PHYSICAL_OPPOSITE_THICKNESS, CaseKey.OPPOSITE_THICKNESS,
              CaseKey.PHYSICAL_BASE_THICKNESS, CaseKey.SUBSTRATE_BASE,
              CaseKey.PHYSICAL_FIN_THICKNESS, CaseKey.SUBSTRATE_FIN,
              CaseKey.PHYSICAL_COVER_THICKNESS, CaseKey.SUBSTRATE_COVER));

  private CaseInput input;

  private PhysicalWalls(CaseInput input) {
    this.input = input;
  }

  /** They need no length, and a meshed section needs them to tell its own size. */
  static CaseInput withConductivities(CaseInput input, Fluid fluid) {
    PhysicalWalls walls = new PhysicalWalls(input);
    CONDUCTIVITIES.forEach(
        (physical, plain) ->
            walls.derive(
                physical, plain, key -> walls.solidConductivity(key) / fluid.conductivity()));
    return walls.input;
  }

  /** The thicknesses and the films, for a half-width of so many metres. */
  static CaseInput withSizes(CaseInput input, Fluid fluid, double half) {
    PhysicalWalls walls = new PhysicalWalls(input);
    THICKNESSES.forEach(
        (physical, plain) ->
            walls.derive(physical, plain, key -> input.inSi(Dimension.LENGTH, key) / half));
    walls.addOuterDiameter(half);
    ToDoubleFunction<CaseKey> biot =
        key ->
            input.positive(Dimension.HEAT_TRANSFER_COEFFICIENT, key) * half / fluid.conductivity();
    ToDoubleFunction<CaseKey> loss = key -> walls.filmOfLoss(key) * half / fluid.conductivity();
    boolean loses = walls.mainFilmIsLoss();
    walls.derive(
        CaseKey.PHYSICAL_WALL_H,
        loses ? CaseKey.WALL_LOSS : CaseKey.WALL_BIOT,
        loses ? loss : biot);
    loses = walls.oppositeFilmIsLoss();
    walls.derive(
        CaseKey.PHYSICAL_OPPOSITE_H,
        loses ? CaseKey.OPPOSITE_LOSS : CaseKey.OPPOSITE_BIOT,
        loses ? loss : biot);
    return walls.input;
  }

  static boolean givesFlux(CaseInput input) {
    return input.hasAny(CaseKey.PHYSICAL_HEAT_FLUX, CaseKey.PHYSICAL_POWER);
  }

  /**
   * Beside a flux and without an ambient temperature, a film may be that of convective outer zones.
   */
  private boolean mainFilmIsLoss() {
    boolean lendsFilm =
        copiesMain()
            && isConvective(CaseKey.OPPOSITE_OUTER)
            && !input.hasAny(CaseKey.PHYSICAL_OPPOSITE_H, CaseKey.OPPOSITE_BIOT);
    return givesFlux(input)
        && (input.has(CaseKey.PHYSICAL_AMBIENT_TEMPERATURE)
            || !(isConvective(CaseKey.WALL_OUTER) || lendsFilm));
  }

  private boolean oppositeFilmIsLoss() {
    boolean hasFlux =
        copiesMain()
            ? givesFlux(input)
            : input.has(CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX)
                || input.isWord(CaseKey.OPPOSITE_KIND, "flux", "insulated");
    boolean inherits = copiesMain() && !input.has(CaseKey.OPPOSITE_OUTER);
    return hasFlux
        && (hasOppositeAmbient()
            || !isConvective(inherits ? CaseKey.WALL_OUTER : CaseKey.OPPOSITE_OUTER));
  }

  /** Beside a flux, the opposite wall's temperature is that of its surroundings. */
  private boolean hasOppositeAmbient() {
    return input.has(CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX)
        && input.has(CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE);
  }

  private boolean copiesMain() {
    return input.choice(CaseKey.OPPOSITE_KIND, WallKeys.OppositeKind.SAME)
            == WallKeys.OppositeKind.SAME
        && !input.hasAny(
            CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX, CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE);
  }

  private boolean isConvective(CaseKey outer) {
    return input.choice(outer, WallKeys.Outer.INSULATED) == WallKeys.Outer.CONVECTIVE;
  }

  private double filmOfLoss(CaseKey key) {
    double film = input.inSi(Dimension.HEAT_TRANSFER_COEFFICIENT, key);
    if (film < 0) {
      throw input.refusal(key, "give a positive coefficient, or 0 for a wall that loses no heat.");
    }
    return film;
  }

  private void addAmbients(PhysicalScales scales) {
    CaseKey room = CaseKey.PHYSICAL_AMBIENT_TEMPERATURE;
    ToDoubleFunction<CaseKey> theta =
        key -> scales.theta(input.positive(Dimension.TEMPERATURE, key));
    boolean oppositeLoses = input.has(CaseKey.OPPOSITE_LOSS);
    if (input.has(room)
        && !(givesFlux(input)
            ? input.has(CaseKey.WALL_LOSS) || (oppositeLoses && !hasOppositeAmbient())
            : input.has(CaseKey.WALL_BIOT))) {
      throw input.refusal(
          CaseKey.PHYSICAL_WALL_H,
          "a wall with an ambient temperature needs its outside heat transfer coefficient, such as \"25 W/(m2*K)\".");
    }
    if (hasOppositeAmbient() && !oppositeLoses) {
      throw input.refusal(
          CaseKey.PHYSICAL_OPPOSITE_H,
          "beside physical.opposite_heat_flux, physical.opposite_temperature is that of the surroundings, and needs this coefficient. Give it, or keep one of those two.");
    }
    if (input.has(CaseKey.WALL_LOSS)) {
      derive(room, CaseKey.WALL_AMBIENT, theta);
    }
    if (oppositeLoses) {
      derive(
          hasOppositeAmbient() ? CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE : room,
          CaseKey.OPPOSITE_AMBIENT,
          theta);
    }
  }

  /** Says so if a wall that loses heat has no ambient temperature. */
  static Optional<String> noteOnAmbient(CaseInput derived) {
    return Optional.of(
            "Without physical.ambient_temperature, the surroundings that take the lost heat are at the inlet's temperature.")
        .filter(
            note ->
                derived.hasAny(CaseKey.WALL_LOSS, CaseKey.OPPOSITE_LOSS)
                    && !derived.hasAny(CaseKey.WALL_AMBIENT, CaseKey.OPPOSITE_AMBIENT));
  }

  /** What needs the scale of temperature. */
  static CaseInput withLevels(CaseInput input, PhysicalScales scales) {
    PhysicalWalls walls = new PhysicalWalls(input);
    walls.addOppositeLevel(scales);
    walls.addAmbients(scales);
    return walls.input;
  }

  private void addOuterDiameter(double half) {
    CaseKey key = CaseKey.PHYSICAL_OUTER_DIAMETER;
    if (!input.has(key)) {
      return;
    }
    if (input.choice(CaseKey.CHANNEL_SHAPE, Shape.TUBE) != Shape.TUBE) {
      throw input.refusal(
          key,
          "it is the outside of a tube's solid wall. Another channel takes physical.wall_thickness, and a duct physical.base_thickness. The gap of an annulus lies between physical.inner_diameter and physical.diameter.");
    }
    input.forbid(
        CaseKey.PHYSICAL_WALL_THICKNESS,
        "physical.outer_diameter is given too, and sets the same. Keep one of them.");
    double thickness = input.positive(Dimension.LENGTH, key) / (2 * half) - 1;
    if (thickness < 1e-12) {
      throw input.refusal(key, "it must be above physical.diameter, which is the tube's bore.");
    }
    derive(key, CaseKey.WALL_THICKNESS, any -> thickness);
  }

  /** A number with its unit, or the name of a material. */
  private double solidConductivity(CaseKey key) {
    return material(input, key)
        .map(WallMaterial::conductivity)
        .orElseGet(() -> input.positive(Dimension.CONDUCTIVITY, key));
  }

  private static Optional<WallMaterial> material(CaseInput input, CaseKey key) {
    return input
        .text(key)
        .filter(given -> given.strip().matches("\\p{L}.*"))
        .map(name -> input.choice(key, WallMaterial.COPPER));
  }

  /** What each named material is taken for. */
  static List<String> notesOnMaterials(CaseInput input) {
    return CONDUCTIVITIES.keySet().stream()
        .flatMap(key -> material(input, key).stream())
        .distinct()
        .map(
            material ->
                "The conductivity of %s is taken as %s W/(m K), a round value at room temperature."
                    .formatted(Spelling.word(material), Numbers.plain(material.conductivity())))
        .toList();
  }

  private void addOppositeLevel(PhysicalScales scales) {
    CaseKey flux = CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX;
    CaseKey temperature = CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE;
    derive(
        flux,
        CaseKey.OPPOSITE_LEVEL,
        key -> input.inSi(Dimension.HEAT_FLUX, key) / scales.heatFluxScale());
    if (!hasOppositeAmbient()) {
      derive(
          temperature,
          CaseKey.OPPOSITE_LEVEL,
          key -> scales.theta(input.positive(Dimension.TEMPERATURE, key)));
    }
    WallKeys.OppositeKind typed = input.choice(CaseKey.OPPOSITE_KIND, WallKeys.OppositeKind.SAME);
    if (!input.has(CaseKey.OPPOSITE_LEVEL)
        && typed != WallKeys.OppositeKind.SAME
        && typed != WallKeys.OppositeKind.INSULATED) {
      throw input.refusal(
          typed == WallKeys.OppositeKind.FLUX ? flux : temperature,
          "opposite.kind = \""
              + Spelling.word(typed)
              + "\" needs it in a physical case, with a unit.");
    }
    if (input.hasAny(flux, temperature)) {
      WallKeys.OppositeKind anchored =
          input.has(CaseKey.OPPOSITE_BIOT)
              ? WallKeys.OppositeKind.CONVECTIVE
              : WallKeys.OppositeKind.TEMPERATURE;
      WallKeys.OppositeKind kind = input.has(flux) ? WallKeys.OppositeKind.FLUX : anchored;
      if (input.choice(CaseKey.OPPOSITE_KIND, kind) != kind) {
        throw input.refusal(
            CaseKey.OPPOSITE_KIND,
            "the physical keys of that wall make it \""
                + Spelling.word(kind)
                + "\". Change one of them.");
      }
      input = input.with(CaseKey.OPPOSITE_KIND, Value.of(kind));
    }
  }

  private void derive(CaseKey physical, CaseKey plain, ToDoubleFunction<CaseKey> value) {
    if (input.has(physical)) {
      if (input.has(plain)) {
        throw input.refusal(
            physical, plain.key() + " is given too, and sets the same. Keep one of them.");
      }
      input = input.with(plain, value.applyAsDouble(physical));
    }
  }
}
