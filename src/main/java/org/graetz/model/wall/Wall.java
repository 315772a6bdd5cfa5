package org.graetz.model.wall;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Channel;

/**
 * A wall as the user states it.
 *
 * @param heated its condition in the heated zone, where F follows the profile
 * @param outer its condition before and behind that zone, where F is zero
 * @param level a factor on the profile
 */
public record Wall(
    WallCondition heated,
    WallCondition outer,
    WallProfile profile,
    double level,
    Optional<Solid> solid) {
  public static final Wall DEFAULT =
      new Wall(WallCondition.flux(), WallCondition.flux(), new WallProfile.Uniform());

  /** The step in wall temperature of the extended Graetz problem. */
  public static final Wall TEMPERATURE_STEP =
      new Wall(WallCondition.temperature(), WallCondition.temperature(), new WallProfile.Uniform());

  /** Without a solid. */
  public Wall(WallCondition heated, WallCondition outer, WallProfile profile) {
    this(heated, outer, profile, 1, Optional.empty());
  }

  /** With this F, level and all. */
  public Wall withProfile(WallProfile other) {
    return new Wall(heated, outer, other, 1, solid);
  }

  /** See {@link WallCondition#withLossTimes}. */
  public Wall withLossTimes(double ofBiot, double ofAmbient) {
    return new Wall(
        heated.withLossTimes(ofBiot, ofAmbient),
        outer.withLossTimes(ofBiot, ofAmbient),
        profile,
        level,
        solid);
  }

  public boolean changesKind() {
    return heated.resistance() != outer.resistance();
  }

  /** Whether some part of the wall ties θ to a given temperature. */
  public boolean anchorsTemperature(Channel channel) {
    return !heated.fixesFlux() || (channel.hasOuterZone() && !outer.fixesFlux());
  }

  public Set<Feature> features(Channel channel) {
    Set<Feature> features = EnumSet.of(heated.feature());
    if (channel.hasOuterZone()) {
      features.add(outer.feature());
      if (changesKind()) {
        features.add(Feature.JUNCTION);
      }
    }
    solid.ifPresent(any -> features.add(Feature.SOLID_WALL));
    if (!(profile instanceof WallProfile.Uniform)) {
      features.add(Feature.VARYING_PROFILE);
    }
    return features;
  }
}
