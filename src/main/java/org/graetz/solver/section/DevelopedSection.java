package org.graetz.solver.section;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.graetz.linalg.BandMatrix;
import org.graetz.model.Case;
import org.graetz.model.Feature;
import org.graetz.model.Posedness;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.HeatSource;
import org.graetz.model.flow.Parabola;
import org.graetz.model.geometry.Face;
import org.graetz.model.wall.ChannelWall;
import org.graetz.result.Developed;

/** The fully developed state by finite elements across the section, the velocity included. */
public final class DevelopedSection {
  /** Even at a double root, where each step only halves the error, so many reach round-off. */
  private static final int MOST_NEWTON_STEPS = 60;

  private static final double LAST_NEWTON_STEP = 1e-13;

  /** The developed profiles are smooth up to the wall, so the cells need hardly shrink there. */
  private static final double WALL_CELL = 0.15;

  /** The relative round-off of Nu. */
  private static final double ROUND_OFF = 1e-10;

  private final Case problem;
  private final SectionSpace space;
  private final double sourceAt;

  /**
   * The velocity of a unit pressure gradient, with slip as a Robin condition and without creep, and
   * its mean.
   */
  private final double[] driven;

  private final double meanDriven;

  private DevelopedSection(Case problem, int order, double density) {
    this.problem = problem;
    sourceAt = problem.source().developedAt(problem.channel()).orElseThrow();
    space = new SectionSpace(problem, order, WALL_CELL, density);
    double slipLength = problem.slipLaw().slipLength();
    driven = space.load(r -> 1);
    BandMatrix stiffness = space.stiffness();
    IntStream.range(0, space.size()).filter(node -> !space.isInFluid(node)).forEach(stiffness::pin);
    for (Face face : problem.crossSection().faces()) {
      int node = space.gasNode(face);
      if (slipLength == 0) {
        driven[node] = 0;
        stiffness.pin(node);
      } else {
        stiffness.add(node, node, problem.crossSection().weight(face.r()) / slipLength);
      }
    }
    stiffness.factorise().solve(driven);
    meanDriven = space.mean(r -> space.value(driven, r));
  }

  /** The error bound of Nu comes from a second, coarser solve. */
  public static Developed of(Case problem) {
    Posedness.requireDeveloped(problem);
    return new DevelopedSection(problem, 7, 2)
        .solve()
        .boundedBy(new DevelopedSection(problem, 6, 1.5).solve(), ROUND_OFF);
  }

  /** −p_x, such that the mean velocity is 1. */
  private double pressureGradient(double creep) {
    return problem.has(Feature.USER_VELOCITY) ? Double.NaN : (1 - creep) / meanDriven;
  }

  private double velocity(double creep, double r) {
    return problem.has(Feature.USER_VELOCITY)
        ? problem.velocity().at(r)
        : creep + pressureGradient(creep) * space.value(driven, r);
  }

  private double source(double creep, double r) {
    if (problem.has(Feature.USER_VELOCITY)) {
      return problem.source().at(sourceAt, r);
    }
    double shear = pressureGradient(creep) * space.slope(driven, r);
    double speed = velocity(creep, r);
    return problem
            .heating()
            .of(HeatSource.dissipation(0, 0, 0, shear), -pressureGradient(creep) * speed)
        + problem.source().added(sourceAt, r, speed, shear);
  }

  /**
   * Newton's method from zero. The mismatch is a parabola, so a central difference is its exact
   * slope.
   */
  private double creep() {
    if (problem.flow().creep() instanceof Creep.Given given) {
      return given.velocity();
    }
    double perHeat =
        Parabola.creepPerGradient(problem.flow(), problem.gas()) * 2 / problem.flow().pe();
    DoubleUnaryOperator mismatch =
        creep ->
            perHeat * (1 / problem.crossSection().area() + space.mean(r -> source(creep, r)))
                - creep;
    double creep = 0;
    double step = 1;
    for (int iteration = 0;
        iteration < MOST_NEWTON_STEPS && Math.abs(step) > LAST_NEWTON_STEP;
        iteration++) {
      step =
          2
              * mismatch.applyAsDouble(creep)
              / (mismatch.applyAsDouble(creep + 1) - mismatch.applyAsDouble(creep - 1));
      creep -= step;
    }
    return creep;
  }

  private Developed solve() {
    double creep = creep();
    SectionModes modes =
        new SectionModes(problem, ChannelWall::heated, space, r -> velocity(creep, r));
    SectionState state = SectionState.developed(modes, r -> source(creep, r));
    double[] belowWall = state.belowWall(0);
    double excess = state.excess(0);
    double diameter = problem.hydraulicDiameter();
    List<Double> eigenvalues =
        IntStream.rangeClosed(1, Developed.EIGENVALUES)
            .mapToObj(n -> modes.downstream(n, SectionModes.TO_ROUND_OFF))
            .toList();
    return Developed.of(
        problem.crossSection(),
        IntStream.range(0, problem.walls().size()).mapToObj(state::nusselt).toList(),
        2 * diameter * diameter * pressureGradient(creep),
        eigenvalues,
        r -> velocity(creep, r),
        r -> space.value(belowWall, r) / excess);
  }
}
