package org.graetz.solver.section;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.solver.thermal.WallLaw;

/**
 * The state far down a zone whose walls and source do not change: a profile that rises steadily
 * between flux walls, a steady one where a wall is tied to a temperature, or, if that is uniform,
 * the slowest mode, up to a factor.
 */
public final class SectionState {
  /**
   * Without slip, pressure work cancels the dissipation exactly: a flux below this share of the
   * source is zero.
   */
  private static final double CANCELLED = 1e-11;

  private final SectionModes modes;
  private final Case problem;
  private final SectionSpace space;
  private final double[] levels;
  private final DoubleUnaryOperator source;

  /** The temperature of the first anchoring wall, from which {@link #theta} counts. */
  private final double origin;

  private final Pencil.Split theta;

  /** θ_x = gradient + λθ. */
  private double gradient;

  private double lambda;

  /** {@code levels} has the F of each wall. */
  public SectionState(SectionModes modes, double[] levels, DoubleUnaryOperator source) {
    this.modes = modes;
    this.levels = levels.clone();
    this.source = source;
    problem = modes.problem;
    space = modes.space;
    origin = modes.isAnchored() ? levels[modes.anchors()[0]] : 0;
    double[] lift = new double[space.size()];
    double[] load = load(lift);
    if (!modes.isAnchored()) {
      double[] carried = modes.convection.times(space.ones());
      gradient = Arrays.stream(load).sum() / Arrays.stream(carried).sum();
      Arrays.setAll(load, node -> load[node] - gradient * carried[node]);
      theta = new Pencil.Split(0, modes.pencil(0).restOf(load));
    } else if (Arrays.stream(load).allMatch(entry -> entry == 0)) {
      lambda = modes.downstream(1, SectionModes.TO_ROUND_OFF);
      theta = modes.pencil(lambda).nullVector(space.load(r -> 1));
    } else {
      theta = modes.pencil(0).solve(load);
      Arrays.setAll(theta.rest, node -> theta.rest[node] + lift[node]);
    }
  }

  /** The state under the heated zone's F. */
  public static SectionState developed(SectionModes modes, DoubleUnaryOperator source) {
    return new SectionState(
        modes,
        modes.problem.walls().stream().mapToDouble(ChannelWall::developedLevel).toArray(),
        source);
  }

  /** The heat of the source and of the walls. {@code lift} takes the given temperatures. */
  private double[] load(double[] lift) {
    double[] load = space.load(source);
    for (int index = 0; index < levels.length; index++) {
      ChannelWall wall = problem.walls().get(index);
      int node = space.outsideNode(wall.face());
      double heat = levels[index] * problem.crossSection().weight(wall.face().r());
      if (modes.conditions.get(index).fixesFlux() && wall.isHeatedWithin()) {
        double[] shares = space.spreadOverSolid(wall.face());
        Arrays.setAll(load, at -> load[at] + heat * shares[at]);
      } else if (modes.conditions.get(index).fixesFlux()) {
        load[node] += heat;
      } else if (modes.lawOf(index).isDirichlet()) {
        lift[node] = levels[index] - origin;
      } else {
        double epsilon = modes.lawOf(index).epsilon();
        load[node] +=
            modes.conductanceAt(node)
                * (levels[index]
                    - origin
                    - (epsilon == 0 ? 0 : epsilon * source.applyAsDouble(wall.face().r())));
      }
    }
    double[] ofLift = modes.stiffness.times(lift);
    Arrays.setAll(load, node -> load[node] - ofLift[node]);
    return load;
  }

  /** The nodal θ of a steady state; zero where only a mode is left. */
  public double[] steady() {
    return Arrays.stream(theta.sum()).map(value -> origin + (lambda == 0 ? value : 0)).toArray();
  }

  /** The flux into the fluid, from the residual of the fluid's own equation at the wetted face. */
  double flux(int index) {
    ChannelWall wall = problem.walls().get(index);
    if (modes.conditions.get(index).fixesFlux() && (wall.solid().isEmpty() || lambda == 0)) {
      return levels[index];
    }
    int node = space.gasNode(wall.face());
    // Counted from the gas at the wall, so that a large level costs no digits.
    double[] fromWall = Arrays.stream(theta.rest).map(value -> value - theta.rest[node]).toArray();
    double[] ofSource = space.load(source);
    double flux =
        space.stiffness().times(fromWall)[node]
            + space.mass(r -> lambda * (modes.halfPe() * modes.velocity.applyAsDouble(r) - lambda))
                .times(theta.sum())[node]
            - ofSource[node];
    return Math.abs(flux) < CANCELLED * Arrays.stream(ofSource).map(Math::abs).sum()
        ? 0
        : flux / problem.crossSection().weight(wall.face().r());
  }

  /** θ_w − θ at the nodes, for the wall with this index. */
  double[] belowWall(int index) {
    ChannelWall wall = problem.walls().get(index);
    double r = wall.face().r();
    double gas = theta.rest[space.gasNode(wall.face())];
    WallLaw law = WallLaw.ofJump(problem);
    double whole = theta.level + gas;
    double jump =
        law.epsilon() == 0
            ? law.jump(flux(index), 0, 0, 0)
            : law.jump(
                flux(index),
                modes.halfPe() * modes.velocity.applyAsDouble(r) * (gradient + lambda * whole),
                lambda * lambda * whole,
                source.applyAsDouble(r));
    return Arrays.stream(theta.rest).map(value -> jump + (gas - value)).toArray();
  }

  /** θ_w − θ_b. */
  double excess(int index) {
    double[] carried = space.load(modes.velocity);
    return SectionSpace.dot(carried, belowWall(index)) / Arrays.stream(carried).sum();
  }

  /** Of the wall with this index; zero where it passes no heat. */
  public double nusselt(int index) {
    double flux = flux(index);
    return flux == 0 ? 0 : problem.hydraulicDiameter() * flux / excess(index);
  }
}
