package org.graetz.model.wall;

import java.util.Optional;
import org.graetz.model.basic.Span;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.CrossSection;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Rim;
import org.graetz.model.geometry.WallPlace;

/**
 * A wall in its place in a channel: its condition and its F at each x, and what is singular at the
 * steps and kinks of those.
 */
public record ChannelWall(
    Wall wall,
    WallPlace place,
    WallFunction function,
    Channel channel,
    SlipLaw law,
    AtInlet inlet) {

  /**
   * A smaller θ_w − θ_b on the inlet, over the flux, counts as none. The integral of Nu is then
   * made within that distance of the corner, which no mesh reaches.
   */
  private static final double LEAST_EXCESS = 1e-4;

  /**
   * What a fixed inlet brings to this wall.
   *
   * @param steps whether the wall's condition there asks for heat at once: it gives a flux that is
   *     not zero, or a temperature that is not the inlet's
   * @param isAtBulk whether the inlet has its bulk temperature on the wetted face
   */
  public record AtInlet(boolean steps, boolean isAtBulk) {}

  public static ChannelWall of(Wall wall, WallPlace place, Channel channel, SlipLaw law) {
    WallFunction function = WallFunction.of(wall.profile(), channel.heated()).times(wall.level());
    double inlet = channel.span().from();
    WallCondition first = channel.isHeated(inlet) ? wall.heated() : wall.outer();
    return new ChannelWall(
        wall,
        place,
        function,
        channel,
        law,
        new AtInlet(first.temperatureBehind(function.value(inlet)) != 0, true));
  }

  /** The same wall behind an inlet whose θ is not zero. */
  public ChannelWall behind(InletProfile profile, double bulk) {
    double x = channel.span().from();
    WallCondition condition = conditionAt(x);
    double given = function.value(x);
    double drive =
        condition.givesHeat()
            ? condition.flux(given, profile.at(outside()), 0)
            : given - profile.at(outside());
    boolean steps = condition.givesHeat() ? drive != 0 : profile.resolves(drive);
    double flux = condition.givesHeat() ? drive : drive / Math.max(1, condition.resistance());
    double excess = profile.at(face().r()) - bulk;
    boolean isAtBulk =
        !profile.resolves(excess) || Math.abs(excess) < LEAST_EXCESS * Math.abs(flux);
    return new ChannelWall(wall, place, function, channel, law, new AtInlet(steps, isAtBulk));
  }

  /** Whether F steps there, or on a fixed inlet differs from what that brings. */
  public boolean steps(WallFunction.Break at) {
    return at.x() == channel.span().from() ? inlet.steps() : at.isStep();
  }

  /** Whether this condition gives θ on the outside face, with no resistance between. */
  public boolean holdsOutside(WallCondition condition) {
    return condition.fixesTemperature() && (hasSolid() || !law.hasJump());
  }

  /**
   * Whether θ itself steps where the inlet meets this wall, so that the heat has no bound there.
   */
  public boolean clashesWithInlet() {
    return channel.fixesInlet()
        && inlet.steps()
        && holdsOutside(conditionAt(channel.span().from()));
  }

  /** Refuses the wall of a duct, which lies at no one r. */
  public Face face() {
    if (place instanceof Face face) {
      return face;
    }
    throw channel.geometry().notRadial();
  }

  /** Whether the condition acts on a solid, of whatever shape, and not on the fluid. */
  public boolean hasSolid() {
    return place instanceof Rim rim ? rim.hasSolid() : solid().isPresent();
  }

  /** The layer of solid on a face. */
  public Optional<Solid> solid() {
    return wall.solid();
  }

  /** The r of the face on which the condition acts. */
  public double outside() {
    double outside = face().r() + face().normal() * solid().map(Solid::thickness).orElse(0.0);
    // A rod's thickness is typed to some digits only.
    return Math.abs(outside) < 1e-9 * Math.abs(face().r()) ? 0 : outside;
  }

  /** The stretch of r that the solid fills; of no length without one. */
  public Span extent() {
    return new Span(Math.min(face().r(), outside()), Math.max(face().r(), outside()));
  }

  public boolean isHeatedWithin() {
    return solid().filter(solid -> solid.heating() == Solid.Heating.VOLUME).isPresent();
  }

  /** What a flux F puts on a unit area of the outside face. */
  public double onOutside(double given, CrossSection section) {
    return given == 0 || isHeatedWithin()
        ? 0
        : given * (section.weight(face().r()) / section.weight(outside()));
  }

  /** The share of a step in a given flux that goes on at once. Behind a jump the rest is lost. */
  public double shareOfStep() {
    return heated().shareThrough(hasSolid() ? 0 : law.jumpLength());
  }

  /** Whether it would leave a fluid at the inlet's temperature as it is. */
  public boolean isIdle() {
    return function.isZero() && heated().ambient() == 0;
  }

  /** F of the developed state: that of a uniform profile. */
  public double developedLevel() {
    return function.level().orElse(wall.level());
  }

  /** θ of the outside face less θ_w, where a unit flux crosses the solid and none runs along it. */
  public double dropAcrossSolid(CrossSection section) {
    Solid solid = solid().orElseThrow();
    double wetted = face().r();
    double outside = outside();
    if (!section.axisymmetric()) {
      return solid.thickness() / solid.conductivity() * (isHeatedWithin() ? 0.5 : 1);
    }
    double logarithm = Math.log1p((outside - wetted) / wetted);
    double within =
        outside == 0
            ? 0.5
            : outside * outside * logarithm / ((outside - wetted) * (outside + wetted)) - 0.5;
    return wetted / solid.conductivity() * Math.abs(isHeatedWithin() ? within : logarithm);
  }

  public WallCondition heated() {
    return wall.heated();
  }

  public WallCondition outer() {
    return wall.outer();
  }

  public boolean changesKind() {
    return wall.changesKind();
  }

  /** Both ends of the heated zone belong to it. */
  public WallCondition conditionAt(double x) {
    return channel.isHeated(x) ? heated() : outer();
  }

  /** The condition just before the outlet. */
  public WallCondition atOutlet() {
    return channel.isHeatedToTheEnd() ? heated() : outer();
  }

  /** Whether the flux into the fluid at x is given, and so exact. */
  public boolean prescribesFluxAt(double x) {
    return !hasSolid() && conditionAt(x).fixesFlux();
  }

  /** The share of the heated zone on which Nu is not zero for want of a given flux. */
  public double heatedShare() {
    if (!prescribesFluxAt(0) || channel.endlessHeating()) {
      return 1;
    }
    double idle = function.integral(flux -> flux == 0 ? 1 : 0, 0, channel.heated());
    return function.isZero() ? 0 : 1 - idle / channel.heated();
  }

  /** Whether θ_w at x is given, and so exact. */
  public boolean prescribesTemperatureAt(double x) {
    return !hasSolid() && conditionAt(x).fixesTemperature();
  }

  /** Whether this condition gives the temperature of the gas itself, with no resistance between. */
  public boolean holdsGas(WallCondition condition) {
    return condition.fixesTemperature() && !law.hasJump() && !hasSolid();
  }

  public EdgeKind edgeKind(WallFunction.Break step) {
    if (hasSolid()) {
      return EdgeKind.SMOOTHED_BY_SOLID;
    }
    if (isJunction(step)) {
      return EdgeKind.JUNCTION;
    }
    if (heated().givesHeat()) {
      return EdgeKind.FLUX_STEP;
    }
    if (holdsGas(heated())) {
      return EdgeKind.TEMPERATURE_STEP;
    }
    return law.secondOrderJump() == 0 ? EdgeKind.JUMP_STEP : EdgeKind.SMOOTHED_BY_JUMP;
  }

  /** Whether two conditions meet at this break. */
  public boolean isJunction(WallFunction.Break at) {
    boolean end =
        (at.x() == 0 && channel.upstream() > 0)
            || (at.x() == channel.heated() && channel.downstream() > 0);
    return end && changesKind();
  }

  /** Whether one side of a junction holds the gas, so that θ goes as the root of the distance. */
  public boolean isSharpJunction(WallFunction.Break at) {
    return isJunction(at) && (holdsGas(heated()) || holdsGas(outer()));
  }

  /** Whether the gas temperature itself steps, so that the flux beside it is Δθ/πx. */
  public boolean isTemperatureStep(WallFunction.Break at) {
    return holdsGas(heated()) && stepsWithin(at);
  }

  /**
   * Whether F steps under one and the same condition, inside the channel or against a fixed inlet.
   */
  public boolean stepsWithin(WallFunction.Break at) {
    return steps(at) && !isEnd(at) && !isJunction(at);
  }

  /** Whether the second-order jump makes θ_w grow as 1/x beside this step of a flux. */
  public boolean isWallTemperaturePole(WallFunction.Break at) {
    return heated().fixesFlux() && law.secondOrderJump() != 0 && at.isStep() && !isEnd(at);
  }

  /** Whether θ_w − θ_b vanishes at x = 0 under a finite flux, because the inlet fixes both. */
  public boolean isHeatedInlet(WallFunction.Break at) {
    return at.x() == 0
        && channel.upstream() == 0
        && channel.fixesInlet()
        && inlet.isAtBulk()
        && !hasSolid()
        && !heated().fixesTemperature()
        && !law.hasJump();
  }

  /** Whether F steps or bends there, inside the channel. */
  public boolean isRough(WallFunction.Break at) {
    return (steps(at) || at.slopeJump() != 0) && !isEnd(at);
  }

  /**
   * Whether F runs into a free end of the channel with a slope, which that end mirrors into a kink.
   */
  public boolean slopesIntoEnd(WallFunction.Break at) {
    // A formula's slope is a difference quotient, and is true only if it holds over a longer run.
    double run = (at.x() == 0 ? 1e-4 : -1e-4) * channel.heated();
    double rise = function.value(at.x() + run) - function.value(at.x());
    return isEnd(at) && 2 * Math.abs(at.slopeJump() * run) > Math.abs(rise);
  }

  /**
   * Whether the break lies on an end of the channel that leaves θ free, so that nothing steps
   * there.
   */
  private boolean isEnd(WallFunction.Break at) {
    return at.x() == 0
        ? channel.upstream() == 0 && !channel.fixesInlet()
        : at.x() == channel.heated() && channel.downstream() == 0;
  }
}
