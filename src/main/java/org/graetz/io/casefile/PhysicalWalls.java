package org.graetz.io.casefile;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.units.Dimension;
import org.graetz.model.basic.Numbers;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.WallMaterial;

/** Turns the SI keys of both walls into their dimensionless ones. */
final class PhysicalWalls {
  private final PhysicalScales scales;
  private CaseInput input;

  private PhysicalWalls(CaseInput input, PhysicalScales scales) {
    this.input = input;
    this.scales = scales;
  }

  static CaseInput addTo(CaseInput input, PhysicalScales scales) {
    PhysicalWalls walls = new PhysicalWalls(input, scales);
    walls.addSolidAndFilm(WallKeys.MAIN);
    walls.addSolidAndFilm(WallKeys.OPPOSITE);
    walls.addOppositeLevel();
    if (input.has(CaseKey.PHYSICAL_AMBIENT_TEMPERATURE) && !walls.input.has(CaseKey.WALL_BIOT)) {
      throw input.refusal(
          CaseKey.PHYSICAL_WALL_H,
          "a wall with an ambient temperature needs its outside heat transfer coefficient, such as \"25 W/(m2*K)\".");
    }
    return walls.input;
  }

  private void addSolidAndFilm(WallKeys wall) {
    Function<String, CaseKey> physical =
        name -> CaseKey.named("physical." + wall.table() + "_" + name);
    double conductivity = scales.fluid().conductivity();
    derive(
        physical.apply("thickness"),
        wall.key("thickness"),
        key -> input.inSi(Dimension.LENGTH, key) / scales.halfWidth());
    derive(
        physical.apply("conductivity"),
        wall.key("conductivity"),
        key -> solidConductivity(key) / conductivity);
    derive(
        physical.apply("h"),
        wall.key("biot"),
        key -> scales.biot(input.positive(Dimension.HEAT_TRANSFER_COEFFICIENT, key)));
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
    return Stream.of(CaseKey.PHYSICAL_WALL_CONDUCTIVITY, CaseKey.PHYSICAL_OPPOSITE_CONDUCTIVITY)
        .flatMap(key -> material(input, key).stream())
        .distinct()
        .map(
            material ->
                "The conductivity of %s is taken as %s W/(m K), a round value at room temperature."
                    .formatted(Spelling.word(material), Numbers.plain(material.conductivity())))
        .toList();
  }

  private void addOppositeLevel() {
    CaseKey flux = CaseKey.PHYSICAL_OPPOSITE_HEAT_FLUX;
    CaseKey temperature = CaseKey.PHYSICAL_OPPOSITE_TEMPERATURE;
    derive(
        flux,
        CaseKey.OPPOSITE_LEVEL,
        key -> input.inSi(Dimension.HEAT_FLUX, key) / scales.heatFluxScale());
    derive(
        temperature,
        CaseKey.OPPOSITE_LEVEL,
        key -> scales.theta(input.positive(Dimension.TEMPERATURE, key)));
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
