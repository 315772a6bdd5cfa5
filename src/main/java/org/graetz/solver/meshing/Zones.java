package org.graetz.solver.meshing;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.graetz.model.Case;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.section.LineSpace;
import org.graetz.solver.section.SectionFlow;
import org.graetz.solver.section.SectionMatrices;
import org.graetz.solver.section.SectionModes;
import org.graetz.solver.section.SectionState;

/**
 * What the cross-section alone tells of the heated zone and of the outer ones: how fast
 * disturbances die out there, and what is left.
 */
public final class Zones {
  /** These elements across the section give the slowest rate and the developed Nu to 1e-9. */
  private static final int SECTION_ORDER = 6;

  private static final double SECTION_WALL_CELL = 0.1;

  /**
   * A wall cell of so many corner layers resolves the slowest upstream mode. A thinner one than the
   * least would cost digits.
   */
  private static final double UPSTREAM_WALL_CELL = 4;

  private static final double THINNEST_WALL_CELL = 1e-4;

  /**
   * How fast disturbances die out, downstream and upstream, in one zone; {@code second} is the next
   * mode downstream. Between flux walls neither is the mode that carries the bulk. That one decays
   * at the rate {@code ofLoss} if they lose heat, and otherwise that is zero.
   */
  public record Rates(double downstream, double second, double upstream, double ofLoss) {
    double slowest() {
      return ofLoss > 0 ? ofLoss : downstream;
    }
  }

  final Rates heated;
  final Rates outer;
  final SectionModes heatedModes;
  final SectionModes outerModes;
  private final Case problem;
  private final LineSpace space;

  Zones(Case problem) {
    this.problem = problem;
    space = new LineSpace(problem, SECTION_ORDER, SECTION_WALL_CELL, 1);
    heatedModes = modes(Wall::heated, space);
    heated = rates(heatedModes, Wall::heated);
    // Without outer zones, their condition may be ill-posed and must not matter.
    boolean alike =
        problem.walls().stream().noneMatch(ChannelWall::changesKind)
            || !problem.channel().hasOuterZone();
    outerModes = alike ? heatedModes : modes(Wall::outer, space);
    outer = alike ? heated : rates(outerModes, Wall::outer);
  }

  private SectionModes modes(Function<Wall, WallCondition> zone, LineSpace elements) {
    return new SectionModes(section(zone, elements, 0));
  }

  /** With the source as it is at x. */
  private SectionMatrices section(
      Function<Wall, WallCondition> zone, LineSpace elements, double x) {
    return new SectionMatrices(problem, zone, elements, SectionFlow.given(problem, elements, x));
  }

  private Rates rates(SectionModes modes, Function<Wall, WallCondition> zone) {
    // Heat travels upstream in the slow fluid at a wall, a layer that is far thinner at high Pe
    // than any downstream mode.
    double layerCell =
        UPSTREAM_WALL_CELL
            * problem.crossSection().faces().stream()
                .mapToDouble(problem.radial()::cornerLayer)
                .min()
                .orElseThrow();
    SectionModes nearWall =
        layerCell >= SECTION_WALL_CELL
            ? modes
            : modes(
                zone,
                new LineSpace(problem, SECTION_ORDER, Math.max(THINNEST_WALL_CELL, layerCell), 1));

    int first = modes.section().isAnchoredByLoss() ? 2 : 1;
    // Only a decay toward a wall's temperature is continued beyond the mesh.
    return new Rates(
        -modes.downstream(
            first,
            modes.section().hasGivenHeat() ? SectionModes.ROUGHLY : SectionModes.TO_ROUND_OFF),
        -modes.downstream(first + 1, SectionModes.ROUGHLY),
        nearWall.upstream(SectionModes.ROUGHLY),
        first == 1 ? 0 : -modes.downstream(1, SectionModes.TO_ROUND_OFF));
  }

  /** θ at the inlet. */
  public DoubleUnaryOperator inletTemperature() {
    if (problem.inletProfile().isPresent()) {
      return problem.inletProfile().get()::at;
    }
    if (Double.isFinite(problem.channel().upstream())
        || !outerModes.section().isAnchored()
        || problem.source().vanishes()) {
      return r -> 0;
    }
    double[] profile =
        new SectionState(
                section(Wall::outer, space, HeatSource.farUpstream()),
                new double[problem.walls().size()])
            .steady();
    return r -> space.value(profile, r);
  }

  /** On elements of this order at least, so that its error shows between the levels. */
  public OptionalDouble developedNu(int order) {
    OptionalDouble sourceAt = problem.source().developedAt(problem.channel());
    boolean uniform =
        sourceAt.isPresent()
            && !problem.neverDevelops()
            && !problem.isUnheated()
            && problem.walls().stream().allMatch(wall -> wall.function().level().isPresent());
    double nu =
        uniform
            ? SectionState.developed(
                    section(
                        Wall::heated,
                        order <= SECTION_ORDER
                            ? space
                            : new LineSpace(problem, order, SECTION_WALL_CELL, 1),
                        sourceAt.getAsDouble()))
                .nusselt(0)
            : Double.NaN;
    return Double.isFinite(nu) && nu != 0 ? OptionalDouble.of(nu) : OptionalDouble.empty();
  }
}
