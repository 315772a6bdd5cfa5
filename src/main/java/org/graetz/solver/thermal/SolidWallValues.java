package org.graetz.solver.thermal;

import java.util.Arrays;
import java.util.List;
import org.graetz.fem.Form;
import org.graetz.fem.Probe;
import org.graetz.fem.State;
import org.graetz.fem.wall.WallTrace;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.wall.ChannelWall;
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
  private final double weight;
  private final double jumpLength;

  SolidWallValues(Case problem, int index, EnergyEquation equation, State state) {
    wall = problem.walls().get(index);
    term = equation.walls.get(index);
    wetted = equation.layers.wetted.get(index);
    probe = new Probe(state, Fields.THETA);
    weight = problem.crossSection().weight(wetted.r());
    jumpLength = problem.slipLaw().jumpLength();
    double[] moments =
        state.residualAt(equation.addFluid(new Form(), state), Fields.THETA, wetted.facets());
    // On an inlet at one temperature there is no flux, and the corner's residual is mostly the
    // inlet's own heat.
    boolean startsAtZero =
        problem.channel().fixesInlet() && Double.isFinite(problem.channel().upstream());
    flux =
        new WallTrace(
            state.space(Fields.THETA),
            wetted,
            0,
            wetted.count() - 1,
            Arrays.stream(moments).map(moment -> -moment).toArray(),
            startsAtZero);
  }

  @Override
  public Value at(double x, boolean before) {
    double entering = flux.at(wetted.indexAt(x, before), x) / weight;
    return new Value(
        entering,
        probe.valueAt(wetted.cellAt(x), x, wetted.r()) + jumpLength * entering,
        term.data.conditionBeside(x, before).fixesTemperature()
            ? term.data.value(x, before)
            : probe.valueAt(term.line.cellAt(x), x, term.line.r()));
  }

  @Override
  public List<String> warnings() {
    return term.warningOfMissedStep(wall).stream().toList();
  }
}
