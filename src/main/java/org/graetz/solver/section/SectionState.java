package org.graetz.solver.section;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graetz.linalg.Vectors;
import org.graetz.model.basic.Lazy;
import org.graetz.model.wall.WallCondition;

/**
 * The state far down a zone whose walls and source do not change: a profile that rises steadily
 * between flux walls, a steady one where a wall is tied to a temperature, or, if that is uniform,
 * the slowest mode, up to a factor. Between flux walls that lose heat it is the steady profile with
 * as much of the slowest mode as brings the bulk to zero, which tends to the rising profile as the
 * loss vanishes.
 */
public final class SectionState {
  /**
   * Without slip, pressure work cancels the dissipation exactly: a flux below this share of the
   * source is zero.
   */
  private static final double CANCELLED = 1e-11;

  private final SectionMatrices section;
  private final SectionSpace space;
  private final SectionFlow flow;
  private final double[] levels;
  private final double[] released;

  /** The temperature of the wall that anchors θ most firmly, from which {@link #theta} counts. */
  private final double origin;

  private final Pencil.Split theta;

  /** The nodal values of the part of θ that does not decay, and of the mode that does. */
  private final double[] lasting;

  private final double[] decaying;

  /** θ_x = gradient + λ·mode. */
  private double gradient;

  private double lambda;
  private double roundOff;

  private final Lazy<double[]> gained = new Lazy<>(this::gainedFromWalls);

  /** {@code levels} has the F of each wall. */
  public SectionState(SectionMatrices section, double[] levels) {
    this.section = section;
    this.levels = levels.clone();
    space = section.space;
    flow = section.flow;
    released = flow.released.get();
    origin =
        IntStream.range(0, levels.length)
            .filter(index -> !fixesFlux(index))
            .boxed()
            .min(Comparator.comparingDouble(index -> section.lawOf(index).length()))
            .map(this::surroundings)
            .orElse(0.0);
    double[] lift = new double[space.size()];
    double[] load = load(lift);
    Pencil.Split none = new Pencil.Split(0, new double[space.size()], 0);
    boolean isUniform = section.isAnchored() && Vectors.largest(load) == 0;
    Pencil.Split settled =
        isUniform ? none : section.isAnchored() ? steady(load, lift) : rising(load);
    Pencil.Split mode = isUniform || section.isAnchoredByLoss() ? slowestMode() : none;
    double amount = isUniform ? 1 : lambda == 0 ? 0 : -(origin + bulk(settled)) / bulk(mode);
    lasting = settled.sum();
    decaying = Vectors.times(amount, mode.sum());
    roundOff += settled.roundOff;
    theta =
        new Pencil.Split(
            settled.level + amount * mode.level,
            Vectors.plus(settled.rest, amount, mode.rest),
            roundOff);
  }

  /** The temperature that a wall with a resistance draws θ toward, apart from any given heat. */
  private double surroundings(int index) {
    WallCondition condition = section.conditions.get(index);
    return condition.givesHeat() ? condition.ambient() : levels[index];
  }

  private double bulk(Pencil.Split field) {
    double[] carried = flow.carried.get();
    return field.level + Vectors.dot(carried, field.rest) / Vectors.sum(carried);
  }

  /** Sets λ. */
  private Pencil.Split slowestMode() {
    if (section.wall().isEvenUnder(section.condition())) {
      EvenWallMode mode = new EvenWallMode(section);
      lambda = -mode.rate;
      roundOff = mode.theta.roundOff;
      return mode.theta;
    }
    SlowestMode mode = new SlowestMode(section);
    lambda = -mode.rate;
    roundOff = mode.unsettled;
    return mode.theta;
  }

  /** A wall that evens out θ_w is as hot as it takes to lose all the heat. */
  private Pencil.Split steady(double[] load, double[] lift) {
    boolean even = section.wall().isEvenUnder(section.condition());
    Pencil.Split steady = section.pencil(0).solve(even ? released : load);
    double ofWall =
        even
            ? section.condition().resistance()
                * Vectors.sum(load)
                / Vectors.sum(section.wall().outside().lengths())
            : 0;
    return new Pencil.Split(
        steady.level + ofWall, Vectors.plus(steady.rest, 1, lift), steady.roundOff);
  }

  /** The state under the heated zone's F. */
  public static SectionState developed(SectionMatrices section) {
    return new SectionState(
        section, section.walls.stream().mapToDouble(SectionWall::level).toArray());
  }

  private boolean fixesFlux(int index) {
    return section.conditions.get(index).fixesFlux();
  }

  /**
   * The flow carries away all the heat. A wall that evens out θ_w hands it over wherever that
   * takes.
   */
  private Pencil.Split rising(double[] load) {
    double[] carried = Vectors.times(section.halfPe, flow.carried.get());
    gradient = Vectors.sum(load) / Vectors.sum(carried);
    Pencil pencil = section.pencil(0);
    return section.walls.get(0).evensOut()
        ? pencil.solve(Vectors.plus(released, -gradient, carried))
        : pencil.restOf(Vectors.plus(load, -gradient, carried));
  }

  /** The heat of the source and of the walls. {@code lift} takes the given temperatures. */
  private double[] load(double[] lift) {
    double[] load = released;
    for (int index = 0; index < levels.length; index++) {
      SectionWall wall = section.walls.get(index);
      WallLaw law = section.lawOf(index);
      double level = levels[index];
      WallCondition condition = section.conditions.get(index);
      if (fixesFlux(index) || wall.isEvenUnder(condition)) {
        load = Vectors.plus(load, level, wall.heat().get());
      } else if (condition.losesHeat()) {
        load =
            Vectors.plus(
                load, level * condition.shareThrough(wall.ownLaw().length()), wall.heat().get());
        load =
            Vectors.plus(
                load, (condition.ambient() - origin) / law.length(), wall.outside().lengths());
      } else if (law.isDirichlet()) {
        Arrays.stream(wall.outside().nodes()).forEach(node -> lift[node] = level - origin);
      } else {
        double ofSource =
            law.epsilon() == 0 ? 0 : law.epsilon() * wall.wetted().mean(flow.field, flow.source);
        load =
            Vectors.plus(
                load, (level - origin - ofSource) / law.length(), wall.outside().lengths());
      }
    }
    return Vectors.plus(load, -1, section.conduction.matrix().times(lift));
  }

  /** The nodal θ less a constant, and for a mode up to a factor. */
  public double[] shape() {
    return theta.rest.clone();
  }

  /** The nodal θ of a steady state; zero where only a mode is left. */
  public double[] steady() {
    return Arrays.stream(lasting).map(value -> origin + value).toArray();
  }

  /** Present where the state has a decaying mode. */
  public OptionalDouble eigenvalue() {
    return lambda == 0 ? OptionalDouble.empty() : OptionalDouble.of(lambda);
  }

  /** The relative error that corrections could not remove from the flow and from θ. */
  public double roundOff() {
    return flow.roundOff + roundOff;
  }

  /**
   * The mean flux into the fluid. That of a lone wall follows from the fluid's heat balance, and
   * that of one of two from the residual of the fluid's equation on it.
   */
  public double flux(int index) {
    SectionWall wall = section.walls.get(index);
    if (fixesFlux(index) && (!wall.placed().hasSolid() || lambda == 0)) {
      return levels[index] * wall.fluxPerLevel();
    }
    double[] needed = gained.get();
    double heat = Vectors.sum(needed);
    if (levels.length > 1) {
      double[] residual =
          Vectors.plus(needed, 1, space.conductionInFluid().product().apply(theta.rest));
      heat = Arrays.stream(wall.wetted().nodes()).mapToDouble(node -> residual[node]).sum();
    }
    return Math.abs(heat) < CANCELLED * Arrays.stream(released).map(Math::abs).sum()
        ? 0
        : heat / Vectors.sum(wall.wetted().lengths());
  }

  /** What the fluid at each node carries away, less what it releases and conducts along. */
  private double[] gainedFromWalls() {
    double[] needed = Vectors.times(-1, released);
    SectionSpace.Density rate =
        (r, value, slope) -> section.halfPe * flow.velocity.at(r, value, slope) - lambda;
    return lambda == 0
        ? needed
        : Vectors.plus(needed, lambda, space.mass(flow.field, rate).times(decaying));
  }

  /** The mean θ_w of the wall with this index, less θ at each node. */
  public double[] belowWall(int index) {
    SectionSpace.Side wetted = section.walls.get(index).wetted();
    WallLaw law = section.walls.get(index).jump();
    double gas = wetted.mean(theta.rest, (r, value, slope) -> value);
    double whole = theta.level + gas;
    double jump =
        law.epsilon() == 0
            ? law.jump(flux(index), 0, 0, 0)
            : law.jump(
                flux(index),
                section.halfPe
                    * wetted.mean(flow.field, flow.velocity)
                    * (gradient + lambda * whole),
                lambda * lambda * whole,
                wetted.mean(flow.field, flow.source));
    return Arrays.stream(theta.rest).map(value -> jump + (gas - value)).toArray();
  }

  /** θ_w − θ_b. */
  public double excess(int index) {
    double[] carried = flow.carried.get();
    return Vectors.dot(carried, belowWall(index)) / Vectors.sum(carried);
  }

  /** Of the wall with this index; zero where it passes no heat. */
  public double nusselt(int index) {
    double flux = flux(index);
    return flux == 0 ? 0 : section.hydraulicDiameter * flux / excess(index);
  }

  /**
   * The size that Nu's round-off goes by. Its flux is a sum of heats, and θ_w − θ_b a mean of
   * temperatures, and the terms of either may cancel.
   */
  public double cancelled(int index) {
    double differences = Vectors.largest(theta.rest);
    double heats =
        fixesFlux(index) && lambda == 0
            ? 0
            : differences
                + Arrays.stream(released).map(Math::abs).sum()
                    / Vectors.sum(section.walls.get(index).wetted().lengths());
    double size = section.hydraulicDiameter * heats + Math.abs(nusselt(index)) * differences;
    return size == 0 ? 0 : size / Math.abs(excess(index));
  }
}
