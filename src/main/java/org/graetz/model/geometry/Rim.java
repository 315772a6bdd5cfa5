package org.graetz.model.geometry;

/**
 * The wall of a duct, by its lengths round the whole section.
 *
 * @param heated of the sides on which the wall's condition acts: the underside, where there is a
 *     solid
 * @param wetted of the sides through which heat enters the fluid, over which θ_w and the flux are
 *     means
 * @param solidConductance Σ K·area of the solids; zero without any
 */
public record Rim(double heated, double wetted, double solidConductance) implements WallPlace {
  public static Rim bare(double heated) {
    return new Rim(heated, heated, 0);
  }

  public boolean hasSolid() {
    return solidConductance > 0;
  }
}
