package org.graetz.solver.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;

/**
 * A cross-section under the wall conditions of one zone. Along the channel its nodal temperatures
 * obey
 *
 * <pre>
 * −M θ″ + C θ′ + K θ = loads,     M = ∫ K u w,     C = (Pe/2) ∫ v u w,     K = ∫ K ∇u·∇w + ∫_walls u w / ℓ
 * </pre>
 *
 * A second-order jump adds to M and C on its wall. So a mode θ·e^(λx) is a null vector of the
 * symmetric T(λ) = K + λC − λ²M.
 */
public final class SectionMatrices {
  public final SectionSpace space;
  public final SectionFlow flow;
  final List<SectionWall> walls;
  final List<WallCondition> conditions;
  final double halfPe;
  final double hydraulicDiameter;

  /** K is the sum of these two. */
  final SectionSpace.Conduction conduction;

  final BlockMatrix exchange;
  public final BlockMatrix convection;
  public final BlockMatrix mass;

  /** The nodes whose temperature is given; failing those, the one that holds the level of θ. */
  final BitSet pinned = new BitSet();

  final boolean hasLevel;

  /** {@code zone} picks the condition of each wall. */
  public SectionMatrices(
      Case problem, Function<Wall, WallCondition> zone, SectionSpace space, SectionFlow flow) {
    this.space = space;
    this.flow = flow;
    walls = space.walls();
    conditions = walls.stream().map(wall -> zone.apply(wall.placed().wall())).toList();
    halfPe = problem.flow().pe() / 2;
    hydraulicDiameter = problem.hydraulicDiameter();
    conduction = space.conductionAcross();
    BlockMatrix throughWalls = new BlockMatrix(conduction.matrix().pattern());
    BlockMatrix carried =
        space.mass(flow.field, (r, value, slope) -> halfPe * flow.velocity.at(r, value, slope));
    BlockMatrix along = space.conductionAlong();
    for (int index = 0; index < walls.size(); index++) {
      SectionWall wall = walls.get(index);
      WallLaw law = lawOf(index);
      if (conditions.get(index).fixesFlux() && !wall.evensOut()) {
        continue;
      }
      if (law.isDirichlet()) {
        Arrays.stream(wall.outside().nodes()).forEach(pinned::set);
        continue;
      }
      BlockMatrix side = wall.outside().mass();
      throughWalls = throughWalls.plus(1 / law.length(), side);
      if (law.epsilon() != 0) {
        double second = law.epsilon() / law.length();
        carried =
            carried.plus(-second * halfPe * wall.wetted().mean(flow.field, flow.velocity), side);
        along = along.plus(-second * law.conduction(), side);
      }
    }
    exchange = throughWalls;
    convection = carried;
    mass = along;
    hasLevel = pinned.isEmpty();
    if (hasLevel) {
      pinned.set(levelNode());
    }
  }

  /**
   * Where most heat passes, so that the rest of θ is small where the conductance is large. That is
   * also far from the smallest cells.
   */
  private int levelNode() {
    double[] conductances = exchange.times(Vectors.filled(space.size(), 1));
    double[] heat = walls.get(0).heat().get();
    return IntStream.range(0, space.size())
        .boxed()
        .max(
            Comparator.<Integer>comparingDouble(node -> conductances[node])
                .thenComparingDouble(node -> heat[node]))
        .orElseThrow();
  }

  /** Whether some wall ties θ to a given temperature. */
  public boolean isAnchored() {
    return !conditions.stream().allMatch(WallCondition::fixesFlux);
  }

  /** Whether the F of every wall is a flux. */
  public boolean hasGivenHeat() {
    return conditions.stream().allMatch(WallCondition::givesHeat);
  }

  /** Whether nothing but the heat that its flux walls lose ties θ to a temperature. */
  public boolean isAnchoredByLoss() {
    return hasGivenHeat() && isAnchored();
  }

  /** That of the main wall. */
  public WallCondition condition() {
    return conditions.get(0);
  }

  /** The jump length between the main wall's outside face and the material there. */
  public double jumpAtOutside() {
    return wall().ownLaw().length();
  }

  WallLaw lawOf(int index) {
    return walls.get(index).lawBehind(conditions.get(index));
  }

  /** T(λ). */
  Pencil pencil(double lambda) {
    return pencil(lambda, -lambda * lambda);
  }

  private Pencil pencil(double ofConvection, double ofMass) {
    return new Pencil(
        space,
        conduction,
        exchange.plus(ofConvection, convection).plus(ofMass, mass),
        pinned,
        hasLevel);
  }

  /** The main wall. */
  public SectionWall wall() {
    return walls.get(0);
  }

  /**
   * The ℓ through which the main wall's outside is tied to one temperature: its F, or a θ_w that
   * evens out. Infinite if there is none.
   */
  public double tie() {
    return conditions.get(0).fixesFlux() && !wall().evensOut()
        ? Double.POSITIVE_INFINITY
        : lawOf(0).length();
  }

  /**
   * Applies the inverse of K + ωC + ω²M, which is positive definite, and within a factor √2 of
   * T(iω) in every direction.
   */
  public UnaryOperator<double[]> realShift(double omega) {
    Pencil pencil = pencil(omega, omega * omega);
    return load -> pencil.substitute(load).sum();
  }
}
