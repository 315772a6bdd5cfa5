package org.graetz.solver.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.graetz.linalg.BlockMatrix;
import org.graetz.linalg.Vectors;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Lazy;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Parabola;
import org.graetz.model.flow.ViscousHeating;

/**
 * The developed flow through a section, and the heat that it releases. Both are functions of a
 * point and of one nodal field.
 */
public final class SectionFlow {
  /** Even at a double root, where each step only halves the error, so many reach round-off. */
  private static final int MOST_NEWTON_STEPS = 60;

  private static final double LAST_NEWTON_STEP = 1e-13;

  public final double[] field;
  public final SectionSpace.Density velocity;
  final SectionSpace.Density source;

  /** G = −p_x; NaN where the velocity is not solved for. */
  public final double gradient;

  /** What corrections could not remove from the field, over its size. */
  public final double roundOff;

  /** ∫ S w and ∫ v w. */
  public final Supplier<double[]> released;

  public final Supplier<double[]> carried;

  private SectionFlow(
      SectionSpace space,
      double[] field,
      SectionSpace.Density velocity,
      SectionSpace.Density source,
      double gradient,
      double roundOff) {
    this.field = field;
    this.velocity = velocity;
    this.source = source;
    this.gradient = gradient;
    this.roundOff = roundOff;
    released = new Lazy<>(() -> space.load(field, source));
    carried = new Lazy<>(() -> space.load(field, velocity));
  }

  /** The case's own function of r, with the source that it has at this x. */
  public static SectionFlow given(Case problem, SectionSpace space, double x) {
    return new SectionFlow(
        space,
        new double[space.size()],
        (r, value, slope) -> problem.velocity().at(r),
        (r, value, slope) -> problem.source().at(x, r),
        Double.NaN,
        0);
  }

  /**
   * From ∇²v = −G and ⟨v⟩ = 1, with v = u_c − ℓ v_n on the walls. The field is the velocity of a
   * unit G without creep.
   */
  public static SectionFlow solved(Case problem, SectionSpace space) {
    double slipLength = problem.slipLaw().slipLength();
    SectionSpace.Conduction viscosity = space.conductionInFluid();
    BlockMatrix friction = new BlockMatrix(viscosity.matrix().pattern());
    BitSet atRest = new BitSet();
    Arrays.stream(space.solidNodes()).forEach(atRest::set);
    for (SectionSpace.Side side : space.wetted()) {
      if (slipLength == 0) {
        Arrays.stream(side.nodes()).forEach(atRest::set);
      } else {
        friction = friction.plus(1 / slipLength, side.mass());
      }
    }
    double[] areas = space.areas();
    Pencil.Split driven = new Pencil(space, viscosity, friction, atRest, false).solve(areas);
    double mean = Vectors.dot(areas, driven.rest) / Vectors.sum(areas);
    DoubleFunction<SectionFlow> ofCreep =
        creep -> driven(problem, space, driven, creep, (1 - creep) / mean);
    return ofCreep.apply(
        problem.flow().creep() instanceof Creep.Given given
            ? given.velocity()
            : coupledCreep(problem, ofCreep));
  }

  private static SectionFlow driven(
      Case problem, SectionSpace space, Pencil.Split field, double creep, double gradient) {
    ViscousHeating heating = problem.heating();
    boolean adds = problem.has(Feature.USER_SOURCE);
    double x = adds ? problem.source().developedAt(problem.channel()).orElseThrow() : 0;
    return new SectionFlow(
        space,
        field.rest,
        (r, value, slope) -> creep + gradient * value,
        (r, value, slope) -> {
          double speed = creep + gradient * value;
          double shear = gradient * slope;
          return heating.of(shear * shear, -gradient * speed)
              + (adds ? problem.source().added(x, r, speed, shear) : 0);
        },
        gradient,
        field.roundOff);
  }

  /**
   * Newton's method from zero. The mismatch is a parabola, so a central difference is its exact
   * slope.
   */
  private static double coupledCreep(Case problem, DoubleFunction<SectionFlow> ofCreep) {
    double perHeat =
        Parabola.creepPerGradient(problem.flow(), problem.gas())
            * 2
            / problem.flow().pe()
            / problem.crossSection().area();
    DoubleUnaryOperator mismatch =
        creep -> perHeat * (1 + Vectors.sum(ofCreep.apply(creep).released.get())) - creep;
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
}
