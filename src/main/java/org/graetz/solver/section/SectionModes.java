package org.graetz.solver.section;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.linalg.BandMatrix;
import org.graetz.model.Case;
import org.graetz.model.SolveException;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.WallCondition;
import org.graetz.solver.thermal.WallLaw;

/**
 * The modes R(r) e^(λx) of one zone of a channel, by finite elements across it. They are the null
 * vectors of the symmetric T(λ) = K + λC − λ²M. Its count of negative eigenvalues rises by one at
 * each root (Sylvester's law of inertia), so bisection skips none.
 */
public final class SectionModes {
  public final SectionSpace space;
  final Case problem;
  final List<WallCondition> conditions;
  final DoubleUnaryOperator velocity;
  final BandMatrix stiffness;
  final BandMatrix convection;
  final BandMatrix mass;

  /** The relative accuracy of a rate that is reported, or that a mode is formed with. */
  public static final double TO_ROUND_OFF = 1e-14;

  /** That of a rate which only sizes a domain or a cell. */
  public static final double ROUGHLY = 1e-3;

  /**
   * The search for a root widens by this factor, and gives up beyond any rate that a mesh could
   * follow.
   */
  private static final double WIDENING = 1.5;

  private static final double FASTEST = 1e15;

  /** The nodes whose temperature is given. */
  final int[] held;

  /** K times a uniform θ: the conductance of each wall to its given temperature. */
  private final double[] conductances;

  /** {@code zone} picks the condition of each wall. */
  public SectionModes(Case problem, Function<ChannelWall, WallCondition> zone, SectionSpace space) {
    this(problem, zone, space, problem.velocity()::at);
  }

  SectionModes(
      Case problem,
      Function<ChannelWall, WallCondition> zone,
      SectionSpace space,
      DoubleUnaryOperator velocity) {
    this.problem = problem;
    this.space = space;
    this.velocity = velocity;
    conditions = problem.walls().stream().map(zone).toList();
    stiffness = space.conductionAcross();
    convection = space.mass(r -> halfPe() * velocity.applyAsDouble(r));
    mass = space.conductionAlong();
    conductances = new double[space.size()];
    IntStream.Builder given = IntStream.builder();
    for (int index : anchors()) {
      ChannelWall wall = problem.walls().get(index);
      int node = space.outsideNode(wall.face());
      WallLaw law = lawOf(index);
      if (law.isDirichlet()) {
        given.add(node);
        continue;
      }
      conductances[node] = problem.crossSection().weight(wall.outside()) / law.length();
      stiffness.add(node, node, conductances[node]);
      convection.add(
          node,
          node,
          -law.epsilon() * halfPe() * velocity.applyAsDouble(wall.face().r()) * conductances[node]);
      mass.add(node, node, -law.epsilon() * law.conduction() * conductances[node]);
    }
    held = given.build().toArray();
  }

  /** The indices of the walls that tie θ to a given temperature. */
  int[] anchors() {
    return IntStream.range(0, conditions.size())
        .filter(index -> !conditions.get(index).fixesFlux())
        .toArray();
  }

  public boolean isAnchored() {
    return anchors().length > 0;
  }

  WallLaw lawOf(int index) {
    return WallLaw.atOutside(problem, problem.walls().get(index)).behind(conditions.get(index));
  }

  double conductanceAt(int node) {
    return conductances[node];
  }

  double halfPe() {
    return problem.flow().pe() / 2;
  }

  Pencil pencil(double lambda) {
    BandMatrix matrix = stiffness.plus(lambda, convection).plus(-lambda * lambda, mass);

    double[] timesOne = convection.plus(-lambda, mass).times(space.ones());
    Arrays.setAll(timesOne, node -> conductances[node] + lambda * timesOne[node]);
    if (held.length > 0) {
      return new Pencil(matrix, held, timesOne, false);
    }
    // The level is taken at the strongest wall, so that the rest is small where the conductance is
    // large.
    int last = space.size() - 1;
    boolean atFirst =
        conductances[0] > conductances[last]
            || (conductances[0] == conductances[last] && problem.mainWall().face().normal() < 0);
    return new Pencil(matrix, new int[] {atFirst ? 0 : last}, timesOne, true);
  }

  /** The n-th negative λ, from 1, to this relative accuracy. */
  public double downstream(int n, double accuracy) {
    return root(-1, isAnchored() ? n : n + 1, accuracy);
  }

  /** The least positive λ: how fast a disturbance dies out against the flow. */
  public double upstream(double accuracy) {
    return root(1, 1, accuracy);
  }

  private double root(int sign, int count, double accuracy) {
    double low = 0;
    double high = 1 / (1 + halfPe());
    while (pencil(sign * high).negativeCount() < count) {
      low = high;
      high *= WIDENING;
      if (high > FASTEST) {
        throw new SolveException(
            "The cross-section has too few modes that decay. Lower flow.kn, or choose another flow.slip.");
      }
    }
    while (high - low > accuracy * high) {
      double middle = 0.5 * (low + high);
      if (pencil(sign * middle).negativeCount() < count) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return sign * 0.5 * (low + high);
  }
}
