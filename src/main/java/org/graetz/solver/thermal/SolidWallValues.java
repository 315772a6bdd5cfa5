package org.graetz.solver.thermal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.graetz.fem.Form;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallTrace;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.InletProfile;
import org.graetz.solver.system.Fields;

/**
 * A wall with a solid. The flux at its wetted face is the one that the fluid's weak form implies.
 */
final class SolidWallValues implements WallProbe {
  private final ChannelWall wall;
  private final WallTerm term;
  private final WallLine wetted;
  private final WallTrace flux;
  private final Probe probe;
  private final FlowProbe flow;
  private final double weight;
  private final double jumpLength;

  SolidWallValues(Case problem, int index, EnergyEquation equation, State state, FlowProbe flow) {
    this.flow = flow;
    wall = problem.walls().get(index);
    term = equation.walls.get(index);
    wetted = equation.layers.wetted.get(index);
    probe = new Probe(state, Fields.THETA);
    weight = problem.crossSection().weight(wetted.r());
    jumpLength = problem.slipLaw().jumpLength();
    double[] moments =
        state.residualAt(equation.addFluid(new Form(), state), Fields.THETA, wetted.facets());
    // A fixed inlet sets the flux at its corner, whose residual is mostly the inlet's own heat.
    boolean isFixed = problem.channel().holdsInlet();
    flux =
        new WallTrace(
            state.space(Fields.THETA),
            wetted,
            0,
            wetted.count() - 1,
            Arrays.stream(moments).map(moment -> -moment).toArray(),
            isFixed
                ? OptionalDouble.of(
                    weight * problem.inletProfile().map(this::fluxAtInlet).orElse(0.0))
                : OptionalDouble.empty());
  }

  /**
   * Near the corner θ is linear in each layer, plus a multiple of Re z ln z that makes up for the
   * slopes of the profile where those do not pass the same heat. A profile has no jump to drive a
   * flux.
   */
  private double fluxAtInlet(InletProfile profile) {
    double conductivity = wall.solid().orElseThrow().conductivity();
    return jumpLength != 0
        ? 0
        : 2 * conductivity / (conductivity + 1) * wall.face().normal() * profile.slope(wetted.r());
  }

  @Override
  public Value at(double x, boolean before) {
    double entering = flux.at(wetted.indexAt(x, before), x) / weight;
    int cell = wetted.cellAt(x);
    double resistance =
        jumpLength * flow.freePath(cell, x, wetted.r()) / flow.conductivity(cell, x, wetted.r());
    return new Value(
        entering,
        probe.valueAt(cell, x, wetted.r()) + resistance * entering,
        term.data.conditionBeside(x, before).fixesTemperature()
            ? term.data.value(x, before)
            : probe.valueAt(term.line.cellAt(x), x, term.line.r()));
  }

  @Override
  public List<String> warnings() {
    return term.warningOfMissedStep(wall).stream().toList();
  }
}
